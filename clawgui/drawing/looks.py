"""Grouping the vertices and edges of a drawing by how they look."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from clawgui.drawing.colors import Theme, brightness, grey, readable_on
from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.styles import DEFAULT_STYLE, EDGE_LOOK, VERTEX_LOOK, Style
from clawgui.graph.arrays import IntArray
from clawgui.graph.search import groups


@dataclass(frozen=True)
class VertexLook:
    shape: str
    size: float
    fill: str
    border: str
    ink: str
    """The colour of a label inside the vertex."""
    label_position: str
    style: str | None = None
    """The user's named style, which the look may override in part."""
    border_width: float = 0.8


@dataclass(frozen=True)
class EdgeLook:
    color: str
    width: float
    dash: str = "solid"
    arrow: str = "none"
    style: str | None = None


def effective_style(drawing: Drawing, part: Part, name: str | None) -> dict[str, Any]:
    """Return every property of the look that a style gives, the unset ones filled in."""
    styles = drawing.styles(part)
    defaults = VERTEX_LOOK if part == "vertices" else EDGE_LOOK
    return {**defaults, **styles.get(DEFAULT_STYLE, {}), **styles.get(name or "", {})}


def alike(drawing: Drawing, part: Part) -> Iterator[tuple[dict[str, Any], IntArray | None]]:
    """Yield each distinct look, with its "style", and its rows: None stands for all."""
    table = drawing.table(part)
    properties = ("style", *(VERTEX_LOOK if part == "vertices" else EDGE_LOOK))
    used = [name for name in properties if name in table.columns]
    special = np.zeros(len(table), np.bool_)
    for name in used:
        special |= table.is_set(name)
    plain = {**effective_style(drawing, part, None), "style": None}
    if not special.any():
        yield plain, None
        return
    if not special.all():
        yield plain, np.flatnonzero(~special)
    rows = np.flatnonzero(special)
    number: dict[tuple[Any, ...], int] = {}
    keys = zip(*(table[name][rows].tolist() for name in used), strict=True)
    kinds = np.array([number.setdefault(key, len(number)) for key in keys])
    for key, places in zip(number, groups(kinds, len(number)), strict=True):
        own = {name: value for name, value in zip(used, key, strict=True) if value is not None}
        style = own.get("style")
        yield {**effective_style(drawing, part, style), **own, "style": style}, rows[places]


def vertex_look(style: Style, theme: Theme) -> VertexLook:
    fill = style["color"] or theme.vertex
    if theme.monochrome:
        fill = grey(fill)
    return VertexLook(
        style["shape"],
        style["size"],
        fill,
        visible(style["border"] or theme.ink, theme),
        readable_on(fill) if style["color"] else theme.ink,
        style["label_position"],
        style.get("style"),
    )


def edge_look(style: Style, theme: Theme) -> EdgeLook:
    color = visible(style["color"] or theme.edge, theme)
    return EdgeLook(color, style["width"], style["dash"], style["arrow"], style.get("style"))


def visible(color: str, theme: Theme) -> str:
    """Return a line's colour as the theme can show it: black would vanish on a dark canvas."""
    if theme.monochrome or (theme.name == "dark" and brightness(color) < 0.2):
        return theme.ink
    return color
