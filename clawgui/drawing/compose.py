"""A figure from a drawing, a highlight and a theme."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from clawgui.drawing.colors import LIGHT, Theme, mix, readable_on
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.figure import Edges, Figure, Rings, Vertices, reach_of
from clawgui.drawing.highlight import EdgeMark, Highlight, VertexMark
from clawgui.drawing.looks import EdgeLook, VertexLook, alike, edge_look, vertex_look, visible
from clawgui.drawing.monochrome import fill_in_print, is_path, line_in_print, ring_in_print
from clawgui.graph.arrays import IntArray
from clawgui.graph.search import groups

FADE = 0.62
RING_GAP = 0.075
_LOOKUP_LIMIT = 50_000
"""On a larger drawing with no bends, a mark's pairs are taken to be edges, unsearched."""


def compose(drawing: Drawing, highlight: Highlight | None = None, theme: Theme = LIGHT) -> Figure:
    """Return the figure of a drawing in which every vertex has a position."""
    vertices = [
        Vertices(vertex_look(style, theme), np.arange(drawing.n) if rows is None else rows)
        for style, rows in alike(drawing, "vertices")
    ]
    edges = list(_own_edges(drawing, theme))
    reach = np.empty(drawing.n)
    for look, rows in vertices:
        reach[rows] = reach_of(look)
    if highlight is None:
        return Figure(drawing, None, theme, vertices, edges, [], reach, reach)
    rings = list(_rings(highlight, drawing.n, theme))
    clearance = reach.copy()
    for _, rows, gap in rings:
        clearance[rows] = reach[rows] + gap + 0.025
    if highlight.fade_edges or highlight.edges:
        directed = any(mark.arrow for mark in highlight.edges)
        edges = [each._replace(look=_faded(each.look, theme, directed)) for each in edges]
    edges += _marked_edges(drawing, highlight, theme)
    vertices = list(_marked_vertices(vertices, highlight, drawing.n, theme))
    return Figure(drawing, highlight, theme, vertices, edges, rings, reach, clearance)


def _own_edges(drawing: Drawing, theme: Theme) -> Iterator[Edges]:
    bends = drawing.edges["bend"] if drawing.edges.uses("bend") else None
    every = Edges(EdgeLook("", 0), drawing.ends, bends, np.arange(drawing.m))
    for style, rows in alike(drawing, "edges"):
        yield (every if rows is None else every.taken(rows))._replace(look=edge_look(style, theme))


def _faded(look: EdgeLook, theme: Theme, directed: bool) -> EdgeLook:
    # The user's own arrowheads would contradict an orientation's.
    arrow = "none" if directed else look.arrow
    return replace(look, color=mix(look.color, theme.paper, FADE), arrow=arrow)


def _marked_edges(drawing: Drawing, highlight: Highlight, theme: Theme) -> Iterator[Edges]:
    marks = [mark for mark in highlight.edges if len(mark.pairs)]
    bent = drawing.edges.uses("bend")
    if not marks or (drawing.m > _LOOKUP_LIMIT and not bent):
        yield from (Edges(mark_line(m, highlight, theme), m.pairs, None) for m in marks)
        return
    found = drawing.edge_rows(*np.concatenate([mark.pairs for mark in marks]).T)
    bounds = np.cumsum([len(mark.pairs) for mark in marks])
    numbered = theme.monochrome and len({mark.number for mark in marks} - {None}) > 1
    for mark, rows in zip(marks, np.split(found, bounds[:-1]), strict=True):
        look, real = mark_line(mark, highlight, theme), rows >= 0
        pairs, bends = mark.pairs[real], None
        if bent:
            forward = drawing.ends[rows[real], 0] == pairs[:, 0]
            bends = np.where(forward, 1, -1) * drawing.edges["bend"][rows[real]]
        yield Edges(look, pairs, bends, caption=str(mark.number or "") if numbered else "")
        if not real.all():
            yield Edges(non_edge(look), mark.pairs[~real], None)


