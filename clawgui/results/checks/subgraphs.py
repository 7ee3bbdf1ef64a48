"""Checkers for the witnesses against being bipartite and being planar."""

from collections import defaultdict

import numpy as np

from clawgui.graph.graph import Graph
from clawgui.results.answer import Answer
from clawgui.results.checks.cycles import check_cycle
from clawgui.results.witness import Witness


def is_odd_cycle(graph: Graph, witness: Witness) -> bool:
    cycle = np.array(witness.vertices, np.intp)
    if len(cycle) % 2 == 0 or cycle.min() < 0 or cycle.max() >= graph.n:
        return False
    return check_cycle(graph, Answer(cycle=cycle)) is None


def is_kuratowski_subgraph(graph: Graph, witness: Witness) -> bool:
    """Return whether the edges subdivide K5 or K3,3, with `vertices` as its corners."""
    ends = np.array(witness.edges, np.intp).reshape(-1, 2)
    if (graph.edge_numbers(*ends.T) < 0).any():
        return False
    around: dict[int, set[int]] = defaultdict(set)
    for u, v in ends.tolist():
        around[u].add(v)
        around[v].add(u)
    corners = {v for v, row in around.items() if len(row) != 2}
    if sorted(witness.vertices) != sorted(corners) or len(corners) not in (5, 6):
        return False
    joined: dict[int, list[int]] = {corner: [] for corner in corners}
    walked = 0
    for corner in corners:
        for v in around[corner]:
            before = corner
            while v not in corners:
                before, v = v, min(around[v] - {before})
                walked += 1
            joined[corner].append(v)
            walked += 1
    if walked != 2 * len(ends):
        return False
    if len(corners) == 5:
        return all(sorted(joined[v]) == sorted(corners - {v}) for v in corners)
    side = set(joined[min(corners)])
    return len(side) == 3 and all(
        sorted(joined[v]) == sorted(corners - side if v in side else side) for v in corners
    )
