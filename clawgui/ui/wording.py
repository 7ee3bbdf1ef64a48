"""Keeping the sentences of an answer in step with the labels on the canvas."""

from dataclasses import replace

from PySide6.QtCore import QObject

from clawgui.results.run import Run
from clawgui.ui.document import Document
from clawgui.ui.shown import Playback, Shown, asked, labels_of
from clawgui.ui.workers import Worker
from clawgui.ui.workspace import Workspace

_REMARK = "(In the labels of the time.) "


class Wording(QObject):
    """Solvers make their sentences as they run, and repeat exactly. So it asks again.

    An answer that cannot be asked again says that its labels are the earlier ones.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._worker = Worker(self)
        self._due: tuple[Shown, object] | None = None
        workspace.changed.connect(self._check)
        workspace.shown_changed.connect(self._check)

    def _check(self) -> None:
        document = self._workspace.document
        drawing, labels = document.drawing, labels_of(document.drawing)
        answers = document.shown, *document.answers.values()
        old = next((each for each in answers if each and each.labels is not labels), None)
        if old is None:
            self._due = None
            self._worker.abandon()
            return
        if self._due is not None and self._due[0] is old and self._due[1] is labels:
            return
        self._due = old, labels
        stepping = old is document.shown and document.playback is not None

        def remark(_: object = None) -> None:
            text = old.text and _REMARK + old.text.removeprefix(_REMARK)
            _swap(document, old, replace(old, text=text, labels=labels))

        if (question := old.question) is None:
            self._worker.abandon()
            remark()
            return

        def work(run: Run) -> Shown:
            new = asked(question, drawing, run)
            if stepping and new.source is not None:
                _ = new.source.steps  # Derived here, off the window's thread.
            return new

        def done(new: Shown) -> None:
            if new.result is not None and new.result.status == "stopped":
                remark()
            else:
                _swap(document, old, new)

        self._worker.start(work, done, remark)


def _swap(document: Document, old: Shown, new: Shown) -> None:
    """Put `new` wherever `old` is, at the same step."""
    document.answers = {name: new if a is old else a for name, a in document.answers.items()}
    playback = document.playback
    if document.shown is old:
        document.shown = new
        if playback is not None and new.source is not None and new.source is not old.source:
            playback = Playback(new.source.graph, new.source.steps).at(playback.index)
    document.play(playback)
