"""Typing a label, a weight or a note in place on the canvas."""

from typing import Literal

import numpy as np
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit

from clawgui.drawing.drawing import Note
from clawgui.drawing.edits import Replace
from clawgui.drawing.geometry import along, curves
from clawgui.errors import InputError
from clawgui.export.typeset import load_math
from clawgui.graph.arrays import FloatArray
from clawgui.ui.canvas.viewer import Viewer
from clawgui.ui.properties import change, text_of
from clawgui.ui.selection import Item
from clawgui.ui.workers import Worker
from clawgui.ui.workspace import Workspace

Field = Literal["label", "weight"]


class InlineEditor(QLineEdit):
    """Enter commits, Esc drops, and Tab commits and goes on to the next vertex or edge."""

    def __init__(self, viewer: Viewer, workspace: Workspace) -> None:
        super().__init__(viewer)
        self._viewer, self._workspace = viewer, workspace
        self._target: tuple[Item, Field] | None = None
        self._anchor = np.zeros(2)
        self._initial = ""
        self._loader = Worker(self)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hide()
        self.textChanged.connect(self._place)
        workspace.settling.connect(self.commit)
        workspace.changed.connect(self._close)

    def edit(self, item: Item, field: Field) -> None:
        self.commit()
        text = text_of(self._workspace.drawing, item.kind, item.row, field)
        self._open(item, field, self._anchor_of(item), text)

    def new_note(self, point: FloatArray) -> None:
        self.commit()
        self._open(Item("notes", -1), "label", point, "")

    def _open(self, item: Item, field: Field, anchor: FloatArray, text: str) -> None:
        self._target, self._anchor, self._initial = (item, field), anchor, text
        self.setPlaceholderText("weight" if field == "weight" else "text or $math$")
        self.setAccessibleName(field.capitalize())
        self.setText(text)
        self.selectAll()
        if field == "label":  # So that math is ready by the time it is typed.
            self._loader.start(lambda _: load_math(), lambda _: None, self._workspace.complain)
        self._place()
        self.show()
        self.setFocus()

    def _anchor_of(self, item: Item) -> FloatArray:
        drawing = self._workspace.drawing
        if item.kind == "vertices":
            return drawing.positions[item.row]
        if item.kind == "edges":
            tail, head = drawing.positions[drawing.ends[[item.row]].T]
            return along(curves(tail, head, drawing.edges["bend"][[item.row]]), 0.5)[0]
        if item.kind == "notes":
            return np.array([drawing.notes[item.row].x, drawing.notes[item.row].y])
        return np.array(
            next(r.label_at for r in self._viewer.figure.regions if r.outline == item.row)
        )

    def _place(self) -> None:
        text = self.text() or self.placeholderText()
        width = min(max(64, self.fontMetrics().horizontalAdvance(text) + 28), 420)
        height = self.sizeHint().height()
        x, y = self._viewer.view.pixel(*self._anchor)
        x = min(max(x - width / 2, 0), self._viewer.width() - width)
        y = min(max(y - height / 2, 0), self._viewer.height() - height)
        self.setGeometry(round(x), round(y), width, height)

    def commit(self) -> None:
        target, text, document = self._target, self.text(), self._workspace.document
        self._close()
        if target is None or text == self._initial:
            return
        item, field = target
        try:
            if item.row >= 0:
                change(document, item.kind, np.array([item.row]), field, text)
            elif text.strip():
                note = Note(text, *self._anchor.round(3).tolist())
                document.edit("Add text", Replace("notes", (*document.drawing.notes, note)))
        except InputError as error:
            self._workspace.complain(error)

    def _close(self) -> None:
        if self._target is not None:
            self._target = None
            if self.hasFocus():
                self._viewer.setFocus()
            self.hide()

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or self._target is None:
            return super().event(event)
        key, (item, field) = event.key(), self._target
        if event.type() == QEvent.Type.ShortcutOverride and key == Qt.Key.Key_Escape:
            event.accept()
        elif event.type() != QEvent.Type.KeyPress:
            return super().event(event)
        elif key == Qt.Key.Key_Escape:
            self._close()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.commit()
        elif key in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            self.commit()
            if item.kind in ("vertices", "edges"):
                count = len(getattr(self._workspace.drawing, item.kind))
                row = (item.row + (1 if key == Qt.Key.Key_Tab else -1)) % count
                self.edit(Item(item.kind, row), field)
        else:
            return super().event(event)
        return True

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (
            Qt.FocusReason.PopupFocusReason,
            Qt.FocusReason.ActiveWindowFocusReason,
        ):
            self.commit()
