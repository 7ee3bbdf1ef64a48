"""The map from a figure's cm to a device's pixels, and a figure's extent."""

from dataclasses import dataclass

import numpy as np

from clawgui.drawing.figure import Figure
from clawgui.drawing.geometry import POINT, along
from clawgui.drawing.texts import all_texts, free_texts
from clawgui.export.typeset import extent
from clawgui.graph.arrays import FloatArray

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in cm."""


@dataclass(frozen=True)
class View:
    """`scale` pixels a cm, with the figure's origin at the pixel (x, y). Pixels count down."""

    scale: float
    x: float
    y: float

    @classmethod
    def fitting(cls, box: Box, width: float, height: float, most: float = np.inf) -> "View":
        """Return the view that centres `box` in so many pixels, at a scale of at `most`."""
        left, bottom, right, top = box
        scale = min(width / max(right - left, 1e-9), height / max(top - bottom, 1e-9), most)
        return cls(
            scale, (width - scale * (left + right)) / 2, (height + scale * (top + bottom)) / 2
        )

    def pixels(self, points: FloatArray) -> FloatArray:
        # As complex numbers, since numpy is slow along an axis of length 2.
        plane = np.ascontiguousarray(points, dtype=np.float64).view(np.complex128)
        return (plane.conj() * self.scale + complex(self.x, self.y)).view(np.float64)

    def pixel(self, x: float, y: float) -> tuple[float, float]:
        return self.x + self.scale * x, self.y - self.scale * y

    def point(self, x: float, y: float) -> FloatArray:
        return np.array([x - self.x, self.y - y]) / self.scale

    def panned(self, dx: float, dy: float) -> "View":
        return View(self.scale, self.x + dx, self.y + dy)

    def zoomed(self, factor: float, x: float, y: float) -> "View":
        """Return the view scaled about the pixel (x, y)."""
        return View(self.scale * factor, x + (self.x - x) * factor, y + (self.y - y) * factor)


def bounds(figure: Figure, labels: bool = True) -> Box:
    """Return the box that holds all the ink; without `labels`, those of vertices may stick out."""
    room = (figure.clearance + POINT)[:, None]
    points = [figure.positions - room, figure.positions + room]
    for edges in figure.edges:
        if edges.bends is not None:
            curve = figure.curves(edges.taken(np.flatnonzero(edges.bends)))
            half = edges.look.width * POINT
            line = np.concatenate([along(curve, t) for t in np.linspace(0, 1, 13)])
            points += [line - half, line + half]
    for region in figure.regions:
        centres = np.array([(arc.x, arc.y) for arc in region.arcs])
        points += [centres - region.radius - POINT, centres + region.radius + POINT]
    texts = all_texts(figure) if labels else free_texts(figure)
    points.append(np.reshape([extent(text) for text in texts], (-1, 2)))
    x, y = np.concatenate(points).T
    if not len(x):
        return -0.5, -0.5, 0.5, 0.5
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())
