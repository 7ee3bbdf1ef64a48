"""Bringing drawings into the workspace: from files, from scripts, and from many-graph files."""

from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, Signal

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import move
from clawgui.drawing.layouts.table import laid_out
from clawgui.errors import InputError
from clawgui.export.typeset import load_math
from clawgui.formats.collection import Collection
from clawgui.formats.refusals import AmbiguousFormat
from clawgui.formats.table import format_named
from clawgui.results.run import Run
from clawgui.ui import storage
from clawgui.ui.document import Document
from clawgui.ui.examples import Example
from clawgui.ui.workers import Worker
from clawgui.ui.workspace import Workspace

_AT_ONCE = 60
"""A layout of so many vertices takes less than a frame or two."""
_BEFORE_SHOWING = 20_000
"""A larger file is shown on a grid while its layout is computed."""


class Opener(QObject):
    browsing = Signal(object)
    browsed = Signal(int)
    laid_out = Signal()
    """The current document has got its first layout."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.loader, self.layouts = Worker(self), Worker(self)
        self._files: list[tuple[Path, str | None, str | None]] = []
        self._unplaced: list[tuple[Document, Drawing]] = []
        self._page: Document | None = None
        self._told: set[tuple[Path, int | None]] = set()

    def stop(self) -> None:
        self._files, self._unplaced = [], []
        self.loader.abandon()
        self.layouts.abandon()

    def adopt(self, document: Document, replacing: Document | None = None) -> Document:
        """Show a document at once. If it needs a slow layout, that follows."""
        drawing = document.drawing
        if not drawing.placed and drawing.n <= _AT_ONCE:
            document.drawing = laid_out(drawing)
        elif not drawing.placed:
            grid = 1.3 * np.column_stack(np.divmod(np.arange(drawing.n), int(drawing.n**0.5)))
            document.drawing = drawing.moved(
                np.where(np.isnan(drawing.positions), grid, drawing.positions)
            )
            self._unplaced.append((document, drawing))
            self._lay_out_next()
        self._workspace.add(document, replacing or self._workspace.blank())
        return document

    def _lay_out_next(self) -> None:
        if self.layouts.busy or not self._unplaced:
            return
        document, drawing = self._unplaced.pop(0)

        def work(run: Run) -> Drawing:
            run.report("Laying out the graph")
            return laid_out(drawing, run)

        def done(placed: Drawing) -> None:
            if not document.undo_stack.count():
                document.become(document.drawing.moved(placed.positions), document.selection)
            elif document.drawing.vertices.shares(drawing.vertices, "name"):
                document.edit("Layout", move(np.arange(placed.n), placed.positions))
            if document is self._workspace.document:
                self.laid_out.emit()
            self._lay_out_next()

        def failed(error: Exception) -> None:
            self._workspace.complain(error)
            self._lay_out_next()

        self.layouts.start(work, done, failed, disposable=True)

    def open_example(self, example: Example) -> None:
        document = Document(Collection(example.path).get(0) or Drawing(), example.name)
        document.advice = example.advice
        self.adopt(document)

    def open(
        self, path: Path, format_name: str | None = None, copy_name: str | None = None
    ) -> None:
        """Read a file in the background. With `copy_name`, saving will not go back to it."""
        for document in self._workspace.documents:
            if document.is_of(path) and not document.outdated:
                self._workspace.switch(document)
                return
        self._files.append((path, format_name, copy_name))
        self._load_next()

    def _load_next(self) -> None:
        if self.loader.busy or not self._files:
            return
        path, format_name, copy_name = self._files.pop(0)
        stamp = storage.stamp(path)

        def work(run: Run) -> tuple[Collection, Drawing, bool]:
            run.report(f"Reading {path.name}")
            collection = Collection(str(path), format_name)
            drawing = _page(collection, 0, run)
            try:
                many = collection.get(1) is not None
            except InputError:
                many = True  # The browser will say what is wrong with the second.
            return collection, drawing, many

        def done(outcome: tuple[Collection, Drawing, bool]) -> None:
            self._opened(path, stamp, copy_name, *outcome)
            self._load_next()

        def failed(error: Exception) -> None:
            self._refused(path, copy_name, error)
            self._load_next()

        self.loader.start(work, done, failed, disposable=True)

    def _opened(
        self,
        path: Path,
        stamp: int | None,
        copy_name: str | None,
        collection: Collection,
        drawing: Drawing,
        many: bool,
    ) -> None:
        own = copy_name is None and str(path) != "-"
        if own:
            storage.remember_file(path)
        if many:
            self._page = None
            self.browsing.emit(collection)
            self._show_page(collection, 0, drawing)
            return
        document = Document(drawing, copy_name or path.name, path.absolute() if own else None)
        document.format, document.stamp = collection.format, stamp
        documents = reversed(self._workspace.documents)
        older = next((each for each in documents if each.is_of(path)), None)
        self._announce(self.adopt(document, older))

    def check_file(self) -> None:
        """Say, once, that the current document's file has been changed by something else."""
        document = self._workspace.document
        if document.path is None or not document.outdated:
            return
        if (change := (document.path, storage.stamp(document.path))) not in self._told:
            self._told.add(change)
            reopen = "Open the new version", partial(self.open, document.path)
            self._workspace.tell(f"{document.name} has changed on disk.", reopen)

    def _announce(self, document: Document) -> None:
        if document.source_notices:
            self._workspace.tell(f"{document.name}: {' '.join(document.source_notices)}")

    def _refused(self, path: Path, copy_name: str | None, error: Exception) -> None:
        if isinstance(error, AmbiguousFormat):
            choices = tuple(
                (format_named(name).title, partial(self.open, path, name, copy_name))
                for name in error.choices
            )
            self._workspace.tell(f"{error.cause}. Read it as:", *choices)
        else:
            self._workspace.complain(error)

    def turn_to(self, collection: Collection, index: int) -> None:
        """Show another graph of a file that has many, in place of the last if that is untouched."""
        done = partial(self._show_page, collection, index)
        self._workspace.start("Reading", partial(_page, collection, index), done)

    def _show_page(self, collection: Collection, index: int, drawing: Drawing) -> None:
        # It has no path: a save must not replace the whole file with one of its graphs.
        document = Document(drawing, f"{Path(str(collection.path)).stem} {index + 1}")
        self._page = self.adopt(document, self._page)
        self._announce(document)
        self.browsed.emit(index)


def _page(collection: Collection, index: int, run: Run) -> Drawing:
    drawing = collection.get(index)
    run.check()
    if drawing is None:
        count = f"only {collection.count:,} graphs" if collection.count else "no graph"
        raise InputError(f"{collection.path}: it has {count}")
    if drawing.notes or any("$" in (label or "") for label in drawing.vertices["label"][:999]):
        load_math()
    run.report("Laying out the graph")
    return laid_out(drawing, run) if drawing.n <= _BEFORE_SHOWING else drawing
