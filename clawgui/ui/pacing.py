"""Settings of the interpreter that keep a window responsive beside its worker threads."""

import gc
import sys
from functools import partial
from typing import ClassVar

from PySide6.QtCore import QObject, QTimer

from clawgui.ui.workers import any_running

_SWITCH_INTERVAL = 0.0002
"""A frame takes the GIL back many times, and waits this long each time for a busy worker."""
_QUIET_MS = 45_000
_NEVER = 2**30


class Pacing(QObject):
    """In force from the first window's start to the last one's `stop`.

    A full garbage collection holds the GIL for half a second once numba is loaded. So it is
    put off until no worker runs and the user has paused.
    """

    _windows: ClassVar[set[object]] = set()
    _interval: ClassVar[float]
    _thresholds: ClassVar[tuple[int, int, int]]

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        if not Pacing._windows:
            Pacing._interval, Pacing._thresholds = sys.getswitchinterval(), gc.get_threshold()
            sys.setswitchinterval(_SWITCH_INTERVAL)
            gc.set_threshold(*Pacing._thresholds[:2], _NEVER)
        self._release = partial(_release, token := object())
        Pacing._windows.add(token)
        self.destroyed.connect(self._release)
        self._timer = QTimer(self, interval=_QUIET_MS)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def notice_activity(self) -> None:
        if self._timer.isActive():
            self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._release()

    def _collect(self) -> None:
        if gc.get_count()[2] > Pacing._thresholds[2] and not any_running():
            gc.collect()


def _release(window: object, *_: object) -> None:
    if Pacing._windows == {window}:
        sys.setswitchinterval(Pacing._interval)
        gc.set_threshold(*Pacing._thresholds)
    Pacing._windows.discard(window)
