"""The canvas: the current document's figure, and the Draw and Select tools."""

from typing import Literal, NamedTuple

import numpy as np
from PySide6.QtCore import QEasingCurve, QEvent, QPointF, Qt, QVariantAnimation, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication

from clawgui.drawing.arrange import GRID
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import add
from clawgui.drawing.looks import effective_style
from clawgui.export.view import View
from clawgui.graph.arrays import FloatArray
from clawgui.ui.canvas.backdrop import HEAVY
from clawgui.ui.canvas.gestures import Band, Bend, Connect, Gesture, Move, shift
from clawgui.ui.canvas.inline import InlineEditor
from clawgui.ui.canvas.overlay import Overlay
from clawgui.ui.canvas.picking import item_at, vertex_at
from clawgui.ui.canvas.snapping import Snapping
from clawgui.ui.canvas.viewer import NATURAL_SCALE, Viewer
from clawgui.ui.selection import Item, Selection
from clawgui.ui.workspace import Workspace

Tool = Literal["draw", "select"]

GLIDE_MS = 380
HINTS = {
    "draw": "Click to add a vertex. Drag from a vertex for an edge, Shift-drag to move it. "
    "Double-click to label.",
    "select": "Click, Shift-click or drag a band to select. Drag a vertex to move it, "
    "an edge to bend it.",
}
_WELCOME = (
    "Click anywhere to add a vertex.\nDrag from a vertex to draw an edge.\n\n"
    "Or paste a graph, drop a file here, or press Ctrl+K to find any command."
)
_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class _Press(NamedTuple):
    pixel: QPointF
    item: Item | None
    shifted: bool
    double: bool


