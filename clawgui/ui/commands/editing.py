"""Deleting, labelling, annotating and selecting."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QRectF

from clawgui.drawing.drawing import Drawing, Outline
from clawgui.drawing.edits import Assign, Edit, Remove, Replace, Steps
from clawgui.drawing.labels import as_plain_text
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.search import components
from clawgui.ui.canvas.inline import Field
from clawgui.ui.dialogs.finder import Finder, Match
from clawgui.ui.selection import Item, Selection

if TYPE_CHECKING:
    from clawgui.ui.window import Editor


def delete(editor: "Editor", title: str = "Delete") -> None:
    drawing, selection = editor.drawing, editor.workspace.selection
    edits: list[Edit] = [
        Replace(kind, tuple(each for i, each in enumerate(getattr(drawing, kind)) if i not in rows))
        for kind, rows in (("notes", selection.notes), ("outlines", selection.outlines))
        if len(rows)
    ]
    edits.append(Remove(selection.vertices, selection.edges))
    editor.workspace.document.edit(title, Steps(edits), Selection())


def type_in_place(editor: "Editor", field: Field) -> None:
    """Edit the selected item, or else the one under the pointer; several go to the inspector."""
    selection = editor.workspace.selection
    if len(selection) > 1:
        editor.docks.inspect(field)
        return
    item = selection.only() or editor.canvas.hover or Item("vertices", editor.drawing.n - 1)
    if item.row < 0 or (field == "weight" and item.kind not in ("vertices", "edges")):
        raise InputError("Select a vertex or an edge first.")
    editor.canvas.inline.edit(item, field)


def add_text(editor: "Editor") -> None:
    canvas = editor.canvas
    centre = canvas.point(QRectF(canvas.rect()).center())
    point = next(p for p in (canvas.pointer, editor.menu_point, centre) if p is not None)
    canvas.inline.new_note(point)


def add_outline(editor: "Editor") -> None:
    drawing = editor.drawing
    members = tuple(drawing.vertices["name"][editor.workspace.selection.vertices].tolist())
    outlines = Replace("outlines", (*drawing.outlines, Outline("", members)))
    editor.workspace.document.edit("Add outline", outlines, Selection())
    editor.canvas.inline.edit(Item("outlines", len(drawing.outlines)), "label")


def toggle_pins(editor: "Editor") -> None:
    rows = editor.workspace.selection.vertices
    pin = not editor.drawing.vertices["pinned"][rows].all()
    editor.workspace.document.edit(
        "Pin" if pin else "Unpin", Assign("vertices", rows, {"pinned": pin})
    )


def straighten(editor: "Editor") -> None:
    rows = editor.workspace.selection.edges
    editor.workspace.document.edit("Straighten", Assign("edges", rows, {"bend": 0}))


def spanned(drawing: Drawing, rows: IntArray) -> Selection:
    """Return the selection of some vertices and the edges between them."""
    inside = np.zeros(drawing.n, np.bool_)
    inside[rows] = True
    ends = inside.take(drawing.ends)
    return Selection(np.flatnonzero(inside), np.flatnonzero(ends[:, 0] & ends[:, 1]))


def select_all(editor: "Editor") -> None:
    d = editor.drawing
    vertices, edges, notes, outlines = map(np.arange, (d.n, d.m, len(d.notes), len(d.outlines)))
    editor.workspace.document.select(Selection(vertices, edges, notes, outlines))


def invert_selection(editor: "Editor") -> None:
    rest = np.delete(np.arange(editor.drawing.n), editor.workspace.selection.vertices)
    editor.workspace.document.select(spanned(editor.drawing, rest))


def select_neighbourhood(editor: "Editor") -> None:
    drawing, rows = editor.drawing, editor.workspace.selection.vertices
    touching = drawing.ends[np.isin(drawing.ends, rows).any(axis=1)]
    editor.workspace.document.select(spanned(drawing, np.concatenate((rows, touching.ravel()))))


def select_component(editor: "Editor") -> None:
    document = editor.workspace.document
    drawing, rows = document.drawing, document.selection.vertices

    def work(_: object) -> Selection:
        label = components(drawing.graph)[1]
        return spanned(drawing, np.flatnonzero(np.isin(label, label[rows])))

    editor.workspace.perform("Finding the component", work, document.select)


def find_vertex(editor: "Editor") -> None:
    drawing = editor.drawing
    names = [str(name) for name in drawing.vertices["name"].tolist()]
    labels = [label or "" for label in drawing.vertices["label"].tolist()]
    keys = [
        f"\n{n}\n{t}\n{t and as_plain_text(t)}\n".casefold()
        for n, t in zip(names, labels, strict=True)
    ]

    def go_to(row: int) -> None:
        editor.workspace.document.select(Selection.of(Item("vertices", row)))
        editor.canvas.look_at(drawing.positions[row])

    def search(text: str) -> Iterator[Match]:
        wanted = text.strip().casefold()
        exact = [row for row, key in enumerate(keys) if f"\n{wanted}\n" in key] if wanted else []
        rest = (row for row, key in enumerate(keys) if wanted in key and row not in exact)
        for rows in (exact, rest):
            for row in rows:
                aside = names[row] if labels[row] else ""
                yield Match(labels[row] or names[row], aside, lambda row=row: go_to(row))  # type: ignore[misc]

    Finder(editor, "Find a vertex", search).open()
