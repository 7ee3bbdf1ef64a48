"""The picture in the export dialog."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.export.options import ExportOptions
from clawgui.export.png import image_of, png_sheet
from clawgui.export.sheet import sheet_of
from clawgui.export.subject import prepared, restricted
from clawgui.results.run import Run
from clawgui.results.step import Auxiliary

_PIXELS = 1200
_SQUARE = 8
_MARGIN = 12


@dataclass(frozen=True)
class Preview:
    image: QImage
    size: tuple[float, float]
    """Of the export, in cm."""


def preview_of(
    drawing: Drawing,
    highlight: Highlight | None,
    auxiliary: Auxiliary | None,
    kind: str,
    options: ExportOptions,
    run: Run,
) -> Preview:
    """Return the export as an image of a size for the screen. It refuses what the export would."""
    shown, rows = prepared(drawing, options)
    run.check()
    sheet = sheet_of(shown, restricted(highlight, rows, drawing.n), options, auxiliary)
    run.check()
    if kind == "png":
        sheet = png_sheet(sheet, options)
    return Preview(image_of(sheet, _PIXELS / max(sheet.size), coarse=True), sheet.size)


class ExportPreview(QWidget):
    """Shows an image as large as fits, on a checkerboard where it is transparent."""

    def __init__(self) -> None:
        super().__init__()
        self.image: QImage | None = None
        self.setMinimumSize(280, 220)
        self.setAccessibleName("Preview of the figure")

    def sizeHint(self) -> QSize:
        return QSize(520, 380)

    def show_image(self, image: QImage | None) -> None:
        self.image = image
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().mid())
            if self.image is None:
                return
            ratio = self.devicePixelRatioF()
            room = self.size() - QSize(2 * _MARGIN, 2 * _MARGIN)
            fitted = self.image.scaled(
                room * ratio,
                Qt.AspectRatioMode.KeepAspectRatio,
                Qt.TransformationMode.SmoothTransformation,
            )
            size = QSizeF(fitted.size()) / ratio
            corner = (self.width() - size.width()) // 2, (self.height() - size.height()) // 2
            target = QRectF(QPointF(*corner), size)
            painter.fillRect(target, _checkerboard())
            painter.drawImage(target, fitted)


def _checkerboard() -> QBrush:
    tile = QImage(2 * _SQUARE, 2 * _SQUARE, QImage.Format.Format_RGB32)
    tile.fill(QColor("#ffffff"))
    with QPainter(tile) as painter:
        for corner in (0, _SQUARE):
            painter.fillRect(corner, corner, _SQUARE, _SQUARE, QColor("#d5d8dc"))
    return QBrush(tile)
