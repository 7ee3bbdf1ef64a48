"""Breadth-first search: components, distances and shortest paths."""

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel


def components(graph: Graph) -> tuple[int, IntArray]:
    """Return the number of components and each vertex's, numbered by their first vertices."""
    return _label_components(graph.indptr, graph.indices)


def groups(label: IntArray, count: int | None = None) -> list[IntArray]:
    """Return the vertices with each label from 0 to count − 1, or to the greatest, ascending."""
    if count is None:
        count = int(np.max(label, initial=-1)) + 1
    order = np.argsort(label, kind="stable")
    bounds = np.searchsorted(label[order], np.arange(count + 1)).tolist()
    return [order[bounds[i] : bounds[i + 1]] for i in range(count)]


def shortest_path(
    graph: Graph, source: int, target: int, blocked: BoolArray | None = None
) -> list[int] | None:
    """Return a shortest path whose other vertices avoid `blocked`, or None."""
    if blocked is None:
        blocked = np.zeros(graph.n, np.bool_)
    distance, parent = breadth_first(graph.indptr, graph.indices, int(source), blocked)
    if distance[target] < 0:
        return None
    path = [int(target)]
    while path[-1] != source:
        path.append(int(parent[path[-1]]))
    return path[::-1]


@kernel
def breadth_first(
    indptr: IntArray, indices: IntArray, source: int, blocked: BoolArray
) -> tuple[IntArray, IntArray]:
    """Return each vertex's distance from `source` and its parent; -1 where it is not reached."""
    n = len(indptr) - 1
    distance = np.full(n, -1, np.int32)
    parent = np.full(n, -1, np.int32)
    queue = np.empty(n, np.int32)
    queue[0] = source
    distance[source] = 0
    head, tail = 0, 1
    while head < tail:
        v = queue[head]
        head += 1
        for slot in range(indptr[v], indptr[v + 1]):
            w = indices[slot]
            if distance[w] < 0 and not blocked[w]:
                distance[w] = distance[v] + 1
                parent[w] = v
                queue[tail] = w
                tail += 1
    return distance, parent


@kernel
def _label_components(indptr: IntArray, indices: IntArray) -> tuple[int, IntArray]:
    n = len(indptr) - 1
    label = np.full(n, -1, np.int32)
    queue = np.empty(n, np.int32)
    count = 0
    for root in range(n):
        if label[root] >= 0:
            continue
        label[root] = count
        queue[0] = root
        head, tail = 0, 1
        while head < tail:
            v = queue[head]
            head += 1
            for slot in range(indptr[v], indptr[v + 1]):
                w = indices[slot]
                if label[w] < 0:
                    label[w] = count
                    queue[tail] = w
                    tail += 1
        count += 1
    return count, label
