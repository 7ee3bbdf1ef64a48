"""The open documents of a window. Widgets listen here, and so follow the current one."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QMetaObject, QObject, Signal

from clawgui.drawing.colors import LIGHT, Theme
from clawgui.drawing.drawing import Drawing
from clawgui.results.run import Run, Stopped
from clawgui.ui.document import Document
from clawgui.ui.selection import Selection
from clawgui.ui.shown import Asking, asked
from clawgui.ui.workers import Worker, explain

_FORWARDED = ("changed", "selection_changed", "shown_changed", "graph_changed")


class Notice(NamedTuple):
    text: str
    error: bool = False
    choices: tuple[tuple[str, Callable[[], object]], ...] = ()


class Workspace(QObject):
    """The signals of `Document` come from the current one, and all of them on a switch."""

    changed = Signal()
    graph_changed = Signal()
    selection_changed = Signal()
    shown_changed = Signal()
    switched = Signal()
    listing_changed = Signal()
    theme_changed = Signal()
    noticed = Signal(object)
    settling = Signal()
    """Asks every field to commit what is still being typed in it."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.documents: list[Document] = []
        self.document = Document(Drawing())
        self.theme: Theme = LIGHT
        self.worker = Worker(self)
        """For commands that take a while. The status bar shows it, with Cancel."""
        self.task = ""
        self._links: list[QMetaObject.Connection] = []
        self.add(self.document)

    @property
    def drawing(self) -> Drawing:
        return self.document.drawing

    @property
    def selection(self) -> Selection:
        return self.document.selection

    def add(self, document: Document, replacing: Document | None = None) -> None:
        """Open a document in a new tab, or in that of an untouched one."""
        document.state_changed.connect(self.listing_changed)
        self.settling.emit()
        if replacing in self.documents and not (replacing.undo_stack.count() or replacing.modified):
            document.returned = replacing.returned
            self.documents[self.documents.index(replacing)] = document
        else:
            self.documents.append(document)
        self.switch(document)

    def blank(self) -> Document | None:
        """Return the current document if it is a new and empty one."""
        return self.document if not self.drawing.n and self.document.path is None else None

    def switch(self, document: Document) -> None:
        self.settling.emit()
        for link in self._links:
            QObject.disconnect(link)
        self._links = [getattr(document, name).connect(getattr(self, name)) for name in _FORWARDED]
        self.document = document
        self.switched.emit()
        self.listing_changed.emit()
        for name in _FORWARDED:
            getattr(self, name).emit()

    def remove(self, document: Document) -> None:
        if document not in self.documents:  # Closed again while its save was being written.
            return
        self.settling.emit()
        place = self.documents.index(document)
        self.documents.remove(document)
        if not self.documents:
            self.add(Document(Drawing()))
        elif document is self.document:
            self.switch(self.documents[min(place, len(self.documents) - 1)])
        document.undo_stack.clear()  # Its commands would keep it alive.
        self.listing_changed.emit()

    def set_theme(self, theme: Theme) -> None:
        self.theme = theme
        self.theme_changed.emit()

    def tell(self, text: str, *choices: tuple[str, Callable[[], object]]) -> None:
        self.noticed.emit(Notice(text, False, choices))

    def complain(self, error: BaseException) -> None:
        if not isinstance(error, Stopped):
            self.noticed.emit(Notice(explain(error), True))

    def start(
        self,
        task: str,
        work: Callable[[Run], object],
        done: Callable[..., object],
        failed: Callable[[Exception], object] | None = None,
        disposable: bool = True,
    ) -> None:
        """Do `work` in the background, in place of the task in hand."""
        if self.worker.busy and task != self.task:
            self.tell(f"{self.task} was cancelled, to make way.")
        self.task = task
        self.worker.start(work, done, failed or self.complain, disposable)

    def perform(
        self,
        task: str,
        work: Callable[[Run], object],
        done: Callable[..., object],
        disposable: bool = True,
    ) -> None:
        """Do `work` in the background, and pass on its outcome if the graph is still the same."""
        document, revision = self.document, self.document.revision

        def finish(outcome: object) -> None:
            if document.revision == revision:
                done(outcome)
            else:
                self.tell(f"{task} was dropped, since the graph changed meanwhile.")

        self.start(task, work, finish, disposable=disposable)

    def ask(self, task: str, question: Asking) -> None:
        """Put a question to the graph in the background, and show the answer, if only in part."""
        work = partial(asked, question, self.drawing)
        self.perform(task, work, self.document.show, disposable=False)
