"""What the window's measurements share: an offscreen editor, its graphs, and fresh processes."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

import clawgui

_HOME = tempfile.TemporaryDirectory()
os.environ.update(QT_QPA_PLATFORM="offscreen", CLAWGUI_HOME=_HOME.name)
os.environ["QT_LOGGING_RULES"] = "default.warning=false"


def lattice(side: int) -> clawgui.Drawing:
    """Return a triangulated square grid, numbered at random: three edges a vertex."""
    number = np.random.default_rng(0).permutation(side * side).reshape(side, side)
    pairs = (
        (number[:, :-1], number[:, 1:]),
        (number[:-1], number[1:]),
        (number[:-1, :-1], number[1:, 1:]),
    )
    ends = np.concatenate([np.stack(pair, axis=2).reshape(-1, 2) for pair in pairs])
    positions = 1.3 * np.column_stack(np.divmod(number.argsort(axis=None), side))
    return clawgui.Drawing.build(range(side * side), ends, positions)


def open_editor(graph: Any = None, show: Any = None) -> "clawgui.Editor":
    if QApplication.instance() is None:
        QApplication([])
    editor = clawgui.Editor(graph, show)
    editor.resize(1366, 768)
    editor.show()
    return editor


def idle(editor: "clawgui.Editor") -> Callable[[], bool]:
    return lambda: not editor.busy


def spin(done: Callable[[], bool]) -> float:
    """Run the event loop until `done`, and return its longest pause between two ticks."""
    loop, timer = QEventLoop(), QTimer(interval=2)
    last, longest, calm = time.perf_counter(), 0.0, 0

    def tick() -> None:
        nonlocal last, longest, calm
        now = time.perf_counter()
        last, longest = now, max(longest, now - last)
        calm = calm + 1 if done() else 0
        if calm == 3:  # One job's end may start the next.
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    return longest


def in_fresh_process(*arguments: str) -> Any:
    """Run Python with no compiled kernel at hand, and return the JSON that it prints."""
    with tempfile.TemporaryDirectory() as cache:
        environment = {**os.environ, "NUMBA_CACHE_DIR": cache}
        return json.loads(subprocess.check_output([sys.executable, *arguments], env=environment))
