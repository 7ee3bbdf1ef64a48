from itertools import combinations

import networkx as nx
import pytest

import clawgui
from tests.graphs import from_graph6, shuffled
from tests.solvers.claw_free_at_free.oracles import grown_member, small_members

METHOD = "claw-free-at-free"
SETS = ["center", "dominating-set", "independent-dominating-set", "independent-set"]


@pytest.fixture(scope="module")
def graphs():
    chosen = [*small_members()[::15], *(grown_member(10 + seed // 2, seed) for seed in range(8))]
    graphs = [shuffled(graph, 0) for graph in (*chosen, from_graph6("GCpbRK"), nx.path_graph(60))]
    two_of_the_first_level = nx.empty_graph(6)  # In this order, L₁ is no clique and r = 3.
    two_of_the_first_level.add_edges_from([(0, 1), (0, 2), (0, 4), (1, 2), (1, 5), (2, 3), (3, 4)])
    return [two_of_the_first_level, *graphs]


def steps_of(problem, graph, phase):
    steps = clawgui.solve(problem, graph, method=METHOD).steps
    return [step for step in steps if step.phase == phase]


@pytest.mark.parametrize(
    ("problem", "method"),
    [("levels", "general"), *((p, METHOD) for p in ["levels", "coloring", *SETS])],
)
def test_the_last_step_shows_the_answer(graphs, problem, method):
    for graph in graphs:
        result = clawgui.solve(problem, graph, method=method)
        last = result.steps[-1]
        assert all(step.text.endswith(".") and step.phase for step in result.steps)
        if result.status == "no-solution":
            assert last.text == result.witness.text
        elif problem == "coloring":
            assert last.colors == result.colors
        else:
            assert set(last.vertices["answer"]) == set(result.vertices)
            assert last.levels == result.levels


def test_each_pick_has_the_largest_label(graphs):
    for graph in graphs[:-1]:
        labels = {}
        for step in steps_of("levels", graph, "Second sweep"):
            (picked,) = step.vertices["current"]
            assert labels.get(picked, []) == max(labels.values(), default=[])
            waiting = step.vertices["candidate"]
            labels = {v: [*map(int, step.labels[v].strip("()").split())] for v in waiting}


def test_plummets_reach_the_last_level_straight(graphs):
    for graph in graphs:
        for step in steps_of("center", graph, "Plummets")[-1:]:
            distance, r = dict(nx.all_pairs_shortest_path_length(graph)), len(step.levels) - 1
            assert set(step.vertices["plummet"]) == {
                v
                for i, level in enumerate(step.levels)
                for v in level
                if all(distance[v][u] == r - i for u in step.levels[r])
            }


@pytest.mark.parametrize("problem", SETS[1:3])
def test_each_weight_is_the_size_of_a_partial_dominating_set(graphs, problem):
    for graph in graphs[:-1]:
        sets = {}
        for step in steps_of(problem, graph, "Weights")[1:]:  # The first says what a weight is.
            (v,) = step.vertices["current"]
            sets[v] = {v}.union(*(sets[u] for _, u in step.arcs.get("pointer", ())))
            assert step.labels[v] == str(len(sets[v]))
            near = nx.node_connected_component(graph, v)
            depth = next(i for i, level in enumerate(step.levels) if v in level)
            for u in near.intersection(u for level in step.levels[: depth + 1] for u in level):
                assert sets[v] & {u, *graph[u]}, graph.edges


def test_the_marked_path_is_longest_in_the_auxiliary_digraph(graphs):
    for graph in graphs[:-1]:
        for step in steps_of("independent-set", graph, "Longest path"):
            if step.text.startswith("A longest path"):
                shown = step.auxiliary
                length = dict(zip(shown.edges, map(int, shown.edge_labels), strict=True))
                digraph = nx.DiGraph((*arc, {"weight": each}) for arc, each in length.items())
                marked = sum(length[arc] for arc in shown.marks.arcs["answer"])
                assert marked == nx.dag_longest_path_length(digraph) == len(step.vertices["answer"])


def test_matchings_are_maximum_and_colors_stay_proper(graphs):
    for graph in graphs[:-1]:
        for step in steps_of("coloring", graph, "Matchings"):
            pairs = [pair for color in step.colors for pair in combinations(color, 2)]
            assert not any(graph.has_edge(*pair) for pair in pairs)
            complement, matching = (
                nx.Graph(step.auxiliary.edges),
                step.auxiliary.marks.edges["matching"],
            )
            assert nx.is_matching(complement, set(matching))
            assert len(matching) == len(nx.max_weight_matching(complement))


def test_a_long_run_is_grouped(compiled):
    for problem in ["levels", "coloring", *SETS]:
        assert len(clawgui.solve(problem, nx.path_graph(1000), method=METHOD).steps) < 100
