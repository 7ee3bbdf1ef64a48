"""Recognising three classes, on members, for which no test can stop early."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import networkx as nx

from benchmarks.calls import is_member
from benchmarks.peers.loops import is_claw_free
from benchmarks.peers.structures import SageGraph, in_igraph, networkx, sage
from benchmarks.race import Rival, race
from benchmarks.row import Row, Target
from clawgui import Graph
from clawgui.graph import families


def measure() -> Iterator[Row]:
    for name, (family, rivals) in _CLASSES.items():
        for density, degree in (("sparse", 10), ("dense", 500)):
            graph = families.shuffled(family(1000, degree, 1), 2)
            size = f"{density}: {graph.n:,} vertices, {graph.m:,} edges"
            ours = partial(is_member, name, graph)
            yield race(f"`{name}`", size, ours, rivals(graph), Target("faster", 20))


def _claw_free_at_free(graph: Graph) -> list[Rival]:
    claw = SageGraph([(0, 1), (0, 2), (0, 3)])

    def in_sage(graph: Any) -> bool:
        no_claw = graph.subgraph_search(claw, induced=True) is None
        return no_claw and graph.is_asteroidal_triple_free()

    return [*sage(graph, in_sage), networkx(graph, lambda g: is_claw_free(g) and nx.is_at_free(g))]


def _interval(graph: Graph) -> list[Rival]:
    return [
        *sage(graph, lambda g: g.is_interval()),
        _chordal_and_at_free(graph),
        networkx(graph, lambda g: nx.is_chordal(g) and nx.is_at_free(g)),
    ]


def _chordal_and_at_free(graph: Graph) -> Rival:
    """Return the fastest test of each half, which together beat Sage's PQ-trees when dense."""
    halves = [
        in_igraph(graph, lambda g: g.is_chordal()),
        sage(graph, lambda g: g.is_asteroidal_triple_free())[0],
    ]

    def prepare() -> Callable[[], bool]:
        calls = [half.prepare() for half in halves]
        return lambda: all(call() for call in calls)

    return Rival("igraph's chordal and Sage's AT-free", prepare)


def _cocomparability(graph: Graph) -> list[Rival]:
    return sage(graph, lambda g: g.complement().is_comparability())


_CLASSES: dict[str, tuple[families.Generator, Callable[[Graph], list[Rival]]]] = {
    "claw-free-at-free": (families.claw_free_at_free, _claw_free_at_free),
    "interval": (families.interval, _interval),
    "cocomparability": (families.cocomparability, _cocomparability),
}
