"""Painting a figure with QPainter: for the canvas, PNG and PDF alike."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPixmap, QPolygonF, QTransform

from clawgui.drawing.figure import Edges, Figure, dash_pattern
from clawgui.drawing.geometry import CORNERS, POINT, REACH, along
from clawgui.drawing.looks import EdgeLook
from clawgui.drawing.regions import Region
from clawgui.drawing.texts import LABEL_SIZE, Text, edge_texts, free_texts, vertex_texts
from clawgui.export.batches import draw_lines, draw_stamps
from clawgui.export.typeset import EM, label_font, placed, typeset
from clawgui.export.view import View
from clawgui.graph.arrays import BoolArray, FloatArray

# On screen, detail gives way to speed past these counts of items in view.
_FINE_EDGES = 1500
_SMOOTH_EDGES = 12_000
_FINE_VERTICES = 300
_MOST_LABELS = 900
_SMALLEST_TEXT = 5.5
"""In pixels: smaller texts cannot be read, and are dropped."""


def paint(painter: QPainter, figure: Figure, view: View, screen: QRectF | None = None) -> None:
    """Paint a figure. Given the `screen`, skip what is off it or too small to see."""
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    _Pass(painter, figure, view, screen).paint()
    painter.restore()


class _Pass:
    def __init__(
        self, painter: QPainter, figure: Figure, view: View, screen: QRectF | None
    ) -> None:
        self.painter, self.figure, self.view, self.screen = painter, figure, view, screen
        self.ratio = painter.device().devicePixelRatioF()
        self.pixels = view.pixels(figure.positions)
        self.outside = self._outcodes()
        self.shown: BoolArray = self.outside == 0

    def _outcodes(self) -> np.ndarray:
        if self.screen is None:
            return np.zeros(len(self.pixels), np.uint8)
        x, y = self.pixels.T
        margin = self.view.scale * (self.figure.clearance.max(initial=0) + 2)
        box = self.screen.adjusted(-margin, -margin, margin, margin)
        return outcodes((x < box.left(), x > box.right(), y < box.top(), y > box.bottom()))

    def paint(self) -> None:
        figure, exact = self.figure, self.screen is None
        for region in figure.regions:
            self._region(region)
        groups = [self._in_view(edges) for edges in figure.edges]
        crowd = 0 if exact else sum(len(edges.ends) for edges in groups)
        for edges in groups:
            if crowd > _FINE_EDGES:
                self._hairlines(edges, smooth=crowd <= _SMOOTH_EDGES)
            elif len(edges.ends):
                self._edges(edges)
        crowd = 0 if exact else int(np.count_nonzero(self.shown))
        legible = exact or (
            crowd <= _MOST_LABELS and LABEL_SIZE * self.view.scale >= _SMALLEST_TEXT
        )
        for edges in groups:  # Under the vertices, as the edges themselves are.
            if legible and (exact or len(edges.ends) <= _FINE_EDGES):
                self._texts(edge_texts(figure, edges))
        for ring, rows, gap in figure.rings:
            rows = rows[self.shown[rows]]
            for reach in np.unique(figure.reach[rows]).tolist():
                centres = self.pixels[rows[figure.reach[rows] == reach]]
                self._shapes(centres, "circle", reach + gap, None, ring, crowd)
        for look, rows in figure.vertices:
            if look.size:
                centres = self.pixels.take(rows[self.shown[rows]], axis=0)
                border = EdgeLook(look.border, look.border_width)
                self._shapes(centres, look.shape, look.size / 2, look.fill, border, crowd)
        if legible:
            self._texts(vertex_texts(figure, self.shown))
        self._texts(free_texts(figure))

    def _in_view(self, edges: Edges) -> Edges:
        if not self.outside.any():
            return edges
        codes = self.outside.take(edges.ends)
        seen = (codes[:, 0] & codes[:, 1]) == 0
        return edges.taken(
            np.flatnonzero(seen if edges.bends is None else seen | (edges.bends != 0))
        )

    def _width(self, points: float) -> float:
        width = points * POINT * self.view.scale
        return width if self.screen is None else max(width, min(points, 1.6) * 0.8)

    def _pen(self, look: EdgeLook) -> QPen:
        return pen(look, self._width(look.width))

    def _region(self, region: Region) -> None:
        path = region_path(region, self.view)
        if self.screen is None or self.screen.intersects(path.boundingRect()):
            fill = QColor(region.color)
            fill.setAlphaF(region.opacity)
            self.painter.fillPath(path, fill)
            if region.border:
                self.painter.strokePath(path, self._pen(EdgeLook(region.color, 0.6, region.border)))

    def _edges(self, edges: Edges) -> None:
        painter, look = self.painter, edges.look
        painter.setPen(self._pen(look))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if edges.bends is None and look.arrow == "none":
            draw_lines(painter, self.pixels.take(edges.ends, axis=0))
            return
        shafts, heads = map(self.view.pixels, self.figure.shafts_and_heads(edges))
        bent = np.zeros(len(shafts), np.bool_) if edges.bends is None else edges.bends != 0
        draw_lines(painter, shafts[~bent, ::3])
        for curve in shafts[bent]:
            painter.drawPath(curve_path(curve))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(look.color))
        for head in heads.tolist():
            painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in head]))

    def _hairlines(self, edges: Edges, smooth: bool) -> None:
        """Draw with Qt's one-pixel pen, which is tens of times faster than any wider one."""
        look, painter = edges.look, self.painter
        lines = self.pixels.take(edges.ends, axis=0)
        if edges.bends is not None:
            curve = self.figure.curves(edges.taken(np.flatnonzero(edges.bends)))
            points = np.stack([along(curve, t) for t in np.linspace(0, 1, 7)], axis=1)
            pieces = self.view.pixels(np.stack((points[:, :-1], points[:, 1:]), axis=2))
            lines = np.concatenate((lines[edges.bends == 0], pieces.reshape(-1, 2, 2)))
        if look.arrow != "none" and self.view.scale > 15 and len(lines) <= _SMOOTH_EDGES:
            heads = self.view.pixels(self.figure.shafts_and_heads(edges)[1])
            lines = np.concatenate((lines, heads[:, :2], heads[:, ::3]))
        hairline = pen(look, 1)
        hairline.setWidth(0)
        painter.setPen(hairline)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, smooth)
        draw_lines(painter, lines)
        if look.width * POINT * self.view.scale * self.ratio > 1.5:  # Thicken with a second pass.
            dx, dy = np.abs(lines[:, 1] - lines[:, 0]).T
            draw_lines(painter, lines + np.column_stack((dy > dx, dy <= dx))[:, None] / self.ratio)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def _shapes(
        self,
        centres: FloatArray,
        shape: str,
        radius: float,
        fill: str | None,
        border: EdgeLook,
        crowd: int,
    ) -> None:
        if not len(centres):
            return
        radius *= self.view.scale
        width = self._width(border.width)
        if self.screen is not None and radius < 3:
            # Far out, a vertex is a dot that its border must not swallow.
            radius, width = max(radius, 1.2 if fill else 2.2), min(width, 0.7)
        if crowd > _FINE_VERTICES and radius < 100:
            stamp = _stamp(shape, round(radius * self.ratio, 1), fill, border, width * self.ratio)
            self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            draw_stamps(self.painter, centres, stamp, self.ratio)
            self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            return
        self.painter.setPen(pen(border, width))
        self.painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
        path = shape_path(shape, radius)
        for x, y in centres.tolist():
            self.painter.drawPath(path.translated(x, y))

    def _texts(self, texts: Iterable[Text]) -> None:
        painter = self.painter
        base = painter.transform()
        painter.setFont(label_font())
        for text in texts:
            size = text.size * self.view.scale
            if self.screen is not None and size < _SMALLEST_TEXT - 1.5:
                continue
            x, y, box = placed(text)
            painter.setTransform(
                QTransform(size / EM, 0, 0, size / EM, *self.view.pixel(x, y)) * base
            )
            if text.box:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(text.box))
                painter.drawRoundedRect(box, 0.4 * EM, 0.4 * EM)
            color = QColor(text.color)
            painter.setPen(color)
            for run in typeset(text.text).runs:
                if run.outline is None:
                    painter.drawText(QPointF(run.x, run.y), run.text)
                else:
                    painter.fillPath(run.outline.translated(run.x, run.y), color)
        painter.setTransform(base)


