"""Cut, copy, paste and duplicate, and copying as text or as an image."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication, QImage

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import add_drawing
from clawgui.drawing.layouts.table import laid_out
from clawgui.errors import InputError
from clawgui.export.options import ExportOptions
from clawgui.export.rendering import picture, render
from clawgui.export.subject import prepared, restricted
from clawgui.formats import claw
from clawgui.formats.reading import read_text
from clawgui.formats.refusals import AmbiguousFormat
from clawgui.formats.table import format_named
from clawgui.formats.writing import write_text
from clawgui.graph.arrays import FloatArray
from clawgui.results.run import Run
from clawgui.ui.commands.editing import delete
from clawgui.ui.selection import Selection

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

MIME_TYPE = "application/x-clawgui"
COPY_FORMS = {
    "graph6": "graph6",
    "edgelist": "an edge list",
    "networkx": "networkx code",
    "sage": "Sage code",
    "tikz": "TikZ",
    "png": "an image",
}
_GAP = 1.3
_AT_ONCE = 20_000
"""Characters of our own text that can be read between two frames."""


def selected_part(editor: "Editor") -> Drawing:
    """Return the drawing on the selected vertices and the ends of the selected edges, or all."""
    drawing, selection = editor.drawing, editor.workspace.selection
    if not len(selection):
        return drawing
    enclosed = [drawing.rows_of(drawing.outlines[row].members) for row in selection.outlines]
    rows = np.concatenate((selection.vertices, drawing.ends[selection.edges].ravel(), *enclosed))
    notes = tuple(drawing.notes[row] for row in selection.notes)
    return drawing.induced(np.unique(rows)).changed(notes=notes)


def copy(editor: "Editor") -> None:
    data, text = QMimeData(), claw.dumps(selected_part(editor).changed(attributes={}))
    data.setData(MIME_TYPE, text.encode())
    data.setText(text)
    QGuiApplication.clipboard().setMimeData(data)


def cut(editor: "Editor") -> None:
    copy(editor)
    delete(editor, "Cut")


def duplicate(editor: "Editor") -> None:
    insert(editor, "Duplicate", selected_part(editor))


def paste(editor: "Editor") -> None:
    data = QGuiApplication.clipboard().mimeData()
    if data is not None and data.hasFormat(MIME_TYPE):
        text = bytes(data.data(MIME_TYPE).data()).decode(errors="replace")
        if len(text) <= _AT_ONCE:
            insert(editor, "Paste", laid_out(claw.loads(text)))
        else:
            paste_text(editor, text, "claw")
    elif data is None or not accept(editor, data):
        raise InputError("There is no graph on the clipboard.")


def accept(editor: "Editor", data: QMimeData) -> bool:
    """Open the files, or insert the text, that were pasted or dropped."""
    files = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
    for file in files:
        editor.opener.open(file)
    if not files and data.text().strip():
        paste_text(editor, data.text())
    return bool(files or data.text().strip())


def paste_text(editor: "Editor", text: str, format_name: str | None = None) -> None:
    workspace, document = editor.workspace, editor.workspace.document

    def done(drawing: Drawing) -> None:
        if document in workspace.documents:
            if document is not workspace.document:
                workspace.switch(document)
            insert(editor, "Paste", drawing)
            if drawing.notices:
                workspace.tell(" ".join(drawing.notices))

    def failed(error: Exception) -> None:
        if not isinstance(error, AmbiguousFormat):
            workspace.complain(error)
            return
        choices = [
            (format_named(c).title, partial(paste_text, editor, text, c)) for c in error.choices
        ]
        workspace.tell(f"{error.cause}. Read it as:", *choices)

    workspace.start(
        "Pasting", lambda run: laid_out(read_text(text, format_name), run), done, failed
    )


def insert(editor: "Editor", title: str, other: Drawing) -> None:
    """Add a drawing where there is room for it, and select it."""
    drawing = editor.drawing
    if not (other.n or other.notes):
        return
    offset = _room_for(_points(other), _points(drawing), editor.canvas.pointer)
    added = Selection(
        drawing.n + np.arange(other.n),
        drawing.m + np.arange(other.m),
        len(drawing.notes) + np.arange(len(other.notes)),
    )
    # What fills an empty canvas needs no singling out.
    selection = added if drawing.n else Selection()
    editor.workspace.document.edit(title, add_drawing(drawing, other, offset), selection)
    if drawing.n:
        editor.canvas.set_tool("select")
        editor.canvas.reveal()
    else:
        editor.canvas.fit()


def _points(drawing: Drawing) -> FloatArray:
    notes = np.reshape([(note.x, note.y) for note in drawing.notes], (-1, 2))
    return np.concatenate((drawing.positions, notes))


def _room_for(new: FloatArray, old: FloatArray, pointer: FloatArray | None) -> FloatArray:
    """Return the shift to where it was, else to the pointer, else to the right of the rest."""
    low, high = new.min(axis=0), new.max(axis=0)
    middle = (low + high) / 2
    for offset in (np.zeros(2), *([] if pointer is None else [(pointer - middle).round(1)])):
        if not ((old > low + offset - 0.6) & (old < high + offset + 0.6)).all(axis=1).any():
            return offset
    (_, bottom), (right, top) = old.min(axis=0), old.max(axis=0)
    return np.array([right + _GAP - low[0], (bottom + top) / 2 - middle[1]])


def copy_as(editor: "Editor", form: str) -> None:
    from clawgui.formats.snippets import networkx_code, sage_code

    document, part = editor.workspace.document, selected_part(editor)
    drawing, highlight = document.drawing, document.highlight
    options = ExportOptions(dpi=200)
    if 0 < part.n < drawing.n:
        options = replace(options, only=tuple(part.vertices["name"].tolist()))
    writers: dict[str, Callable[[Drawing], str]] = {"networkx": networkx_code, "sage": sage_code}

    def work(run: Run) -> str | bytes:
        if form == "png":
            return render(drawing, highlight, form, options)
        if form == "tikz":  # Without the embedded drawing, which would clutter a paper's source.
            shown, rows = prepared(drawing, options)
            return picture(
                shown, restricted(highlight, rows, drawing.n), form, options, None
            ).decode()
        return writers[form](part) if form in writers else write_text(part, form)

    def done(copied: str | bytes) -> None:
        if isinstance(copied, bytes):
            QGuiApplication.clipboard().setImage(QImage.fromData(copied))
        else:
            QGuiApplication.clipboard().setText(copied.strip() if form == "graph6" else copied)
        editor.statusBar().showMessage(f"Copied as {COPY_FORMS[form]}", 4000)

    editor.workspace.perform("Copying", work, done)
