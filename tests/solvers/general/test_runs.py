"""What every `general` method, and each method for cycles, does over a run: load, report, stop."""

import os
import subprocess
import sys
import threading

import networkx as nx
import pytest

import clawgui
from benchmarks.families.cycles import generalized_petersen, subdivided_cubic
from clawgui.problems.solving import solve_in
from clawgui.problems.table import PROBLEMS
from clawgui.results.run import Run
from clawgui.solvers.general import budget
from clawgui.solvers.longest_cycle import frontier

HARD = ["dominating-set", "independent-dominating-set", "independent-set", "coloring"]


class StopsAt(Run):
    """Cancels itself at the given call of `check`, or the given activity."""

    def __init__(self, moment):
        super().__init__()
        self.moment, self.checks = moment, 0

    def check(self):
        self.checks += 1
        if self.moment in (self.checks, self.activity):
            self.cancel()
        super().check()


def assert_brackets(results, optimum):
    # A wait for CP-SAT polls by the clock, so a run may end before a late moment comes.
    assert results[0].status == "stopped"
    for result in results:
        low, high = result.value, result.bound
        if PROBLEMS[result.problem].goal == "min":
            low, high = high, low
        assert result.checked
        if result.status == "stopped":
            assert result.bound is None or low <= optimum <= high
        else:
            assert (result.status, result.value) == ("solved", optimum)


@pytest.mark.parametrize("problem", [*HARD, "weighted-independent-set", "longest-cycle"])
@pytest.mark.parametrize("work", [budget.WORK, 0])
def test_a_stop_at_any_moment_has_a_valid_answer_and_bound(problem, work, monkeypatch):
    monkeypatch.setattr(budget, "WORK", work)
    graph = nx.disjoint_union_all([nx.petersen_graph(), nx.mycielski_graph(4), nx.cycle_graph(7)])
    nx.set_node_attributes(graph, {v: (v * 7 % 11 - 2) / 3 for v in graph}, "weight")
    optimum = solve_in(whole := StopsAt(None), problem, graph, "general").value
    runs = map(StopsAt, range(1, whole.checks, whole.checks // 12 + 1))
    assert_brackets([solve_in(run, problem, graph, "general") for run in runs], optimum)


@pytest.mark.parametrize("method", ["claw-free", "claw-free-dp", "claw-free-polyspace"])
def test_a_stopped_trail_search_has_a_cycle_of_the_graph(method, monkeypatch):
    monkeypatch.setattr(frontier, "_MOST_NODES", 0)
    graph = generalized_petersen(66, 1) if method == "claw-free" else subdivided_cubic(50, 1)
    optimum = solve_in(whole := StopsAt(None), "longest-cycle", graph, method).value
    runs = map(StopsAt, range(10, whole.checks, whole.checks // 6))
    assert_brackets([solve_in(run, "longest-cycle", graph, method) for run in runs], optimum)


@pytest.mark.parametrize("problem", ["dominating-set", "independent-set", "coloring"])
def test_a_time_limit_ends_cp_sat(problem):
    result = clawgui.solve(problem, nx.gnp_random_graph(250, 0.1, 1), "general", time_limit=0.5)
    assert (result.status, result.checked) == ("stopped", True)
    assert result.value != result.bound
    for thread in threading.enumerate():
        if thread.name == "CP-SAT":
            thread.join(30)
            assert not thread.is_alive()


@pytest.mark.parametrize("problem", ["independent-set", "coloring", "longest-cycle"])
def test_a_large_graph_stops_within_the_first_pass(problem):
    result = clawgui.solve(problem, nx.cycle_graph(3001), "general", time_limit=0)
    assert (result.status, result.value) == ("stopped", None)


def test_first_answers_compile(compiled):
    graph = nx.petersen_graph()
    assert clawgui.solve("coloring", graph, "general").value == 3
    assert clawgui.solve("longest-cycle", graph, "general").value == 9


def test_results_of_cp_sat_repeat():
    graph = nx.grid_2d_graph(11, 11)
    assert len({tuple(clawgui.solve(HARD[0], graph, "general").vertices) for _ in range(2)}) == 1


def test_a_drawing_loads_neither_cp_sat_nor_the_compiler():
    script = """
import random, sys, clawgui
from clawgui.problems.table import PROBLEMS
rng = random.Random(1)
graph = clawgui.Graph.from_edges(30, [rng.sample(range(30), 2) for _ in range(70)])
for name, problem in PROBLEMS.items():
    if problem.goal or name == "center":
        assert clawgui.solve(name, graph, "general").checked, name
print({"ortools", "numba", "networkx"} & set(sys.modules))
"""
    environment = {key: value for key, value in os.environ.items() if key != "CLAWGUI_KERNELS"}
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, env=environment
    )
    assert done.stdout.strip() == "set()", done.stderr
