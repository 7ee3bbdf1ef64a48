"""What no peer offers, as a user would write it over a networkx graph."""

from collections.abc import Iterator
from itertools import combinations

import networkx as nx


def is_claw_free(graph: nx.Graph) -> bool:
    near = {v: set(row) for v, row in graph.adjacency()}
    return not any(
        around - near[a] - near[b] - {a, b}
        for around in near.values()
        for a, b in combinations(around, 2)
        if b not in near[a]
    )


def induced_p4s(graph: nx.Graph) -> Iterator[tuple[int, int, int, int]]:
    """Yield each induced path on four vertices once."""
    near = {v: set(row) for v, row in graph.adjacency()}
    for b, c in graph.edges:
        ends = near[c] - near[b] - {b}
        for a in near[b] - near[c] - {c}:
            for d in ends - near[a]:
                yield a, b, c, d


def p4_component_count(graph: nx.Graph) -> int:
    classes = nx.utils.UnionFind()
    for a, b, c in {triple for path in induced_p4s(graph) for triple in (path[:3], path[1:])}:
        classes.union(frozenset((a, b)), frozenset((b, c)))
    return len(list(classes.to_sets()))
