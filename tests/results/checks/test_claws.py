import networkx as nx
import pytest

from clawgui.graph.graph import Graph
from clawgui.results.checks.claws import is_asteroidal_triple, is_claw
from clawgui.results.witness import Witness


@pytest.mark.parametrize(
    ("vertices", "holds"),
    [
        ([0, 1, 2, 3], True),
        ([1, 0, 2, 3], False),
        ([0, 1, 3, 4], False),
        ([0, 1, 1, 2], False),
        ([0, 1, 2], False),
        ([0, 1, 2, 9], False),
    ],
)
def test_claws(vertices, holds):
    graph = Graph.from_edges(5, [(0, 1), (0, 2), (0, 3), (0, 4), (3, 4)])
    assert is_claw(graph, Witness("claw", vertices, "")) == holds


@pytest.mark.parametrize(
    ("last_path", "holds"),
    [
        ([4, 5, 0], True),
        ([0, 5, 4], True),
        ([4, 0], False),
        ([4, 3, 4, 5, 0], False),
        ([4, 3, 2, 1, 0], False),
        ([2, 1, 0], False),
        ([4, 5], False),
        ([4, -1, 0], False),
        ([], False),
    ],
)
def test_asteroidal_triples(last_path, holds):
    witness = Witness("asteroidal-triple", [0, 2, 4], "", [[0, 1, 2], [2, 3, 4], last_path])
    assert is_asteroidal_triple(Graph.from_networkx(nx.cycle_graph(6)), witness) == holds
