"""Plane geometry that the layouts share: clearances, crossings and rigid motions."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.results.run import Run

Points = NDArray[np.complex128]

EDGE = 1.4
"""The length at which an edge looks right."""
GAP = 0.7
"""No two vertices that a layout moves end closer than this."""
CLEARANCE = 0.4
"""An edge this far from a vertex's centre plainly passes it by."""
TINY = 1e-9


def as_points(positions: FloatArray | IntArray) -> Points:
    return np.array(positions, dtype=np.float64, order="C").view(np.complex128).reshape(-1)


def as_positions(points: Points) -> FloatArray:
    return np.column_stack((points.real, points.imag))


def polygon(count: int, side: float = EDGE) -> Points:
    """Return the corners of a regular polygon with a level base, clockwise from the top."""
    if count < 2:
        return np.zeros(count, np.complex128)
    turn = 2 * np.pi / count
    first = np.pi / 2 + (0 if count % 2 else turn / 2)
    return side / (2 * np.sin(turn / 2)) * np.exp(1j * (first - turn * np.arange(count)))


def corners(points: Points) -> tuple[complex, complex]:
    """Return the lower left and upper right corners of the bounding box."""
    x, y = points.real, points.imag
    return complex(x.min(), y.min()), complex(x.max(), y.max())


def middle(points: Points) -> complex:
    return sum(corners(points)) / 2 if len(points) else 0j


def long_axis(points: Points) -> complex:
    """Return the direction in which the points are most spread out, pointing right."""
    return complex(np.exp(0.5j * np.angle(((points - points.mean()) ** 2).sum())))


def sums(rows: IntArray, values: Points, count: int) -> Points:
    """Return the sum of the values that fall to each of `count` rows."""
    return np.bincount(rows, values.real, count) + 1j * np.bincount(rows, values.imag, count)


def least_distance(points: Points) -> float:
    """Return the distance between the closest two of a few points."""
    distance = np.abs(points[:, None] - points)
    np.fill_diagonal(distance, np.inf)
    return float(distance.min())


def nearest_offsets(points: Points, start: Points, end: Points) -> Points:
    """Return, by point and segment, the vector from the segment's nearest point."""
    along = np.where(start == end, TINY, end - start)
    offset = points[:, None] - start
    return offset - (offset * (1 / along)).real.clip(0, 1) * along


def edge_offsets(points: Points, edges: IntArray) -> tuple[Points, FloatArray]:
    """Return the offsets by vertex and edge, and their lengths: infinite at an edge's own ends."""
    offset = nearest_offsets(points, *points[edges.T])
    length = np.abs(offset)
    length[edges.T, np.arange(len(edges))] = np.inf
    return offset, length


def crossings(points: Points, edges: IntArray, run: Run) -> int:
    """Return the number of pairs of edges that cross."""
    return sum(_crossings_by_strip(points, edges, run))


def is_plane(points: Points, edges: IntArray, run: Run) -> bool:
    return not any(_crossings_by_strip(points, edges, run))


def _crossings_by_strip(points: Points, edges: IntArray, run: Run) -> Iterator[int]:
    """Take the edges from the left, each against those that begin before it ends."""
    start, end = np.sort(points[edges], axis=1).T
    order = np.argsort(start.real, kind="stable")
    start, end, left = start[order], end[order], start.real[order]
    for first in range(0, len(edges), 64):
        run.check()
        a, b = start[first : first + 64, None], end[first : first + 64, None]
        last = np.searchsorted(left, b.real.max(), side="right")
        c, d = start[first:last], end[first:last]
        yield int(np.triu(_separates(a, b, c, d) & _separates(c, d, a, b), 1).sum())


def _separates(a: Points, b: Points, c: Points, d: Points) -> Any:
    across = (b - a).conj()
    return ((c - a) * across).imag * ((d - a) * across).imag < -TINY


def fitted(points: Points, rows: IntArray, targets: Points, turn: bool) -> Points:
    """Return the points moved rigidly so that `rows` come nearest to `targets`."""
    points = points - points[rows].mean()
    aim = targets - targets.mean()
    if turn:
        direct, mirrored = np.vdot(points[rows], aim), np.vdot(points[rows].conj(), aim)
        if abs(mirrored) > abs(direct) + TINY:
            points, direct = points.conj(), mirrored
        points = points * np.exp(1j * np.angle(direct))
    return points + targets.mean()


def upright(points: Points, edges: IntArray) -> Points:
    """Turn a drawing as a person would: edges square, long side level, or a mirror upright."""
    points = points - points.mean()
    squareness = np.exp(4j * np.angle(points[edges[:, 0]] - points[edges[:, 1]])).mean()
    elongation = (points**2).sum() / max((np.abs(points) ** 2).sum(), TINY)
    if abs(squareness) > 0.7:
        points = points * np.exp(-0.25j * np.angle(squareness))
        size = np.subtract(*corners(points)[::-1])
        points = points * 1j if size.imag > size.real + 0.01 else points
    elif abs(elongation) > 0.45 or len(points) > 24:
        points = points / long_axis(points)
    else:
        points = _most_symmetric(points)
    # The first vertex goes left, unless that would turn the drawing over.
    return -points.conj() if points[0].real > 0.01 else points


def _most_symmetric(points: Points) -> Points:
    far = points[np.argmax(np.abs(points))]
    # A mirror takes the farthest point to some point, so it halves the angle between them.
    turns = 1j * np.exp(-0.5j * (np.angle(far) + np.angle(points)))
    turned = np.concatenate((turns, -turns))[:, None] * points
    mismatch = np.abs(turned[:, :, None] + turned.conj()[:, None, :]).min(axis=2).mean(axis=1)
    standing = turned.imag.min(axis=1)
    return turned[np.argmin(mismatch - 0.1 * standing)]
