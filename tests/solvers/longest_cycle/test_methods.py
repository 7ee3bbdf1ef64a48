from functools import partial

import networkx as nx
import pytest

import clawgui
from benchmarks.families import cycles as families
from clawgui import Graph, InputError
from clawgui.problems.solving import solve_in
from clawgui.results.checks.cycles import check_cycle
from clawgui.results.run import Run
from clawgui.solvers.longest_cycle import frontier, methods, pieces, toggling
from tests.cycles import circumference, claw_free_atlas, line_graph, random_claw_free
from tests.graphs import from_graph6, shuffled

METHODS = ["claw-free", "claw-free-dp", "claw-free-polyspace"]
PAPER = [methods.with_table, methods.in_polynomial_space]


def length(solver, source, **options):
    graph = Graph.from_networkx(source)
    answer = solver(graph, None, Run(), **options)
    assert answer.value is None or check_cycle(graph, answer) is None, source.edges
    return answer.value


def test_agree_with_brute_force(mode):
    for seed, graph in enumerate(claw_free_atlas()):
        for method in METHODS:
            result = clawgui.solve("longest-cycle", shuffled(graph, seed), method)
            assert (result.value, result.checked) == (circumference(graph), True), graph.edges
            assert result.value or result.witness.kind == "forest"


@pytest.mark.parametrize("method", METHODS)
def test_a_claw_is_refused(method):
    result = clawgui.solve("longest-cycle", nx.star_graph(3), method)
    assert (result.status, result.witness.kind) == ("not-applicable", "claw")


def test_both_stages_agree_with_general(mode):
    for seed in range(150 if mode == "compiled" else 25):
        graph = random_claw_free(10 + seed % 12, seed)
        if seed % 2:
            root = nx.bipartite.gnmk_random_graph(4, 4, 9 + seed % 5, seed)
            nx.add_path(root, [seed % 8, "a", "b", *[seed % 7] * (seed % 7 != seed % 8)])
            nx.add_path(root, [seed % 5, "c", "d"])
            graph = shuffled(line_graph(root), seed)
        expected = clawgui.solve("longest-cycle", graph, "general").value
        for solver in PAPER:
            for threshold in (0, 1, 2, 4) if mode == "compiled" and seed % 2 else (2, 3):
                assert length(solver, graph, threshold=threshold) == expected, (seed, threshold)


def two_k33():
    return nx.disjoint_union(*[nx.complete_bipartite_graph(3, 3)] * 2)


def joined_by_paths():
    root = two_k33()
    nx.add_path(root, [0, "a", 6])
    nx.add_path(root, [3, "b", 9])
    return line_graph(root)


def joined_by_a_bridge():
    root = two_k33()
    root.add_edge(0, 6)
    nx.add_cycle(root, [1, "a", "b", "c"])
    nx.add_cycle(root, [7, "d", "e", "f"])
    return line_graph(root)


@pytest.mark.parametrize(
    ("graph", "threshold", "expected"),
    [
        pytest.param(from_graph6("EEio"), 4, 5, id="W alone, not dominating"),
        pytest.param(from_graph6("C]"), 1, 4, id="W empty"),
        pytest.param(from_graph6("C]"), 12, 4, id="no edge guessed"),
        pytest.param(from_graph6("H?r@`ai"), 4, 5, id="W dominates but is no trail"),
        pytest.param(from_graph6("Bg"), 4, None, id="two edges are no cycle"),
        pytest.param(from_graph6("I?bBBIWdG"), 4, 6, id="one vertex beats every cycle"),
        pytest.param(line_graph(nx.complete_bipartite_graph(5, 5)), 4, 25, id="all core"),
        pytest.param(joined_by_paths(), 2, 22, id="a vertex joins by old edges"),
        pytest.param(joined_by_a_bridge(), 2, 14, id="each component of W meets S"),
        *[
            pytest.param(from_graph6(text), 4, 8, id=f"2-connected {text}")
            for text in ("H?qache", "HCQeeXe", "H?qabMU", "H?qacha")
        ],
    ],
)
def test_cases_that_the_printed_text_misses(graph, threshold, expected, mode):
    for solver in (methods.fastest, *(partial(each, threshold=threshold) for each in PAPER)):
        assert length(solver, graph) == expected


