"""Section 5.1: branching on the vertices of low degree, one branch in memory at a time."""

import heapq
from contextlib import nullcontext
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.kernel import kernel, kernel_mode
from clawgui.graph.lists import Check, polled
from clawgui.graph.primitives import stop_requested
from clawgui.results.run import Run
from clawgui.solvers.longest_cycle.root import Root, Trail

# The places in `_State.counts`.
_EDGE, _BEST, _TUPLES, _PIECES, _ODD, _CORE_EDGES = range(6)
_SMALL_EDGES = 24
_QUICK_MOVES = 20_000


@dataclass(frozen=True)
class Peeling:
    """A component of H, in the order in which its vertices go. No branch changes that order."""

    vertices: list[int]
    """The peeled vertices, then the core H′."""
    peeled: int
    edges: list[int]
    """The edges, in the order of their earlier ends."""
    peeled_edges: int
    ends: IntArray
    """The ends of `edges`, as places in `vertices`."""

    @property
    def core(self) -> list[int]:
        return self.vertices[self.peeled :]


def peel(root: Root, component: list[int], threshold: int, check: Check) -> Peeling:
    """Remove a vertex of least degree for as long as that degree is at most the threshold."""
    degree = {v: len(root.incident[v]) for v in component}
    heap = sorted((each, v) for v, each in degree.items())
    order: list[int] = []
    while heap and heap[0][0] <= threshold:
        check()
        v = heapq.heappop(heap)[1]
        if degree.pop(v, None) is None:
            continue
        order.append(v)
        for w in (root.across(edge, v) for edge in root.incident[v]):
            if w in degree:
                degree[w] -= 1
                heapq.heappush(heap, (degree[w], w))
    vertices = [*order, *degree]
    place = {v: number for number, v in enumerate(vertices)}
    rows = [
        (place[v], later, edge)
        for v in polled(vertices, check)
        for edge in root.incident[v]
        if (later := place[root.across(edge, v)]) > place[v]
    ]
    table = np.array(rows, np.int64)
    peeled_edges = int((table[:, 0] < len(order)).sum())
    return Peeling(vertices, len(order), table[:, 2].tolist(), peeled_edges, table[:, :2].copy())


class _State(NamedTuple):
    """Where a depth-first search stands. The last three are a union-find that can be undone."""

    counts: IntArray
    tried: IntArray
    first_try: BoolArray
    taken: BoolArray
    degree: IntArray
    leader: IntArray
    size: IntArray
    merged: IntArray


