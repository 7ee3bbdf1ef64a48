"""What `solve` promises for every method in the table."""

import json
import os
import subprocess
import sys
import threading
from dataclasses import replace
from fractions import Fraction
from itertools import count

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui import Graph, InputError, Witness
from clawgui.problems.classes import GraphClass
from clawgui.problems.solving import solve_in
from clawgui.problems.summary import summary
from clawgui.problems.table import PROBLEMS, Method
from clawgui.results.answer import Answer, Recognition
from clawgui.results.run import Run
from tests.runs import StopsAfter

METHODS = [(name, method.name) for name, each in PROBLEMS.items() for method in each.methods]
WITH_AUTO = [*METHODS, *((name, "auto") for name in PROBLEMS)]
OF_A_CLASS = [each for each in METHODS if each[1] != "general"]
# A path, a long cycle and a graph with claws: each needs a more general method than the last.
MIXED = nx.union_all([nx.path_graph("abcd"), nx.cycle_graph("uvwxyz"), nx.petersen_graph()])


def strip_of_triangles(n):
    """A unit interval graph, with tuples for names."""
    return nx.power(nx.path_graph([(v, "x") for v in range(n)]), 2)


@pytest.mark.parametrize(
    ("problem", "methods", "value"),
    [
        ("dominating-set", "claw-free-at-free+general", 2 + 2 + 3),
        ("independent-dominating-set", "claw-free-at-free+general", 2 + 2 + 3),
        ("independent-set", "claw-free-at-free+claw-free+general", 2 + 3 + 4),
        ("weighted-independent-set", "claw-free+general", 2 + 3 + 4),
        ("coloring", "claw-free-at-free+general", 3),
        ("longest-cycle", "claw-free+general", 9),
    ],
)
def test_auto_chooses_for_each_component(problem, methods, value):
    result = clawgui.solve(problem, MIXED)
    assert (result.method, result.value, result.checked) == (methods, value, True)
    assert_last_step_shows(result)


def test_one_component_without_a_perfect_code_is_the_witness():
    graph = nx.union_all([nx.path_graph("abc"), nx.cycle_graph("wxyz"), nx.cycle_graph(6)])
    result = clawgui.solve("perfect-code", graph)
    assert (result.method, result.status) == ("interval+cocomparability+general", "no-solution")
    assert result.checked and sorted(result.witness.vertices) == list("wxyz")


def test_auto_keeps_the_start_within_its_component():
    for start in "ad":
        steps = clawgui.solve("dominating-set", MIXED, start=start).steps
        assert steps[0].text.startswith(f"Start at {start}:")


@pytest.mark.parametrize(("problem", "method"), OF_A_CLASS)
def test_a_named_method_never_falls_back(problem, method):
    result = clawgui.solve(problem, MIXED, method)
    assert (result.status, result.method, result.value) == ("not-applicable", method, None)
    needs = PROBLEMS[problem].method(method).needs
    assert result.checked and result.witness.kind == clawgui.recognize(needs, MIXED).witness.kind


@pytest.mark.parametrize("problem", ["transitive-orientation", "p4-orientation"])
def test_off_its_class_an_orientation_does_not_exist(problem):
    result = clawgui.solve(problem, nx.cycle_graph(5))
    assert (result.status, result.checked) == ("no-solution", True)


def assert_last_step_shows(result):
    last = result.steps[-1]
    if result.problem == "levels":
        assert last.levels == result.levels
    if result.problem == "coloring":
        assert list(map(set, last.colors)) == list(map(set, result.colors))
    elif result.arcs is not None:
        assert {arc for arcs in last.arcs.values() for arc in arcs} == set(result.arcs)
    elif result.cycle is not None:
        around = zip(result.cycle, result.cycle[1:] + result.cycle[:1], strict=True)
        assert set(map(frozenset, last.edges["answer"])) == set(map(frozenset, around))
    else:
        assert set(last.vertices["answer"]) == set(result.vertices)
    assert result.value is None or str(result.value) in last.text


