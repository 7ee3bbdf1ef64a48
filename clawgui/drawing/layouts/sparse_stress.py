"""The sparse stress model of Ortmann, Klimenta and Brandes, for large connected graphs.

Each vertex keeps its distance to its neighbours and to a few pivots, which stand in for the
vertices around them. A round takes O(m + kn) time for k pivots. Edges are one unit long.
"""

import math

import numpy as np
from numpy.typing import NDArray

from clawgui.drawing.layouts.plane import Points
from clawgui.drawing.layouts.spacing import GOLDEN_ANGLE
from clawgui.graph.arrays import BoolArray, FloatArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.graph.search import breadth_first
from clawgui.results.run import Run

ByPivot = NDArray[np.float32]
"""A row for each vertex and a column for each pivot."""


def place(graph: Graph, run: Run) -> Points:
    pivots, distance = _pivots(graph, run)
    start = _pivot_scaling(pivots, distance, run)
    return _descend(graph, start, np.zeros(graph.n, np.bool_), pivots, distance, run)


def improve(graph: Graph, points: Points, fixed: BoolArray, run: Run) -> Points:
    return _descend(graph, points, fixed, *_pivots(graph, run), run)


def _pivots(graph: Graph, run: Run) -> tuple[IntArray, ByPivot]:
    """Choose each pivot as far as can be from those before it."""
    count = min(graph.n, 40 if graph.n < 300 else int(np.clip(2_000_000 // graph.n, 30, 200)))
    pivots = np.zeros(count, np.int64)
    distance = np.empty((graph.n, count), np.float32)
    nearest = np.full(graph.n, graph.n, np.int32)
    nothing = np.zeros(graph.n, np.bool_)
    for k in range(count):
        run.check()
        pivots[k] = np.argmax(nearest)
        reach = breadth_first(graph.indptr, graph.indices, int(pivots[k]), nothing)[0]
        distance[:, k] = reach
        np.minimum(nearest, reach, out=nearest)
    return pivots, distance


def _pivot_scaling(pivots: IntArray, distance: ByPivot, run: Run) -> Points:
    """Brandes and Pich's approximation of classical scaling, brought to the graph's scale."""
    centred = np.square(distance, dtype=np.float64)
    centred -= centred.mean(axis=0)
    run.check()
    centred -= centred.mean(axis=1, keepdims=True)
    values, vectors = np.linalg.eigh(centred.T @ centred)
    run.check()
    y, x = (centred @ (vectors[:, -2:] / values[-2:].clip(1e-9 * values[-1] + 1e-9) ** 0.25)).T
    points = x + 1j * y
    return points * (distance[:, 0].sum() / (np.abs(points - points[pivots[0]]).sum() + 1e-9))


def _weights(distance: ByPivot, run: Run) -> ByPivot:
    """A pivot counts for those vertices of its region that are at most half as far from it.

    Unlike in the paper, near pivots are damped: they would ripple a regular mesh.
    """
    region = distance.argmin(axis=1)
    weight = np.empty_like(distance)
    for k in range(distance.shape[1]):
        run.check()
        reach = distance[:, k].astype(np.int64)
        within = np.bincount(reach[region == k], minlength=reach.max() + 1).cumsum()
        weight[:, k] = (reach > 1) * within[reach // 2] / reach.clip(1) ** 1.4 / reach.max() ** 0.6
    return weight


def _descend(
    graph: Graph, points: Points, fixed: BoolArray, pivots: IntArray, distance: ByPivot, run: Run
) -> Points:
    weight = _weights(distance, run)
    if graph.degrees.max() > 2:  # A shake parts twins; a path or a cycle is right as it is.
        points = points + ~fixed * 0.2 * np.exp(1j * GOLDEN_ANGLE * np.arange(graph.n) ** 2.0)
    x, y = points.real.copy(), points.imag.copy()
    rounds = int(np.clip(3e8 // (distance.size + 2 * graph.m), 20, 120))
    for done in range(rounds):
        run.report(f"Laying out {graph.n:,} vertices: round {done + 1} of {rounds}")
        _round(graph.indptr, graph.indices, x, y, fixed, pivots, distance, weight, run.stop)
        run.check()
    return x + 1j * y


@kernel(small=0)
def _round(
    indptr: IntArray,
    indices: IntArray,
    x: FloatArray,
    y: FloatArray,
    fixed: BoolArray,
    pivots: IntArray,
    distance: ByPivot,
    weight: ByPivot,
    stop: StopFlag,
) -> None:
    """Move each vertex to the weighted mean of where its terms would have it, and a bit on."""
    for v in range(len(x)):
        if fixed[v] or stop_requested(stop):
            continue
        step_x = step_y = 0.0
        total = float(indptr[v + 1] - indptr[v])
        for slot in range(indptr[v], indptr[v + 1]):
            dx, dy = x[indices[slot]] - x[v], y[indices[slot]] - y[v]
            excess = 1 - 1 / math.sqrt(dx * dx + dy * dy + 1e-12)
            step_x, step_y = step_x + excess * dx, step_y + excess * dy
        for k in range(len(pivots)):
            dx, dy = x[pivots[k]] - x[v], y[pivots[k]] - y[v]
            excess = weight[v, k] * (1 - distance[v, k] / math.sqrt(dx * dx + dy * dy + 1e-12))
            step_x, step_y, total = step_x + excess * dx, step_y + excess * dy, total + weight[v, k]
        x[v] += 1.5 * step_x / total
        y[v] += 1.5 * step_y / total
