"""The texts of a figure and where they stand: labels, weights, badges and notes."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from clawgui.drawing.colors import mix
from clawgui.drawing.figure import Edges, Figure
from clawgui.drawing.geometry import along
from clawgui.drawing.labels import estimated_width, spell_weight
from clawgui.drawing.looks import VertexLook
from clawgui.drawing.regions import level_name, level_tags
from clawgui.drawing.sides import Side, clearest, crowding, is_clear
from clawgui.graph.arrays import BoolArray, FloatArray

LABEL_SIZE = 0.27
SMALL_SIZE = 0.21
NOTE_SIZE = 0.34
BOX_PADDING = 0.2
"""Around a text that has a box, in ems."""
SIDES = {"center": (0, 0), "above": (0, 1), "below": (0, -1), "left": (-1, 0), "right": (1, 0)}
# Where each kind of text would rather be, if nothing is in the way.
_LABEL_SIDES = ((0, -1), (0, 1), (1, 0), (-1, 0))
_WEIGHT_SIDES = ((1, -1), (0, -1), (-1, -1), (1, 0), (-1, 0), (0, 1), (-1, 1), (1, 1))
_LEVEL_SIDES = ((0, 1), (-1, 1), (1, 1), (0, -1), (-1, 0), (1, 0), (-1, -1), (1, -1))
_BADGE_SIDES = ((1, 1), (0, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (1, -1), (-1, -1))


class Text(NamedTuple):
    """A label, in which $…$ is math. `size` is the em, in cm."""

    text: str
    x: float
    y: float
    size: float
    color: str
    side: tuple[int, int] = (0, 0)
    """Where the text lies from its point: (1, 0) to the right, (0, 0) centred on it."""
    box: str | None = None
    """The colour of a rounded box behind it."""
    kind: str = "note"
    """One of "label", "weight", "level", "badge", "edge", "region" and "note"."""
    row: int = -1
    """The vertex, edge, outline or note that it belongs to."""


def all_texts(figure: Figure) -> Iterator[Text]:
    for edges in figure.edges:
        yield from edge_texts(figure, edges)
    yield from vertex_texts(figure)
    yield from free_texts(figure)


def vertex_texts(figure: Figure, shown: BoolArray | None = None) -> Iterator[Text]:
    """Yield the label, level, weight and badge of each vertex, or of those that are `shown`."""
    drawing, theme, highlight = figure.drawing, figure.theme, figure.highlight
    weights = drawing.vertices["weight"] if drawing.vertices.uses("weight") else None
    grouping = highlight and highlight.grouping
    level = level_tags(grouping, figure.regions, figure.positions) if grouping else None
    enclosure = figure.regions[0].radius if grouping and figure.regions else 0.0
    pill = mix(theme.ink, theme.paper, 0.88)
    costs = cache(lambda: crowding(figure, shown))  # Plain labels never ask.
    for look, rows in figure.vertices:
        for row in (rows if shown is None else rows[shown[rows]]).tolist():
            taken: list[Side] = []
            if look.label_position != "hidden" and (label := drawing.label(row)):
                size = _size_inside(label, look)
                side = SIDES[look.label_position]
                if side == (0, 0) and size is None:
                    order = _LABEL_SIDES if estimated_width(label) < 3 else _LABEL_SIDES[:2]
                    side = clearest(costs()[row].tolist(), order, taken)
                if side == (0, 0) and size is not None:
                    x, y = figure.positions[row].tolist()
                    yield Text(label, x, y, size, look.ink, kind="label", row=row)
                else:
                    taken.append(side)
                    at = _beside(figure, row, side, 0.05)
                    yield Text(label, *at, LABEL_SIZE, theme.ink, side, kind="label", row=row)
            if level is not None and level[row] >= 0:  # Set like a band's label, unlike a badge.
                side = clearest(costs()[row].tolist(), _LEVEL_SIDES, taken)
                taken.append(side)
                gap = max(enclosure - float(figure.clearance[row]), 0) + 0.04
                name, at = level_name(level[row]), _beside(figure, row, side, gap)
                yield Text(name, *at, LABEL_SIZE, theme.ink, side, kind="level", row=row)
            if weights is not None:
                own = costs()[row].tolist()
                side = clearest(own, _WEIGHT_SIDES, taken)
                taken.append(side)
                box = None if is_clear(own, side) else theme.paper
                text, at = (
                    _weight(weights[row]),
                    _beside(figure, row, side, 0.02 if box else 0.04),
                )
                yield Text(text, *at, SMALL_SIZE, theme.muted, side, box, "weight", row)
            if badge := highlight and highlight.badge and highlight.badge(row):
                side = clearest(costs()[row].tolist(), _BADGE_SIDES, taken)
                at = _beside(figure, row, side, 0.02)
                yield Text(badge, *at, SMALL_SIZE, theme.ink, side, pill, "badge", row)


def _weight(weight: float) -> str:
    return spell_weight(weight).replace("-", "−")


def _size_inside(label: str, look: VertexLook) -> float | None:
    """Return the size at which a label fits inside its vertex, if it can be read at that."""
    room = 0.84 * look.size / max(estimated_width(label), 0.1)
    size = min(room, 0.54 * look.size, 1.3 * LABEL_SIZE)
    return size if size >= 0.17 and "\n" not in label else None


def _beside(figure: Figure, row: int, side: Side, gap: float) -> tuple[float, float]:
    (x, y), (dx, dy) = figure.positions[row].tolist(), side
    clearance = float(figure.clearance[row])
    off = 0.707 * (clearance + gap - 0.02) if dx and dy else clearance + gap
    return x + dx * off, y + dy * off


def edge_texts(figure: Figure, edges: Edges) -> Iterator[Text]:
    """Yield the labels and weights of some edges, each on a box at the edge's middle."""
    table, theme = figure.drawing.edges, figure.theme
    if edges.caption:
        for x, y in along(figure.curves(edges), 0.36).tolist():
            yield Text(edges.caption, x, y, 0.18, theme.ink, box=theme.paper, kind="badge")
    if edges.rows is None or not ("label" in table.columns or "weight" in table.columns):
        return
    written = np.not_equal(table["label"][edges.rows], np.array(None))
    edges = edges.taken(np.flatnonzero(written | (table["weight"][edges.rows] != 0)))
    middles = _middles(figure, edges).tolist()
    for row, (x, y) in zip(np.asarray(edges.rows).tolist(), middles, strict=True):
        label, weight = table["label"][row], table["weight"][row]
        parts = [part for part in (label, _weight(weight) if weight else "") if part]
        size, color = (LABEL_SIZE, theme.ink) if label else (SMALL_SIZE, theme.muted)
        if parts:
            yield Text(": ".join(parts), x, y, size, color, (0, 0), theme.paper, "edge", row)


def _middles(figure: Figure, edges: Edges) -> FloatArray:
    """Return the middle of what shows of each edge, which a large end moves towards the other."""
    curves, reach = figure.curves(edges), figure.reach[edges.ends]
    chords = curves[:, 3] - curves[:, 0]
    shift = (reach[:, 0] - reach[:, 1]) / np.maximum(2 * np.hypot(*chords.T), 1e-9)
    return along(curves, 0.5) + chords * shift.clip(-0.5, 0.5)[:, None]


def free_texts(figure: Figure) -> Iterator[Text]:
    """Yield the labels of regions, and the notes."""
    ink = figure.theme.ink
    for region in figure.regions:
        if region.label:
            row = -1 if region.outline is None else region.outline
            at, side = region.label_at, region.label_side
            yield Text(region.label, *at, NOTE_SIZE, ink, side, kind="region", row=row)
    for row, note in enumerate(figure.drawing.notes):
        yield Text(note.text, note.x, note.y, NOTE_SIZE, ink, row=row)
