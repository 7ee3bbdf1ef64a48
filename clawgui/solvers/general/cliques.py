"""Cliques: they make the tightest rows of a model, and bound a colouring."""

from collections.abc import Iterator

from clawgui.graph.lists import Check, Lists, polled


def clique_cover(neighbors: Lists, check: Check) -> Iterator[list[int]]:
    """Yield maximal cliques that together hold every edge. There are at most m."""
    adjacent = [set(row) for row in polled(neighbors, check)]
    uncovered = [set(row) for row in polled(neighbors, check)]
    for u, waiting in enumerate(uncovered):
        while waiting:
            check()
            clique, common = [u], adjacent[u]
            while common:
                v = min(common & waiting or common)
                clique.append(v)
                common = common & adjacent[v]
            for v in clique:
                uncovered[v].difference_update(clique)
            yield clique


def greedy_clique(neighbors: Lists, check: Check) -> list[int]:
    """Return the largest of the cliques grown from each vertex, by falling degree."""
    adjacent = [set(row) for row in polled(neighbors, check)]
    degree = [len(row) for row in neighbors]
    best: list[int] = []
    for u in sorted(range(len(neighbors)), key=degree.__getitem__, reverse=True):
        clique, common = [u], adjacent[u]
        while common and len(clique) + len(common) > len(best):
            check()
            v = max(common, key=degree.__getitem__)
            clique.append(v)
            common = common & adjacent[v]
        best = max(best, clique, key=len)
    return best
