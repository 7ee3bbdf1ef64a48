"""Interval graphs: the graphs of overlaps of intervals on a line.

They are the graphs with an *interval ordering*, in which each vertex's earlier neighbours come
just before it (Ramalingam and Pandu Rangan), and the chordal graphs with no asteroidal triple
(Lekkerkerker and Boland).
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from clawgui.classes.at_free import asteroidal_triple
from clawgui.classes.chordal import judge_sweep
from clawgui.classes.extension import (
    Extension,
    extend,
    extend_sweep,
    extension_steps,
    numbered,
    sweep_from,
)
from clawgui.classes.forcing_chain import Triple, forcing_chain
from clawgui.classes.interval_model import interval_model
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.lexbfs import renumbered
from clawgui.graph.ordering import Reach, places, reach
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.step import Step, witness_step
from clawgui.results.witness import Witness


class IntervalOrdering(NamedTuple):
    order: IntArray
    reach: Reach

    def first_gap(self) -> int | None:
        """Return the first place whose earlier neighbours are not consecutive up to it."""
        gaps = np.flatnonzero(self.reach.low + self.reach.earlier != np.arange(len(self.order)))
        return int(gaps[0]) if len(gaps) else None


def recognize(graph: Graph, run: Run) -> Recognition:
    """Return the intervals in O(n + m log n), or a chordless cycle or an asteroidal triple.

    Narrowing a failure down to an asteroidal triple costs a further factor of log n.
    """
    sweep = sweep_from(graph, run.start, run)
    swept = renumbered(graph, sweep, run.stop)
    run.check()
    chordal = judge_sweep(graph, sweep, swept, run)
    if not chordal.member:
        return chordal
    extension = extend_sweep(graph, True, sweep, swept, run)
    ordering = _by_right_ends(extension, run)
    gap = ordering.first_gap()
    if gap is None:
        place = places(ordering.order)
        intervals = np.column_stack((ordering.reach.low[place], place))
        return Recognition(
            None, ordering, ordering.order, intervals, lambda: _accept(extension, ordering)
        )
    chain = forcing_chain(extension, _umbrella(extension, ordering, gap), run)
    witness = _find_asteroidal_triple(graph, np.unique(chain.arcs), run)
    return Recognition(witness, steps=lambda: _refuse(extension, ordering, gap, witness))


def _by_right_ends(extension: Extension, run: Run) -> IntervalOrdering:
    """Sort by the number of later non-neighbours: the intervals wholly to the right."""
    graph, order = extension.swept, extension.swept_order
    later = reach(graph, order, run.stop).later
    run.check()
    order = order[np.argsort(np.arange(graph.n) + later, kind="stable")]
    spans = reach(graph, order, run.stop)
    run.check()
    return IntervalOrdering(extension.sweep[order], spans)


def _around(graph: Graph, ordering: IntervalOrdering, gap: int) -> Triple:
    """Return three vertices in order, with the last next to the first but not the second."""
    k = int(ordering.order[gap])
    before = ordering.order[ordering.reach.low[gap] : gap]
    return int(before[0]), int(before[np.isin(before, graph.neighbors(k)).argmin()]), k


def _umbrella(extension: Extension, ordering: IntervalOrdering, gap: int) -> Triple:
    """Return an umbrella of the extension, for a chordal graph whose ordering has a gap.

    Of two of the vertices around the gap, the earlier has as many later non-neighbours, yet
    lacks one that the other has. So it has a fourth vertex that the other lacks, and these
    four hold an umbrella or are a chordless cycle.
    """
    graph, order, place = extension.graph, extension.order, places(extension.order)

    def right_of(v: int) -> BoolArray:
        beyond = place > place[v]
        beyond[graph.neighbors(v)] = False
        return beyond

    i, j, k = _around(graph, ordering, gap)
    one, other = (i, j) if place[j] < place[k] else (j, k)
    fourth = int((right_of(one) & ~right_of(other)).argmax())
    return next(
        (a, b, c)
        for a, b, c in combinations(sorted(set(place[[i, j, k, fourth]].tolist())), 3)
        if graph.has_edge(order[a], order[c])
        and not graph.has_edge(order[b], order[a])
        and not graph.has_edge(order[b], order[c])
    )


def _find_asteroidal_triple(graph: Graph, vertices: IntArray, run: Run) -> Witness:
    """Return a triple among vertices that induce a chordal graph but no interval graph.

    The shortest such prefix of a reversed elimination ordering ends in a simplicial vertex,
    which is so in every triple of the prefix. Three orderings give the three vertices.
    """
    vertices = _shortest_prefix(graph, vertices[sweep_from(graph.induced(vertices), 0, run)], run)
    sweep = sweep_from(graph.induced(vertices), len(vertices) - 1, run)
    vertices = _shortest_prefix(graph, vertices[sweep], run)
    # The last vertex's ancestors in the elimination tree induce an interval graph with both.
    part = graph.induced(vertices)
    earlier = reach(part, np.arange(part.n, dtype=np.int32), run.stop).earlier
    run.check()
    parent = part.indices[part.indptr[:-1] + earlier - 1].tolist()
    off_path = np.ones(part.n, np.bool_)
    v = part.n - 1
    while v:
        off_path[v], v = False, parent[v]
    off_path[0] = False
    third = _shortest_prefix(graph, vertices[np.argsort(off_path, kind="stable")], run)[-1]
    witness = asteroidal_triple(graph, vertices[0], vertices[-1], third)
    assert witness is not None
    return witness


def _shortest_prefix(graph: Graph, vertices: IntArray, run: Run) -> IntArray:
    def is_outside(size: int) -> bool:
        extension = extend(graph.induced(vertices[:size]), True, None, run)
        return _by_right_ends(extension, run).first_gap() is not None

    # Six vertices are the fewest that hold an asteroidal triple.
    return vertices[: bisect_left(range(len(vertices)), True, lo=6, key=is_outside)]


def _sorting_steps(extension: Extension, ordering: IntervalOrdering) -> Iterator[Step]:
    yield from extension_steps(extension)
    if extension.graph.n:
        yield Step(
            "Sorting by the number of later non-neighbours, most first, gives "
            f"{extension.graph.spell_all(ordering.order)}.",
            labels=numbered(ordering.order),
            phase="Intervals",
        )


def _accept(extension: Extension, ordering: IntervalOrdering) -> Iterator[Step]:
    yield from _sorting_steps(extension, ordering)
    lows = (ordering.reach.low + 1).tolist()
    yield Step(
        "Each vertex's earlier neighbours come just before it, so its interval runs from the "
        "first of them to itself.",
        labels={v: f"[{lows[i]}, {i + 1}]" for i, v in enumerate(ordering.order.tolist())},
        phase="Intervals",
        auxiliary=interval_model(extension.graph, ordering.order, ordering.reach.low),
    )


def _refuse(
    extension: Extension, ordering: IntervalOrdering, gap: int, witness: Witness
) -> Iterator[Step]:
    graph = extension.graph
    yield from _sorting_steps(extension, ordering)
    around = _around(graph, ordering, gap)
    i, j, k = map(graph.spell, around)
    yield Step(
        f"This is no interval ordering: {k} is next to {i} but not to {j}, which lies between.",
        {"wrong": around},
        labels=numbered(ordering.order),
        phase="Intervals",
    )
    yield witness_step(witness, "Intervals")
