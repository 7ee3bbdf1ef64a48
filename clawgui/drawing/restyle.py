"""Edits of named styles, and the passage between styles and answers."""

from typing import Any

import numpy as np

from clawgui.drawing.colors import mix
from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.edits import Assign, Edit, Replace, Steps
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.looks import alike
from clawgui.drawing.styles import (
    DEFAULT_STYLE,
    EDGE_LOOK,
    EDGE_PALETTE,
    VERTEX_LOOK,
    VERTEX_PALETTE,
    Style,
    Styles,
)
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray

PARTS: tuple[Part, ...] = ("vertices", "edges")
LOOKS = {"vertices": VERTEX_LOOK, "edges": EDGE_LOOK}
_PALETTES = {"vertices": VERTEX_PALETTE, "edges": EDGE_PALETTE}


def available_styles(drawing: Drawing, part: Part) -> Styles:
    """Return the default style, the ready palette, and the drawing's own."""
    return {DEFAULT_STYLE: {}, **_PALETTES[part], **drawing.styles(part)}


def _set_styles(part: Part, styles: Styles) -> Edit:
    return Replace("vertex_styles" if part == "vertices" else "edge_styles", styles)


def define_style(drawing: Drawing, part: Part, name: str, style: Style) -> Edit:
    given = {key: value for key, value in style.items() if value is not None}
    return _set_styles(part, {**drawing.styles(part), name: given})


def apply_style(drawing: Drawing, part: Part, rows: IntArray, name: str) -> Edit:
    """Give rows a style, in place of whatever look they had."""
    cleared = dict.fromkeys(LOOKS[part].keys() & drawing.table(part).columns.keys())
    if name == DEFAULT_STYLE:
        return Assign(part, rows, {**cleared, "style": None})
    define = define_style(drawing, part, name, available_styles(drawing, part)[name])
    return Steps([define, Assign(part, rows, {**cleared, "style": name})])


def check_new_name(drawing: Drawing, part: Part, name: str) -> None:
    if not name.strip():
        raise InputError("A style needs a name.")
    if name == DEFAULT_STYLE or name in drawing.styles(part):
        raise InputError(f"There is already a style called {name!r}.")


def rename_style(drawing: Drawing, part: Part, old: str, new: str) -> Edit:
    check_new_name(drawing, part, new)
    styles = {**drawing.styles(part), old: available_styles(drawing, part)[old]}
    renamed = {new if name == old else name: style for name, style in styles.items()}
    users = _users(drawing, part, old)
    return Steps([_set_styles(part, renamed), Assign(part, users, {"style": new})])


def delete_style(drawing: Drawing, part: Part, name: str) -> Edit:
    kept = {each: style for each, style in drawing.styles(part).items() if each != name}
    users = _users(drawing, part, name)
    return Steps([_set_styles(part, kept), Assign(part, users, {"style": None})])


def adopt_styles(drawing: Drawing, sheet: Drawing) -> Edit:
    """Take the styles of another drawing, in place of any of the same names."""
    return Steps([_set_styles(p, {**drawing.styles(p), **sheet.styles(p)}) for p in PARTS])


def _users(drawing: Drawing, part: Part, name: str) -> IntArray:
    return np.flatnonzero(drawing.table(part)["style"] == name)


def keep_highlight(drawing: Drawing, highlight: Highlight) -> Edit:
    """Turn a highlight's marks into named styles on the vertices and edges that carry them."""
    marks: list[tuple[Part, str, Style, IntArray]] = []
    for mark in highlight.vertices:
        if mark.strength > 0.25 or mark.ring:
            fill = mix("#ffffff", mark.color, max(mark.strength, 0.3))
            marks.append(("vertices", mark.legend, {"color": fill}, mark.rows))
    arrows = []
    for line in highlight.edges:
        rows = drawing.edge_rows(*line.pairs.T)
        rows, tails = rows[rows >= 0], line.pairs[rows >= 0, 0]
        marks.append(("edges", line.legend, {"color": line.color, "width": line.width}, rows))
        if line.arrow:
            ways = np.where(drawing.ends[rows, 0] == tails, "forward", "backward")
            arrows.append(Assign("edges", rows, {"arrow": ways.tolist()}))
    edits: list[Edit] = []
    for part, legend, style, rows in marks:
        if len(rows):
            name = _name_for(drawing.styles(part), legend or "result", style)
            edits.append(define_style(drawing, part, name, style))
            drawing = edits[-1].apply(drawing)[0]
            own = dict.fromkeys(style.keys() & drawing.table(part).columns.keys())
            edits.append(Assign(part, rows, {**own, "style": name}))
    return Steps(edits + arrows)


def _name_for(styles: Styles, stem: str, style: Style) -> str:
    names = (stem if i == 1 else f"{stem} {i}" for i in range(1, len(styles) + 3))
    return next(name for name in names if styles.get(name, style) == style)


def rows_by_look(drawing: Drawing, part: Part, *keys: str) -> dict[tuple[Any, ...], list[int]]:
    """Return the rows that have each combination of these properties."""
    found: dict[tuple[Any, ...], list[int]] = {}
    for look, rows in alike(drawing, part):
        every = range(len(drawing.table(part))) if rows is None else rows.tolist()
        found.setdefault(tuple(look[key] for key in keys), []).extend(every)
    return found
