"""The shapes of vertices, bent edges, arrowheads and outlines, in cm."""

import math
from typing import NamedTuple

import numpy as np

from clawgui.graph.arrays import FloatArray

POINT = 2.54 / 72
"""One point, in cm."""
BEND_REACH = 0.3915
"""TikZ puts a bend's control points at this share of the chord from its ends."""
BULGE = 0.75 * BEND_REACH
"""A bend's middle stands off by this, times the edge's length and the bend's sine."""


def _regular(sides: int, turn: float, radius: float) -> FloatArray:
    angles = turn + 2 * np.pi * np.arange(sides) / sides
    return radius * np.column_stack((np.cos(angles), np.sin(angles)))


CORNERS = {
    "square": _regular(4, np.pi / 4, 1.3),
    "diamond": _regular(4, 0, 1.3),
    "triangle": _regular(3, np.pi / 2, 1.5),
    "hexagon": _regular(6, 0, 1.1),
}
"""The corners of each shape but the circle, for a vertex of radius 1."""
REACH = {"circle": 1.0} | {name: float(np.hypot(*each[0])) for name, each in CORNERS.items()}
"""How far each shape extends from its centre, for a vertex of radius 1."""


def curves(tails: FloatArray, heads: FloatArray, bends: FloatArray) -> FloatArray:
    """Return the cubic Bézier curve of each edge, as a (k, 4, 2) array."""
    chord = (heads - tails) * BEND_REACH
    angle = np.radians(bends)[:, None]
    along, across = chord * np.cos(angle), chord[:, ::-1] * (-1, 1) * np.sin(angle)
    return np.stack((tails, tails + along + across, heads - along + across, heads), axis=1)


def along(curve: FloatArray, t: FloatArray | float) -> FloatArray:
    """Return the point of each curve at its parameter t."""
    return split(curve, t)[:, 3]


def split(curve: FloatArray, t: FloatArray | float) -> FloatArray:
    """Return the part of each curve up to its parameter t, by de Casteljau's rule."""
    share = np.reshape(t, (-1, 1, 1))
    points = [curve[:, 0]]
    for _ in range(3):
        curve = curve[:, :-1] + (curve[:, 1:] - curve[:, :-1]) * share
        points.append(curve[:, 0])
    return np.stack(points, axis=1)


def shortened(curve: FloatArray, distance: FloatArray, end: FloatArray) -> FloatArray:
    """Return each curve cut where it comes within `distance` of the point `end`."""
    low, high = np.zeros(len(curve)), np.ones(len(curve))
    for _ in range(10):
        middle = (low + high) / 2
        outside = np.hypot(*(along(curve, middle) - end).T) > distance
        low, high = np.where(outside, middle, low), np.where(outside, high, middle)
    return split(curve, low)


def arrowheads(
    curve: FloatArray, clearance: FloatArray, width: float
) -> tuple[FloatArray, FloatArray]:
    """Return the curves cut short, and (k, 4, 2) darts that end `clearance` from their heads."""
    length = arrow_length(width)
    end = curve[:, 3]
    tip = shortened(curve, clearance, end)[:, 3]
    shaft = shortened(curve, clearance + 0.65 * length, end)
    direction = tip - shaft[:, 3]
    direction *= length / np.maximum(np.hypot(*direction.T), 1e-9)[:, None]
    side = direction[:, ::-1] * (-0.38, 0.38)
    back = tip - direction
    return shaft, np.stack((tip, back + side, tip - 0.75 * direction, back - side), axis=1)


def arrow_length(width: float) -> float:
    """Return the length in cm of the arrowhead on a line `width` points wide."""
    return (4.6 + 1.7 * width) * POINT


def bend_through(tail: FloatArray, head: FloatArray, point: FloatArray) -> float:
    """Return the bend in degrees that brings an edge's middle nearest to `point`."""
    (dx, dy), (px, py) = head - tail, point - tail
    height = (dx * py - dy * px) / max(dx * dx + dy * dy, 1e-12)
    return math.degrees(math.asin(min(1.0, max(-1.0, height / BULGE))))


class Arc(NamedTuple):
    """A corner of a rounded outline: its centre, and its angles in degrees, anticlockwise."""

    x: float
    y: float
    start: float
    sweep: float


def rounded_hull(points: FloatArray) -> list[Arc]:
    """Return the corners of an outline that keeps a fixed distance from the points' hull."""
    hull = _convex_hull(points)
    if len(hull) == 1:
        return [Arc(*hull[0], 0, 180), Arc(*hull[0], 180, 180)]
    normals = [
        math.degrees(math.atan2(y1 - y0, x1 - x0)) - 90
        for (x0, y0), (x1, y1) in zip(hull, hull[1:] + hull[:1], strict=True)
    ]
    return [
        Arc(x, y, normals[i - 1], (normals[i] - normals[i - 1] + 1e-6) % 360)
        for i, (x, y) in enumerate(hull)
    ]


def _convex_hull(points: FloatArray) -> list[tuple[float, float]]:
    """Andrew's monotone chain: Qhull refuses the collinear points that drawings are full of."""
    if len(points) > 256:
        points = points[np.argmax(_regular(64, 0, 1) @ points.T, axis=1)]
    ordered = sorted({(x, y) for x, y in points.tolist()})
    hull: list[tuple[float, float]] = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[tuple[float, float]] = []
        for x, y in sweep:
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 1e-9:
                    break
                chain.pop()
            chain.append((x, y))
        hull += chain[:-1]
    return hull or ordered
