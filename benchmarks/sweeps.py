"""`clawgui sweep` over the connected graphs on nine vertices."""

import io
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import networkx as nx

from benchmarks.peers.loops import is_claw_free
from benchmarks.peers.structures import SageGraph
from benchmarks.race import Rival, race
from benchmarks.row import Peer, Row, Target
from benchmarks.timing import best_times
from clawgui.cli.main import main
from clawgui.sweep.enumeration import all_graphs

SOLVER_BOUND = "dominating-set < independent-set"
SAMPLED = 10
"""The solvers get one graph in so many: enough work to outweigh starting a second process."""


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
            ours = partial(_sweep_here, path, name)
            row = race(f"`{name}`, one core", size, ours, rivals, Target("faster", 20), cap=90)
            yield row
            (command,) = best_times(partial(_sweep, path, name, 1))
            yield Row("The same as a command, start-up included", size, command, None, row.peer)
        sample = lines[::SAMPLED]
        path.write_bytes(b"\n".join(sample) + b"\n")
        yield _two_cores(path, f"{len(sample):,} of them")


def _two_cores(path: Path, size: str) -> Row:
    """`--checked` sends each graph to the solvers, past the kernels for small graphs."""
    expected = _sweep(path, SOLVER_BOUND, 1)

    def sweep(jobs: int) -> None:
        if (count := _sweep(path, SOLVER_BOUND, jobs, "--checked")) != expected:
            raise AssertionError(f"{jobs} jobs find {count} graphs, not {expected}")

    two, one = best_times(partial(sweep, 2), partial(sweep, 1), rounds=2, budget=30)
    work = f"`{SOLVER_BOUND}`, checked, two cores"
    return Row(work, size, two, Target("faster", 1.6), Peer("one core", one))


def _connected_graphs() -> list[bytes]:
    if geng := shutil.which("nauty-geng") or shutil.which("geng"):
        return subprocess.run([geng, "-cq", "9"], capture_output=True, check=True).stdout.split()
    return [line for some in all_graphs(9, connected=True) for line in some]


def _arguments(path: Path, condition: str, jobs: int) -> list[str]:
    return ["sweep", str(path), "--where", condition, "--jobs", str(jobs), "--count", "--quiet"]


def _sweep_here(path: Path, condition: str) -> int:
    with redirect_stdout(io.StringIO()) as output:
        main(_arguments(path, condition, 1))
    return int(output.getvalue())


def _sweep(path: Path, condition: str, jobs: int, *more: str) -> int:
    command = [sys.executable, "-m", "clawgui", *_arguments(path, condition, jobs), *more]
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
