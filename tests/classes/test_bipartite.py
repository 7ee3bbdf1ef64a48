import networkx as nx

import clawgui
from tests.graphs import atlas, shuffled


def test_agrees_with_networkx(mode):
    for seed, graph in enumerate([*atlas(), nx.cycle_graph(1201), nx.grid_2d_graph(9, 9)]):
        verdict = clawgui.recognize("bipartite", shuffled(graph, seed))
        assert verdict.member == nx.is_bipartite(graph), graph.edges
        assert verdict.member or all(graph.has_edge(*edge) for edge in verdict.witness.edges)
