"""Making or changing a named style."""

from typing import Any

from PySide6.QtWidgets import QLineEdit, QWidget

from clawgui.drawing.drawing import Part
from clawgui.drawing.edits import Edit, Steps
from clawgui.drawing.restyle import (
    LOOKS,
    apply_style,
    available_styles,
    check_new_name,
    define_style,
    rename_style,
)
from clawgui.drawing.styles import DEFAULT_STYLE
from clawgui.ui.dialogs.prompts import Dialog
from clawgui.ui.panels.fields import Form
from clawgui.ui.properties import RANGES, parse_number
from clawgui.ui.widgets import row, text_label
from clawgui.ui.workspace import Workspace


class StyleDialog(Dialog):
    """With no `name`, a new style, which starts from the selection's look and is given to it."""

    def __init__(self, parent: QWidget, workspace: Workspace, part: Part, name: str | None) -> None:
        super().__init__(parent, "New style" if name is None else "Edit style")
        self._document, self._part, self._old = workspace.document, part, name
        self._rows = workspace.selection.rows(part)
        drawing = workspace.drawing
        styles, table = available_styles(drawing, part), drawing.table(part)
        self._style: dict[str, Any] = dict(styles.get(name or "", {}))
        if name is None and len(self._rows):
            first = self._rows[0]
            own = {key: table[key][first] for key in LOOKS[part] if table[key][first] is not None}
            self._style = {**styles.get(table["style"][first], {}), **own}
        self.name = QLineEdit(name or "")
        self.name.setAccessibleName("Name")
        self.name.setEnabled(name != DEFAULT_STYLE)
        self.form = Form(LOOKS[part])
        self.form.set_values(self._style)
        self.form.edited.connect(self._style.__setitem__)
        label = text_label("Name", wrap=False)
        label.setMinimumWidth(79)
        self.fill(row(label, self.name), self.form)

    def submit(self) -> None:
        self.form.commit()
        drawing, part, name = self._document.drawing, self._part, self.name.text().strip()
        style = {
            key: (parse_number(value, key) if value.strip() else None)
            if key in RANGES and isinstance(value, str)
            else value
            for key, value in self._style.items()
        }
        edits: list[Edit] = []

        def then(edit: Edit) -> None:
            nonlocal drawing
            edits.append(edit)
            drawing = edit.apply(drawing)[0]

        if self._old is None:
            check_new_name(drawing, part, name)
        elif name != self._old:
            then(rename_style(drawing, part, self._old, name))
        then(define_style(drawing, part, name, style))
        if self._old is None:
            then(apply_style(drawing, part, self._rows, name))
        self._document.edit(self.windowTitle(), Steps(edits))
