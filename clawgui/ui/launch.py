"""Starting the editor: from the command line, and from a script. Importing this loads no Qt."""

import os
import signal
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Any

from clawgui.drawing.drawing import Drawing
from clawgui.results.step import Step
from clawgui.ui.display import require_display

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from clawgui.ui.window import Editor


def edit(graph: Any = None, show: Any = None, steps: Iterable[Step] | None = None) -> Drawing:
    """Open the editor on a graph, wait until it is closed, and return the drawing.

    `show` is a result, a verdict, a step, the name of a problem or class, or some vertices.
    `steps`, any iterable of `Step`, plays on the timeline.
    """
    _application()
    from PySide6.QtCore import QEventLoop

    from clawgui.ui.window import Editor

    editor = Editor(graph, show, steps)
    document = editor.workspace.document
    document.returned = True
    loop = QEventLoop()
    editor.closed.connect(loop.quit)
    editor.show()
    with _attended(editor):
        loop.exec()
    return document.drawing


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
    with _attended(editor):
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
def _attended(editor: "Editor") -> Iterator[None]:
    """Show unexpected exceptions in the window."""
    from PySide6.QtWidgets import QApplication

    hook = sys.excepthook

    def show(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        sys.__excepthook__(kind, error, trace)
        active = QApplication.activeWindow()
        (active if isinstance(active, type(editor)) else editor).report(error)

    sys.excepthook = show
    try:
        yield
    finally:
        sys.excepthook = hook
