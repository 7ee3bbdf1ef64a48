"""Running a solver so that Ctrl+C stops it at once, with its progress on a terminal."""

import argparse
import math
import shutil
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from clawgui.cli.terminal import harmless
from clawgui.graph.weights import plain_number
from clawgui.results.run import Run, Stopped

T = TypeVar("T")
_QUIET = 1.0
"""Seconds before any progress is shown."""


def add_time_limit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        type=_seconds,
        metavar="SECONDS",
        help="stop after this long on a graph, with the best answer so far",
    )


def watched(work: Callable[[Run], T]) -> tuple[T, bool]:
    """Return what `work` returns, and whether Ctrl+C cancelled its run.

    It runs in a thread, since the main one hears no signal while it is inside a kernel. A second
    Ctrl+C, or a run that stops with nothing to show, raises KeyboardInterrupt.
    """
    run, interrupted = Run(), False
    outcome: Future[T] = Future()

    def job() -> None:
        try:
            outcome.set_result(work(run))
        except BaseException as error:
            outcome.set_exception(KeyboardInterrupt() if isinstance(error, Stopped) else error)

    threading.Thread(target=job, daemon=True).start()
    try:
        _wait(outcome, run)
    except KeyboardInterrupt:
        interrupted = True
        run.cancel()
        _wait(outcome, run)
    return outcome.result(), interrupted


def finished(work: Callable[[Run], T]) -> T:
    """Do as `watched`, for work that has nothing to show if Ctrl+C cancels it."""
    value, interrupted = watched(work)
    if interrupted:
        raise KeyboardInterrupt
    return value


def _wait(outcome: Future[T], run: Run) -> None:
    began, shown = time.monotonic(), 0
    try:
        while not wait([outcome], timeout=0.2).done:
            if (seconds := time.monotonic() - began) > _QUIET and sys.stderr.isatty():
                line = _progress(run, seconds)[: shutil.get_terminal_size().columns - 1]
                print(f"\r{line:{max(shown, 1)}}", end="", file=sys.stderr, flush=True)
                shown = max(shown, len(line))
    finally:
        if shown:
            print(f"\r{'':{shown}}\r", end="", file=sys.stderr, flush=True)


def _progress(run: Run, seconds: float) -> str:
    parts = [f"{run.activity or 'Working'}, {seconds:.0f} s"]
    best = run.best
    for word, value in (("best", best.value if best else None), ("bound", run.bound)):
        if value is not None:
            parts.append(f"{word} {plain_number(value)}")
    return harmless(", ".join(parts))


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds >= 0:
        raise argparse.ArgumentTypeError(f"expected 0 seconds or more, not {text!r}")
    return seconds
