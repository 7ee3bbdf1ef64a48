import networkx as nx

import clawgui
from tests.graphs import atlas, shuffled


def test_agrees_with_networkx(mode):
    larger = [nx.connected_watts_strogatz_graph(60, 4, 0.1, seed=seed) for seed in range(5)]
    larger += [nx.random_labeled_tree(50, seed=1), nx.cycle_graph(31), nx.grid_2d_graph(6, 9)]
    for seed, plain in enumerate([*atlas(), *larger]):
        graph = shuffled(plain, seed)
        result = clawgui.solve("center", graph, "general")
        assert result.checked, graph.edges
        if not graph or not nx.is_connected(graph):
            assert result.status == "no-solution"
            continue
        far = nx.eccentricity(graph)
        assert (result.value, result.diameter) == (min(far.values()), max(far.values()))
        assert set(result.vertices) == {v for v in graph if far[v] == result.value}, graph.edges
