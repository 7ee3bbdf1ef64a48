"""How the paper's two longest-cycle algorithms grow, against their bounds."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.calls import value
from benchmarks.families.cycles import growth
from benchmarks.plots import plot
from benchmarks.row import Peer, Row, Target
from benchmarks.timing import best_times
from clawgui import Graph

BASES = {"claw-free-dp": 1.6818, "claw-free-polyspace": 1.8878}
LONGEST_SECONDS = 1.5
FITTED = 4
"""The base is fitted to this many of the largest sizes, where the search outweighs the rest."""


def measure() -> Iterator[Row]:
    with plot("cycles", "linear") as axes:
        for method, base in BASES.items():
            sizes, times = _curve(method)
            line = axes.plot(sizes, times, label=method, markersize=4)[0]
            sizes, times = sizes[-FITTED:], times[-FITTED:]
            bound = times[0] * base ** (np.array(sizes) - sizes[0])
            style = {"color": line.get_color(), "marker": "", "linestyle": "--"}
            axes.plot(sizes, bound, label=f"{base}ⁿ", **style)
            fitted = float(np.exp(np.polyfit(sizes, np.log(times), 1)[0]))
            work, graph = (
                f"`{method}`: cost of one more vertex",
                f"{sizes[0]} to {sizes[-1]} vertices",
            )
            yield Row(work, graph, fitted, Target("within", 1), Peer("its bound", base), "ratio")


def _curve(method: str) -> tuple[list[int], list[float]]:
    """Return sizes and times, up to the first that takes too long."""
    sizes: list[int] = []
    times: list[float] = []
    value("longest-cycle", growth(34, 0), method)  # Compile, so that no size is interpreted.
    while not times or times[-1] < LONGEST_SECONDS:
        graph = growth(18 + 4 * len(sizes), 0)
        expected = value("longest-cycle", graph, "claw-free")
        sizes.append(graph.n)
        times += best_times(partial(_solve, graph, method, expected), budget=1)
    return sizes, times


def _solve(graph: Graph, method: str, expected: float | None) -> None:
    if (found := value("longest-cycle", graph, method)) != expected:
        raise AssertionError(f"{graph}: {method} says {found}, not {expected}")
