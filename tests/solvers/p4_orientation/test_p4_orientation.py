import random
from collections import Counter
from dataclasses import replace
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui import Graph
from clawgui.classes.p4_comparability import recognize
from clawgui.problems.solving import solve_in
from clawgui.results.checks.p4 import check_p4_orientation
from clawgui.results.run import Run, Stopped
from clawgui.solvers.p4_orientation.orientation import solve
from tests.graphs import atlas, from_graph6
from tests.ordered_graphs import (
    alternates,
    induced_p4s,
    numbered,
    random_cocomparability_graph,
    substituted,
    toggled,
)

either_route = pytest.mark.parametrize("shortcuts", [False, True])


def orient(graph, shortcuts=None):
    result = solve_in(Run(shortcuts=shortcuts), "p4-orientation", graph)
    assert result.checked, result.witness
    return result


def assert_agrees_with_listed_p4s(result):
    graph, arcs = result.graph.to_networkx(), set(result.arcs)
    assert len(arcs) == len(graph.edges) and nx.is_directed_acyclic_graph(nx.DiGraph(arcs))
    related = nx.Graph()
    for path in induced_p4s(graph):
        assert alternates(path, arcs), graph.edges
        nx.add_path(related, map(frozenset, pairwise(path)))
    expected = set(map(frozenset, nx.connected_components(related)))
    assert {frozenset(map(frozenset, part)) for part in result.components} == expected
    assert result.value == len(expected)


def thick_spider(legs):
    graph = nx.complete_graph(legs)
    graph.add_edges_from((u, legs + v) for u, v in permutations(range(legs), 2))
    return graph


