from itertools import pairwise

import networkx as nx
import pytest

import clawgui
from benchmarks.families.cycles import circular_arcs, gadget_frame
from tests.cycles import random_claw_free


def pairs(edges):
    return set(map(frozenset, edges))


@pytest.mark.parametrize("method", ["claw-free", "claw-free-dp", "claw-free-polyspace"])
def test_steps_follow_the_reduction(method):
    for seed in range(25):
        graph = nx.relabel_nodes(random_claw_free(13, seed), lambda v: f"{{v{v}}}")
        result = clawgui.solve("longest-cycle", graph, method)
        closure, scores = nx.Graph(graph), []
        for step in result.steps:
            assert step.text.endswith(".")
            if step.phase == "Closure" and step.vertices:
                (x,) = step.vertices["current"]
                around = closure.subgraph(closure[x])
                assert nx.is_connected(around) and x in step.text
                assert pairs(step.edges["current"]) == pairs(nx.non_edges(around))
                closure.add_edges_from(step.edges["current"])
            if step.phase in ("Root graph", "Search", "Closed trail"):
                scores += trail_score(step, closure)
            if step.phase == "Lift":
                assert pairs(step.edges["cycle"]) <= pairs(graph.edges)
                assert pairs(step.edges["added"]) <= pairs(closure.edges) - pairs(graph.edges)
        assert scores == sorted(scores) and scores[-1] == result.value
        last = result.steps[-1]
        assert pairs(last.edges["answer"]) == pairs(pairwise([*result.cycle, result.cycle[0]]))
        assert ("is Hamiltonian" in last.text) == (result.value == len(graph))


def trail_score(step, closure):
    """Check that H is the closure's root and its trail is closed. Return the trail's score."""
    auxiliary = step.auxiliary
    root = nx.Graph(list(auxiliary.edges))
    name = {
        frozenset(edge): v
        for edge, (v,) in zip(auxiliary.edges, auxiliary.edge_counterparts, strict=True)
    }
    line = nx.relabel_nodes(nx.line_graph(root), lambda edge: name[frozenset(edge)])
    assert pairs(line.edges) == pairs(closure.edges) and not any(nx.triangles(root).values())
    if "closed trail" not in auxiliary.marks.vertices:
        return []
    trail = nx.Graph(auxiliary.marks.edges.get("closed trail", []))
    trail.add_nodes_from(auxiliary.marks.vertices["closed trail"])
    assert nx.is_eulerian(trail)
    return [len(root.edges(trail))]


@pytest.mark.parametrize("graph", [nx.Graph(), nx.path_graph(4)])
def test_a_forest_ends_with_no_cycle(graph):
    assert "no cycle" in clawgui.solve("longest-cycle", graph, "claw-free").steps[-1].text


@pytest.mark.parametrize("graph", [circular_arcs(400, 1), gadget_frame(200, 1)])
def test_long_runs_are_grouped(graph):
    result = clawgui.solve("longest-cycle", graph, "claw-free")
    assert len(result.steps) < 200
    assert result.steps[-1].vertices["answer"] == result.cycle
