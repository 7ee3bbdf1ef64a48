"""The sweep panel's choice of graphs: all small ones, random members of a class, or a file."""

import os

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QSpinBox,
    QStackedWidget,
    QWidget,
)

from clawgui.errors import InputError
from clawgui.graph.families import RANDOM_MEMBERS
from clawgui.sweep.supplies import FileGraphs, RandomGraphs, SmallGraphs, Supply
from clawgui.ui.widgets import button, described, holding, row


class SupplyChooser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.kind = described(QComboBox(), "Graphs to sweep", "Where the graphs come from")
        self.kind.addItems(["All small graphs", "Random graphs", "A file"])
        pages = QStackedWidget()
        for page in (self._small_page(), self._random_page(), self._file_page()):
            pages.addWidget(page)
        self.kind.currentIndexChanged.connect(pages.setCurrentIndex)
        self.setLayout(row(self.kind, pages))
        self.setFocusProxy(self.kind)

    def supply(self) -> Supply:
        if self.kind.currentIndex() == 0:
            return SmallGraphs(self.least.value(), self.most.value(), self.connected.isChecked())
        if self.kind.currentIndex() == 1:
            numbers = self.order.value(), self.count.value(), self.seed.value()
            return RandomGraphs(self.family.currentText(), *numbers)
        path = os.path.expanduser(self.path.text().strip())
        if not path:
            raise InputError("Choose a file of graphs first.")
        return FileGraphs(os.path.abspath(path) if path == "-" else path)

    def _small_page(self) -> QWidget:
        limit = SmallGraphs.limit()
        self.least = _number("Fewest vertices", 1, limit, 1)
        self.most = _number("Most vertices", 1, limit, 7)
        self.most.setToolTip("Most vertices. Beyond 9, nauty's geng must be installed.")
        self.least.valueChanged.connect(lambda n: self.most.setValue(max(n, self.most.value())))
        self.most.valueChanged.connect(lambda n: self.least.setValue(min(n, self.least.value())))
        self.connected = QCheckBox("connected only")
        self.connected.setChecked(True)
        self.connected.setToolTip("Leave out the graphs with several components")
        return _row("on", self.least, "to", self.most, "vertices,", self.connected, None)

    def _random_page(self) -> QWidget:
        self.family = described(QComboBox(), "Class", "The class to draw members from")
        self.family.addItems(list(RANDOM_MEMBERS))
        self.family.setCurrentText("claw-free")
        self.count = _number("Number of graphs", 1, 100_000_000, 1000)
        self.order = _number("Number of vertices", 1, 10_000, 12)
        self.seed = _number("Seed: the same seed gives the same graphs", 0, 999_999, 0)
        parts = self.count, self.family, "graphs on", self.order, "vertices, seed", self.seed
        return _row(*parts, None)

    def _file_page(self) -> QWidget:
        self.path = QLineEdit(placeholderText="graph6, sparse6 or any other format")
        self.path.setAccessibleName("File of graphs")
        self.path.setToolTip("The path of the file to sweep")
        return _row(self.path, button("Browse…", "Choose the file to sweep", self._browse))

    def _browse(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, "Sweep a file", self.path.text())
        if path:
            self.path.setText(path)


def _number(name: str, least: int, most: int, value: int) -> QSpinBox:
    box = described(QSpinBox(), name)
    box.setKeyboardTracking(False)
    box.setRange(least, most)
    box.setValue(value)
    box.setGroupSeparatorShown(True)
    return box


def _row(*parts: QWidget | str | None) -> QWidget:
    """Return the parts side by side, to be read as a sentence. None takes up the slack."""
    return holding(row(*(QLabel(part) if isinstance(part, str) else part for part in parts)))
