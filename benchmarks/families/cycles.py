"""Seeded claw-free graphs for `longest-cycle`, with shuffled vertex numbers.

Each family is `(n, seed) -> Graph`, with about n vertices.
"""

import random
from collections.abc import Callable
from itertools import combinations, pairwise

import networkx as nx

from clawgui import Graph

Family = Callable[[int, int], Graph]


def dense_root(n: int, seed: int) -> Graph:
    """The line graph of a Hamiltonian bipartite graph of mean degree up to 8."""
    rng = random.Random(seed)
    side = max(n // 8, int(n**0.5) + 1)
    root = nx.cycle_graph(2 * side)
    while root.number_of_edges() < n:
        root.add_edge(2 * rng.randrange(side), 2 * rng.randrange(side) + 1)
    return _line_graph(root, seed)


def circular_arcs(n: int, seed: int) -> Graph:
    """Arcs of equal length on a circle, each meeting about six others."""
    rng = random.Random(seed)
    starts = [v + rng.random() for v in range(n)]
    graph = nx.Graph(
        (u, v)
        for u, v in combinations(range(n), 2)
        if min(starts[v] - starts[u], n - starts[v] + starts[u]) < 3
    )
    return _shuffled(graph, seed)


def co_triangle_free(n: int, seed: int) -> Graph:
    """The complement of a random bipartite graph: dense, with a complete closure."""
    return _shuffled(nx.complement(nx.bipartite.random_graph(n // 2, n - n // 2, 0.8, seed)), seed)


def cubic_with_leaves(n: int, seed: int) -> Graph:
    """The line graph of a Hamiltonian cubic graph with a leaf at each vertex."""
    rng = random.Random(seed)
    root = nx.cycle_graph(2 * round(n / 5))
    order = rng.sample(list(root), len(root))
    root.add_edges_from(zip(order[::2], order[1::2], strict=True))
    root.add_edges_from((v, ("leaf", v)) for v in order)
    return _line_graph(root, seed)


def subdivided_cubic(n: int, seed: int) -> Graph:
    """The line graph of a random cubic graph with longer edges and leaves.

    The three edges at one vertex become paths of three. No closed trail takes them all.
    """
    rng = random.Random(seed)
    frame = _cubic(n / 3.4, rng)
    root = nx.Graph()
    for u, v in frame.edges:
        _add_path(root, u, v, 3 if 0 in (u, v) else rng.choice((1, 2, 2, 3)))
    for v in rng.sample(list(root), max(0, min(len(root), n - root.number_of_edges()))):
        root.add_edge(v, ("leaf", v))
    return _line_graph(root, seed)


def gadget_frame(n: int, seed: int) -> Graph:
    """A cubic frame with a 3-sun for each vertex, whose tips are joined directly or by paths.

    A local completion turns each sun into a clique. One sun has a path at all three tips.
    """
    rng = random.Random(seed)
    frame = _cubic(n / 6.6, rng)
    graph = nx.Graph()
    for v in frame:
        for w, x in combinations(frame[v], 2):
            graph.add_edge((v, w, "in"), (v, x, "in"))
            graph.add_edges_from([((v, w), (v, x, "in")), ((v, x), (v, w, "in"))])
    for u, v in frame.edges:
        _add_path(graph, (u, v), (v, u), 2 if 0 in (u, v) else rng.choice((1, 1, 2)))
    return _shuffled(graph, seed)


def generalized_petersen(n: int, seed: int) -> Graph:
    """The line graph of GP(k, 2) with every edge subdivided, for k ≡ 5 mod 6.

    GP(k, 2) is then not Hamiltonian, but only just, so neither parity nor a cut shows it.
    """
    k = 6 * max(0, round((n / 6 - 5) / 6)) + 5
    root = nx.Graph()
    for i in range(k):
        for u, v in ((i, (i + 1) % k), (i, k + i), (k + i, k + (i + 2) % k)):
            _add_path(root, u, v, 2)
    return _line_graph(root, seed)


def growth(n: int, seed: int) -> Graph:
    """A graph on which both of the paper's algorithms try every branch; n is 12 or more.

    Its root is a random bipartite graph, as near to 4-regular as n allows, and one pendant path
    of two edges, whose far edge no closed trail dominates. 20 to 56 vertices suit a plot.
    """
    rng = random.Random(seed)
    side = max(4, -(-(n - 2) // 4))
    across = rng.sample(range(side), side)
    shifts = [0, 1, *rng.sample(range(2, side), 2)]
    edges = [(v, side + across[(v + shift) % side]) for shift in shifts for v in range(side)]
    root = nx.Graph(edges[: n - 2])
    nx.add_path(root, [0, "stem", "tip"])
    return _line_graph(root, seed)


HAMILTONIAN: dict[str, Family] = {
    "dense root": dense_root,
    "circular arcs": circular_arcs,
    "complement of bipartite": co_triangle_free,
    "cubic root with leaves": cubic_with_leaves,
}
NON_HAMILTONIAN: dict[str, Family] = {
    "subdivided cubic root": subdivided_cubic,
    "cubic frame of gadgets": gadget_frame,
    "generalised Petersen root": generalized_petersen,
}


def _cubic(about: float, rng: random.Random) -> nx.Graph:
    while True:
        graph = nx.random_regular_graph(3, max(4, 2 * round(about / 2)), rng)
        if nx.is_biconnected(graph):
            return graph


def _add_path(graph: nx.Graph, u: object, v: object, length: int) -> None:
    graph.add_edges_from(pairwise([u, *((u, v, "on", k) for k in range(length - 1)), v]))


def _line_graph(root: nx.Graph, seed: int) -> Graph:
    return _shuffled(nx.line_graph(nx.convert_node_labels_to_integers(root)), seed)


def _shuffled(graph: nx.Graph, seed: int) -> Graph:
    order = random.Random(seed).sample(sorted(graph, key=repr), len(graph))
    number = {v: place for place, v in enumerate(order)}
    return Graph.from_edges(len(order), [(number[u], number[v]) for u, v in graph.edges])
