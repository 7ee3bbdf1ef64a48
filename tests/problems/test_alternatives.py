from itertools import combinations

import networkx as nx
import pytest

import clawgui
from clawgui import Graph, InputError
from clawgui.problems.alternatives import SET_PROBLEMS, best_other
from clawgui.results.run import Run

HEXAGON = Graph.from_edges(6, nx.cycle_graph(6).edges, [3, 1, 4, 1, 5, 9])


@pytest.mark.parametrize("name", SET_PROBLEMS)
def test_excluding_each_answer_lists_all_valid_sets_best_first(name):
    subsets = [list(each) for size in range(7) for each in combinations(range(6), size)]
    valid = [each for each in subsets if clawgui.check(name, HEXAGON, each, time_limit=0)]
    found, values = [], []
    while (result := best_other(Run(), name, HEXAGON, excluded=found)).status == "solved":
        assert result.checked and result.vertices not in found
        found.append(result.vertices)
        values.append(result.value)
    assert (result.status, result.checked) == ("no-solution", False)
    assert sorted(found) == sorted(valid)
    assert values == sorted(values, reverse=name.endswith("independent-set"))


def test_forced_vertices():
    name = "weighted-independent-set"
    assert best_other(Run(), name, HEXAGON).vertices == [2, 5]
    assert best_other(Run(), name, HEXAGON, forced_in=[1]).vertices == [1, 3, 5]
    assert best_other(Run(), name, HEXAGON, forced_out=[5]).vertices == [0, 2, 4]
    assert best_other(Run(), name, HEXAGON, forced_in=[0, 1]).status == "no-solution"
    with pytest.raises(InputError, match="no vertex number 6"):
        best_other(Run(), name, HEXAGON, forced_in=[6])


def test_a_stop_offers_no_set_that_breaks_the_conditions():
    graph = Graph.from_networkx(nx.petersen_graph())
    result = best_other(Run(), "independent-set", graph, [9], [0], time_limit=0)
    assert (result.status, result.checked) == ("stopped", True)
    assert 9 in result.vertices and 0 not in result.vertices
    assert result.value <= 4 <= result.bound
