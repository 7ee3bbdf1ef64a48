"""The one description of a picture that the canvas and every export paint.

Items come in groups that share a look, and refer to vertices by row, so that moving vertices
replaces `positions` and nothing else. The order of painting is: regions, edges and their
texts, rings, vertices, other texts. Lengths are in cm with y up, and line widths in points.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from clawgui.drawing.colors import Theme
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.geometry import POINT, REACH, arrowheads, curves
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.looks import EdgeLook, VertexLook
from clawgui.drawing.regions import Region, regions_of
from clawgui.graph.arrays import FloatArray, IntArray

DASH_PATTERNS = {
    "solid": (),
    "dashed": (4.0, 2.6),
    "dotted": (0.9, 1.9),
    "dash-dotted": (4.5, 1.8, 0.9, 1.8),
}
"""Dashes and gaps, in points for a line up to 1 point wide; see `dash_pattern`."""


def dash_pattern(dash: str, width: float) -> list[float]:
    """Return the lengths in points of a line's dashes and gaps, for flat caps."""
    return [length * max(1.0, width) ** 0.6 for length in DASH_PATTERNS[dash]]


class Vertices(NamedTuple):
    look: VertexLook
    rows: IntArray


class Edges(NamedTuple):
    look: EdgeLook
    ends: IntArray
    bends: FloatArray | None
    """Degrees to the left, or None if all are straight."""
    rows: IntArray | None = None
    """The drawing's edge rows, or None for the lines of a highlight."""
    caption: str = ""
    """A number to write on each."""

    def taken(self, places: IntArray) -> "Edges":
        return self._replace(
            ends=self.ends.take(places, axis=0),
            bends=None if self.bends is None else self.bends[places],
            rows=None if self.rows is None else self.rows[places],
        )


class Rings(NamedTuple):
    """Circles that stand `gap` off their vertices."""

    look: EdgeLook
    rows: IntArray
    gap: float


@dataclass(frozen=True, eq=False)
class Figure:
    drawing: Drawing
    highlight: Highlight | None
    theme: Theme
    vertices: list[Vertices]
    edges: list[Edges]
    rings: list[Rings]
    reach: FloatArray
    """How far each vertex's shape extends from its centre."""
    clearance: FloatArray
    """The same, with its rings: arrows and texts keep this distance."""

    @property
    def positions(self) -> FloatArray:
        return self.drawing.positions

    def moved(self, drawing: Drawing) -> "Figure":
        """Return the figure of a drawing that differs from this one's in positions alone."""
        return replace(self, drawing=drawing)

    @cached_property
    def regions(self) -> list[Region]:
        return regions_of(self.drawing, self.highlight, self.theme, self.clearance)

    def curves(self, edges: Edges) -> FloatArray:
        """Return the Bézier curve of each edge, from centre to centre."""
        bends = np.zeros(len(edges.ends)) if edges.bends is None else edges.bends
        return curves(self.positions[edges.ends[:, 0]], self.positions[edges.ends[:, 1]], bends)

    def shafts_and_heads(self, edges: Edges) -> tuple[FloatArray, FloatArray]:
        """Return the edges' curves, cut short for their arrowheads, and those as polygons."""
        curve, look = self.curves(edges), edges.look
        heads = [np.empty((0, 4, 2))]
        for end, arrow in ((1, "forward"), (0, "backward")):
            if look.arrow in (arrow, "both"):
                clearance = self.clearance[edges.ends[:, end]] + 0.6 * POINT
                curve, darts = arrowheads(curve, clearance, look.width)
                heads.append(darts)
            curve = curve[:, ::-1]
        return curve, np.concatenate(heads)


def reach_of(look: VertexLook) -> float:
    return look.size / 2 * REACH[look.shape]
