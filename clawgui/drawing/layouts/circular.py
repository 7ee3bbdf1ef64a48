"""Each component on a circle, in an order with few crossings."""

import numpy as np

from clawgui.drawing.layouts.plane import EDGE, Points, crossings, polygon
from clawgui.drawing.layouts.spacing import by_component
from clawgui.drawing.layouts.stress import SMALL, stress
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.results.run import Run

SIFTED = 3000
"""Orders are improved while n + m is at most this."""


def circular(graph: Graph, run: Run) -> Points:
    if not graph.m:
        return polygon(graph.n, 1.2)

    def place(part: Graph) -> Points:
        corners = polygon(part.n, EDGE if part.n < 12 else 1.2)
        order = depth_first(part, 0, run)
        if graph.n + graph.m > SIFTED or part.n > SMALL:
            return corners[np.argsort(order)]
        orders = (order, np.argsort(np.angle(stress(part, run)), kind="stable"))
        drawings = [corners[np.argsort(_sifted(part, each, run))] for each in orders]
        return min(drawings, key=lambda points: crossings(points, part.edges, run))

    return by_component(graph, place, run)


def depth_first(graph: Graph, root: int, run: Run) -> IntArray:
    """Return a depth-first order, in which the edges of the search tree do not cross."""
    indptr, indices = graph.indptr.data, graph.indices.data
    seen = bytearray(graph.n)
    order, waiting = [], [root]
    while waiting:
        v = waiting.pop()
        if not seen[v]:
            run.check()
            seen[v] = True
            order.append(v)
            waiting += [w for w in indices[indptr[v] : indptr[v + 1]][::-1] if not seen[w]]
    return np.array(order)


def _sifted(graph: Graph, order: IntArray, run: Run) -> IntArray:
    """Move each vertex in turn to its best gap (Baur and Brandes), until none gains."""
    for _ in range(10):
        settled = True
        for v in range(graph.n):
            run.check()
            gap, rest = int(np.argmax(order == v)), order[order != v]
            cost = _crossings_by_gap(graph, v, rest)
            if cost.min() < cost[gap]:
                order, settled = np.insert(rest, np.argmin(cost), v), False
        if settled:
            break
    return np.roll(order, -int(np.argmin(order)))


def _crossings_by_gap(graph: Graph, v: int, rest: IntArray) -> IntArray:
    """Return, up to a constant, how often v's edges cross others if v goes before each place."""
    n = graph.n
    place = np.zeros(n, np.intp)
    place[rest] = np.arange(n - 1)
    low, high = np.sort(place[graph.edges[(graph.edges != v).all(axis=1)]]).T
    before = np.bincount(place[graph.neighbors(v)] + 1, minlength=n).cumsum()
    inside = before[high] - before[low + 1]
    outside = before[low] + before[-1] - before[high + 1]
    # Between a chord's ends, v's edges to the outside cross it; elsewhere, those to the inside.
    change = outside - inside
    return (np.bincount(low + 1, change, n) - np.bincount(high + 1, change, n)).cumsum()
