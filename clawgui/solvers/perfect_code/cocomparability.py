"""Algorithm WIPD-CC: a cheapest perfect code of a cocomparability graph.

Vertices are numbered from 1 along the ordering, between two isolated vertices 0 and n + 1. By
Theorem 2 of Chang, Pandu Rangan and Coorg, four conditions on each two successive vertices make
a code, so the cheapest is a shortest path from 0 to n + 1.
"""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.classes.cocomparability import CocomparabilityOrdering
from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.perfect_code.costs import Table, first_failure
from clawgui.solvers.perfect_code.steps import cocomparability_steps

Strip = tuple[int, int, BoolArray, int]
"""The vertices v from a first to just before a last; `meets`; and its first column's u.

`meets[v − first, u − offset]` says whether N[u] meets N[v]. With no rows, marks decide that.
"""
Strips = Callable[[Graph, IntArray, IntArray, Run], Iterable[Strip]]

LOW, HIGH, BELOW, ABOVE = range(4)


def solve(graph: Graph, ordering: CocomparabilityOrdering, run: Run) -> Answer:
    """Return the cheapest perfect code, in O(nm) time and linear space (Theorem 3)."""
    whole = 1, graph.n + 2, np.zeros((0, 0), np.bool_), 0
    return cheapest_code(graph, ordering, lambda *_: [whole], run)


def cheapest_code(
    graph: Graph, ordering: CocomparabilityOrdering, strips: Strips, run: Run
) -> Answer:
    """Run WIPD-CC, with `strips(padded graph, low, high, run)` to decide condition (C3)."""
    order, last = ordering.order, graph.n + 1
    padded, spans = _padded(ordering)
    table = Table.blank(graph, order)
    skipped = np.zeros(last + 1, np.int32)
    multiplied = False
    for strip in strips(padded, spans[LOW], spans[HIGH], run):
        rows = table.own, table.cost, table.previous, skipped
        _fill(padded.indptr, padded.indices, spans, rows, strip, run.stop)
        run.check()
        multiplied = len(strip[2]) > 0
    witness = code = value = None
    if table.previous[last] < 0:
        ends_a_prefix = spans[HIGH] == np.arange(last + 1) + spans[ABOVE] - 1
        covered = np.zeros(last + 1, np.bool_)
        covered[spans[HIGH, ends_a_prefix & (table.previous >= 0)]] = True
        witness = first_failure(graph, order, ordering.reach.high, covered)
    else:
        code, value = np.sort(order[table.walk_back(last)[1:] - 1]), table.value(last)
    return Answer(
        "no-solution" if witness else "solved",
        value,
        vertices=code,
        order=order,
        witness=witness,
        steps=lambda: cocomparability_steps(graph, table, skipped, multiplied, witness),
    )


def _padded(ordering: CocomparabilityOrdering) -> tuple[Graph, IntArray]:
    """Return the graph with 0 and n + 1, and the rows low, high, d⁻ and d⁺."""
    ordered = ordering.ordered
    padded = Graph(np.pad(ordered.indptr, 1, "edge"), ordered.indices + 1, range(ordered.n + 2))
    spans = np.pad(np.stack(ordering.reach), ((0, 0), (1, 1))) + 1
    spans[[LOW, HIGH], 0], spans[[LOW, HIGH], -1] = 0, ordered.n + 1
    return padded, spans


@kernel(small=2500)
def _fill(
    indptr: IntArray,
    indices: IntArray,
    spans: IntArray,
    rows: tuple[NDArray[Any], NDArray[Any], IntArray, IntArray],
    strip: Strip,
    stop: StopFlag,
) -> None:
    """Do steps 2 to 7 for one strip, and record each h in `skipped`."""
    own, cost, previous, skipped = rows
    first, last, meets, offset = strip
    mark = np.zeros(0 if len(meets) else len(own), np.int32)
    for v in range(first, last):
        if stop_requested(stop):
            return
        h, slot = v - 1, indptr[v] + spans[BELOW, v] - 2
        while slot >= indptr[v] and indices[slot] == h:
            h -= 1
            slot -= 1
        skipped[v] = h
        if not len(meets):
            for slot in range(indptr[v], indptr[v + 1]):
                mark[indices[slot]] = v
        for rank in range(spans[BELOW, h]):
            u = indices[indptr[h] + rank] if rank < spans[BELOW, h] - 1 else h
            if (
                previous[u] < 0
                or spans[HIGH, u] != h  # (C1)
                or u >= spans[LOW, v]  # (C2)
                or spans[ABOVE, u] + spans[BELOW, v] != v - u + 1  # (C4)
                or (previous[v] >= 0 and cost[u] + own[v] >= cost[v])
            ):
                continue
            # (C3) comes last, as the only condition that may take more than constant time.
            disjoint = True
            if len(meets):
                disjoint = not meets[v - first, u - offset]
            else:
                for slot in range(indptr[u], indptr[u + 1]):
                    disjoint = disjoint and mark[indices[slot]] != v
            if disjoint:
                cost[v], previous[v] = cost[u] + own[v], u
