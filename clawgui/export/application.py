"""The Qt application that fonts and painting need, lent on demand and with no display."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from clawgui.errors import InputError
from clawgui.system_libraries import install_command, missing_libraries

_lock = threading.RLock()


def require_libraries(window: bool = False) -> None:
    """Say what to install where Qt, and with `window` its X11 plugin, would fail to load."""
    if missing := missing_libraries(window):
        raise InputError(
            f"Qt needs system libraries that are missing. Install them: {install_command(missing)}"
        )


@contextmanager
def application() -> Iterator[None]:
    """Run the block in the caller's application, or else in an offscreen one that ends with it.

    A process has one application at a time, so one that stayed would keep every later window
    off the screen.
    """
    require_libraries()
    from PySide6.QtGui import QGuiApplication

    from clawgui.export.typeset import forget_fonts

    with _lock:
        running = QGuiApplication.instance()
        if running is None:
            # A desktop's theme plugin may want the display that there is not.
            lent = QGuiApplication(["clawgui", "-platform", "offscreen", "-platformtheme", "none"])
            try:
                yield
            finally:
                forget_fonts()
                lent.shutdown()
            return
    if not isinstance(running, QGuiApplication):
        raise InputError("figures need fonts, which a QCoreApplication lacks: use a QApplication")
    yield
