import random
from dataclasses import replace

import networkx as nx

import clawgui
from clawgui import Graph, Witness
from clawgui.results.checks.beineke import BEINEKE_GRAPHS, is_beineke_subgraph
from tests.cycles import line_graph
from tests.graphs import atlas, shuffled


def is_line_graph(graph):
    try:
        for part in nx.connected_components(graph):
            nx.inverse_line_graph(nx.Graph(graph.subgraph(part)))
    except nx.NetworkXError:
        return False
    return True


def test_counts_all_small_line_graphs(mode):
    counts = [0] * 8
    for seed, graph in enumerate(atlas()):
        counts[len(graph)] += clawgui.recognize("line-graph", shuffled(graph, seed)).member
    # Each "no" has passed the checker, so the right count makes each "yes" right.
    assert counts == [1, 1, 2, 4, 10, 24, 63, 166]


def test_larger_line_graphs_and_near_misses(compiled):
    for seed in range(150):
        graph = line_graph(nx.gnm_random_graph(6 + seed % 12, 12 + seed % 25, seed))
        assert clawgui.recognize("line-graph", shuffled(graph, seed)).member, seed
        u, v = random.Random(seed).sample(list(graph), 2)
        (graph.remove_edge if graph.has_edge(u, v) else graph.add_edge)(u, v)
        assert clawgui.recognize("line-graph", graph).member == is_line_graph(graph), seed


def test_checker_accepts_exactly_the_minimal_non_line_graphs():
    accepted = 0
    for graph in atlas(6):
        witness = Witness("beineke-subgraph", list(graph), "", edges=list(graph.edges))
        minimal = not is_line_graph(graph) and all(
            is_line_graph(graph.subgraph(set(graph) - {v})) for v in graph
        )
        assert is_beineke_subgraph(Graph.from_networkx(graph), witness) == minimal, graph.edges
        accepted += minimal
    assert accepted == len(BEINEKE_GRAPHS) == 9


def test_checker_refuses_a_subgraph_that_is_not_induced():
    claw = Witness("beineke-subgraph", [0, 1, 2, 3], "", edges=[(0, 1), (0, 2), (0, 3)])
    graph = Graph.from_networkx(nx.complete_graph(4))
    assert not is_beineke_subgraph(graph, claw)
    assert not is_beineke_subgraph(graph, replace(claw, vertices=[0, 1, 2, 9]))
