"""The longest pause of the event loop during loads, layouts and solvers, with nothing compiled."""

import json
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import clawgui
from benchmarks.families import unit_interval
from benchmarks.row import Row, Target
from benchmarks.window_driver import idle, in_fresh_process, lattice, open_editor, spin
from clawgui.problems.table import PROBLEMS

LINEAR = (
    "levels",
    "center",
    "dominating-set",
    "independent-dominating-set",
    "independent-set",
    "coloring",
    "perfect-code",
)
_PATIENCE = 4.0


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        clawgui.write(unit_interval.connected(100_000), folder / "large.s6")
        clawgui.write(unit_interval.connected(2_000), folder / "interval.s6")
        clawgui.write(lattice(100).graph, folder / "lattice.s6")
        clawgui.write(lattice(317), folder / "large.claw")
        clawgui.write(lattice(150), folder / "large.graphml")
        for work, graph, seconds, aim in in_fresh_process("-m", __name__, name):
            yield Row(work, graph, seconds, Target("under", aim) if aim else None)


def _record(folder: Path) -> Iterator[tuple[str, str, float, float | None]]:
    editor = open_editor()
    spin(idle(editor))

    def stall(begin: Callable[[], object], patience: float = 600) -> float:
        began = time.perf_counter()
        begin()
        first = time.perf_counter() - began

        def done() -> bool:
            if time.perf_counter() > began + patience:
                editor.cancel()
            return not editor.busy

        pause = max(first, spin(done))
        assert not editor.notices.texts, editor.notices.texts
        return pause

    def opening(name: str) -> float:
        return stall(partial(editor.opener.open, folder / name))

    work, size = "Longest stall: ", "100,000 vertices"
    yield work + "opening sparse6, and its layout", size, opening("large.s6"), 0.1
    pause = max(stall(partial(editor.solve, name)) for name in LINEAR)
    yield work + "the seven linear solvers", size, pause, 0.1
    yield work + "opening `.claw`", size, opening("large.claw"), 0.1
    yield work + "opening GraphML", "22,500 vertices", opening("large.graphml"), 0.1
    pause = opening("lattice.s6")
    layouts = ("layout-circular", "arrange-by-levels", "layout-force")
    pause = max(pause, *(stall(partial(editor.menus.trigger, name)) for name in layouts))
    yield work + "layouts", "10,000 vertices", pause, 0.1
    seconds = time.perf_counter()
    stall(partial(editor.menus.trigger, "layout-force"))
    yield "The force-directed layout", "10,000 vertices", time.perf_counter() - seconds, None
    pause = opening("interval.s6")
    for problem in PROBLEMS.values():
        for method in problem.methods:
            pause = max(pause, stall(partial(editor.solve, problem.name, method.name), _PATIENCE))
    yield work + f"every method, for up to {_PATIENCE:.0f} s", "2,000 vertices", pause, 0.1


if __name__ == "__main__":
    print(json.dumps(list(_record(Path(sys.argv[1])))), flush=True)
    os._exit(0)
