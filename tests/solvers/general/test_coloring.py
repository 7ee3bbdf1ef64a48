import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui.solvers.general import budget, coloring
from tests.graphs import atlas


def chromatic_number(graph):
    def extend(color, count):
        if len(color) == len(graph):
            return True
        taken = {color[w] for w in graph[len(color)] if w < len(color)}
        options = set(range(min(count, max(color, default=-1) + 2))) - taken
        return any(extend([*color, given], count) for given in options)

    return next(count for count in range(len(graph) + 1) if extend([], count))


def test_agrees_with_brute_force(mode):
    for graph in atlas():
        result = clawgui.solve("coloring", graph, "general")
        assert (result.value, result.checked) == (chromatic_number(graph), True), graph.edges


@pytest.mark.parametrize("route", ["tabu", "search", "cp-sat"])
def test_improves_on_a_poor_first_coloring(route, monkeypatch):
    if route != "tabu":
        monkeypatch.setattr(coloring, "color_by_tabu", lambda *_: None)
    if route == "cp-sat":
        monkeypatch.setattr(budget, "WORK", 0)
    monkeypatch.setattr(coloring, "first_fit_colors", lambda graph, _: np.arange(graph.n))
    monkeypatch.setattr(coloring, "_dsatur", lambda lists, _: [*range(len(lists))])
    graphs = [nx.gnp_random_graph(13, 0.3 + seed / 50, seed) for seed in range(25)]
    graphs.append(nx.disjoint_union(nx.mycielski_graph(4), nx.complete_multipartite_graph(3, 3, 3)))
    for graph in graphs:
        result = clawgui.solve("coloring", graph, "general")
        assert (result.value, result.checked) == (chromatic_number(graph), True), graph.edges


@pytest.mark.parametrize("work", [budget.WORK, 0])
def test_needs_more_colors_than_its_clique(work, monkeypatch):
    monkeypatch.setattr(budget, "WORK", work)
    assert clawgui.solve("coloring", nx.mycielski_graph(5), "general").value == 5
    assert clawgui.solve("coloring", nx.complement(nx.cycle_graph(13)), "general").value == 7
