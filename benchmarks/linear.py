"""The linear algorithms against one breadth-first search, up to a million vertices."""

from collections.abc import Iterator
from functools import cache, partial

from benchmarks.calls import solved
from benchmarks.families.unit_interval import connected
from benchmarks.peers.search import one_search
from benchmarks.row import Peer, Row, Target
from benchmarks.timing import best_times
from clawgui import Graph

METHODS = {
    "levels": "claw-free-at-free",
    "center": "claw-free-at-free",
    "dominating-set": "claw-free-at-free",
    "independent-dominating-set": "claw-free-at-free",
    "independent-set": "claw-free-at-free",
    "perfect-code": "interval",
    "coloring": "claw-free-at-free",
}
SIZES = (1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000)


def measure() -> Iterator[Row]:
    from benchmarks.plots import plot

    times = {n: times_on(connected(n)) for n in SIZES}
    for n in (100_000, 1_000_000):
        search, ours = times[n]
        for problem, seconds in ours.items():
            target = Target("within", 50 if problem == "coloring" else 25)
            yield Row(f"`{problem}`", f"{n:,} vertices", seconds, target, search)
    with plot("linear", "log") as axes:
        for problem in METHODS:
            axes.plot(SIZES, [times[n][1][problem] for n in SIZES], label=problem, markersize=4)
        searches = [times[n][0].value for n in SIZES]
        axes.plot(SIZES, searches, "--", color="black", marker="", label="one SciPy BFS")


def times_on(graph: Graph) -> tuple[Peer, dict[str, float]]:
    """Return the time of one search, and that of each problem."""
    _compile()
    name, search = one_search(graph)
    calls = [partial(solved, problem, graph, method) for problem, method in METHODS.items()]
    # The search runs twice a round, so that the second finds the processor's caches warm.
    *ours, first, second = best_times(*calls, search, search, rounds=15, budget=10)
    return Peer(name, min(first, second)), dict(zip(METHODS, ours, strict=True))


@cache
def _compile() -> None:
    graph = connected(50_000)
    for problem, method in METHODS.items():
        solved(problem, graph, method)
