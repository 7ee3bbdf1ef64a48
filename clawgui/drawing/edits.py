"""Edits of a drawing. Each holds only its difference, and applying one gives its inverse."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing.drawing import EDGE_COLUMNS, VERTEX_COLUMNS, Drawing, Note, Part
from clawgui.drawing.table import Table
from clawgui.graph.arrays import IntArray


def no_rows() -> IntArray:
    return np.empty(0, np.intp)


class Edit(Protocol):
    def apply(self, drawing: Drawing) -> tuple[Drawing, "Edit"]:
        """Return the edited drawing, and the edit that turns it back."""


@dataclass(frozen=True, eq=False)
class Insert:
    """New rows, which get these ascending numbers. The edges' ends count the new vertices."""

    vertex_rows: IntArray
    vertices: Table
    edge_rows: IntArray
    edges: Table

    def apply(self, drawing: Drawing) -> tuple[Drawing, Edit]:
        edges = drawing.edges
        if len(self.vertex_rows) and self.vertex_rows[0] < drawing.n:
            total = drawing.n + len(self.vertex_rows)
            number = np.delete(np.arange(total, dtype=np.int32), self.vertex_rows)
            edges = edges.with_columns(ends=number.take(drawing.ends))
        edited = drawing.changed(
            vertices=drawing.vertices.inserted(self.vertex_rows, self.vertices),
            edges=edges.inserted(self.edge_rows, self.edges),
        )
        return edited, Remove(self.vertex_rows, self.edge_rows)


@dataclass(frozen=True, eq=False)
class Remove:
    """The removal of edges, and of vertices with their edges and their places in outlines."""

    vertex_rows: IntArray = field(default_factory=no_rows)
    edge_rows: IntArray = field(default_factory=no_rows)

    def apply(self, drawing: Drawing) -> tuple[Drawing, Edit]:
        gone, cut = np.zeros(drawing.n, np.bool_), np.zeros(drawing.m, np.bool_)
        gone[self.vertex_rows] = cut[self.edge_rows] = True
        vertices, edges = drawing.vertices, drawing.edges
        if gone.any():
            touched = gone.take(drawing.ends)
            cut |= touched[:, 0] | touched[:, 1]
            vertices = vertices.without(np.flatnonzero(gone))
        if cut.any():
            edges = edges.without(np.flatnonzero(cut))
        if gone[: len(vertices)].any():
            number = np.cumsum(~gone, dtype=np.int32) - 1
            edges = edges.with_columns(ends=number.take(edges["ends"]))
        lost = drawing.vertices.take(gone)
        undo = Insert(np.flatnonzero(gone), lost, np.flatnonzero(cut), drawing.edges.take(cut))
        edited = drawing.changed(vertices=vertices, edges=edges)
        if not (drawing.outlines and len(lost)):
            return edited, undo
        names = set(lost["name"].tolist())
        outlines = tuple(
            replace(outline, members=members)
            for outline in drawing.outlines
            if (members := tuple(name for name in outline.members if name not in names))
        )
        return edited.changed(outlines=outlines), Steps(
            [undo, Replace("outlines", drawing.outlines)]
        )


@dataclass(frozen=True, eq=False)
class Assign:
    """New values for some columns of some rows: one for all, or a list or array of them."""

    part: Part
    rows: IntArray
    values: Mapping[str, Any]

    def apply(self, drawing: Drawing) -> tuple[Drawing, Edit]:
        table = drawing.table(self.part)
        before = {name: table[name][self.rows] for name in self.values}
        edited = drawing.changed(**{self.part: table.assigned(self.rows, self.values)})
        return edited, Assign(self.part, self.rows, before)


@dataclass(frozen=True, eq=False)
class Replace:
    """A new value for one field of the drawing, such as its notes or its vertex styles."""

    name: str
    value: Any

    def apply(self, drawing: Drawing) -> tuple[Drawing, Edit]:
        undo = Replace(self.name, getattr(drawing, self.name))
        return drawing.changed(**{self.name: self.value}), undo


