"""A sheet as a PNG image."""

import math
from dataclasses import replace

from PySide6.QtCore import QBuffer, QIODevice, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from clawgui.errors import InputError
from clawgui.export.options import ExportOptions
from clawgui.export.painter import paint
from clawgui.export.sheet import Sheet

MOST_PIXELS = 100_000_000
LONGEST_SIDE = 32_000
"""In pixels. Qt paints no farther than 32,767."""
_FINE = 3000
_NATURAL_SIDE = 6000
"""With no width given, a drawing that is larger than this many pixels is scaled down to it."""


def png_sheet(sheet: Sheet, options: ExportOptions) -> Sheet:
    """Return the sheet at the size that its PNG has."""
    per_cm = options.dpi / 2.54
    if options.width is None:
        limit = min(max(_NATURAL_SIDE, 20 * options.dpi), math.sqrt(MOST_PIXELS) - 1)
        sheet = replace(sheet, scale=sheet.scale * min(1, limit / (max(sheet.size) * per_cm)))
    width, height = (side * per_cm for side in sheet.size)
    if width * height > MOST_PIXELS or max(width, height) > LONGEST_SIDE:
        raise InputError(
            f"an image of {width:,.0f} × {height:,.0f} pixels is too large: "
            "lower the width or the DPI, or export SVG or PDF"
        )
    return sheet


def png(sheet: Sheet, options: ExportOptions) -> bytes:
    per_cm = options.dpi / 2.54
    image = image_of(png_sheet(sheet, options), per_cm)
    image.setDotsPerMeterX(round(100 * per_cm))
    image.setDotsPerMeterY(round(100 * per_cm))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def image_of(sheet: Sheet, per_cm: float, coarse: bool = False) -> QImage:
    """Return the sheet at so many pixels to a cm of paper.

    With `coarse`, a large figure loses the detail that the canvas would drop, and is quick.
    """
    width, height = (max(1, round(side * per_cm)) for side in sheet.size)
    form = QImage.Format.Format_RGB32 if sheet.paper else QImage.Format.Format_ARGB32_Premultiplied
    image = QImage(width, height, form)
    if image.isNull():
        raise InputError(f"there is not enough memory for {width:,} × {height:,} pixels")
    image.fill(QColor(sheet.paper or Qt.GlobalColor.transparent))
    with QPainter(image) as painter:
        for figure in sheet.figures.values():
            large = coarse and figure.drawing.n + figure.drawing.m > _FINE
            paint(painter, figure, sheet.view(per_cm), QRectF(image.rect()) if large else None)
    return image
