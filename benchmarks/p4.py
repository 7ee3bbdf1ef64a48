"""`p4-orientation` on permutation graphs: against listing the P4s, and how it grows."""

import math
import tracemalloc
from collections import deque
from collections.abc import Iterator
from functools import partial

import networkx as nx
import numpy as np

from benchmarks.calls import value
from benchmarks.peers.loops import induced_p4s, p4_component_count
from benchmarks.peers.structures import networkx
from benchmarks.race import race
from benchmarks.row import Peer, Row, Target
from benchmarks.timing import Call, best_times
from clawgui import Graph
from clawgui.graph.families import permutation, shuffled

WORK = "`p4-orientation`"


def measure() -> Iterator[Row]:
    for graph in (_uniform(5_000), shuffled(permutation(500, 20, 1), 2)):
        rival = networkx(graph, _list_p4s, read=p4_component_count)
        size = f"{graph.n:,} vertices, {graph.m:,} edges"
        yield race(WORK, size, _orient(graph), [rival], Target("faster", 100), cap=10)
    small, large = _uniform(20_000), _uniform(200_000)
    sizes, factor = f"from {small.m:,} to {large.m:,} edges", large.m / small.m
    quick, slow = best_times(_orient(small), _orient(large))
    yield Row(
        "Growth of time", sizes, slow / quick, Target("within", 1), Peer("m²", factor**2), "ratio"
    )
    more = _peak_bytes(_orient(large)) / _peak_bytes(_orient(small))
    yield Row("Growth of memory", sizes, more, Target("within", 1.1), Peer("m", factor), "ratio")


def _list_p4s(graph: nx.Graph) -> nx.Graph:
    deque(induced_p4s(graph), maxlen=0)  # Keeping them would double the peer's time.
    return graph


def _uniform(m: int) -> Graph:
    """Return the graph of a uniformly random permutation with about m inversions."""
    value_at = np.random.default_rng(m).permutation(round(2 * math.sqrt(m)) + 1)
    inversions = np.argwhere(np.triu(value_at[:, None] > value_at))
    return shuffled(Graph.from_edges(len(value_at), inversions), 2)


def _orient(graph: Graph) -> Call:
    return partial(value, "p4-orientation", graph)


def _peak_bytes(call: Call) -> int:
    tracemalloc.start()
    try:
        call()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
