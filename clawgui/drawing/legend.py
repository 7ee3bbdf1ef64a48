"""The legend of a highlight, as a small figure of its own."""

from dataclasses import replace

import numpy as np

from clawgui.drawing.compose import compose, mark_line
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.figure import Edges, Figure
from clawgui.drawing.highlight import Highlight

_ROW = 0.5
_MOST = 14


def legend_of(figure: Figure) -> Figure | None:
    """Return a column of samples with their names, hanging from the origin; or None."""
    highlight = figure.highlight
    if highlight is None:
        return None
    marks = [m for m in highlight.vertices if m.legend and len(m.rows)][:_MOST]
    lines = [m for m in highlight.edges if m.legend and len(m.pairs)][: _MOST - len(marks)]
    count = len(marks) + len(lines)
    if not count:
        return None
    # Each entry has a sample vertex, the two ends of a sample line, and a point for its name.
    positions = [(x, -_ROW * i) for x in (0.3, 0.0, 0.6, 0.68) for i in range(count)]
    labels = [""] * 3 * count + [mark.legend for mark in marks] + [line.legend for line in lines]
    sizes = [0.24] * len(marks) + [0.0] * (4 * count - len(marks))
    columns = {"label": labels, "size": sizes, "label_position": "right"}
    samples = Drawing.build(range(4 * count), [], positions, columns)
    # Marks without an entry stay, on no sample, so that the print greys fall as in the figure.
    spare = np.array([4 * count - 1])
    placed = [
        replace(m, rows=np.array([marks.index(m)]) if m in marks else spare[: len(m.rows)])
        for m in highlight.vertices
        if m in marks or not m.ring
    ]
    legend = compose(samples, Highlight(placed, fade_vertices=False), figure.theme)
    edges = [
        Edges(
            mark_line(line, highlight, figure.theme), np.array([[i + count, i + 2 * count]]), None
        )
        for i, line in enumerate(lines, len(marks))
    ]
    return replace(legend, edges=edges)
