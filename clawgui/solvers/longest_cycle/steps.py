"""The steps of all three methods, from the closure's log and the search's events."""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

from clawgui.graph.closure import Closure
from clawgui.graph.graph import Graph
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Auxiliary, Step
from clawgui.solvers.longest_cycle.lift import Move, lifting
from clawgui.solvers.longest_cycle.root import Root, Trail, cycle_of_closure
from clawgui.solvers.longest_cycle.search import Event, TrailSearch

T = TypeVar("T")
Pairs = list[tuple[int, int]]

SENTENCES = {
    "star": "A vertex of maximum degree in H is a closed trail on its own, and dominates (touches) "
    "{0:edge}.",
    "no-core": "Branch on a vertex of degree at most {0} and delete it, again and again: "
    "all {1} vertices go, so each branch fixes a whole even set W of old trail edges.",
    "core": "Branch on a vertex of degree at most {0} and delete it, again and again: that deletes "
    "{1}, and leaves a core H′ of {2} vertices for stage 2.",
    "branch": "In branch {1:,} the old trail edges W are a closed trail that dominates {0:edge}.",
    "table": "In branch {1:,} the table completes W inside the core, adding each vertex by at most "
    "three new edges, to a closed trail that dominates {0:edge}.",
    "guess": "In branch {1:,} a guess of {2:edge} of the core, where {3} are allowed, "
    "completes W to a closed trail that dominates {0:edge}.",
    "options": "The tables held {0:option}, each a connected set S of the core with its parities.",
    "dominating": "The trail dominates its whole component of H, so branch {0:,} is the last.",
    "exhausted": "Every branch has been tried, {0:,} in all, and none gives a better trail.",
    "piece": "A closed trail crosses no bridge, so one in this piece of H dominates at most the "
    "{0:edge} that touch it.",
    "outreached": "No piece that is left touches more than {0:edge}, so none has a better trail.",
    "even": "Dropping edges of a spanning tree until all degrees are even leaves a closed trail "
    "that dominates {0:edge}.",
    "toggled": "Toggling short cycles gives a closed trail that dominates {0:edge}.",
    "reached": "The trail dominates every edge that touches the piece.",
    "swept": "A sweep that branches on each edge, cheapest losses first, closes a trail that "
    "dominates {0:edge}.",
    "sweep-proof": "An exact sweep across the edges shows that no trail in this piece dominates "
    "more than {0:edge}.",
    "relaxed": "By CP-SAT, the best even subgraph left, in {1:component}, dominates {0:edge}.",
    "modelled": "CP-SAT's solution holds a closed trail that dominates {0:edge}.",
    "model-proof": "CP-SAT shows that no trail in this piece dominates more than {0:edge}.",
}
_ROLES = {
    "no-core": "branched on",
    "core": "branched on",
    "options": "core",
    "piece": "piece",
    "relaxed": "even subgraph",
}
"""What to call the part of H that an event shows in place of the best trail."""
_MOVES = {
    "break": "Undo the completion at {x}: without {x} and the edges that it added, the cycle falls "
    "into {count:path}, with every end next to {x}.",
    "join": "Join paths whose ends are adjacent, which leaves {count:path}.",
    "rotate": "Link the ends of the path through {y} and break it at {y}, which is nearer to the "
    "other path within N({x}).",
    "cut": "The two neighbours of {y} on its path are adjacent, or there would be a claw: "
    "link them, and move {y} to the end of a path.",
    "append": "Extend a path to {y}, which is nearer to the other path within N({x}).",
    "close": "Close the path through {x}: the cycle no longer needs the completion at {x}.",
}
_MOST_STEPS = 60
"""In one phase, on a graph too large to follow by eye."""
_MOST_DRAWN = 2000
"""Above this many vertices, steps leave out the root graph and the moves of the lift."""


class _Count(int):
    """A number that a format such as `{0:edge}` writes with its noun."""

    def __format__(self, noun: str) -> str:
        if not noun.isalpha():
            return format(int(self), noun)
        return counted(self, noun)


def explain(graph: Graph, search: TrailSearch) -> Iterator[Step]:
    closure, root, trail = search.closure, search.root, search.trail
    added = yield from _closure_steps(graph, closure)
    view = _RootView(graph, root, added)
    yield view.step(
        f"The closure is the line graph of a triangle-free root graph H, with a vertex for each "
        f"maximal clique and {_Count(graph.n):edge}, one for each vertex here.",
        "Root graph",
    )
    best = None
    shown = set(_sample(range(len(search.events)), graph))
    for number, event in enumerate(search.events):
        best = event.trail or best
        if number in shown:
            text = SENTENCES[event.kind].format(*map(_Count, event.numbers))
            yield view.step(text, "Search", best, event)
    if trail is None or search.score < 3:
        yield Step("No closed trail dominates three edges, so there is no cycle.", phase="Answer")
        return
    text = f"This closed trail is optimum: it dominates β = {search.score} of H's {graph.n} edges."
    yield view.step(text, "Closed trail", trail)
    yield from _lift_steps(graph, closure, cycle_of_closure(root, trail, lambda: None))
    cycle = search.cycle()
    verdict = "Hamiltonian" if len(cycle) == graph.n else "not Hamiltonian"
    yield Step(
        f"A longest cycle is {graph.spell_path([*cycle, cycle[0]], BY_EYE + 1)}, "
        f"through {len(cycle)} of the {graph.n} vertices, so the graph is {verdict}.",
        vertices=cycle,
        edges=_round(cycle),
        phase="Answer",
    )


