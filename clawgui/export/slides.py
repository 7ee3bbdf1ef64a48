"""A run as a many-page PDF: a step a page, with its sentence as the caption."""

import os
from collections.abc import Iterable
from typing import Any

from clawgui.drawing.interchange import as_drawing
from clawgui.errors import InputError
from clawgui.export.application import application
from clawgui.export.options import ExportOptions
from clawgui.export.subject import prepared
from clawgui.formats.atomic import write_atomically
from clawgui.results.run import Run
from clawgui.results.step import Step


def export_steps(
    drawing: Any,
    steps: Iterable[Step],
    path: str | os.PathLike[str],
    options: ExportOptions | None = None,
    run: Run | None = None,
) -> None:
    """Write steps, which are in the drawing's names, as 16:9 slides with legends.

    Cancelling `run` raises `Stopped`, and nothing is written.
    """
    from clawgui.formats.embedded import with_drawing

    if not os.fspath(path).lower().endswith(".pdf"):
        raise InputError(f"{os.fspath(path)}: steps are exported as a PDF, a page for each")
    steps = list(steps)
    if not steps:
        raise InputError("there are no steps to export")
    if strays := [step for step in steps if not isinstance(step, Step)]:
        raise InputError(f"steps must be clawgui.Step objects, not {type(strays[0]).__name__}")
    options = options or ExportOptions()
    whole = as_drawing(drawing)
    shown, rows = prepared(whole, options)
    with application():
        from clawgui.export.slide import slides  # Here, so that importing clawgui loads no Qt.

        data = slides(whole.graph, shown, rows, steps, options, run or Run())
    write_atomically(path, with_drawing(data, "pdf", shown))
