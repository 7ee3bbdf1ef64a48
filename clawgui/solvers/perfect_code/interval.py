"""Algorithm WIPD-I: a cheapest perfect code of an interval graph, in linear time."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.classes.interval import IntervalOrdering
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.perfect_code.costs import Table, first_failure
from clawgui.solvers.perfect_code.steps import interval_steps

_ROWS_AT_ONCE = 4096
"""A stop is noticed between runs of this many rows."""


def solve(graph: Graph, ordering: IntervalOrdering, run: Run) -> Answer:
    """Return the cheapest perfect code, in O(n + m).

    By Theorem 6 of Chang, Pandu Rangan and Coorg, "Weighted independent perfect domination on
    cocomparability graphs", a code cuts the ordering into consecutive closed neighbourhoods.
    """
    order, (low, high, earlier, later) = ordering
    consecutive = high - low == earlier + later
    table = Table.blank(graph, order)
    center = np.zeros(graph.n + 1, np.int32)
    for first in range(0, graph.n, _ROWS_AT_ONCE):
        run.check()
        rows = first, min(first + _ROWS_AT_ONCE, graph.n)
        _fill(low, high, consecutive, table.own, table.cost, table.previous, center, rows)
    witness = code = value = None
    if table.previous[graph.n] < 0:
        witness = first_failure(graph, order, high, table.previous >= 0)
    else:
        code, value = np.sort(order[center[table.walk_back(graph.n)] - 1]), table.value(graph.n)
    return Answer(
        "no-solution" if witness else "solved",
        value,
        vertices=code,
        order=order,
        witness=witness,
        steps=lambda: interval_steps(graph, table, low, consecutive, center, witness),
    )


@kernel(small=1000)
def _fill(
    low: IntArray,
    high: IntArray,
    consecutive: BoolArray,
    own: NDArray[Any],
    cost: NDArray[Any],
    previous: IntArray,
    center: IntArray,
    places: tuple[int, int],
) -> None:
    """Do steps 3 to 7 for a run of places. Place v has row v + 1, so `low` is the row before."""
    for v in range(places[0], places[1]):
        for u in range(low[v], v + 1):
            if high[u] == v and consecutive[u] and previous[low[u]] >= 0:
                total = cost[low[u]] + own[u + 1]
                if previous[v + 1] < 0 or total < cost[v + 1]:
                    cost[v + 1], previous[v + 1], center[v + 1] = total, low[u], u + 1
