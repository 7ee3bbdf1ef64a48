"""The painted figure, kept as an image so that hovering and selecting repaint little."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QWidget

from clawgui.drawing.figure import Figure
from clawgui.export.painter import paint
from clawgui.export.view import View
from clawgui.ui.workers import Worker

HEAVY = 60_000
"""A figure of more vertices and edges is painted in a thread, while its last image stands in."""


class _Frame(NamedTuple):
    figure: Figure
    view: View
    size: QSize
    ratio: float


class Backdrop:
    def __init__(self, widget: QWidget) -> None:
        self._widget = widget
        self._worker = Worker(widget)
        self._frame: _Frame | None = None
        self._image = QImage()

    @property
    def busy(self) -> bool:
        return self._worker.busy

    def forget(self) -> None:
        """Drop the image, which is of another drawing or of a stale answer."""
        self._worker.abandon()
        self._frame = None

    def draw(self, painter: QPainter, figure: Figure, view: View) -> None:
        wanted = _Frame(figure, view, self._widget.size(), self._widget.devicePixelRatioF())
        if wanted != self._frame:
            if figure.drawing.n + figure.drawing.m <= HEAVY:
                self._worker.abandon()
                self._frame, self._image = wanted, _render(wanted, self._image)
            elif not self._worker.busy:
                self._worker.start(
                    lambda _: _render(wanted, QImage()),
                    lambda image: self._arrived(wanted, image),
                    _raise,
                )
        if wanted == self._frame:
            painter.drawImage(0, 0, self._image)
            return
        painter.fillRect(self._widget.rect(), QColor(figure.theme.paper))
        if self._frame is not None:
            old, size = self._frame.view, self._frame.size
            corner = view.pixel(*old.point(0, 0))
            target = QRectF(*corner, *(s * view.scale / old.scale for s in size.toTuple()))
            painter.drawImage(target, self._image)

    def _arrived(self, frame: _Frame, image: QImage) -> None:
        self._frame, self._image = frame, image
        self._widget.update()


def _render(frame: _Frame, image: QImage) -> QImage:
    if image.size() != frame.size * frame.ratio:
        image = QImage(frame.size * frame.ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(frame.ratio)
    image.fill(QColor(frame.figure.theme.paper))
    with QPainter(image) as painter:
        paint(painter, frame.figure, frame.view, QRectF(0, 0, *frame.size.toTuple()))
    return image


def _raise(error: Exception) -> None:
    raise error
