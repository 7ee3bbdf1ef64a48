"""Checks of perfect codes, and of the claim that a graph has none."""

from collections.abc import Iterator

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.weights import exact_sum, plain_number
from clawgui.results.answer import Answer
from clawgui.results.witness import Witness

MOST_WORK = 250_000
"""The search for a code gives up after about this many operations on short bit sets."""


def check_perfect_code(graph: Graph, answer: Answer) -> Witness | None:
    """Return a vertex that is not dominated exactly once, or the fault in the cost."""
    chosen = np.zeros(graph.n, np.bool_)
    if answer.vertices is not None:
        chosen[np.asarray(answer.vertices, np.intp)] = True
    code = np.flatnonzero(chosen)
    times = np.bincount(_all_neighbors(graph, code), minlength=graph.n) + chosen
    for v in np.flatnonzero(times != 1)[:1].tolist():
        return _badly_dominated(graph, chosen, v)
    if answer.value is None:
        return None
    cost = exact_sum(graph.weights[code])
    if graph.given_edge_weights is not None:
        cost += exact_sum(graph.edge_weights[chosen[graph.edges].any(axis=1)])
    if cost == answer.value:
        return None
    text = f"The code costs {plain_number(cost)}, not {plain_number(answer.value)}."
    return Witness("wrong-value", code.tolist(), text)


def has_no_perfect_code(graph: Graph, witness: Witness) -> bool | None:
    """Return whether the vertices are whole components that no closed neighbourhoods partition.

    This is a search for an exact cover that always covers the first vertex left. A state is
    the set of later vertices already covered, and equal states are merged. It reads only as
    much of the graph as it reaches, and returns None after `MOST_WORK`.
    """
    inside = np.zeros(graph.n, np.bool_)
    inside[np.asarray(witness.vertices, np.intp)] = True
    vertices = np.flatnonzero(inside)
    if len(vertices) < graph.n and not inside[_all_neighbors(graph, vertices)].all():
        return False
    search = _Cells(graph, vertices)
    states = {0: {0}}
    for first in range(len(vertices)):
        centers = search.starting_at(first)
        covers = states.pop(first, set())
        cells = {search.cell(center, first) for center in centers if covers}
        search.spend(len(covers) * len(cells), first)
        if search.work > MOST_WORK:
            return None
        for union in (cover | cell for cover in covers for cell in cells if not cover & cell):
            done = (~union & (union + 1)).bit_length() - 1
            states.setdefault(first + done, set()).add(union >> done)
        if not states:
            return True
    return False


class _Cells:
    """Closed neighbourhoods as bit sets, over vertices that are numbered as they are met."""

    def __init__(self, graph: Graph, vertices: IntArray) -> None:
        self.graph = graph
        self.work = 0
        self.met: list[int] = []
        self.number: dict[int, int] = {}
        self.used: set[int] = set()
        # A vertex of least degree has the fewest ways to be dominated.
        degrees = np.minimum(graph.degrees[vertices], 255).astype(np.uint8)
        by_degree = vertices[np.argsort(degrees, kind="stable")]
        self.roots: Iterator[int] = map(int, by_degree)

    def spend(self, operations: int, first: int) -> None:
        self.work += operations * (1 + (len(self.met) - first) // 512)

    def starting_at(self, first: int) -> list[int]:
        """Return the vertices whose cells have `first` as their lowest number."""
        while first == len(self.met):
            self._meet(next(self.roots))
        centers = [v for v in self._closed(self.met[first], first) if v not in self.used]
        self.used.update(centers)
        for v in centers:
            self._meet(v)
        return centers

    def cell(self, center: int, first: int) -> int:
        """Return N[center], with `first` as bit 0."""
        return sum(1 << (self._meet(v) - first) for v in self._closed(center, first))

    def _closed(self, v: int, first: int) -> list[int]:
        row = self.graph.neighbors(v)
        self.spend((len(row) + 8) * (1 + len(row) // 4096), first)
        return [v, *row.tolist()] if self.work <= MOST_WORK else []

    def _meet(self, v: int) -> int:
        if v not in self.number:
            self.number[v] = len(self.met)
            self.met.append(v)
        return self.number[v]


def _all_neighbors(graph: Graph, vertices: IntArray) -> IntArray:
    degrees = graph.degrees[vertices]
    offsets = np.repeat(graph.indptr[vertices] - (np.cumsum(degrees) - degrees), degrees)
    return graph.indices[np.arange(len(offsets)) + offsets]


def _badly_dominated(graph: Graph, chosen: BoolArray, v: int) -> Witness:
    row = graph.neighbors(v)
    by = row[chosen[row]].tolist()
    name = graph.spell(v)
    if not by:
        return Witness("undominated", [v], f"No vertex of the code dominates {name}.")
    if chosen[v]:
        text = f"The edge {graph.spell_path([v, by[0]])} lies inside the code."
        return Witness("edge-inside", [v, by[0]], text, edges=[(v, by[0])])
    text = f"{name} is dominated more than once: by {graph.spell_all(by)}."
    return Witness("dominated-twice", [v, *by], text, edges=[(u, v) for u in by])
