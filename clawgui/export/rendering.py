"""A drawing and a highlight as the bytes of a figure. Any thread may call it."""

from typing import cast

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.errors import unknown_name
from clawgui.export.application import application
from clawgui.export.options import KINDS, ExportOptions
from clawgui.export.subject import prepared, restricted
from clawgui.results.step import Auxiliary


def render(
    drawing: Drawing,
    highlight: Highlight | None,
    kind: str,
    options: ExportOptions | None = None,
    auxiliary: Auxiliary | None = None,
) -> bytes:
    """Return a figure that carries the drawing it shows. An `auxiliary` graph stands beside it."""
    from clawgui.formats.embedded import Kind, with_drawing

    if kind not in KINDS:
        raise unknown_name("kind of figure", kind, KINDS)
    options = options or ExportOptions()
    shown, rows = prepared(drawing, options)
    data = picture(shown, restricted(highlight, rows, drawing.n), kind, options, auxiliary)
    return with_drawing(data, cast(Kind, "tikz" if kind == "tex" else kind), shown)


def picture(
    drawing: Drawing,
    highlight: Highlight | None,
    kind: str,
    options: ExportOptions,
    auxiliary: Auxiliary | None = None,
) -> bytes:
    """Return the picture alone, of a drawing that has been `prepared`."""
    with application():
        # Here, so that importing clawgui loads no Qt.
        from clawgui.export.pdf import pdf
        from clawgui.export.png import png
        from clawgui.export.sheet import sheet_of
        from clawgui.export.svg import svg
        from clawgui.export.tikz import tex, tikz

        sheet = sheet_of(drawing, highlight, options, auxiliary)
        if kind == "png":
            return png(sheet, options)
        if kind == "pdf":
            return pdf(sheet)
        if kind == "svg":
            return svg(sheet).encode()
        return (tikz if kind == "tikz" else tex)(sheet, options.width).encode()
