"""One exported picture: a figure, perhaps an auxiliary graph beside it, and a legend below."""

from dataclasses import dataclass, replace

from clawgui.drawing.auxiliary import auxiliary_drawing, auxiliary_highlight
from clawgui.drawing.colors import THEMES, Theme
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing, Note
from clawgui.drawing.figure import Figure
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.legend import legend_of
from clawgui.drawing.texts import NOTE_SIZE
from clawgui.errors import InputError
from clawgui.export.options import LONGEST_SIDE, ExportOptions
from clawgui.export.typeset import wrapped
from clawgui.export.view import Box, View, bounds
from clawgui.results.step import Auxiliary

_MARGIN = 0.03
_GAP = 1.0
_TEXT_WIDTH = 15.0
"""Two graphs that are wider than a page's text stand one above the other."""


@dataclass(frozen=True)
class Sheet:
    """Figures in one plane, by their parts: "drawing", "auxiliary" and "legend"."""

    figures: dict[str, Figure]
    box: Box
    scale: float
    """The cm of paper to a cm of the figures."""
    paper: str | None
    """The background, or None for a transparent one."""

    @property
    def size(self) -> tuple[float, float]:
        """The width and height on paper, in cm."""
        left, bottom, right, top = self.box
        return (right - left) * self.scale, (top - bottom) * self.scale

    def view(self, per_cm: float) -> View:
        """Return the view with so many units to a cm of paper, from the top left corner."""
        scale = per_cm * self.scale
        return View(scale, -self.box[0] * scale, self.box[3] * scale)


def sheet_of(
    drawing: Drawing,
    highlight: Highlight | None,
    options: ExportOptions,
    auxiliary: Auxiliary | None = None,
) -> Sheet:
    theme = THEMES[options.theme]
    figures = {"drawing": compose(drawing, highlight, theme)}
    box = bounds(figures["drawing"])
    if auxiliary is not None:
        beside = auxiliary_figure(auxiliary, theme)
        own = bounds(beside)
        shift = box[2] + _GAP - own[0], (box[1] + box[3] - own[1] - own[3]) / 2
        if own[2] + shift[0] - box[0] > max(_TEXT_WIDTH, box[3] - box[1] + own[3] - own[1]):
            shift = _under(box, own, _GAP / 2)
        figures["auxiliary"] = shifted(beside, *shift)
        box = union(box, bounds(figures["auxiliary"]))
    if options.legend and (legend := legend_of(*figures.values(), width=max(box[2] - box[0], 6.2))):
        figures["legend"] = shifted(legend, *_under(box, bounds(legend), 0.3))
        box = union(box, bounds(figures["legend"]))
    box = box[0] - _MARGIN, box[1] - _MARGIN, box[2] + _MARGIN, box[3] + _MARGIN
    return Sheet(figures, box, _scale(box, options), None if options.transparent else theme.paper)


def auxiliary_figure(auxiliary: Auxiliary, theme: Theme) -> Figure:
    """Return the figure of an auxiliary graph under its title."""
    figure = compose(auxiliary_drawing(auxiliary), auxiliary_highlight(auxiliary), theme)
    left, _, right, top = bounds(figure)
    lines = wrapped(auxiliary.title, max(right - left, 5) / NOTE_SIZE)
    title = Note("\n".join(lines), (left + right) / 2, top + 0.2 + 0.21 * len(lines))
    return replace(figure, drawing=figure.drawing.changed(notes=(title,) if lines else ()))


def shifted(figure: Figure, dx: float, dy: float) -> Figure:
    drawing = figure.drawing
    notes = tuple(replace(note, x=note.x + dx, y=note.y + dy) for note in drawing.notes)
    positions = drawing.positions + (dx, dy)  # noqa: RUF005 (an array)
    return figure.moved(drawing.moved(positions).changed(notes=notes))


def union(*boxes: Box) -> Box:
    left, bottom, right, top = zip(*boxes, strict=True)
    return min(left), min(bottom), max(right), max(top)


def _under(box: Box, own: Box, gap: float) -> tuple[float, float]:
    return (box[0] + box[2] - own[0] - own[2]) / 2, box[1] - gap - own[3]


def _scale(box: Box, options: ExportOptions) -> float:
    width, height = box[2] - box[0], box[3] - box[1]
    if options.width is None:
        return min(1.0, LONGEST_SIDE / max(width, height))
    if (tall := height * options.width / width) > LONGEST_SIDE:
        raise InputError(
            f"at that width the figure is {tall:,.0f} cm tall, and the limit is {LONGEST_SIDE:g}"
        )
    return options.width / width
