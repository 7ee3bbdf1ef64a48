"""Hubs: cliques at which a claw-free graph falls into strips, as a line graph does at its stars.

A strip is a component of what is left without the edges inside hubs. Any cliques will do for
hubs, provided that no strip meets more than two: the search for them decides only the speed.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.graph.search import components
from clawgui.results.run import Run

SMALL = 1000
ONE: Any = np.int64(1)  # A kernel is compiled anew for each literal that it is passed.
SEEDS = 3
"""The most edges at one vertex from which cliques are grown."""


@dataclass(frozen=True)
class Strips:
    strip: IntArray
    """Each vertex's strip."""
    hubs: IntArray
    """Each vertex's hubs, in two columns; -1 for none."""
    ends: IntArray
    """Each strip's hubs, likewise. A strip with none is a whole component."""


def find_strips(graph: Graph, run: Run) -> Strips:
    component = components(graph)[1]
    # Cliques cost most to grow where the graph is dense, and there the rounds are few anyway.
    sparse = graph.degrees <= np.maximum(np.bincount(component)[component] // 4, 64)
    hubs = _find_hubs(graph.indptr, graph.indices, sparse, run.stop).reshape(-1, 2)
    run.check()
    while True:
        count, strip = components(_without_hub_edges(graph, hubs))
        vertex, column = np.nonzero(hubs >= 0)
        meetings = np.unique(strip[vertex].astype(np.int64) << 32 | hubs[vertex, column])
        met_strip, met_hub = meetings >> 32, meetings & 0xFFFFFFFF
        crowded = np.bincount(met_strip, minlength=count) > 2
        strips_met = np.bincount(met_hub)[met_hub]
        # Giving up a hub between two strips joins them, and adds no hub to a crowded one.
        idle = met_hub[(strips_met == 1) | (crowded[met_strip] & (strips_met == 2))]
        if len(idle):
            hubs[np.isin(hubs, idle)] = -1
        elif crowded.any():
            hubs[np.isin(component, component[crowded[strip]])] = -1
        else:
            ends = np.full((count, 2), -1, np.int64)
            second = np.diff(met_strip, prepend=-1) == 0
            ends[met_strip, second.astype(np.intp)] = met_hub
            return Strips(strip, hubs, ends)
        run.check()


def _without_hub_edges(graph: Graph, hubs: IntArray) -> Graph:
    u, v = graph.edges.T
    inside = np.zeros(graph.m, np.bool_)
    for column in hubs.T:
        hub = column[u]
        inside |= (hub >= 0) & ((hub == hubs[v, 0]) | (hub == hubs[v, 1]))
    return Graph.from_edges(graph.n, graph.edges[~inside])


@kernel(small=SMALL)
def _find_hubs(indptr: IntArray, indices: IntArray, sparse: BoolArray, stop: StopFlag) -> IntArray:
    """Return the hubs of v at 2v and 2v + 1. No two hubs share an edge."""
    n = len(indptr) - 1
    hubs = np.full(2 * n, -1, np.int64)
    tried = np.full(n, -1, np.int64)
    links = np.full(n, 0, np.int64)
    clique = np.empty(n, np.int64)
    inside = np.full(n, False, np.bool_)
    count = 0
    for v in range(n):
        seeds = 0
        for slot in range(indptr[v], indptr[v + 1]):
            u: Any = np.int64(indices[slot])
            if seeds == SEEDS or not sparse[v] or hubs[2 * v + 1] >= 0 or stop_requested(stop):
                break
            if tried[u] == v or _share_hub(hubs, v, u):
                continue
            seeds += 1
            # An edge of a line graph is in two maximal cliques at most: a star and a triangle.
            for attempt in range(2):
                size = _grow_clique(indptr, indices, v, u, attempt, tried, links, clique)
                if _is_hub(indptr, indices, clique, size, hubs, inside, links):
                    for place in range(size):
                        first = 2 * clique[place]
                        hubs[first if hubs[first] < 0 else first + 1] = count
                    count += 1
                    break
    return hubs


@kernel(inline=True)
def _share_hub(hubs: IntArray, u: int, v: int) -> bool:
    """Return whether v is in the one hub that u has so far."""
    return hubs[2 * u] >= 0 and (hubs[2 * u] == hubs[2 * v] or hubs[2 * u] == hubs[2 * v + 1])


@kernel(small=SMALL)
def _grow_clique(
    indptr: IntArray,
    indices: IntArray,
    v: int,
    u: int,
    attempt: int,
    tried: IntArray,
    links: IntArray,
    clique: IntArray,
) -> int:
    """Grow the edge uv to a maximal clique; on a second attempt, by untried vertices first."""
    clique[0], clique[1] = v, u
    size = 2
    _link(indptr, indices, u, links, ONE)
    for sweep in range(attempt + 1):
        for slot in range(indptr[v], indptr[v + 1]):
            w: Any = np.int64(indices[slot])
            if links[w] == size - 1 and (sweep == attempt or tried[w] != v):
                clique[size] = w
                size += 1
                _link(indptr, indices, w, links, ONE)
    for place in range(1, size):
        tried[clique[place]] = v
        _link(indptr, indices, clique[place], links, -ONE)
    return size


@kernel(small=SMALL)
def _is_hub(
    indptr: IntArray,
    indices: IntArray,
    clique: IntArray,
    size: int,
    hubs: IntArray,
    inside: BoolArray,
    links: IntArray,
) -> bool:
    """Return whether each member has room for a hub, and its other neighbours are a clique."""
    for place in range(size):
        inside[clique[place]] = True
    fits = True
    for place in range(size):
        v = clique[place]
        fits = fits and hubs[2 * v + 1] < 0
        for other in range(place if fits else 0):
            fits = fits and not _share_hub(hubs, v, clique[other])
        fits = fits and _rest_is_clique(indptr, indices, v, inside, links)
    for place in range(size):
        inside[clique[place]] = False
    return fits


@kernel(small=SMALL)
def _rest_is_clique(
    indptr: IntArray, indices: IntArray, v: int, inside: BoolArray, links: IntArray
) -> bool:
    size = 0
    at = indptr[v]
    while at < indptr[v + 1] and (inside[indices[at]] or links[indices[at]] == size):
        if not inside[indices[at]]:
            _link(indptr, indices, np.int64(indices[at]), links, ONE)
            size += 1
        at += 1
    for slot in range(indptr[v], at):
        if not inside[indices[slot]]:
            _link(indptr, indices, np.int64(indices[slot]), links, -ONE)
    return at == indptr[v + 1]


@kernel(small=SMALL)
def _link(indptr: IntArray, indices: IntArray, v: Any, links: IntArray, change: int) -> None:
    for slot in range(indptr[v], indptr[v + 1]):
        links[indices[slot]] += change
