import random

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui.classes.claw_free_at_free import recognize
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel_mode
from clawgui.problems.table import PROBLEMS
from clawgui.results.run import Run, Stopped
from tests.graphs import atlas, from_graph6, shuffled
from tests.solvers.claw_free_at_free.oracles import expected_values, grown_member, small_members

METHOD = "claw-free-at-free"


def assert_right(graph, seeds):
    expected = expected_values(graph)
    for seed in seeds:
        mixed = Graph.from_networkx(shuffled(graph, seed))
        for problem, value in expected.items():
            result = clawgui.solve(problem, mixed, method=METHOD)
            assert (result.value, result.checked) == (value, True), (problem, seed, graph.edges)
            if problem == "center" and value is not None and seed == seeds[0]:
                assert set(result.vertices) == set(nx.center(graph)), graph.edges
                assert result.diameter == nx.diameter(graph), graph.edges


def test_every_member_of_up_to_seven_vertices(mode):
    for graph in small_members():
        assert_right(graph, range(3) if mode == "compiled" else [3])


def test_larger_members(mode):
    for seed in range(30):
        assert_right(grown_member(10 + seed // 2, seed), range(3))


def test_unions_of_larger_members(mode):
    for seed in range(5):
        parts = [
            grown_member(10 + seed // 2, seed),
            *random.Random(seed).sample(small_members(), 6),
        ]
        assert_right(nx.disjoint_union_all(parts), [seed])


@pytest.mark.parametrize(
    ("graph6", "problem", "value"),
    [
        pytest.param("DUw", "dominating-set", 2, id="needs rule 9b"),
        pytest.param("QxKWG[N?wD_Z?B??_?W?B??K?@w", "dominating-set", 3, id="needs rule 9c"),
        pytest.param("DUW", "dominating-set", 2, id="needs rule 9d"),
        pytest.param("GCpbRK", "dominating-set", 2, id="needs rule 9e, corrected"),
        pytest.param("ECZ?", "dominating-set", 2, id="needs rule 9f"),
        pytest.param("EUZO", "coloring", 3, id="needs x in the first matching"),
    ],
)
def test_graphs_that_break_the_printed_or_a_pruned_algorithm(compiled, graph6, problem, value):
    graph = from_graph6(graph6)
    assert expected_values(graph)[problem] == value
    assert_right(graph, range(30))


def test_the_two_vertices_of_the_first_level_need_not_include_its_first(mode):
    result = clawgui.solve("independent-set", from_graph6("GH]rj{"), METHOD)
    assert (result.value, result.checked) == (3, True)
    assert [v in result.vertices for v in result.levels[1]] == [False, True, False, True]


def test_the_pair_dominates(compiled):
    for graph in filter(nx.is_connected, small_members()[1:]):
        x, y = clawgui.solve("levels", graph, method=METHOD).vertices
        for v in graph:
            rest = graph.subgraph(set(graph) - {v, *graph[v]})
            assert not (x in rest and y in rest and nx.has_path(rest, x, y)), graph.edges


@pytest.mark.parametrize("method", [METHOD, "general"])
def test_the_second_sweep_begins_far_from_the_start(method):
    path = nx.path_graph("abcde")
    assert clawgui.solve("levels", path, method, start="a").order == list("edcba")
    assert clawgui.solve("levels", path, method, start="d").order == list("abcde")


def test_levels_count_within_each_component():
    graph = nx.union(nx.path_graph("abc"), nx.empty_graph("z"))
    result = clawgui.solve("levels", graph, method=METHOD)
    assert (result.value, result.vertices) == (3, list("cazz"))
    assert result.levels == [["c", "z"], ["b"], ["a"]]


def test_sweeps_of_any_graph_give_distances(compiled):
    for graph in atlas(6):
        result = clawgui.solve("levels", graph, method="general")
        assert result.checked, graph.edges
        assert result.levels == [
            sorted(layer, key=result.order.index)
            for layer in nx.bfs_layers(graph, result.vertices[::2])
        ]


@pytest.mark.parametrize(("n", "kind"), [(0, "empty"), (2, "disconnected")])
def test_no_center(n, kind):
    result = clawgui.solve("center", nx.empty_graph(n), method=METHOD)
    assert (result.status, result.witness.kind, result.checked) == ("no-solution", kind, True)


def test_a_long_power_of_a_path(compiled):
    n, k = 30_001, 3
    names = np.random.default_rng(0).permutation(n)
    edges = np.concatenate([np.column_stack((names[:-d], names[d:])) for d in range(1, k + 1)])
    graph = Graph.from_edges(n, edges)
    for problem, value in {
        "levels": 10_001,
        "center": 5_000,
        "dominating-set": -(-n // (2 * k + 1)),
        "independent-dominating-set": -(-n // (2 * k + 1)),
        "independent-set": -(-n // (k + 1)),
        "coloring": k + 1,
    }.items():
        result = clawgui.solve(problem, graph)
        assert (result.method, result.value, result.checked) == (METHOD, value, True)


def test_coloring_complements_of_triangle_free_graphs(compiled):
    for seed in range(20):
        sparse = nx.gnm_random_graph(70, 60 + 3 * seed, seed)
        sparse.remove_edges_from([e for e in sparse.edges if set(sparse[e[0]]) & set(sparse[e[1]])])
        result = clawgui.solve("coloring", nx.complement(sparse), method=METHOD)
        assert (result.value, result.checked) == (70 - len(nx.max_weight_matching(sparse)), True)


@pytest.mark.parametrize("problem", ["dominating-set", "independent-set", "coloring"])
@pytest.mark.parametrize("source", [nx.path_graph(9), nx.cycle_graph(5)])
def test_a_cancelled_solver_gives_no_answer(problem, source):
    graph, run = Graph.from_networkx(source), Run()
    with kernel_mode("interpreted"):
        scheme = recognize(graph, run).evidence
        run.cancel()
        with pytest.raises(Stopped):
            PROBLEMS[problem].method(METHOD).solve(graph, scheme, run)
