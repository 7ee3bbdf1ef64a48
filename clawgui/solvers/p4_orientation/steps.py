"""The steps of the orientation algorithm, read from the marks and flips that it made."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from clawgui.classes.extension import numbered
from clawgui.classes.p4_steps import by_component
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.results.step import BY_EYE, Auxiliary, Step


class Turns(NamedTuple):
    """What step 3 did. Component i has `vertices[bounds[i]:bounds[i + 1]]`."""

    arcs: IntArray
    """The edges as the recognition directed them."""
    component: IntArray
    bounds: IntArray
    vertices: IntArray
    marked_by: IntArray
    flipped: BoolArray

    def arcs_after(self, turn: int) -> IntArray:
        flipped = self.flipped & (self.marked_by <= turn)
        return np.where(flipped[self.component, None], self.arcs[:, ::-1], self.arcs)


def orientation_steps(
    graph: Graph, turns: Turns, order: IntArray, arcs: IntArray
) -> Iterator[Step]:
    count = len(turns.bounds) - 1
    forced, components = by_component(arcs, turns.component)
    if count and graph.n <= BY_EYE:
        yield from (_turn(graph, turns, turn) for turn in range(count))
    elif count:
        yield Step(
            f"Taking the components by size marks {(turns.marked_by >= 0).sum():,} as of type B "
            f"and flips {turns.flipped.sum():,}, to point into a smaller one.",
            arcs={"forced": forced},
            components=components,
            phase="Components",
        )
    free = arcs[turns.component < 0].tolist()
    if graph.n:
        rest = f"the edges in no P4, {len(free):,} in all, follow that order"
        yield Step(
            f"Sorting topologically by the forced arcs gives {graph.spell_all(order)}; "
            f"{rest if free else 'no other edge remains'}.",
            arcs={"forced": forced, "current": free},
            labels=numbered(order),
            components=components,
            phase="Remaining edges",
        )
    yield Step(
        f"The orientation is acyclic and every induced P4 alternates; {count:,} "
        f"{'P4-component holds' if count == 1 else 'P4-components hold'} a P4.",
        arcs=arcs.tolist(),
        components=components,
        phase="Answer",
    )


def _turn(graph: Graph, turns: Turns, turn: int) -> Step:
    vertices = turns.vertices[turns.bounds[turn] : turns.bounds[turn + 1]].tolist()
    marked = np.flatnonzero(turns.marked_by == turn)
    text = f"Component {turn + 1} by size has the vertices {graph.spell_all(vertices)}"
    if len(marked):
        flipped = marked[turns.flipped[marked]]
        outcome = f"so flip {_numbers(flipped)}" if len(flipped) else "as it does"
        text += (
            f"; every edge of {_numbers(marked)} has one end among them (type B) and must point "
            f"to that end, {outcome}."
        )
    else:
        text += ", and no later unmarked component is of type B for it."
    arcs = turns.arcs_after(turn)
    forced, components = by_component(arcs, turns.component)
    inward = np.isin(turns.component, marked)
    return Step(
        text,
        {"current": vertices},
        arcs={"forced": forced, "type B": arcs[inward].tolist()},
        components=components,
        phase="Components",
        auxiliary=_contracted(graph, vertices, turn, arcs[inward]),
    )


def _numbers(components: IntArray) -> str:
    *others, last = map(str, (components + 1).tolist())
    return f"components {', '.join(others)} and {last}" if others else f"component {last}"


def _contracted(graph: Graph, vertices: list[int], turn: int, inward: IntArray) -> Auxiliary:
    """Return the graph with a component contracted, as its vertices look from outside.

    They look all alike, or else as midpoints and endpoints (Lemma 4). Hoàng and Reed recurse
    on this graph; the marks do the same work without building it.
    """
    alike: dict[frozenset[int], list[int]] = {}
    for v in vertices:
        alike.setdefault(frozenset(graph.neighbors(v).tolist()).difference(vertices), []).append(v)
    parts = [alike[outside] for outside in sorted(alike, key=len, reverse=True)]
    names = ["V₁", "V₂"] if len(parts) == 2 else ["C"]
    rest = [v for v in range(graph.n) if v not in vertices]
    counterparts = parts + [[v] for v in rest]
    node = {v: index for index, part in enumerate(counterparts) for v in part}
    edges = {(node[u], node[v]) for u, v in graph.edges.tolist() if node[u] != node[v]}
    arcs = sorted({(node[u], node[v]) for u, v in inward.tolist()})
    return Auxiliary(
        f"Component {turn + 1} contracted",
        names + [graph.spell(v) for v in rest],
        sorted({(min(edge), max(edge)) for edge in edges}),
        counterparts=counterparts,
        marks=Step("", {"current": range(len(parts))}, arcs={"type B": arcs}),
    )
