import threading

import networkx as nx
import pytest
from networkx.algorithms.isomorphism import GraphMatcher

from clawgui import Graph, InputError
from clawgui.problems import interruption
from clawgui.problems.basics import BASICS, induced_copy
from clawgui.problems.interruption import interruptibly
from clawgui.results.run import Run, Stopped
from tests.graphs import atlas

GRAPHS = [
    *atlas(5)[1:],
    *atlas()[53::17],
    *(nx.gnm_random_graph(24, m, seed=m) for m in range(20, 200, 9)),
    nx.heawood_graph(),
]


def answer(name, graph, *vertices):
    return BASICS[name].run(Graph.from_networkx(graph), vertices, Run())


def lit(step, graph):
    """The answer's vertices, and its edges as a graph."""
    edges = step.edges.get("answer", [])
    assert all(graph.has_edge(*edge) for edge in edges)
    return step.vertices.get("answer", []), nx.Graph(edges)


def test_degrees_components_and_cuts():
    for graph in GRAPHS:
        assert answer("degrees", graph).labels == dict(graph.degree)
        assert list(map(set, answer("components", graph).colors)) == list(
            nx.connected_components(graph)
        )
        cuts, bridges = lit(answer("cuts", graph), graph)
        assert set(cuts) == set(nx.articulation_points(graph))
        assert nx.utils.edges_equal(bridges.edges, nx.bridges(graph))


def test_paths_trees_and_matchings():
    for graph in GRAPHS:
        path, _ = lit(answer("shortest-path", graph, 0, len(graph) - 1), graph)
        assert len(path) == len(nx.shortest_path(graph, 0).get(len(graph) - 1, []))
        _, forest = lit(answer("spanning-tree", graph), graph)
        assert len(forest.edges) == len(graph) - nx.number_connected_components(graph)
        assert not nx.cycle_basis(forest)
        covered = len(lit(answer("matching", graph), graph)[1])
        assert covered == 2 * len(nx.max_weight_matching(graph))


def test_a_large_matching():
    graph = nx.disjoint_union_all([nx.cycle_graph(5), nx.petersen_graph(), nx.star_graph(3)] * 30)
    _, matching = lit(answer("matching", graph), graph)
    assert (len(matching.edges), len(matching)) == (240, 480)


def test_a_weighted_spanning_tree_is_the_lightest():
    graph = nx.Graph()
    graph.add_weighted_edges_from([(0, 1, 5), (1, 2, 0.5), (0, 2, -2)])
    assert answer("spanning-tree", graph).text.endswith("the lightest weighs -1.5.")


def test_cliques_and_girth():
    for graph in GRAPHS:
        clique, edges = lit(answer("clique", graph), graph)
        assert len(clique) == max(map(len, nx.find_cliques(graph))), graph.edges
        assert len(edges.edges) == len(clique) * (len(clique) - 1) // 2
        cycle, edges = lit(answer("girth", graph), graph)
        assert (len(set(cycle)) or float("inf")) == nx.girth(graph), graph.edges
        assert len(edges.edges) == len(cycle)


def test_induced_copies_agree_with_networkx():
    for pattern in atlas(4)[1:]:
        for graph in GRAPHS[::5]:
            step = induced_copy(Graph.from_networkx(graph), Graph.from_networkx(pattern), Run())
            assert bool(step.vertices) == GraphMatcher(graph, pattern).subgraph_is_isomorphic()
            copy = nx.relabel_nodes(graph.subgraph(step.labels), lambda v, s=step: int(s.labels[v]))
            assert not step.vertices or nx.utils.edges_equal(copy.edges, pattern.edges)


def test_the_empty_graph_and_a_wrong_selection():
    assert answer("girth", nx.Graph()).text == "The graph has no vertices."
    with pytest.raises(InputError, match="exactly 2"):
        answer("shortest-path", nx.path_graph(3), 0)


def test_a_cancel_breaks_into_networkx():
    run = Run()
    with run.limited(0.3), pytest.raises(Stopped):
        BASICS["clique"].run(Graph.from_networkx(nx.gnp_random_graph(170, 0.9, seed=1)), (), run)


def test_a_cancel_never_raises_after_the_work():
    for size in range(0, 60_000, 300):
        run = Run()
        canceller = threading.Timer(0.0003, run.cancel)
        canceller.start()
        try:
            assert interruptibly(run, lambda size=size: len([0 for _ in range(size)])) == size
        except Stopped:
            assert run.stopped
        canceller.join()


def test_a_large_graph_goes_to_another_process_which_a_cancel_ends(monkeypatch):
    graph = nx.gnp_random_graph(250, 0.9, seed=1)
    nx.set_edge_attributes(graph, {(u, v): (u * v) % 17 for u, v in graph.edges}, "weight")
    there = answer("spanning-tree", graph)
    run = Run()
    with run.limited(0.2), pytest.raises(Stopped):
        BASICS["clique"].run(Graph.from_networkx(graph), (), run)
    monkeypatch.setattr(interruption, "LARGE", 10**9)
    assert there == answer("spanning-tree", graph)
