"""Snapping a point to the grid, or to other vertices' rows and columns."""

from dataclasses import dataclass

import numpy as np

from clawgui.drawing.arrange import GRID
from clawgui.graph.arrays import FloatArray

_PULL = 6
"""Pixels from which a row or column attracts."""
_CROWD = 400
"""Among more vertices every point is in some row, and guides would only jitter."""


@dataclass
class Snapping:
    grid: bool = False
    guides: bool = True

    def snap(
        self, point: FloatArray, others: FloatArray, scale: float
    ) -> tuple[FloatArray, list[FloatArray]]:
        """Return the point as snapped, and the vertices that it is now in line with."""
        snapped = np.round(point / GRID) * GRID if self.grid else np.round(point, 3)
        aligned = []
        if self.guides and 0 < len(others) <= _CROWD:
            for axis in (0, 1):
                offset = np.abs(others - point)
                near = np.flatnonzero(offset[:, axis] * scale <= _PULL)
                if len(near):
                    anchor = others[near[offset[near, 1 - axis].argmin()]]
                    snapped[axis] = anchor[axis]
                    aligned.append(anchor)
        return snapped, aligned
