"""Sortable tables of the vertices and of the edges, with the values of the result on show."""

import csv
import io
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QLineEdit, QTableView, QWidget

from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.labels import spell_weight
from clawgui.errors import InputError
from clawgui.formats.spreadsheet import inert
from clawgui.graph.arrays import IntArray
from clawgui.results.answer import Answer
from clawgui.ui.properties import change
from clawgui.ui.selection import Selection
from clawgui.ui.widgets import button, column, row
from clawgui.ui.workspace import Workspace

Index = QModelIndex | QPersistentModelIndex
_MOST_MIRRORED = 500
_COMMANDING = ~(Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.KeypadModifier)


class Column(NamedTuple):
    title: str
    values: np.ndarray
    spell: Callable[[Any], str] = str
    field: str | None = None
    """The property that typing in it sets."""


def _text(value: Any) -> str:
    return "" if value is None else str(value)


def _counted(value: int) -> str:
    return "" if value < 0 else str(value + 1)


def _places(n: int, rows: IntArray) -> IntArray:
    place = np.full(n, -1)
    place[rows] = np.arange(len(rows))
    return place


def vertex_columns(drawing: Drawing, answer: Answer) -> list[Column]:
    table, n = drawing.vertices, drawing.n
    columns = [
        Column("Name", table["name"]),
        Column("Label", table["label"], _text, "label"),
        Column("Degree", np.bincount(drawing.ends.ravel(), minlength=n)),
        Column("Weight", table["weight"], spell_weight, "weight"),
    ]
    if answer.vertices is not None:
        chosen = _places(n, answer.vertices) >= 0
        columns.append(Column("In answer", chosen, lambda yes: "yes" if yes else "no"))
    if answer.level is not None:
        columns.append(Column("Level", answer.level))
    if answer.color is not None:
        columns.append(Column("Colour", answer.color, _counted))
    for title, rows in (("Place in cycle", answer.cycle), ("Place in order", answer.order)):
        if rows is not None:
            columns.append(Column(title, _places(n, rows), _counted))
    return columns


def edge_columns(drawing: Drawing, answer: Answer) -> list[Column]:
    ends, table, extra = drawing.ends, drawing.edges, []
    if answer.arcs is not None:
        arc = _places(drawing.m, drawing.edge_rows(*answer.arcs.T))
        ends = answer.arcs[arc]
        if answer.component is not None:
            extra.append(Column("P4-component", answer.component[arc], _counted))
    titles = ("End", "Other end") if answer.arcs is None else ("From", "To")
    return [
        *(Column(title, ends[:, i], drawing.label) for i, title in enumerate(titles)),
        Column("Label", table["label"], _text, "label"),
        Column("Weight", table["weight"], spell_weight, "weight"),
        *extra,
    ]


class _Model(QAbstractTableModel):
    def __init__(self, workspace: Workspace, part: Part) -> None:
        super().__init__(workspace)
        self._workspace, self._part = workspace, part
        self.columns: list[Column] = []
        self.order: IntArray = np.arange(0)
        self._sorting = -1, Qt.SortOrder.AscendingOrder

    def reload(self) -> None:
        shown = self._workspace.document.shown
        answer = shown.result.answer if shown and shown.result else Answer()
        build = vertex_columns if self._part == "vertices" else edge_columns
        columns = build(self._workspace.drawing, answer)
        order = self._sorted(columns)
        if len(order) != len(self.order) or not len(order):
            self.beginResetModel()
            self.columns, self.order = columns, order
            self.endResetModel()
            return
        # A reset would lose the current cell, and so the rhythm of typing down a column.
        old, new = len(self.columns), len(columns)
        if new > old:
            self.beginInsertColumns(QModelIndex(), old, new - 1)
        elif new < old:
            self.beginRemoveColumns(QModelIndex(), new, old - 1)
        self.columns, self.order = columns, order
        if new > old:
            self.endInsertColumns()
        elif new < old:
            self.endRemoveColumns()
        self.dataChanged.emit(self.index(0, 0), self.index(len(order) - 1, new - 1))
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, new - 1)

    def _sorted(self, columns: list[Column]) -> IntArray:
        place, direction = self._sorting
        if not 0 <= place < len(columns):
            return np.arange(len(columns[0].values))
        values = columns[place].values
        if values.dtype == object and not all(isinstance(v, int) for v in values.tolist()):
            values = np.array([_text(value) for value in values.tolist()])
        order = np.argsort(values, kind="stable")
        return order if direction == Qt.SortOrder.AscendingOrder else order[::-1]

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        self.reload()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self.columns[section].title
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if self.columns[index.column()].field else flags

    def data(self, index: Index, role: int = 0) -> Any:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return None
        each = self.columns[index.column()]
        return each.spell(each.values[self.order[index.row()]])

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        field = self.columns[index.column()].field
        if field is None or value == self.data(index):
            return False
        rows = self.order[[index.row()]]
        try:
            change(self._workspace.document, self._part, rows, field, value or None)
        except InputError as error:
            self._workspace.complain(error)
        return True


