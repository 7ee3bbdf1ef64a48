"""The properties of items as the user reads and types them: on the canvas, in forms, in tables."""

import math
from dataclasses import replace
from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import Assign, Replace
from clawgui.drawing.labels import spell_weight
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.ui.document import Document
from clawgui.ui.selection import Kind, Selection

RANGES = {
    "weight": (-math.inf, math.inf),
    "size": (0.02, 10),
    "width": (0.05, 30),
    "bend": (-180, 180),
}


def parse_number(text: str, field: str) -> float:
    """Return a number typed as 2, −0.5, 1,5 or 1/3."""
    top, slash, bottom = text.strip().replace("−", "-").replace(",", ".").partition("/")
    try:
        number = float(top) / (float(bottom) if slash else 1)
    except (ValueError, ZeroDivisionError):
        number = math.nan
    # "1,000" may be one or a thousand.
    if not math.isfinite(number) or ("," in text and len(text.strip().split(",")[-1]) == 3):
        raise InputError(f"The {field} must be a number such as 2, -0.5 or 1/3, not {text!r}.")
    low, high = RANGES[field]
    if not low <= number <= high:
        raise InputError(f"The {field} must be from {low} to {high}, not {text}.")
    return number


def value_of(drawing: Drawing, kind: Kind, row: int, field: str) -> Any:
    if kind == "notes":
        return drawing.notes[row].text
    if kind == "outlines":
        return getattr(drawing.outlines[row], field)
    if (kind, field) == ("vertices", "label"):
        return drawing.label(row)
    return drawing.table(kind)[field][row]


def text_of(drawing: Drawing, kind: Kind, row: int, field: str) -> str:
    value = value_of(drawing, kind, row, field)
    return "" if value is None else spell_weight(value) if field in RANGES else str(value)


def change(document: Document, kind: Kind, rows: IntArray, field: str, value: Any) -> None:
    """Set a property, as one undo step. A number may come as text; none means the default."""
    drawing, title = document.drawing, f"Set {field.replace('_', ' ').replace('color', 'colour')}"
    if field in RANGES and isinstance(value, str):
        value = parse_number(value, field) if value.strip() else None
    if kind == "notes":
        notes = [replace(n, text=value) if i in rows else n for i, n in enumerate(drawing.notes)]
        kept = tuple(note for note in notes if note.text.strip())
        selection = None if len(kept) == len(notes) else Selection()
        document.edit("Edit text", Replace("notes", kept), selection)
    elif kind == "outlines":
        outlines = tuple(
            replace(outline, **{field: value}) if i in rows else outline
            for i, outline in enumerate(drawing.outlines)
        )
        document.edit(title, Replace("outlines", outlines))
    else:
        if (kind, field) == ("edges", "label"):
            value = value or None
        document.edit(title, Assign(kind, rows, {field: value}))
