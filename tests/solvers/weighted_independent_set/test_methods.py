import random
import threading
from fractions import Fraction

import networkx as nx
import pytest

import clawgui
from benchmarks.families import claw_free as families
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel_mode
from clawgui.problems.solving import solve_in
from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set import methods
from tests.graphs import atlas
from tests.runs import StopsAfter
from tests.solvers.weighted_independent_set.cases import (
    TRAPS,
    has_claw,
    optimum,
    planted,
    relabelled,
    reweighted,
    solve,
    trap,
)

PROBLEM = "weighted-independent-set"
ROUTES = pytest.mark.parametrize("shortcuts", [False, True])
LARGER = {
    **families.NON_LINE,
    "line": families.line_graph,
    "odd cycles": lambda n, seed, weights: families.heavy_odd_cycles(n, seed),
}


@ROUTES
def test_every_small_graph_agrees_with_brute_force(shortcuts, mode):
    rng = random.Random(0)
    for source in atlas():
        graph = Graph.from_networkx(source)
        if has_claw(graph):
            assert solve(graph, shortcuts).witness.kind == "claw"
            continue
        unweighted = optimum(graph)
        for choices in range(1, 20), range(-2, 4), (0.1, 0.2, 0.3, 0.25):
            graph = reweighted(graph, rng.choices(choices, k=graph.n))
            result = solve(graph, shortcuts)
            assert result.checked and result.answer.value == optimum(graph), source.edges
        assert solve(graph, shortcuts, problem="independent-set").value == unweighted


def test_the_original_is_right_on_every_small_graph():
    rng = random.Random(1)
    for graph in map(Graph.from_networkx, atlas()):
        if not has_claw(graph):
            graph = reweighted(graph, rng.choices(range(-1, 6), k=graph.n))
            result = solve(graph, method="minty-original")
            assert (result.status, result.value) == ("solved", optimum(graph)), graph.edges


@ROUTES
@pytest.mark.parametrize("name", TRAPS)
def test_traps_under_relabellings(name, shortcuts):
    assert optimum(trap(name)) == TRAPS[name][2]
    for graph in trap(name), *(relabelled(trap(name), seed) for seed in range(12)):
        result = solve(graph, shortcuts)
        assert (result.status, result.value) == ("solved", TRAPS[name][2])


def test_the_original_ends_with_a_dependent_set_beside_the_right_answer():
    result = solve(trap("3.4 skipped"), method="minty-original")
    assert (result.status, result.checked, result.vertices) == ("failed", False, [0, 9, 10, 11])
    assert (result.witness.edges, result.witness.vertices) == ([(9, 11)], [1, 3, 4, 5, 7])


def test_the_original_fails_only_with_weights():
    failures = 0
    for graph in map(planted, range(25)):
        result = solve(graph, method="minty-original")
        failures += result.status == "failed"
        assert result.status == "failed" or result.value == optimum(graph)
        assert solve(reweighted(graph, None), method="minty-original").status == "solved"
    assert failures >= 3


@pytest.mark.parametrize("family", LARGER)
def test_larger_graphs_agree_with_general(family, compiled):
    for seed, weights in enumerate([families.WIDE, families.NARROW, (1, 1), (-5, 9)]):
        graph = LARGER[family](70, seed, weights)
        result = solve(graph)
        assert result.checked and result.value == solve(graph, method="general").value


@pytest.mark.parametrize("seed", range(4))
def test_line_graphs_agree_with_a_matching_of_the_root(seed, mode):
    rng = random.Random(seed)
    root = nx.disjoint_union_all(nx.gnm_random_graph(k, 2 * k, seed) for k in (7, 15, 61))
    nx.set_edge_attributes(root, {edge: rng.randint(90, 100) for edge in root.edges}, "weight")
    line = nx.line_graph(root)
    nx.set_node_attributes(line, {edge: root.edges[edge]["weight"] for edge in line}, "weight")
    expected = sum(root.edges[edge]["weight"] for edge in nx.max_weight_matching(root))
    assert solve(line).value == expected


@ROUTES
@pytest.mark.parametrize(
    "stretch",
    [
        lambda w, rng: w + rng.random(),
        lambda w, rng: w + rng.random() * 1e-14,
        lambda w, rng: w / 10,
        lambda w, rng: w * 2.0**55,
        lambda w, rng: w + 1e-5 if w > 17 else rng.choice((w, w, w, 1e-60)),
    ],
    ids=["floats", "near ties", "tenths", "near 64 bits", "over 128 bits"],
)
def test_weights_of_any_width_are_exact(stretch, shortcuts):
    rng = random.Random(0)
    for graph in map(planted, range(5)):
        graph = reweighted(graph, [stretch(w, rng) for w in graph.weights.tolist()])
        result = solve(graph, shortcuts)
        assert result.checked and result.answer.value == optimum(graph)


@ROUTES
def test_a_gain_that_floats_would_round_away_is_taken(shortcuts):
    result = solve(Graph.from_edges(3, [(0, 1), (1, 2)], [1, 1, 1e-30]), shortcuts)
    assert (result.vertices, result.answer.value) == ([0, 2], 1 + Fraction(1, 10**30))


def test_both_kernel_modes_give_the_same_set():
    for graph in families.heavy_odd_cycles(120), families.circular_interval(90, 1, (1, 2)):
        with kernel_mode("compiled"):
            first = solve(graph).vertices
        with kernel_mode("interpreted"):
            assert solve(graph).vertices == first


@ROUTES
def test_a_stop_at_any_moment_carries_a_valid_set_and_a_bound(shortcuts):
    graph = trap("3.5 always at the first wing") if not shortcuts else families.heavy_odd_cycles(60)
    best, carried = solve(graph).value, 0
    for checks in range(0, 10_000, 1 if shortcuts else 60):
        result = solve_in(StopsAfter(checks, shortcuts=shortcuts), PROBLEM, graph, "claw-free")
        if result.status == "solved":
            break
        assert result.status == "stopped"
        if result.value is not None:
            carried += 1
            assert result.checked and 0 < result.value <= best <= result.bound
    assert carried >= 5 and result.value == best


def test_cancel_ends_the_original_on_a_large_graph():
    run = Run()
    threading.Timer(0.1, run.cancel).start()
    result = solve_in(run, PROBLEM, families.line_graph(400), "minty-original")
    assert result.status == "stopped"


def test_auto_names_this_method():
    assert clawgui.solve(PROBLEM, trap("3.4 skipped")).method == "claw-free"
    assert clawgui.solve("independent-set", nx.cycle_graph(9)).method == "claw-free"


def test_only_a_huge_component_does_not_suit(monkeypatch):
    monkeypatch.setattr(methods, "LARGEST", 8)
    assert not methods.suits(Graph.from_networkx(nx.cycle_graph(9)))
    assert methods.suits(Graph.from_networkx(nx.disjoint_union_all([nx.cycle_graph(8)] * 3)))
