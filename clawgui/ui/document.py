"""One open drawing, with its undo stack, its selection and the answer on show."""

import os
from collections.abc import Hashable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import Edit
from clawgui.drawing.highlight import Highlight
from clawgui.export.options import ExportOptions
from clawgui.export.view import View
from clawgui.results.step import Auxiliary
from clawgui.ui import storage
from clawgui.ui.selection import Selection
from clawgui.ui.shown import Playback, Shown

_NUDGE = 1


@dataclass(frozen=True)
class Wishes:
    """What the user asked of the solvers, in vertex names."""

    start: tuple[Hashable, ...] = ()
    forced_in: tuple[Hashable, ...] = ()
    forced_out: tuple[Hashable, ...] = ()


class Document(QObject):
    changed = Signal()
    graph_changed = Signal()
    selection_changed = Signal()
    shown_changed = Signal()
    state_changed = Signal()
    """The title, the file, or whether there is unsaved work."""

    def __init__(self, drawing: Drawing, name: str = "Untitled", path: Path | None = None) -> None:
        super().__init__()
        self.drawing = drawing
        self.name = name
        self.path = path
        self.format: str | None = None
        self.stamp: int | None = None
        """Of the file at `path`, when it was last read or written here."""
        self.source_notices = drawing.notices
        """What the file at `path` holds and the drawing does not, until it is overwritten."""
        self.returned = False
        """Whether a script gets the drawing back, when the window closes."""
        self.advice = ""
        """What to try, for an example."""
        self.revision = 0
        """Counts the edits that solvers can see. An answer for another revision is stale."""
        self.selection = Selection()
        self.shown: Shown | None = None
        self.playback: Playback | None = None
        self.answers: dict[str, Shown] = {}
        self.wishes = Wishes()
        self.view: View | None = None
        self.last_export: tuple[Path, ExportOptions] | None = None
        self.undo_stack = QUndoStack(self)
        self.undo_stack.cleanChanged.connect(self.state_changed)
        self.undo_stack.indexChanged.connect(self.state_changed)

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    @property
    def at_risk(self) -> bool:
        """Whether closing would lose changes."""
        return self.modified and not (self.returned and self.path is None)

    @property
    def outdated(self) -> bool:
        """Whether something else has written the file since it was read or written here."""
        return self.path is not None and storage.stamp(self.path) not in (None, self.stamp)

    def is_of(self, path: Path) -> bool:
        return self.path is not None and os.path.realpath(self.path) == os.path.realpath(path)

    @property
    def highlight(self) -> Highlight | None:
        if self.playback is not None:
            return self.playback.highlight
        return self.shown.highlight if self.shown else None

    @property
    def auxiliary(self) -> Auxiliary | None:
        return self.playback.step.auxiliary if self.playback else None

    def edit(
        self, title: str, edit: Edit, selection: Selection | None = None, nudge: bool = False
    ) -> None:
        """Apply an edit as one undo step. An edit that removes rows must give the `selection`.

        Consecutive nudges of one selection merge into one step.
        """
        # Applied before the push: an exception inside Qt's call would leave a broken command.
        drawing, inverse = edit.apply(self.drawing)
        command = _Command(self, title, inverse, self.selection, nudge)
        self.become(drawing, self.selection if selection is None else selection)
        self.undo_stack.push(command)

    def become(self, drawing: Drawing, selection: Selection) -> None:
        stale = not self.drawing.same_graph(drawing)
        reselected = selection is not self.selection
        self.drawing, self.selection = drawing, selection
        if stale:
            self.revision += 1
            self.shown = self.playback = None
            self.answers = {}
        self.changed.emit()
        if reselected:
            self.selection_changed.emit()
        if stale:
            self.shown_changed.emit()
            self.graph_changed.emit()

    def select(self, selection: Selection) -> None:
        self.selection = selection
        self.selection_changed.emit()

    def show(self, shown: Shown | None) -> None:
        self.shown, self.playback = shown, None
        self.shown_changed.emit()

    def play(self, playback: Playback | None) -> None:
        self.playback = playback
        self.shown_changed.emit()

    def saved_as(self, path: Path, format_name: str, saved: Drawing) -> None:
        self.path, self.name, self.format, self.source_notices = path, path.name, format_name, ()
        self.stamp = storage.stamp(path)
        if saved is self.drawing:
            self.undo_stack.setClean()
        else:
            self.undo_stack.resetClean()
        self.state_changed.emit()


class _Command(QUndoCommand):
    """Holds the one edit that leads to the other side, and the selection there."""

    def __init__(
        self, document: Document, title: str, inverse: Edit, selection: Selection, nudge: bool
    ) -> None:
        super().__init__(title)
        self._document = document
        self._edit = inverse
        self._selection = selection
        self._nudge = nudge
        self._pushed = False

    def id(self) -> int:
        return _NUDGE if self._nudge else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        # The first nudge's inverse already restores the positions from before all of them.
        return isinstance(other, _Command) and other._selection is self._selection

    def redo(self) -> None:
        if self._pushed:
            self.undo()
        self._pushed = True

    def undo(self) -> None:
        document, selection = self._document, self._selection
        drawing, self._edit = self._edit.apply(document.drawing)
        self._selection = document.selection
        document.become(drawing, selection)