def random_split_graph(n, seed):
    rng = random.Random(seed)
    graph = nx.complete_graph(n // 2)
    pairs = product(range(n // 2), range(n // 2, n))
    graph.add_edges_from(pair for pair in pairs if rng.random() < 0.8)
    return graph


@either_route
def test_all_small_graphs(shortcuts, mode):
    members, connected, cycles = Counter(), Counter(), 0
    for seed, graph in enumerate(atlas()[1:]):
        result = orient(numbered(graph, seed), shortcuts)
        if result.status == "solved":
            assert_agrees_with_listed_p4s(result)
            members[len(graph)] += 1
            connected[len(graph)] += nx.is_connected(graph)
        else:
            cycles += result.witness.kind == "p4-forced-cycle"
    assert list(members.values()) == [1, 2, 4, 11, 33, 145, 840]
    assert list(connected.values()) == [1, 1, 2, 6, 20, 102, 661]
    assert cycles == 1


def test_the_quick_route_for_sparse_graphs(mode):
    """Isolated vertices take a graph off the bit matrix."""
    for seed, graph in enumerate(atlas()[::7]):
        dense = numbered(graph, seed)
        expected, result = orient(dense, False), orient(Graph.from_edges(45, dense.edges))
        assert (result.status, result.value) == (expected.status, expected.value), graph.edges


@either_route
def test_seeded_larger_graphs(shortcuts, mode):
    kinds = set()
    for seed in range(40 if mode == "compiled" else 5):
        order = nx.complement(random_cocomparability_graph(9, seed))
        nested = substituted(thick_spider(3 + seed % 3), order, seed)
        anticycle = nx.complement(nx.cycle_graph(7 + seed % 5))
        split = random_split_graph(10, seed)
        refused = [substituted(order, inner, seed) for inner in (anticycle, nx.cycle_graph(7))]
        for graph in (nested, toggled(nested, seed), split, *refused):
            result = orient(numbered(graph, seed), shortcuts)
            kinds.add(result.witness and result.witness.kind)
            if result.status == "solved":
                assert_agrees_with_listed_p4s(result)
            else:
                assert len(result.witness.paths) <= len(graph.edges)
    assert kinds == {None, "p4-forcing-chain", "p4-forced-cycle"}


@either_route
@pytest.mark.parametrize(
    ("graph6", "outcome"),
    [
        ("?", 0),
        ("DU{", 1),
        ("EElw", 3),
        ("G~nVB_", 6),
        ("FUzro", "p4-forced-cycle"),
        *[(text, "p4-forcing-chain") for text in ("DUW", "ECqg", "EEio", "EUxo", "FCvfW", "FCRbg")],
    ],
)
def test_graphs_that_break_looser_readings_of_the_paper(graph6, outcome, shortcuts):
    result = orient(from_graph6(graph6), shortcuts)
    assert (result.witness.kind if result.witness else result.value) == outcome


@pytest.mark.parametrize("graph6", ["EElw", "F?qjW", "FCrng"])
def test_members_that_are_not_comparability_graphs(graph6):
    assert clawgui.recognize("p4-comparability", from_graph6(graph6))
    assert not clawgui.recognize("comparability", from_graph6(graph6))


def test_lemma_8_is_false():
    result = orient(from_graph6("FEl~o"))
    in_a_p4 = {frozenset(edge) for part in result.components for edge in part}
    assert [frozenset((6, v)) in in_a_p4 for v in (1, 2, 3, 4)] == [True, True, False, False]


@pytest.mark.parametrize("n", [*range(7, 17), *range(18, 31, 3)])
def test_the_complement_of_a_cycle_forces_a_long_cycle(n, compiled):
    graph = nx.complement(nx.cycle_graph(n))
    witness = orient(graph).witness
    assert len(induced_p4s(graph)) == n
    assert witness.kind == "p4-forced-cycle" and len(witness.vertices) >= n / 3


@pytest.mark.parametrize("legs", range(3, 13))
def test_a_thick_spider_has_a_component_for_each_two_legs(legs, compiled):
    assert orient(numbered(thick_spider(legs), legs)).value == legs * (legs - 1) // 2


def restarted(found, rng):
    """The components with new directions and new numbers, which decide ties."""
    flip = np.append(rng.integers(2, size=found.count), 0).astype(bool)[found.component]
    number = np.append(rng.permutation(found.count), -1).astype(np.int32)
    return replace(
        found,
        component=number[found.component],
        arcs=np.where(flip[:, None], found.arcs[:, ::-1], found.arcs),
        members=np.column_stack((number[found.members[:, 0]], found.members[:, 1])),
    )


def test_flips_undo_cycles_from_any_start(mode):
    rng, cyclic = np.random.default_rng(0), 0
    for seed in range(80 if mode == "compiled" else 15):
        spiders = thick_spider(3 + seed % 3), thick_spider(3)
        graph = numbered(substituted(*spiders, seed) if seed % 2 else spiders[0], seed)
        found = restarted(recognize(graph, Run()).evidence, rng)
        start = nx.DiGraph(found.arcs[found.component >= 0].tolist())
        cyclic += not nx.is_directed_acyclic_graph(start)
        assert check_p4_orientation(graph, solve(graph, found, Run())) is None
    assert cyclic > 5


def test_the_components_of_the_sun_are_cyclic_for_two_of_eight_choices():
    parts = orient(from_graph6("EElw")).components
    choices = product(*[(part, [arc[::-1] for arc in part]) for part in parts])
    digraphs = [nx.DiGraph([arc for part in choice for arc in part]) for choice in choices]
    assert sum(map(nx.is_directed_acyclic_graph, digraphs)) == 6


def test_a_large_graph_in_few_steps(compiled):
    result = orient(numbered(substituted(nx.grid_2d_graph(15, 15), thick_spider(4), 0)))
    assert_agrees_with_listed_p4s(result)
    assert len(result.steps) < 10 and result.steps[-1].arcs["answer"] == result.arcs
    refusal = orient(nx.cycle_graph(2001))
    assert len(refusal.witness.paths) >= 1000
    assert (
        clawgui.recognize("p4-comparability", refusal.graph).steps[-1].text == refusal.witness.text
    )


def test_steps_hold_the_invariants(compiled):
    extra = [thick_spider(4), from_graph6("EElw"), from_graph6("FUzro")]
    for seed, graph in enumerate([*atlas()[::11], *extra]):
        result = orient(numbered(graph, seed))
        p4s = {frozenset(path) for path in induced_p4s(result.graph.to_networkx())}
        merged = []
        for step in result.steps:
            if step.phase == "Forcing" and "current" in step.vertices:
                merged.append(step.vertices["current"])
                assert frozenset(merged[-1]) in p4s
                arcs = set(step.arcs["forced"])
                assert all(((a, b) in arcs) == ((c, b) in arcs) for a, b, c, _ in merged)
                assert sum(len(part) - 1 for part in step.components) == len(merged)
            if step.phase == "Components":
                assert all(head in step.vertices["current"] for _, head in step.arcs["type B"])
                assert set(step.arcs["type B"]) <= set(result.arcs)
                assert len(step.auxiliary.nodes) == len(step.auxiliary.counterparts) < len(graph)
        last = result.steps[-1]
        if result.status == "solved":
            assert (last.arcs["answer"], last.components) == (result.arcs, result.components)
        elif result.witness.kind == "p4-forced-cycle":
            assert nx.find_cycle(nx.DiGraph(last.arcs["wrong"]))
        else:
            assert any(one == other[::-1] for one, other in combinations(last.arcs["wrong"], 2))


def test_a_stopped_run_gives_no_answer(mode):
    graph, run = Graph.from_networkx(thick_spider(3)), Run()
    found = recognize(graph, run).evidence
    run.cancel()
    with pytest.raises(Stopped):
        solve(graph, found, run)


def test_each_step_of_a_witness_forces_something_new(compiled):
    for seed in range(30):
        verdict = clawgui.recognize("p4-comparability", nx.gnp_random_graph(12, 0.5, seed))
        for step in verdict.steps:
            if step.text.startswith("In the P4"):
                assert set(step.arcs["current"]) - set(step.arcs["forced"])


@pytest.mark.parametrize("isolated", [0, 100, 2000])
def test_dense_and_sparse_graphs_of_many_words_agree_with_the_papers_route(isolated, compiled):
    """Isolated vertices spread the rows over several words, and then rule out the matrix."""
    for seed in range(12):
        order = nx.complement(random_cocomparability_graph(14, seed))
        nested = substituted(thick_spider(5), order, seed)
        for graph in (nested, toggled(nested, seed), random_split_graph(40, seed)):
            padded = numbered(nx.disjoint_union(graph, nx.empty_graph(isolated)), seed)
            quick, full = orient(padded, True), orient(padded, False)
            assert (quick.status, quick.value) == (full.status, full.value)
