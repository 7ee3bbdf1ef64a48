"""The properties of whatever is selected."""

from functools import partial
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from clawgui.drawing.styles import EDGE_LOOK, VERTEX_LOOK
from clawgui.errors import InputError
from clawgui.ui.panels.fields import MIXED, Form
from clawgui.ui.properties import change, value_of
from clawgui.ui.selection import Kind
from clawgui.ui.widgets import column, holding, text_label
from clawgui.ui.workspace import Workspace

_SECTIONS: dict[Kind, tuple[str, str, tuple[str, ...]]] = {
    "vertices": ("vertex", "vertices", ("label", "weight", *VERTEX_LOOK)),
    "edges": ("edge", "edges", ("label", "weight", *EDGE_LOOK, "bend")),
    "notes": ("text", "texts", ("label",)),
    "outlines": ("outline", "outlines", ("label", "color")),
}
_SAMPLE = 2000
"""So many items of a selection, spread over it, decide whether a property shows as mixed."""


class Inspector(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.forms = {kind: Form(names) for kind, (_, _, names) in _SECTIONS.items()}
        self._titles = {kind: text_label(role="heading") for kind in _SECTIONS}
        self._sections = {
            kind: holding(column(self._titles[kind], form)) for kind, form in self.forms.items()
        }
        self._empty = text_label("Select vertices or edges to see and change them here.", "muted")
        self.setLayout(column(self._empty, *self._sections.values(), margin=8))
        for kind, form in self.forms.items():
            form.edited.connect(partial(self._edit, kind))
            workspace.settling.connect(form.commit)
        workspace.changed.connect(self._refresh)
        workspace.selection_changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _edit(self, kind: Kind, name: str, value: Any) -> None:
        rows = self._workspace.selection.rows(kind)
        if len(rows):
            try:
                change(self._workspace.document, kind, rows, name, value)
            except InputError as error:
                self._workspace.complain(error)
                self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        drawing, selection = self._workspace.drawing, self._workspace.selection
        self._empty.setVisible(not len(selection))
        for kind, (one, many, names) in _SECTIONS.items():
            rows = selection.rows(kind)
            self._sections[kind].setVisible(len(rows) > 0)
            self._titles[kind].setText(f"{len(rows):,} {one if len(rows) == 1 else many}")
            sample = rows[:: 1 + len(rows) // _SAMPLE].tolist()
            found = {n: {value_of(drawing, kind, row, n) for row in sample} for n in names}
            self.forms[kind].set_values(
                {name: each.pop() if len(each) == 1 else MIXED for name, each in found.items()}
            )
