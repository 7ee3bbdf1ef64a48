"""Lexicographic breadth-first search (Rose, Tarjan and Lueker), by partition refinement."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested


@dataclass(frozen=True, eq=False)
class Sweep:
    """A LexBFS of a whole graph, one component after another.

    `order` lists the vertices as they were picked, and a vertex's index in it is its *place*.
    `level[p]` is the distance of place p from the first vertex of its component.
    """

    order: IntArray
    level: IntArray

    @cached_property
    def bounds(self) -> IntArray:
        """The first place of each component, and then n."""
        return np.append(np.flatnonzero(self.level == 0), len(self.level))

    def level_by_vertex(self) -> IntArray:
        level = np.empty_like(self.level)
        level[self.order] = self.level
        return level

    def ends(self) -> IntArray:
        """Return the first and last vertex of each component in turn."""
        return self.order[np.column_stack((self.bounds[:-1], self.bounds[1:] - 1)).ravel()]

    def backward(self) -> IntArray:
        """Return the places with each component's reversed, so that its last is first."""
        bounds = self.bounds
        mirror = np.repeat((bounds[:-1] + bounds[1:] - 1).astype(np.uint32), np.diff(bounds))
        return (mirror - np.arange(len(mirror), dtype=np.uint32)).view(np.int32)


def lexbfs(graph: Graph, preference: IntArray, stop: StopFlag) -> Sweep:
    """Return a LexBFS that starts at `preference[0]`, in O(n + m).

    `preference` lists every vertex. If it keeps each component together, each is searched in
    that turn, from its first vertex. A stopped search leaves a sweep that means nothing.

    >>> path = Graph.from_edges(3, [(0, 1), (1, 2)])
    >>> lexbfs(path, np.array([2, 1, 0]), np.zeros(1, np.uint8)).level.tolist()
    [0, 1, 2]
    """
    order, level = preference.astype(np.int32), np.zeros(graph.n, np.int32)
    _refine(graph.indptr, _unsigned(graph.indices), _unsigned(order), level, stop)
    return Sweep(order, level)


def renumbered(graph: Graph, order: IntArray, stop: StopFlag) -> Graph:
    """Return the bare graph in which vertex `order[p]` is p, in O(n + m).

    In the order of a search, neighbours have nearby numbers, so later passes stay in the cache.
    """
    indptr, indices = np.zeros(graph.n + 1, np.int64), np.empty(2 * graph.m, np.int32)
    _renumber(graph.indptr, _unsigned(graph.indices), _unsigned(order), indptr, indices, stop)
    return Graph(indptr, indices, range(graph.n))


def _unsigned(numbers: IntArray) -> IntArray:
    """Spare compiled code its test for a negative index at every step."""
    return numbers.view(np.uint32)


@kernel(small=8000)
def _refine(
    indptr: IntArray, indices: IntArray, order: IntArray, level: IntArray, stop: StopFlag
) -> None:
    """Sort `order` into a LexBFS order.

    The vertices not yet picked stand in cells of equal label, the largest first. A cell is the
    places from `head` to `end`, and cell 0 has the empty label. Each pick splits its neighbours
    off to the front of their cells. Empty cells are used again, to stay in the cache.
    """
    n = len(order)
    place, cell = np.empty(n, np.uint32), np.zeros(n, np.uint32)
    for p in range(n):
        place[order[p]] = p
    head, end = np.zeros(2 * n + 1, np.uint32), np.zeros(2 * n + 1, np.uint32)
    front = np.zeros(2 * n + 1, np.uint32)  # The cell that this pick has split off, or 0.
    spare, waiting, split = (
        np.empty(2 * n, np.uint32),
        np.empty(n, np.uint32),
        np.empty(n, np.uint32),
    )
    spares, cells, depth, level_end = 0, 1, 0, 0
    for p in range(n):
        if stop_requested(stop):
            return
        if p == head[0]:
            depth, level_end = 0, p + 1
        elif p == level_end:
            depth, level_end = depth + 1, int(head[0])
        level[p] = depth
        v = order[p]
        own = cell[v]
        head[own] += 1
        if own and head[own] == end[own]:
            spare[spares] = own
            spares += 1
        count = 0
        for slot in range(indptr[v], indptr[v + 1]):  # No branch: it would be a coin toss.
            waiting[count] = indices[slot]
            count += int(place[indices[slot]] > p)
        splits = 0
        for k in range(count):
            w = waiting[k]
            old = cell[w]
            first = head[old]
            if not front[old]:
                if spares:
                    spares -= 1
                    front[old] = spare[spares]
                else:
                    front[old] = cells
                    cells += 1
                head[front[old]] = first
                split[splits] = old
                splits += 1
            displaced, vacated = order[first], place[w]
            order[vacated], place[displaced] = displaced, vacated
            order[first], place[w] = w, first
            head[old], cell[w] = first + 1, front[old]
        for k in range(splits):
            old = split[k]
            end[front[old]], front[old] = head[old], 0
            if old and head[old] == end[old]:
                spare[spares] = old
                spares += 1


@kernel(small=20_000)
def _renumber(
    indptr: IntArray,
    indices: IntArray,
    order: IntArray,
    new_indptr: IntArray,
    new_indices: IntArray,
    stop: StopFlag,
) -> None:
    n = len(order)
    place, free = np.empty(n, np.uint32), np.empty(n, np.int64)
    for p in range(n):
        place[order[p]] = p
        free[p] = new_indptr[p]
        new_indptr[p + 1] = free[p] + indptr[order[p] + 1] - indptr[order[p]]
    # Each vertex in turn enters itself in its neighbours' rows, which leaves them sorted.
    for p in range(n):
        if stop_requested(stop):
            return
        for slot in range(indptr[order[p]], indptr[order[p] + 1]):
            q = place[indices[slot]]
            new_indices[free[q]] = p
            free[q] += 1
