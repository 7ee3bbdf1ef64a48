"""The Qt side of the table of actions: menus, the toolbar and keys."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton, QWidget

from clawgui.errors import InputError
from clawgui.ui import storage
from clawgui.ui.actions import TOOLBAR, Action, Test, all_actions
from clawgui.ui.theme import icon
from clawgui.ui.widgets import menu_text

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

_MNEMONICS = {"Select": "Se&lect", "Explore": "E&xplore", "Examples": "Exa&mples"}


class Menus:
    def __init__(self, editor: "Editor") -> None:
        self._editor = editor
        self.rows = {row.name: row for row in all_actions()}
        self.actions = {name: self._action(row) for name, row in self.rows.items()}
        self._menus: dict[str, QMenu] = {}
        self._last_group: dict[str, int] = {}
        self._by_condition: dict[Test, list[QAction]] = {}
        self._checkable = [(row.checked, action) for row, action in self.entries() if row.checked]
        for row, action in self.entries():
            self._place(row.menu, row.group).addAction(action)
            if row.when is not None:
                self._by_condition.setdefault(row.when, []).append(action)
            if row.name == "open":
                self._recent = self._place("File/Open recent", row.group)
        self._recent.aboutToShow.connect(self._list_recent)
        self.toolbar = QToolBar("Tools", movable=False, iconSize=QSize(20, 20))
        self.toolbar.setObjectName("tools")
        self.toolbar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.fill(self.toolbar, TOOLBAR)
        for name, text in (("draw", "Draw"), ("select", "Select"), ("find-command", "Commands")):
            self.actions[name].setIconText(text)
            tool = self.toolbar.widgetForAction(self.actions[name])
            if isinstance(tool, QToolButton):
                tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        editor.addToolBar(self.toolbar)

    def entries(self) -> Iterator[tuple[Action, QAction]]:
        return ((row, self.actions[name]) for name, row in self.rows.items())

    def named(self, names: str) -> list[QAction]:
        return [self.actions[name] for name in names.split()]

    def fill(self, holder: QMenu | QToolBar, names: str) -> None:
        for name in names.split():
            if name == "|":
                holder.addSeparator()
            else:
                holder.addAction(self.actions[name])

    def trigger(self, name: str) -> None:
        editor, row = self._editor, self.rows[name]
        editor.workspace.settling.emit()
        try:
            if row.when is None or row.when(editor):
                row.do(editor)
        except InputError as error:
            editor.workspace.tell(str(error))
        except Exception as error:
            editor.report(error)
        self.refresh()

    def press(self, event: QKeyEvent) -> bool:
        """Run the action of a key that Qt's shortcuts passed by, as in an inactive window."""
        keys = QKeySequence(event.keyCombination())
        for action in self.actions.values():
            if keys in action.shortcuts():
                action.trigger()
                return True
        return False

    def refresh(self) -> None:
        editor = self._editor
        for when, actions in self._by_condition.items():
            if (enabled := bool(when(editor))) != actions[0].isEnabled():
                for action in actions:
                    action.setEnabled(enabled)
        for checked, action in self._checkable:
            action.setChecked(bool(checked(editor)))
        stack = editor.workspace.document.undo_stack
        for name, text in (("undo", stack.undoText()), ("redo", stack.redoText())):
            self.actions[name].setText(
                f"{self.rows[name].title} {text[:1].lower()}{text[1:]}".strip()
            )

    def set_icons(self) -> None:
        for row, action in self.entries():
            if row.icon:
                action.setIcon(icon(row.icon, self._editor.workspace.theme))

    def _action(self, row: Action) -> QAction:
        action = QAction(menu_text(row.title), self._editor, checkable=row.checked is not None)
        action.setObjectName(row.name)
        action.setIconVisibleInMenu(False)
        sequences: list[QKeySequence] = []
        for key in row.keys:
            bound = [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
            sequences += [each for each in bound if each not in sequences]
        action.setShortcuts(sequences)
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip((row.tip or row.title.rstrip("…")) + (f" ({keys})" if keys else ""))
        action.setStatusTip(row.tip)
        action.triggered.connect(lambda: self.trigger(row.name))
        self._editor.addAction(action)
        return action

    def _place(self, path: str, group: int) -> QMenu:
        """Return the menu at `path`, made if need be, with a line after the last group."""
        top, _, inner = path.partition("/")
        if top not in self._menus:
            self._menus[top] = self._submenu(self._editor.menuBar(), _MNEMONICS.get(top, f"&{top}"))
        elif not inner and self._last_group[top] != group:
            self._menus[top].addSeparator()
        if not inner:
            self._last_group[top] = group
        elif path not in self._menus:
            self._menus[path] = self._submenu(self._menus[top], inner)
        return self._menus[path]

    def _submenu(self, parent: QWidget, title: str) -> QMenu:
        menu = QMenu(title, parent)
        menu.aboutToShow.connect(self.refresh)
        parent.addAction(menu.menuAction())
        return menu

    def recent(self) -> list[Path]:
        return [path for path in storage.recent_files() if path.is_file()]

    def _list_recent(self) -> None:
        self._recent.clear()
        for path in self.recent():
            action = self._recent.addAction(menu_text(path.name))
            action.setStatusTip(str(path))
            action.triggered.connect(
                partial(lambda path, _=False: self._editor.opener.open(path), path)
            )
        if self._recent.isEmpty():
            self._recent.addAction("No recent files").setEnabled(False)
