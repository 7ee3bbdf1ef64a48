import networkx as nx
import pytest

import clawgui
from clawgui.solvers.general import budget, cycle
from tests.cycles import circumference
from tests.graphs import atlas, shuffled


def test_agrees_with_brute_force(mode):
    for seed, graph in enumerate(atlas()):
        result = clawgui.solve("longest-cycle", shuffled(graph, seed), "general")
        assert (result.value, result.checked) == (circumference(graph), True), graph.edges
        assert result.value or (result.status, result.witness.kind) == ("no-solution", "forest")


@pytest.mark.parametrize(("work", "count"), [(budget.WORK, 150), (0, 25)])
def test_exact_searches_improve_on_the_first_cycle(work, count, monkeypatch):
    rotate = cycle.cycles_by_rotation
    monkeypatch.setattr(budget, "WORK", work)
    monkeypatch.setattr(cycle, "cycles_by_rotation", lambda *args: [next(rotate(*args))])
    for seed in range(count):
        graph = nx.gnm_random_graph(13, 15 + seed % 10, seed)
        result = clawgui.solve("longest-cycle", graph, "general")
        assert (result.value, result.checked) == (circumference(graph), True), graph.edges


@pytest.mark.parametrize(
    ("graph", "length"),
    [
        (nx.petersen_graph(), 9),
        (nx.tutte_graph(), 45),
        (nx.complete_bipartite_graph(9, 14), 18),
        (nx.grid_2d_graph(5, 7), 34),
        (nx.cycle_graph(1500), 1500),
    ],
)
def test_known_circumferences(graph, length):
    assert clawgui.solve("longest-cycle", graph, "general").value == length
