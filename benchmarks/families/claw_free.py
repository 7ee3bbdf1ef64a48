"""Seeded claw-free graphs with weights. Each has about n vertices, numbered at random."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import combinations

from clawgui.graph.graph import Graph

Edges = list[tuple[int, int]]
Span = tuple[int, int]
WIDE: Span = (1, 100)
NARROW: Span = (90, 100)
"""Nearly equal weights, which make long augmenting paths."""


def circular_interval(n: int, seed: int = 0, weights: Span = WIDE, degree: int = 12) -> Graph:
    """Points on a circle, adjacent when they are close. It is no line graph."""
    rng = random.Random(seed)
    # Each point strays a little from its even place, which keeps the circle closed.
    points = sorted((v + rng.uniform(0, degree / 3)) % n for v in range(n))
    edges = [
        (v, u % n)
        for v in range(n)
        for u in range(v + 1, v + min(n, 2 * degree))
        if (points[u % n] - points[v]) % n <= degree / 2
    ]
    return _shuffled(_drawn(n, weights, rng), edges, rng)


def co_triangle_free(n: int, seed: int = 0, weights: Span = WIDE) -> Graph:
    """The complement of a random triangle-free graph: dense, with α = 2."""
    rng = random.Random(seed)
    apart: list[set[int]] = [set() for _ in range(n)]
    for _ in range(5 * n):
        u, v = rng.sample(range(n), 2)
        if not apart[u] & apart[v]:
            apart[u].add(v)
            apart[v].add(u)
    edges = [(u, v) for u, v in combinations(range(n), 2) if v not in apart[u]]
    return _shuffled(_drawn(n, weights, rng), edges, rng)


def line_graph(n: int, seed: int = 0, weights: Span = WIDE, degree: int = 5) -> Graph:
    """The line graph of a random graph with n edges and this mean degree."""
    rng = random.Random(seed)
    return _compose(_random_root(n, degree, rng), _drawn(n, weights, rng), lambda: 1, rng)


def near_line(n: int, seed: int = 0, weights: Span = WIDE) -> Graph:
    """A line graph in which one vertex in twenty has become a strip."""
    rng = random.Random(seed)
    root = _random_root(round(n / 1.35), 5, rng)
    return _compose(
        root, _drawn(len(root), weights, rng), lambda: 8 if rng.random() < 0.05 else 1, rng, weights
    )


def strip_composition(n: int, seed: int = 0, weights: Span = WIDE) -> Graph:
    """Linear interval strips of 4 to 12 vertices, glued at their ends along a random graph."""
    rng = random.Random(seed)
    root = _random_root(max(n // 8, 1), 4, rng)
    return _compose(root, _drawn(len(root), weights, rng), lambda: rng.randint(4, 12), rng, weights)


def heavy_odd_cycles(n: int, seed: int = 0) -> Graph:
    """A near-line graph whose root is heavy odd cycles, joined by lighter edges.

    Alternating walks gain by going round these cycles, so they bound nothing.
    """
    rng = random.Random(seed)
    root: Edges = []
    while len(root) < 0.6 * n:
        first, length = len(root), rng.choice((3, 5, 7))
        root += [(first + i, first + (i + 1) % length) for i in range(length)]
    nodes = len(root)
    weight = _drawn(nodes, NARROW, rng)
    present = {frozenset(edge) for edge in root}
    while len(root) < min(0.88 * n, nodes * (nodes - 1) // 2):
        u, v = rng.sample(range(nodes), 2)
        if frozenset((u, v)) not in present:
            present.add(frozenset((u, v)))
            root.append((u, v))
            weight.append(rng.randint(20, 60))
    return _compose(root, weight, lambda: 8 if rng.random() < 0.02 else 1, rng, (20, 60))


NON_LINE = {
    "circular interval": circular_interval,
    "strip composition": strip_composition,
    "near-line": near_line,
    "co-triangle-free": co_triangle_free,
}


def _drawn(count: int, weights: Span, rng: random.Random) -> list[int]:
    return [rng.randint(*weights) for _ in range(count)]


def _random_root(edges: int, degree: int, rng: random.Random) -> Edges:
    nodes = max(2 * edges // degree, int((2 * edges) ** 0.5) + 2)
    root: set[tuple[int, int]] = set()
    while len(root) < edges:
        u, v = sorted(rng.sample(range(nodes), 2))
        root.add((u, v))
    return sorted(root)


def _compose(
    root: Edges,
    root_weight: list[int],
    strip_size: Callable[[], int],
    rng: random.Random,
    strip_weights: Span = WIDE,
) -> Graph:
    """Replace each edge of the root by a strip, and make a clique of the ends at each node."""
    weight: list[int] = []
    edges: Edges = []
    hubs: dict[int, list[int]] = defaultdict(list)
    for (p, q), own in zip(root, root_weight, strict=True):
        first, size = len(weight), strip_size()
        weight += [own, *_drawn(size - 1, strip_weights, rng)]
        strip = range(first, first + size)
        reach = first
        for v in strip:
            reach = max(reach, v + rng.randint(2, 3))
            edges += [(v, u) for u in strip if v < u <= reach]
        hubs[p] += strip[:2]
        hubs[q] += strip[-2:]
    for hub in hubs.values():
        edges += combinations(hub, 2)
    return _shuffled(weight, edges, rng)


def _shuffled(weight: list[int], edges: Iterable[tuple[int, int]], rng: random.Random) -> Graph:
    old = rng.sample(range(len(weight)), len(weight))
    new = {v: place for place, v in enumerate(old)}
    renumbered = [(new[u], new[v]) for u, v in edges]
    return Graph.from_edges(len(weight), renumbered, [weight[v] for v in old])
