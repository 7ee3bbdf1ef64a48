"""Finding commands, Esc, tabs and help."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

import clawgui
from clawgui.ui.dialogs.finder import Finder, Match
from clawgui.ui.dialogs.shortcuts import ShortcutSheet
from clawgui.ui.selection import Selection

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

_SPELLINGS = {"color": "colour", "center": "centre", "neighbor": "neighbour"}


def escape(editor: "Editor") -> None:
    """Cancel the most pressing thing: a gesture, a run, a message, the selection, the answer."""
    document = editor.workspace.document
    if editor.canvas.abort() or editor.cancel() or editor.notices.dismiss_all():
        return
    if QApplication.focusWidget() not in (None, editor.canvas):
        editor.canvas.setFocus()
    if len(document.selection):
        document.select(Selection())
    elif document.playback is not None:
        document.play(None)
    else:
        document.show(None)


def next_tab(editor: "Editor", step: int) -> None:
    documents = editor.workspace.documents
    place = documents.index(editor.workspace.document)
    editor.workspace.switch(documents[(place + step) % len(documents)])


def find_command(editor: "Editor") -> None:
    def search(text: str) -> Iterator[Match]:
        text = text.casefold().strip()
        for american, british in _SPELLINGS.items():
            text = text.replace(american, british)
        ranked = []
        for row, action in editor.menus.entries():
            title = row.title.casefold().rstrip("…")
            if all(word in f"{row.menu.casefold()} {title} {row.name}" for word in text.split()):
                rank = (
                    not action.isEnabled(),
                    title != text,
                    not title.startswith(text),
                    text not in title,
                )
                keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
                aside = "    ".join(filter(None, (row.menu.replace("/", " › "), keys)))
                ranked.append(
                    (rank, Match(row.title, aside, action.trigger if action.isEnabled() else None))
                )
        for path in editor.menus.recent():
            if text and text in path.name.casefold():
                match = Match(path.name, "File › Open recent", partial(editor.opener.open, path))
                ranked.append(((False, True, True, True), match))
        return (match for _, match in sorted(ranked, key=lambda each: each[0]))

    Finder(editor, "Find a command", search).open()


def show_shortcuts(editor: "Editor") -> None:
    keys = [
        (
            row.menu.split("/")[0],
            row.title,
            shortcut.toString(QKeySequence.SequenceFormat.NativeText),
        )
        for row, action in editor.menus.entries()
        for shortcut in action.shortcuts()[:1]
    ]
    ShortcutSheet(editor, keys).show()


def about(editor: "Editor") -> None:
    editor.workspace.tell(
        f"clawgui {clawgui.__version__}: a graph editor with exact, checked solvers, after Hempel "
        "and Kratsch; Nakamura and Tamura; Chang, Pandu Rangan and Coorg; Nikolopoulos and "
        "Palios; and Broersma, Fomin, van 't Hof and Paulusma."
    )
