"""Where an operation's new vertices go, and the order that the eye gives to old ones."""

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.geometry import BULGE
from clawgui.drawing.layouts.plane import (
    EDGE,
    GAP,
    Points,
    as_points,
    as_positions,
    edge_offsets,
    long_axis,
    nearest_offsets,
    sums,
)
from clawgui.drawing.layouts.spacing import separated
from clawgui.drawing.layouts.table import laid_out
from clawgui.graph.arrays import BoolArray, FloatArray, IntArray
from clawgui.results.run import Run

TOUCHING = 0.55
"""A new vertex leaves its proper place only if another is closer than this."""


def midpoints(drawing: Drawing, edge_rows: IntArray, staying: BoolArray, run: Run) -> FloatArray:
    """Return the middles of these edges, clear of each other and of the vertices that stay.

    Of edges that cross at their middles, each gets a point further along.
    """
    points = _points(drawing)
    start, end = points[drawing.ends[edge_rows].T]
    bulge = BULGE * np.sin(np.radians(drawing.edges["bend"][edge_rows]))
    shares = np.array([0.5, 0.35, 0.65, 0.25, 0.75, 0.18, 0.82])
    new, old = start + (end - start) * (0.5 + 1j * bulge), points[staying]
    if len(new) <= 300 and len(new) * len(old) <= 200_000:
        for i in range(len(new)):
            others = np.concatenate((np.delete(new, i), old))
            if np.abs(others - new[i]).min(initial=1) < 0.4:
                along = shares + 4j * bulge[i] * shares * (1 - shares)
                spots = start[i] + (end[i] - start[i]) * along
                room = np.abs(spots[:, None] - others).min(axis=1)
                new[i] = spots[np.argmax(room.clip(max=GAP).round(6))]
    return _among(new, old, run)


def bends(drawing: Drawing, pairs: IntArray) -> FloatArray | None:
    """Return bends that take new edges round the vertices in their way; None if there are none."""
    if not len(pairs) or len(pairs) * drawing.n > 300_000 or not drawing.placed:
        return None
    points = as_points(drawing.positions)
    offset, length = edge_offsets(points, pairs)
    along = points[pairs[:, 1]] - points[pairs[:, 0]]
    nearest = offset[length.argmin(axis=0), np.arange(len(pairs))]
    # Bend away from the vertex. If it is right on the edge, bend away from the drawing's centre.
    inward = points.mean() - points[pairs[:, 0]] - 1e-3j
    side = np.where(np.abs(nearest) > 0.02, nearest, inward) * along.conj()
    blocked = length.min(axis=0) < 0.25
    return np.where(side.imag > 0, -35.0, 35.0) * blocked + 0.0 if blocked.any() else None


def centroids(drawing: Drawing, group: IntArray, rows: IntArray, run: Run) -> FloatArray:
    """Return the mean position of the group of each of `rows`, clear of the other groups."""
    sizes = np.bincount(group)
    means = sums(group, _points(drawing), len(sizes)) / sizes
    return _among(means[group[rows]], np.delete(means, group[rows]), run)


def next_to(drawing: Drawing, rows: IntArray, run: Run) -> FloatArray:
    """Return a spot near each of `rows`, from which its neighbours can be seen."""
    points = _points(drawing)
    spots = points[rows] - 1j
    if len(rows) <= 30 and len(rows) * (drawing.n + drawing.m) <= 100_000:
        for i, v in enumerate(rows.tolist()):
            spots[i] = _clearest(drawing, np.append(points, spots[:i]), v)
    return _among(spots, points, run)


def _clearest(drawing: Drawing, points: Points, v: int) -> complex:
    """Try twelve directions, for room from vertices and edges and for the twin's own edges."""
    near = drawing.graph.neighbors(v)[:8]
    edges = drawing.ends[(np.abs(points[drawing.ends] - points[v]) < 4).any(axis=1)][:300]
    around = np.union1d(np.argsort(np.abs(points - points[v]))[:40], [*near, *edges.ravel()])
    around = around.astype(np.intp)
    edges, near, local = (
        np.searchsorted(around, edges),
        np.searchsorted(around, near),
        points[around],
    )
    spokes = np.column_stack((near, np.full(len(near), len(local))))

    def room(spot: complex) -> float:
        together = np.append(local, spot)
        return float(
            np.abs(spot - local).min(initial=1)
            + np.abs(nearest_offsets(np.array([spot]), *local[edges.T])).min(initial=0.5)
            + 2 * edge_offsets(together, spokes)[1].min(initial=0.5)
            - 0.05 * np.abs(spot - local[near]).max(initial=0)
        )

    spots = points[v] - 1.1j * np.exp(2j * np.pi * np.arange(12) / 12)
    return complex(max(spots, key=lambda spot: round(room(spot), 6)))


def beside(drawing: Drawing, rows: IntArray) -> tuple[float, float]:
    """Return the shift that puts a copy of `rows` to the right of all that is level with them."""
    points = _points(drawing)
    x, y = points.real, points.imag
    low, high = y[rows].min() - EDGE, y[rows].max() + EDGE
    ends = np.sort(y[drawing.ends])
    passing = drawing.ends[(ends[:, 0] < high) & (ends[:, 1] > low)]
    right = x[passing].max(initial=x[(y > low) & (y < high)].max())
    return float(right + 1.5 - x[rows].min()), 0.0


def cycle_order(drawing: Drawing, rows: IntArray) -> IntArray:
    """Return the rows by their angle about their centre, so that the cycle has no crossing."""
    points = _points(drawing)[rows]
    points -= points.mean()
    return rows[np.lexsort((np.abs(points), -np.angle(points).round(9)))]


def path_order(drawing: Drawing, rows: IntArray) -> IntArray:
    """Return the rows along their long axis or round their centre, whichever way is shorter."""
    points = _points(drawing)
    along = rows[np.argsort((points[rows] / long_axis(points[rows])).real.round(9), kind="stable")]
    tour = cycle_order(drawing, rows)
    around = np.roll(tour, -int(np.argmax(np.abs(points[tour] - points[np.roll(tour, 1)]))))
    # A zigzag is meant as one, though the way round it may be a little shorter.
    lengths = [np.abs(np.diff(points[order])).sum() for order in (along, around)]
    return along if lengths[0] <= 1.15 * lengths[1] else around


def _points(drawing: Drawing) -> Points:
    return as_points(laid_out(drawing).positions)


def _among(new: Points, old: Points, run: Run) -> FloatArray:
    if len(new) <= 100:  # Distant vertices cannot matter, and a few are quick to handle.
        near = np.zeros(len(old), np.bool_)
        for point in new:
            near |= np.abs(old - point) < 8
        old = old[near]
    fixed = np.arange(len(new) + len(old)) >= len(new)
    return as_positions(separated(np.concatenate((new, old)), fixed, run, TOUCHING)[: len(new)])
