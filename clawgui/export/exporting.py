"""`export`: a graph, with or without a result, to a figure's file."""

import os
from collections.abc import Hashable, Iterable
from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.interchange import as_drawing
from clawgui.drawing.showing import highlight_of, resolve
from clawgui.errors import InputError
from clawgui.export.options import ExportOptions, kind_of, width_in_cm
from clawgui.export.rendering import render
from clawgui.export.slides import export_steps
from clawgui.formats.atomic import write_atomically
from clawgui.results.step import Step


def export(
    drawing: Any,
    path: str | os.PathLike[str],
    show: Any = None,
    *,
    width: str | float | None = None,
    dpi: float = 300,
    transparent: bool = False,
    legend: bool = False,
    only: Iterable[Hashable] | None = None,
    theme: str = "light",
    styles: Drawing | str | os.PathLike[str] | None = None,
    steps: Iterable[Step] | None = None,
) -> None:
    """Write a `Drawing`, a `Graph` or a networkx graph as .svg, .pdf, .png, .tikz or .tex.

    `show` is a result, a verdict, a step, the name of a problem or class, or some vertices.
    `width` is "8cm", "3in" or a number of cm. `only` names the vertices to keep. `theme` is
    "light", "dark" or "print". `styles` is a drawing or its file, whose named styles win.
    With `steps`, or a list of steps as `show`, the file is a PDF with a page for each.
    """
    kind = kind_of(path)
    chosen = None if only is None else tuple(only)
    options = ExportOptions(width_in_cm(width), dpi, transparent, legend, chosen, theme, styles)
    drawing = as_drawing(drawing)
    if steps is not None and show is not None:
        raise InputError("pass either show or steps, not both")
    if isinstance(show, list | tuple) and show and isinstance(show[0], Step):
        steps = show
    if steps is not None:
        export_steps(drawing, steps, path, options)
        return
    shown = resolve(show, drawing.graph) if show is not None else None
    highlight = highlight_of(shown, drawing.graph) if shown is not None else None
    auxiliary = shown.auxiliary if isinstance(shown, Step) else None
    write_atomically(path, render(drawing, highlight, kind, options, auxiliary))
