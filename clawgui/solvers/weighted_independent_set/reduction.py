"""What is known before the first round: vertices that are not needed, a set and a bound."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.run import Run

Weights = NDArray[Any]
"""Whole numbers: int64, or Python's own where that is too narrow."""

EFFORT = 16
"""A vertex may spend this many looks a neighbour on finding one that dominates it."""


def needed_vertices(graph: Graph, weight: Weights, run: Run) -> BoolArray:
    """Return vertices that hold an optimum, in linear time.

    Those of no positive weight go, and so does v if a neighbour u is as heavy and N[u] ⊆ N[v].
    """
    alive = weight > 0
    # Ranks compare as the weights do, and always fit a compiled kernel.
    rank = np.unique(weight, return_inverse=True)[1].astype(np.int64)
    for _ in range(4):
        dropped = _drop_dominated(graph.indptr, graph.indices, rank, alive, run.stop)
        run.check()
        if dropped * 20 <= graph.n:
            break
    return alive


def estimate(graph: Graph, weight: Weights) -> tuple[IntArray, int]:
    """Return the greedy set, and a bound: the heaviest vertex of each clique of a cover."""
    order = np.argsort(-weight, kind="stable")[: np.count_nonzero(weight > 0)]
    taken, leads = _heaviest_first(graph.indptr, graph.indices, order)
    return np.flatnonzero(taken), int(weight[leads].sum())


@kernel
def _drop_dominated(
    indptr: IntArray, indices: IntArray, rank: IntArray, alive: BoolArray, stop: StopFlag
) -> int:
    n = len(alive)
    near = np.full(n, -1, np.int32)
    dropped = 0
    for v in range(n):
        if not alive[v] or stop_requested(stop):
            continue
        near[v] = v
        for slot in range(indptr[v], indptr[v + 1]):
            near[indices[slot]] = v
        looks = EFFORT * (indptr[v + 1] - indptr[v])
        for slot in range(indptr[v], indptr[v + 1]):
            u = indices[slot]
            if looks < 0 or not alive[u] or rank[u] < rank[v]:
                continue
            at, end = indptr[u], indptr[u + 1]
            while at < end and (near[indices[at]] == v or not alive[indices[at]]):
                at += 1
            looks -= at - indptr[u]
            if at == end:
                alive[v] = False
                dropped += 1
                break
    return dropped


@kernel
def _heaviest_first(
    indptr: IntArray, indices: IntArray, order: IntArray
) -> tuple[BoolArray, BoolArray]:
    """Return the greedy independent set, and the first vertex of each clique of a greedy cover."""
    n = len(indptr) - 1
    taken = np.full(n, False, np.bool_)
    leads = np.full(n, False, np.bool_)
    leader = np.full(n, -1, np.int32)
    size = np.full(n, 0, np.int32)
    seen = np.full(n, 0, np.int32)
    for v in order:
        chosen = v
        taken[v] = True
        for slot in range(indptr[v], indptr[v + 1]):
            if taken[indices[slot]]:
                taken[v] = False
            clique = leader[indices[slot]]
            if clique >= 0:
                seen[clique] += 1
                if seen[clique] == size[clique] and chosen == v:
                    chosen = clique
        for slot in range(indptr[v], indptr[v + 1]):
            if leader[indices[slot]] >= 0:
                seen[leader[indices[slot]]] = 0
        leader[v] = chosen
        size[chosen] += 1
        leads[chosen] = True
    return taken, leads
