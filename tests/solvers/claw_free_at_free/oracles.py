"""Brute force on bit masks, and seeded members of the class. No logic is the solvers'."""

import functools
import random
from itertools import combinations

import networkx as nx

from tests.graphs import atlas


def has_claw(graph):
    return any(
        b not in graph[a] and c not in graph[a] and c not in graph[b]
        for center in graph
        for a, b, c in combinations(graph[center], 3)
    )


def is_member(graph):
    return not has_claw(graph) and nx.is_at_free(graph)


@functools.cache
def small_members():
    """Every claw-free AT-free graph on at most 7 vertices, connected or not."""
    return [graph for graph in atlas() if is_member(graph)]


@functools.cache
def grown_member(n, seed):
    """A connected member: each vertex joins some of the latest, or nearly copies an old one."""
    rng = random.Random(seed)
    graph, reach = nx.empty_graph(1), rng.randint(2, 6)
    while (v := len(graph)) < n:
        if rng.random() < 0.6:
            neighbors = {u for u in range(max(0, v - reach), v) if rng.random() < 0.65}
        else:
            old = rng.randrange(v)
            neighbors = {old, *graph[old]} ^ {min(v - 1, max(0, old + rng.randint(-4, 4)))}
        graph.add_edges_from((u, v) for u in neighbors)
        if neighbors and not is_member(graph):
            graph.remove_node(v)
    return graph


def _closed_neighborhoods(graph):
    number = {v: i for i, v in enumerate(graph)}
    return [sum(1 << number[u] for u in (v, *graph[v])) for v in graph]


def _bits(mask):
    return [v for v in range(mask.bit_length()) if mask >> v & 1]


def domination_number(graph, independent=False):
    closed = _closed_neighborhoods(graph)

    @functools.cache
    def fewest(left):
        if not left:
            return 0
        options = closed[left.bit_length() - 1] & (left if independent else -1)
        return 1 + min(fewest(left & ~closed[v]) for v in _bits(options))

    return fewest((1 << len(graph)) - 1)


def independence_number(graph):
    closed = _closed_neighborhoods(graph)

    @functools.cache
    def most(left):
        v = left.bit_length() - 1
        return left and max(most(left ^ 1 << v), 1 + most(left & ~closed[v]))

    return most((1 << len(graph)) - 1)


def chromatic_number(graph):
    """Exhaustive up to 12 vertices. A larger member is perfect, or has no independent triple."""
    if len(graph) > 12:
        if independence_number(graph) <= 2:
            return len(graph) - len(nx.max_weight_matching(nx.complement(graph)))
        return max(map(len, nx.find_cliques(graph)))
    closed = _closed_neighborhoods(graph)

    def remainders(left, allowed):
        yield left
        for v in _bits(allowed):
            yield from remainders(left ^ 1 << v, allowed & ~closed[v] & ((1 << v) - 1))

    @functools.cache
    def fewest(left):
        v = left.bit_length() - 1
        return left and 1 + min(map(fewest, remainders(left ^ 1 << v, left & ~closed[v])))

    return fewest((1 << len(graph)) - 1)


def expected_values(graph):
    """The value of each problem; the centre of a graph that has none is None."""
    parts = [graph.subgraph(part).copy() for part in nx.connected_components(graph)]
    return {
        "levels": max((nx.diameter(part) + 1 for part in parts), default=0),
        "center": nx.radius(graph) if len(parts) == 1 else None,
        "dominating-set": sum(map(domination_number, parts)),
        "independent-dominating-set": sum(domination_number(part, True) for part in parts),
        "independent-set": sum(map(independence_number, parts)),
        "coloring": max(map(chromatic_number, parts), default=0),
    }
