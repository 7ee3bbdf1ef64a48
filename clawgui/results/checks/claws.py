"""Checkers of claws and asteroidal triples."""

from itertools import combinations, pairwise

import numpy as np

from clawgui.graph.graph import Graph
from clawgui.results.witness import Witness


def is_claw(graph: Graph, witness: Witness) -> bool:
    """Return whether the witness lists a centre and then three independent neighbours of it."""
    if not _distinct_vertices(graph, witness, 4):
        return False
    center, *leaves = witness.vertices
    return all(graph.has_edge(center, leaf) for leaf in leaves) and not any(
        graph.has_edge(u, v) for u, v in combinations(leaves, 2)
    )


def is_asteroidal_triple(graph: Graph, witness: Witness) -> bool:
    """Return whether each two of the three vertices have a path that misses the third."""
    if not _distinct_vertices(graph, witness, 3) or len(witness.paths) != 3:
        return False
    missed = set()
    for path in witness.paths:
        if len(path) < 2 or min(path) < 0 or max(path) >= graph.n:
            return False
        others = set(witness.vertices) - {path[0], path[-1]}
        if len(others) != 1:
            return False
        third = others.pop()
        if third in path or np.isin(graph.neighbors(third), path).any():
            return False
        if not all(graph.has_edge(u, v) for u, v in pairwise(path)):
            return False
        missed.add(third)
    return len(missed) == 3


def _distinct_vertices(graph: Graph, witness: Witness, count: int) -> bool:
    vertices = witness.vertices
    return len(vertices) == len(set(vertices)) == count and all(0 <= v < graph.n for v in vertices)