class Branches:
    """The ways to choose edges that leave every vertex even once all its edges are decided.

    With `core_edges` None it decides the peeled edges, and each branch is a stage-2 tuple. With
    a number it goes on to guess at most that many edges of the core, as Section 5.3 does.
    """

    def __init__(self, peeling: Peeling, core_edges: int | None, run: Run) -> None:
        self.peeling, self.run = peeling, run
        n, m = len(peeling.vertices), len(peeling.edges)
        self._depth = peeling.peeled_edges if core_edges is None else m
        self._most = core_edges or 0
        self._last = np.zeros(n, np.int64)
        np.maximum.at(self._last, peeling.ends.ravel(), np.arange(2 * m) // 2)
        self._state = _State(
            np.zeros(6, np.int64),
            np.zeros(m, np.int64),
            np.zeros(m, np.bool_),
            np.zeros(m, np.bool_),
            np.zeros(n, np.int64),
            np.arange(n, dtype=np.int64),
            np.ones(n, np.int64),
            np.zeros(m, np.int64),
        )
        # The work grows with the cycle rank, which the size of an array does not show.
        self._quick = m > _SMALL_EDGES and m << (m - n + 1) <= _QUICK_MOVES

    @property
    def tuples(self) -> int:
        """The number of stage-2 tuples so far."""
        return int(self._state.counts[_TUPLES]) or 1

    @property
    def taken(self) -> BoolArray:
        return self._state.taken

    @property
    def degree(self) -> IntArray:
        return self._state.degree

    def advance(self, score: int) -> bool:
        """Go to the next branch that needs the table or beats `score`; False if there is none."""
        self._state.counts[_BEST] = score
        with kernel_mode("interpreted") if self._quick else nullcontext():
            found = _advance(
                self.peeling.ends,
                self._last,
                self.peeling.peeled_edges,
                self._depth,
                self._most,
                self._state,
                self.run.stop,
            )
        self.run.check()
        return found

    def chosen(self) -> list[int]:
        return [self.peeling.edges[row] for row in np.flatnonzero(self.taken).tolist()]

    def closed_trail(self) -> Trail | None:
        """Return the chosen edges if they are a closed trail."""
        if self._state.counts[_PIECES] != 1 or self._state.counts[_ODD]:
            return None
        return Trail(self.peeling.vertices[int(self.degree.argmax())], self.chosen())

    def pieces(self) -> IntArray:
        """Return, for each vertex, one vertex of its component in the chosen edges."""
        leader = self._state.leader
        while ((above := leader[leader]) != leader).any():
            leader = above
        return leader


@kernel(small=2 * _SMALL_EDGES)
def _advance(
    ends: IntArray,
    last: IntArray,
    peeled_edges: int,
    depth: int,
    most: int,
    state: _State,
    stop: StopFlag,
) -> bool:
    counts, tried, first_try, taken, degree, leader, _, _ = state
    edge = counts[_EDGE]
    while edge >= 0 and not stop_requested(stop):
        if edge == depth:
            edge -= 1
            is_trail = counts[_PIECES] == 1 and counts[_ODD] == 0
            if depth < len(ends) or (is_trail and _dominated(ends, degree) > counts[_BEST]):
                counts[_EDGE] = edge
                return True
            continue
        u, v = ends[edge, 0], ends[edge, 1]
        if taken[edge]:
            _toggle(state, edge, u, v, edge >= peeled_edges)
        if tried[edge] == 2:
            tried[edge] = 0
            edge -= 1
            continue
        if tried[edge] == 0:
            # The paper leaves the order open. Growing paths first finds long trails early.
            is_loose = degree[u] < 2 and degree[v] < 2
            first_try[edge] = is_loose and _find(leader, u) != _find(leader, v)
        take = first_try[edge] == (tried[edge] == 0)
        tried[edge] += 1
        if last[u] == edge and take != (degree[u] % 2 == 1):
            continue
        if last[v] == edge and take != (degree[v] % 2 == 1):
            continue
        if take and edge >= peeled_edges and counts[_CORE_EDGES] == most:
            continue
        if take:
            _toggle(state, edge, u, v, edge >= peeled_edges)
        edge += 1
        if edge == peeled_edges:
            counts[_TUPLES] += 1
    counts[_EDGE] = edge
    return False


@kernel(inline=True)
def _toggle(state: _State, edge: int, u: int, v: int, in_core: bool) -> None:
    """Take the edge uv, or put back the one that was taken last."""
    counts, _, _, taken, degree, leader, size, merged = state
    change = -1 if taken[edge] else 1
    taken[edge] = not taken[edge]
    if in_core:
        counts[_CORE_EDGES] += change
    for end in (u, v):
        if degree[end] == 0 or degree[end] + change == 0:
            counts[_PIECES] += change
        degree[end] += change
        counts[_ODD] += 2 * (degree[end] % 2) - 1
    if taken[edge]:
        small, large = _find(leader, u), _find(leader, v)
        if size[small] > size[large]:
            small, large = large, small
        merged[edge] = -1 if small == large else small
    else:
        small = merged[edge]
        large = leader[small]
    if merged[edge] >= 0:
        leader[small] = large if taken[edge] else small
        size[large] += change * size[small]
        counts[_PIECES] -= change


@kernel(inline=True)
def _find(leader: IntArray, v: int) -> int:
    while leader[v] != v:
        v = leader[v]
    return v


@kernel(inline=True)
def _dominated(ends: IntArray, degree: IntArray) -> int:
    count = 0
    for edge in range(len(ends)):
        if degree[ends[edge, 0]] + degree[ends[edge, 1]] > 0:
            count += 1
    return count
