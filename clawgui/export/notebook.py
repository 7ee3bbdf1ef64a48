"""Drawings and results as SVG in a notebook."""

from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.interchange import as_drawing
from clawgui.drawing.layouts.table import laid_out
from clawgui.drawing.showing import highlight_of
from clawgui.export.options import ExportOptions
from clawgui.export.rendering import picture
from clawgui.problems.inputs import as_graph
from clawgui.results.result import Result, Verdict

MOST_VERTICES = 500
MOST_EDGES = 5000


def svg_of(subject: Any) -> str | None:
    """Return the picture of a drawing, a result or a verdict; None if it is too large to read."""
    shown = subject if isinstance(subject, Result | Verdict) else None
    size = subject if isinstance(subject, Drawing) else as_graph(subject)
    if size.n > MOST_VERTICES or size.m > MOST_EDGES:
        return None
    drawing = laid_out(as_drawing(subject) if shown is None else _drawing_of(shown))
    highlight = None if shown is None else highlight_of(shown, shown.graph)
    return picture(drawing, highlight, "svg", ExportOptions(legend=True)).decode()


def _drawing_of(shown: Result | Verdict) -> Drawing:
    """Return the caller's own drawing, unless it is a networkx graph that has changed since."""
    graph = shown.graph
    if shown.source is not None:
        drawing = as_drawing(shown.source)
        now = drawing.graph
        if list(now.names) == list(graph.names) and now.edges.tolist() == graph.edges.tolist():
            return drawing
    return Drawing.from_graph(graph)
