"""What the canvas draws over the figure and never exports: halos, guides, rubber shapes."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from clawgui.drawing.arrange import GRID
from clawgui.drawing.figure import Figure
from clawgui.drawing.geometry import along, curves, shortened
from clawgui.drawing.texts import free_texts
from clawgui.export.batches import draw_lines
from clawgui.export.painter import curve_path, region_path
from clawgui.export.typeset import extent
from clawgui.export.view import View
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.ui.selection import Selection

ACCENT = "#2f7de1"
_FINE = 400
_MOST = 20_000


def accent(alpha: float = 1.0) -> QColor:
    color = QColor(ACCENT)
    color.setAlphaF(alpha)
    return color


class Overlay:
    def __init__(self, painter: QPainter, figure: Figure, view: View, screen: QRectF) -> None:
        self.painter, self.figure, self.view, self.screen = painter, figure, view, screen
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def _stroke(self, alpha: float, width: float, dashed: bool = False, fill: float = 0) -> None:
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        self.painter.setPen(QPen(accent(alpha), width, style, Qt.PenCapStyle.FlatCap))
        self.painter.setBrush(accent(fill) if fill else Qt.BrushStyle.NoBrush)

    def _at(self, point: FloatArray) -> QPointF:
        return QPointF(*self.view.pixel(*point))

    def halos(self, selection: Selection, strength: float = 1.0) -> None:
        # A strong wash would change the colours of an answer.
        self._edge_halos(selection.edges, strength * (0.5 if self.figure.highlight else 1))
        self._vertex_halos(selection.vertices, strength)
        self._stroke(strength, 1.5, fill=0.08 * strength)
        if len(selection.notes):
            for text in free_texts(self.figure):
                if text.kind == "note" and text.row in selection.notes:
                    left, bottom, right, top = extent(text)
                    self._box(np.array([left, top]), np.array([right, bottom]), 3)
        if len(selection.outlines):
            self._stroke(0.5 * strength, 4)
            for region in self.figure.regions:
                if region.outline is not None and region.outline in selection.outlines:
                    self.painter.drawPath(region_path(region, self.view))

    def _vertex_halos(self, rows: IntArray, strength: float) -> None:
        centres = self.view.pixels(self.figure.positions.take(rows, axis=0))
        x, y = centres.T
        seen = (
            (x > -99) & (y > -99) & (x < self.screen.width() + 99) & (y < self.screen.height() + 99)
        )
        centres, radii = centres[seen], self.figure.clearance[rows[seen]] * self.view.scale + 3
        if len(centres) > _FINE:  # A cross each is one batched call.
            self._stroke(strength, 0)
            centres = centres[:: 1 + len(centres) // _MOST]
            for arm in np.eye(2) * min(radii.max(), 4):
                draw_lines(self.painter, np.hstack((centres - arm, centres + arm)))
            return
        self._stroke(0.9 * strength, 2.2, fill=0.14 * strength)
        for (cx, cy), radius in zip(centres.tolist(), radii.tolist(), strict=True):
            self.painter.drawEllipse(QPointF(cx, cy), radius, radius)

    def _edge_halos(self, rows: IntArray, strength: float) -> None:
        drawing, figure = self.figure.drawing, self.figure
        rows = rows[:: 1 + len(rows) // _MOST]
        ends = drawing.ends[rows]
        if len(rows) > _FINE:
            self._stroke(0.7 * strength, 0)
            draw_lines(self.painter, self.view.pixels(figure.positions[ends]))
        elif len(rows):
            tails, heads = figure.positions[ends.T]
            curve = curves(tails, heads, drawing.edges["bend"][rows])
            for end in (1, 0):
                curve = shortened(curve, figure.reach[ends[:, end]], curve[:, 3])[:, ::-1]
            self._stroke(0.42 * strength, 6)
            for each in self.view.pixels(curve):
                self.painter.drawPath(curve_path(each))

    def bend_handle(self, row: int) -> None:
        drawing = self.figure.drawing
        tail, head = self.figure.positions[drawing.ends[[row]].T]
        self._stroke(1, 1.5)
        self.painter.setBrush(QColor(self.figure.theme.paper))
        middle = along(curves(tail, head, drawing.edges["bend"][[row]]), 0.5)[0]
        self.painter.drawEllipse(self._at(middle), 4, 4)

    def pins(self) -> None:
        rows = np.flatnonzero(self.figure.drawing.vertices.is_set("pinned"))[:_FINE]
        self._stroke(1, 1.4, fill=1)
        for row in rows.tolist():
            corner = self.figure.reach[row] * np.array([-0.72, 0.72])
            foot = self._at(self.figure.positions[row] + corner)
            self.painter.drawLine(foot, foot - QPointF(4, 4))
            self.painter.drawEllipse(foot - QPointF(5, 5), 2.2, 2.2)

    def ghost(self, point: FloatArray, radius: float) -> None:
        """Show where a new vertex would go."""
        self._stroke(0.55, 1.2, fill=0.08)
        self.painter.drawEllipse(self._at(point), *[max(radius * self.view.scale, 3)] * 2)

    def rubber_edge(self, row: int, point: FloatArray, clearance: float) -> None:
        start = self.figure.positions[row]
        length = math.dist(start, point)
        if length > self.figure.reach[row] + clearance:
            unit = (point - start) / length
            self._stroke(1, 2)
            ends = start + unit * self.figure.reach[row], point - unit * clearance
            self.painter.drawLine(*map(self._at, ends))

    def guides(self, point: FloatArray, anchors: list[FloatArray]) -> None:
        self._stroke(0.5, 1, dashed=True)
        for anchor in anchors:
            self.painter.drawLine(self._at(point), self._at(anchor))

    def band(self, corner: FloatArray, opposite: FloatArray) -> None:
        self._stroke(0.8, 1, fill=0.08)
        self._box(corner, opposite, 0)

    def _box(self, corner: FloatArray, opposite: FloatArray, pad: float) -> None:
        box = QRectF(self._at(corner), self._at(opposite)).normalized()
        self.painter.drawRoundedRect(box.adjusted(-pad, -pad, pad, pad), pad, pad)

    def grid(self) -> None:
        step = GRID * self.view.scale
        while step < 14:
            step *= 2
        xs = np.arange(self.view.x % step, self.screen.width(), step)
        ys = np.arange(self.view.y % step, self.screen.height(), step)
        points = np.stack(np.meshgrid(xs, ys), axis=2).reshape(-1, 2)
        color = QColor(self.figure.theme.edge)
        color.setAlphaF(0.45)
        self.painter.setPen(QPen(color, 0))
        for arm in np.eye(2):
            draw_lines(self.painter, np.hstack((points - arm, points + arm)))
