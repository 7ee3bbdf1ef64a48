"""Many lines or stamps in one call to Qt, straight from a numpy array."""

from typing import Any

import numpy as np
from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter, QPixmap
from shiboken6 import Shiboken

from clawgui.graph.arrays import FloatArray

_CHUNK = 4096
"""Items a call, so that a painting thread never holds the GIL for long."""


def draw_lines(painter: QPainter, lines: FloatArray) -> None:
    """Draw lines given as x1, y1, x2, y2, which is how a QLineF lies in memory."""
    lines = np.ascontiguousarray(lines, dtype=np.float64).reshape(-1, 4)
    for first in range(0, len(lines), _CHUNK):
        chunk = lines[first : first + _CHUNK]
        painter.drawLines(_seen_as(QLineF, chunk), len(chunk))


def draw_stamps(painter: QPainter, centres: FloatArray, stamp: QPixmap, ratio: float) -> None:
    """Draw a square pixmap, made for the device's pixel `ratio`, at each centre."""
    side = stamp.width()
    fragments = np.empty((len(centres), 10))
    # A QPainter.PixmapFragment: centre, source rectangle, scales, rotation and opacity.
    fragments[:] = (0, 0, 0, 0, side, side, 1 / ratio, 1 / ratio, 0, 1)
    fragments[:, :2] = (np.rint(centres * ratio - side / 2) + side / 2) / ratio
    for first in range(0, len(fragments), _CHUNK):
        chunk = fragments[first : first + _CHUNK]
        painter.drawPixmapFragments(_seen_as(QPainter.PixmapFragment, chunk), len(chunk), stamp)


def _seen_as(kind: type, array: FloatArray) -> Any:
    """Return the array's first row as a Qt object that shares its memory."""
    return Shiboken.wrapInstance(array.ctypes.data, kind)
