"""The scatter plot of a sweep's hits: one value against another."""

import math
from dataclasses import dataclass
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame

from clawgui.drawing.colors import Theme, mix
from clawgui.drawing.styles import BLUE, ORANGE, SKY
from clawgui.phrases import counted
from clawgui.sweep.findings import Point, Scatter
from clawgui.sweep.output import spelled
from clawgui.sweep.quantities import Cell


class _Axis(pg.AxisItem):
    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        """Return one level of ticks, on whole numbers unless the range is too short for that."""
        wanted = abs(high - low) / max(size / 45, 2) or 1
        power = 10.0 ** math.floor(math.log10(wanted))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= wanted)
        return [(max(step, 1) if abs(high - low) >= 1 else step, 0)]


class ScatterPlot(pg.PlotWidget):
    """A point stands for all hits with its two values, and grows with their number."""

    chosen = Signal(object)

    def __init__(self) -> None:
        axes = {side: _Axis(side) for side in ("left", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        self.setAccessibleName("Scatter plot of the hits")
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.dots = pg.ScatterPlotItem(hoverable=True, tip=self._tip, antialias=True)
        self.dots.sigClicked.connect(self._clicked)
        plot = self.getPlotItem()
        plot.addItem(self.dots)
        plot.hideButtons()
        plot.showGrid(x=True, y=True, alpha=0.12)
        plot.setContentsMargins(2, 10, 12, 4)
        plot.setMouseEnabled(x=False, y=False)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
        self._names = "", ""

    def set_theme(self, theme: Theme) -> None:
        self.setBackground(theme.paper)
        for side in ("left", "bottom"):
            self.getPlotItem().getAxis(side).setPen(theme.edge)
            self.getPlotItem().getAxis(side).setTextPen(theme.muted)
        color = SKY if QColor(theme.paper).lightness() < 128 else BLUE
        self.dots.setPen(color)
        self.dots.setBrush(mix(color, theme.paper, 0.45))
        self.dots.opts["hoverBrush"] = pg.mkBrush(ORANGE)

    def show_scatter(self, scatter: Scatter, x_name: str, y_name: str) -> None:
        self._names = x_name, y_name
        self.getPlotItem().setLabels(bottom=x_name, left=y_name)
        points: list[tuple[Any, Any]] = list(scatter.points.copy().items())
        xs, ys = ([float(pair[axis]) for pair, _ in points] for axis in (0, 1))
        most = max((point.count for _, point in points), default=1)
        growth = 12 if max(len(set(xs)), len(set(ys))) <= 12 else 5
        sizes = [7 + round(growth * math.log(each.count, most + 1)) for _, each in points]
        self.dots.setData(x=xs, y=ys, size=sizes or 7, data=[_Dot(*each) for each in points])
        self.getPlotItem().setRange(xRange=_span(xs), yRange=_span(ys), padding=0.03)

    def _tip(self, x: float, y: float, data: "_Dot") -> str:
        values = ", ".join(map("{} = {}".format, self._names, map(spelled, data.pair)))
        return f"{values}: {counted(data.point.count, 'hit')}\nClick to open the first."

    def _clicked(self, _: object, spots: Any, event: Any) -> None:
        def distance(spot: Any) -> float:
            return (self.dots.mapToScene(spot.pos()) - event.scenePos()).manhattanLength()

        self.chosen.emit(min(spots, key=distance).data().point.first)


@dataclass(frozen=True)
class _Dot:
    pair: tuple[Cell, Cell]
    point: Point


def _span(values: list[float]) -> tuple[float, float]:
    return min(values, default=1) - 0.5, max(values, default=5) + 0.5
