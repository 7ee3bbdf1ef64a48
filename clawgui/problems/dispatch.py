"""Running a method on its class, and `auto`'s choice of method, component by component."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import components, groups
from clawgui.problems.classes import CLASSES
from clawgui.problems.combine import combine
from clawgui.problems.reference import load
from clawgui.problems.table import Method, Problem
from clawgui.results.answer import Answer, Recognition
from clawgui.results.run import Run, Stopped
from clawgui.results.step import Step, StepSource


def attempt(method: Method, graph: Graph, run: Run) -> Answer:
    """Return the method's answer, `not-applicable` off its class, or what a stop left."""
    run.best = run.bound = None
    try:
        recognition = _admit(method, graph, run)
        if not recognition.member:
            return Answer("not-applicable", witness=recognition.witness, steps=recognition.steps)
        answer = method.solve(graph, recognition.evidence, run)
    except Stopped:
        return replace(run.best or Answer(), status="stopped", bound=run.bound)
    if answer.steps is None:
        return answer
    return replace(answer, steps=_in_turn(recognition.steps, answer.steps))


def solve_automatically(problem: Problem, graph: Graph, run: Run) -> tuple[str, Answer]:
    """Return the names of the methods that ran, joined by "+", and their answer."""
    methods = [method for method in problem.methods if method.automatic]
    split: tuple[int, IntArray] | None = None
    for rank, method in enumerate(methods):
        if _suits(method, graph):
            answer = attempt(method, graph, run)
            if answer.status != "not-applicable":
                return method.name, answer
        if problem.combine and methods[-1].needs is None:
            split = split or components(graph)
            if split[0] > 1:
                return _by_component(
                    problem, methods[rank:], graph, groups(split[1], split[0]), run
                )
    # An orientation exists only on its class. An optimum exists anywhere, out of reach here.
    return method.name, answer if problem.goal else replace(answer, status="no-solution")


def _by_component(
    problem: Problem, methods: list[Method], graph: Graph, waiting: list[IntArray], run: Run
) -> tuple[str, Answer]:
    start = run.start
    ran: list[str] = []
    parts: list[tuple[IntArray, Answer]] = []
    for method in methods:
        run.start = None
        taken, waiting = (
            (waiting, []) if method.needs is None else _sift(method, graph, waiting, run)
        )
        if taken:
            vertices = np.sort(np.concatenate(taken))
            if start is not None and start in vertices:
                run.start = int(np.searchsorted(vertices, start))
            ran.append(method.name)
            parts.append((vertices, attempt(method, graph.induced(vertices), run)))
    return "+".join(ran), combine(problem, graph, parts)


def _sift(
    method: Method, graph: Graph, parts: list[IntArray], run: Run
) -> tuple[list[IntArray], list[IntArray]]:
    """Split components into those for `method` and the rest.

    Every class that a method needs is closed under disjoint union. Testing many components
    at once, and halving on a "no", keeps a few non-members among thousands cheap.
    """
    taken: list[IntArray] = []
    left: list[IntArray] = []
    batches = [parts] if parts else []
    while batches:
        batch = batches.pop()
        subgraph = graph.induced(np.sort(np.concatenate(batch)))
        try:
            fits = _suits(method, subgraph) and _admit(method, subgraph, run).member
        except Stopped:
            return taken, [*left, *batch, *chain.from_iterable(batches)]
        if fits:
            taken += batch
        elif len(batch) == 1:
            left += batch
        else:
            batches += [batch[len(batch) // 2 :], batch[: len(batch) // 2]]
    return taken, left


def _suits(method: Method, graph: Graph) -> bool:
    return method.suits is None or load(method.suits)(graph)


def _admit(method: Method, graph: Graph, run: Run) -> Recognition:
    if method.needs is None:
        return Recognition()
    run.check()
    return CLASSES[method.needs].recognize(graph, run)


def _in_turn(*sources: StepSource | None) -> StepSource:
    def steps() -> Iterator[Step]:
        for source in sources:
            if source is not None:
                yield from source()

    return steps
