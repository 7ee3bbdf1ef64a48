"""COLORING: a minimum colouring in O(√n·m), level by level through matchings (Theorem 28).

The first matching is in the complement of the *head* L₀ ∪ L₁ ∪ L₂. The paper leaves x out of
it, which can cost a colour. Each later one is in the non-edges between two consecutive levels.
"""

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.claw_free_at_free.bipartite_matching import hopcroft_karp
from clawgui.solvers.claw_free_at_free.blossom_matching import maximum_matching
from clawgui.solvers.claw_free_at_free.coloring_steps import coloring_steps


def coloring(graph: Graph, scheme: Scheme, run: Run) -> Answer:
    """Return a minimum colouring. A place's `partner` is the earlier one it is matched to."""
    partner = np.full(graph.n, -1, np.int32)
    indptr, indices = scheme.graph.indptr, scheme.graph.indices
    _match_heads(scheme, partner, run)
    _match_levels(
        indptr, indices, scheme.starts, scheme.tops, scheme.up, scheme.clique, partner, run.stop
    )
    run.check()
    by_place = _hand_on(scheme.starts, scheme.tops, partner)
    color = np.empty(graph.n, np.int32)
    color[scheme.order] = by_place
    return Answer(
        value=int(np.max(color, initial=-1)) + 1,
        color=color,
        level=scheme.sweep.level_by_vertex(),
        order=scheme.order,
        steps=lambda: coloring_steps(graph, scheme, partner, by_place),
    )


def _match_heads(scheme: Scheme, partner: IntArray, run: Run) -> None:
    """Match in the heads whose L₁ is no clique. The others are two cliques, like any two levels."""
    first_levels = np.flatnonzero(~scheme.clique)
    if not len(first_levels):
        return
    lows, highs = scheme.starts[first_levels - 1], scheme.starts[first_levels + 2]
    indptr, indices, place = _complements(
        scheme.graph.indptr, scheme.graph.indices, lows, highs, run.stop
    )
    run.check()
    mate = maximum_matching(indptr, indices, run)
    later = (mate >= 0) & (mate < np.arange(len(mate)))
    partner[place[later]] = place[mate[later]]


@kernel
def _complements(
    indptr: IntArray, indices: IntArray, lows: IntArray, highs: IntArray, stop: StopFlag
) -> tuple[IntArray, IntArray, IntArray]:
    """Return the complements of these heads side by side, and the place of each vertex.

    A head has no independent triple, so its complement has O(m) edges (Lemma 19).
    """
    count = room = 0
    for head in range(len(lows)):
        count += highs[head] - lows[head]
        room += (highs[head] - lows[head]) ** 2 // 2
    rows, place = np.zeros(count + 1, np.int64), np.empty(count, np.int32)
    others, row, used = np.empty(room, np.int32), 0, 0
    for head in range(len(lows)):
        shift = row - lows[head]
        for v in range(lows[head], highs[head]):
            if stop_requested(stop):
                return rows, others, place
            slot = indptr[v]
            for u in range(lows[head], highs[head]):
                if slot < indptr[v + 1] and indices[slot] == u:
                    slot += 1
                elif u != v:
                    others[used] = u + shift
                    used += 1
            place[row] = v
            row += 1
            rows[row] = used
    return rows, others[:used], place


@kernel
def _match_levels(
    indptr: IntArray,
    indices: IntArray,
    starts: IntArray,
    tops: IntArray,
    up: IntArray,
    clique: BoolArray,
    partner: IntArray,
    stop: StopFlag,
) -> None:
    """Match each level to the clique above it, along non-edges. For L₂ that is L₀ ∪ L₁."""
    widest = 0
    for tier in range(len(clique)):
        widest = max(widest, starts[tier + 1] - starts[tier] + 1)
    rows, others = np.zeros(widest + 1, np.int64), np.empty(widest * widest, np.int32)
    mate, scratch = np.empty(widest, np.int32), np.empty((4, widest), np.int64)
    for component in range(len(tops) - 1):
        top = tops[component]
        for tier in range(top + 2, tops[component + 1]):
            if not clique[tier - 1]:
                continue
            above = starts[top] if tier == top + 2 else starts[tier - 1]
            low, high, used = starts[tier], starts[tier + 1], 0
            for v in range(low, high):
                if stop_requested(stop):
                    return
                u = above
                for slot in range(indptr[v], indptr[v] + up[v] + 1):
                    neighbor = indices[slot] if slot < indptr[v] + up[v] else low
                    while u < neighbor:
                        others[used] = u - above
                        used, u = used + 1, u + 1
                    u += 1
                rows[v - low + 1] = used
            if used:
                hopcroft_karp(rows, others, high - low, low - above, mate, scratch, stop)
                for u in range(low - above):
                    if mate[u] >= 0:
                        partner[low + mate[u]] = above + u


@kernel(small=1500)
def _hand_on(starts: IntArray, tops: IntArray, partner: IntArray) -> IntArray:
    """Give each place its partner's colour, else one that the level above lacks, else a new one."""
    n = len(partner)
    color, spare = np.empty(n, np.int32), np.empty(n, np.int32)
    latest = np.empty(n, np.int32)  # The last place that has each colour.
    for component in range(len(tops) - 1):
        top, colors, spares = tops[component], 0, 0
        for tier in range(top, tops[component + 1]):
            for v in range(starts[tier], starts[tier + 1]):
                if partner[v] >= 0:
                    color[v] = color[partner[v]]
                elif spares:
                    spares -= 1
                    color[v] = spare[spares]
                else:
                    color[v] = colors
                    colors += 1
                latest[color[v]] = v
            if tier >= top + 2:
                for u in range(starts[top if tier == top + 2 else tier - 1], starts[tier]):
                    if latest[color[u]] == u:
                        spare[spares] = color[u]
                        spares += 1
    return color
