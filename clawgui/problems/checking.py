"""`check`: the independent checker says if an answer is valid, and a solver if it is optimal."""

import math
import sys
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.lexbfs import lexbfs
from clawgui.graph.search import components, groups
from clawgui.graph.weights import exact_sum, plain_number
from clawgui.problems.claims import Claim, read_claim
from clawgui.problems.inputs import as_graph
from clawgui.problems.solving import solve_in
from clawgui.problems.table import Problem, find_problem
from clawgui.results.answer import Answer, Value
from clawgui.results.judgement import Judgement
from clawgui.results.run import Run
from clawgui.results.step import Step
from clawgui.results.witness import Witness


def check(problem: str, graph: Any, answer: Any, time_limit: float | None = None) -> Judgement:
    """Judge your own answer to `problem`, given in the graph's vertex names.

    It is a collection of vertices; a colouring or levels, as lists or as a dict by vertex; a
    list of arcs; a cycle; a `Result`; or the object that `solve --json` prints. `time_limit`
    bounds the search for a better one, in seconds.

    >>> check("dominating-set", Graph.from_edges(3, [(0, 1), (1, 2)]), [0, 2]).witness.vertices
    [1]
    """
    return check_in(Run(), problem, graph, answer, time_limit)


def check_in(
    run: Run, problem: str, graph: Any, answer: Any, time_limit: float | None = None
) -> Judgement:
    """Do as `check`, in a run that can be cancelled, which leaves optimality open."""
    entry, graph = find_problem(problem), as_graph(graph)
    claim = read_claim(entry, graph, answer)
    trial = _Trial(entry, graph, claim)
    run.report("Checking your answer")
    if claim.answer.status != "no-solution" and (fault := trial.fault()):
        return trial.invalid(fault)
    best = claim.answer
    if entry.name not in ("levels", "transitive-orientation") or best.status == "no-solution":
        best = solve_in(run, problem, graph, time_limit=time_limit).answer
        if best.status == "failed":
            raise RuntimeError(f"the checker refused the solver's answer: {best.witness}")
    return trial.denial(best) if claim.answer.status == "no-solution" else trial.against(best)