@dataclass(frozen=True, eq=False)
class Steps:
    """Several edits, one after another."""

    edits: Sequence[Edit]

    def apply(self, drawing: Drawing) -> tuple[Drawing, Edit]:
        inverses = []
        for edit in self.edits:
            drawing, inverse = edit.apply(drawing)
            inverses.append(inverse)
        return drawing, Steps(inverses[::-1])


def move(rows: IntArray, positions: ArrayLike) -> Edit:
    return Assign("vertices", rows, {"position": positions})


def fresh_names(drawing: Drawing, count: int) -> Sequence[Hashable]:
    """Return names for new vertices: the numbers after the largest in use."""
    names = drawing.vertices["name"]
    if names.dtype.kind == "i":
        first = int(names.max(initial=-1)) + 1
        return range(first, first + count)
    spelt = (str(name) for name in names.tolist() if isinstance(name, int | float | str))
    numbers = (text.removesuffix(".0") for text in spelt)
    first = max((int(t) for t in numbers if t.isdecimal() and len(t) < 18), default=-1) + 1
    return list(range(first, first + count))


def add(drawing: Drawing, positions: ArrayLike = (), pairs: ArrayLike = ()) -> Insert:
    """Return the edit that adds vertices at `positions`, and those `pairs` that are new edges.

    The new vertices get the rows from `drawing.n` on, which `pairs` may use.
    """
    points = np.asarray(positions, dtype=np.float64).reshape(-1, 2)
    ends = np.asarray(pairs, dtype=np.int32).reshape(-1, 2)
    ends = ends[ends[:, 0] != ends[:, 1]]
    ends = ends[np.sort(np.unique(np.sort(ends), axis=0, return_index=True)[1])]
    if len(ends):
        touched = np.zeros(drawing.n + len(points), np.bool_)
        touched[ends] = True
        near = drawing.edges.take(touched.take(drawing.ends[:, 0]))
        ends = ends[drawing.changed(edges=near).edge_rows(*ends.T) < 0]
    names = fresh_names(drawing, len(points)) if len(points) else range(0)
    vertices = Table.build(VERTEX_COLUMNS, len(points), name=names, position=points)
    return append(drawing, Table.build(EDGE_COLUMNS, len(ends), ends=ends), vertices)


def add_drawing(drawing: Drawing, other: Drawing, offset: ArrayLike = (0, 0)) -> Edit:
    """Return the edit that adds a copy of `other`, shifted, with its styles and annotations.

    Its vertices keep their names if none is taken. Otherwise they are numbered afresh, and a
    name that was not a number lives on as the label.
    """
    dx, dy = np.asarray(offset, dtype=np.float64).tolist()
    vertices = other.vertices.with_columns(position=other.positions + np.array([dx, dy]))
    old_names = vertices["name"].tolist()
    if len(drawing.rows_of(old_names)):
        labels = [
            str(name) if label is None and not isinstance(name, int) else label
            for name, label in zip(old_names, vertices["label"].tolist(), strict=True)
        ]
        vertices = vertices.with_columns(name=fresh_names(drawing, other.n), label=labels)
    new_name = dict(zip(old_names, vertices["name"].tolist(), strict=True))
    outlines = [
        replace(outline, members=tuple(new_name[name] for name in outline.members))
        for outline in other.outlines
    ]
    notes = [Note(note.text, note.x + dx, note.y + dy) for note in other.notes]
    return Steps(
        [
            append(drawing, other.edges.with_columns(ends=other.ends + drawing.n), vertices),
            Replace("vertex_styles", {**other.vertex_styles, **drawing.vertex_styles}),
            Replace("edge_styles", {**other.edge_styles, **drawing.edge_styles}),
            Replace("notes", (*drawing.notes, *notes)),
            Replace("outlines", (*drawing.outlines, *outlines)),
        ]
    )


def append(drawing: Drawing, edges: Table, vertices: Table | None = None) -> Insert:
    """Return the edit that puts these rows after the drawing's own."""
    if vertices is None:
        vertices = Table.build(VERTEX_COLUMNS, 0, name=range(0))
    return Insert(
        drawing.n + np.arange(len(vertices)), vertices, drawing.m + np.arange(len(edges)), edges
    )
