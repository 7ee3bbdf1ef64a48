"""A graph seen in an ordering of its vertices, and the ordering that a digraph allows."""

from typing import NamedTuple

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested


class Reach(NamedTuple):
    """How far each closed neighbourhood reaches in an ordering. Indexed by place."""

    low: IntArray
    high: IntArray
    earlier: IntArray
    """The number of neighbours that come before."""
    later: IntArray


def places(order: IntArray) -> IntArray:
    """Return each vertex's place in `order`."""
    place = np.empty(len(order), np.int32)
    place[order] = np.arange(len(order), dtype=np.int32)
    return place


def directed_along(graph: Graph, order: IntArray) -> IntArray:
    """Return `graph.edges` with the end that comes earlier in `order` first."""
    place, (u, v) = places(order), graph.edges.T
    swap = (u ^ v) * (place.take(u) > place.take(v))
    return np.column_stack((u ^ swap, v ^ swap))


def reach(graph: Graph, order: IntArray, stop: StopFlag) -> Reach:
    """Return the reach of every vertex in `order`, in O(n + m)."""
    low, high, earlier, later = table = np.empty((4, graph.n), np.int32)
    _reach(graph.indptr, graph.indices, order, places(order), table, stop)
    return Reach(low, high, earlier, later)


@kernel
def topological_order(n: int, tails: IntArray, heads: IntArray) -> IntArray:
    """Return the vertices of a digraph, tails first, without those on or after a cycle."""
    waiting = np.zeros(n, np.int32)
    first = np.full(n, -1, np.int32)
    following = np.empty(len(tails), np.int32)
    for arc in range(len(tails) - 1, -1, -1):
        waiting[heads[arc]] += 1
        following[arc] = first[tails[arc]]
        first[tails[arc]] = arc
    order = np.empty(n, np.int32)
    count = 0
    for v in range(n):
        if waiting[v] == 0:
            order[count] = v
            count += 1
    done = 0
    while done < count:
        arc = first[order[done]]
        done += 1
        while arc >= 0:
            waiting[heads[arc]] -= 1
            if waiting[heads[arc]] == 0:
                order[count] = heads[arc]
                count += 1
            arc = following[arc]
    return order[:count]


@kernel
def _reach(
    indptr: IntArray,
    indices: IntArray,
    order: IntArray,
    place: IntArray,
    table: IntArray,
    stop: StopFlag,
) -> None:
    for i in range(len(order)):
        if stop_requested(stop):
            return
        v = order[i]
        low, high, earlier = i, i, 0
        for slot in range(np.uint64(indptr[v]), np.uint64(indptr[v + 1])):
            j = place[np.uint32(indices[slot])]
            low = min(low, j)
            high = max(high, j)
            earlier += j < i
        table[0, i] = low
        table[1, i] = high
        table[2, i] = earlier
        table[3, i] = indptr[v + 1] - indptr[v] - earlier
