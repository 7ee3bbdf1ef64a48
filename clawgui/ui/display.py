"""Whether a window can open, found out beforehand: Qt itself would abort the process."""

import ctypes
import os
import subprocess
import sys

from clawgui.errors import InputError
from clawgui.export.application import require_libraries
from clawgui.system_libraries import missing_libraries

_ELSEWHERE = "The command line needs none: see `clawgui --help`."


def require_display() -> None:
    """Raise `InputError`, saying what to do, unless Qt can show a window."""
    if sys.platform in ("win32", "darwin"):
        return
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    headless = platform.startswith(("offscreen", "minimal", "vnc"))
    if not (headless or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        raise InputError(f"the editor needs a display, and there is none. {_ELSEWHERE}")
    on_x11 = not headless and bool(os.environ.get("DISPLAY"))
    require_libraries(window=on_x11 and not os.environ.get("WAYLAND_DISPLAY"))
    if platform == "offscreen" or (platform in ("", "xcb") and on_x11 and _x11_answers()):
        return
    # Any other case is rare enough to spend a trial start on.
    trial = "from PySide6.QtGui import QGuiApplication; QGuiApplication([])"
    if subprocess.run([sys.executable, "-c", trial], capture_output=True, check=False).returncode:
        name = os.environ.get("WAYLAND_DISPLAY") or os.environ.get("DISPLAY")
        raise InputError(f"the editor cannot open the display {name}. {_ELSEWHERE}")


def _x11_answers() -> bool:
    if missing_libraries(window=True):
        return False
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # Left open: a server that loses its only client resets, and would refuse Qt meanwhile.
    return not xcb.xcb_connection_has_error(connection)
