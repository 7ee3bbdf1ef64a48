"""Bipartite graphs: those with no odd cycle."""

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.witness import Witness


def recognize(graph: Graph, run: Run) -> Recognition:
    """Return an odd cycle, if there is one, in O(n + m)."""
    parent = np.full(graph.n, -1, np.int32)
    u, v = _edge_within_level(graph.indptr, graph.indices, parent, run.stop)
    run.check()
    if u < 0:
        return Recognition()
    up, down = [int(u)], [int(v)]
    while up[-1] != down[-1]:
        run.check()
        up.append(int(parent[up[-1]]))
        down.append(int(parent[down[-1]]))
    cycle = up[::-1] + down[:-1]
    closed = [*cycle, cycle[0]]
    text = f"The cycle {graph.spell_path(closed)} has odd length {len(cycle)}."
    edges = list(zip(cycle, closed[1:], strict=True))
    return Recognition(Witness("odd-cycle", cycle, text, edges=edges))


@kernel
def _edge_within_level(
    indptr: IntArray, indices: IntArray, parent: IntArray, stop: StopFlag
) -> tuple[int, int]:
    """Search breadth first until an edge joins two vertices of one level; else (-1, -1)."""
    n = len(parent)
    level = np.full(n, -1, np.int32)
    queue = np.empty(n, np.int32)
    head = tail = 0
    for root in range(n):
        if level[root] >= 0:
            continue
        level[root] = 0
        queue[tail] = root
        tail += 1
        while head < tail:
            if stop_requested(stop):
                return -1, -1
            u = queue[head]
            head += 1
            for slot in range(indptr[u], indptr[u + 1]):
                v = indices[slot]
                if level[v] == level[u]:
                    return u, v
                if level[v] < 0:
                    level[v], parent[v] = level[u] + 1, u
                    queue[tail] = v
                    tail += 1
    return -1, -1
