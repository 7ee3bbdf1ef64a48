import math
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from clawgui import Graph, InputError
from clawgui.graph.weights import exact_sum


def test_loops_are_dropped_and_a_repeated_edge_keeps_its_first_weight():
    graph = Graph.from_edges(4, [(2, 1), (0, 0), (1, 2), (3, 0)], edge_weights=[5, 6, 7, 8])
    assert (graph.n, graph.m, graph.edges.tolist()) == (4, 2, [[0, 3], [1, 2]])
    assert (graph.weights.tolist(), graph.edge_weights.tolist()) == ([1] * 4, [8, 5])
    assert graph.edge_numbers([2, 0], [1, 1]).tolist() == [1, -1]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_any_networkx_graph_gives_the_simple_graph_under_it(kind):
    source = kind([("a", (1, 2), {"weight": 0.5}), ((1, 2), "a"), ("a", "a"), ("a", 7)])
    source.nodes[7]["weight"] = -2
    back = Graph.from_networkx(source).to_networkx()
    assert list(back.nodes(data="weight")) == [("a", 1), ((1, 2), 1), (7, -2)]
    assert list(back.edges(data="weight")) == [("a", (1, 2), 0.5), ("a", 7, 0)]


def test_an_induced_subgraph_keeps_names_and_weights_in_the_order_given():
    edges = [(0, 1), (1, 2), (2, 3)]
    graph = Graph.from_edges(4, edges, [1, 2, 3, 4], edge_weights=[5, 6, 7], names="abcd")
    part = graph.induced([3, 0, 2])
    assert (part.names, part.weights.tolist()) == (["d", "a", "c"], [4, 1, 3])
    assert (part.edges.tolist(), part.edge_weights.tolist()) == ([[0, 2]], [7])


def test_weights_are_read_as_the_numbers_that_were_meant():
    assert exact_sum(np.array([0.1, 0.2, 1 / 3])) == Fraction(3, 10) + Fraction(1, 3)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"n": -1}, "n must be a whole number"),
        ({"n": 2.5}, "n must be a whole number"),
        ({"n": 2**31}, "n must be a whole number"),
        ({"edges": None}, "edges must be pairs"),
        ({"edges": [0, 1]}, "edges must be pairs"),
        ({"edges": [(0, 1, 2)]}, "edges must be pairs"),
        ({"edges": [(0, 1), (2,)]}, "edges must be pairs"),
        ({"edges": [(0, 1.5)]}, "edges must be pairs"),
        ({"edges": [("a", "b")]}, "edges must be pairs"),
        ({"edges": [(0, 1), (1, 3)]}, r"edge 1, \(1, 3\), has an end outside 0 to 2"),
        ({"edges": [(-1, 0)]}, r"edge 0, \(-1, 0\), has an end outside"),
        ({"names": "ab"}, "names: expected 3, got 2"),
        ({"names": "aba"}, "names: 'a' is given to two vertices"),
        ({"names": [[0], [1], [2]]}, "names: .*hashable"),
        ({"weights": [1, 2]}, "expected 3 vertex weights, got 2"),
        ({"weights": 5}, "vertex weights must be a list or array, not one value"),
        ({"weights": np.ones((3, 1))}, r"3 vertex weights, got an array of shape \(3, 1\)"),
        ({"weights": [1, math.nan, 2]}, "vertex 1: the weight nan is not a finite number"),
        ({"weights": [1, 2, "heavy"], "names": "abc"}, "vertex 'c': the weight heavy"),
        ({"weights": [1, None, 2]}, "vertex 1: the weight None"),
        ({"weights": [10**400, 1, 2]}, "vertex 0: the weight"),
        ({"weights": {0: 5, 1: 6, 2: 7}}, "vertex weights must be a list"),
        ({"weights": object()}, "vertex weights must be a list"),
        ({"edge_weights": [1, 2]}, "expected 1 edge weights, got 2"),
        ({"edge_weights": [math.inf]}, "edge 0: the weight inf"),
    ],
)
def test_bad_input_is_refused_with_its_place(arguments, message):
    with pytest.raises(InputError, match=message):
        Graph.from_edges(**{"n": 3, "edges": [(0, 1)]} | arguments)
