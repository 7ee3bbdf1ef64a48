"""Answers in one linear pass, so that even an early stop on a large graph has one."""

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.run import Run

_SMALL = 100_000
"""These passes run once, so interpreting them is quicker than loading the compiler."""
_GRACE = 1024
"""A stop is heeded only after this many moves, so that a small graph is always finished."""


def first_fit_colors(graph: Graph, run: Run) -> IntArray:
    """Return a colouring. Its colour 0 is a maximal independent set, and so dominates."""
    color = np.full(graph.n, -1, np.int32)
    if not _first_fit(graph.indptr, graph.indices, color, run.stop):
        run.check()
    return color


def first_cycle(graph: Graph, run: Run) -> list[int]:
    """Return the longest cycle that one edge closes in a depth-first forest; none in a forest."""
    parent = np.full(graph.n, -1, np.int32)
    v, length = _longest_back_edge(graph.indptr, graph.indices, parent, run.stop)
    cycle = [int(v)] if length > 2 else []
    while 0 < len(cycle) < length:
        cycle.append(parent.item(cycle[-1]))
    return cycle


@kernel(small=_SMALL)
def _first_fit(indptr: IntArray, indices: IntArray, color: IntArray, stop: StopFlag) -> bool:
    barred_for = np.full(len(color) + 1, -1, np.int32)
    for v in range(len(color)):
        if v > _GRACE and stop_requested(stop):
            return False
        for slot in range(indptr[v], indptr[v + 1]):
            if indices[slot] < v:
                barred_for[color[indices[slot]]] = v
        given = 0
        while barred_for[given] == v:
            given += 1
        color[v] = given
    return True


@kernel(small=_SMALL)
def _longest_back_edge(
    indptr: IntArray, indices: IntArray, parent: IntArray, stop: StopFlag
) -> tuple[int, int]:
    """Return the lower end of the edge, and the length of its cycle. A stop leaves them valid."""
    n = len(parent)
    depth = np.full(n, -1, np.int32)
    cursor = indptr.copy()
    lower = longest = moves = 0
    for root in range(n):
        v = -1 if depth[root] >= 0 else root
        depth[root] = max(depth[root], 0)
        while v >= 0:
            moves += 1
            if moves > _GRACE and stop_requested(stop):
                return lower, longest
            if cursor[v] == indptr[v + 1]:
                v = parent[v]
                continue
            w = indices[cursor[v]]
            cursor[v] += 1
            if depth[w] < 0:
                depth[w], parent[w] = depth[v] + 1, v
                v = w
            elif depth[v] - depth[w] >= longest:
                lower, longest = v, depth[v] - depth[w] + 1
    return lower, longest
