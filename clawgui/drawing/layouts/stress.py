"""Stress layouts, in which distances on the page follow distances in the graph.

A small component gets full stress majorisation (Gansner, Koren and North) from several starts,
and the most readable result is kept. A large one gets the sparse model of `sparse_stress`.
"""

import numpy as np

from clawgui.drawing.layouts import sparse_stress
from clawgui.drawing.layouts.plane import (
    CLEARANCE,
    EDGE,
    TINY,
    Points,
    crossings,
    edge_offsets,
    least_distance,
    polygon,
    sums,
    upright,
)
from clawgui.drawing.layouts.spacing import by_component, repulsion, separated, thinned
from clawgui.graph.arrays import BoolArray, FloatArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.results.run import Run

SMALL = 300
"""The largest component for which all distances are worked out."""
CROWD = 2000
"""A graph with more vertices than this spends less on each small component."""
POLISHED = 12_000
"""Edges are steered clear of vertices while n·m is at most this."""


def force(graph: Graph, run: Run) -> Points:
    return by_component(graph, lambda part: stress(part, run, graph.n > CROWD), run)


def stress(graph: Graph, run: Run, hurried: bool = False) -> Points:
    """Place a connected graph of at least three vertices."""
    n, free = graph.n, np.zeros(graph.n, np.bool_)
    if graph.m == n * (n - 1) // 2:
        return polygon(n, EDGE if n < 7 else 1.2)
    if n > (30 if hurried else SMALL):
        points = thinned(_to_size(sparse_stress.place(graph, run), graph.edges), run)
        return separated(upright(points, graph.edges), free, run)
    distance = _distances(graph, run)
    tries = 1 if hurried else int(np.clip(4000 // (n * n), 1, 8))
    found = _majorize(_starts(distance, tries), distance, free, 20 if hurried else 80, run)
    candidates = [_roomy(_to_size(points, graph.edges)) for points in found]
    points = candidates[0]
    if not hurried and n * graph.m <= POLISHED:
        if tries > 1:
            points = min(candidates, key=lambda each: _faults(each, graph, distance, run))
        points = _off_edges(points, graph.edges, free, run)
    return separated(upright(points, graph.edges), free, run)


def relaxed(graph: Graph, points: Points, fixed: BoolArray, run: Run) -> Points:
    """Improve the places of a connected graph's free vertices, at the scale of the fixed ones."""
    among = graph.edges[fixed[graph.edges].all(axis=1)]
    unit = EDGE
    if len(among):
        unit = float(np.clip(np.median(np.abs(np.subtract(*points[among.T]))), 1.2, 3))
    if graph.n > SMALL:
        return unit * sparse_stress.improve(graph, points / unit, fixed, run)
    start = (points / unit + ~fixed * 0.05 * _noise(1, graph.n)).reshape(1, -1)
    points = unit * _majorize(start, _distances(graph, run), fixed, 80, run)[0]
    if graph.n * graph.m <= POLISHED:
        points = _off_edges(points, graph.edges, fixed, run)
    return points


def _distances(graph: Graph, run: Run) -> FloatArray:
    """Floyd and Warshall's algorithm, which for so few vertices beats loading a compiler."""
    distance = np.full((graph.n, graph.n), graph.n, np.int16)
    distance[graph.tails(), graph.indices] = 1
    np.fill_diagonal(distance, 0)
    for v in range(graph.n):
        np.minimum(distance, distance[:, v, None] + distance[v], out=distance)
    run.check()
    return distance.astype(np.float64)


def _noise(rows: int, n: int) -> Points:
    """Return points scattered over the unit disc, the same on every run and every version."""
    k = np.arange(1.0, rows * n + 1).reshape(rows, n)
    return np.sqrt(k * k * 0.7548776662 % 1) * np.exp(2j * np.pi * (k * k * 0.5698402910 % 1))


def _starts(distance: FloatArray, tries: int) -> Points:
    """Classical scaling, shaken a little to part twins, and then more and more."""
    squared = distance**2
    squared -= squared.mean(axis=0)
    values, vectors = np.linalg.eigh((squared.mean(axis=1, keepdims=True) - squared) / 2)
    y, x = (vectors[:, -2:] * np.sqrt(values[-2:].clip(0))).T
    shake = 0.05 + distance.max() * np.linspace(0, 1.2, tries)[:, None]
    shake[0] = 0.05 if values[-2] < 1e-6 else 0.2
    return x + 1j * y + shake * _noise(tries, len(distance)) * (values[-2] > 1e-6)


def _majorize(
    points: Points, distance: FloatArray, fixed: BoolArray, rounds: int, run: Run
) -> Points:
    """Lower the stress of each row of `points`, with weights 1/d²."""
    pull = np.divide(1, distance, out=np.zeros_like(distance), where=distance > 0)
    laplacian = np.diag((pull**2).sum(axis=1)) - pull**2
    free = np.flatnonzero(~fixed)
    # Adding a constant fixes the centre, where no vertex does.
    inverse = np.linalg.inv(laplacian[np.ix_(free, free)] + (not fixed.any()))
    xy = np.stack((points.real, points.imag), axis=2)
    held = laplacian[np.ix_(free, np.flatnonzero(fixed))] @ xy[:, fixed]
    last = xy[:, free]
    for done in range(rounds):
        run.check()
        squares = (xy * xy).sum(axis=2)
        apart = squares[:, free, None] + squares[:, None] - 2 * xy[:, free] @ xy.swapaxes(1, 2)
        ratio = pull[free] / np.sqrt(np.maximum(apart, TINY))
        new = inverse @ (ratio.sum(axis=2, keepdims=True) * xy[:, free] - ratio @ xy - held)
        change, last = new - last, new
        # Momentum makes up for majorisation's slow finish.
        xy[:, free] = new + (0.8 * change if 0 < done < rounds - 5 else 0)
        if np.abs(change).max() < 1e-4:
            break
    return xy[:, :, 0] + 1j * xy[:, :, 1]


def _to_size(points: Points, edges: IntArray) -> Points:
    return points * (EDGE / max(float(np.abs(np.subtract(*points[edges.T])).mean()), TINY))


def _roomy(points: Points) -> Points:
    """Enlarge a drawing until nearly every vertex has a centimetre to itself."""
    distance = np.abs(points[:, None] - points)
    np.fill_diagonal(distance, np.inf)
    nearest = np.sort(distance.min(axis=1))[len(points) // 6]
    return points * np.clip(1.05 / max(nearest, TINY), 1, 4)


def _faults(points: Points, graph: Graph, distance: FloatArray, run: Run) -> float:
    """Score a drawing by its stress, its crossings, and its edges that graze vertices."""
    ratio = (np.abs(points[:, None] - points) / distance.clip(1))[distance > 0]
    strain = graph.n * ratio.var() / ratio.mean() ** 2
    grazes = (1 - edge_offsets(points, graph.edges)[1] / CLEARANCE).clip(0).sum()
    crossed = crossings(points, graph.edges, run) if graph.m <= 60 else 0
    return round(8 * strain + crossed + 2 * grazes + (least_distance(points) < 0.8), 2)


def _off_edges(points: Points, edges: IntArray, fixed: BoolArray, run: Run) -> Points:
    """Nudge vertices and the edges that graze them apart."""
    n = len(points)
    for _ in range(min(30, 100_000 // (n * len(edges)))):
        run.check()
        offset, length = edge_offsets(points, edges)
        v, e = np.nonzero(length < CLEARANCE)
        if not len(v):
            break
        sideways = 1j * np.subtract(*points[edges[e].T])
        away = np.where(length[v, e] > 1e-3, offset[v, e], sideways)
        push = np.exp(1j * np.angle(away)) * (1.2 * CLEARANCE - length[v, e])
        rows = np.concatenate((v, *edges[e].T))
        step = sums(rows, np.concatenate((push, -push / 2, -push / 2)), n)
        step /= 1 + np.sqrt(np.bincount(rows, minlength=n))
        points = points + (step + repulsion(points, 0.95)) * ~fixed
    return points
