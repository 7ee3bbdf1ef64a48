"""Small pictures of drawings."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from clawgui.drawing.colors import Theme
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.layouts.table import laid_out
from clawgui.export.painter import paint
from clawgui.export.view import View, bounds


def thumbnail(
    drawing: Drawing, side: int, theme: Theme, highlight: Highlight | None = None
) -> QImage:
    """Return a square picture, laying the drawing out if need be. Any thread may call this."""
    figure = compose(laid_out(drawing), highlight, theme)
    image = QImage(side, side, QImage.Format.Format_RGB32)
    image.fill(QColor(theme.paper))
    inner = 0.88 * side
    view = View.fitting(bounds(figure, labels=False), inner, inner, most=side / 3)
    with QPainter(image) as painter:
        margin = (side - inner) / 2
        paint(painter, figure, view.panned(margin, margin), QRectF(image.rect()))
    return image
