"""The methods `claw-free` and `minty-original`, and when `auto` should take the first."""

from contextlib import nullcontext
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel_mode
from clawgui.graph.search import components
from clawgui.graph.weights import scale_to_integers
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set.reduction import Weights, estimate
from clawgui.solvers.weighted_independent_set.scheme import Round, rounds
from clawgui.solvers.weighted_independent_set.shortcuts import Shortcuts
from clawgui.solvers.weighted_independent_set.steps import full_steps, grouped_steps
from clawgui.solvers.weighted_independent_set.structure import Instance
from clawgui.solvers.weighted_independent_set.wording import Wording

LARGEST = 250_000
"""The largest component that `auto` gives to the weighted method."""
COMPILED_FROM = 150
"""From this many vertices the kernels are compiled, however little the reduction leaves."""


def revised(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Return a maximum weight independent set of a claw-free graph (Theorem 3.7).

    There are at most α + 1 rounds of O(n²) pairs, and a pair costs O(n² + α³).
    """
    with kernel_mode("compiled") if graph.n >= COMPILED_FROM else nullcontext():
        weight, unit = _begin(graph, run)
        if run.full_route(graph):
            return _by_every_pair(graph, weight, unit, run, revision=True)
        return _by_shortcuts(graph, weight, unit, run)


def independent_set(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Return a maximum independent set of a claw-free graph, whatever its weights."""
    return revised(replace(graph, given_weights=None), evidence, run)


def original(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Return what Minty's algorithm ends with, which need not even be independent.

    It takes no speed-up at any size, since those would hide its fault.
    """
    weight, unit = _begin(graph, run)
    return _by_every_pair(graph, weight, unit, run, revision=False)


def suits(graph: Graph) -> bool:
    """Return whether this method is likely to beat CP-SAT, whose time grows more slowly."""
    return graph.n <= LARGEST or bool(np.bincount(components(graph)[1]).max() <= LARGEST)


def _begin(graph: Graph, run: Run) -> tuple[Weights, int]:
    """Return the weights as whole numbers, with their unit, and give a stop something to carry."""
    weight, unit = scale_to_integers(graph.weights)
    greedy, bound = estimate(graph, weight)
    run.report(best=_answer(greedy, weight, unit), bound=Fraction(bound, unit))
    return weight, unit


def _offer(answer: Answer, run: Run) -> None:
    if run.best is None or (answer.value or 0) > (run.best.value or 0):
        run.report(best=answer)


def _by_every_pair(graph: Graph, weight: Weights, unit: int, run: Run, revision: bool) -> Answer:
    instance = Instance(graph, weight.tolist(), run)
    played: list[Round] = []
    for each in rounds(instance, revision, run):
        played.append(each)
        if not instance.edges_inside(each.after):
            _offer(_answer(sorted(each.after), weight, unit), run)
        run.report(f"Round {len(played) + 1}")
        run.check()
    return replace(
        _answer(sorted(played[-1].after), weight, unit),
        steps=lambda: full_steps(Wording(graph, unit), instance, played, revision),
    )


def _by_shortcuts(graph: Graph, weight: Weights, unit: int, run: Run) -> Answer:
    route = Shortcuts(graph, weight, run)
    try:
        route.solve()
    finally:
        answer = _answer(route.black, weight, unit)
        _offer(answer, run)
    return replace(answer, steps=lambda: grouped_steps(Wording(graph, unit), weight, route))


def _answer(black: ArrayLike, weight: Weights, unit: int) -> Answer:
    vertices = np.asarray(black, np.intp)
    total = int(weight[vertices].sum())
    return Answer(value=total if unit == 1 else Fraction(total, unit), vertices=vertices)
