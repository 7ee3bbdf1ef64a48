"""The linear algorithms against the peers' exact solvers, at sizes that those can reach."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import networkx as nx

from benchmarks.calls import solved, value
from benchmarks.families.unit_interval import connected
from benchmarks.peers import cpsat
from benchmarks.peers.structures import in_igraph, networkx, sage
from benchmarks.race import race
from benchmarks.row import Row, Target

TARGET = Target("faster", 20)


def measure() -> Iterator[Row]:
    yield _center()
    graph = connected(2_000)
    rivals = {
        "dominating-set": cpsat.rivals(cpsat.dominating_set, graph),
        "independent-dominating-set": cpsat.rivals(cpsat.independent_dominating_set, graph),
        "independent-set": [
            *cpsat.rivals(cpsat.independent_set, graph),
            in_igraph(graph, lambda g: g.independence_number()),
        ],
        "coloring": cpsat.rivals(cpsat.coloring, graph),
        "perfect-code": cpsat.rivals(cpsat.perfect_code, graph),
    }
    for problem, peers in rivals.items():
        ours = partial(value, problem, graph)
        yield race(f"`{problem}`", f"{graph.n:,} vertices", ours, peers, TARGET)


def _center() -> Row:
    graph = connected(20_000)
    rivals = [
        *sage(graph, _center_by_bounds, read=sorted),
        networkx(graph, partial(nx.center, usebounds=True), read=sorted),
        in_igraph(graph, lambda g: _least(dict(enumerate(g.eccentricity())))),
    ]
    size = f"{graph.n:,} vertices"
    return race("`center`", size, lambda: solved("center", graph).vertices, rivals, TARGET)


def _center_by_bounds(graph: Any) -> list[int]:
    """Sage's own `center` searches from every vertex. This algorithm of its needs far fewer."""
    return _least(graph.eccentricity(algorithm="DHV", with_labels=True))


def _least(eccentricity: dict[int, float]) -> list[int]:
    radius = min(eccentricity.values())
    return [v for v, own in eccentricity.items() if own == radius]