def outcodes(sides: tuple[BoolArray, ...]) -> np.ndarray:
    """Return Cohen and Sutherland's code of each point: a bit for each side it is beyond."""
    code = np.zeros(len(sides[0]), np.uint8)
    for place, beyond in enumerate(sides):
        code |= beyond.view(np.uint8) << place
    return code


def pen(look: EdgeLook, width: float) -> QPen:
    """Return the pen of a line, `width` pixels wide."""
    result = QPen(QColor(look.color), width)
    result.setCapStyle(Qt.PenCapStyle.FlatCap)
    result.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if pattern := dash_pattern(look.dash, look.width):
        result.setDashPattern([length / max(look.width, 0.1) for length in pattern])
    return result


def shape_path(shape: str, radius: float) -> QPainterPath:
    path = QPainterPath()
    if shape == "circle":
        path.addEllipse(QPointF(), radius, radius)
    else:
        path.addPolygon(QPolygonF([QPointF(x, -y) for x, y in (CORNERS[shape] * radius).tolist()]))
        path.closeSubpath()
    return path


def curve_path(curve: FloatArray) -> QPainterPath:
    start, *controls = (QPointF(x, y) for x, y in curve.tolist())
    path = QPainterPath(start)
    path.cubicTo(*controls)
    return path


def region_path(region: Region, view: View) -> QPainterPath:
    path = QPainterPath()
    radius = region.radius * view.scale
    for number, arc in enumerate(region.arcs):
        x, y = view.pixel(arc.x, arc.y)
        box = QRectF(x - radius, y - radius, 2 * radius, 2 * radius)
        if number == 0:
            path.arcMoveTo(box, arc.start)
        path.arcTo(box, arc.start, arc.sweep)
    path.closeSubpath()
    return path


@lru_cache(512)
def _stamp(shape: str, radius: float, fill: str | None, border: EdgeLook, width: float) -> QPixmap:
    side = math.ceil(2 * radius * REACH[shape] + width)
    stamp = QPixmap(side, side)
    stamp.fill(Qt.GlobalColor.transparent)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(border, width))
        painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
        painter.drawPath(shape_path(shape, radius).translated(side / 2, side / 2))
    return stamp
