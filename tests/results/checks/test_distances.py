from dataclasses import replace
from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest

from clawgui.graph.graph import Graph
from clawgui.results.answer import Answer
from clawgui.results.checks import distances
from clawgui.results.checks.distances import check_center, check_levels, is_disconnected, is_empty
from clawgui.results.levels import DominatingLevels
from clawgui.results.witness import Witness
from tests.graphs import atlas

HEXAGON = Graph.from_networkx(nx.cycle_graph(6))
SWEEP = {
    "value": 4,
    "order": np.array([0, 1, 5, 2, 4, 3]),
    "level": np.array([0, 1, 2, 3, 2, 1]),
    "vertices": np.array([0, 3]),
}


def test_only_lexbfs_orders_pass(compiled):
    for source in atlas(5)[-34::2]:
        graph = Graph.from_networkx(source)
        for order in permutations(source):
            # If a < b < c, and a is next to c but not b, some d < a is next to b but not c.
            near = [[source.has_edge(u, v) for v in order] for u in order]
            expected = all(
                any(near[d][b] and not near[d][c] for d in range(a))
                for a, b, c in combinations(range(5), 3)
                if near[a][c] and not near[a][b]
            )
            witness = check_levels(graph, Answer(order=np.array(order), level=np.full(5, -1)))
            assert witness.kind == ("wrong-level" if expected else "not-lexbfs")


@pytest.mark.parametrize(
    ("change", "kind"),
    [
        ({}, None),
        ({"value": 3}, "wrong-value"),
        ({"vertices": np.array([0, 2])}, "wrong-pair"),
        ({"level": np.array([0, 1, 2, 2, 2, 1])}, "wrong-level"),
        ({"order": np.array([0, 1, 5, 2, 4, 4])}, "not-an-order"),
        ({"level": None}, "wrong-length"),
    ],
)
def test_levels(change, kind):
    witness = check_levels(HEXAGON, Answer(**SWEEP | change))
    assert (witness and witness.kind) == kind


def test_a_promised_pair_must_be_proved():
    assert check_levels(HEXAGON, DominatingLevels(**SWEEP)).kind == "unproved-pair"


def test_only_the_center_passes(compiled):
    for source in filter(nx.is_connected, atlas(5)[1:]):
        graph = Graph.from_networkx(source)
        for size in range(len(source) + 1):
            for listed in combinations(source, size):
                witness = check_center(graph, Answer(vertices=np.array(listed)))
                assert (witness is None) == (list(listed) == sorted(nx.center(source)))


def test_a_few_searches_never_refuse_the_center(compiled, monkeypatch):
    monkeypatch.setattr(distances, "EVERY_ECCENTRICITY", 0)
    for source in filter(nx.is_connected, atlas(6)[1:]):
        center = np.array(nx.center(source))
        answer = Answer(value=nx.radius(source), vertices=center, diameter=nx.diameter(source))
        assert check_center(Graph.from_networkx(source), answer) is None


@pytest.mark.parametrize("budget", [0, 10**6])
@pytest.mark.parametrize(
    ("change", "kind"),
    [
        ({"vertices": np.array([4])}, "missing-vertex"),
        ({"vertices": np.array([4, 5, 6])}, "not-central"),
        ({"vertices": np.array([2]), "value": 7}, "not-central"),
        ({"vertices": np.array([4, 5, 4])}, "repeated-vertex"),
        ({"value": 4}, "wrong-value"),
        ({"diameter": 8}, "wrong-value"),
        ({"diameter": 11}, "wrong-value"),
    ],
)
def test_wrong_centers(monkeypatch, budget, change, kind):
    monkeypatch.setattr(distances, "EVERY_ECCENTRICITY", budget)
    right = Answer(value=5, vertices=np.array([4, 5]), diameter=9)
    assert (
        check_center(Graph.from_networkx(nx.path_graph(10)), replace(right, **change)).kind == kind
    )


def test_graphs_with_no_center():
    graph, empty = Graph.from_edges(3, [(0, 1)]), Graph.from_edges(0, [])
    assert check_center(graph, Answer(vertices=np.array([0]))).kind == "disconnected"
    assert check_center(empty, Answer()).kind == "empty"
    assert is_disconnected(graph, Witness("disconnected", [1, 2], ""))
    assert not is_disconnected(graph, Witness("disconnected", [0, 1], ""))
    assert is_empty(empty, Witness("empty", [], ""))
    assert not is_empty(graph, Witness("empty", [], ""))
