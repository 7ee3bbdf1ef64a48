import networkx as nx
import numpy as np

import clawgui
from clawgui.graph.graph import Graph
from tests.graphs import atlas, shuffled
from tests.solvers.claw_free_at_free.oracles import has_claw


def test_small_graphs(mode):
    """Isolated vertices make a graph sparse, which takes it off the bit matrix, then to sets."""
    for graph in atlas():
        expected, edges = not has_claw(graph), np.array(graph.edges)
        for n in (len(graph), 30, 50):
            assert clawgui.recognize("claw-free", Graph.from_edges(n, edges)).member == expected


def test_neighborhoods_of_more_than_one_word(compiled):
    cycles = nx.disjoint_union_all([nx.cycle_graph(5)] * 30)
    for spare in (0, 20_000):
        graph = shuffled(nx.complement(cycles), 0)
        graph.add_nodes_from(range(150, 150 + spare))
        assert clawgui.recognize("claw-free", graph)
        graph.remove_edge(145, 147)
        assert sorted(clawgui.recognize("claw-free", graph).witness.vertices[1:]) == [145, 146, 147]


def test_a_hub_needs_no_matrix_of_its_whole_neighborhood(compiled):
    star = Graph.from_edges(300_000, np.arange(300_000)[:, None] * [0, 1] + [7, 0])
    assert clawgui.recognize("claw-free", star).witness.vertices[0] == 7


def test_the_one_step_shows_the_claw():
    (step,) = clawgui.recognize("claw-free", nx.star_graph(3)).steps
    assert step.vertices == {"wrong": [0, 1, 2, 3]} and len(step.edges["wrong"]) == 3
