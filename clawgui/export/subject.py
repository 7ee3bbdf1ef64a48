"""The drawing and highlight that an export shows: laid out, restyled, and cut to a selection."""

from dataclasses import replace

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.layouts.table import laid_out
from clawgui.errors import InputError
from clawgui.export.options import ExportOptions
from clawgui.graph.arrays import IntArray


def prepared(drawing: Drawing, options: ExportOptions) -> tuple[Drawing, IntArray | None]:
    """Return the drawing to show, and the rows that it keeps if it is only a part."""
    drawing = laid_out(drawing)
    if (shared := options.styles) is not None:
        if not isinstance(shared, Drawing):
            from clawgui.formats.reading import read

            shared = read(shared)
        drawing = drawing.changed(
            vertex_styles={**drawing.vertex_styles, **shared.vertex_styles},
            edge_styles={**drawing.edge_styles, **shared.edge_styles},
        )
    if options.only is None:
        return drawing, None
    if not options.only:
        raise InputError("the selection to export is empty")
    rows = np.unique([drawing.graph.index(name) for name in options.only])
    part = drawing.induced(rows)
    low, high = part.positions.min(axis=0) - 0.5, part.positions.max(axis=0) + 0.5
    among = [n for n in drawing.notes if low[0] <= n.x <= high[0] and low[1] <= n.y <= high[1]]
    return part.changed(notes=tuple(among)), rows


def restricted(highlight: Highlight | None, rows: IntArray | None, n: int) -> Highlight | None:
    """Return the highlight of n vertices as it falls on these rows alone."""
    if highlight is None or rows is None:
        return highlight
    number = np.full(n, -1)
    number[rows] = np.arange(len(rows))
    vertices = [replace(m, rows=(new := number[m.rows])[new >= 0]) for m in highlight.vertices]
    edges = [
        replace(m, pairs=(new := number[m.pairs])[(new >= 0).all(axis=1)]) for m in highlight.edges
    ]
    badge, grouping = highlight.badge, highlight.grouping
    return replace(
        highlight,
        vertices=vertices,
        edges=edges,
        badge=badge and (lambda row: badge(int(rows[row]))),
        grouping=grouping and replace(grouping, group=grouping.group[rows]),
    )
