"""Starting the editor: from the command line, and from a script. Importing this loads no Qt."""

import os
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Any

from clawgui.drawing.drawing import Drawing
from clawgui.results.step import Step
from clawgui.ui.display import require_display

if TYPE_CHECKING:
    from PySide6.QtCore import QEventLoop
    from PySide6.QtWidgets import QApplication

    from clawgui.ui.window import Editor


def edit(graph: Any = None, show: Any = None, steps: Iterable[Step] | None = None) -> Drawing:
    """Open the editor on a graph, wait until it is closed, and return the drawing.

    `show` is a result, a verdict, a step, the name of a problem or class, or some vertices.
    `steps`, any iterable of `Step`, plays on the timeline.
    """
    _application()
    from PySide6.QtCore import QCoreApplication, QEvent, QEventLoop

    from clawgui.ui.window import Editor

    editor = Editor(graph, show, steps)
    first = editor.workspace.document
    first.returned = True
    loop = QEventLoop()
    editor.closed.connect(loop.quit)
    editor.show()
    try:
        with _attended(), _interruptible(loop):
            loop.exec()
        # A file that is opened into an empty window takes the place of its drawing.
        return next((each for each in editor.workspace.documents if each.returned), first).drawing
    finally:
        editor.stop()
        editor.deleteLater()
        QCoreApplication.sendPostedEvents(editor, QEvent.Type.DeferredDelete)


def main(files: list[str], format: str | None = None) -> int:
    """Run the editor on some files, or on an example, until its last window is closed."""
    _application()
    from clawgui.ui.examples import EXAMPLES
    from clawgui.ui.window import Editor

    editor = Editor()
    for file in files:
        editor.opener.open(Path(file), format)
    if not files:
        editor.opener.open_example(EXAMPLES[0])
    return run(editor)


def run(editor: "Editor") -> int:
    """Give the process over to a window, and return its exit status."""
    from PySide6.QtCore import QTimer

    from clawgui.ui.workers import stop_all

    editor.show_on_its_own()
    QTimer.singleShot(0, editor.recovery.offer)
    # Ctrl+C ends the process as a kill does: unsaved work is offered back at the next start.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    with _attended():
        status = _application().exec()
    if not stop_all(patience=1):
        # A thread inside a library cannot be stopped, and would crash an orderly shutdown.
        sys.stdout.flush()
        os._exit(status)
    return status


def _application() -> "QApplication":
    widgets = sys.modules.get("PySide6.QtWidgets")
    if widgets is not None and widgets.QApplication.instance() is not None:
        return widgets.QApplication.instance()
    require_display()
    from PySide6.QtWidgets import QApplication

    application = QApplication(["clawgui"])
    application.setDesktopFileName("clawgui")
    return application


@contextmanager
def _attended() -> Iterator[None]:
    """Show unexpected exceptions in the window that is in use."""
    from PySide6.QtWidgets import QApplication

    from clawgui.ui.window import Editor

    hook = sys.excepthook

    def show(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        sys.__excepthook__(kind, error, trace)
        for window in (QApplication.activeWindow(), *QApplication.topLevelWidgets()):
            if isinstance(window, Editor) and window.isVisible():
                window.report(error)
                return

    sys.excepthook = show
    try:
        yield
    finally:
        sys.excepthook = hook


@contextmanager
def _interruptible(loop: "QEventLoop") -> Iterator[None]:
    """Let Ctrl+C end the loop, and then interrupt the script as it would anywhere else."""
    from PySide6.QtCore import QTimer

    ordinary = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if not ordinary or threading.current_thread() is not threading.main_thread():
        yield
        return
    interrupted = False

    def interrupt(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        loop.quit()

    waking = QTimer(interval=200)
    waking.timeout.connect(lambda: None)  # Python sees a signal only while it runs.
    waking.start()
    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        waking.stop()
    if interrupted:
        raise KeyboardInterrupt
