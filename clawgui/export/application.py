"""The Qt application that fonts and painting need, made on demand and with no display."""

import os
import sys

from PySide6.QtWidgets import QApplication


def has_display() -> bool:
    if sys.platform in ("win32", "darwin"):
        return True
    return any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))


def ensure_application() -> None:
    """Start an offscreen application, unless there is one."""
    if QApplication.instance() is None:
        QApplication(["clawgui", "-platform", "offscreen"])
