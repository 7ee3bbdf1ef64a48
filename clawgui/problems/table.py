"""The table of problems. The dock, the command line, sweeps and the docs all read it."""

from dataclasses import dataclass
from typing import Any, Literal

from clawgui.errors import unknown_name
from clawgui.graph.graph import Graph
from clawgui.problems.reference import load
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.results.witness import Witness


@dataclass(frozen=True)
class Method:
    """A way to solve a problem: `solver(graph, evidence, run) -> Answer`.

    The solver takes any member of the class `needs`, connected or not, with the evidence
    that its recogniser left.
    """

    name: str
    needs: str | None
    solver: str
    description: str
    automatic: bool = True
    """Whether `auto` may choose it. It takes the first that applies."""
    suits: str | None = None
    """A test `(graph) -> bool` that `auto` asks first, where a later method can be faster."""
    referee: str | None = None
    """The method whose value this one's must match, for an algorithm known to be flawed."""

    def solve(self, graph: Graph, evidence: Any, run: Run) -> Answer:
        run.report(f"Running {self.name}")
        return load(f"solvers.{self.solver}")(graph, evidence, run)


@dataclass(frozen=True)
class Problem:
    name: str
    title: str
    topic: str
    """The panel of the dock that shows it."""
    description: str
    symbol: str
    """What stands before the value in "γ = 3"."""
    fields: tuple[str, ...]
    checker: str
    highlight: str
    """The function of `drawing.highlights` that shows an answer."""
    methods: tuple[Method, ...]
    goal: Literal["min", "max"] | None = None
    combine: Literal["sum", "max"] | None = None
    """How the components' values make the graph's, if they can be solved apart."""
    short_title: str = ""
    """For its button, where the title is too long beside its topic's others."""
    weighted: bool = False

    def method(self, name: str) -> Method:
        for method in self.methods:
            if method.name == name:
                return method
        raise unknown_name(f"{self.name} method", name, ["auto", *(m.name for m in self.methods)])

    def fault(self, graph: Graph, answer: Answer, run: Run | None = None) -> Witness | None:
        """Return what the independent checker finds wrong with an answer.

        A cancel of `run` raises `Stopped` in the long checks. Those of a problem with a `goal`
        are brief, and always finish, since a stopped run carries its best answer.
        """
        check = load(f"results.checks.{self.checker}")
        return check(graph, answer) if self.goal else check(graph, answer, run)


def _by_levels(solver: str, description: str) -> Method:
    name = "claw-free-at-free"
    return Method(name, name, f"claw_free_at_free.{solver}", f"Hempel and Kratsch: {description}")


def _general(solver: str, description: str = "CP-SAT, exact on any graph") -> Method:
    return Method("general", None, solver, description)


_MINTY = "Minty's algorithm as revised by Nakamura and Tamura"
_CHANG = "Chang, Pandu Rangan and Coorg"
_BROERSMA = "Broersma, Fomin, van 't Hof and Paulusma"

