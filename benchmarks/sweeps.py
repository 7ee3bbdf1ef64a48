"""`clawgui sweep` over the connected graphs on nine vertices, timed as a whole command."""

import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import networkx as nx

from benchmarks.peers.loops import is_claw_free
from benchmarks.peers.structures import SageGraph
from benchmarks.race import Rival, race
from benchmarks.row import Row, Target
from clawgui.sweep.enumeration import all_graphs

SOLVER_BOUND = "longest-cycle < n and coloring > clique-number"


def measure() -> Iterator[Row]:
    lines = _connected_graphs()
    size = f"{len(lines):,} graphs"
    with TemporaryDirectory() as folder:
        path = Path(folder, "nine.g6")
        path.write_bytes(b"\n".join(lines) + b"\n")
        for name, tests in _TESTS.items():
            rivals = [
                Rival(peer, partial(partial, _loop, path, test)) for peer, test in tests.items()
            ]
            ours = partial(_sweep, path, name, 1)
            yield race(f"`{name}`, one core", size, ours, rivals, Target("faster", 20), cap=60)


def _connected_graphs() -> list[bytes]:
    if geng := shutil.which("nauty-geng") or shutil.which("geng"):
        return subprocess.run([geng, "-cq", "9"], capture_output=True, check=True).stdout.split()
    return [line for some in all_graphs(9, connected=True) for line in some]


def _sweep(path: Path, condition: str, jobs: int, *more: str) -> int:
    options = ["--where", condition, "--jobs", str(jobs), "--count", "--quiet", *more]
    command = [sys.executable, "-m", "clawgui", "sweep", str(path), *options]
    return int(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def _loop(path: Path, test: Callable[[bytes], Any]) -> int:
    return sum(map(test, path.read_bytes().split()))


_TESTS: dict[str, dict[str, Callable[[bytes], Any]]] = {
    "claw-free": {"networkx": lambda line: is_claw_free(nx.from_graph6_bytes(line))},
    "chordal": {
        "networkx": lambda line: nx.is_chordal(nx.from_graph6_bytes(line)),
        "Sage": lambda line: SageGraph(line.decode()).is_chordal(),
    },
}
