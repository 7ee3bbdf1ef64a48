"""Seeded members of the classes that an ordering defines, and oracles for those orderings."""

import random
from itertools import combinations

import networkx as nx

from clawgui import Graph
from tests.graphs import shuffled


def numbered(graph, seed=0):
    """The `Graph` of a networkx graph, shuffled, whose names are its numbers."""
    return Graph.from_networkx(nx.convert_node_labels_to_integers(shuffled(graph, seed)))


def overlaps(intervals):
    graph = nx.empty_graph(len(intervals))
    pairs = combinations(enumerate(intervals), 2)
    graph.add_edges_from((u, v) for (u, a), (v, b) in pairs if a[0] <= b[1] and b[0] <= a[1])
    return graph


def random_interval_graph(n, seed):
    rng = random.Random(seed)
    longest = rng.choice([2, 5, n])
    lefts = [rng.randrange(n) for _ in range(n)]
    return overlaps([(left, left + rng.randint(0, rng.randint(1, longest))) for left in lefts])


def random_cocomparability_graph(n, seed):
    """The incomparability graph of an order of dimension up to 4, narrow or wide."""
    rng = random.Random(seed)
    spread = rng.choice([3, 6, 10 * n])
    axes = range(rng.randint(2, 4))
    points = [[v + spread * rng.random() for _ in axes] for v in range(n)]
    graph = nx.empty_graph(n)
    for u, v in combinations(range(n), 2):
        if len({points[u][axis] < points[v][axis] for axis in axes}) == 2:
            graph.add_edge(u, v)
    return graph


def random_chordal_graph(n, seed):
    """Each new vertex joins part of a clique."""
    rng = random.Random(seed)
    graph, cliques = nx.empty_graph(n), [[0]]
    for v in range(1, n):
        clique = rng.choice(cliques[-rng.choice([1, 2, n]) :])
        part = rng.sample(clique, rng.randint(1, len(clique)))
        graph.add_edges_from((u, v) for u in part)
        cliques.append([*part, v])
    return graph


def substituted(outer, inner, seed):
    """`outer` with one vertex replaced by the module `inner`."""
    graph = nx.disjoint_union(outer, inner)
    v = random.Random(seed).randrange(len(outer))
    graph.add_edges_from((u, w) for u in list(graph[v]) for w in range(len(outer), len(graph)))
    graph.remove_node(v)
    return nx.convert_node_labels_to_integers(graph)


def toggled(graph, seed):
    """The graph with one pair changed, which most often is just outside its class."""
    u, v = random.Random(seed).sample(list(graph), 2)
    copy = graph.copy()
    (copy.remove_edge if copy.has_edge(u, v) else copy.add_edge)(u, v)
    return copy


def is_transitive(arcs):
    arcs = set(arcs)
    return all((a, d) in arcs for a, b in arcs for c, d in arcs if b == c)


def has_umbrella(graph, order):
    return any(
        c in graph[a] and b not in graph[a] and b not in graph[c]
        for a, b, c in combinations(order, 3)
    )


def induced_p4s(graph):
    return [
        (a, b, c, d)
        for b, c in graph.edges
        for a in set(graph[b]) - set(graph[c]) - {c}
        for d in set(graph[c]) - set(graph[b]) - set(graph[a]) - {b}
    ]


def alternates(path, arcs):
    a, b, c, d = path
    return ((a, b) in arcs) == ((c, b) in arcs) == ((c, d) in arcs)