class ItemTable(QWidget):
    def __init__(self, workspace: Workspace, part: Part) -> None:
        super().__init__()
        self._workspace, self._part = workspace, part
        self._mirroring = False
        self.model = _Model(workspace, part)
        self.view = _View(self.copy)
        self.view.setAccessibleName(f"Table of {part}")
        self.view.setModel(self.model)
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        # A header that follows the selection asks Python about every selected cell as it paints.
        self.view.horizontalHeader().setSelectionModel(QItemSelectionModel(self.model, self))
        self.view.setSortingEnabled(True)
        self.view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        copy = button("Copy as CSV", "Copy the whole table, in this order", self.copy)
        self.setLayout(row(self.view, column(copy, None, margin=5)))
        self.view.selectionModel().selectionChanged.connect(self._select)
        workspace.changed.connect(self._reload)
        workspace.shown_changed.connect(self._reload)
        workspace.selection_changed.connect(self._mirror)
        workspace.settling.connect(self._commit)

    def showEvent(self, event: QShowEvent) -> None:
        self._reload()

    def copy(self) -> None:
        self._commit()
        self.model.reload()
        columns, order, clipboard = (
            self.model.columns,
            self.model.order,
            QGuiApplication.clipboard(),
        )
        self._workspace.perform("Copying", lambda _: _as_csv(columns, order), clipboard.setText)

    def _commit(self) -> None:
        for field in self.view.viewport().findChildren(QLineEdit):
            if not field.isHidden():
                self.view.commitData(field)
                self.view.closeEditor(field, QAbstractItemDelegate.EndEditHint.NoHint)

    def _reload(self) -> None:
        if self.isVisible():
            self._mirroring = True  # Columns that go change the view's selection.
            self.model.reload()
            self._mirroring = False
            self._mirror()

    def _select(self) -> None:
        if not self._mirroring:
            ranges = self.view.selectionModel().selection()
            spans = [self.model.order[each.top() : each.bottom() + 1] for each in ranges.toList()]
            rows = np.unique(np.concatenate([self.model.order[:0], *spans]))
            self._mirroring = True
            self._workspace.document.select(Selection(**{self._part: rows}))  # type: ignore[arg-type]
            self._mirroring = False

    def _mirror(self) -> None:
        if self._mirroring or not self.isVisible():
            return
        places = np.flatnonzero(
            np.isin(self.model.order, self._workspace.selection.rows(self._part))
        )
        chosen = QItemSelection()
        for run in np.split(places, np.flatnonzero(np.diff(places) > 1) + 1)[:_MOST_MIRRORED]:
            if len(run):
                last = self.model.index(int(run[-1]), len(self.model.columns) - 1)
                chosen.select(self.model.index(int(run[0]), 0), last)
        self._mirroring = True
        self.view.selectionModel().select(chosen, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self._mirroring = False


class _View(QTableView):
    """Keeps the keys that type in a cell, or copy, from the window's one-letter shortcuts."""

    def __init__(self, copy: Callable[[], None]) -> None:
        super().__init__()
        self._copy = copy

    def event(self, event: Any) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QKeyEvent.Type.ShortcutOverride:
            typed = event.text() and event.text().isprintable()
            edits = event.key() == Qt.Key.Key_F2 or (typed and not event.modifiers() & _COMMANDING)
            index = self.currentIndex()
            editable = index.isValid() and index.flags() & Qt.ItemFlag.ItemIsEditable
            if (edits and editable) or event.matches(QKeySequence.StandardKey.Copy):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        else:
            super().keyPressEvent(event)


def _as_csv(columns: list[Column], order: IntArray) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(each.title for each in columns)
    cells = [map(each.spell, each.values[order].tolist()) for each in columns]
    writer.writerows(map(inert, line) for line in zip(*cells, strict=True))
    return text.getvalue()
