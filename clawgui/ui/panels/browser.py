"""Thumbnails of the graphs in a file that has many, read only as far as they are seen."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt, QTimer
from PySide6.QtGui import QIcon, QImage, QPixmap
from PySide6.QtWidgets import QListView, QSpinBox, QWidget

from clawgui.formats.collection import Collection
from clawgui.results.run import Run
from clawgui.ui.thumbnails import thumbnail
from clawgui.ui.widgets import button, column, row, text_label
from clawgui.ui.workers import Worker
from clawgui.ui.workspace import Workspace

Index = QModelIndex | QPersistentModelIndex
_SIDE = 104
_PAGE = 60
_WINDOW = 3000
"""Rows that the list holds at most. A jump beyond them starts it again from there."""
_KEPT = 400
_TOO_LARGE = 3000


class _Thumbnails(QAbstractListModel):
    def __init__(self, workspace: Workspace, collection: Collection, ratio: float) -> None:
        super().__init__(workspace)
        self._workspace, self.collection, self._ratio = workspace, collection, ratio
        self.first = self._rows = 0
        self._icons: dict[int, QIcon] = {}
        self._wanted: list[int] = []
        self._broken = False
        blank = QPixmap(_SIDE, _SIDE)
        blank.fill(Qt.GlobalColor.transparent)
        self._blank = QIcon(blank)
        self.painter, self.reader = Worker(self), Worker(self)
        self._timer = QTimer(self, singleShot=True, interval=20)
        self._timer.timeout.connect(self._paint_next)

    def start_at(self, first: int) -> None:
        self.beginResetModel()
        self.reader.abandon()
        self.first, self._rows, self._icons = first, 0, {}
        self.endResetModel()
        self.fetchMore(QModelIndex())

    def rowCount(self, parent: Index | None = None) -> int:
        return self._rows

    def canFetchMore(self, parent: Index) -> bool:
        count = self.collection.count
        more = count is None or self.first + self._rows < count
        return more and self._rows < _WINDOW and not (self.reader.busy or self._broken)

    def fetchMore(self, parent: Index) -> None:
        wanted = self._rows + _PAGE
        if self.canFetchMore(parent):
            last = self.first + wanted - 1
            self.reader.start(
                lambda _: self.collection.get(last), lambda _: self._grow(wanted), self._fail
            )

    def _grow(self, wanted: int) -> None:
        count = self.collection.count
        rows = wanted if count is None else min(wanted, count - self.first)
        if rows > self._rows:
            self.beginInsertRows(QModelIndex(), self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()

    def _fail(self, error: Exception) -> None:
        self._broken = True
        self._workspace.complain(error)
        self._grow(self._rows + _PAGE)

    def data(self, index: Index, role: int = 0) -> Any:
        number = self.first + index.row()
        if role == Qt.ItemDataRole.DisplayRole:
            return f"{number + 1:,}"
        if role != Qt.ItemDataRole.DecorationRole:
            return None
        if number not in self._icons and number not in self._wanted:
            self._wanted = [*self._wanted[-_PAGE:], number]
            self._timer.start()
        return self._icons.get(number, self._blank)

    def _paint_next(self) -> None:
        if not self._wanted or self.painter.busy:
            return
        number, theme = self._wanted.pop(0), self._workspace.theme

        def work(run: Run) -> QImage | None:
            drawing = self.collection.get(number)
            if drawing is None or drawing.n + drawing.m > _TOO_LARGE:
                return None
            return thumbnail(drawing, round(_SIDE * self._ratio), theme)

        self.painter.start(
            work, lambda i: self._painted(number, i), lambda _: self._painted(number)
        )

    def _painted(self, number: int, image: QImage | None = None) -> None:
        if len(self._icons) >= _KEPT:
            del self._icons[next(iter(self._icons))]
        self._icons[number] = self._blank if image is None else QIcon(QPixmap.fromImage(image))
        index = self.index(number - self.first)
        self.dataChanged.emit(index, index)
        self._paint_next()


class Browser(QWidget):
    def __init__(self, workspace: Workspace, choose: Callable[[Collection, int], None]) -> None:
        super().__init__()
        self._workspace, self._choose = workspace, choose
        self.model: _Thumbnails | None = None
        self.current = 0
        self.list = QListView()
        self.list.setAccessibleName("Graphs in the file")
        self.list.setViewMode(QListView.ViewMode.IconMode)
        self.list.setMovement(QListView.Movement.Static)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setUniformItemSizes(True)
        self.list.setIconSize(QSize(_SIDE, _SIDE))
        self.list.setGridSize(QSize(_SIDE + 10, _SIDE + 26))
        self.list.clicked.connect(self._clicked)
        self.list.activated.connect(self._clicked)
        self.number = QSpinBox(minimum=1, maximum=2**31 - 1)
        self.number.setKeyboardTracking(False)
        self.number.setAccessibleName("Graph number")
        self.number.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.number.valueChanged.connect(lambda value: self.go_to(value - 1))
        self.total = text_label(role="muted")
        previous = button("‹", "Previous graph (Page Up)", lambda: self.step_by(-1))
        following = button("›", "Next graph (Page Down)", lambda: self.step_by(1))
        previous.setAccessibleName("Previous graph")
        following.setAccessibleName("Next graph")
        self.setLayout(
            column(row(previous, self.number, following), self.total, self.list, margin=5)
        )
        workspace.theme_changed.connect(
            lambda: self.model and self.model.start_at(self.model.first)
        )

    def browse(self, collection: Collection) -> None:
        self.stop()
        self.model = _Thumbnails(self._workspace, collection, self.devicePixelRatioF())
        self.list.setModel(self.model)
        self.model.rowsInserted.connect(self._mark)
        self.model.start_at(0)
        self.arrived(0)

    def stop(self) -> None:
        if self.model is not None:
            self.model.painter.abandon()
            self.model.reader.abandon()

    def step_by(self, count: int) -> None:
        self.go_to(self.current + count)

    def go_to(self, index: int) -> None:
        if self.model is not None and index >= 0:
            self._choose(self.model.collection, index)

    def arrived(self, index: int) -> None:
        """Note that graph number `index` is the one on the canvas."""
        self.current, model = index, self.model
        if model is not None and not model.first <= index < model.first + model.rowCount() + _PAGE:
            model.start_at(index - index % _PAGE)
        self._mark()
        self.list.scrollTo(self.list.currentIndex())

    def _mark(self) -> None:
        if self.model is None:
            return
        count = self.model.collection.count
        self.total.setText("More graphs follow." if count is None else f"{count:,} graphs")
        self.number.blockSignals(True)
        self.number.setValue(self.current + 1)
        self.number.blockSignals(False)
        self.list.setAutoScroll(False)
        self.list.setCurrentIndex(self.model.index(self.current - self.model.first))

    def _clicked(self, index: QModelIndex) -> None:
        if self.model is not None and self.model.first + index.row() != self.current:
            self.go_to(self.model.first + index.row())
