from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest

from clawgui import Graph, Witness
from clawgui.results.answer import Answer
from clawgui.results.checks.codes import check_perfect_code, has_no_perfect_code
from tests.graphs import atlas

PATH = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3)], [1, 1, 1, 0.1], edge_weights=[2, 50, 0.2])


def lacks_a_code(source, vertices=None):
    claim = Witness("no-perfect-code", list(source) if vertices is None else vertices, "")
    return has_no_perfect_code(Graph.from_networkx(source), claim)


@pytest.mark.parametrize(
    ("vertices", "value", "fault"),
    [
        ([0, 3], Fraction(33, 10), None),
        ([3, 0, 3], None, None),
        ([0, 3], Fraction(11, 10), ("wrong-value", [0, 3])),
        ([], None, ("undominated", [0])),
        (None, None, ("undominated", [0])),
        ([1], None, ("undominated", [3])),
        ([1, 2], None, ("edge-inside", [1, 2])),
        ([1, 3], None, ("dominated-twice", [2, 1, 3])),
    ],
)
def test_the_fault_is_pointed_at(vertices, value, fault):
    witness = check_perfect_code(PATH, Answer(value=value, vertices=vertices))
    assert (witness and (witness.kind, witness.vertices)) == fault


def test_the_search_counts_the_graphs_with_a_code():
    counts = Counter(len(graph) for graph in atlas() if lacks_a_code(graph) is False)
    assert list(counts.values()) == [1, 1, 2, 4, 10, 27, 102, 508]


def test_the_vertices_must_be_whole_components_with_no_code():
    graph = nx.disjoint_union(nx.cycle_graph(4), nx.path_graph(3))
    assert lacks_a_code(graph, [0, 1, 2, 3]) is True
    assert lacks_a_code(graph, [4, 5, 6]) is False
    assert lacks_a_code(graph, []) is False
    assert lacks_a_code(nx.wheel_graph(5), [1, 2, 3, 4]) is False


def test_the_search_gives_up_rather_than_guess():
    assert lacks_a_code(nx.cycle_graph(1000)) is True
    assert lacks_a_code(nx.cycle_graph(30_001)) is None
    assert lacks_a_code(nx.star_graph(30_000)) is None