def mark_line(mark: EdgeMark, highlight: Highlight, theme: Theme) -> EdgeLook:
    look = EdgeLook(
        visible(mark.color, theme), mark.width, arrow="forward" if mark.arrow else "none"
    )
    if theme.monochrome:
        color, dash = line_in_print(mark, highlight)
        look = replace(look, color=color, dash=dash)
    if is_path(mark) and any(each.arrow and len(each.pairs) for each in highlight.edges):
        # Under arrows, a witness's paths are a wash that leaves them legible.
        wash = "#999999" if theme.monochrome else look.color
        look = replace(look, color=mix(wash, theme.paper, 0.6))
    return look


def non_edge(look: EdgeLook) -> EdgeLook:
    """Return a mark's line as it joins a pair that is no edge."""
    return replace(look, dash="dashed", width=min(look.width, 1.4))


def _marked_vertices(
    plain: list[Vertices], highlight: Highlight, n: int, theme: Theme
) -> Iterator[Vertices]:
    marks = highlight.vertices
    # 0 fades, 1 stays as it is, and i + 2 is filled by mark i.
    state = np.full(n, 0 if highlight.fade_vertices else 1, np.int16)
    state[highlight.lit(n)] = 1
    for i, mark in enumerate(marks):
        if mark.strength:
            state[mark.rows] = i + 2
    for look, rows in plain:
        for kind, places in enumerate(groups(state[rows], len(marks) + 2)):
            if not len(places):
                continue
            if kind == 0:
                yield Vertices(_pale(look, theme), rows[places])
            elif kind == 1:
                yield Vertices(look, rows[places])
            else:
                yield Vertices(mark_fill(look, marks[kind - 2], highlight, theme), rows[places])


def _pale(look: VertexLook, theme: Theme) -> VertexLook:
    fill, border = mix(look.fill, theme.paper, FADE), mix(look.border, theme.paper, FADE - 0.1)
    return replace(look, fill=fill, border=border, ink=mix(theme.ink, theme.paper, 0.42))


def mark_fill(look: VertexLook, mark: VertexMark, highlight: Highlight, theme: Theme) -> VertexLook:
    if not mark.strength:
        return look
    tint = mix(theme.vertex, mark.color, mark.strength)
    fill = fill_in_print(mark, highlight) if theme.monochrome else tint
    # On a dark canvas, a black fill alone would pass for a plain vertex.
    width = look.border_width if visible(fill, theme) == fill or theme.monochrome else 2.6
    return replace(look, fill=fill, border=theme.ink, ink=readable_on(fill), border_width=width)


def mark_rings(mark: VertexMark, highlight: Highlight, theme: Theme) -> tuple[EdgeLook, ...]:
    """Return the rings that a mark puts round a vertex, from the inside out."""
    color = visible(mark.color, theme)
    if mark.ring is None:
        return ()
    if mark.ring == "double":
        return (EdgeLook(color, 0.8 if theme.monochrome else 1.1),) * 2
    if theme.monochrome:
        return (EdgeLook(color, 1.1, ring_in_print(mark, highlight)),)
    return (EdgeLook(color, 1.4, mark.ring),)


def _rings(highlight: Highlight, n: int, theme: Theme) -> Iterator[Rings]:
    worn = np.zeros(n, np.int8)
    wearing: dict[tuple[EdgeLook, ...], IntArray] = {}
    for mark in highlight.vertices:
        if mark.ring is not None and len(mark.rows):
            looks = mark_rings(mark, highlight, theme)
            # The same ring twice would pass for a double one.
            before = wearing.get(looks, mark.rows[:0])
            rows: IntArray = np.setdiff1d(mark.rows, before)
            wearing[looks] = np.concatenate((before, rows))
            for look in looks:  # A second ring goes round the first.
                for depth in np.unique(worn[rows]).tolist():
                    yield Rings(look, rows[worn[rows] == depth], RING_GAP + 0.065 * depth)
                worn[rows] += 1
