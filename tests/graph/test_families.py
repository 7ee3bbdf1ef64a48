import itertools

import networkx as nx
import numpy as np
import pytest

from clawgui import Graph, InputError, recognize
from clawgui.graph import families

GENERATORS = [
    families.unit_interval,
    families.interval,
    families.permutation,
    families.cocomparability,
    families.line_graph,
    families.claw_free,
    families.claw_free_at_free,
]


def is_claw_free(graph):
    return not any(
        b not in graph[a] and c not in graph[a] and c not in graph[b]
        for v in graph
        for a, b, c in itertools.combinations(graph[v], 3)
    )


def is_interval(graph):
    return nx.is_chordal(graph) and nx.is_at_free(graph)


def member_of(*names):
    return lambda graph: all(recognize(name, graph) for name in names)


ORACLES = {
    "unit-interval": lambda graph: is_interval(graph) and is_claw_free(graph),
    "interval": is_interval,
    "permutation": member_of("comparability", "cocomparability"),
    "cocomparability": member_of("cocomparability"),
    "line-graph": member_of("line-graph"),
    "claw-free": is_claw_free,
    "claw-free-at-free": lambda graph: is_claw_free(graph) and nx.is_at_free(graph),
}


@pytest.mark.parametrize("name", ORACLES)
def test_members_are_connected_and_in_their_class(name):
    assert families.RANDOM_MEMBERS[name](0, 1).n == 0
    for n, seed in itertools.product((1, 2, 3, 4, 6, 9, 14, 24), range(6)):
        graph = families.RANDOM_MEMBERS[name](n, seed).to_networkx()
        assert len(graph) == n
        assert nx.is_connected(graph), graph.edges
        assert ORACLES[name](graph), graph.edges


@pytest.mark.parametrize(
    ("name", "narrower"),
    [
        ("interval", "unit-interval"),
        ("cocomparability", "permutation"),
        ("claw-free", "line-graph"),
        ("claw-free", "claw-free-at-free"),
        ("claw-free-at-free", "interval"),
        ("claw-free-at-free", "cocomparability"),
    ],
)
def test_members_reach_beyond_a_narrower_class(name, narrower):
    members = (families.RANDOM_MEMBERS[name](14, seed).to_networkx() for seed in range(40))
    assert not all(map(ORACLES[narrower], members))


@pytest.mark.parametrize("generate", GENERATORS)
def test_the_seed_decides_and_the_degree_is_met(generate):
    graph = generate(2000, 12, 1)
    assert graph.degrees.mean() == pytest.approx(12, rel=0.15)
    assert np.array_equal(graph.edges, generate(2000, 12, 1).edges)
    assert not np.array_equal(graph.edges, generate(2000, 12, 2).edges)
    assert generate(9, 0, 1).m >= 8
    assert generate(9, float("inf"), 1).m > 12
    for arguments in ((-1, 3, 1), (5, -3, 1), (5, 3, -1), (5, "3", 1)):
        with pytest.raises(InputError):
            generate(*arguments)


@pytest.mark.parametrize("generate", GENERATORS[:4])
def test_dense_members(generate):
    assert generate(200, 160, 1).degrees.mean() == pytest.approx(160, rel=0.1)


def test_gnp():
    assert (families.gnp(9, 0, 1).m, families.gnp(9, 1, 1).m, families.gnp(0, 1, 1).n) == (0, 36, 0)
    assert families.gnp(100_000, 1e-5, 1).m == pytest.approx(50_000, rel=0.03)
    with pytest.raises(InputError, match="probability"):
        families.gnp(5, 1.5, 1)


def test_shuffled_keeps_the_weighted_graph():
    graph = Graph.from_edges(5, [(0, 1), (1, 2), (2, 3)], [1, 2, 3, 4, 5], edge_weights=[7, 8, 9])
    other = families.shuffled(graph, 3)
    assert not np.array_equal(graph.weights, other.weights)
    assert nx.is_isomorphic(graph.to_networkx(), other.to_networkx(), dict.__eq__, dict.__eq__)
