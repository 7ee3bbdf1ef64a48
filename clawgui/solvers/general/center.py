"""The centre of any graph, by searches from the few vertices that bounds leave in doubt."""

from typing import Any

import numpy as np

from clawgui.classes.connected import disconnection
from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.run import Run


def center(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Return the centre, radius and diameter, by Takes and Kosters' bounds on eccentricities.

    A few searches usually settle every vertex. A cycle needs one from each, so O(nm).
    """
    if (witness := disconnection(graph)) is not None:
        return Answer("no-solution", witness=witness)
    lower = np.full(graph.n, min(graph.m, 1), np.int32)
    upper = np.full(graph.n, graph.n, np.int32)
    _bound_eccentricities(graph.indptr, graph.indices, lower, upper, run.stop)
    run.report(bound=int(lower.min()))
    run.check()
    radius = int(upper.min())
    return Answer(value=radius, vertices=np.flatnonzero(upper == radius), diameter=int(lower.max()))


@kernel(small=800)
def _bound_eccentricities(
    indptr: IntArray, indices: IntArray, lower: IntArray, upper: IntArray, stop: StopFlag
) -> None:
    """Tighten the bounds until no vertex in doubt could be central or raise the diameter."""
    n = len(lower)
    distance = np.empty(n, np.int32)
    queue = np.empty(n, np.int32)
    source, radius, diameter = 0, n, 0
    outward = True
    while source >= 0:
        eccentricity = _search(indptr, indices, source, distance, queue, stop)
        if eccentricity < 0:
            return
        radius, diameter = min(radius, eccentricity), max(diameter, eccentricity)
        source, best = -1, 0
        for v in range(n):
            lower[v] = max(lower[v], max(distance[v], eccentricity - distance[v]))
            upper[v] = min(upper[v], eccentricity + distance[v])
            if lower[v] < upper[v] and (lower[v] <= radius or upper[v] > diameter):
                # Outlying vertices raise lower bounds and central ones cut upper bounds.
                promise = int(upper[v]) if outward else -int(lower[v])
                if source < 0 or promise > best:
                    source, best = v, promise
        outward = not outward


@kernel
def _search(
    indptr: IntArray,
    indices: IntArray,
    source: int,
    distance: IntArray,
    queue: IntArray,
    stop: StopFlag,
) -> int:
    """Fill in the distances from `source` and return the largest, or -1 on a stop."""
    n = len(distance)
    for v in range(n):
        distance[v] = -1
    distance[source] = 0
    queue[0] = source
    head, tail = 0, 1
    while tail < n:
        if stop_requested(stop):
            return -1
        u = queue[head]
        head += 1
        for slot in range(indptr[u], indptr[u + 1]):
            w = indices[slot]
            if distance[w] < 0:
                distance[w] = distance[u] + 1
                queue[tail] = w
                tail += 1
    return int(distance[queue[n - 1]])
