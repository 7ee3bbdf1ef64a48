"""The adjacency matrix, in the order of the result on show, and linked to the selection."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from clawgui.drawing.colors import channels, mix, nth_color
from clawgui.drawing.labels import as_plain_text
from clawgui.graph.arrays import IntArray
from clawgui.results.result import Verdict
from clawgui.ui.canvas.overlay import ACCENT
from clawgui.ui.selection import Selection
from clawgui.ui.shown import Shown
from clawgui.ui.widgets import column, text_label
from clawgui.ui.workspace import Workspace

_SIDE = 1024
"""A larger matrix is binned to this many cells a side."""
_MOST_TICKS = 60
_HUES = 100


def arrangement(shown: Shown | None, n: int) -> tuple[IntArray, IntArray | None, str]:
    """Return the order of the vertices, the block of each if there are blocks, and its name."""
    source = shown.source if shown else None
    if isinstance(source, Verdict):
        if source.recognition.order is not None:
            return source.recognition.order, None, "the order that shows membership"
    elif source is not None:
        answer = source.answer
        if answer.color is not None:
            return np.argsort(answer.color, kind="stable"), answer.color, "colour"
        if answer.order is not None:
            name = "the method's order" if answer.level is None else "level, in LexBFS order"
            return answer.order, answer.level, name
        first = answer.cycle if answer.cycle is not None else answer.vertices
        if first is not None:
            block = np.ones(n, np.int32)
            block[first] = 0
            return np.concatenate((first, np.flatnonzero(block))), block, "answer first"
    return np.arange(n), None, "the order of drawing"


class MatrixView(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.order: IntArray = np.arange(0)
        self.plot = pg.PlotWidget(enableMenu=False)
        self.plot.setAccessibleName("Adjacency matrix")
        self.plot.setAspectLocked(True)
        self.plot.invertY(True)
        self.plot.hideButtons()
        self.plot.hideAxis("bottom")
        self.plot.showAxis("top")
        self.plot.getPlotItem().vb.sigResized.connect(self._fit)
        self.image = pg.ImageItem(axisOrder="row-major")
        self.plot.addItem(self.image)
        self.caption = text_label(role="muted")
        layout = column(column(self.caption, margin=8), self.plot)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.plot.scene().sigMouseClicked.connect(self._clicked)
        for signal in ("changed", "shown_changed", "selection_changed", "theme_changed"):
            getattr(workspace, signal).connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        drawing, theme = self._workspace.drawing, self._workspace.theme
        n, resized = drawing.n, len(self.order) != drawing.n
        self.order, block, name = arrangement(self._workspace.document.shown, n)
        self.caption.setText(f"Sorted by {name}. Click a cell to select its vertices and edge.")
        self.plot.setBackground(theme.paper)
        self.image.setVisible(n > 0)
        if n:
            ground = mix(theme.paper, theme.ink, 0.04)
            edge = theme.ink if block is None else mix(theme.ink, ground, 0.45)
            shades = [ground, edge, mix(ground, ACCENT, 0.3), ACCENT]
            for hue in map(nth_color, range(_HUES)):
                shades += [mix(ground, hue, 0.3), hue]
            colors = np.array([channels(each) for each in shades], np.uint8)
            self.image.setImage(self._cells(block), lut=colors, levels=(0, len(colors)))
            self.image.setRect(0, 0, n, n)
        # pyqtgraph draws ticks as plain text.
        labels = [as_plain_text(drawing.label(v))[:8] for v in self.order[:_MOST_TICKS]]
        ticks = [[], [(place + 0.5, label) for place, label in enumerate(labels)]]
        for side in ("left", "top"):
            axis = self.plot.getAxis(side)
            axis.setTicks(ticks if n <= _MOST_TICKS else None)
            axis.setTextPen(theme.muted)
            axis.setPen(None)
        if resized:
            self._fit()

    def _fit(self) -> None:
        """Show the whole matrix, up against its labels."""
        box, n = self.plot.getPlotItem().vb, max(len(self.order), 1)
        side = max(min(box.width(), box.height()) - 8, 1)
        box.setRange(
            xRange=(0, n * box.width() / side), yRange=(0, n * box.height() / side), padding=0
        )

    def _cells(self, block: IntArray | None) -> np.ndarray:
        """Return each cell's shade: plain, selected or a block's, and one more for an edge."""
        drawing, selection = self._workspace.drawing, self._workspace.selection
        n, side = drawing.n, min(drawing.n, _SIDE)
        cell = np.empty(n, np.intp)
        cell[self.order] = np.arange(n) * side // n
        cells = np.zeros((side, side), np.uint8)
        if block is not None:
            along = block[self.order[np.arange(side) * n // side]]
            runs = np.cumsum(np.diff(along, prepend=along[0]) != 0)
            cells[:] = np.where(runs[:, None] == runs, 4 + 2 * (along % _HUES), 0)
        chosen = np.unique(cell[selection.vertices])
        cells[chosen] = cells[:, chosen] = 2
        u, v = cell[drawing.ends].T
        cells[u, v] = cells[v, u] = cells[u, v] | 1
        u, v = cell[drawing.ends[selection.edges]].T
        cells[u, v] = cells[v, u] = 3
        return cells

    def _clicked(self, event: Any) -> None:
        point = self.plot.getPlotItem().vb.mapSceneToView(event.scenePos())
        if 0 <= point.x() < len(self.order) and 0 <= point.y() < len(self.order):
            u, v = self.order[[int(point.y()), int(point.x())]]
            edge = self._workspace.drawing.edge_rows([u], [v])
            self._workspace.document.select(Selection(np.unique([u, v]), edge[edge >= 0]))
