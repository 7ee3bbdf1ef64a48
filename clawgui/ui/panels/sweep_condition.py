"""The sweep panel's condition: a line that is checked as it is typed, and the names it may use."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QLabel, QLineEdit, QListWidget, QListWidgetItem

from clawgui.errors import InputError
from clawgui.sweep.expression import Mistake
from clawgui.sweep.parser import parse_condition
from clawgui.sweep.quantities import QUANTITIES
from clawgui.ui.widgets import set_role, text_label

_HINT = "Combine the names below with numbers, arithmetic, comparisons, and, or, not and brackets."
_GROUPS = {"class": "Classes", "problem": "Problems", "invariant": "Invariants"}
_TYPING_PAUSE_MS = 600


def say(label: QLabel, text: str, error: bool = False) -> None:
    label.setText(text)
    set_role(label, "bad" if error else "muted")


class ConditionEdit(QLineEdit):
    def __init__(self) -> None:
        super().__init__("claw-free and dominating-set < independent-set")
        self.setPlaceholderText("Leave this empty to keep every graph")
        self.setAccessibleName("Condition")
        self.setToolTip("The graphs that meet this condition are hits")
        self.note = text_label(_HINT, "muted")
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.check)
        self.textChanged.connect(self._changed)

    @property
    def condition(self) -> str | None:
        return self.text() if self.text().strip() else None

    def check(self, point: bool = False) -> bool:
        """Say what is wrong, if anything, and with `point` put the cursor there."""
        try:
            if self.condition is not None:
                parse_condition(self.condition)
        except InputError as error:
            mistake = error.__cause__
            say(self.note, f"At {mistake}", error=True)
            if point and isinstance(mistake, Mistake):
                self.setFocus()
                self.setCursorPosition(mistake.position)
            return False
        say(self.note, _HINT)
        return True

    def insert_name(self, name: str) -> None:
        self.insert("")  # That removes the selection.
        before, after = self.text()[: self.cursorPosition()], self.text()[self.cursorPosition() :]
        self.insert(" " * (before[-1:] not in " (") + name + " " * (after[:1] not in (" ", ")")))
        self.setFocus()

    def _changed(self) -> None:
        say(self.note, _HINT)
        self._pause.start()


class NameList(QListWidget):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Names for the condition")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        bold = self.font()
        bold.setBold(True)
        for kind, title in _GROUPS.items():
            heading = QListWidgetItem(title, self)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            heading.setFont(bold)
            for quantity in QUANTITIES.values():
                if quantity.kind == kind:
                    item = QListWidgetItem(quantity.name, self)
                    item.setToolTip(f"{quantity.description}\nDouble-click to insert it.")
        self.setFixedWidth(
            self.sizeHintForColumn(0) + self.verticalScrollBar().sizeHint().width() + 8
        )
        self.itemActivated.connect(lambda item: self.chosen.emit(item.text()))
