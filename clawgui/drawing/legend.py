"""The legend of a highlight, as a small figure of its own."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from clawgui.drawing.compose import mark_fill, mark_line, mark_rings, non_edge
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.figure import Edges, Figure, Rings, Vertices, reach_of
from clawgui.drawing.labels import estimated_width
from clawgui.drawing.looks import EdgeLook, VertexLook, effective_style, vertex_look
from clawgui.drawing.texts import LABEL_SIZE

_ROW = 0.56
_MOST = 14
_SAMPLE = 0.6
"""The width of the place for a sample."""
_SIZE = 0.26


class _Entry(NamedTuple):
    name: str
    vertex: VertexLook | None = None
    rings: tuple[EdgeLook, ...] = ()
    line: EdgeLook | None = None
    caption: str = ""


def legend_of(*figures: Figure, width: float = 0.0) -> Figure | None:
    """Return samples with their names, hanging from the origin; or None if there are none.

    They stand in a column, or in rows as far as `width` cm allows.
    """
    entries = _merged(entry for each in figures for entry in _entries(each))[:_MOST]
    if not entries:
        return None
    count, theme = len(entries), figures[0].theme
    # Each entry has a sample vertex, the two ends of a sample line, and a point for its name.
    corners = _places(entries, width)
    positions = [
        (x + _offsets(entry)[part], y)
        for part in range(4)
        for entry, (x, y) in zip(entries, corners, strict=True)
    ]
    labels = [""] * 3 * count + [entry.name for entry in entries]
    drawing = Drawing.build(range(4 * count), [], positions, {"label": labels})
    point = VertexLook("circle", 0.0, theme.paper, theme.paper, theme.ink, "right")
    vertices = [Vertices(point, np.arange(count, 4 * count))]
    edges, rings, reach = [], [], np.zeros(4 * count)
    clearance = reach.copy()
    for i, entry in enumerate(entries):
        rows = np.array([i])
        vertices.append(Vertices(entry.vertex or point, rows))
        reach[i] = reach_of(entry.vertex or point)
        rings += [Rings(look, rows, 0.06 + 0.06 * k) for k, look in enumerate(entry.rings)]
        clearance[i] = reach[i] + 0.07 * len(entry.rings)
        if entry.line is not None:
            ends = np.array([[i + count, i + 2 * count]])
            edges.append(Edges(entry.line, ends, None, caption=entry.caption))
    return Figure(drawing, None, theme, vertices, edges, rings, reach, clearance)


def _merged(entries: Iterable[_Entry]) -> list[_Entry]:
    """Return the entries by name. A role that has a vertex and a line shows them side by side."""
    named: dict[str, list[_Entry]] = {}
    for entry in entries:
        named.setdefault(entry.name, []).append(entry)
    merged = []
    for name, alike in named.items():
        vertices = dict.fromkeys(each for each in alike if each.vertex)
        lines = dict.fromkeys(each for each in alike if each.line)
        # An auxiliary graph may give the role another look, which then needs its own entry.
        for vertex, line in zip_longest(vertices, lines, fillvalue=_Entry(name)):
            merged.append(vertex._replace(line=line.line, caption=line.caption))
    return merged


def _offsets(entry: _Entry) -> tuple[float, float, float, float]:
    start = _SAMPLE if entry.vertex and entry.line else 0.0
    end = start + (_SAMPLE if not start else 0.8 * _SAMPLE)
    return _SAMPLE / 2, start, end, end + 0.04


def _entries(figure: Figure) -> Iterator[_Entry]:
    """Yield each named mark with the very looks that the figure gives it."""
    highlight, theme = figure.highlight, figure.theme
    if highlight is None:
        return
    plain = replace(vertex_look(effective_style(Drawing(), "vertices", None), theme), size=_SIZE)
    for mark in highlight.vertices:
        if mark.legend and len(mark.rows):
            look = mark_fill(plain, mark, highlight, theme)
            yield _Entry(mark.legend, look, mark_rings(mark, highlight, theme))
    captions = {edges.caption for edges in figure.edges}
    drawn = {edges.look for edges in figure.edges if len(edges.ends)}
    for line in highlight.edges:
        if line.legend and len(line.pairs):
            caption = str(line.number) if str(line.number) in captions else ""
            stroke = mark_line(line, highlight, theme)
            stroke = stroke if stroke in drawn else non_edge(stroke)
            yield _Entry(line.legend, line=stroke, caption=caption)


def _places(entries: list[_Entry], width: float) -> list[tuple[float, float]]:
    """Return the left end of each entry: in one row if they fit, or else in aligned columns."""
    widths = [_offsets(e)[3] + 0.36 + 0.95 * LABEL_SIZE * estimated_width(e.name) for e in entries]
    for columns in range(len(entries), 0, -1):
        lefts = np.cumsum([0.0, *(max(widths[i::columns]) for i in range(columns))])
        if lefts[-1] <= width:
            break
    return [(float(lefts[i % columns]), -_ROW * (i // columns)) for i in range(len(entries))]
