"""Dominating sets, independent sets and perfect codes of any graph, in exponential time."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from clawgui.errors import InputError, unknown_name
from clawgui.graph.graph import Graph
from clawgui.graph.lists import component_lists, neighbor_lists, polled
from clawgui.graph.weights import scale_to_integers
from clawgui.results.answer import Answer, Value
from clawgui.results.run import Run, Stopped
from clawgui.solvers.general.budget import Budget, OutOfBudget
from clawgui.solvers.general.first_answers import first_fit_colors
from clawgui.solvers.general.set_model import best_set
from clawgui.solvers.general.set_problem import SHARE_BITS, SetProblem, gain_shares, greedy_set
from clawgui.solvers.general.set_search import SetSearch
from clawgui.solvers.perfect_code.costs import vertex_costs
from clawgui.solvers.perfect_code.witness import no_perfect_code

SET_PROBLEMS = {
    "dominating-set": {"dominating": True},
    "independent-dominating-set": {"dominating": True, "independent": True},
    "independent-set": {"independent": True},
    "weighted-independent-set": {"independent": True},
    "perfect-code": {"dominating": True, "independent": True, "perfect": True},
}


def dominating_set(graph: Graph, evidence: Any, run: Run) -> Answer:
    return solve_constrained("dominating-set", graph, run)


def independent_dominating_set(graph: Graph, evidence: Any, run: Run) -> Answer:
    return solve_constrained("independent-dominating-set", graph, run)


def independent_set(graph: Graph, evidence: Any, run: Run) -> Answer:
    return solve_constrained("independent-set", graph, run)


def weighted_independent_set(graph: Graph, evidence: Any, run: Run) -> Answer:
    return solve_constrained("weighted-independent-set", graph, run)


def perfect_code(graph: Graph, evidence: Any, run: Run) -> Answer:
    answer, blocked = _solve("perfect-code", graph, run)
    if answer.status == "solved":
        return answer
    return replace(answer, witness=no_perfect_code(graph, blocked))


def solve_constrained(
    problem_name: str,
    graph: Graph,
    run: Run,
    forced_in: Iterable[int] = (),
    forced_out: Iterable[int] = (),
    excluded: Iterable[Iterable[int]] = (),
) -> Answer:
    """Return the best set that holds `forced_in`, avoids `forced_out` and is not in `excluded`.

    If there is none, the status is `no-solution`, with no witness. A stop raises `Stopped`, and
    leaves the best set and the bound so far in `run`.
    """
    if problem_name not in SET_PROBLEMS:
        raise unknown_name("set problem", problem_name, SET_PROBLEMS)
    return _solve(
        problem_name,
        graph,
        run,
        forced_in=_vertex_set(graph, forced_in),
        forced_out=_vertex_set(graph, forced_out),
        excluded=frozenset(_vertex_set(graph, each) for each in excluded),
    )[0]


def _vertex_set(graph: Graph, vertices: Iterable[int]) -> frozenset[int]:
    numbers = frozenset(map(int, vertices))
    for v in numbers:
        if not 0 <= v < graph.n:
            raise InputError(f"the graph has no vertex number {v}")
    return numbers


def _solve(name: str, graph: Graph, run: Run, **limits: Any) -> tuple[Answer, list[int]]:
    """Return the answer and, if there is no solution, the part that has none."""
    run.best = run.bound = None
    gains, unit = _gains(name, graph)
    if name != "perfect-code" and not any(limits.values()):
        first = np.flatnonzero(first_fit_colors(graph, run) == 0).tolist()
        kept = [v for v in first if gains[v] > 0 or "dominating" in SET_PROBLEMS[name]]
        run.report(best=_answer(kept, gains, unit))
    settings: dict[str, Any] = SET_PROBLEMS[name] | limits
    problem = SetProblem(neighbor_lists(graph, run.check), gains, **settings)
    standing = _Standing(problem, unit, run)
    try:
        for number, part in enumerate(standing.parts):
            if not standing.settled(number):
                _optimize(standing, number, run)
            if standing.best[number] is None:
                return Answer("no-solution"), part
    except Stopped:
        standing.publish()
        raise
    return standing.answer() or Answer("no-solution"), []


def _gains(name: str, graph: Graph) -> tuple[list[int], Fraction]:
    """Return each vertex's gain as a whole number, and what one unit of gain is worth."""
    if name == "weighted-independent-set":
        scaled, denominator = scale_to_integers(graph.weights)
        return scaled.tolist(), Fraction(1, denominator)
    if name == "perfect-code":
        costs, denominator = vertex_costs(graph)
        return (-costs).tolist(), Fraction(-1, denominator)
    sign = 1 if name == "independent-set" else -1
    return [sign] * graph.n, Fraction(sign)


