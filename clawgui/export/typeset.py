"""Setting a label: plain runs in one bundled font, and math as outlines from ziamath."""

import re
import threading
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QPainterPath

from clawgui.drawing.formulas import checked_formula
from clawgui.drawing.labels import split_math
from clawgui.drawing.texts import BOX_PADDING, Text

EM = 100
"""Labels are set at this size, with y down, and scaled when painted."""
_MATH_SIZE = 1.22 * EM  # STIX looks smaller than DejaVu at the same size.
_LINE = 1.25 * EM
_CAP_HEIGHT = 0.73 * EM
_SPACE = 0.32
_LEVEL = re.compile(r"L_\{([0-9]{1,9})\}")
_STIX = "ziamath", "STIXTwoMath-Regular.ttf", "STIX Two Math"
_math_lock = threading.Lock()


class Run(NamedTuple):
    """Plain text, or the outline of math with its source, at a point of the baseline."""

    x: float
    y: float
    text: str
    outline: QPainterPath | None
    width: float


@dataclass(frozen=True)
class Setting:
    runs: tuple[Run, ...]
    box: QRectF
    """The extent of the ink, and at least that of a line of capitals, about the origin."""


def label_font() -> QFont:
    """Return DejaVu Sans as ziamath ships it, so that figures match on every machine."""
    return _shipped_font("ziafont", "DejaVuSans.ttf", "DejaVu Sans")


@cache
def _shipped_font(package: str, file: str, family: str) -> QFont:
    spec = find_spec(package)
    if spec is not None and spec.origin is not None:
        QFontDatabase.addApplicationFont(str(Path(spec.origin).parent / "fonts" / file))
    font = QFont(family)
    font.setPixelSize(EM)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


def forget_fonts() -> None:
    """Drop what belongs to the application, which is about to end."""
    _shipped_font.cache_clear()
    typeset.cache_clear()


def printable(label: str) -> str:
    """Return a label with a visible sign for each character that XML or a font cannot hold."""
    if label.isprintable():
        return label
    signs = {"\n": "\n", "\t": " ", "\r": "", "\ufffe": "\ufffd", "\uffff": "\ufffd"}
    return "".join(
        signs.get(c, "\ufffd" if unicodedata.category(c) in ("Cc", "Cs") else c) for c in label
    )


@lru_cache(8192)
def typeset(label: str) -> Setting:
    """Return a label set about its centre. Math that LaTeX might refuse is shown as typed."""
    metrics = QFontMetricsF(label_font())
    lines = printable(label).split("\n")
    runs: list[Run] = []
    box = QRectF()
    for number, line in enumerate(lines):
        y = (number - (len(lines) - 1) / 2) * _LINE + _CAP_HEIGHT / 2
        pieces = [_piece(text, is_math, metrics) for text, is_math in split_math(line)]
        x = -sum(width for _, _, width in pieces) / 2
        for text, outline, width in pieces:
            ink = metrics.tightBoundingRect(text) if outline is None else outline.boundingRect()
            box |= (ink | QRectF(0, -_CAP_HEIGHT, width, _CAP_HEIGHT)).translated(x, y)
            runs.append(Run(x, y, text, outline, width))
            x += width
    return Setting(tuple(runs), box)


def placed(text: Text) -> tuple[float, float, QRectF]:
    """Return where a text's origin goes, in cm, and its box about that in set units."""
    box = typeset(text.text).box
    pad = EM * (BOX_PADDING if text.box else 0.08)
    box = box.adjusted(-pad, -pad, pad, pad)
    dx, dy = text.side
    x = (0, -box.left(), -box.right())[dx]
    y = (0, box.bottom(), box.top())[dy]
    return text.x + x * text.size / EM, text.y + y * text.size / EM, box


def extent(text: Text) -> tuple[float, float, float, float]:
    """Return the left, bottom, right and top of a text, in cm."""
    x, y, box = placed(text)
    s = text.size / EM
    return x + s * box.left(), y - s * box.bottom(), x + s * box.right(), y - s * box.top()


def wrapped(text: str, ems: float) -> list[str]:
    """Return a text in lines about `ems` wide at most, broken at spaces outside math."""
    lines: list[str] = []
    for paragraph in text.splitlines():
        runs = (
            f"${run}$" if is_math else run.replace(" ", "\n")
            for run, is_math in split_math(paragraph)
        )
        room = 0.0
        for word in filter(None, "".join(runs).split("\n")):
            width = sum(run.width for run in typeset(word).runs) / EM + _SPACE
            if width <= room:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
                room = ems + _SPACE
            room -= width
    return lines


def segments(path: QPainterPath) -> Iterator[tuple[str, list[tuple[float, float]]]]:
    """Yield an outline's moves, "M", "L" and "C" as in SVG, each with its points."""
    elements = (path.elementAt(i) for i in range(path.elementCount()))
    for element in elements:
        points = [element, next(elements), next(elements)] if element.isCurveTo() else [element]
        move = "C" if element.isCurveTo() else "M" if element.isMoveTo() else "L"
        yield move, [(point.x, point.y) for point in points]


def _piece(
    text: str, is_math: bool, metrics: QFontMetricsF
) -> tuple[str, QPainterPath | None, float]:
    if is_math:
        if math := _set_math(text):
            return text, *math
        text = f"${text}$"
    return text, None, metrics.horizontalAdvance(text)


def load_math() -> None:
    """Load the typesetter, whose fonts take too long to read between two frames."""
    import_module("ziamath")


def _set_math(source: str) -> tuple[QPainterPath, float] | None:
    level = _LEVEL.fullmatch(source)
    outline = _level_outline(level[1]) if level else _formula_outline(source)
    if outline is None or outline.isEmpty():
        return None
    ink = outline.boundingRect()
    margin = 0.03 * EM
    return outline.translated(margin - ink.left(), 0), ink.width() + 2 * margin


def _level_outline(number: str) -> QPainterPath:
    """Set a level's name in the typesetter's font without it: an answer may have hundreds."""
    font, path = QFont(_shipped_font(*_STIX)), QPainterPath()
    font.setPixelSize(round(_MATH_SIZE))
    path.addText(0, 0, font, "\N{MATHEMATICAL ITALIC CAPITAL L}")
    font.setPixelSize(round(0.7 * _MATH_SIZE))
    path.addText(path.boundingRect().right(), 0.2 * _MATH_SIZE, font, number)
    return path


def _formula_outline(source: str) -> QPainterPath | None:
    formula = checked_formula(source)
    if formula is None:
        return None
    import ziamath

    with _math_lock:
        before, ziamath.config.svg2 = ziamath.config.svg2, False  # Paths, not symbols.
        try:
            svg = ziamath.Latex(formula, size=_MATH_SIZE, inline=True).svgxml()
        except Exception:  # Its parser has no common base for its errors.
            return None
        finally:
            ziamath.config.svg2 = before
    return _outline(svg)


def _outline(svg: Element) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    moves = {"M": path.moveTo, "L": path.lineTo, "Q": path.quadTo, "C": path.cubicTo}
    for element in svg.iter():
        if element.tag == "rect":
            path.addRect(*(float(element.get(key, 0)) for key in ("x", "y", "width", "height")))
        for command, numbers in re.findall(r"([MLQC])([^MLQCZ]*)", element.get("d", "")):
            moves[command](*map(float, numbers.replace(",", " ").split()))  # type: ignore[operator]
    return path
