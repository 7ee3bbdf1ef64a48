"""Cancelling a library's pure-Python code, which cannot poll a run's flag."""

import ctypes
import threading
from collections.abc import Callable
from typing import TypeVar

from clawgui.results.run import Run, Stopped

T = TypeVar("T")


def interruptibly(run: Run, work: Callable[[], T]) -> T:
    """Return `work()`. A cancel raises `Stopped` inside it, as Ctrl+C would in the main thread.

    `work` may be left at any point, so it must change nothing that outlives it: it takes no
    lock, and its imports are done beforehand.
    """
    thread = ctypes.c_ulong(threading.get_ident())
    # Whoever takes this first decides: the cancel to raise, or the work to have finished.
    decided = threading.Lock()
    raised = threading.Event()

    def interrupt() -> None:
        if decided.acquire(blocking=False):
            raised_in = ctypes.pythonapi.PyThreadState_SetAsyncExc
            try:
                raised_in(thread, ctypes.py_object(Stopped))
            finally:
                raised.set()

    with run.interrupting(interrupt):
        try:
            result = work()
        finally:
            if not decided.acquire(blocking=False):
                raised.wait()  # So the exception arrives here, and not in the caller's code.
    run.check()
    return result
