"""The checkers of orientations, of forcing, and of chordless cycles."""

import random
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui import Graph, Witness
from clawgui.graph.families import permutation, shuffled
from clawgui.problems.classes import witness_holds
from clawgui.results.answer import Answer
from clawgui.results.checks.p4 import check_p4_orientation
from clawgui.results.checks.transitive import check_transitive_orientation
from tests.graphs import atlas, from_graph6
from tests.ordered_graphs import (
    alternates,
    induced_p4s,
    is_transitive,
    numbered,
    random_cocomparability_graph,
)

PATH = Graph.from_edges(4, [(0, 1), (1, 2), (2, 3)])


def orientations(small):
    """Random orientations of small graphs, or transitive ones of larger with an arc reversed."""
    rng = random.Random(0)
    for source in atlas(6) if small else ():
        graph = numbered(source)
        yield (
            graph,
            [tuple(rng.sample(edge, 2)) for edge in rng.sample(graph.edges.tolist(), graph.m)],
        )
    for seed in range(0 if small else 12):
        parts = [nx.complement(random_cocomparability_graph(10, seed + i)) for i in range(14)]
        graph = numbered(nx.disjoint_union_all(parts), seed)
        arcs = clawgui.solve("transitive-orientation", graph).arcs
        yield graph, [arcs.pop(rng.randrange(graph.m))[::-1], *arcs]


@pytest.mark.parametrize("small", [True, False])
def test_transitivity_is_judged_as_defined(small, mode):
    for graph, arcs in orientations(small):
        fault = check_transitive_orientation(graph, Answer(arcs=np.array(arcs)))
        assert (fault is None) == is_transitive(arcs)
        if fault:
            a, b, c = fault.vertices
            assert {(a, b), (b, c)} <= set(arcs) and (a, c) not in arcs


@pytest.mark.parametrize("small", [True, False])
def test_p4s_and_cycles_are_judged_as_defined(small, mode):
    kinds = set()
    for graph, arcs in orientations(small):
        fault = check_p4_orientation(graph, Answer(arcs=np.array(arcs)))
        kinds.add(fault and fault.kind)
        bad = [path for path in induced_p4s(graph.to_networkx()) if not alternates(path, set(arcs))]
        if bad:
            assert tuple(fault.vertices) in bad or tuple(fault.vertices[::-1]) in bad
        elif nx.is_directed_acyclic_graph(nx.DiGraph(arcs)):
            assert fault is None
        else:
            assert set(fault.arcs) <= set(arcs) and nx.find_cycle(nx.DiGraph(fault.arcs))
    assert kinds == {None, "bad-p4", "directed-cycle"}


@pytest.mark.parametrize("check", [check_transitive_orientation, check_p4_orientation])
@pytest.mark.parametrize(
    ("arcs", "fault"),
    [
        ([(2, 3), (0, 1), (2, 1), (0, 1)], None),
        ([], ("unoriented-edge", [0, 1])),
        ([(0, 1), (2, 1)], ("unoriented-edge", [2, 3])),
        ([(0, 1), (2, 1), (2, 3), (0, 3)], ("not-an-edge", [0, 3])),
        ([(0, 1), (1, 1)], ("not-an-edge", [1, 1])),
        ([(0, 1), (2, 1), (2, 3), (3, 2)], ("both-ways", [2, 3])),
    ],
)
def test_each_edge_needs_one_direction(check, arcs, fault):
    witness = check(PATH, Answer(arcs=np.array(arcs, int)))
    assert (witness and (witness.kind, witness.vertices)) == fault


@pytest.mark.parametrize(
    ("value", "component", "kind"),
    [
        (2, [1, 1, 1, 0, 0, 0, -1], None),
        (3, None, "wrong-value"),
        (2, [0, 0, 0, 0, 0, 0, -1], "wrong-component"),
        (2, [0, 0, 1, 1, 1, 1, -1], "wrong-component"),
        (2, [0, 0, 0, 1, 1, 1, 1], "wrong-component"),
        (2, [0, 0, 0, -1, -1, -1, -1], "wrong-component"),
    ],
)
def test_the_components_are_counted_again(value, component, kind):
    arcs = np.array([(0, 1), (2, 1), (2, 3), (4, 5), (6, 5), (6, 7), (8, 9)])
    answer = Answer(value=value, arcs=arcs, component=component)
    fault = check_p4_orientation(Graph.from_edges(10, arcs), answer)
    assert (fault and fault.kind) == kind


@pytest.mark.parametrize(
    ("name", "graph6"),
    [
        ("comparability", "DUW"),
        ("comparability", "EElw"),
        ("cocomparability", "DUW"),
        ("cocomparability", "ECqg"),
        ("p4-comparability", "DUW"),
        ("p4-comparability", "FUzro"),
        ("chordal", "DUW"),
    ],
)
def test_a_witness_holds_in_no_member_and_not_when_cut_short(name, graph6):
    graph = Graph.from_networkx(from_graph6(graph6))
    witness = clawgui.recognize(name, graph).witness
    for source in atlas():
        if len(source) == graph.n and abs(len(source.edges) - graph.m) <= 1:
            other = Graph.from_networkx(source)
            assert not (witness_holds(other, witness) and clawgui.recognize(name, other))
    for edge in range(graph.m):
        other = Graph.from_edges(graph.n, np.delete(graph.edges, edge, axis=0))
        assert not (witness_holds(other, witness) and clawgui.recognize(name, other))
    field = "paths" if witness.paths else "arcs" if witness.arcs else "vertices"
    items = list(getattr(witness, field))
    for shorter in ([], items[:1], items[:-1], [items[0], items[-1]]):
        assert not witness_holds(graph, replace(witness, **{field: shorter}))


def test_a_p4_argument_may_have_no_gap():
    graph = Graph.from_networkx(from_graph6("DUW"))
    paths = [[0, 3, 1, 4], [0, 2, 4, 1], [1, 3, 0, 2]]
    chain = Witness("p4-forcing-chain", [], "", paths, arcs=[(0, 3)])
    assert witness_holds(graph, chain)
    for change in (
        {"paths": [paths[1], paths[0], paths[2]]},
        {"paths": [*paths, [0, 3, 1, 4, 0]]},
        {"paths": [*paths, [0, 3, 0, 3]]},
        {"arcs": [(0, 3), (0, 1)]},
        {"arcs": []},
        {"kind": "p4-forced-cycle", "vertices": [0, 1, 2]},
    ):
        assert not witness_holds(graph, replace(chain, **change))


def test_a_chordless_cycle_is_long_closed_and_induced():
    wheel = Graph.from_networkx(nx.wheel_graph(6))
    cycles = [[1, 2, 3, 4, 5], [0, 1, 2], [0, 1, 2, 3], [1, 2, 4, 3, 5], [1, 2, 1, 2]]
    verdicts = [witness_holds(wheel, Witness("chordless-cycle", cycle, "")) for cycle in cycles]
    assert verdicts == [True, False, False, False, False]


def test_one_reversed_arc_is_found_among_hundreds_of_vertices(compiled):
    graph = shuffled(permutation(300, 6, 1), 2)
    result = clawgui.solve("p4-orientation", graph)
    for row in range(0, graph.m, 7):
        arcs = result.answer.arcs.copy()
        arcs[row] = arcs[row, ::-1]
        fault = check_p4_orientation(graph, Answer(arcs=arcs))
        assert (fault is not None and fault.kind == "bad-p4") == (result.answer.component[row] >= 0)
