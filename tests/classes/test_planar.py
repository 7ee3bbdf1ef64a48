import networkx as nx

import clawgui
from tests.graphs import atlas, shuffled


def test_agrees_with_networkx():
    grid = nx.grid_2d_graph(25, 25)
    crossed = nx.Graph([*grid.edges, ((3, 3), (20, 21))])
    larger = [nx.gnm_random_graph(40, 42 + seed, seed) for seed in range(30)]
    larger += [grid, crossed, nx.circulant_graph(200, [1, 100]), nx.complete_graph(30)]
    for seed, graph in enumerate([*atlas(), *larger]):
        verdict = clawgui.recognize("planar", shuffled(graph, seed))
        assert verdict.member == nx.is_planar(graph), graph.edges
        assert verdict.member or not nx.is_planar(nx.Graph(verdict.witness.edges))
