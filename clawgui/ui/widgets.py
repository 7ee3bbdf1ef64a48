"""Small widgets that several panels share."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from clawgui.graph.weights import plain_number
from clawgui.ui.workers import Worker

W = TypeVar("W", bound=QWidget)


def text_label(text: str = "", role: str = "", wrap: bool = True) -> QLabel:
    """Return a label that never reads its text as markup. `role` is for the style sheet."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    label.setProperty("role", role)
    if wrap:  # One long word must not widen its panel.
        label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy = label.sizePolicy()
        policy.setHeightForWidth(True)
        label.setSizePolicy(policy)
    return label


def set_role(widget: QWidget, role: str) -> None:
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().polish(widget)


def plain_tooltip(text: str) -> str:
    """Return a tooltip that shows `text` as typed; Qt would otherwise guess at markup."""
    return f"<qt>{html.escape(text)}</qt>"


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def button(text: str, tip: str, pressed: Callable[[], object]) -> QPushButton:
    result = QPushButton(menu_text(text))
    result.setToolTip(tip)
    result.setAutoDefault(False)
    # A click leaves the keyboard with the canvas.
    result.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    result.clicked.connect(lambda: pressed())
    return result


def described(widget: W, name: str, tip: str = "") -> W:
    """Give a control the name that a screen reader says, and its tooltip."""
    widget.setAccessibleName(name)
    widget.setToolTip(tip or name)
    return widget


Entry = QWidget | QLayout | None
"""None is a stretch."""


def row(*entries: Entry, margin: int = 0) -> QBoxLayout:
    return _filled(QHBoxLayout(), entries, margin)


def column(*entries: Entry, margin: int = 0) -> QBoxLayout:
    return _filled(QVBoxLayout(), entries, margin)


def _filled(layout: QBoxLayout, entries: tuple[Entry, ...], margin: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(5)
    for entry in entries:
        if entry is None:
            layout.addStretch()
        elif isinstance(entry, QWidget):
            layout.addWidget(entry)
        else:
            layout.addLayout(entry)
    return layout


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(widget)
    return area


def two_columns(name: str) -> QTreeWidget:
    tree = QTreeWidget(columnCount=2)
    tree.setHeaderHidden(True)
    tree.setRootIsDecorated(False)
    tree.setAccessibleName(name)
    return tree


class Chooser(QComboBox):
    """A list that a wheel on its way down a panel passes over, and leaves as it is."""

    def __init__(self) -> None:
        super().__init__(maxVisibleItems=16)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Progress(QWidget):
    """What a worker is doing, its best answer and bound, and Cancel. Quick jobs never show it."""

    def __init__(self, worker: Worker, title: Callable[[], str] = str) -> None:
        super().__init__()
        self._worker, self._title = worker, title
        self.label = text_label(role="muted")
        self.label.setMinimumWidth(170)
        bar = QProgressBar()
        bar.setRange(0, 0)
        bar.setFixedSize(44, 6)
        bar.setTextVisible(False)
        bar.setAccessibleName("Working")
        self.cancel = button("Cancel", "Stop, keeping the best answer so far (Esc)", worker.cancel)
        layout = row(bar, self.label, self.cancel)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.hide()
        self._timer = QTimer(self, interval=150)
        self._timer.timeout.connect(self._poll)
        worker.busy_changed.connect(self._follow)

    def _follow(self, busy: bool) -> None:
        if busy:
            self._timer.start()
        else:
            self._timer.stop()
            self.hide()

    def _poll(self) -> None:
        if (run := self._worker.run) is None:
            return
        best, bound = run.best, run.bound
        parts = [run.activity or self._title() or "Working"]
        if best is not None and best.value is not None:
            parts.append(f"best {plain_number(best.value)}")
        if bound is not None:
            parts.append(f"bound {plain_number(bound)}")
        self.label.setText(", ".join(parts))
        self.show()
