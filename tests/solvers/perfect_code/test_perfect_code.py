import random
from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui import Graph
from clawgui.classes.cocomparability import CocomparabilityOrdering
from clawgui.classes.interval import IntervalOrdering
from clawgui.graph.lexbfs import renumbered
from clawgui.graph.ordering import reach
from clawgui.results.run import Run, Stopped
from clawgui.solvers.perfect_code import cocomparability, interval, matrix
from tests.graphs import atlas, from_graph6
from tests.ordered_graphs import numbered, random_cocomparability_graph, random_interval_graph

METHODS = ["interval", "cocomparability", "cocomparability-matrix"]
RECONSTRUCTION = Graph.from_edges(
    10,
    [(0, 1), (1, 2), (2, 4), (3, 4), (3, 6), (4, 5), (4, 6), (5, 6), (6, 7), (7, 8), (8, 9)],
    [3, 1, 2, 2, 1, 2, 2, 2, 4, 3],
    names=range(1, 11),
)


def weighted(source, seed):
    rng, graph = random.Random(seed), numbered(source, seed)
    return Graph.from_edges(
        graph.n,
        graph.edges,
        [rng.randint(-4, 9) for _ in range(graph.n)],
        edge_weights=[rng.randint(-6, 6) / 4 for _ in range(graph.m)] if seed % 2 else None,
    )


def brute_force(graph):
    """The least cost over all sets of vertices, or None."""
    source = graph.to_networkx()
    costs = [
        sum(graph.weights[v] for v in code)
        + sum(weight for *_, weight in source.edges(code, data="weight", default=0))
        for size in range(graph.n + 1)
        for code in combinations(source, size)
        if sorted(w for v in code for w in [v, *source[v]]) == list(source)
    ]
    return min(costs, default=None)


def with_planted_code(source):
    """An induced subgraph, so still in the class, that has a perfect code."""
    code = nx.maximal_independent_set(nx.power(source, 2), seed=0)
    return source.subgraph({w for v in code for w in [v, *source[v]]})


def given(graph, order):
    order, stop = np.array(order, np.int32), Run().stop
    return CocomparabilityOrdering(order, reach(graph, order, stop), renumbered(graph, order, stop))


def test_all_small_graphs_agree_with_brute_force(mode):
    applied = Counter()
    for seed, source in enumerate(atlas()):
        graph = weighted(source, seed)
        best = brute_force(graph)
        for method in METHODS:
            result = clawgui.solve("perfect-code", graph, method)
            assert result.checked, source.edges
            if result.status != "not-applicable":
                assert result.value == best, (method, source.edges)
                applied[method] += 1
    assert list(applied.values()) == [506, 1020, 1020]


@pytest.mark.parametrize("family", [random_interval_graph, random_cocomparability_graph])
def test_larger_members_agree_with_the_general_method(family, mode, monkeypatch):
    monkeypatch.setattr(matrix, "STRIP", 7)
    monkeypatch.setattr(matrix, "TILE", 11)
    statuses = set()
    for seed in range(18 if mode == "compiled" else 6):
        source = family(50, seed)
        graph = weighted(with_planted_code(source) if seed % 3 else source, seed)
        expected = clawgui.solve("perfect-code", graph, "general")
        statuses.add(expected.status)
        for method in METHODS[family is not random_interval_graph :]:
            result = clawgui.solve("perfect-code", graph, method)
            assert result.checked
            assert (result.status, result.value) == (expected.status, expected.value)
    assert statuses == {"solved", "no-solution"}


def test_the_table_of_the_papers_example(mode):
    ordering = IntervalOrdering(*given(RECONSTRUCTION, range(10))[:2])
    answer = interval.solve(RECONSTRUCTION, ordering, Run())
    assert (answer.value, RECONSTRUCTION.names_of(answer.vertices)) == (6, [2, 7, 10])
    steps = list(answer.steps())
    assert steps[0].vertices["candidate"] == [0, 1, 4, 5, 6, 7, 8, 9]
    assert "".join(steps[11].labels.values()) == "∞31∞∞∞43∞6"
    assert steps[9].text.startswith("cost(8) = cost(3) + c(7) = 1 + 2 = 3")
    for method in METHODS:
        assert clawgui.solve("perfect-code", RECONSTRUCTION, method).vertices == [2, 7, 10]


@pytest.mark.parametrize("solver", [cocomparability, matrix])
def test_disjointness_does_not_follow_from_the_other_conditions(solver, mode):
    graph = Graph.from_networkx(from_graph6("EErw", [0, 7, -3, 2, 0, 3]))
    assert solver.solve(graph, given(graph, [1, 3, 5, 4, 0, 2]), Run()).value == 3


@pytest.mark.parametrize("method", METHODS)
def test_costs_are_exact(method, compiled):
    def solve(weights, edge_weights=None):
        graph = Graph.from_edges(4, [(0, 1), (2, 3)], weights, edge_weights=edge_weights)
        result = clawgui.solve("perfect-code", graph, method)
        assert result.checked
        return result.vertices, result.answer.value

    assert solve([0.1, 0.2, 1, 0.2], [1 / 3, 0]) == ([0, 3], Fraction(19, 30))
    assert solve([2.0**90, 2.0**91, 2e-30, 1e-30], [1, 0]) == (
        [0, 3],
        2**90 + 1 + Fraction("1e-30"),
    )


@pytest.mark.parametrize("method", METHODS)
def test_the_witness_is_the_component_with_no_code(method, compiled):
    bull = nx.bull_graph()
    for seed in range(10):
        source = nx.union_all([nx.path_graph(4), bull, nx.path_graph(5), nx.empty_graph(1)], "abcd")
        graph = Graph.from_networkx(source)
        result = clawgui.solve("perfect-code", graph, method, start=graph.names[seed])
        assert result.checked
        assert sorted(result.witness.vertices) == [f"b{v}" for v in range(5)]


@pytest.mark.parametrize("method", METHODS)
def test_a_long_path_in_few_steps(method, compiled):
    result = clawgui.solve("perfect-code", numbered(nx.path_graph(4500)), method)
    assert (result.value, result.checked) == (1500, True)
    assert len(result.steps) < 30
    assert result.steps[-1].vertices["answer"] == result.vertices


def test_one_finite_cost_is_singular():
    steps = clawgui.solve("perfect-code", nx.complete_graph(41), "interval").steps
    assert "In rows 37 to 41 of the table, 1 cost is finite." in [step.text for step in steps]


@pytest.mark.parametrize("method", METHODS)
def test_steps_fill_the_table_and_walk_back_to_the_answer(method, compiled):
    for seed, source in enumerate(atlas()[::7]):
        result = clawgui.solve("perfect-code", weighted(source, seed), method)
        if result.status == "not-applicable":
            continue
        rows = [
            step for step in result.steps if step.phase == "Table" and "current" in step.vertices
        ]
        assert [v for step in rows for v in step.vertices["current"]] == result.order
        assert all(step.labels.items() <= rows[-1].labels.items() for step in rows)
        walked = [step.vertices["current"][0] for step in result.steps if step.phase == "Walk back"]
        if result.status == "solved":
            assert result.steps[-1].vertices["answer"] == result.vertices == sorted(walked)
        else:
            assert result.steps[-1].vertices["wrong"] == result.witness.vertices


@pytest.mark.parametrize("solver", [interval, cocomparability, matrix])
def test_a_stopped_run_gives_no_answer(solver, mode):
    run, ordering = Run(), given(RECONSTRUCTION, range(10))
    run.cancel()
    with pytest.raises(Stopped):
        solver.solve(RECONSTRUCTION, ordering[:2] if solver is interval else ordering, run)
