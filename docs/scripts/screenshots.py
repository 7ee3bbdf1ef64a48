"""Make the manual's screenshots from the real window, and the figures of its walk-through."""

import contextlib
import os
import re
import shutil
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QApplication

import clawgui
from clawgui.drawing.drawing import Note, Outline
from clawgui.drawing.edits import Assign
from clawgui.drawing.restyle import apply_style
from clawgui.ui.examples import RESOURCES
from clawgui.ui.selection import Selection

DOCS = Path(__file__).resolve().parent.parent
IMAGES = DOCS / "images"


def do(editor: "clawgui.Editor", *actions: str) -> None:
    for action in actions:
        editor.menus.trigger(action)
        QApplication.processEvents()
        while editor.busy:
            time.sleep(0.02)
            QApplication.processEvents()


def window(drawing: clawgui.Drawing | None = None) -> "clawgui.Editor":
    editor = clawgui.Editor(drawing)
    editor.resize(1200, 690)
    editor.show()
    do(editor, "theme-light")
    return editor


def shoot(editor: "clawgui.Editor", name: str) -> None:
    do(editor, "fit")
    editor.grab().save(str(IMAGES / f"{name}.png"))
    editor.stop()


def proof_figure() -> clawgui.Drawing:
    labels = ["$v_1$", "$v_2$", "$v_3$", "$v_4$", "$x$", "$y$", "$z$", "$w$"]
    places = [(0, 1), (0, -1), (1.6, 1), (1.6, -1), (3.2, 0), (4.8, 0), (6.8, 0), (8.2, 0)]
    clique = [(u, v) for v in range(4) for u in range(v)]
    ends = [*clique, (2, 4), (3, 4), (4, 5), (6, 7), (4, 7), (3, 5)]
    drawing = clawgui.Drawing.build(range(8), ends, places, {"label": labels})
    drawing = drawing.changed(
        notes=(Note(r"$\cdots$", 5.8, 0),), outlines=(Outline("$K_4$", (0, 1, 2, 3)),)
    )
    for part, rows, style in (
        ("vertices", [4], "orange"),
        ("vertices", [5, 6, 7], "sky"),
        ("edges", [8, 9], "path"),
        ("edges", [11], "optional"),
    ):
        drawing = apply_style(drawing, part, np.array(rows), style).apply(drawing)[0]
    return Assign("edges", np.array([10]), {"bend": 45, "label": "$e$"}).apply(drawing)[0]


def screenshots() -> None:
    editor = window()
    do(editor, "example-unit-interval", "solve-dominating-set", "again")
    shoot(editor, "screenshot")

    editor = window(proof_figure())
    editor.workspace.document.select(Selection(np.array([4])))
    do(editor, "select", "inspect")
    shoot(editor, "editor-styles")

    editor = window()
    do(editor, "example-unit-interval", "theme-dark", "show-matrix")
    do(editor, "solve-levels", "again", "arrange-by-levels")
    shoot(editor, "editor-matrix")

    editor = window()
    do(editor, "example-minty", "solve-weighted-independent-set", "again", "steps")
    steps = editor.result.steps
    editor.timeline.go_to(max(i for i, step in enumerate(steps) if "Lemma" in step.text))
    shoot(editor, "editor-steps")


def walk_through(folder: Path) -> None:
    shutil.copytree(RESOURCES / "examples", folder)
    blocks = re.findall(r"```python\n(.*?)```", (DOCS / "debugging.md").read_text("utf-8"), re.S)
    with contextlib.chdir(folder):
        exec("\n".join(blocks), {})
    for figure in folder.glob("*.svg"):
        shutil.copy(figure, IMAGES)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(QT_QPA_PLATFORM="offscreen", QT_SCALE_FACTOR="1.5", CLAWGUI_HOME=home)
        application = QApplication([])
        screenshots()
        walk_through(Path(home) / "examples")
