"""What lies under the pointer, or inside a rubber band. All of it is vectorised."""

import numpy as np
from PySide6.QtCore import QPointF

from clawgui.drawing.figure import Figure
from clawgui.drawing.geometry import along, curves
from clawgui.drawing.texts import free_texts
from clawgui.export.painter import outcodes, region_path
from clawgui.export.typeset import extent
from clawgui.export.view import View
from clawgui.graph.arrays import FloatArray
from clawgui.ui.selection import Item, Selection

_SLACK = 4
"""Pixels by which the pointer may miss."""


def item_at(figure: Figure, view: View, point: FloatArray, edges: bool = True) -> Item | None:
    row = vertex_at(figure, view, point)
    if row is not None:
        return Item("vertices", row)
    x, y = point
    for text in free_texts(figure):
        left, bottom, right, top = extent(text)
        if text.row >= 0 and left <= x <= right and bottom <= y <= top:
            return Item("notes" if text.kind == "note" else "outlines", text.row)
    row = _edge_at(figure, point, _SLACK / view.scale) if edges else None
    return _outline_at(figure, view, point) if row is None else Item("edges", row)


def vertex_at(figure: Figure, view: View, point: FloatArray) -> int | None:
    if not figure.drawing.n:
        return None
    x, most = figure.positions[:, 0], figure.reach.max() + (4 + _SLACK) / view.scale
    rows = np.flatnonzero((x > point[0] - most) & (x < point[0] + most))
    distance = np.hypot(*(figure.positions[rows] - point).T)
    hit = distance <= np.maximum(figure.reach[rows], 4 / view.scale) + _SLACK / view.scale
    return int(rows[hit][distance[hit].argmin()]) if hit.any() else None


def _edge_at(figure: Figure, point: FloatArray, slack: float) -> int | None:
    drawing = figure.drawing
    (x, y), (px, py) = figure.positions.T, point
    # An edge with both ends beyond one side of the pointer cannot pass under it.
    sides = x < px - slack, x > px + slack, y < py - slack, y > py + slack
    codes = outcodes(sides).take(drawing.ends)
    bends = drawing.edges["bend"]
    rows = np.flatnonzero(((codes[:, 0] & codes[:, 1]) == 0) | drawing.edges.is_set("bend"))
    if not len(rows):
        return None
    tails, heads = (figure.positions[ends] for ends in drawing.ends[rows].T)
    curve = curves(tails, heads, bends[rows])
    pieces = 12 if bends[rows].any() else 1
    line = np.stack([along(curve, t) for t in np.linspace(0, 1, pieces + 1)]) - point
    step = np.diff(line, axis=0)
    share = -(line[:-1] * step).sum(axis=2) / np.maximum((step**2).sum(axis=2), 1e-12)
    nearest = line[:-1] + np.clip(share, 0, 1)[..., None] * step
    distance = np.sqrt((nearest**2).sum(axis=2)).min(axis=0)
    return int(rows[distance.argmin()]) if distance.min() <= slack else None


def _outline_at(figure: Figure, view: View, point: FloatArray) -> Item | None:
    pixel, slack = QPointF(*view.pixel(*point)), _SLACK / view.scale
    for region in figure.regions:
        if region.outline is not None:
            inner, outer = (
                region_path(region._replace(radius=max(region.radius + s, 0.01)), view)
                for s in (-slack, slack)
            )
            if outer.contains(pixel) and not inner.contains(pixel):
                return Item("outlines", region.outline)
    return None


def within(figure: Figure, corner: FloatArray, opposite: FloatArray) -> Selection:
    """Return the vertices and notes in a rectangle, and the edges between those vertices."""
    low, high = np.minimum(corner, opposite), np.maximum(corner, opposite)
    drawing = figure.drawing
    notes = np.reshape([(note.x, note.y) for note in drawing.notes], (-1, 2))
    inside, noted = (((p >= low) & (p <= high)).all(axis=1) for p in (figure.positions, notes))
    ends = inside.take(drawing.ends)
    edges = np.flatnonzero(ends[:, 0] & ends[:, 1])
    return Selection(np.flatnonzero(inside), edges, np.flatnonzero(noted))
