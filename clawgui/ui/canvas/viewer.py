"""A widget that shows a figure, and can be panned, zoomed and hovered."""

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QInputDevice,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.figure import Figure
from clawgui.drawing.legend import legend_of
from clawgui.export.painter import paint
from clawgui.export.view import Box, View, bounds
from clawgui.graph.arrays import FloatArray
from clawgui.ui.canvas.backdrop import HEAVY, Backdrop
from clawgui.ui.canvas.overlay import Overlay
from clawgui.ui.canvas.picking import item_at
from clawgui.ui.selection import Item, Selection

NATURAL_SCALE = 60.0
"""Pixels a cm in a new drawing."""
_SCALES = (1e-3, 1500.0)
_FIT_MOST = 84.0
_LEGEND_SCALE = 42.0


class Viewer(QWidget):
    hovered = Signal(object)
    """The `Item` under the pointer, or None."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.figure = compose(Drawing())
        self.view = View(NATURAL_SCALE, 0, 0)
        self.fitted = True
        """Whether the view still follows the figure when the widget is resized."""
        self.hover: Item | None = None
        self.backdrop = Backdrop(self)
        self.echoed = Selection()
        self._legend: tuple[Figure, Box] | None = None
        self._space = False
        self._panning: QPointF | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(160, 140)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def set_figure(self, figure: Figure) -> None:
        old, self.figure = self.figure, figure
        if figure.highlight is not old.highlight or figure.theme is not old.theme:
            legend = legend_of(figure)
            self._legend = (legend, bounds(legend)) if legend else None
            if old.highlight is not None:
                self.backdrop.forget()
        if _counts(figure.drawing) != _counts(old.drawing):
            self.hover, self.echoed = None, Selection()
        self.update()

    def set_view(self, view: View) -> None:
        self.view, self.fitted = view, False
        self.update()

    def echo(self, selection: Selection) -> None:
        """Light the counterparts of what the pointer is over in another view."""
        self.echoed = selection
        self.update()

    def fitting(self, figure: Figure) -> View:
        width, height = self.width(), self.height()
        if not (figure.drawing.n or figure.drawing.notes):
            return View(NATURAL_SCALE, width / 2, height / 2)
        margin = min(56, width / 22, height / 9)
        box = bounds(figure, labels=figure.drawing.n + figure.drawing.m < 1000)
        view = View.fitting(box, width - 2 * margin, height - 2 * margin, _FIT_MOST)
        return view.panned(margin, margin)

    def fit(self) -> None:
        self.set_view(self.fitting(self.figure))
        self.fitted = True

    def shows_all(self, size: QSize) -> bool:
        """Return whether every vertex is in view on a widget of this size."""
        x, y = self.view.pixels(self.figure.positions).T
        return bool(
            ((x > 12) & (y > 12) & (x < size.width() - 12) & (y < size.height() - 12)).all()
        )

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        if about is None:
            about = QRectF(self.rect()).center()
        scale = min(max(self.view.scale * factor, min(_SCALES[0], self.view.scale)), _SCALES[1])
        self.set_view(self.view.zoomed(scale / self.view.scale, about.x(), about.y()))

    def point(self, pixel: QPointF) -> FloatArray:
        return self.view.point(pixel.x(), pixel.y())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.backdrop.draw(painter, self.figure, self.view)
            self.paint_overlay(Overlay(painter, self.figure, self.view, QRectF(self.rect())))
            self._paint_legend(painter)

    def paint_overlay(self, overlay: Overlay) -> None:
        overlay.halos(self.echoed)
        if self.hover is not None:
            overlay.halos(Selection.of(self.hover), 0.5)

    def _paint_legend(self, painter: QPainter) -> None:
        if self._legend is None or self.height() < 260:
            return
        legend, (left, bottom, right, top) = self._legend
        scale = _LEGEND_SCALE
        view = View(scale, 14 - left * scale, self.height() - 14 + bottom * scale)
        box = QRectF(QPointF(*view.pixel(left, top)), QPointF(*view.pixel(right, bottom)))
        paper = QColor(legend.theme.paper)
        paper.setAlphaF(0.85)
        painter.fillRect(box.adjusted(-6, -6, 6, 6), paper)
        paint(painter, legend, view)

    def resizeEvent(self, event: QResizeEvent) -> None:
        # A drawing that was all in view stays so when a dock takes some of the room.
        if self.fitted or (self.shows_all(event.oldSize()) and not self.shows_all(event.size())):
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn, slide = event.angleDelta(), event.pixelDelta()
        two_fingers = (
            event.phase() != Qt.ScrollPhase.NoScrollPhase
            or event.deviceType() == QInputDevice.DeviceType.TouchPad
            or turn.x() != 0
            or (not slide.isNull() and (turn.y() == 0 or turn.y() % 120 != 0))
        )
        # Some systems send a pinch as Ctrl and a scroll.
        if two_fingers and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            shift = turn / 2 if slide.isNull() else slide
            self.set_view(self.view.panned(shift.x(), shift.y()))
        else:
            self.zoom(1.2 ** (turn.y() / 120), event.position())

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom(1 + event.value(), event.position())
            return True
        if event.type() in (QEvent.Type.FocusOut, QEvent.Type.WindowDeactivate):
            self._hold_space(False)
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._hold_space(True)
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._hold_space(False)

    def _hold_space(self, held: bool) -> None:
        self._space = held
        self.setCursor(Qt.CursorShape.OpenHandCursor if held else Qt.CursorShape.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        left = event.button() == Qt.MouseButton.LeftButton
        if left and not self._space and self.press(event):
            return
        if left or event.button() == Qt.MouseButton.MiddleButton:
            self._panning = event.position()
            self.setCursor(Qt.CursorShape.ClosedHandCursor)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._panning is None:
            self.move_pointer(event)
            return
        shift, self._panning = event.position() - self._panning, event.position()
        self.set_view(self.view.panned(shift.x(), shift.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._panning is not None:
            self.mouseMoveEvent(event)
            self._panning = None
            self._hold_space(self._space)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.release(event)

    def leaveEvent(self, event: QEvent) -> None:
        self.set_hover(None)

    def press(self, event: QMouseEvent) -> bool:
        """Return whether a press of the left button starts something other than a pan."""
        return False

    def move_pointer(self, event: QMouseEvent) -> None:
        point = self.point(event.position())
        self.set_hover(item_at(self.figure, self.view, point, self.figure.drawing.m < HEAVY))

    def release(self, event: QMouseEvent) -> None:
        pass

    def set_hover(self, item: Item | None) -> None:
        if item != self.hover:
            self.hover = item
            self.hovered.emit(item)
            self.update()


def _counts(drawing: Drawing) -> tuple[int, ...]:
    return drawing.n, drawing.m, len(drawing.notes), len(drawing.outlines)
