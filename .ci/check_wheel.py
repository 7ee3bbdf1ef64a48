"""Build the wheel, install it into a clean environment outside the checkout, and use it there."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WINDOW = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
import clawgui
from clawgui.ui.examples import EXAMPLES

application = QApplication([])
editor = clawgui.Editor()
editor.show()
assert not editor.windowIcon().pixmap(32).isNull()
for example in EXAMPLES:
    editor.opener.open_example(example)
    assert editor.drawing.n
editor.solved.connect(application.quit)
QTimer.singleShot(60_000, application.quit)
editor.solve("coloring")
application.exec()
assert editor.result.checked

# Each third-party import must come with the wheel, and not only with the tests.
import importlib, pkgutil
for module in pkgutil.walk_packages(clawgui.__path__, "clawgui."):
    if module.name != "clawgui.sweep.cluster":
        importlib.import_module(module.name)
"""


def check(folder: Path) -> None:
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "CLAWGUI_HOME": str(folder)}

    def run(*command: str | Path) -> str:
        options = {"cwd": folder, "env": environment, "stdout": subprocess.PIPE}
        return subprocess.run(command, check=True, text=True, **options).stdout

    prefix = folder / "environment"
    python, clawgui = prefix / "bin" / "python", prefix / "bin" / "clawgui"
    pip = sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"
    run(*pip, "wheel", "--no-deps", ROOT)
    run(sys.executable, "-m", "venv", "--without-pip", prefix)
    run(*pip, "--python", python, "install", "--no-compile", *folder.glob("*.whl"))

    (package,) = prefix.glob("lib/*/site-packages/clawgui")
    assert (package / "py.typed").is_file()
    assert (prefix / "share/applications/clawgui.desktop").is_file()
    assert run(clawgui, "--version") == run(python, "-m", "clawgui", "--version") != ""
    petersen = package / "resources/examples/petersen.claw"
    assert json.loads(run(clawgui, "solve", "coloring", petersen, "--json"))["value"] == 3
    run(clawgui, "export", petersen, "petersen.pdf", "--show", "longest-cycle")
    assert json.loads(run(clawgui, "info", "petersen.pdf", "--json"))["edges"] == 15
    run(python, "-c", WINDOW)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        check(Path(name))
    print("The wheel installs and works.")
