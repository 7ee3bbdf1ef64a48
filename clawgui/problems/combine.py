"""One answer for a graph from the answers for its parts, each a union of components."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import groups
from clawgui.graph.weights import plain_number
from clawgui.problems.table import Problem
from clawgui.results.answer import Answer, Value
from clawgui.results.step import Step

Part = tuple[IntArray, Answer]


def combine(problem: Problem, graph: Graph, parts: list[Part]) -> Answer:
    """Return the whole graph's answer. Each part is its vertices, ascending, and its answer."""
    whole = _longest(graph, parts) if "cycle" in problem.fields else _union(problem, graph, parts)
    if all(answer.steps is None for _, answer in parts):
        return whole
    return replace(whole, steps=lambda: _steps(problem, parts, whole))


def _union(problem: Problem, graph: Graph, parts: list[Part]) -> Answer:
    for vertices, answer in parts:
        if answer.status == "no-solution":
            witness = answer.witness and answer.witness.renamed(vertices.tolist().__getitem__)
            return Answer("no-solution", witness=witness)
    answers = [answer for _, answer in parts]
    whole = Answer(value=_total(problem, [answer.value for answer in answers]))
    if any(answer.status == "stopped" for answer in answers):
        whole = replace(whole, status="stopped", bound=_total(problem, list(map(_bound, answers))))
    if whole.value is None:
        return whole
    if "colors" in problem.fields:
        color = np.zeros(graph.n, np.int32)
        for vertices, answer in parts:
            color[vertices] = np.asarray(answer.color)
        return replace(whole, color=color)
    chosen = np.concatenate([vertices[answer.vertices] for vertices, answer in parts])
    return replace(whole, vertices=np.sort(chosen))


def _longest(graph: Graph, parts: list[Part]) -> Answer:
    vertices, best = max(parts, key=lambda part: part[1].value or 0)
    whole = Answer(value=best.value, cycle=None if best.cycle is None else vertices[best.cycle])
    if any(answer.status == "stopped" for _, answer in parts):
        bounds = [
            (answer.bound or len(part)) if answer.status == "stopped" else (answer.value or 0)
            for part, answer in parts
        ]
        return replace(whole, status="stopped", bound=max(bounds))
    if best.cycle is None:
        witness = best.witness and best.witness.renamed(vertices.tolist().__getitem__)
        return Answer("no-solution", witness=witness)
    return whole


def _bound(answer: Answer) -> Value | None:
    return answer.bound if answer.status == "stopped" else answer.value


def _total(problem: Problem, values: list[Value | None]) -> Value | None:
    known = [value for value in values if value is not None]
    if len(known) < len(values):
        return None
    return sum(known) if problem.combine == "sum" else max(known)


def _steps(problem: Problem, parts: list[Part], whole: Answer) -> Iterator[Step]:
    for vertices, answer in parts:
        name = vertices.tolist().__getitem__
        yield from (step.renamed(name) for step in (answer.steps() if answer.steps else ()))
    if whole.value is None:
        return
    cycle = [] if whole.cycle is None else whole.cycle.tolist()
    yield Step(
        f"The components together give {problem.symbol} = {plain_number(whole.value)}.",
        vertices=cycle if whole.vertices is None else whole.vertices.tolist(),
        edges=list(pairwise(cycle + cycle[:1])),
        colors=[] if whole.color is None else groups(whole.color, int(whole.value)),
        phase="Answer",
    )