def _closure_steps(graph: Graph, closure: Closure) -> Generator[Step, None, Pairs]:
    """Yield each local completion, or one step for them all. Return the added edges to draw."""
    if graph.n > BY_EYE:
        centers = [completion.center for completion in closure.log]
        text = (
            "Make each connected neighbourhood a clique, until none is left: this is the closure."
        )
        yield Step(text, vertices={"completed": centers}, phase="Closure")
        return []
    added: Pairs = []
    for time, completion in enumerate(closure.log):
        if new := list(closure.added_edges(time)):
            x = completion.center
            yield Step(
                f"The neighbourhood of {graph.spell(x)} is connected, so a local completion makes "
                f"it a clique, with {_Count(len(new)):edge} added.",
                vertices={"current": [x], "candidate": sorted(closure.neighbors(x, time))},
                edges={"added": added, "current": new},
                phase="Closure",
            )
            added += new
    yield Step(
        "Every neighbourhood is a clique, or two with no edge between, so this is the closure"
        + (f", with {_Count(len(added)):edge} added." if added else ": the graph itself."),
        edges={"added": added},
        phase="Closure",
    )
    return added


class _RootView:
    """Makes steps that show H beside the graph. An edge of H is lit as the vertex that it is."""

    def __init__(self, graph: Graph, root: Root, added: Pairs) -> None:
        self.root, self.added = root, added
        self.auxiliary = None
        if 0 < graph.n <= _MOST_DRAWN:
            self.auxiliary = Auxiliary(
                "Root graph H",
                [""] * len(root.incident),
                root.ends,
                edge_labels=[graph.spell(v) for v in range(graph.n)],
                counterparts=root.incident,
                edge_counterparts=[[v] for v in range(graph.n)],
            )

    def step(
        self, text: str, phase: str, trail: Trail | None = None, event: Event | None = None
    ) -> Step:
        edges: dict[str, list[int]] = {}
        nodes: dict[str, list[int]] = {}
        if event is not None and event.kind in _ROLES:
            role = _ROLES[event.kind]
            nodes, edges = {role: list(event.vertices)}, {role: list(event.edges)}
        elif trail is not None:
            old = set(event.edges if event else ())
            nodes = {"closed trail": sorted(self.root.vertices_of(trail))}
            edges = {
                "closed trail": sorted(set(trail.edges) - old),
                "old trail edges": sorted(old),
                "dominated": sorted(self.root.dominated(trail).difference(trail.edges)),
            }
        edges = {role: members for role, members in edges.items() if members}
        pairs = {role: [self.root.ends[edge] for edge in each] for role, each in edges.items()}
        marks = Step("", vertices={role: each for role, each in nodes.items() if each}, edges=pairs)
        return Step(
            text,
            vertices=edges,
            edges={"added": self.added},
            phase=phase,
            auxiliary=self.auxiliary and replace(self.auxiliary, marks=marks),
        )


def _lift_steps(graph: Graph, closure: Closure, cycle: list[int]) -> Iterator[Step]:
    yield _paths_step(
        graph,
        "A walk round the trail, taking in each dominated edge as it is met, is a cycle of the "
        "closure.",
        [[*cycle, cycle[0]]],
        {},
    )
    times = set(_sample(range(len(closure.log)), graph))
    for move in lifting(closure, cycle, lambda: None) if graph.n <= _MOST_DRAWN else ():
        if graph.n <= BY_EYE or (move.kind == "close" and move.time in times):
            yield _move_step(graph, closure.log[move.time].center, move)


def _move_step(graph: Graph, x: int, move: Move) -> Step:
    moved = [move.vertex] if move.vertex >= 0 else []
    text = _MOVES[move.kind].format(
        x=graph.spell(x), y=graph.spell_all(moved), count=_Count(len(move.paths))
    )
    paths = [[*move.paths[0], x]] if move.kind == "close" else move.paths
    return _paths_step(graph, text, paths, {"current": [x], "moved": moved})


def _paths_step(graph: Graph, text: str, paths: list[list[int]], lit: dict[str, list[int]]) -> Step:
    pairs = [pair for path in paths for pair in pairwise(path)]
    real = (graph.edge_numbers([u for u, _ in pairs], [v for _, v in pairs]) >= 0).tolist()
    special = {v for members in lit.values() for v in members}
    return Step(
        text,
        vertices={"cycle": sorted({v for path in paths for v in path} - special), **lit},
        edges={
            "cycle": [pair for pair, is_real in zip(pairs, real, strict=True) if is_real],
            "added": [pair for pair, is_real in zip(pairs, real, strict=True) if not is_real],
        },
        phase="Lift",
    )


def _round(cycle: list[int]) -> Pairs:
    return list(pairwise([*cycle, cycle[0]]))


def _sample(items: Sequence[T], graph: Graph) -> Sequence[T]:
    """Return all the items for a small graph, and otherwise an even spread with both ends."""
    if graph.n <= BY_EYE or len(items) <= _MOST_STEPS:
        return items
    return [items[(len(items) - 1) * k // (_MOST_STEPS - 1)] for k in range(_MOST_STEPS)]
