"""`solve`: choose a method, run it, and have the independent checker judge the answer."""

import time
from collections.abc import Hashable
from dataclasses import replace
from numbers import Real
from typing import Any

from clawgui.errors import InputError
from clawgui.graph.graph import Graph
from clawgui.graph.weights import plain_number
from clawgui.problems.classes import witness_holds
from clawgui.problems.dispatch import attempt, solve_automatically
from clawgui.problems.inputs import as_graph
from clawgui.problems.table import Method, Problem, find_problem
from clawgui.results.answer import Answer
from clawgui.results.result import Result
from clawgui.results.run import Run, Stopped
from clawgui.results.witness import Witness


def solve(
    problem: str,
    graph: Any,
    method: str = "auto",
    time_limit: float | None = None,
    *,
    start: Hashable | None = None,
) -> Result:
    """Solve `problem` exactly on a `Graph`, a `Drawing` or a networkx graph.

    `time_limit` is in seconds. `start` names the vertex at which LexBFS starts.
    """
    return solve_in(Run(), problem, graph, method, time_limit, start)


def solve_in(
    run: Run,
    name: str,
    source: Any,
    method: str = "auto",
    time_limit: float | None = None,
    start: Hashable | None = None,
) -> Result:
    """Do as `solve`, in a run that another thread can watch and cancel."""
    problem = find_problem(name)
    named = None if method == "auto" else problem.method(method)
    if time_limit is not None and not (isinstance(time_limit, Real) and time_limit >= 0):
        raise InputError(f"the time limit must be 0 seconds or more, not {time_limit!r}")
    graph = as_graph(source)
    run.start = None if start is None else graph.index(start)
    began = time.perf_counter()
    with run.limited(time_limit):
        if named is None:
            method, answer = solve_automatically(problem, graph, run)
        else:
            answer = attempt(named, graph, run)
        run.report("Checking the answer")
        try:
            answer, checked = judge(problem, graph, answer, run)
        except Stopped:  # An answer that was not checked is never shown.
            answer, checked = Answer("stopped"), False
        if named and named.referee and answer.status in ("solved", "failed"):
            answer, checked = _compare(problem.method(named.referee), graph, answer, run)
    seconds = time.perf_counter() - began
    return Result(name, method, checked, seconds, graph, answer, problem.fields, source)


def judge(
    problem: Problem, graph: Graph, answer: Answer, run: Run | None = None
) -> tuple[Answer, bool]:
    """Return the answer, as a failure if the checker refuses it, and whether it was accepted."""
    if answer.status in ("no-solution", "not-applicable"):
        holds = answer.witness and witness_holds(graph, answer.witness)
        if holds is None or holds:
            return answer, bool(holds)
        fault = Witness("false-witness", [], f"The checker refused the witness: {answer.witness}")
    elif answer.status == "stopped" and answer.value is None:
        return answer, False
    elif (found := problem.fault(graph, answer, run)) is None:
        return answer, True
    else:
        fault = found
    return replace(answer, status="failed", witness=fault), False


def _compare(referee: Method, graph: Graph, answer: Answer, run: Run) -> tuple[Answer, bool]:
    """Fail a flawed method's answer unless it is valid and as good as the referee's."""
    right = attempt(referee, graph, run)
    if right.status != "solved" or right.vertices is None or right.value is None:
        valid = answer.witness is None
        return replace(answer, status="stopped" if valid else "failed"), valid
    fault = answer.witness
    if fault is None and answer.value == right.value:
        return answer, True
    better = right.vertices.tolist()
    text = (
        f"The method {referee.name} finds {graph.spell_all(better)}, "
        f"of weight {plain_number(right.value)}."
    )
    witness = Witness(
        "better-answer",
        better,
        f"{fault.text if fault else 'The answer is not optimal.'} {text}",
        edges=fault.edges if fault else (),
    )
    return replace(answer, status="failed", witness=witness), False
