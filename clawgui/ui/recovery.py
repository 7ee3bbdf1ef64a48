"""Keeping unsaved work in the background, and offering it back after a crash.

Each window has a folder, which it locks. A folder whose lock's process is gone is an orphan.
"""

import json
import shutil
import uuid
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLockFile, QObject, QTimer

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.reading import read
from clawgui.formats.writing import write
from clawgui.ui.document import Document
from clawgui.ui.storage import home
from clawgui.ui.workers import Worker, explain
from clawgui.ui.workspace import Workspace

_DELAY = 1000
"""Milliseconds from an edit to its copy."""


class Recovery(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._folder = home() / "unsaved" / uuid.uuid4().hex
        self._lock = _lock_of(self._folder)
        self._kept: dict[Document, tuple[Path, Drawing]] = {}
        self._worker = Worker(self)
        self._warned = self._closed = False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY)
        self._timer.timeout.connect(self._keep)
        workspace.changed.connect(self._schedule)
        workspace.listing_changed.connect(self._schedule)

    @property
    def pending(self) -> bool:
        return self._timer.isActive() or self._worker.busy

    def _schedule(self) -> None:
        # Not restarted by each edit: steady drawing must not put the copy off for ever.
        if not (self._timer.isActive() or self._closed):
            self._timer.start()

    def _keep(self) -> None:
        if self._worker.busy:
            self._schedule()
            return
        unsaved = [each for each in self._workspace.documents if each.modified]
        for document in [each for each in self._kept if each not in unsaved]:
            _remove(self._kept.pop(document)[0])
        due = []
        for document in unsaved:
            file, drawing = self._kept.get(
                document, (self._folder / f"{uuid.uuid4().hex}.claw", None)
            )
            if drawing is not document.drawing:
                self._kept[document] = file, document.drawing
                path = str(document.path) if document.path else None
                origin = {"name": document.name, "path": path, "stamp": document.stamp}
                due.append((file, document.drawing, origin))
        if due:
            self._worker.start(lambda _: self._write(due), lambda _: None, self._failed)

    def _write(self, due: list[tuple[Path, Drawing, dict[str, Any]]]) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        for file, drawing, origin in due:
            file.with_suffix(".json").write_text(json.dumps(origin))
            write(drawing, file)
        if self._closed:
            self._clear()

    def _failed(self, error: Exception) -> None:
        self._kept = {document: (file, Drawing()) for document, (file, _) in self._kept.items()}
        if not self._warned:
            self._warned = True
            cause = error.strerror if isinstance(error, OSError) else explain(error)
            self._workspace.complain(InputError(f"Unsaved work cannot be kept safe: {cause}"))

    def close(self) -> None:
        """Drop the copies, once the user has saved or discarded everything."""
        self._closed = True
        self._timer.stop()
        self._clear()

    def resume(self) -> None:
        """Keep copies again, for a window that a script shows after it was closed."""
        if self._closed:
            self._closed, self._kept = False, {}
            self._schedule()

    def _clear(self) -> None:
        self._lock.unlock()
        shutil.rmtree(self._folder, ignore_errors=True)

    def offer(self) -> None:
        """Offer back what windows that did not close have left."""
        if files := _orphans():
            count = "An unsaved drawing was" if len(files) == 1 else f"{len(files)} drawings were"
            self._workspace.tell(
                f"{count} left when clawgui last stopped.",
                ("Restore", self.restore),
                ("Discard", lambda: _remove(*files)),
            )

    def restore(self) -> None:
        files = _orphans()
        if not files:
            self._workspace.tell("There is no unsaved work to restore.")
        for file in files:
            try:
                drawing = read(file)
                origin = json.loads(file.with_suffix(".json").read_text())
                name, path = origin["name"], origin["path"] and Path(origin["path"])
            except (ValueError, OSError) as error:
                self._workspace.complain(InputError(f"Cannot restore {file}: {error}"))
                continue
            # Only a .claw file is sure to hold no more than the drawing that came from it.
            document = Document(drawing, name, path if path and path.suffix == ".claw" else None)
            document.stamp = origin.get("stamp")
            document.undo_stack.resetClean()
            self._workspace.add(document, self._workspace.blank())
            # The old copy goes only once this window has its own.
            own = self._folder / file.name
            try:
                self._write([(own, drawing, origin)])
            except (InputError, OSError) as error:
                self._failed(error)
                continue
            self._kept[document] = own, drawing
            _remove(file)


def _lock_of(folder: Path) -> QLockFile:
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(0)  # Only a dead process makes it stale, never age.
    return lock


def _orphans() -> list[Path]:
    files = []
    for folder in sorted(home().glob("unsaved/*")):
        lock = _lock_of(folder)
        if lock.tryLock(0):
            left = sorted(folder.glob("*.claw"))
            lock.unlock()
            files += left
            if not left:
                shutil.rmtree(folder, ignore_errors=True)
    return files


def _remove(*files: Path) -> None:
    for file in files:
        file.unlink(missing_ok=True)
        file.with_suffix(".json").unlink(missing_ok=True)
