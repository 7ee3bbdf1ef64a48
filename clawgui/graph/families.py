"""Seeded random members of graph classes.

All but `gnp` are connected, take time near linear in their size, and come as near to
`mean_degree` as their class allows. The vertex numbers give the model away: see `shuffled`.
"""

import functools
import math
import random
from collections.abc import Callable
from numbers import Integral, Real

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.operations import all_pairs, line_pairs, pairs_up_to

Model = Callable[[int, float, "np.random.Generator"], IntArray]
Generator = Callable[[int, float, int], Graph]


def _seeded(seed: int) -> "np.random.Generator":
    if not isinstance(seed, Integral) or seed < 0:
        raise InputError(f"the seed must be a whole number, 0 or more, not {seed!r}")
    return np.random.default_rng(int(seed))


def _generator(model: Model) -> Generator:
    """Turn a model, which gives edges for n ≥ 3 and a possible degree, into a generator."""

    def generate(n: int, mean_degree: float, seed: int) -> Graph:
        Graph.from_edges(n, ())  # This checks n.
        if not isinstance(mean_degree, Real) or not mean_degree >= 0:
            raise InputError(f"the mean degree must be 0 or more, not {mean_degree!r}")
        rng = _seeded(seed)
        if n < 3:
            return Graph.from_edges(n, all_pairs(n))
        return Graph.from_edges(n, model(n, min(max(float(mean_degree), 1), n - 1), rng))

    generate.__name__, generate.__doc__ = model.__name__, model.__doc__
    generate.__qualname__ = model.__qualname__
    return generate


