import pytest
from PySide6.QtCore import QCoreApplication, QEvent

import clawgui
from clawgui.ui.canvas import canvas
from clawgui.ui.panels import classes
from tests.ui.user import User


@pytest.fixture
def start(qtbot, monkeypatch, tmp_path):
    """Open windows as `clawgui.Editor` does, and return the user of each."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(canvas, "GLIDE_MS", 20)
    monkeypatch.setattr(classes, "DELAY_MS", 0)
    editors = []

    def start(*arguments, **options):
        editors.append(editor := clawgui.Editor(*arguments, **options))
        editor.resize(1280, 800)
        editor.show()
        editor.activateWindow()
        qtbot.waitUntil(editor.isActiveWindow)
        user = User(qtbot, editor)
        user.wait()
        return user

    yield start
    for editor in editors:
        unexpected = [text for text in editor.notices.texts if "Unexpected" in text]
        editor.stop()
        editor.deleteLater()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        assert not unexpected or getattr(editor, "expects_trouble", False)


@pytest.fixture
def user(start):
    return start()
