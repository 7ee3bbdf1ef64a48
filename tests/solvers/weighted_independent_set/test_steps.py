import math
from itertools import combinations

import networkx as nx
import pytest

from benchmarks.families import claw_free as families
from clawgui.graph.graph import Graph
from tests.solvers.weighted_independent_set.cases import (
    TRAPS,
    best_by_size,
    neighbor_sets,
    planted,
    reweighted,
    solve,
    trap,
)


def first(steps, words):
    return next(place for place, step in enumerate(steps) if words in step.text)


def check_auxiliary(graph, auxiliary):
    nodes = range(len(auxiliary.nodes))
    assert len(auxiliary.counterparts) == len(nodes)
    assert len(auxiliary.edges) == len(auxiliary.edge_labels) == len(auxiliary.edge_counterparts)
    assert len(set(map(frozenset, auxiliary.edges))) == len(auxiliary.edges)
    for edges in auxiliary.edges, *auxiliary.marks.edges.values():
        assert all(u in nodes and v in nodes and u != v for u, v in edges)
    matched = [end for edge in auxiliary.marks.edges.get("matching", ()) for end in edge]
    assert len(set(matched)) == len(matched)
    if auxiliary.positions is not None:
        assert len(auxiliary.positions) == len(nodes)
        assert min(math.dist(*pair) for pair in combinations(auxiliary.positions, 2)) > 0.6
        for label, path in zip(auxiliary.edge_labels, auxiliary.edge_counterparts, strict=True):
            gain = graph.weights[path[::2]].sum() - graph.weights[path[1::2]].sum()
            assert int(label.replace("−", "-")) == gain


@pytest.mark.parametrize("graph", [*map(trap, TRAPS), *map(planted, range(10))])
def test_steps_hold_the_invariants(graph):
    result = solve(graph, shortcuts=False)
    best, near = best_by_size(graph), neighbor_sets(graph)
    assert result.steps[-1].vertices["answer"] == result.vertices
    for step in result.steps:
        if not step.phase.startswith("Round"):
            continue
        black = set(step.vertices.get("black", ()))
        assert step.phase == f"Round {len(black) + 1}"
        assert graph.weights[list(black)].sum() == best[len(black)]
        for count, kind in enumerate(["super free", "free", "bounded"]):
            assert all(len(near[v] & black) == count for v in step.vertices.get(kind, ()))
        for wing in step.colors:
            assert len({frozenset(near[v] & black) for v in wing}) == 1
        if step.auxiliary:
            check_auxiliary(graph, step.auxiliary)


@pytest.mark.parametrize(
    ("name", "more_nodes", "fewer_edges"),
    [("3.2 skipped", 0, {1, 2, 3, 4}), ("3.4 skipped", 0, {2}), ("3.5 skipped", 2, {-1})],
)
def test_the_edmonds_graph_is_shown_before_and_after_the_revision(name, more_nodes, fewer_edges):
    steps = solve(trap(name)).steps
    place = first(steps, f"By Lemma {name[:3]}")
    before, after = steps[place - 1].auxiliary, steps[place].auxiliary
    assert (before.title, after.title) == ("Edmonds graph", "Revised Edmonds graph")
    assert len(before.marks.edges["wrong"]) == 4
    assert len(after.nodes) - len(before.nodes) == more_nodes
    assert len(before.edges) - len(after.edges) in fewer_edges
    assert after.positions[: len(before.nodes)] == before.positions


def test_the_original_shows_its_failure():
    result = solve(trap("3.4 skipped"), method="minty-original")
    steps = result.steps
    cycle, taken = steps[first(steps, "spurious")], steps[first(steps, "takes the augmenting")]
    assert cycle.edges["wrong"] == taken.edges["wrong"] == steps[-1].edges["wrong"] == [(9, 11)]
    assert len(taken.auxiliary.marks.edges["wrong"]) == 2
    assert steps[-1].vertices["answer"] == result.vertices
    assert "not independent" in steps[-1].text
    assert not any("Lemma" in step.text for step in steps)


@pytest.mark.parametrize("seed", range(12))
def test_the_originals_last_step_is_its_answer(seed):
    graph = planted(seed)
    result = solve(graph, method="minty-original")
    assert result.steps[-1].vertices["answer"] == result.vertices
    for step in result.steps:
        if step.auxiliary:
            check_auxiliary(graph, step.auxiliary)


def test_sentences_use_names_and_real_numbers():
    path = nx.path_graph(["left", "mid", "right"])
    nx.set_node_attributes(path, {"left": 0.5, "mid": 0.75, "right": 0.5}, "weight")
    text = solve(path).steps[-3].text
    assert "left–mid–right" in text and "gain of 0.25" in text


@pytest.mark.parametrize("shortcuts", [False, True])
@pytest.mark.parametrize("graph", [Graph.from_edges(0, []), Graph.from_edges(2, [], [0, -1])])
def test_an_empty_answer_has_its_step(graph, shortcuts):
    assert solve(graph, shortcuts).steps[-1].vertices == {"answer": []}


@pytest.mark.parametrize(
    ("graph", "method", "phase"),
    [
        (families.circular_interval(1500), "claw-free", "Rounds"),
        (families.heavy_odd_cycles(400), "claw-free", "Strips"),
        (reweighted(Graph.from_networkx(nx.path_graph(45)), range(45)), "minty-original", "Rounds"),
    ],
)
def test_long_runs_are_grouped(graph, method, phase):
    result = solve(graph, method=method)
    steps = result.steps
    assert len(steps) < 150 and phase in {step.phase for step in steps}
    assert steps[-1].vertices["answer"] == result.vertices
    for step in steps:
        if step.phase == "Rounds":
            black = step.vertices["black"] + step.vertices["current"]
            assert graph.induced(black).m == 0
            assert step.text.endswith(f"weighs {graph.weights[black].sum():.0f}.")
        if step.auxiliary:
            check_auxiliary(graph, step.auxiliary)