@pytest.mark.parametrize(
    ("method", "side", "words"), [(METHODS[1], 6, "the table"), (METHODS[2], 13, "a guess")]
)
def test_stage_two_runs_at_the_papers_threshold(method, side, words):
    graph = line_graph(nx.complete_bipartite_graph(side, side))
    result = clawgui.solve("longest-cycle", graph, method, time_limit=60)
    assert (result.status, result.value, result.checked) == ("solved", side * side, True)
    assert any(words in step.text for step in result.steps)


def test_a_table_that_would_not_fit_is_refused():
    graph = line_graph(nx.complete_bipartite_graph(10, 10))
    with pytest.raises(InputError, match=r"core has 20 vertices.*3\^20 bytes"):
        clawgui.solve("longest-cycle", graph, "claw-free-dp")


def sparse_line_graph(seed):
    root = nx.Graph()
    for number, (u, v) in enumerate(nx.gnm_random_graph(9, 13 + seed % 6, seed).edges):
        inner = (number * 7 + seed) % 5 % 3
        nx.add_path(root, [u, *[(u, v, k) for k in range(inner)], v])
    root.add_edges_from((v, ("leaf", v)) for v in list(root)[seed % 3 :: 4])
    if seed % 4 == 0:
        nx.add_cycle(root, [next(iter(root)), "a", "b", "c"])
    return line_graph(root)


@pytest.mark.parametrize("route", ["all", "sweep", "cuts", "circuit"])
def test_each_means_of_the_fast_method_agrees_with_the_papers(route, monkeypatch, compiled):
    if route != "all":
        monkeypatch.setattr(pieces, "large_even_set", lambda *_: set())
        monkeypatch.setattr(toggling.Toggler, "improve", lambda *_: [])
    if route in ("cuts", "circuit"):
        monkeypatch.setattr(frontier, "_MOST_NODES", 0)
    if route == "circuit":
        monkeypatch.setattr(pieces, "ROUNDS", 1)
    for seed in range(100 if route in ("all", "sweep") else 40):
        graph = sparse_line_graph(seed)
        assert length(methods.fastest, graph) == length(methods.in_polynomial_space, graph), seed


def test_the_model_proves_a_trail_that_was_found_without_it(monkeypatch):
    monkeypatch.setattr(frontier, "_STATES_IF_NARROW", 0)
    root = nx.complete_bipartite_graph(2, 3)
    root.add_edges_from((v, ("leaf", v)) for v in (2, 3, 4))
    graph = line_graph(root)
    result = clawgui.solve("longest-cycle", graph, "claw-free")
    assert result.value == circumference(graph) == 8
    assert any(step.text.startswith("CP-SAT shows") for step in result.steps)


def test_a_stop_in_the_model_keeps_its_latest_trail(monkeypatch):
    graph, run, solve = sparse_line_graph(1), Run(), pieces.TrailModel.solve
    optimum = length(methods.fastest, graph)

    def solve_and_stop(model, least, most, progress):
        model.connect()
        progress(solve(model, least, most, progress), most)
        run.cancel()
        run.check()

    monkeypatch.setattr(pieces, "large_even_set", lambda *_: set())
    monkeypatch.setattr(toggling.Toggler, "improve", lambda *_: [])
    monkeypatch.setattr(frontier, "_MOST_NODES", 0)
    monkeypatch.setattr(pieces.TrailModel, "solve", solve_and_stop)
    result = solve_in(run, "longest-cycle", graph, "claw-free")
    assert (result.status, result.checked) == ("stopped", True)
    assert result.value == optimum <= result.bound


@pytest.mark.parametrize("solver", PAPER)
def test_a_component_that_cannot_win_is_not_searched(solver):
    graph = Graph.from_networkx(nx.disjoint_union(nx.cycle_graph(5), nx.cycle_graph(6)))
    answer = solver(graph, None, Run())
    assert answer.value == 6
    assert sum(step.text.startswith("Branch on") for step in answer.steps()) == 1


@pytest.mark.parametrize(
    "family", [*families.HAMILTONIAN.values(), *families.NON_HAMILTONIAN.values(), families.growth]
)
def test_benchmark_families(family):
    graph = family(36, 1)
    fast, general = (clawgui.solve("longest-cycle", graph, each) for each in ("auto", "general"))
    assert (fast.method, fast.value) == ("claw-free", general.value)
    larger = family(90, 2)
    result = clawgui.solve("longest-cycle", larger, "claw-free")
    assert result.checked
    assert (result.value == larger.n) == (family in families.HAMILTONIAN.values())
