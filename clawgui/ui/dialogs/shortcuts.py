"""The sheet of gestures and keys."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QTreeWidgetItem, QWidget

from clawgui.ui.widgets import column, two_columns

_GESTURES = (
    ("Draw tool", "Add a vertex", "Click empty space"),
    ("Draw tool", "Add an edge", "Drag from vertex to vertex"),
    ("Draw tool", "Add a neighbour", "Drag from a vertex to empty space"),
    ("Draw tool", "Move a vertex", "Shift-drag it"),
    ("Either tool", "Select", "Click, Shift-click, or drag a band"),
    ("Either tool", "Bend an edge", "Drag it"),
    ("Either tool", "Label", "Double-click; Tab goes on to the next"),
    ("Either tool", "Move the selection", "Arrow keys; with Shift, farther"),
    ("Either tool", "Ignore snapping", "Hold Alt"),
    ("Either tool", "Zoom", "Wheel, or pinch"),
    ("Either tool", "Pan", "Middle drag, Space-drag, or two fingers"),
)


class ShortcutSheet(QDialog):
    def __init__(self, parent: QWidget, keys: Iterable[tuple[str, str, str]]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Gestures and keys")
        self.tree = two_columns(self.windowTitle())
        sections: dict[str, QTreeWidgetItem] = {}
        for section, what, how in (*_GESTURES, *keys):
            if section not in sections:
                heading = sections[section] = QTreeWidgetItem(self.tree, [section])
                font = heading.font(0)
                font.setBold(True)
                heading.setFont(0, font)
            QTreeWidgetItem(sections[section], [what, how])
        self.tree.expandAll()
        self.tree.resizeColumnToContents(0)
        self.setLayout(column(self.tree, margin=8))
        self.resize(600, 620)
