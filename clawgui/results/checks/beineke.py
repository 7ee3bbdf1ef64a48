"""The checker for a witness against being a line graph."""

from itertools import combinations, permutations

from clawgui.graph.graph import Graph
from clawgui.results.witness import Witness

BEINEKE_GRAPHS = (
    "03 13 23",
    "02 03 04 12 13 14 24",
    "01 03 04 12 13 14 23 24 34",
    "01 14 15 23 24 25 45",
    "01 04 05 12 15 23 25 34",
    "01 02 03 12 13 15 23 25 45",
    "02 03 04 05 12 13 23 34 45",
    "01 04 05 12 15 23 25 34 35 45",
    "01 02 05 12 13 14 15 25 34 35 45",
)
"""The nine minimal graphs that are not line graphs, each as its edges."""


def is_beineke_subgraph(graph: Graph, witness: Witness) -> bool:
    """Return whether the vertices induce one of the nine, with exactly the witness's edges."""
    vertices = sorted(witness.vertices)
    if not 4 <= len(set(vertices)) == len(vertices) <= 6:
        return False
    if vertices[0] < 0 or vertices[-1] >= graph.n:
        return False
    induced = {frozenset(pair) for pair in combinations(vertices, 2) if graph.has_edge(*pair)}
    if induced != set(map(frozenset, witness.edges)) or set().union(*induced) != set(vertices):
        return False
    for text in BEINEKE_GRAPHS:
        edges = [(int(pair[0]), int(pair[1])) for pair in text.split()]
        if len(edges) == len(induced) and max(map(max, edges)) + 1 == len(vertices):
            for image in permutations(vertices):
                if all({image[u], image[v]} in induced for u, v in edges):
                    return True
    return False
