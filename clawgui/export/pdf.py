"""Pages of vectors as a PDF whose bytes depend on nothing but what is painted."""

import math
import re
from collections.abc import Callable, Iterable

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, QUuid
from PySide6.QtGui import QColor, QPageSize, QPainter, QPdfWriter

from clawgui.export.painter import paint
from clawgui.export.sheet import Sheet

_RESOLUTION = 720
PER_CM = _RESOLUTION / 2.54
"""A page's units to a cm."""
_POINTS = 72 / 2.54
_METADATA = b"<x:xmpmeta xmlns:x='adobe:ns:meta/'/>"

Page = Callable[[QPainter], None]


def pdf(sheet: Sheet) -> bytes:
    def page(painter: QPainter) -> None:
        for figure in sheet.figures.values():
            paint(painter, figure, sheet.view(PER_CM))

    return document([page], sheet.size, sheet.paper)


def document(pages: Iterable[Page], size: tuple[float, float], paper: str | None) -> bytes:
    """Return a PDF of pages `size` cm large. Each paints from its top left corner."""
    width, height = (side * _POINTS for side in size)
    whole = math.ceil(width), math.ceil(height)  # Qt has only pages of whole points.
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setCreator("clawgui")
    writer.setDocumentId(QUuid())
    writer.setDocumentXmpMetadata(_METADATA)
    writer.setResolution(_RESOLUTION)
    exactly = QPageSize.SizeMatchPolicy.ExactMatch
    writer.setPageSize(QPageSize(QSizeF(*whole), QPageSize.Unit.Point, "", exactly))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.translate(0, (whole[1] - height) * _RESOLUTION / 72)
        for number, page in enumerate(pages):
            if number:
                writer.newPage()
            if paper:
                painter.fillRect(QRectF(0, 0, size[0] * PER_CM, size[1] * PER_CM), QColor(paper))
            page(painter)
    return _cropped(_undated(bytes(buffer.data().data())), width, height)


def _undated(data: bytes) -> bytes:
    """Cut out the dates, whose length goes by the time zone, and mend the table of offsets."""
    dates = re.search(rb"(?:/(?:Creation|Mod)Date \(D:[^)]*\)\s*)+", data)
    if dates is None:
        return data

    def moved(found: re.Match[bytes]) -> bytes:
        offset = int(found[1]) - len(dates[0]) * (int(found[1]) > dates.start())
        return b"%010d" % offset

    table = data.rindex(b"\nxref\n") + 1
    end = data.rindex(b"startxref")
    offsets = re.sub(rb"(\d{10})(?= \d{5} n)", moved, data[table:end])
    body = data[: dates.start()] + data[dates.end() : table]
    return body + offsets + b"startxref\n%d\n%%%%EOF\n" % len(body)


def _cropped(data: bytes, width: float, height: float) -> bytes:
    """Give the pages their exact size, in as many bytes as before."""

    def exact(found: re.Match[bytes]) -> bytes:
        return found[1] + f"{width:.3f} {height:.3f}".encode().ljust(len(found[2]))

    return re.sub(rb"(\n/(?:Media|Trim)Box \[0 0 )(\d+\.0{6} \d+\.0{6})", exact, data)
