from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from clawgui import Graph, InputError, read, recognize, solve
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.interchange import as_drawing
from clawgui.drawing.shrinking import shrink
from clawgui.problems.classes import CLASSES
from clawgui.problems.shrinking import minimal_disagreement, minimal_outside
from clawgui.problems.table import Method
from clawgui.results.run import Run, Stopped


def test_no_single_removal_keeps_an_erratic_predicate_true():
    for seed in range(20):

        def predicate(graph, seed=seed):
            return len(graph) == 9 or hash((seed, *graph, *graph.edges)) % 5 == 0

        small = shrink(nx.gnm_random_graph(9, 16, seed=seed), predicate)
        assert predicate(small)
        assert not any(predicate(nx.restricted_view(small, [v], [])) for v in small)
        assert not any(predicate(nx.restricted_view(small, [], [e])) for e in small.edges)


def test_large_chunks_go_first():
    calls = []
    small = shrink(nx.path_graph(2000), lambda g: calls.append(0) or g.has_edge(700, 701))
    assert list(small.edges) == [(700, 701)]
    assert len(calls) < 80


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx_keeps_its_class_and_attributes(kind):
    graph = kind(["ab", "bc", "ca", "cd"], title="T")
    graph.add_edge("d", "b", color="red")
    graph.nodes["d"]["weight"] = 4

    def destructive(part):
        assert type(part) is kind
        found = any(color for *_, color in part.edges(data="color"))
        for _, data in part.nodes(data=True):
            data.clear()
        part.clear()
        return found

    small = shrink(graph, destructive)
    assert (type(small), small.graph) == (kind, {"title": "T"})
    assert dict(small.nodes(data=True)) == {"b": {}, "d": {"weight": 4}}
    assert [data for *_, data in small.edges(data=True)] == [{"color": "red"}]
    assert graph.number_of_edges() == 5


def test_graphs_and_drawings_keep_names_weights_and_positions():
    source = nx.complete_graph("abcd")
    for x, name in enumerate(source):
        source.nodes[name].update(weight=x, pos=(x, 1))
    source.edges["b", "d"]["weight"] = 9
    graph = shrink(Graph.from_networkx(source), lambda g: 9 in g.edge_weights)
    assert (graph.names, graph.weights.tolist(), graph.m) == (["b", "d"], [1, 3], 1)
    drawing = shrink(as_drawing(source), lambda d: 9 in d.graph.edge_weights)
    assert isinstance(drawing, Drawing)
    assert (drawing.graph.names, drawing.positions.tolist()) == (["b", "d"], [[1, 1], [3, 1]])


def test_a_false_or_failing_predicate():
    with pytest.raises(InputError, match="false of the whole graph"):
        shrink(nx.path_graph(3), lambda graph: False)
    with pytest.raises(nx.NetworkXException) as caught:
        shrink(nx.path_graph(3), nx.is_connected)
    assert "0 vertices" in caught.value.__notes__[0]


@pytest.mark.parametrize("name", CLASSES)
def test_minimal_outside(name):
    graph = Graph.from_networkx(nx.gnp_random_graph(22, 0.4, seed=1))
    kept = minimal_outside(graph, name, Run())
    assert not recognize(name, graph.induced(kept))
    assert all(recognize(name, graph.induced(kept[kept != v])) for v in kept)
    with pytest.raises(InputError, match="is in the class"):
        minimal_outside(graph.induced(kept[1:]), name, Run())


@pytest.mark.parametrize("lie", ["a smaller set", "a wrong value"])
def test_minimal_disagreement_finds_a_planted_fault(lie, monkeypatch):
    honest = Method.solve

    def faulty(method, graph, evidence, run):
        answer = honest(method, graph, evidence, run)
        if method.name != "general" or graph.degrees.max(initial=0) < 2:
            return answer
        kept = answer.vertices[1:] if lie == "a smaller set" else answer.vertices
        return replace(answer, vertices=kept, value=answer.value - 1)

    monkeypatch.setattr(Method, "solve", faulty)
    graph = Graph.from_networkx(nx.cycle_graph(9))
    kept = minimal_disagreement(graph, "independent-set", "claw-free", "general", Run())
    assert np.sort(graph.induced(kept).degrees).tolist() == [1, 1, 2]


def test_agreement_inapplicability_and_cancel():
    arguments = "weighted-independent-set", "claw-free", "general"
    path, claw = Graph.from_networkx(nx.path_graph(4)), Graph.from_networkx(nx.star_graph(3))
    with pytest.raises(InputError, match="agree on this graph"):
        minimal_disagreement(path, *arguments, Run())
    with pytest.raises(InputError, match="claw-free does not apply"):
        minimal_disagreement(claw, *arguments, Run())
    run = Run()
    run.cancel()
    with pytest.raises(Stopped):
        minimal_disagreement(path, *arguments, run)


def test_the_failure_of_mintys_original_algorithm_is_found_among_other_vertices():
    example = read(Path(__file__).parents[2] / "resources/examples/minty.claw").to_networkx()
    graph = Graph.from_networkx(nx.disjoint_union(example, nx.cycle_graph(7)))
    problem = "weighted-independent-set"
    kept = minimal_disagreement(graph, problem, "minty-original", "claw-free", Run())
    assert kept.max() < len(example)
    assert solve(problem, graph.induced(kept), "minty-original").status == "failed"
    assert all(
        solve(problem, graph.induced(kept[kept != v]), "minty-original").checked for v in kept
    )
