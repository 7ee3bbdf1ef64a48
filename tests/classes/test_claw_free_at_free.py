from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui.classes.claw_free_at_free import _witness
from clawgui.classes.scheme import two_lexbfs
from clawgui.classes.scheme_steps import Fault
from clawgui.graph.graph import Graph
from clawgui.problems.classes import witness_holds
from clawgui.problems.recognition import recognize_in
from clawgui.results.run import Run, Stopped
from tests.graphs import atlas, from_graph6, shuffled
from tests.solvers.claw_free_at_free.oracles import grown_member, is_member, small_members

NAME = "claw-free-at-free"


def test_every_graph_of_up_to_seven_vertices(mode):
    """`recognize` raises unless the checker accepts the witness."""
    members = set(map(id, small_members()))
    for graph in atlas():
        for shortcuts in (False, True):
            verdict = recognize_in(Run(shortcuts=shortcuts), NAME, shuffled(graph, shortcuts))
            assert verdict.member == (id(graph) in members), graph.edges


def test_the_numbers_of_connected_members():
    sizes = [len(graph) for graph in small_members()[1:] if nx.is_connected(graph)]
    assert np.bincount(sizes).tolist() == [0, 1, 1, 2, 5, 14, 45, 157]


def test_members_with_one_edge_changed(compiled):
    for seed in range(12):
        member = grown_member(10 + seed // 2, seed)
        for u in range(len(member) - 3):
            graph, v = member.copy(), u + 1 + (u + seed) % 3
            (graph.remove_edge if graph.has_edge(u, v) else graph.add_edge)(u, v)
            verdict = recognize_in(Run(shortcuts=True), NAME, shuffled(graph, u))
            assert verdict.member == is_member(graph), graph.edges


@pytest.mark.parametrize(
    "graph6",
    [
        pytest.param("FEhvO", id="an edge in no triangle"),
        pytest.param("DEw", id="one scheme can pass"),
        pytest.param("G?`cj{", id="an independent triple that is no witness"),
    ],
)
def test_graphs_that_are_easily_accepted_by_mistake(mode, graph6):
    for seed in range(60):
        assert not recognize_in(Run(shortcuts=True), NAME, shuffled(from_graph6(graph6), seed))


def test_any_independent_triple_leads_to_a_witness():
    """One triple of this graph is neither a claw's leaves nor asteroidal, so a search follows."""
    source = from_graph6("G?`cj{")
    graph, searched = Graph.from_networkx(source), 0
    for triple in combinations(source, 3):
        if not source.subgraph(triple).edges:
            witness = _witness(graph, two_lexbfs(graph, Run()), Fault("shallow", triple), Run())
            assert witness_holds(graph, witness)
            searched += not set(triple) <= set(witness.vertices)
    assert searched


def test_a_witness_is_spelled_in_the_callers_names():
    graph = nx.union(nx.path_graph(3), nx.star_graph("cxyz"))
    witness = clawgui.recognize(NAME, graph).witness
    assert (witness.kind, witness.vertices) == ("claw", list("cxyz"))
    assert "c is next to x, y and z" in witness.text


def test_large_sparse_graphs_need_no_matrix(compiled):
    n = 100_000
    path = np.column_stack((np.arange(n - 1), np.arange(1, n)))
    assert clawgui.recognize(NAME, Graph.from_edges(n, path))
    assert clawgui.recognize(NAME, Graph.from_edges(n, path * [0, 1])).witness.kind == "claw"
    assert (
        clawgui.recognize(NAME, Graph.from_edges(n + 1, [*path, (n, 500)])).witness.kind == "claw"
    )


def test_steps_take_the_full_route_and_end_in_the_verdict():
    steps = clawgui.recognize(NAME, nx.path_graph(5)).steps
    assert [*dict.fromkeys(step.phase for step in steps)] == [
        *("First sweep", "Second sweep", "Tests of S"),
        *("Third sweep", "Tests of S′", "Recognition"),
    ]
    square = next(step for step in steps if step.auxiliary)
    assert sorted(map(sorted, square.edges["gentle square"])) == [[0, 2], [1, 3], [2, 4]]
    for graph in atlas(6)[::3]:
        verdict = clawgui.recognize(NAME, graph)
        if not verdict:
            failure, last = verdict.steps[-2:]
            assert failure.text.startswith("The test fails")
            assert not graph.subgraph(failure.vertices["wrong"]).edges
            assert last.vertices == {"wrong": verdict.witness.vertices}


def test_the_gentle_square_shows_a_standard_claw():
    graph = nx.cycle_graph(5)
    graph.add_edge(1, 5)
    failure, last = clawgui.recognize(NAME, graph).steps[-2:]
    assert failure.vertices["current"] == [1] and set(failure.vertices["wrong"]) == {0, 2, 5}
    (added,) = failure.edges["gentle square"]
    assert not graph.has_edge(*added) and last.vertices == {"wrong": [1, 0, 2, 5]}


@pytest.mark.parametrize("name", [NAME, "claw-free", "at-free", "bipartite"])
def test_a_cancelled_run_gives_no_verdict(name):
    run = Run()
    run.cancel()
    with pytest.raises(Stopped):
        recognize_in(run, name, nx.wheel_graph(6))
