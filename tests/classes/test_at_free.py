import random

import networkx as nx
import numpy as np

import clawgui
from clawgui.classes.at_free import asteroidal_triple
from clawgui.graph.graph import Graph
from clawgui.results.checks.claws import is_asteroidal_triple
from tests.graphs import atlas, shuffled


def test_small_graphs(mode):
    for graph in atlas():
        verdict = clawgui.recognize("at-free", shuffled(graph, 0))
        assert verdict.member == nx.is_at_free(graph), graph.edges


def test_long_graphs(compiled):
    for seed in range(150):
        rng = random.Random(seed)
        graph = nx.Graph((v, max(0, v - rng.choice([1, 1, 1, 2, 3]))) for v in range(1, 20))
        graph.add_edges_from((v, v + rng.randint(2, 4)) for v in rng.sample(range(16), seed % 12))
        verdict = clawgui.recognize("at-free", shuffled(graph, seed))
        assert verdict.member == nx.is_at_free(graph), graph.edges


def test_large_sparse_graphs_need_no_matrix(compiled):
    n = 100_000
    path = np.column_stack((np.arange(n - 1), np.arange(1, n)))
    caterpillar = np.concatenate((path[:9], np.column_stack((path[9:, 1] % 10, path[9:, 1]))))
    fan = np.concatenate((path, path * [0, 1]))
    for edges in (path, caterpillar, fan):
        assert clawgui.recognize("at-free", Graph.from_edges(n, edges))
    spider = np.concatenate((path, [(500, n), (n, n + 1)]))
    assert n + 1 in clawgui.recognize("at-free", Graph.from_edges(n + 2, spider)).witness.vertices
    noise = np.random.default_rng(0).integers(n, size=(3 * n, 2))
    assert not clawgui.recognize("at-free", Graph.from_edges(n, noise))


def test_the_table_grows_for_wide_levels(mode):
    cliques = nx.cartesian_product(nx.complete_graph(70), nx.path_graph(2))
    assert clawgui.recognize("at-free", cliques)


def test_the_one_step_shows_the_verdict():
    (step,) = clawgui.recognize("at-free", nx.cycle_graph(6)).steps
    assert len(step.vertices["wrong"]) == 3 and len(step.edges["wrong"]) == 6
    assert "is AT-free" in clawgui.recognize("at-free", nx.cycle_graph(5)).steps[0].text


def test_a_witness_is_built_only_for_an_asteroidal_triple():
    cycle = Graph.from_networkx(nx.cycle_graph(6))
    assert is_asteroidal_triple(cycle, asteroidal_triple(cycle, 4, 0, 2))
    assert asteroidal_triple(cycle, 0, 1, 3) is None
    assert asteroidal_triple(Graph.from_networkx(nx.path_graph(5)), 0, 2, 4) is None
