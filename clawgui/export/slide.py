"""The layout of a slide: heading, drawing, auxiliary graph, legend and caption."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from PySide6.QtGui import QPainter

from clawgui.drawing.colors import THEMES, Theme
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing, Note
from clawgui.drawing.figure import Figure
from clawgui.drawing.legend import legend_of
from clawgui.drawing.showing import of_step
from clawgui.drawing.texts import NOTE_SIZE
from clawgui.export.options import ExportOptions
from clawgui.export.painter import paint
from clawgui.export.pdf import PER_CM, Page, document
from clawgui.export.sheet import auxiliary_figure, union
from clawgui.export.subject import restricted
from clawgui.export.typeset import wrapped
from clawgui.export.view import Box, View, bounds
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.results.run import Run
from clawgui.results.step import Step

WIDTH, HEIGHT = 16.0, 9.0
"""In cm, as beamer's 16:9. The areas below are left, top, width and height."""
Area = tuple[float, float, float, float]
_HEADING = (0.6, 0.25, 14.8, 0.4)
_STAGE = (0.6, 0.8, 14.8, 5.7)
_LEGEND = (0.6, 6.6, 14.8, 0.6)
_CAPTION = (0.6, 7.3, 14.8, 1.45)
_LARGEST = 1.4
"""How much a small drawing may grow."""
_GAP = 0.7


@dataclass(frozen=True)
class _Slide:
    heading: str
    caption: str
    figure: Figure
    auxiliary: Figure | None


def slides(
    graph: Graph,
    shown: Drawing,
    rows: IntArray | None,
    steps: list[Step],
    options: ExportOptions,
    run: Run,
) -> bytes:
    """Return the PDF of steps on `graph`, of which `shown` draws these rows, or all."""
    theme = THEMES[options.theme]

    def each_slide(activity: str) -> Iterator[_Slide]:
        for number, step in enumerate(steps, 1):
            run.check()
            run.report(f"{activity} step {number:,} of {len(steps):,}")
            highlight = restricted(of_step(step.renamed(graph.index), graph.n), rows, graph.n)
            yield _Slide(
                " · ".join(filter(None, (step.phase, f"{number} / {len(steps)}"))),
                str(step.text),
                compose(shown, highlight, theme),
                auxiliary_figure(step.auxiliary, theme) if step.auxiliary else None,
            )

    # One box for all pages, so that the drawing holds still as they turn.
    box = union(*(bounds(slide.figure) for slide in each_slide("Measuring")))
    scale = 1.0 if options.width is None else options.width / WIDTH
    pages: Iterator[Page] = (partial(_paint, each, box, scale) for each in each_slide("Drawing"))
    paper = None if options.transparent else theme.paper
    return document(pages, (WIDTH * scale, HEIGHT * scale), paper)


def _paint(slide: _Slide, box: Box, scale: float, painter: QPainter) -> None:
    def place(figure: Figure, area: Area, most: float, own: Box | None = None) -> None:
        left, top, width, height = (length * scale * PER_CM for length in area)
        view = View.fitting(own or bounds(figure), width, height, most * scale * PER_CM)
        paint(painter, figure, view.panned(left, top))

    theme = slide.figure.theme
    place(_words([slide.heading], theme), _HEADING, 0.7)
    figures = [slide.figure]
    if slide.auxiliary is None:
        place(slide.figure, _STAGE, _LARGEST, box)
    else:
        figures.append(slide.auxiliary)
        first, second = _shared_stage(box, bounds(slide.auxiliary))
        place(slide.figure, first, _LARGEST, box)
        place(slide.auxiliary, second, 1.0)
    if legend := legend_of(*figures, width=_LEGEND[2]):
        place(legend, _LEGEND, 1.0)
    place(_words(_caption_lines(slide.caption), theme), _CAPTION, 1.0)


def _shared_stage(first: Box, second: Box) -> tuple[Area, Area]:
    """Split the stage side by side, or one above the other if both then come out larger."""
    left, top, width, height = _STAGE
    (w1, h1), (w2, h2) = ((box[2] - box[0], box[3] - box[1]) for box in (first, second))
    beside = min((width - _GAP) / (w1 + w2), height / max(h1, h2))
    stacked = min(width / max(w1, w2), (height - _GAP / 2) / (h1 + h2))
    if beside >= min(stacked, 0.9):
        cut = (width - _GAP) * min(max(w1 / (w1 + w2), 0.3), 0.7)
        return (left, top, cut, height), (left + cut + _GAP, top, width - cut - _GAP, height)
    cut = (height - _GAP / 2) * min(max(h1 / (h1 + h2), 0.3), 0.7)
    return (left, top, width, cut), (left, top + cut + _GAP / 2, width, height - cut - _GAP / 2)


def _caption_lines(caption: str) -> list[str]:
    """Return the lines of a caption, which are longer if it must shrink to fit."""
    ems, room = _CAPTION[2] / NOTE_SIZE, _CAPTION[3] / (1.25 * NOTE_SIZE)
    while len(lines := wrapped(caption, ems)) > room:
        ems, room = ems * 1.15, room * 1.15
    return lines


def _words(lines: list[str], theme: Theme) -> Figure:
    return compose(Drawing(notes=(Note("\n".join(lines), 0, 0),)), None, theme)
