"""Blocks: the maximal subgraphs that no one vertex cuts. Every cycle lies in one."""

from collections.abc import Iterator

from clawgui.graph.lists import Check, Lists, polled


def blocks(neighbors: Lists, check: Check) -> Iterator[list[int]]:
    """Yield the vertices of each block with an edge, in O(n + m). A bridge has two."""
    n = len(neighbors)
    depth, low = [-1] * n, [0] * n
    for root in polled(range(n), check):
        if depth[root] >= 0:
            continue
        depth[root] = 0
        waiting = [root]
        path = [(root, iter(neighbors[root]), 0)]
        while path:
            v, rest, place = path[-1]
            for w in rest:
                if depth[w] < 0:
                    depth[w] = low[w] = len(path)
                    path.append((w, iter(neighbors[w]), len(waiting)))
                    waiting.append(w)
                    break
                low[v] = min(low[v], depth[w])
            else:
                path.pop()
                if path:
                    parent = path[-1][0]
                    low[parent] = min(low[parent], low[v])
                    if low[v] >= depth[parent]:
                        yield [parent, *waiting[place:]]
                        del waiting[place:]
            if n > 128:
                check()