@pytest.mark.parametrize(("problem", "method"), OF_A_CLASS)
@pytest.mark.parametrize("n", [10, 45], ids=["by eye", "grouped"])
def test_the_last_step_shows_the_answer(problem, method, n):
    graph = nx.ladder_graph(n // 2) if "orientation" in problem else strip_of_triangles(n)
    result = clawgui.solve(problem, graph, method)
    assert (result.status, result.checked) == ("solved", True)
    assert_last_step_shows(result)


@pytest.mark.parametrize("problem", [name for name, method in METHODS if method == "general"])
def test_general_has_no_steps_or_ends_with_its_answer(problem):
    result = clawgui.solve(problem, strip_of_triangles(10), "general")
    if problem == "levels" or result.steps:
        assert_last_step_shows(result)


@pytest.mark.parametrize(("problem", "method"), WITH_AUTO)
def test_no_time_gives_a_stop(problem, method):
    # Large enough that `general` cannot finish before it first looks at the clock.
    result = clawgui.solve(problem, strip_of_triangles(130), method, time_limit=0)
    assert result.status == "stopped" and summary(result).startswith("Stopped")


@pytest.mark.parametrize("seconds", [np.float32(0.01), Fraction(1, 100)])
def test_any_kind_of_number_is_a_time_limit(seconds):
    run, cancelled = Run(), threading.Event()
    with run.interrupting(cancelled.set), run.limited(seconds):
        assert cancelled.wait(30)


@pytest.mark.parametrize("seconds", [float("inf"), 10**400], ids=["infinite", "beyond floats"])
def test_an_endless_time_limit(seconds):
    assert clawgui.solve("center", nx.path_graph(3), time_limit=seconds).status == "solved"


@pytest.mark.parametrize("problem", [n for n, each in PROBLEMS.items() if each.goal])
def test_a_stop_among_components_has_an_answer_and_a_bound_around_the_optimum(problem):
    last = nx.circular_ladder_graph(4) if problem == "perfect-code" else nx.mycielski_graph(4)
    graph = Graph.from_networkx(
        nx.union_all([nx.path_graph("abc"), nx.cycle_graph("uvwxyz"), last])
    )
    optimum = clawgui.solve(problem, graph).value
    sign = 1 if PROBLEMS[problem].goal == "max" else -1
    answers = bounds = 0
    for polls in count(0, 3):
        result = solve_in(StopsAfter(polls), problem, graph)
        if result.status != "stopped":
            break
        if result.value is not None:
            answers += 1
            assert result.checked and sign * result.value <= sign * optimum
        if result.bound is not None:
            bounds += 1
            assert sign * result.bound >= sign * optimum
    assert (result.status, result.value) == ("solved", optimum)
    assert problem == "perfect-code" or (answers and bounds)


def test_a_stop_during_the_comparison_leaves_the_flawed_method_a_checked_best():
    for polls in count():
        result = solve_in(
            StopsAfter(polls), "weighted-independent-set", nx.path_graph(4), "minty-original"
        )
        assert result.checked == (result.value is not None)
        if result.status == "solved":
            break


def spoiled(answer):
    """The answer with one vertex or arc less, or with one colour for all."""
    if answer.color is not None:
        return replace(answer, color=np.zeros_like(answer.color))
    field = next(
        each for each in ("arcs", "cycle", "vertices") if getattr(answer, each) is not None
    )
    return replace(answer, **{field: getattr(answer, field)[1:]})


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_wrong_answer_is_shown_as_a_failure(problem, monkeypatch):
    honest = Method.solve
    monkeypatch.setattr(Method, "solve", lambda *args: spoiled(honest(*args)))
    result = clawgui.solve(problem, strip_of_triangles(5))
    assert (result.status, result.checked) == ("failed", False)
    assert result.witness.text and summary(result).startswith("Failed the check")


def test_a_false_no_is_shown_as_a_failure(monkeypatch):
    lie = Witness("forest", [], "There is no cycle.")
    monkeypatch.setattr(Method, "solve", lambda *_: Answer("no-solution", witness=lie))
    result = clawgui.solve("longest-cycle", nx.cycle_graph(4))
    assert (result.status, result.checked, result.witness.kind) == (
        "failed",
        False,
        "false-witness",
    )


def test_a_false_witness_gives_no_verdict(monkeypatch):
    lie = Witness("claw", [0, 1, 2, 3], "There is a claw.")
    monkeypatch.setattr(GraphClass, "recognize", lambda *_: Recognition(lie))
    with pytest.raises(RuntimeError, match="the checker refused"):
        clawgui.recognize("claw-free", nx.complete_graph(4))
    assert clawgui.solve("coloring", nx.complete_graph(4), "claw-free-at-free").status == "failed"


@pytest.mark.parametrize(("problem", "method"), WITH_AUTO)
@pytest.mark.parametrize("n", [0, 1, 2])
def test_graphs_without_an_edge(problem, method, n):
    result = clawgui.solve(problem, nx.empty_graph(n), method)
    expected = {
        "levels": min(n, 1),
        "coloring": min(n, 1),
        "center": 0 if n == 1 else None,
        "transitive-orientation": None,
        "p4-orientation": 0,
        "longest-cycle": None,
    }.get(problem, n)
    assert (result.value, result.checked) == (expected, True)
    assert all(step.text.endswith(".") for step in result.steps)
    assert json.loads(json.dumps(result.to_json()))["value"] == expected


@pytest.mark.parametrize(("problem", "method"), [m for m in WITH_AUTO if PROBLEMS[m[0]].weighted])
@pytest.mark.parametrize("last", [0.5, 1e308])
def test_a_total_beyond_the_largest_float(problem, method, last):
    graph = Graph.from_edges(3, [], [1e308, 1e308, last])
    result = clawgui.solve(problem, graph, method)
    assert result.value == int(2 * Fraction(1e308) + Fraction(last))
    assert all(step.text for step in result.steps)
    assert clawgui.check(problem, graph, result).optimal
    assert not clawgui.check(problem, graph, result.to_json() | {"value": 1.5}).valid


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"problem": "colouring"}, "unknown problem 'colouring': did you mean 'coloring'"),
        ({"method": "interval"}, "unknown coloring method 'interval'"),
        ({"time_limit": -1}, "time limit"),
        ({"time_limit": float("nan")}, "time limit"),
        ({"time_limit": "1"}, "time limit"),
        ({"start": "q"}, "no vertex 'q'"),
        ({"graph": [(0, 1)]}, "not list"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        clawgui.solve(**{"problem": "coloring", "graph": MIXED} | arguments)


def test_a_hand_drawn_graph_waits_for_no_heavy_library():
    script = """
import itertools, random, sys
import clawgui

def loaded():
    heavy = {"PySide6", "pyqtgraph", "numba", "ortools", "networkx"}
    return sorted(heavy & set(sys.modules))

print(loaded())
from clawgui.problems.classes import CLASSES
from clawgui.problems.table import PROBLEMS

rng, pairs = random.Random(0), list(itertools.combinations(range(20), 2))
root = rng.sample(list(itertools.combinations(range(11), 2)), 20)
for edges in (
    [(u, v) for u, v in pairs if v - u <= 3],
    [(u, v) for u, v in pairs if v - u not in (1, 19)],
    [(u, v) for u, v in pairs if set(root[u]) & set(root[v])],
    pairs,
    *(rng.sample(pairs, m) for m in (15, 30, 60, 150)),
):
    graph = clawgui.Graph.from_edges(20, edges, [rng.randint(1, 9) for _ in range(20)])
    for name in PROBLEMS:
        result = clawgui.solve(name, graph)
        assert result.checked and all(step.text for step in result.steps), name
    for name in CLASSES:
        clawgui.recognize(name, graph)
print(loaded())
"""
    environment = {key: value for key, value in os.environ.items() if key != "CLAWGUI_KERNELS"}
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, env=environment
    )
    assert done.stdout == "[]\n[]\n", done.stderr


class StopsAtTheCheck(Run):
    def report(self, activity="", best=None, bound=None):
        super().report(activity, best, bound)
        if activity == "Checking the answer":
            self.cancel()


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_cancel_during_the_check_never_leaves_an_unchecked_answer(name):
    result = solve_in(
        StopsAtTheCheck(), name, nx.path_graph(7) if name != "longest-cycle" else nx.cycle_graph(7)
    )
    if PROBLEMS[name].goal:
        assert (result.status, result.checked) == ("solved", True)
    else:
        assert (result.status, result.checked) == ("stopped", False)
        assert all(getattr(result, field) is None for field in ("value", *result.fields))
