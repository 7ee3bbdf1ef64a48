"""From a time limit to an idle processor, for every method. A limit presses Cancel on a timer."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial

import clawgui
from benchmarks.families import claw_free, cycles, unit_interval
from benchmarks.row import Row, Target
from clawgui import Graph, Result
from clawgui.graph import families
from clawgui.problems.table import PROBLEMS

Solve = Callable[[float], Result]
LONGEST_RUN = 1.5
_GLANCE = 0.01


@cache
def _million() -> Graph:
    return unit_interval.connected(1_000_000)


@cache
def _random() -> Graph:
    return families.gnp(2_000, 0.01, 1)


@cache
def _permutation() -> Graph:
    return families.shuffled(families.permutation(50_000, 40, 1), 2)


_BY_METHOD: dict[str, Callable[[], Graph]] = {
    "claw-free-at-free": _million,
    "interval": _million,
    "general": _random,
    "claw-free": cache(lambda: claw_free.heavy_odd_cycles(100_000)),
    "minty-original": lambda: claw_free.near_line(300),
    "cocomparability": _million,
    "cocomparability-matrix": lambda: unit_interval.connected(5_000),
    "comparability": _permutation,
    "p4-comparability": _permutation,
    "claw-free-dp": lambda: cycles.growth(62, 0),
    "claw-free-polyspace": lambda: cycles.growth(62, 0),
}
_EXCEPTIONS: dict[tuple[str, str], Callable[[], Graph]] = {
    ("levels", "general"): _million,
    ("center", "general"): lambda: families.gnp(100_000, 0.0003, 1),
    ("perfect-code", "general"): lambda: unit_interval.connected(50_000),
    ("longest-cycle", "general"): lambda: cycles.subdivided_cubic(2_000, 0),
    ("longest-cycle", "claw-free"): lambda: cycles.subdivided_cubic(5_000, 0),
}


def measure() -> Iterator[Row]:
    for name, problem in PROBLEMS.items():
        for method in (each.name for each in problem.methods):
            graph = _EXCEPTIONS.get((name, method), _BY_METHOD[method])()
            solve = partial(_solve, name, graph, method)
            delay = max(_delay(solve, limit) for limit in _limits(solve))
            size = f"{graph.n:,} vertices, {graph.m:,} edges"
            yield Row(f"`{name}` by `{method}`", size, delay, Target("under", 0.2))


def _solve(problem: str, graph: Graph, method: str, limit: float) -> Result:
    return clawgui.solve(problem, replace(graph), method, limit)


def _limits(solve: Solve) -> list[float]:
    """Return moments all through a run that ends, its check included, or early in any other."""
    for _ in range(20):  # A compilation cannot be stopped, and a stop leaves the next one undone.
        result = solve(LONGEST_RUN)
        if result.seconds < LONGEST_RUN + 0.3:
            break
    if result.status == "stopped":
        return [0.03, 0.2, 0.8]
    return [share * result.seconds for share in (0.05, 0.25, 0.5, 0.75, 0.9)]


def _delay(solve: Solve, limit: float) -> float:
    """Return the time from the limit to rest. A long one is tried again, as it may be noise."""
    delay = _time_to_rest(solve, limit)
    return delay if delay < 0.1 else min(delay, _time_to_rest(solve, limit))


def _time_to_rest(solve: Solve, limit: float) -> float:
    due = time.perf_counter() + limit
    solve(limit)
    while True:
        idle_since, used = time.perf_counter(), time.process_time()
        time.sleep(_GLANCE)
        if time.process_time() - used < _GLANCE / 10:
            return max(idle_since - due, 0)
