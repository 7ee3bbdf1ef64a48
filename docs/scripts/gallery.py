"""Make the README's gallery: exported figures of the shipped examples, on one sheet."""

import tempfile
from pathlib import Path

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QFont, QImage, QPainter

import clawgui
from clawgui.export.application import application
from clawgui.export.typeset import label_font

ROOT = Path(__file__).resolve().parents[2]
DPI, WIDTH, GAP, CAPTION = 140, 1400, 34, 40

# The example, what is shown, the theme and the caption.
ROWS = (
    (
        ("unit-interval", "levels", "light", "LexBFS levels and a dominating pair"),
        ("unit-interval", "dominating-set", "light", "Minimum dominating set"),
    ),
    (
        ("perfect-code", "perfect-code", "light", "Cheapest perfect code"),
        ("sun", "p4-orientation", "light", "P₄-components, oriented"),
        ("longest-cycle", "longest-cycle", "light", "Longest cycle"),
    ),
    (
        ("minty", "weighted-independent-set", "light", "Maximum weight independent set"),
        ("petersen", "coloring", "light", "Optimal colouring"),
        ("petersen", "claw-free", "print", "A claw, in the print style"),
    ),
)


def exported(example: str, show: str, theme: str) -> QImage:
    drawing = clawgui.read(ROOT / f"resources/examples/{example}.claw")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "figure.png"
        clawgui.export(drawing, path, show, dpi=DPI, theme=theme)
        return QImage(str(path))


def gallery() -> QImage:
    rows = [[(exported(*figure), caption) for *figure, caption in row] for row in ROWS]
    heights = [max(image.height() for image, _ in row) for row in rows]
    sheet = QImage(WIDTH, sum(heights) + len(rows) * (CAPTION + GAP), QImage.Format.Format_RGB32)
    sheet.fill("white")
    font, top = QFont(label_font()), GAP * 2 // 3
    font.setPixelSize(19)
    with QPainter(sheet) as painter:
        painter.setFont(font)
        painter.setPen("#5b636d")
        for row, height in zip(rows, heights, strict=True):
            left = space = (WIDTH - sum(image.width() for image, _ in row)) // (2 * len(row))
            for image, caption in row:
                painter.drawImage(left, top + (height - image.height()) // 2, image)
                under = QRect(left - GAP, top + height, image.width() + 2 * GAP, CAPTION)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
                painter.drawText(under, flags, caption)
                left += image.width() + 2 * space
            top += height + CAPTION + GAP
    return sheet


if __name__ == "__main__":
    with application():
        gallery().save(str(ROOT / "docs/images/gallery.png"))
