"""A form of properties, shared by the inspector and the style dialog."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QColor, QIcon, QKeyEvent, QKeySequence, QPixmap
from PySide6.QtWidgets import QColorDialog, QComboBox, QFormLayout, QLineEdit, QWidget

from clawgui.drawing import styles
from clawgui.drawing.labels import spell_weight
from clawgui.ui.widgets import Chooser

MIXED = object()
"""The value of a property on which the selected items differ."""

_TITLES = {
    "label": "Label",
    "weight": "Weight",
    "color": "Colour",
    "border": "Border",
    "shape": "Shape",
    "size": "Size (cm)",
    "label_position": "Label at",
    "width": "Width (pt)",
    "dash": "Dash",
    "bend": "Bend (°)",
    "arrow": "Arrowhead",
}
_COLORS = {
    "black": "#000000",
    "white": "#ffffff",
    "grey": "#999999",
    "orange": styles.ORANGE,
    "sky": styles.SKY,
    "green": styles.GREEN,
    "yellow": styles.YELLOW,
    "blue": styles.BLUE,
    "vermilion": styles.VERMILION,
    "purple": styles.PURPLE,
}
_CHOICES: dict[str, Mapping[str, str]] = {
    "color": _COLORS,
    "border": _COLORS,
    "shape": {name: name for name in styles.SHAPES},
    "label_position": {name.replace("center", "centre"): name for name in styles.LABEL_POSITIONS},
    "dash": {name: name for name in styles.DASHES},
    "arrow": {name: name for name in styles.ARROWS},
}
_OTHER = "Other…"


class Form(QWidget):
    edited = Signal(str, object)
    """A property and its new value: typed text, a choice, or None for the default."""
    entered = Signal()

    def __init__(self, names: Iterable[str]) -> None:
        super().__init__()
        self.fields: dict[str, QLineEdit | QComboBox] = {}
        self._values: Mapping[str, Any] = {}
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(4)
        for name in names:
            field = self.fields[name] = self._choice(name) if name in _CHOICES else self._text(name)
            field.setAccessibleName(_TITLES[name])
            layout.addRow(_TITLES[name], field)
            layout.labelForField(field).setMinimumWidth(78)

    def set_values(self, values: Mapping[str, Any]) -> None:
        self._values = values
        for name, field in self.fields.items():
            value = values.get(name)
            if isinstance(field, QComboBox):
                if isinstance(value, str) and field.findData(value) < 0:
                    field.insertItem(field.count() - 1, _swatch(value), value, value)
                field.setCurrentIndex(-1 if value is MIXED else max(0, field.findData(value)))
            else:
                if value is None or value is MIXED:
                    field.clear()
                else:
                    field.setText(value if name == "label" else spell_weight(value))
                hint = "text or $math$" if name == "label" else "default"
                field.setPlaceholderText("mixed" if value is MIXED else hint)

    def commit(self) -> None:
        """Report what has been typed and not yet entered."""
        for name, field in self.fields.items():
            if isinstance(field, QLineEdit) and field.isModified():
                field.setModified(False)
                self.edited.emit(name, field.text())

    def _text(self, name: str) -> QLineEdit:
        field = _Line()
        field.editingFinished.connect(self.commit)
        field.returnPressed.connect(self.entered)
        return field

    def _choice(self, name: str) -> QComboBox:
        field = Chooser()
        field.setPlaceholderText("mixed")
        field.addItem("default")
        for title, value in _CHOICES[name].items():
            field.addItem(_swatch(value), title, value)
        if _CHOICES[name] is _COLORS:
            field.addItem(_OTHER)
        field.activated.connect(partial(self._chosen, name, field))
        return field

    def _chosen(self, name: str, field: QComboBox, index: int) -> None:
        if field.itemText(index) != _OTHER:
            self.edited.emit(name, field.itemData(index))
            return
        dialog = QColorDialog(self)
        dialog.colorSelected.connect(lambda color: self.edited.emit(name, color.name()))
        dialog.rejected.connect(lambda: self.set_values(self._values))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()


class _Line(QLineEdit):
    """Leaves Undo and Redo to the drawing, unless something is being typed."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and not self.isModified():
            keys = QKeySequence.StandardKey
            if event.matches(keys.Undo) or event.matches(keys.Redo):
                event.ignore()
                return False
        return super().event(event)


def _swatch(value: str) -> QIcon:
    if not value.startswith("#"):
        return QIcon()
    pixmap = QPixmap(12, 12)
    pixmap.fill(QColor(value))
    return QIcon(pixmap)
