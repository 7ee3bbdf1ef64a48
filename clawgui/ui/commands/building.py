"""Families, operations, arrangements and layouts."""

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from clawgui.drawing.arrange import ARRANGEMENTS
from clawgui.drawing.edits import Edit, move
from clawgui.drawing.layouts.table import LAYOUTS, arrange, by_levels
from clawgui.drawing.named import NAMED
from clawgui.drawing.operations import OPERATIONS
from clawgui.errors import InputError
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.results.run import Run
from clawgui.ui.commands.clipboard import insert
from clawgui.ui.dialogs.family import FamilyDialog
from clawgui.ui.dialogs.prompts import TextPrompt
from clawgui.ui.selection import Selection

if TYPE_CHECKING:
    from clawgui.ui.window import Editor


def insert_family(editor: "Editor", family: str = "named") -> None:
    FamilyDialog(editor, editor.workspace.theme, family, partial(insert, editor, "Insert")).open()


def insert_named(editor: "Editor", name: str) -> None:
    insert(editor, f"Insert {name}", NAMED[name]())


def operate(editor: "Editor", name: str, **options: Any) -> None:
    operation, document = OPERATIONS[name], editor.workspace.document
    drawing, selection = document.drawing, document.selection

    def work(run: Run) -> Edit:
        rows = selection.vertices, selection.edges
        return operation.edit(drawing, *rows, run, ordered=selection.ordered, **options)

    def done(edit: Edit) -> None:
        same_vertices = edit.apply(document.drawing)[0].vertices.shares(drawing.vertices, "name")
        kept = Selection(selection.vertices, ordered=selection.ordered)
        document.edit(operation.title, edit, kept if same_vertices else Selection())
        editor.canvas.reveal()

    editor.workspace.perform(operation.title, work, done)


def power(editor: "Editor") -> None:
    def entered(text: str) -> None:
        if not text.strip().isdecimal() or int(text) < 1:
            raise InputError("The power must be a whole number, 1 or more.")
        operate(editor, "power", k=int(text))

    TextPrompt(editor, "Power", "Join the vertices at most this far apart:", entered, "2").open()


def transform(editor: "Editor", name: str) -> None:
    """Arrange the selected vertices, or all if none is selected."""
    arrangement, drawing = ARRANGEMENTS[name], editor.drawing
    selected = editor.workspace.selection.vertices
    rows = selected if len(selected) else np.arange(drawing.n)
    if len(rows) < arrangement.least:
        raise InputError(f"Select at least {arrangement.least} vertices first.")
    _glide(editor, arrangement.title, rows, arrangement.transform(drawing.positions[rows]), False)


def lay_out(editor: "Editor", name: str) -> None:
    """Lay out the selected vertices, or all if fewer than two are selected."""
    document = editor.workspace.document
    drawing, selected = document.drawing, document.selection.vertices
    rows = selected if 1 < len(selected) < drawing.n else None
    title = f"{LAYOUTS[name].title} layout"

    def done(positions: FloatArray) -> None:
        moved = np.flatnonzero((positions != drawing.positions).any(axis=1))
        if document is editor.workspace.document:
            _glide(editor, title, moved, positions[moved], fit=rows is None)
        else:
            document.edit(title, move(moved, positions[moved]))

    editor.workspace.perform(title, lambda run: arrange(name, drawing, run, rows), done)


def arrange_by_levels(editor: "Editor") -> None:
    """Move the vertices into the levels on show, or else into those of two sweeps."""
    result, document = editor.result, editor.workspace.document
    if result is None or result.answer.level is None or result.answer.order is None:
        lay_out(editor, "levels")
        return
    work = partial(by_levels, result.graph, result.answer.level, result.answer.order)

    def done(positions: FloatArray) -> None:
        if document is editor.workspace.document:
            rows = np.flatnonzero(~document.drawing.vertices["pinned"])
            _glide(editor, "Arrange by levels", rows, positions[rows], fit=True)

    editor.workspace.perform("Arranging by levels", work, done)


def _glide(editor: "Editor", title: str, rows: IntArray, positions: FloatArray, fit: bool) -> None:
    before = editor.drawing.positions
    if len(rows):
        editor.workspace.document.edit(title, move(rows, positions))
        editor.canvas.glide(before, fit)
