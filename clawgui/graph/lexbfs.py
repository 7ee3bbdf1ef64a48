"""Lexicographic breadth-first search (Rose, Tarjan and Lueker), by partition refinement."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clawgui.graph.arrays import Indices, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.prefetch import prefetch_ahead, prefetch_row
from clawgui.graph.primitives import stop_requested

_PLACE, _CELL = 0, 1
_UNLABELLED = 2**32 - 1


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

    `preference` lists every vertex, and each component is searched from its first vertex
    there. A stopped search leaves a sweep that means nothing.

    >>> path = Graph.from_edges(3, [(0, 1), (1, 2)])
    >>> lexbfs(path, np.array([2, 1, 0]), np.zeros(1, np.uint8)).level.tolist()
    [0, 1, 2]
    """
    order, level = np.zeros(graph.n + 1, np.int32), np.zeros(graph.n, np.int32)
    preference = np.ascontiguousarray(preference, np.int32)
    _refine(graph.indptr, _unsigned(graph.indices), preference, _unsigned(order), level, stop)
    return Sweep(order[:-1], level)


def lexbfs_from(graph: Graph, start: int | None, stop: StopFlag) -> Sweep:
    """Return a LexBFS that begins at `start`, or else at vertex 0."""
    preference = np.arange(graph.n, dtype=np.int32)
    return lexbfs(graph, np.roll(preference, -start) if start else preference, stop)


def renumbered(graph: Graph, order: IntArray, stop: StopFlag) -> Graph:
    """Return the bare graph in which vertex `order[p]` is p, in O(n + m).

    In the order of a search, neighbours have nearby numbers, so later passes stay in the cache.
    """
    indptr, indices = np.zeros(graph.n + 1, np.int64), np.empty(2 * graph.m, np.int32)
    order = np.ascontiguousarray(order, np.int32)
    _renumber(graph.indptr, _unsigned(graph.indices), _unsigned(order), indptr, indices, stop)
    return Graph(indptr, indices, range(graph.n))


def _unsigned(numbers: IntArray) -> IntArray:
    """Spare compiled code its test for a negative index at every step."""
    return numbers.view(np.uint32)


@kernel(small=8000)
def _refine(
    indptr: IntArray,
    indices: IntArray,
    preference: IntArray,
    order: IntArray,
    level: IntArray,
    stop: StopFlag,
) -> None:
    """Fill in a LexBFS order and its levels.

    The labelled vertices that are not yet picked stand in `order`, in cells of equal label,
    the largest first. A cell is the places from `head` to `end`. Each pick splits its
    neighbours off to the front of their cells, and its unlabelled ones make a new last cell.
    Empty cells are used again, so that they stay in the cache. `order` has one spare entry.
    """
    n = len(level)
    state = np.full((n, 2), _UNLABELLED, np.uint32)  # Place and cell, in one cache line.
    head, end = np.empty(n + 2, np.uint32), np.empty(n + 2, np.uint32)
    front = np.zeros(n + 2, np.uint32)  # The cell that this pick has split off, or 0.
    hits = np.zeros(n + 2, np.uint32)  # This pick's neighbours in a cell that it splits.
    spare = np.empty(n + 1, np.uint32)
    waiting, split = np.empty(n, np.uint32), np.empty(n, np.uint32)
    spares = cells = depth = level_end = labelled = root = 0
    for p in range(n):
        if stop_requested(stop):
            return
        if p == labelled:
            while state[preference[root], _PLACE] != _UNLABELLED:
                root += 1
            order[p], state[preference[root], _PLACE] = preference[root], p
            depth, level_end, labelled = 0, p + 1, p + 1
        else:
            if p == level_end:
                depth, level_end = depth + 1, labelled
            own = state[order[p], _CELL]
            head[own] += 1
            spare[spares] = own
            spares += int(head[own] == end[own])
        level[p] = depth
        count, known = np.uint64(0), labelled
        for slot in range(np.uint64(indptr[order[p]]), np.uint64(indptr[order[p] + 1])):
            w = indices[slot]
            place = state[w, _PLACE]
            waiting[count] = order[np.uint64(labelled)] = w  # A branch would be a coin toss.
            count += np.uint64((place > p) & (place != _UNLABELLED))
            labelled += int(place == _UNLABELLED)
        # Most picks split nothing: their neighbours are all the cells, or else whole cells.
        splits = unfilled = 0
        for k in range(count if count < known - p - 1 else np.uint64(0)):
            old = state[waiting[k], _CELL]
            met = hits[old] + 1
            whole = met == end[old] - head[old]
            unfilled += int(met == 1) - int(whole)
            hits[old] = 0 if whole else met
        for k in range(count if unfilled else np.uint64(0)):
            w = waiting[k]
            vacated, old = state[w, _PLACE], state[w, _CELL]
            if not hits[old]:
                continue
            first, new = head[old], front[old]
            if not new:
                new, spares, cells = _new_cell(spare, spares, cells)
                front[old], head[new], split[splits] = new, first, old
                splits += 1
            displaced = order[first]
            order[vacated], state[displaced, _PLACE] = displaced, vacated
            order[first], state[w, _PLACE], state[w, _CELL] = w, first, new
            head[old] = first + 1
        for k in range(splits):
            old = split[k]
            end[front[old]], front[old], hits[old] = head[old], 0, 0
        if labelled > known:
            new, spares, cells = _new_cell(spare, spares, cells)
            head[new], end[new] = known, labelled
            for q in range(known, labelled):
                state[order[q], _PLACE], state[order[q], _CELL] = q, new
                prefetch_row(indptr, indices, order[q])


@kernel(inline=True)
def _new_cell(spare: Indices, spares: int, cells: int) -> tuple[np.uint32, int, int]:
    """Return a free cell, and the new counts of spare cells and of all cells."""
    if spares:
        return np.uint32(spare[spares - 1]), spares - 1, cells
    return np.uint32(cells + 1), spares, cells + 1


@kernel(small=8000)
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
        prefetch_ahead(indptr, indices, order, place, p)
        for slot in range(np.uint64(indptr[order[p]]), np.uint64(indptr[order[p] + 1])):
            q = place[indices[slot]]
            new_indices[np.uint64(free[q])] = p
            free[q] += 1
