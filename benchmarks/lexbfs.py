"""The two LexBFS sweeps alone, against Sage's."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks.families.unit_interval import connected
from benchmarks.peers.structures import sage
from benchmarks.race import race
from benchmarks.row import Row, Target
from clawgui import Graph
from clawgui.classes.scheme import first_sweep
from clawgui.graph.lexbfs import lexbfs
from clawgui.graph.search import shortest_path
from clawgui.results.run import Run


def measure() -> Iterator[Row]:
    for n in (10_000, 100_000):
        graph = connected(n)
        rivals = sage(graph, _sage_sweeps, read=partial(_distance_between_ends, graph))
        ours = partial(_sweeps, graph)
        yield race("Two LexBFS sweeps", f"{n:,} vertices", ours, rivals, Target("faster", 4))


def _sweeps(graph: Graph) -> int:
    """Return the depth of the second sweep. Ties may fall otherwise than Sage's, but not this."""
    run = Run()
    first = first_sweep(graph, run)
    return int(lexbfs(graph, first.order[::-1], run.stop).level[-1])


def _sage_sweeps(graph: Any) -> list[int]:
    return graph.lex_BFS(initial_vertex=graph.lex_BFS(initial_vertex=0)[-1])


def _distance_between_ends(graph: Graph, order: list[int]) -> int:
    return len(shortest_path(graph, order[0], order[-1]) or ()) - 1
