"""Work in threads, so that the window never waits."""

import atexit
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from clawgui.errors import InputError
from clawgui.results.run import Run, Stopped

T = TypeVar("T")

_running: dict[threading.Thread, Run] = {}


class Worker(QObject):
    """Runs one job at a time. A new job supersedes the last, whose outcome is dropped."""

    busy_changed = Signal(bool)
    _ended = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.run: Run | None = None
        self._give_up: Callable[[], None] | None = None
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self.run is not None

    def start(
        self,
        work: Callable[[Run], T],
        done: Callable[[T], object],
        failed: Callable[[Exception], object],
        disposable: bool = False,
    ) -> None:
        """Call `work` in a thread, then `done` or `failed` in this one.

        A `disposable` job has nothing to keep once it is cancelled, so it is not waited for.
        """
        was_busy = self.busy
        if self.run is not None:
            self.run.cancel()
        self.run = run = Run()
        self._give_up = partial(self._deliver, (run, failed, Stopped())) if disposable else None

        def job() -> None:
            outcome: tuple[Run, Callable[[Any], object], Any]
            try:
                outcome = run, done, work(run)
            except Exception as error:
                outcome = run, failed, error
            with suppress(RuntimeError):  # The window may be gone by now.
                self._ended.emit(outcome)
            del _running[thread]

        thread = threading.Thread(target=job, name="clawgui worker", daemon=True)
        _running[thread] = run
        thread.start()
        if not was_busy:
            self.busy_changed.emit(True)

    def cancel(self) -> None:
        """Ask the job to stop. Unless it is disposable, its outcome is still delivered."""
        if self.run is not None:
            self.run.cancel()
            if self._give_up is not None:
                self._give_up()

    def abandon(self) -> None:
        """Stop the job and drop its outcome."""
        if self.run is not None:
            self.run.cancel()
            self.run = self._give_up = None
            self.busy_changed.emit(False)

    def _deliver(self, outcome: tuple[Run, Callable[[Any], object], Any]) -> None:
        run, receiver, value = outcome
        if run is self.run:
            self.run = self._give_up = None
            self.busy_changed.emit(False)
            receiver(value)


def explain(error: BaseException) -> str:
    """Return one line for the user on why something failed."""
    if isinstance(error, Stopped):
        return "Cancelled."
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "There is not enough memory for this."
    return f"Unexpected error: {''.join(traceback.format_exception_only(error)).strip()}"


def any_running() -> bool:
    return bool(_running)


@atexit.register
def stop_all(patience: float = 30) -> bool:
    """Cancel every job, and return whether all ended within `patience` seconds."""
    jobs = dict(_running)
    for run in jobs.values():
        run.cancel()
    deadline = time.monotonic() + patience
    for thread in jobs:
        thread.join(max(0, deadline - time.monotonic()))
    return not any(thread.is_alive() for thread in jobs)
