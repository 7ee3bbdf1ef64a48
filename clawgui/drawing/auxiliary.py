"""The auxiliary graph of a step as a drawing of its own."""

from functools import lru_cache
from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.layouts.table import laid_out
from clawgui.drawing.showing import of_step
from clawgui.drawing.styles import DEFAULT_STYLE, VERTEX_PALETTE
from clawgui.graph.arrays import FloatArray
from clawgui.results.step import Auxiliary


def auxiliary_drawing(auxiliary: Auxiliary) -> Drawing:
    """Return the drawing whose vertex and edge rows are the auxiliary graph's own numbers."""
    labels = [str(label) for label in auxiliary.nodes]
    ends = tuple((int(u), int(v)) for u, v in auxiliary.edges)
    vertices: dict[str, Any] = {"label": labels}
    styles = {}
    if not all(labels):
        vertices["style"] = [None if label else "dot" for label in labels]
        styles["dot"] = {**VERTEX_PALETTE["dot"], "color": "#6b727b", "border": None}
    edges = {"label": [str(label) or None for label in auxiliary.edge_labels] or None}
    positions = _layout(len(labels), ends) if auxiliary.positions is None else auxiliary.positions
    drawing = Drawing.build(range(len(labels)), ends, positions, vertices, edges)
    arrows = {DEFAULT_STYLE: {"arrow": "forward"}} if auxiliary.directed else {}
    return drawing.changed(vertex_styles=styles, edge_styles=arrows)


def auxiliary_highlight(auxiliary: Auxiliary) -> Highlight | None:
    return of_step(auxiliary.marks, len(auxiliary.nodes)) if auxiliary.marks else None


@lru_cache(16)
def _layout(n: int, ends: tuple[tuple[int, int], ...]) -> FloatArray:
    """Kept, since step after step shows the same graph with other marks."""
    return laid_out(Drawing.build(range(n), ends)).positions
