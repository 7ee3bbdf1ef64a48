"""What can be chosen about an exported figure."""

import math
import os
import re
from collections.abc import Hashable
from dataclasses import dataclass
from numbers import Real

from clawgui.drawing.colors import THEMES
from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError, unknown_name

KINDS = {
    "svg": "SVG",
    "pdf": "PDF",
    "png": "PNG",
    "tikz": "TikZ, to \\input",
    "tex": "LaTeX, standalone",
}
UNITS = {"cm": 1.0, "mm": 0.1, "in": 2.54, "pt": 2.54 / 72.27}
LONGEST_SIDE = 500.0
"""In cm. PDF ends at 508, and TeX at 575."""
SMALLEST_WIDTH = 0.1
DPI_RANGE = (10, 4800)


@dataclass(frozen=True)
class ExportOptions:
    width: float | None = None
    """In cm, to which the whole picture is scaled. None keeps the drawing's own size."""
    dpi: float = 300
    """For PNG."""
    transparent: bool = False
    legend: bool = False
    only: tuple[Hashable, ...] | None = None
    """The names of the vertices to show, or None for all."""
    theme: str = "light"
    styles: Drawing | str | os.PathLike[str] | None = None
    """A drawing or its file, whose named styles replace those of the same names."""

    def __post_init__(self) -> None:
        if self.theme not in THEMES:
            raise unknown_name("theme", self.theme, THEMES)
        if self.width is not None and not _within(self.width, SMALLEST_WIDTH, LONGEST_SIDE):
            limits = f"from {SMALLEST_WIDTH} to {LONGEST_SIDE:g} cm"
            raise InputError(f"the width must be {limits}, not {self.width!r}")
        if not _within(self.dpi, *DPI_RANGE):
            raise InputError("the DPI must be from {} to {}, not {!r}".format(*DPI_RANGE, self.dpi))


def width_in_cm(width: str | float | None) -> float | None:
    """Return a width such as "8cm", "3in", "80 mm" or "240pt" in cm, which a bare number is.

    >>> width_in_cm("2in")
    5.08
    """
    if not isinstance(width, str):
        return width
    if found := re.fullmatch(r"\s*(\d+[.,]?\d*|\.\d+)\s*(cm|mm|in|pt)?\s*", width.lower()):
        return float(found[1].replace(",", ".")) * UNITS[found[2] or "cm"]
    raise InputError(f"the width must be a length such as 8cm, 80mm, 3in or 240pt, not {width!r}")


def kind_of(path: str | os.PathLike[str]) -> str:
    """Return the kind of figure that a file's extension asks for."""
    kind = os.path.splitext(path)[1].lower().removeprefix(".")
    if kind not in KINDS:
        endings = ", ".join(f".{each}" for each in KINDS)
        raise InputError(f"{os.fspath(path)}: the name of a figure must end in one of {endings}")
    return kind


def _within(value: object, low: float, high: float) -> bool:
    return isinstance(value, Real) and math.isfinite(value) and low <= float(value) <= high
