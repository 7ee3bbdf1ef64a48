"""What a press, drag and release do. A gesture previews as it goes, and ends in one edit."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import Assign, Edit, Replace, Steps, add, move
from clawgui.drawing.geometry import bend_through
from clawgui.graph.arrays import FloatArray
from clawgui.ui.canvas.overlay import Overlay
from clawgui.ui.canvas.picking import vertex_at, within
from clawgui.ui.selection import Item, Selection

if TYPE_CHECKING:
    from clawgui.ui.canvas.canvas import Canvas


class Gesture:
    def __init__(self, canvas: "Canvas", start: FloatArray) -> None:
        self.canvas = canvas
        self.document = canvas.workspace.document
        self.start = self.point = start
        self.guides: list[FloatArray] = []

    def drag(self, point: FloatArray) -> None:
        self.point = point

    def finish(self) -> None:
        raise NotImplementedError

    def paint(self, overlay: Overlay) -> None:
        overlay.guides(self.point, self.guides)


class Connect(Gesture):
    """From a vertex: to another, an edge; to empty space, a new neighbour."""

    def __init__(self, canvas: "Canvas", start: FloatArray, source: int) -> None:
        super().__init__(canvas, start)
        self.source = source
        self.target: int | None = source

    def drag(self, point: FloatArray) -> None:
        figure = self.canvas.figure
        self.target = vertex_at(figure, self.canvas.view, point)
        if self.target is None:
            self.point, self.guides = self.canvas.snap(point, figure.positions)
            self.target = vertex_at(figure, self.canvas.view, self.point)
        if self.target is not None:
            self.point, self.guides = figure.positions[self.target], []

    def finish(self) -> None:
        drawing = self.document.drawing
        if self.target is None:
            self.document.edit("Add neighbour", add(drawing, self.point, (self.source, drawing.n)))
        elif len((edit := add(drawing, pairs=(self.source, self.target))).edges):
            self.document.edit("Add edge", edit)

    def paint(self, overlay: Overlay) -> None:
        super().paint(overlay)
        if self.target is None:
            overlay.ghost(self.point, self.canvas.new_radius)
            overlay.rubber_edge(self.source, self.point, self.canvas.new_radius)
        else:
            overlay.halos(Selection.of(Item("vertices", self.target)))
            overlay.rubber_edge(self.source, self.point, self.canvas.figure.reach[self.target])


class Move(Gesture):
    """Moving vertices and notes. The one under the pointer is the one that snaps."""

    def __init__(
        self, canvas: "Canvas", start: FloatArray, held: FloatArray, moving: Selection
    ) -> None:
        super().__init__(canvas, start)
        self.held = self.point = held
        self.moving = moving
        self.others = np.delete(self.document.drawing.positions, moving.vertices, axis=0)

    def drag(self, point: FloatArray) -> None:
        self.point, self.guides = self.canvas.snap(self.held + point - self.start, self.others)
        self.canvas.preview(self._edit().apply(self.document.drawing)[0], moved=True)

    def finish(self) -> None:
        if (self.point != self.held).any():
            self.document.edit("Move", self._edit())

    def _edit(self) -> Edit:
        return shift(self.document.drawing, self.moving, self.point - self.held)


def shift(drawing: Drawing, selection: Selection, offset: FloatArray) -> Edit:
    """Return the edit that moves the selected vertices and notes."""
    rows = selection.vertices
    edits = [move(rows, np.round(drawing.positions[rows] + offset, 9))]
    if len(selection.notes):
        dx, dy = offset.tolist()
        notes = tuple(
            replace(note, x=note.x + dx, y=note.y + dy) if row in selection.notes else note
            for row, note in enumerate(drawing.notes)
        )
        edits.append(Replace("notes", notes))
    return Steps(edits)


class Bend(Gesture):
    def __init__(self, canvas: "Canvas", start: FloatArray, row: int) -> None:
        super().__init__(canvas, start)
        self.row = row

    def drag(self, point: FloatArray) -> None:
        self.point = point
        self.canvas.preview(self._edit().apply(self.document.drawing)[0])

    def finish(self) -> None:
        if self._bend() != self.document.drawing.edges["bend"][self.row]:
            self.document.edit("Bend edge", self._edit())

    def _bend(self) -> float:
        drawing = self.document.drawing
        tail, head = drawing.positions[drawing.ends[self.row]]
        return 5.0 * round(bend_through(tail, head, self.point) / 5)

    def _edit(self) -> Edit:
        return Assign("edges", np.array([self.row]), {"bend": self._bend()})


class Band(Gesture):
    def __init__(self, canvas: "Canvas", start: FloatArray, extend: bool) -> None:
        super().__init__(canvas, start)
        self.kept = self.document.selection if extend else Selection()

    def finish(self) -> None:
        self.document.select(self.kept.joined(within(self.canvas.figure, self.start, self.point)))

    def paint(self, overlay: Overlay) -> None:
        overlay.band(self.start, self.point)
        overlay.halos(Selection(within(self.canvas.figure, self.start, self.point).vertices), 0.5)
