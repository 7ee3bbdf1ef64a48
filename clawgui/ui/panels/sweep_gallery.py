"""A sweep's hits as thumbnails, each painted in a thread when it first comes into view."""

from collections import OrderedDict
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QListView

from clawgui.drawing.colors import Theme
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.layouts.table import laid_out
from clawgui.drawing.showing import highlight_of
from clawgui.phrases import counted
from clawgui.results.run import Run
from clawgui.sweep.entries import as_graph, as_line
from clawgui.sweep.findings import Hit, Kept
from clawgui.ui.thumbnails import thumbnail
from clawgui.ui.workers import Worker

SIDE = 96
MOST_PICTURES = 400
_PAGE = 240
_MOST_LIT = 20
"""A larger graph's thumbnail shows no result, which could take long to find."""

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class HitModel(QAbstractListModel):
    def __init__(self, view: QListView, theme: Theme) -> None:
        super().__init__(view)
        self.hits = Kept()
        self.pictures: OrderedDict[int, QImage] = OrderedDict()
        self.worker = Worker(self)
        self.unit = "graph"
        self._view, self._rows = view, 0
        self._wanted: dict[int, None] = {}
        self.restyle(theme, None)

    def reset(self, hits: Kept) -> None:
        """Show these hits, to which more may be added."""
        self.beginResetModel()
        self.hits, self._rows = hits, 0
        self.restyle(self._theme, self._lit)
        self.endResetModel()

    def restyle(self, theme: Theme, lit: str | None) -> None:
        self._theme, self._lit = theme, lit
        self._blank = QImage(SIDE, SIDE, QImage.Format.Format_RGB32)
        self._blank.fill(QColor(theme.paper))
        self.worker.abandon()
        self.pictures.clear()
        self._wanted.clear()
        self._view.viewport().update()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def canFetchMore(self, parent: Index = _ROOT) -> bool:
        return self._rows < len(self.hits)

    def fetchMore(self, parent: Index = _ROOT) -> None:
        rows = min(len(self.hits), self._rows + _PAGE)
        if rows > self._rows:
            self.beginInsertRows(_ROOT, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DecorationRole:
            return self._picture(index.row())
        if role == Qt.ItemDataRole.DisplayRole:
            return f"{self.unit} {self.hits[index.row()].place + 1:,}"
        if role in (Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleDescriptionRole):
            entry = self.hits[index.row()].entry
            graph = as_graph(entry)
            size = f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}"
            line = f"\n{as_line(entry).decode()}" if graph.n <= 24 else ""
            return f"{size}{line}\nClick to open it."  # graph6 has no "<" to start markup.
        return None

    def _picture(self, row: int) -> QImage:
        if row in self.pictures:
            self.pictures.move_to_end(row)
            return self.pictures[row]
        self._wanted[row] = None
        if not self.worker.busy:
            self._start(row)
        return self._blank

    def _start(self, row: int) -> None:
        ratio = self._view.devicePixelRatioF()
        work = partial(_painted, self.hits[row], ratio, self._theme, self._lit)
        self.worker.start(work, partial(self._store, row), lambda _: self._store(row, self._blank))

    def _store(self, row: int, picture: QImage) -> None:
        self.pictures[row] = picture
        if len(self.pictures) > MOST_PICTURES:
            self.pictures.popitem(last=False)
        area = self._view.viewport().rect()
        self._wanted = {
            each: None
            for each in list(self._wanted)  # The view may lay itself out, and ask for more.
            if each != row and self._view.visualRect(self.index(each)).intersects(area)
        }
        if self._wanted:
            self._start(min(self._wanted))
        self._view.update(self.index(row))


def _painted(hit: Hit, ratio: float, theme: Theme, lit: str | None, run: Run) -> QImage:
    graph = as_graph(hit.entry)
    drawing = laid_out(Drawing.from_graph(graph), run)
    highlight = highlight_of(lit, graph) if graph.n <= _MOST_LIT else None
    highlight = highlight and replace(highlight, fade_edges=False)  # The shape must stay plain.
    picture = thumbnail(drawing, round(SIDE * ratio), theme, highlight)
    picture.setDevicePixelRatio(ratio)
    return picture


class Gallery(QListView):
    chosen = Signal(object)

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self.placeholder = "Hits appear here.\nClick one to open it."
        self.hit_model = HitModel(self, theme)
        self.setModel(self.hit_model)
        self.setAccessibleName("Hits")
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setUniformItemSizes(True)
        self.setIconSize(QSize(SIDE, SIDE))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.clicked.connect(self._choose)

    def show_hits(self, unit: str, placeholder: str) -> None:
        """Show the hits that have arrived, as far as the view has been scrolled."""
        self.hit_model.unit, self.placeholder = unit, placeholder
        if not self.hit_model.rowCount():
            self.viewport().update()
        bar = self.verticalScrollBar()
        if self.hit_model.rowCount() < _PAGE or 0 < bar.maximum() == bar.value():
            self.hit_model.fetchMore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Spread the columns over the whole width."""
        width = self.viewport().width() - 4
        columns = max(1, width // (SIDE + 6))
        self.setGridSize(QSize(width // columns, SIDE + self.fontMetrics().height() + 12))
        super().resizeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.hit_model.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(self.palette().placeholderText().color())
                area = self.viewport().rect()
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, self.placeholder)

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self.chosen.emit(self.hit_model.hits[index.row()])
