"""The table of graph classes, and of the kinds of witness that keep a graph out of them."""

from dataclasses import dataclass

from clawgui.errors import unknown_name
from clawgui.graph.graph import Graph
from clawgui.problems.reference import load
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.witness import Witness


@dataclass(frozen=True)
class GraphClass:
    name: str
    title: str
    description: str
    live_limit: int
    """The editor rechecks the class after each edit while n + m is at most this."""

    def recognize(self, graph: Graph, run: Run) -> Recognition:
        run.report(f"Testing for {self.title}")
        return load(f"classes.{self.name.replace('-', '_')}:recognize")(graph, run)


CLASSES = {
    each.name: each
    for each in (
        GraphClass("claw-free", "claw-free", "No vertex has three independent neighbours.", 50_000),
        GraphClass("at-free", "AT-free", "There is no asteroidal triple.", 3_000),
        GraphClass(
            "claw-free-at-free",
            "claw-free AT-free",
            "There is neither a claw nor an asteroidal triple.",
            50_000,
        ),
        GraphClass("interval", "interval", "The graph of overlaps of intervals on a line.", 50_000),
        GraphClass(
            "cocomparability",
            "cocomparability",
            "The complement has a transitive orientation.",
            3_000,
        ),
        GraphClass("comparability", "comparability", "There is a transitive orientation.", 10_000),
        GraphClass(
            "p4-comparability",
            "P4-comparability",
            "Some acyclic orientation is transitive on every induced P4.",
            10_000,
        ),
        GraphClass("line-graph", "line graph", "The line graph of a simple graph.", 10_000),
        GraphClass("chordal", "chordal", "Every cycle of four or more has a chord.", 50_000),
        GraphClass("bipartite", "bipartite", "There is no odd cycle.", 50_000),
        GraphClass("planar", "planar", "It can be drawn with no crossing.", 1_000),
    )
}

WITNESS_CHECKERS = {
    "claw": "claws:is_claw",
    "asteroidal-triple": "claws:is_asteroidal_triple",
    "disconnected": "distances:is_disconnected",
    "empty": "distances:is_empty",
    "chordless-cycle": "chordless:is_chordless_cycle",
    "forcing-chain": "transitive:is_forcing_chain",
    "complement-forcing-chain": "transitive:is_complement_forcing_chain",
    "no-perfect-code": "codes:has_no_perfect_code",
    "p4-forcing-chain": "p4:is_p4_forcing_chain",
    "p4-forced-cycle": "p4:is_p4_forced_cycle",
    "odd-cycle": "subgraphs:is_odd_cycle",
    "kuratowski-subgraph": "subgraphs:is_kuratowski_subgraph",
    "beineke-subgraph": "beineke:is_beineke_subgraph",
    "forest": "cycles:is_forest",
}


def find_class(name: str) -> GraphClass:
    if name not in CLASSES:
        raise unknown_name("class", name, CLASSES)
    return CLASSES[name]


def witness_holds(graph: Graph, witness: Witness) -> bool | None:
    """Return the independent checker's word on a witness, or None if it cannot decide."""
    return load(f"results.checks.{WITNESS_CHECKERS[witness.kind]}")(graph, witness)
