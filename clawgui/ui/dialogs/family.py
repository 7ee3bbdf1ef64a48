"""Inserting a member of a family, with its parameters and a preview."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QListWidget, QSpinBox, QWidget

from clawgui.drawing.colors import Theme
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.families import FAMILIES, Parameter
from clawgui.ui.canvas.viewer import Viewer
from clawgui.ui.dialogs.prompts import Dialog
from clawgui.ui.widgets import column, row, text_label
from clawgui.ui.workers import Worker, explain


class FamilyDialog(Dialog):
    def __init__(
        self, parent: QWidget, theme: Theme, family: str, insert: Callable[[Drawing], object]
    ) -> None:
        super().__init__(parent, "Insert a family", "Insert")
        self._theme, self._insert = theme, insert
        self._worker = Worker(self)
        self._built: Drawing | None = None
        self._wanted = False
        self.fields: dict[str, QWidget] = {}
        self.families = QListWidget()
        self.families.setAccessibleName("Family")
        self.families.addItems([each.title for each in FAMILIES.values()])
        self.families.setFixedWidth(self.families.sizeHintForColumn(0) + 34)
        self.preview = Viewer()
        self.preview.setAccessibleName("Preview")
        self.preview.setMinimumSize(400, 320)
        self.size_label = text_label(role="muted")
        self._form = QFormLayout()
        self._timer = QTimer(self, singleShot=True, interval=80)
        self._timer.timeout.connect(self._build)
        right = column(self._form, self.preview, self.size_label)
        right.setStretch(1, 1)
        self.fill(row(self.families, right))
        self.resize(720, 540)
        self.families.currentRowChanged.connect(self._choose)
        self.families.setCurrentRow(list(FAMILIES).index(family))
        self.finished.connect(self._worker.abandon)
        next(iter(self.fields.values()), self.families).setFocus()

    def _choose(self, place: int) -> None:
        self._family = list(FAMILIES.values())[place]
        while self._form.rowCount():
            self._form.removeRow(0)
        self.fields = {each.name: self._field(each) for each in self._family.parameters}
        before: QWidget = self.families
        for each in self._family.parameters:
            self._form.addRow(each.title, self.fields[each.name])
            self.setTabOrder(before, before := self.fields[each.name])
        self._changed()

    def _field(self, parameter: Parameter) -> QWidget:
        if parameter.kind == "choice":
            box = QComboBox(maxVisibleItems=24)
            box.addItems(parameter.choices)
            box.setCurrentText(parameter.default)
            box.currentTextChanged.connect(self._changed)
            return box
        if parameter.kind == "int":
            spin = QSpinBox(minimum=int(parameter.low), maximum=int(min(parameter.high, 2**31 - 1)))
            spin.setValue(parameter.default)
            spin.selectAll()
            spin.valueChanged.connect(self._changed)
            return spin
        several = parameter.kind == "ints"
        line = QLineEdit(", ".join(map(str, parameter.default if several else [parameter.default])))
        line.textChanged.connect(self._changed)
        return line

    def _changed(self) -> None:
        self._built = None
        self._worker.abandon()
        self.size_label.setText("Building…")
        self._timer.start()

    def _build(self) -> None:
        family = self._family
        # Each kind of field calls its main property differently, and Qt knows which it is.
        values: dict[str, Any] = {
            name: field.metaObject().userProperty().read(field)
            for name, field in self.fields.items()
        }
        self._worker.start(lambda run: family.build(run, **values), self._show, self._failed)

    def _show(self, drawing: Drawing) -> None:
        self._built = drawing
        self.show_error("")
        self.size_label.setText(f"n = {drawing.n:,}, m = {drawing.m:,}")
        self.preview.set_figure(compose(drawing, None, self._theme))
        self.preview.fit()
        if self._wanted:
            self.accept()

    def _failed(self, error: Exception) -> None:
        self._wanted = False
        self.size_label.clear()
        self.show_error(explain(error))

    def accept(self) -> None:
        # Insert may be pressed before the preview is ready: it then follows.
        self._wanted = self._worker.busy or self._timer.isActive()
        if self._built is not None:
            super().accept()

    def submit(self) -> None:
        if self._built is not None:
            self._insert(self._built)
