import random
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

import clawgui
from clawgui import Graph, InputError
from clawgui.results.run import Run
from clawgui.solvers.general import budget
from clawgui.solvers.general.sets import SET_PROBLEMS, solve_constrained
from tests.graphs import atlas


def weighted(graph, rng):
    graph = nx.Graph(graph)
    for _, data in graph.nodes(data=True):
        data["weight"] = rng.randint(-4, 12) / 4
    for *_, data in graph.edges(data=True):
        data["weight"] = rng.randint(-2, 4) / 2
    return graph


def feasible_sets(name, graph):
    """Every feasible set, with its value."""
    closed = {v: {v, *graph[v]} for v in graph}
    weight = {v: Fraction(repr(w)) for v, w in graph.nodes(data="weight", default=1)}
    if name == "perfect-code":
        weight = {v: weight[v] + Fraction(graph.degree(v, "weight")) for v in graph}
    elif name != "weighted-independent-set":
        weight = dict.fromkeys(graph, 1)
    found = {}
    for size in range(len(graph) + 1):
        for chosen in map(frozenset, combinations(graph, size)):
            if name != "dominating-set" and any(len(closed[v] & chosen) > 1 for v in chosen):
                continue
            if "dominating" in name and not all(closed[v] & chosen for v in graph):
                continue
            if name == "perfect-code" and any(len(closed[v] & chosen) != 1 for v in graph):
                continue
            found[chosen] = sum(weight[v] for v in chosen)
    return found


def best_of(name, values):
    return (max if name.endswith("independent-set") else min)(values, default=None)


@pytest.fixture(params=["search", "cp-sat"])
def route(request, monkeypatch):
    if request.param == "cp-sat":
        monkeypatch.setattr(budget, "WORK", 0)
    return request.param


@pytest.mark.parametrize("name", SET_PROBLEMS)
def test_agrees_with_brute_force(name, route):
    rng = random.Random(1)
    for plain in atlas() if route == "search" else atlas()[::25]:
        graph = weighted(plain, rng)
        result = clawgui.solve(name, graph, "general")
        best = best_of(name, feasible_sets(name, graph).values())
        assert result.status == ("no-solution" if best is None else "solved"), graph.edges
        assert (result.value, result.checked) == (best, True), graph.edges


@pytest.mark.parametrize("name", SET_PROBLEMS)
def test_forced_and_excluded_sets_agree_with_brute_force(name, route):
    rng = random.Random(2)
    for plain in atlas()[:: 5 if route == "search" else 45]:
        graph = weighted(plain, rng)
        forced_in, forced_out = ({v for v in graph if rng.random() < 0.12} for _ in range(2))
        left = {
            chosen: value
            for chosen, value in feasible_sets(name, graph).items()
            if forced_in <= chosen and not forced_out & chosen
        }
        seen = []
        for _ in range(4):
            answer = solve_constrained(
                name, Graph.from_networkx(graph), Run(), forced_in, forced_out, seen
            )
            if not left:
                assert (answer.status, answer.witness) == ("no-solution", None), graph.edges
                break
            seen.append(answer.vertices.tolist())
            assert answer.value == best_of(name, left.values()), graph.edges
            assert answer.value == left.pop(frozenset(seen[-1]))


@pytest.mark.parametrize("name", ["weighted-independent-set", "perfect-code"])
def test_weights_beyond_64_bits_are_exact(name, route):
    rng = random.Random(3)
    for seed in range(8):
        graph = nx.cycle_graph(9) if seed % 2 else nx.gnp_random_graph(9, 0.3, seed)
        nx.set_edge_attributes(graph, 0, "weight")
        for v in graph:
            near_tie = rng.choice([1, 1, 2, -1]) + rng.randint(-9, 9) * 1e-15
            graph.nodes[v]["weight"] = rng.choice([near_tie, near_tie, rng.random() * 1e-20])
        answer = solve_constrained(name, Graph.from_networkx(graph), Run())
        assert answer.value == best_of(name, feasible_sets(name, graph).values())


@pytest.mark.parametrize("name", SET_PROBLEMS)
def test_search_and_model_agree_on_larger_graphs(name, monkeypatch):
    rng = random.Random(4)
    graphs = [weighted(nx.gnp_random_graph(26, p, 5), rng) for p in (0.08, 0.15, 0.4)]
    graphs.append(weighted(nx.grid_2d_graph(5, 5, periodic=True), rng))
    searched = [clawgui.solve(name, graph, "general").value for graph in graphs]
    monkeypatch.setattr(budget, "WORK", 60)
    assert [clawgui.solve(name, graph, "general").value for graph in graphs] == searched


def test_many_components():
    graph = nx.disjoint_union_all([nx.petersen_graph(), nx.star_graph(3)] * 40)
    assert clawgui.solve("dominating-set", graph, "general").value == 160
    assert clawgui.solve("independent-set", graph, "general").value == 280


def test_bad_constraints_are_refused():
    graph = Graph.from_edges(2, [(0, 1)])
    with pytest.raises(InputError, match="no vertex number 2"):
        solve_constrained("independent-set", graph, Run(), forced_in=[2])
    with pytest.raises(InputError, match="unknown set problem"):
        solve_constrained("coloring", graph, Run())
