from itertools import combinations

import networkx as nx
import pytest

from clawgui import Graph, InputError
from clawgui.graph.closure import closure_edges
from tests.cycles import claw_free_atlas, random_claw_free
from tests.graphs import from_graph6


def added_by_definition(graph):
    closed, size = nx.Graph(graph), -1
    while closed.number_of_edges() > size:
        size = closed.number_of_edges()
        for x in reversed(list(closed)):
            if closed[x] and nx.is_connected(closed.subgraph(closed[x])):
                closed.add_edges_from(list(combinations(closed[x], 2)))
    return sorted(sorted(edge) for edge in closed.edges if not graph.has_edge(*edge))


def test_agrees_with_the_definition():
    larger = [random_claw_free(10 + seed % 20, seed) for seed in range(60)]
    for graph in [from_graph6("D]w"), *claw_free_atlas(), *larger]:
        added = closure_edges(Graph.from_networkx(graph))
        assert added.tolist() == added_by_definition(graph), graph.edges


def test_a_claw_is_refused():
    with pytest.raises(InputError, match="0 is the centre of a claw with 1, 2 and 3"):
        closure_edges(Graph.from_networkx(nx.star_graph(3)))
