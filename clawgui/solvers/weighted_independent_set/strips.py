"""One matching in place of many: Minty's rounds in each strip, and a matching of the hubs.

An independent set has at most one vertex in a hub, so each hub serves at most one strip. That
is a matching, as in the Edmonds graph, but it depends neither on S nor on a pair. In a line
graph every strip is a vertex or two, and the graph of the hubs is the root.
"""

from dataclasses import dataclass

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set.ascent import Ascent
from clawgui.solvers.weighted_independent_set.hubs import Strips
from clawgui.solvers.weighted_independent_set.matching import WeightedEdge, heaviest_matching
from clawgui.solvers.weighted_independent_set.reduction import Weights

NEITHER, FIRST, SECOND, BOTH = range(4)
"""Which of its hubs a strip may use, as bits."""


@dataclass(frozen=True)
class Assembly:
    """The graph of the hubs, its matching, and the independent set that they give."""

    strips: Strips
    nodes: list[int]
    """Each node's hub, or -1 - s for the node of strip s."""
    edges: list[WeightedEdge]
    offers: list[tuple[int, int]]
    """The strip behind each edge, and the hubs that it would use."""
    matching: list[int]
    black: BoolArray


def assemble(graph: Graph, weight: Weights, strips: Strips, run: Run) -> Assembly:
    """Return a heaviest independent set of the components that have hubs."""
    best = _solve_strips(graph, weight, strips, run)
    value = np.zeros((4, len(strips.ends)), weight.dtype)
    for use, black in enumerate(best):
        np.add.at(value[use], strips.strip[black], weight[black])
    nodes, edges, offers = _hub_graph(strips.ends, value[1:] - value[NEITHER], run)
    run.report("Matching the strips")
    matching = heaviest_matching(edges, run)
    granted = np.full(len(strips.ends), NEITHER)
    for row in matching:
        strip, granted[strip] = offers[row]
    black = best[granted[strips.strip], np.arange(graph.n)]
    return Assembly(strips, nodes, edges, offers, matching, black)


def _solve_strips(graph: Graph, weight: Weights, strips: Strips, run: Run) -> BoolArray:
    """Return, for each use of hubs, the best sets of all strips together."""
    u, v = strips.strip[graph.edges.T]
    apart = Graph.from_edges(graph.n, graph.edges[u == v])
    ends = strips.ends[strips.strip]
    in_end = (ends >= 0) & ((ends == strips.hubs[:, :1]) | (ends == strips.hubs[:, 1:]))
    needs = in_end @ np.array([FIRST, SECOND])
    alone = apart.degrees == 0
    best = np.zeros((4, graph.n), np.bool_)
    for use in NEITHER, FIRST, SECOND, BOTH:
        allowed = (ends[:, 0] >= 0) & (needs & ~use == 0)
        ascent = Ascent(apart, weight, allowed & ~alone, run)
        ascent.climb()
        ascent.finish()
        best[use] = allowed & alone
        best[use, ascent.black] = True
    return best


def _hub_graph(
    ends: IntArray, gain: Weights, run: Run
) -> tuple[list[int], list[WeightedEdge], list[tuple[int, int]]]:
    """Return the nodes, an edge for each use of hubs that gains, and what it stands for.

    To use both hubs is an edge between them. To use one is an edge from it to a node of the
    strip's own, so that the two single uses exclude each other.
    """
    number: dict[int, int] = {}
    heaviest: dict[tuple[int, int], tuple[int, int, int]] = {}
    for strip, ((p, q), (first, second, both)) in enumerate(
        zip(ends.tolist(), gain.T.tolist(), strict=True)
    ):
        run.check()
        own = -1 - strip
        for pair, worth, rival, use in (
            ((p, own), first, 0, FIRST),
            ((q, own), second, 0, SECOND),
            ((p, q), both, max(first, second), BOTH),
        ):
            if worth > rival and worth > heaviest.get(pair, (0,))[0]:
                heaviest[pair] = worth, strip, use
    edges = [
        (number.setdefault(p, len(number)), number.setdefault(q, len(number)), worth)
        for (p, q), (worth, _, _) in heaviest.items()
    ]
    return list(number), edges, [(strip, use) for _, strip, use in heaviest.values()]
