"""A colouring of any graph with the fewest colours."""

import heapq
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.lists import (
    Check,
    Lists,
    component_lists,
    induced_lists,
    neighbor_lists,
    polled,
)
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.general.budget import Budget, OutOfBudget
from clawgui.solvers.general.cliques import greedy_clique
from clawgui.solvers.general.coloring_search import color_by_model, color_by_search
from clawgui.solvers.general.first_answers import first_fit_colors
from clawgui.solvers.general.set_problem import SetProblem
from clawgui.solvers.general.set_search import SetSearch
from clawgui.solvers.general.tabu import color_by_tabu


def coloring(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Colour greedily, then with one colour fewer until a clique or a search rules that out.

    That takes exponential time at worst.
    """
    best = first_fit_colors(graph, run)
    run.report(best=_answer(best), bound=min(_count(best), 2))
    if _count(best) <= 2:
        return _answer(best)
    neighbors = neighbor_lists(graph, run.check)
    best = min(np.array(_dsatur(neighbors, run.check), np.int32), best, key=_count)
    # DSATUR is exact on bipartite graphs, so three colours are too.
    run.report(best=_answer(best), bound=min(_count(best), 3))
    least = max(3, len(_large_clique(neighbors, run))) if _count(best) > 3 else _count(best)
    run.report(bound=least)
    while _count(best) > least:
        color = _color_with(_count(best) - 1, neighbors, best.tolist(), run)
        if color is None:
            break
        best = np.unique(color, return_inverse=True)[1].astype(np.int32)
        run.report(best=_answer(best))
    return _answer(best)


def _count(color: IntArray) -> int:
    return int(color.max(initial=-1)) + 1


def _answer(color: IntArray) -> Answer:
    return Answer(value=_count(color), color=color)


def _dsatur(neighbors: Lists, check: Check) -> list[int]:
    """Return Brélaz's colouring: next is the vertex that sees the most colours."""
    n = len(neighbors)
    color, seen = [-1] * n, [0] * n
    heap = [(0, -len(row), v) for v, row in polled(enumerate(neighbors), check)]
    heapq.heapify(heap)
    while heap:
        if n > 128:
            check()
        v = heapq.heappop(heap)[2]
        if color[v] >= 0:
            continue
        lowest = ~seen[v] & (seen[v] + 1)
        color[v] = lowest.bit_length() - 1
        for w in neighbors[v]:
            if color[w] < 0 and not seen[w] & lowest:
                seen[w] |= lowest
                heapq.heappush(heap, (-seen[w].bit_count(), -len(neighbors[w]), w))
    return color


def _color_with(count: int, neighbors: Lists, start: list[int], run: Run) -> list[int] | None:
    """Return a colouring with at most `count` colours, or None. `start` has one more.

    A vertex with fewer neighbours than colours can wait until last, so only the components of
    the core are searched.
    """
    peeled = _peel(neighbors, count, run.check)
    core = sorted(set(range(len(neighbors))).difference(peeled))
    inside = induced_lists(neighbors, core, run.check)
    color = [-1] * len(neighbors)
    for part in sorted(component_lists(inside, run.check), key=len):
        found = _color_core(
            count, induced_lists(inside, part, run.check), [start[core[v]] for v in part], run
        )
        if found is None:
            return None
        for v, given in zip(part, found, strict=True):
            color[core[v]] = given
    for v in polled(reversed(peeled), run.check):
        taken = {color[w] for w in neighbors[v]}
        color[v] = next(given for given in range(count) if given not in taken)
    return color


def _peel(neighbors: Lists, count: int, check: Check) -> list[int]:
    degree = [len(row) for row in neighbors]
    peeled = [v for v, each in enumerate(degree) if each < count]
    for v in polled(peeled, check):
        for w in neighbors[v]:
            degree[w] -= 1
            if degree[w] == count - 1:
                peeled.append(w)
    return peeled


def _color_core(count: int, neighbors: Lists, start: list[int], run: Run) -> list[int] | None:
    if max(start) < count:
        return start
    clique = _large_clique(neighbors, run)
    if len(clique) > count or _classes_are_too_small(count, neighbors, run):
        return None
    if color := color_by_tabu(count, neighbors, start, run.check):
        return color
    try:
        return color_by_search(count, neighbors, clique, Budget(run, len(neighbors)))
    except OutOfBudget:
        return color_by_model(count, neighbors, clique, run)


def _classes_are_too_small(count: int, neighbors: Lists, run: Run) -> bool:
    """Return whether a small search shows that no independent set has n / count vertices."""
    n = len(neighbors)
    found: list[list[int]] = []
    try:
        budget = Budget(run, n)
        problem = SetProblem(neighbors, [1] * n, independent=True)
        SetSearch(problem, budget, found.append).beat((n - 1) // count)
    except OutOfBudget:
        return False
    return not found


def _large_clique(neighbors: Lists, run: Run) -> Sequence[int]:
    """Return a maximum clique of a small graph, and a greedy one of any other."""
    found = [greedy_clique(neighbors, run.check)]
    with suppress(OutOfBudget):
        n = len(neighbors)
        budget = Budget(run, n)
        strangers = [set(range(n)).difference(row, [v]) for v, row in enumerate(neighbors)]
        problem = SetProblem(strangers, [1] * n, independent=True)
        SetSearch(problem, budget, found.append).beat(len(found[0]))
    return found[-1]
