"""The oracle for longest cycles, and claw-free graphs to try."""

import functools
import random
from itertools import combinations

import networkx as nx

from tests.graphs import atlas


def circumference(graph):
    """The length of a longest cycle, or None, by Held and Karp's table of paths."""
    number = {v: place for place, v in enumerate(graph)}
    rows = [[number[w] for w in graph[v]] for v in graph]
    best = None
    for start in range(len(rows)):
        paths, size = {(1 << start, start)}, 1
        while paths:
            if size >= 3 and any(start in rows[end] for _, end in paths):
                best = max(best or 0, size)
            paths = {
                (seen | 1 << w, w)
                for seen, end in paths
                for w in rows[end]
                if w > start and not seen >> w & 1
            }
            size += 1
    return best


def is_claw_free(graph):
    return all(
        any(graph.has_edge(*pair) for pair in combinations(three, 2))
        for v in graph
        for three in combinations(graph[v], 3)
    )


@functools.cache
def claw_free_atlas():
    return [graph for graph in atlas() if is_claw_free(graph)]


def line_graph(root):
    return nx.convert_node_labels_to_integers(
        nx.line_graph(nx.convert_node_labels_to_integers(root))
    )


def random_claw_free(edges, seed):
    """A line graph with vertices doubled and edges removed, so that its closure is not itself."""
    rng = random.Random(seed)
    graph = line_graph(nx.gnm_random_graph(rng.randint(edges // 2 + 2, edges), edges, seed))
    for v in rng.sample(list(graph), edges // 3):
        graph.add_edges_from([(len(graph), w) for w in (v, *graph[v])])
    for u, v in rng.sample(list(graph.edges), graph.number_of_edges()):
        graph.remove_edge(u, v)
        for x in nx.common_neighbors(graph, u, v):
            if set(graph[x]) - {u, v, *graph[u], *graph[v]}:
                graph.add_edge(u, v)
                break
    return graph
