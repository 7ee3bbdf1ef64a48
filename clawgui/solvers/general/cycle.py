"""A longest cycle of any graph, block by block."""

from collections.abc import Callable
from itertools import chain
from typing import Any

import numpy as np

from clawgui.graph.blocks import blocks
from clawgui.graph.graph import Graph
from clawgui.graph.lists import Lists, induced_lists, neighbor_lists
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.results.witness import Witness
from clawgui.solvers.general import cpsat
from clawgui.solvers.general.budget import Budget, OutOfBudget
from clawgui.solvers.general.cycle_search import CycleSearch, cycles_by_rotation
from clawgui.solvers.general.first_answers import first_cycle
from clawgui.solvers.general.set_problem import SetProblem, greedy_set

Offer = Callable[[list[int] | None, int | None], None]
"""Takes a cycle of a block, or a bound on its length."""


def longest_cycle(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Return a longest cycle, in time exponential in the largest block at worst."""
    best = report_first_cycle(graph, run)
    if len(best) in (0, graph.n):
        return cycle_answer(best)
    neighbors = neighbor_lists(graph, run.check)
    parts = [block for block in blocks(neighbors, run.check) if len(block) > 2]
    parts.sort(key=len, reverse=True)

    def offer(cycle: list[int] | None, bound: int | None) -> None:
        nonlocal best
        if cycle is not None and len(cycle) > len(best):
            best = [block[v] for v in cycle]
            run.report(best=cycle_answer(best))
        if bound is not None:
            run.report(bound=max(bound, len(best), next_size))

    for number, block in enumerate(parts):
        if len(block) <= len(best):
            break
        next_size = len(parts[number + 1]) if number + 1 < len(parts) else 0
        _search_block(induced_lists(neighbors, block, run.check), len(best), offer, run)
    return cycle_answer(best)


def report_first_cycle(graph: Graph, run: Run) -> list[int]:
    """Report and return a cycle found in linear time. There is none only in a forest."""
    cycle = first_cycle(graph, run)
    run.report(best=cycle_answer(cycle) if cycle else None, bound=graph.n)
    run.check()
    return cycle


def cycle_answer(cycle: list[int]) -> Answer:
    """Return the answer for a longest cycle, which is empty in a forest."""
    if not cycle:
        witness = Witness("forest", [], "The graph is a forest, so it has no cycle.")
        return Answer("no-solution", witness=witness)
    return Answer(value=len(cycle), cycle=np.array(cycle, np.int32))


def _search_block(neighbors: Lists, length: int, offer: Offer, run: Run) -> None:
    """Offer a longest cycle of a block, if it is longer than `length`."""
    n = len(neighbors)
    # A cycle has a vertex from outside an independent set after each one from inside.
    independent = greedy_set(SetProblem(neighbors, [1] * n, independent=True), run.check) or []
    bound = min(n, 2 * (n - len(independent)))
    offer(None, bound)

    def found(cycle: list[int]) -> None:
        nonlocal length
        length = max(length, len(cycle))
        offer(cycle, None)

    for cycle in cycles_by_rotation(neighbors, run):
        found(cycle)
        if length >= bound:
            return
    try:
        CycleSearch(neighbors, independent, Budget(run, n), found).beat(length)
    except OutOfBudget:
        _solve_circuit(neighbors, length + 1, bound, offer, run)


def _solve_circuit(neighbors: Lists, least: int, most: int, offer: Offer, run: Run) -> None:
    """Offer a longest cycle, if there is one of at least `least` vertices, which exceeds 2."""
    model = cpsat.new_model(run)
    arcs: list[tuple[int, int]] = []
    used: list[Any] = []
    for v, row in enumerate(neighbors):
        run.check()
        arcs += [(v, w) for w in row]
        used += cpsat.new_literals(model, len(row), run)
    visited = cpsat.new_literals(model, len(neighbors), run)
    loops = ((v, v, ~literal) for v, literal in enumerate(visited))
    steps = ((*arc, literal) for arc, literal in zip(arcs, used, strict=True))
    cpsat.add_circuit(model, chain(steps, loops), run)
    model.add_linear_constraint(cpsat.weighted_sum(visited), least, max(least, most))
    model.maximize(cpsat.weighted_sum(visited))

    def progress(true: list[int] | None, bound: int | None) -> None:
        cycle = None if true is None else _follow(dict(arcs[number] for number in true))
        offer(cycle, None if bound is None else min(bound, most))

    progress(cpsat.satisfy(model, used, run, progress), None)


def _follow(successor: dict[int, int]) -> list[int]:
    cycle = [min(successor)]
    while len(cycle) < len(successor):
        cycle.append(successor[cycle[-1]])
    return cycle
