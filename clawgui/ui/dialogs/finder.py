"""Finding one thing among many by typing: a command, or a vertex."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QHeaderView,
    QLineEdit,
    QTreeWidgetItem,
    QWidget,
)

from clawgui.ui.widgets import column, two_columns

_MOST = 200
_LIST_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class Match(NamedTuple):
    title: str
    aside: str
    choose: Callable[[], object] | None
    """None for what cannot be chosen just now."""


class Finder(QDialog):
    def __init__(
        self, parent: QWidget, prompt: str, search: Callable[[str], Iterable[Match]]
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(prompt)
        self._search = search
        self.matches: list[Match] = []
        self.query = QLineEdit(placeholderText=f"{prompt}…")
        self.query.setAccessibleName(prompt)
        self.list = two_columns("Matches")
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        header = self.list.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.setLayout(column(self.query, self.list, margin=8))
        self.resize(600, 380)
        self.query.installEventFilter(self)
        self.query.textChanged.connect(self._refresh)
        self.query.returnPressed.connect(self._choose)
        self.list.itemClicked.connect(self._choose)
        self._refresh("")

    def _refresh(self, text: str) -> None:
        self.matches = list(islice(self._search(text), _MOST))
        self.list.clear()
        for match in self.matches or [Match("Nothing matches.", "", None)]:
            item = QTreeWidgetItem(self.list, [match.title, match.aside])
            item.setForeground(1, self.palette().placeholderText())
            item.setDisabled(match.choose is None)
            if match.choose is not None and self.list.currentItem() is None:
                self.list.setCurrentItem(item)

    def _choose(self) -> None:
        place = self.list.currentIndex().row()
        if 0 <= place < len(self.matches) and (choose := self.matches[place].choose):
            self.accept()
            choose()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and event.key() in _LIST_KEYS:  # type: ignore[attr-defined]
            return QApplication.sendEvent(self.list, event)
        return False
