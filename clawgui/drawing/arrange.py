"""Moving a selection as a figure: align, distribute, rotate, flip, scale."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from clawgui.drawing.layouts.plane import (
    GAP,
    as_points,
    as_positions,
    long_axis,
    middle,
    polygon,
)
from clawgui.graph.arrays import FloatArray

GRID = 0.5
"""The spacing of the grid that vertices snap to, in cm."""
X, Y = 0, 1


@dataclass(frozen=True)
class Arrangement:
    name: str
    title: str
    least: int
    """The number of selected vertices that it needs."""
    transform: Callable[[FloatArray], FloatArray]


def rotated(positions: FloatArray, degrees: float) -> FloatArray:
    """Turn anticlockwise about the centroid, which stays put, so that turning back undoes it."""
    return _times(positions, np.exp(1j * np.radians(degrees)))


def scaled(positions: FloatArray, factor: float) -> FloatArray:
    return _times(positions, factor)


def _times(positions: FloatArray, factor: complex) -> FloatArray:
    points = as_points(positions)
    centre = points.mean() if len(points) else 0
    return as_positions(centre + (points - centre) * factor).round(12)


def _aligned(axis: int, share: float, positions: FloatArray) -> FloatArray:
    result, values = np.array(positions, dtype=np.float64), positions[:, axis]
    result[:, axis] = (1 - share) * values.min() + share * values.max()
    return result


def _distributed(axis: int, positions: FloatArray) -> FloatArray:
    result, values = np.array(positions, dtype=np.float64), positions[:, axis]
    order = np.argsort(values, kind="stable")
    result[order, axis] = np.linspace(values.min(), values.max(), len(values))
    return result


def _flipped(axis: int, positions: FloatArray) -> FloatArray:
    result, values = np.array(positions, dtype=np.float64), positions[:, axis]
    result[:, axis] = values.min() + values.max() - values
    return result


def _on_circle(positions: FloatArray) -> FloatArray:
    """An upright regular polygon of about the same size, in the same order round the centre."""
    points = as_points(positions)
    centre, n = points.mean(), len(points)
    points -= centre
    order = np.argsort(-np.angle(points), kind="stable")
    corners = polygon(n, 1.0)
    corners *= max(1, np.abs(points).mean() / abs(corners[0]))
    turns = round(np.angle(np.vdot(corners, points[order])) * n / (2 * np.pi))
    points[order] = np.roll(corners, turns)
    return as_positions(centre + points)


def _on_line(positions: FloatArray) -> FloatArray:
    """Evenly along the long axis, which is made level or upright if it nearly is."""
    points = as_points(positions)
    angle = np.angle(long_axis(points))
    square = round(angle / (np.pi / 2)) * np.pi / 2
    axis = np.exp(1j * (square if abs(angle - square) < np.radians(12) else angle))
    turned = points / axis
    half = max(np.ptp(turned.real), GAP * (len(points) - 1)) / 2
    order = np.argsort(turned.real, kind="stable")
    points[order] = (middle(turned) + np.linspace(-half, half, len(points))) * axis
    return as_positions(points).round(12)


def _snapped(positions: FloatArray) -> FloatArray:
    return np.round(positions / GRID) * GRID + 0.0


_ARRANGEMENTS = (
    Arrangement("align-left", "Align left", 2, partial(_aligned, X, 0)),
    Arrangement("align-right", "Align right", 2, partial(_aligned, X, 1)),
    Arrangement("align-top", "Align top", 2, partial(_aligned, Y, 1)),
    Arrangement("align-bottom", "Align bottom", 2, partial(_aligned, Y, 0)),
    Arrangement("align-column", "Align centres in a column", 2, partial(_aligned, X, 0.5)),
    Arrangement("align-row", "Align centres in a row", 2, partial(_aligned, Y, 0.5)),
    Arrangement("distribute-horizontally", "Distribute horizontally", 3, partial(_distributed, X)),
    Arrangement("distribute-vertically", "Distribute vertically", 3, partial(_distributed, Y)),
    Arrangement("rotate-left", "Rotate 90° anticlockwise", 2, partial(rotated, degrees=90)),
    Arrangement("rotate-right", "Rotate 90° clockwise", 2, partial(rotated, degrees=-90)),
    Arrangement("rotate-left-15", "Rotate 15° anticlockwise", 2, partial(rotated, degrees=15)),
    Arrangement("rotate-right-15", "Rotate 15° clockwise", 2, partial(rotated, degrees=-15)),
    Arrangement("flip-horizontally", "Flip horizontally", 2, partial(_flipped, X)),
    Arrangement("flip-vertically", "Flip vertically", 2, partial(_flipped, Y)),
    Arrangement("scale-up", "Scale up", 2, partial(scaled, factor=1.25)),
    Arrangement("scale-down", "Scale down", 2, partial(scaled, factor=0.8)),
    Arrangement("circle", "Put on a circle", 3, _on_circle),
    Arrangement("line", "Put on a line", 2, _on_line),
    Arrangement("snap", "Snap to the grid", 1, _snapped),
)

ARRANGEMENTS = {arrangement.name: arrangement for arrangement in _ARRANGEMENTS}
