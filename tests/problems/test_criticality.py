import networkx as nx
import pytest

from clawgui import Graph, InputError, recognize
from clawgui.problems.classes import CLASSES
from clawgui.problems.criticality import critical
from clawgui.results.run import Run, Stopped
from tests.graphs import atlas


def marked(graph, subject, part):
    step = critical(Graph.from_networkx(graph), subject, part, Run())
    return {item for items in getattr(step, part).values() for item in items}, step


def without(graph, part, item):
    return nx.restricted_view(graph, *(([item], []) if part == "vertices" else ([], [item])))


@pytest.mark.parametrize("part", ["vertices", "edges"])
@pytest.mark.parametrize("name", CLASSES)
def test_classes_agree_with_trying_every_removal(name, part):
    for graph in [*atlas()[::97], nx.cycle_graph(7), nx.complete_bipartite_graph(3, 3)]:
        member = recognize(name, graph).member
        items = graph if part == "vertices" else graph.edges
        expected = {x for x in items if recognize(name, without(graph, part, x)).member != member}
        assert marked(graph, name, part)[0] == expected, graph.edges


def test_vertices_are_labelled_with_the_new_value():
    def alpha(graph):
        return max(map(len, nx.find_cliques(nx.complement(graph))), default=0)

    for graph in atlas(6)[::7]:
        after = {v: alpha(without(graph, "vertices", v)) for v in graph}
        expected = {v: value for v, value in after.items() if value != alpha(graph)}
        found, step = marked(graph, "independent-set", "vertices")
        assert (found, step.labels) == (set(expected), expected), graph.edges


def test_edges_are_grouped_by_the_new_value():
    graph = nx.cycle_graph(5)
    graph.add_edge(0, 5)
    _, step = marked(graph, "coloring", "edges")
    assert step.edges == {"then χ = 2": [(0, 1), (0, 4), (1, 2), (2, 3), (3, 4)]}
    assert step.text == "Now χ = 3. That changes without any one of 5 of the 6 edges."


def test_gaining_or_losing_every_solution_is_a_change():
    assert set(marked(nx.cycle_graph(4), "longest-cycle", "vertices")[1].labels.values()) == {
        "none"
    }
    assert len(marked(nx.cycle_graph(5), "transitive-orientation", "edges")[0]) == 5


def test_progress_cancel_and_bad_names():
    graph, run = Graph.from_networkx(nx.path_graph(4)), Run()
    critical(graph, "dominating-set", "vertices", run)
    assert run.activity == "Trying vertex 4 of 4"
    run.cancel()
    with pytest.raises(Stopped):
        critical(graph, "dominating-set", "vertices", run)
    with pytest.raises(InputError, match="did you mean 'coloring'"):
        critical(graph, "colouring", "edges", Run())
