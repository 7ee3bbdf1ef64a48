"""From the start of a process to its first frame and its first answer, and to its end mid-run."""

import subprocess
import sys
import time
from collections.abc import Iterator

from benchmarks.row import Peer, Row, Target
from benchmarks.timing import best_times
from benchmarks.window_driver import in_fresh_process
from clawgui.problems.table import PROBLEMS

_BARE = """
import os, pyqtgraph
from PySide6.QtWidgets import QApplication, QMainWindow
application, window = QApplication([]), QMainWindow()
window.setCentralWidget(pyqtgraph.GraphicsView())
window.show()
application.processEvents()
os._exit(0)
"""
_OURS = """
import os
from clawgui.cli.main import main
from clawgui.ui.canvas.viewer import Viewer
paint = Viewer.paintEvent
Viewer.paintEvent = lambda *arguments: (paint(*arguments), os._exit(0))
main([])
"""
_FIRST_ANSWER = """
import os, sys, time
from benchmarks.window_driver import open_editor, spin
from clawgui import Drawing
ends = [(u, u + step) for u in range(20) for step in (1, 2) if u + step < 20]
ends += [(0, 10), (5, 19)] * (sys.argv[2] == "outside")
editor = open_editor(Drawing.build(range(20), ends, [(u, u % 2) for u in range(20)]))
spin(lambda: True)
began = time.perf_counter()
editor.solve(sys.argv[1])
spin(lambda: editor.result is not None)
print(time.perf_counter() - began, flush=True)
os._exit(0)
"""
_CLOSING = """
import sys, time, networkx, clawgui
from PySide6.QtCore import QTimer
from benchmarks.window_driver import open_editor
from clawgui.ui import launch
editor = open_editor(networkx.gnp_random_graph(150, 0.5, seed=1))
editor.solve("coloring")

def close():
    assert editor.solvers.current.worker.busy
    print(time.time(), flush=True)
    editor.close()

QTimer.singleShot(15_000, close)
sys.exit(launch.run(editor))
"""


def measure() -> Iterator[Row]:
    ours, bare = best_times(
        lambda: subprocess.run([sys.executable, "-c", _OURS], check=True),
        lambda: subprocess.run([sys.executable, "-c", _BARE], check=True),
        budget=20,
    )
    peer = Peer("a bare pyqtgraph window", bare)
    yield Row("Start to first frame", "the first example", ours, Target("within", 1.5), peer)
    for side, graph in (("inside", "unit interval"), ("outside", "with claws")):
        slowest = max(in_fresh_process("-c", _FIRST_ANSWER, name, side) for name in PROBLEMS)
        work = "First answer with nothing compiled, slowest problem"
        yield Row(work, f"20 vertices, {graph}", slowest, Target("under", 0.3))
    closed = float(subprocess.check_output([sys.executable, "-c", _CLOSING]))
    yield Row("Closing during CP-SAT, to exit status 0", "150 vertices", time.time() - closed)
