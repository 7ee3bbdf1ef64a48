"""The most memory that a process holds while it runs every linear algorithm."""

import resource
import sys
from collections.abc import Iterator

from benchmarks.calls import solved
from benchmarks.families.unit_interval import connected
from benchmarks.linear import METHODS
from benchmarks.row import Row, Target


def measure() -> Iterator[Row]:
    graph = connected(1_000_000)
    for problem, method in METHODS.items():
        solved(problem, graph, method)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    peak *= 1 if sys.platform == "darwin" else 1024
    work = "Peak of the process: making the graph, then all seven problems"
    yield Row(work, f"{graph.n:,} vertices", peak, Target("under", 2e9), unit="bytes")