class Canvas(Viewer):
    tool_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.tool: Tool = "draw"
        self.snapping = Snapping()
        self.inline = InlineEditor(self, workspace)
        self.pointer: FloatArray | None = None
        self._document = workspace.document
        self._settled = self.figure
        self._press: _Press | None = None
        self._gesture: Gesture | None = None
        self._free = False
        self._animation = QVariantAnimation(self)
        self._glide: tuple[FloatArray, View, View] | None = None
        self._set_up_animation()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName("Canvas")
        workspace.switched.connect(self._switch)
        workspace.changed.connect(self._edited)
        workspace.shown_changed.connect(self._refresh)
        workspace.theme_changed.connect(self._refresh)
        workspace.selection_changed.connect(self.update)

    def set_tool(self, tool: Tool) -> None:
        self.abort()
        self.tool = tool
        self.tool_changed.emit()

    @property
    def new_radius(self) -> float:
        return effective_style(self.workspace.drawing, "vertices", None)["size"] / 2

    def snap(self, point: FloatArray, others: FloatArray) -> tuple[FloatArray, list[FloatArray]]:
        return (point, []) if self._free else self.snapping.snap(point, others, self.view.scale)

    def pixel(self, row: int) -> QPointF:
        return QPointF(*self.view.pixel(*self.workspace.drawing.positions[row]))

    def preview(self, drawing: Drawing, moved: bool = False) -> None:
        """Paint a drawing that is not the document's yet. `moved` says only positions differ."""
        settled = self._settled
        self.set_figure(
            settled.moved(drawing) if moved else compose(drawing, settled.highlight, settled.theme)
        )

    def abort(self) -> bool:
        """Drop the gesture in hand, and return whether there was one."""
        active = self._press is not None
        self._press = self._gesture = None
        self.set_figure(self._settled)
        return active

    def reveal(self) -> None:
        """Fit the view if some vertex is off it."""
        if not self.shows_all(self.size()):
            self.fit()

    def look_at(self, point: FloatArray) -> None:
        """Centre the view on a point, near enough to read labels."""
        scale = max(self.view.scale, 0.7 * NATURAL_SCALE)
        x, y = point.tolist()
        self.set_view(View(scale, self.width() / 2 - scale * x, self.height() / 2 + scale * y))

    def glide(self, before: FloatArray, fit: bool) -> None:
        """Animate the vertices from `before` to where they now are."""
        view = self.fitting(self._settled) if fit else self.view
        if self.isVisible() and len(before) + self.workspace.drawing.m < HEAVY / 2:
            self._glide = before, self.view, view
            self._animation.start()
            self._animate(0.0)
        else:
            self.set_view(view)

    @property
    def gliding(self) -> bool:
        return self._glide is not None

    def _set_up_animation(self) -> None:
        self._animation.setStartValue(0.0)
        self._animation.setEndValue(1.0)
        self._animation.setDuration(GLIDE_MS)
        self._animation.setEasingCurve(QEasingCurve.Type.InOutCubic)
        self._animation.valueChanged.connect(self._animate)
        self._animation.finished.connect(self._land)

    def _animate(self, share: float) -> None:
        if self._glide is not None:
            before, start, end = self._glide
            drawing = self._settled.drawing
            self.preview(drawing.moved(before + share * (drawing.positions - before)), moved=True)
            pairs = (start.scale, end.scale), (start.x, end.x), (start.y, end.y)
            self.set_view(View(*(a + share * (b - a) for a, b in pairs)))

    def _land(self) -> None:
        if self._glide is not None:
            self.set_view(self._glide[2])
            self._glide = None
            self._animation.stop()
            self.set_figure(self._settled)

    def _switch(self) -> None:
        self._land()
        self._document.view = None if self.fitted else self.view
        self._document = self.workspace.document
        self.backdrop.forget()
        self.hover = None
        self._refresh()
        if self._document.view is None:
            self.fit()
        else:
            self.set_view(self._document.view)
        if not self._document.drawing.n:
            self.set_tool("draw")

    def _edited(self) -> None:
        if self._settled.drawing is not self.workspace.drawing:
            self._land()
            self.fitted = False  # The view holds still under the pen.
            self._refresh()

    def _refresh(self) -> None:
        document, theme, old = self.workspace.document, self.workspace.theme, self._settled
        if old.drawing is not document.drawing:
            self._press = self._gesture = None
        elif old.highlight is document.highlight and old.theme is theme:
            return
        self._settled = compose(document.drawing, document.highlight, theme)
        self.set_figure(self._settled)

    def paint_overlay(self, overlay: Overlay) -> None:
        drawing, selection = self.figure.drawing, self.workspace.selection
        if self.snapping.grid:
            overlay.grid()
        if not (drawing.n or drawing.notes):
            overlay.painter.setPen(QColor(self.figure.theme.muted))
            overlay.painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, _WELCOME)
        overlay.halos(selection)
        overlay.pins()
        if (only := selection.only()) and only.kind == "edges":
            overlay.bend_handle(only.row)
        if self._gesture is not None:
            self._gesture.paint(overlay)
            return
        super().paint_overlay(overlay)
        if self.tool == "draw" and self.hover is None and self.pointer is not None:
            point, guides = self.snap(self.pointer, drawing.positions)
            overlay.guides(point, guides)
            overlay.ghost(point, self.new_radius)

    def press(self, event: QMouseEvent) -> bool:
        self._land()
        self.workspace.settling.emit()
        self.setFocus()
        item = item_at(self.figure, self.view, self.point(event.position()))
        shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        double = event.type() == QEvent.Type.MouseButtonDblClick
        self._press = _Press(event.position(), item, shifted, double)
        if double and item is not None and not shifted:
            self.workspace.document.select(Selection())
            self.inline.edit(item, "label")
        return True

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def move_pointer(self, event: QMouseEvent) -> None:
        self.pointer = self.point(event.position())
        self._free = bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)
        if self._press is None:
            super().move_pointer(event)
            if self.tool == "draw":
                self.update()
            return
        travel = (event.position() - self._press.pixel).manhattanLength()
        if self._gesture is None and travel >= QApplication.startDragDistance() * 0.7:
            press = self._press
            self.inline.commit()  # The second press of a double click may still become a drag.
            self._gesture = self._begin(press)
        if self._gesture is not None:
            self._gesture.drag(self.pointer)
            self.update()

    def release(self, event: QMouseEvent) -> None:
        self.move_pointer(event)
        press, gesture = self._press, self._gesture
        self._press = self._gesture = None
        if gesture is not None:
            gesture.finish()
            self.set_figure(self._settled)
        elif press is not None:
            self._click(press)
        self.move_pointer(event)

    def leaveEvent(self, event: QEvent) -> None:
        self.pointer = None
        super().leaveEvent(event)
        self.update()

    def _begin(self, press: _Press) -> Gesture:
        item, start, document = press.item, self.point(press.pixel), self.workspace.document
        drawing = document.drawing
        if item is None:
            return Band(self, start, press.shifted)
        if item.kind == "edges":
            return Bend(self, start, item.row)
        if item.kind == "outlines":
            rows = drawing.rows_of(drawing.outlines[item.row].members)
            return Move(self, start, drawing.positions[rows[0]], Selection(rows))
        if item.kind == "vertices" and self.tool == "draw" and not press.shifted:
            return Connect(self, start, item.row)
        if item not in document.selection and self.tool == "select":
            kept = document.selection if press.shifted else Selection()
            document.select(kept.toggled(item))
        moving = document.selection if item in document.selection else Selection.of(item)
        if item.kind == "vertices":
            return Move(self, start, drawing.positions[item.row], moving)
        note = drawing.notes[item.row]
        return Move(self, start, np.array([note.x, note.y]), moving)

    def _click(self, press: _Press) -> None:
        item, document = press.item, self.workspace.document
        if item is not None and press.shifted:
            document.select(document.selection.toggled(item))
        elif item is not None:
            if not press.double:
                document.select(Selection.of(item))
        elif self.tool == "draw":
            point, _ = self.snap(self.point(press.pixel), document.drawing.positions)
            if vertex_at(self.figure, self.view, point) is None:
                document.edit("Add vertex", add(document.drawing, point), Selection())
        elif not press.shifted:
            document.select(Selection())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        direction, document = _ARROWS.get(Qt.Key(event.key())), self.workspace.document
        selection = document.selection
        if direction is None:
            super().keyPressEvent(event)
        elif len(selection.vertices) or len(selection.notes):
            far = self.snapping.grid or event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            offset = np.array(direction) * (GRID if far else 0.1)
            document.edit("Move", shift(document.drawing, selection, offset), nudge=True)
        elif document.playback is not None and direction[0]:
            document.play(document.playback.at(document.playback.index + direction[0]))
        else:
            self.set_view(self.view.panned(-40 * direction[0], 40 * direction[1]))
