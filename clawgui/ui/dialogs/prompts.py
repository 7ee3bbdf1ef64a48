"""The frame of a dialog, and the plain questions: a choice, a text, a file."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QMessageBox,
    QPlainTextEdit,
    QWidget,
)

from clawgui.errors import InputError
from clawgui.ui.widgets import Entry, column, text_label

Choice = tuple[str, Callable[[], object]]


class Dialog(QDialog):
    """OK calls `submit`. An `InputError` from it is shown in the dialog, which stays open."""

    def __init__(self, parent: QWidget, title: str, verb: str = "OK") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(360)
        self.error = text_label(role="bad")
        self.error.hide()
        self.buttons = QDialogButtonBox()
        self.ok = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        self.ok.setDefault(True)
        self.buttons.addButton("Cancel", QDialogButtonBox.ButtonRole.RejectRole)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def fill(self, *entries: Entry) -> None:
        layout = column(*entries, self.error, self.buttons, margin=12)
        layout.setSpacing(8)
        self.setLayout(layout)

    def show_error(self, text: str) -> None:
        self.error.setText(text)
        self.error.setVisible(bool(text))

    def submit(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.submit()
        except InputError as error:
            self.show_error(str(error))
        else:
            super().accept()


class TextPrompt(Dialog):
    def __init__(
        self,
        parent: QWidget,
        title: str,
        explanation: str,
        entered: Callable[[str], object],
        text: str = "",
        long: bool = False,
    ) -> None:
        super().__init__(parent, title)
        self._entered = entered
        self.field: QLineEdit | QPlainTextEdit = QPlainTextEdit(text) if long else QLineEdit(text)
        self.field.setAccessibleName(title)
        self.field.selectAll()
        if isinstance(self.field, QPlainTextEdit):
            self.field.setTabChangesFocus(True)
        self.fill(text_label(explanation), self.field)

    def submit(self) -> None:
        field = self.field
        self._entered(field.text() if isinstance(field, QLineEdit) else field.toPlainText())


class ChoicePrompt(Dialog):
    """One choice from each of some lists. `chosen` gets their places."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        explanation: str,
        lists: Mapping[str, Sequence[str]],
        chosen: Callable[..., object],
    ) -> None:
        super().__init__(parent, title)
        self._chosen = chosen
        self.lists = [QComboBox(maxVisibleItems=24) for _ in lists]
        form = QFormLayout()
        for box, (name, items) in zip(self.lists, lists.items(), strict=True):
            box.addItems(list(items))
            form.addRow(name, box)
        self.fill(text_label(explanation), form)

    def submit(self) -> None:
        self._chosen(*(box.currentIndex() for box in self.lists))


def ask(parent: QWidget, question: str, detail: str, *choices: Choice) -> None:
    """Ask a question. The first choice is the default, and Cancel is always there."""
    box = QMessageBox(parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowTitle("clawgui")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{detail}")
    roles = QMessageBox.ButtonRole
    actions = {
        box.addButton(title, roles.DestructiveRole if place else roles.AcceptRole): action
        for place, (title, action) in enumerate(choices)
    }
    box.setDefaultButton(next(iter(actions)))
    box.addButton("Cancel", roles.RejectRole)
    box.finished.connect(lambda _: actions.get(box.clickedButton(), str)())  # type: ignore[call-overload]
    box.open()


def choose_files(
    parent: QWidget, title: str, folder: Path, filters: list[str], chosen: Callable[[Path], object]
) -> None:
    dialog = _file_dialog(parent, title, filters)
    dialog.setDirectory(str(folder))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    dialog.accepted.connect(lambda: [chosen(Path(each)) for each in dialog.selectedFiles()])
    dialog.open()


def choose_target(
    parent: QWidget,
    title: str,
    suggested: Path,
    suffixes: dict[str, str],
    chosen: Callable[[Path], object],
) -> None:
    """Ask where to save. `suffixes` maps each filter to the suffix for a name that has none."""
    dialog = _file_dialog(parent, title, list(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDirectory(str(suggested.parent))
    dialog.selectFile(suggested.name)
    dialog.setDefaultSuffix(suggested.suffix)
    dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(suffixes[name]))
    dialog.accepted.connect(lambda: chosen(Path(dialog.selectedFiles()[0])))
    dialog.open()


def _file_dialog(parent: QWidget, title: str, filters: list[str]) -> QFileDialog:
    dialog = QFileDialog(parent, title)
    dialog.setNameFilters(filters)
    dialog.finished.connect(dialog.deleteLater)
    return dialog