class _Standing:
    """The best set and the bound so far for each part: a component, unless sets are excluded."""

    def __init__(self, problem: SetProblem, unit: Fraction, run: Run) -> None:
        self.problem, self.unit, self.run = problem, unit, run
        greedy = greedy_set(problem, run.check)
        self._report(None if greedy is None else _answer(greedy, problem.gains, unit))
        whole = [list(range(len(problem.neighbors)))]
        self.parts = whole if problem.excluded else component_lists(problem.neighbors, run.check)
        shares, taken = gain_shares(problem, run.check), set(greedy or ())
        self.bounds: list[int] = []
        self.best: list[list[int] | None] = []
        for part in polled(self.parts, run.check):
            # Low degrees first makes the small search's cliques, and so its bound, tighter.
            if not problem.excluded:
                part.sort(key=lambda v: (len(problem.neighbors[v]), v))
            self.bounds.append(sum(shares[v] for v in part) >> SHARE_BITS)
            self.best.append(None if greedy is None else [v for v in part if v in taken])
        run.report(bound=_value(sum(self.bounds), unit))

    def gain(self, number: int) -> int | None:
        best = self.best[number]
        return None if best is None else self.problem.gain(best)

    def settled(self, number: int) -> bool:
        return self.gain(number) == self.bounds[number]

    def offer(self, number: int, chosen: Sequence[int] | None, bound: int | None = None) -> None:
        """Take a set, in the part's own numbers, or a bound, if it is better."""
        if chosen is not None:
            vertices, gain = [self.parts[number][v] for v in chosen], self.gain(number)
            if gain is None or self.problem.gain(vertices) > gain:
                self.best[number] = vertices
        if bound is not None:
            self.bounds[number] = min(self.bounds[number], bound)

    def publish(self) -> None:
        self._report(self.answer())
        self.run.report(bound=_value(sum(self.bounds), self.unit))

    def answer(self) -> Answer | None:
        if None in self.best:
            return None
        return _answer([v for best in self.best for v in best or ()], self.problem.gains, self.unit)

    def _report(self, answer: Answer | None) -> None:
        known = self.run.best
        if answer and (
            not known or (answer.value or 0) / self.unit > (known.value or 0) / self.unit
        ):
            self.run.report(best=answer)


def _answer(chosen: list[int], gains: Sequence[int], unit: Fraction) -> Answer:
    vertices = np.sort(np.array(chosen, np.int32))
    return Answer(value=_value(sum(gains[v] for v in chosen), unit), vertices=vertices)


def _value(gain: int, unit: Fraction) -> Value:
    value = gain * unit
    return int(value) if value.denominator == 1 else value


def _optimize(standing: _Standing, number: int, run: Run) -> None:
    part = standing.parts[number]
    problem = standing.problem.within(part, run.check)

    def progress(chosen: list[int] | None, bound: int | None) -> None:
        standing.offer(number, chosen, bound)
        standing.publish()

    try:
        search = SetSearch(problem, Budget(run, len(part)), partial(standing.offer, number))
        search.beat(standing.gain(number))
    except OutOfBudget:
        best = standing.best[number]
        taken = set(best or ())
        start = None if best is None else [i for i, v in enumerate(part) if v in taken]
        standing.offer(number, best_set(problem, start, run, progress))
    standing.offer(number, None, standing.gain(number))
