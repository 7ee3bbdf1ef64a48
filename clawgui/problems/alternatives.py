"""Other answers to a problem whose answer is a set: the next optimum, and forced vertices."""

import time
from collections.abc import Sequence
from dataclasses import replace

from clawgui.graph.graph import Graph
from clawgui.problems.solving import judge
from clawgui.problems.table import PROBLEMS
from clawgui.results.answer import Answer
from clawgui.results.result import Result
from clawgui.results.run import Run, Stopped

SET_PROBLEMS = tuple(
    name for name, each in PROBLEMS.items() if each.goal and each.fields == ("vertices",)
)


def best_other(
    run: Run,
    name: str,
    graph: Graph,
    forced_in: Sequence[int] = (),
    forced_out: Sequence[int] = (),
    excluded: Sequence[Sequence[int]] = (),
    time_limit: float | None = None,
) -> Result:
    """Return the best set that respects the forced vertices and is none of `excluded`."""
    from clawgui.solvers.general.sets import solve_constrained

    problem, began = PROBLEMS[name], time.perf_counter()
    try:
        with run.limited(time_limit):
            answer = solve_constrained(name, graph, run, forced_in, forced_out, excluded)
    except Stopped:
        answer = replace(run.best or Answer(), status="stopped", bound=run.bound)
    answer, checked = judge(problem, graph, answer)
    seconds = time.perf_counter() - began
    return Result(name, "general", checked, seconds, graph, answer, problem.fields)