_PROBLEMS = (
    Problem(
        "levels",
        "Levels",
        "Distances",
        "The levels of two LexBFS sweeps, and the dominating pair at their ends.",
        "levels",
        ("levels", "order", "vertices"),
        "distances:check_levels",
        "levels",
        (
            _by_levels("levels:levels", "the 2LexBFS scheme, in linear time"),
            _general("claw_free_at_free.levels:sweep_twice", "The same sweeps, no pair promised"),
        ),
    ),
    Problem(
        "center",
        "Centre",
        "Distances",
        "The vertices whose farthest vertex is nearest, with the radius and diameter.",
        "radius",
        ("vertices", "diameter"),
        "distances:check_center",
        "center",
        (
            _by_levels("center:center", "plummets, in linear time"),
            _general("general.center:center", "Breadth-first searches, pruned by bounds"),
        ),
    ),
    Problem(
        "dominating-set",
        "Dominating set",
        "Domination",
        "The fewest vertices such that every other vertex is next to one.",
        "γ",
        ("vertices",),
        "sets:check_dominating_set",
        "domination",
        (
            _by_levels("domination:dominating_set", "weights down the levels, in linear time"),
            _general("general.sets:dominating_set"),
        ),
        goal="min",
        combine="sum",
    ),
    Problem(
        "independent-dominating-set",
        "Independent dominating set",
        "Domination",
        "The smallest dominating set with no edge inside it.",
        "i",
        ("vertices",),
        "sets:check_independent_dominating_set",
        "domination",
        (
            _by_levels(
                "domination:independent_dominating_set", "weights down the levels, in linear time"
            ),
            _general("general.sets:independent_dominating_set"),
        ),
        short_title="Independent",
        goal="min",
        combine="sum",
    ),
    Problem(
        "independent-set",
        "Independent set",
        "Independence",
        "The most vertices with no edge between them.",
        "α",
        ("vertices",),
        "sets:check_independent_set",
        "domination",
        (
            _by_levels("independent_set:independent_set", "a longest path, in linear time"),
            Method(
                "claw-free",
                "claw-free",
                "weighted_independent_set.methods:independent_set",
                _MINTY,
            ),
            _general("general.sets:independent_set"),
        ),
        goal="max",
        combine="sum",
    ),
    Problem(
        "coloring",
        "Colouring",
        "Colours",
        "The fewest colours such that the ends of every edge differ.",
        "χ",
        ("colors",),
        "coloring:check_coloring",
        "coloring",
        (
            _by_levels("coloring:coloring", "matchings, level by level"),
            _general("general.coloring:coloring"),
        ),
        goal="min",
        combine="max",
    ),
    Problem(
        "weighted-independent-set",
        "Weighted independent set",
        "Independence",
        "The heaviest set of vertices with no edge between them.",
        "weight",
        ("vertices",),
        "sets:check_weighted_independent_set",
        "vertex_set",
        (
            Method(
                "claw-free",
                "claw-free",
                "weighted_independent_set.methods:revised",
                _MINTY,
                suits="solvers.weighted_independent_set.methods:suits",
            ),
            _general("general.sets:weighted_independent_set"),
            Method(
                "minty-original",
                "claw-free",
                "weighted_independent_set.methods:original",
                "Minty's algorithm without the revision: flawed, for study",
                automatic=False,
                referee="claw-free",
            ),
        ),
        short_title="Weighted",
        goal="max",
        combine="sum",
        weighted=True,
    ),
    Problem(
        "perfect-code",
        "Perfect code",
        "Codes",
        "The cheapest set whose closed neighbourhoods partition the graph.",
        "cost",
        ("vertices",),
        "codes:check_perfect_code",
        "cells",
        (
            Method("interval", "interval", "perfect_code.interval:solve", f"{_CHANG}: linear time"),
            Method(
                "cocomparability",
                "cocomparability",
                "perfect_code.cocomparability:solve",
                f"{_CHANG}: O(nm)",
            ),
            Method(
                "cocomparability-matrix",
                "cocomparability",
                "perfect_code.matrix:solve",
                f"{_CHANG}: by matrix multiplication",
                automatic=False,
            ),
            _general("general.sets:perfect_code"),
        ),
        goal="min",
        combine="sum",
        weighted=True,
    ),
    Problem(
        "transitive-orientation",
        "Transitive orientation",
        "Orientations",
        "Directions for the edges such that a → b → c implies a → c.",
        "",
        ("arcs",),
        "transitive:check_transitive_orientation",
        "orientation",
        (
            Method(
                "comparability",
                "comparability",
                "transitive_orientation:solve",
                "Forcing, with the chain that fails when there is none",
            ),
        ),
        short_title="Transitive",
    ),
    Problem(
        "p4-orientation",
        "P4-transitive orientation",
        "Orientations",
        "An acyclic orientation in which every induced P4 alternates.",
        "P4-components",
        ("arcs", "components"),
        "p4:check_p4_orientation",
        "orientation",
        (
            Method(
                "p4-comparability",
                "p4-comparability",
                "p4_orientation.orientation:solve",
                "Nikolopoulos and Palios: O(n + m²) time, linear space",
            ),
        ),
        short_title="P4-transitive",
    ),
    Problem(
        "longest-cycle",
        "Longest cycle",
        "Cycles",
        "A cycle through the most vertices, and so whether the graph is Hamiltonian.",
        "length",
        ("cycle",),
        "cycles:check_cycle",
        "cycle",
        (
            Method(
                "claw-free",
                "claw-free",
                "longest_cycle.methods:fastest",
                "Closure and root graph, then the fastest exact search for a closed trail",
            ),
            Method(
                "claw-free-dp",
                "claw-free",
                "longest_cycle.methods:with_table",
                f"{_BROERSMA}: O*(1.6818ⁿ), with a table",
                automatic=False,
            ),
            Method(
                "claw-free-polyspace",
                "claw-free",
                "longest_cycle.methods:in_polynomial_space",
                f"{_BROERSMA}: O*(1.8878ⁿ), in polynomial space",
                automatic=False,
            ),
            _general("general.cycle:longest_cycle"),
        ),
        goal="max",
        combine="max",
    ),
)

PROBLEMS = {problem.name: problem for problem in _PROBLEMS}


def find_problem(name: str) -> Problem:
    if name not in PROBLEMS:
        raise unknown_name("problem", name, PROBLEMS)
    return PROBLEMS[name]