@dataclass(frozen=True)
class _Trial:
    problem: Problem
    graph: Graph
    claim: Claim

    def fault(self) -> Witness | None:
        graph, answer, fault = self.graph, self.claim.answer, self.claim.fault
        if fault is None and answer.level is not None:
            fault = _unlevelled(graph, answer.level)
            if fault is None and answer.order is None:
                # This sweep may break ties otherwise than the user's, so its ends prove nothing.
                swept = replace(answer, order=_sweep(graph, answer.level), vertices=None)
                fault = self.problem.fault(graph, swept)
                return fault or _wrong_ends(graph, answer.level, answer.vertices)
        return fault or self.problem.fault(graph, answer)

    def against(self, best: Answer) -> Judgement:
        """Judge an answer that the checker has accepted."""
        problem, stated = self.problem, self.claim.value
        value = _value(problem, self.graph, self.claim.answer)
        if value is None:  # All valid answers have the same.
            value = best.value if best.status == "solved" else None
        if value is not None and stated is not None and not _is_close(value, stated):
            sentence = f"The answer has {self._stated(value)}, not {stated}."
            return self.invalid(Witness("wrong-value", [], sentence))
        if problem.name == "center" and best.status == "solved":
            if fault := _other_center(self.graph, self.claim.answer, best):
                return self.invalid(fault)
        elif problem.name == "center":
            return self._judged("No fault was found before the stop.", valid=True)
        if problem.goal is None or value is None:
            text = "Valid." if value is None else f"Valid, with {self._stated(value)}."
            return self._optimal(text, value)
        return self._ranked(value, best)

    def _ranked(self, value: Value, best: Answer) -> Judgement:
        sign = 1 if self.problem.goal == "max" else -1
        own, optimum = self._stated(value), best.value if best.status == "solved" else None
        if best.value is not None and sign * best.value > sign * value:
            witness = _better(self.problem, self.graph, best)
            text = f"Valid, with {own}, but not optimal. {witness.text}"
            return self._judged(
                text, valid=True, optimal=False, value=value, optimum=optimum, witness=witness
            )
        if value in (optimum, best.bound):
            return self._optimal(f"Valid and optimal: {own}.", value)
        if best.status != "stopped":
            raise RuntimeError(f"the checker accepted an answer that beats the solver's: {own}")
        text = f"Valid, with {own}. The search for a better answer was stopped."
        return self._judged(text, valid=True, value=value)

    def denial(self, best: Answer) -> Judgement:
        """Judge the claim that there is no solution."""
        if best.status == "no-solution":
            return self._optimal("Right: there is no solution.", None)
        if best.status == "stopped" and best.value is None:
            return self._judged("No solution was found before the stop.", valid=None)
        witness = _better(self.problem, self.graph, best)
        optimum = best.value if best.status == "solved" else None
        text = f"Not right. {witness.text}"
        return self._judged(text, valid=False, optimal=False, optimum=optimum, witness=witness)

    def invalid(self, fault: Witness) -> Judgement:
        return self._judged(f"Not valid. {fault.text}", valid=False, optimal=False, witness=fault)

    def _optimal(self, text: str, value: Value | None) -> Judgement:
        return self._judged(text, valid=True, optimal=True, value=value, optimum=value)

    def _stated(self, value: Any) -> str:
        """A dominating set has a size, which is γ only if the set is optimal."""
        word = _MEASURES.get(self.problem.symbol, self.problem.symbol)
        return f"{word} = {plain_number(value)}"

    def _judged(
        self,
        text: str,
        *,
        valid: bool | None,
        optimal: bool | None = None,
        value: Value | None = None,
        optimum: Value | None = None,
        witness: Witness | None = None,
    ) -> Judgement:
        return Judgement(
            self.problem.name,
            valid,
            optimal,
            None if value is None else plain_number(value),
            None if optimum is None else plain_number(optimum),
            witness and witness.renamed(self.graph.names.__getitem__),
            text,
            _shown(text, self.claim.answer, witness),
        )


_MEASURES = {"γ": "size", "i": "size", "α": "size", "χ": "colours"}


def _is_close(exact: Value, stated: float) -> bool:
    """A whole value must be exact. Any other was rounded to be written down."""
    if exact.denominator == 1:
        return exact == stated
    written = plain_number(exact)
    if max(abs(written), abs(stated)) > sys.float_info.max:
        return written == stated
    return math.isclose(written, stated)


def _value(problem: Problem, graph: Graph, answer: Answer) -> Value | None:
    """Return a valid answer's value, where it takes no solver to tell."""
    if answer.level is not None:
        return int(np.max(answer.level, initial=-1)) + 1
    if answer.color is not None:
        return len(np.unique(answer.color))
    if answer.cycle is not None:
        return len(answer.cycle)
    if problem.goal is None or answer.vertices is None:
        return None
    chosen = np.unique(answer.vertices)
    if not problem.weighted:
        return len(chosen)
    weight = exact_sum(graph.weights[chosen])
    if problem.name == "perfect-code":
        weight += exact_sum(graph.edge_weights[np.isin(graph.edges, chosen).any(axis=1)])
    return weight


def _unlevelled(graph: Graph, level: IntArray) -> Witness | None:
    for v in np.flatnonzero(level < 0)[:1].tolist():
        return Witness("missing-vertex", [v], f"Vertex {graph.spell(v)} is in no level.")
    return None


def _sweep(graph: Graph, level: IntArray) -> IntArray:
    """Return a LexBFS from each component's highest vertex. All such have the same levels."""
    return lexbfs(graph, np.lexsort((level, components(graph)[1])), Run().stop).order