@_generator
def unit_interval(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """Random points on a line, adjacent when near, numbered from the left."""
    x = rng.exponential(size=n).cumsum()
    return pairs_up_to(_reach(x, np.ones(n), np.arange(1, n + 1), mean_degree))


@_generator
def interval(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """Intervals of exponentially distributed lengths, numbered by their left ends."""
    x = rng.exponential(size=n).cumsum()
    length = rng.exponential(size=n) + 0.01
    return pairs_up_to(_reach(x, length, np.arange(1, n + 1), mean_degree))


@_generator
def permutation(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """The inversions of a permutation that moves each number a random short way."""
    return _inversions(n, mean_degree, rng)


@_generator
def cocomparability(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """The incomparable pairs of an order of dimension three, so not only permutation graphs."""
    density = mean_degree / (n - 1)
    share = mean_degree * (0.58 + 0.42 * density**6)
    return np.concatenate((_inversions(n, share, rng), _inversions(n, share, rng)))


@_generator
def line_graph(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """The line graph of a random connected graph with n edges."""
    return line_pairs(_root(n, mean_degree, rng))


@_generator
def claw_free(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """The line graph of a multigraph, after a random walk among claw-free graphs."""
    root = _root(n - n // 8, 0.85 * mean_degree, rng)
    root = np.concatenate((root, root[rng.integers(len(root), size=n // 8)]))
    return _wander(Graph.from_edges(n, line_pairs(root)), n * mean_degree / 2, rng)


@_generator
def claw_free_at_free(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    """A fuzzy linear interval graph or, if small and dense, one with no three independent.

    The first kind (Chudnovsky and Seymour) is a unit interval graph in which some pairs of
    cliques, just within reach of each other, are joined at random. So it has induced squares.
    """
    if n <= 200 and mean_degree >= 0.55 * (n - 1) and rng.random() < 0.5:
        return _without_independent_triple(n, n * mean_degree / 2, rng)
    begins = rng.random(n) < max(0.4, 2.7 / mean_degree)
    begins[0] = True
    point, first = begins.cumsum() - 1, np.flatnonzero(begins)
    last = np.append(first[1:] - 1, [n - 1, n - 1])
    x = rng.exponential(size=len(first)).cumsum()[point]
    reach = _reach(x, np.ones(n), last[point + 1], 1.1 * mean_degree)
    partner = point[reach[first]]
    fuzzy = (np.diff(partner, prepend=-1) > 0) & (rng.random(len(first)) < 0.8)
    fuzzy[partner[fuzzy]] = False  # No clique is in two pairs.
    pairs = pairs_up_to(reach)
    u, v = pairs.T
    loose = fuzzy[point[u]] & (partner[point[u]] == point[v]) & ~(begins[u] & begins[v])
    return pairs[~loose | (rng.random(len(pairs)) < 0.45)]


def gnp(n: int, p: float, seed: int) -> Graph:
    """Return G(n, p), in which each pair is an edge with probability p."""
    own = np.arange(Graph.from_edges(n, ()).n, dtype=np.int64)
    if not isinstance(p, Real) or not 0 <= p <= 1:
        raise InputError(f"the probability must be from 0 to 1, not {p!r}")
    rng, total = _seeded(seed), math.comb(n, 2)
    return Graph.from_edges(n, _pairs_at(own, rng.choice(total, rng.binomial(total, p), False)))


def shuffled(graph: Graph, seed: int) -> Graph:
    """Return the same graph, with its weights, on vertices numbered at random."""
    number = _seeded(seed).permutation(graph.n).astype(np.int32)
    weights = None if graph.given_weights is None else graph.weights[np.argsort(number)]
    return Graph.from_edges(
        graph.n, number[graph.edges], weights, edge_weights=graph.given_edge_weights
    )


def _pairs_at(vertices: IntArray, ranks: IntArray) -> IntArray:
    """Return the pairs at these places in the list (0, 1), (0, 2), (1, 2), (0, 3) and so on."""
    before = vertices * (vertices - 1) // 2
    v = np.searchsorted(before, ranks, side="right") - 1
    return np.column_stack((ranks - before[v], v))


def _least_scale(is_enough: Callable[[float], bool]) -> float:
    """Return, to a part in a few thousand, the least scale from 2⁻¹⁰ to 2⁴⁰ that is enough."""
    low, high = -10.0, 40.0
    for _ in range(17):
        middle = (low + high) / 2
        low, high = (low, middle) if is_enough(2**middle) else (middle, high)
    return 2**high


def _reach(x: FloatArray, length: FloatArray, least: IntArray, mean_degree: float) -> IntArray:
    """Return the last point of x in each interval, with lengths scaled to give the degree."""

    def reach(scale: float, count: int) -> IntArray:
        last = np.searchsorted(x, x[:count] + scale * length[:count], side="right") - 1
        return np.maximum(last, least[:count]).clip(max=len(x) - 1)

    sample = min(len(x), 100_000)
    wanted = sample * mean_degree / 2 + math.comb(sample, 2)
    return reach(_least_scale(lambda scale: bool(reach(scale, sample).sum() >= wanted)), len(x))


def _inversions(n: int, mean_degree: float, rng: "np.random.Generator") -> IntArray:
    dense = mean_degree > (n - 1) / 2  # Then invert the pairs that a sparse one leaves.
    wanted = n * (n - 1 - mean_degree if dense else mean_degree) / 2

    def expected(spread: float) -> float:
        apart = np.arange(1, min(n, math.ceil(spread)))
        return float(((n - apart) * (1 - apart / spread) ** 2 / 2).sum())

    key = np.arange(n) + _least_scale(lambda spread: expected(spread) >= wanted) * rng.random(n)
    value = np.argsort(np.argsort(-key if dense else key))
    # Each swap adds the one inversion that joins two components.
    for cut in np.flatnonzero(np.maximum.accumulate(value)[:-1] == np.arange(n - 1)).tolist():
        value[cut], value[cut + 1] = value[cut + 1], value[cut]
    least_from = np.minimum.accumulate(value[::-1])[::-1]
    pairs = pairs_up_to(np.searchsorted(least_from, value) - 1)
    return pairs[value[pairs[:, 0]] > value[pairs[:, 1]]]


def _root(m: int, line_degree: float, rng: "np.random.Generator") -> IntArray:
    """Return the m edges of a random tree with more edges added at random."""
    fewest = math.ceil((1 + math.sqrt(1 + 8 * m)) / 2)
    n = min(max(round(4 * m / line_degree), fewest), m + 1)
    own = np.arange(n, dtype=np.int64)
    back = rng.integers(np.minimum(own[1:], max(4, n * (line_degree > 3.5))))
    tree = own[1:] * (own[1:] + 1) // 2 - 1 - back
    extra = rng.choice(math.comb(n, 2), m, replace=False)
    return _pairs_at(own, np.concatenate((tree, extra[~np.isin(extra, tree)]))[:m])


def _wander(graph: Graph, wanted: float, rng: "np.random.Generator") -> IntArray:
    """Add and remove edges in triangles, wherever that makes no claw, around `wanted` edges."""
    near = functools.cache(lambda v: set(graph.neighbors(v).tolist()))
    choices = random.Random(int(rng.integers(2**62)))
    flipped: set[tuple[int, int]] = set()
    m = graph.m

    def stays_claw_free(u: int, v: int) -> bool:
        if v in near(u):
            return all(near(c) <= near(u) | near(v) for c in near(u) & near(v))
        sides = (near(u) - near(v), near(v) - near(u))
        return all(len(side - near(w)) == 1 for side in sides for w in side)

    for _ in range(min(8 * m, int(3e5 / (10 + 2 * m / graph.n)))):
        around = sorted(near(choices.randrange(graph.n)))
        if len(around) < 2:
            continue
        u, v = sorted(choices.sample(around, 2))
        change = -1 if v in near(u) else 1
        if change * (m - wanted) < 1 + 0.05 * wanted and stays_claw_free(u, v):
            near(u).symmetric_difference_update({v})
            near(v).symmetric_difference_update({u})
            flipped ^= {(u, v)}
            m += change
    pairs = np.array(sorted(flipped), dtype=np.int64).reshape(-1, 2)
    rows = graph.edge_numbers(*pairs.T)
    return np.concatenate((np.delete(graph.edges, rows[rows >= 0], axis=0), pairs[rows < 0]))


def _without_independent_triple(n: int, wanted: float, rng: "np.random.Generator") -> IntArray:
    """Take edges out of a complete graph, sparing a path, while no three vertices come apart."""
    apart = [0] * n
    kept, m = [], math.comb(n, 2)
    for u, v in rng.permutation(all_pairs(n)).tolist():
        if m <= wanted or v == u + 1 or apart[u] & apart[v]:
            kept.append((u, v))
        else:
            apart[u], apart[v], m = apart[u] | 1 << v, apart[v] | 1 << u, m - 1
    return np.array(kept)


def _any_degree(generate: Generator) -> Callable[[int, int], Graph]:
    def member(n: int, seed: int) -> Graph:
        share = _seeded(seed).spawn(1)[0].random()
        return shuffled(generate(n, 2 + share * min(max(0.8 * n - 3, 0), 12), seed), seed + 1)

    return member


RANDOM_MEMBERS: dict[str, Callable[[int, int], Graph]] = {
    "unit-interval": _any_degree(unit_interval),
    "interval": _any_degree(interval),
    "permutation": _any_degree(permutation),
    "cocomparability": _any_degree(cocomparability),
    "line-graph": _any_degree(line_graph),
    "claw-free": _any_degree(claw_free),
    "claw-free-at-free": _any_degree(claw_free_at_free),
    "gnp": _any_degree(lambda n, degree, seed: gnp(n, min(degree / max(n - 1, 1), 1), seed)),
}
"""`(n, seed)` gives a shuffled member on n vertices. The seed also draws the mean degree."""
