import networkx as nx
import numpy as np

from clawgui.graph.graph import Graph
from clawgui.graph.lexbfs import lexbfs, renumbered

GO_ON = np.zeros(1, np.uint8)


def test_each_pick_has_the_largest_label_and_its_distance_as_level(mode):
    for seed in range(100):
        n = 1 + seed % 25
        source = nx.gnp_random_graph(n, [0.08, 0.2, 0.5, 0.9][seed % 4], seed)
        preference = np.random.default_rng(seed).permutation(n)
        sweep = lexbfs(Graph.from_networkx(source), preference, GO_ON)
        label = {v: [] for v in preference.tolist()}
        for place, v in enumerate(sweep.order.tolist()):
            assert label[v] == max(label.values())
            if not label[v]:
                assert v == next(iter(label))
                distance = nx.single_source_shortest_path_length(source, v)
            assert sweep.level[place] == distance[v]
            del label[v]
            for w in label.keys() & source[v]:
                label[w].append(n - place)


def test_backward_reverses_each_component():
    sweep = lexbfs(Graph.from_edges(5, [(0, 1), (1, 2), (3, 4)]), np.arange(5), GO_ON)
    assert sweep.backward().tolist() == [2, 1, 0, 4, 3]


def test_renumbering_keeps_edges_and_sorted_rows(mode):
    graph = Graph.from_networkx(nx.gnp_random_graph(30, 0.2, 0))
    order = np.random.default_rng(0).permutation(30)
    ours, expected = renumbered(graph, order, GO_ON), graph.induced(order)
    assert np.array_equal(ours.indptr, expected.indptr)
    assert np.array_equal(ours.indices, expected.indices)