def _wrong_ends(graph: Graph, level: IntArray, ends: IntArray | None) -> Witness | None:
    """Refuse `ends` unless they pair each component's first vertex with one of its last level."""
    if ends is None:
        return None
    count, component = components(graph)
    depth = np.zeros(count, np.int32)
    np.maximum.at(depth, component, level)
    first, last = ends[::2], ends[1::2]
    if (
        np.array_equal(np.sort(first), np.flatnonzero(level == 0))
        and np.array_equal(component[first], component[last])
        and np.array_equal(level[last], depth[component[last]])
    ):
        return None
    sentence = "The ends of a sweep are its first vertex and one of its last level."
    return Witness("wrong-pair", ends.tolist(), sentence)


def _other_center(graph: Graph, answer: Answer, best: Answer) -> Witness | None:
    """On a large graph the checker has only bounds, so the solver's centre has the last word."""
    assert answer.vertices is not None and best.vertices is not None
    for v in np.setdiff1d(answer.vertices, best.vertices)[:1].tolist():
        sentence = f"Some vertex is more than {best.value} from {graph.spell(v)}."
        return Witness("not-central", [v], sentence)
    for v in np.setdiff1d(best.vertices, answer.vertices)[:1].tolist():
        sentence = f"Vertex {graph.spell(v)} is missing: it too is within {best.value} of all."
        return Witness("missing-vertex", [v], sentence)
    if answer.diameter not in (None, best.diameter):
        return Witness(
            "wrong-value", [], f"The diameter is {best.diameter}, not {answer.diameter}."
        )
    return None


def _better(problem: Problem, graph: Graph, best: Answer) -> Witness:
    kind, value = "better-answer", best.value and plain_number(best.value)
    field = problem.fields[0]  # A solver may fill in other fields too, such as its levels.
    if field == "arcs" and best.arcs is not None:
        return Witness(kind, [], "There is such an orientation.", arcs=best.arcs.tolist())
    if field in ("colors", "levels"):
        classes = _classes(best.color if field == "colors" else best.level)
        sentence = f"It can be done with {value} {'colour' if field == 'colors' else 'level'}"
        members = [v for each in classes for v in each]
        return Witness(kind, members, sentence + "s" * (value != 1) + ".", paths=classes)
    if field == "cycle" and best.cycle is not None:
        closed = [*best.cycle.tolist(), int(best.cycle[0])]
        sentence = f"The cycle {graph.spell_path(closed)} has length {value}."
        return Witness(kind, closed[:-1], sentence, edges=list(pairwise(closed)))
    chosen = [] if best.vertices is None else best.vertices.tolist()
    subject = f"The set of {graph.spell_all(chosen)}" if chosen else "The empty set"
    measure = _MEASURES.get(problem.symbol, problem.symbol)
    return Witness(kind, chosen, f"{subject} has {measure} {value}.")


def _classes(label: IntArray | None) -> list[list[int]]:
    return [] if label is None else [each.tolist() for each in groups(label)]


def _shown(text: str, answer: Answer, witness: Witness | None) -> Step:
    """Show the user's answer, and over it the fault or a better answer."""
    cycle = [] if answer.cycle is None else answer.cycle.tolist()
    vertices = {"answer": cycle if answer.vertices is None else answer.vertices.tolist()}
    edges: dict[str, Any] = {"answer": [p for p in pairwise(cycle + cycle[:1]) if p[0] != p[1]]}
    arcs: dict[str, Any] = {"answer": [] if answer.arcs is None else answer.arcs.tolist()}
    labels = {}
    if witness is not None:
        role = "better answer" if witness.kind == "better-answer" else "wrong"
        edges[role], arcs[role] = witness.edges, witness.arcs
        if role == "wrong" or not witness.paths:
            vertices[role] = list(witness.vertices)
        else:
            labels = {v: f"→ {k}" for k, each in enumerate(witness.paths, 1) for v in each}
    vertices, edges, arcs = (
        {role: items for role, items in roles.items() if items} for roles in (vertices, edges, arcs)
    )
    return Step(text, vertices, edges, arcs, labels, _classes(answer.level), _classes(answer.color))
