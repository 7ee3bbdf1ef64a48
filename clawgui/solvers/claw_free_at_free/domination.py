"""DOMINATING SET: a minimum dominating set, or an independent one, in linear time.

The weight of v in Lᵢ is the size of a small set that holds v, nothing deeper, and dominates
L₀ to Lᵢ. The rules of step 9 are the paper's, corrected: the levels ascend, rule 9e joins a
prefix and a suffix that meet exactly, and rule 9f takes a minimum as the others do.
"""

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.claw_free_at_free.domination_steps import domination_steps
from clawgui.solvers.claw_free_at_free.levels import set_answer
from clawgui.solvers.claw_free_at_free.weights import (
    INFINITE,
    RULE_7,
    RULE_8,
    RULE_9B,
    RULE_9C,
    RULE_9D,
    RULE_9E,
    RULE_9F,
    Weights,
)


def dominating_set(graph: Graph, scheme: Scheme, run: Run) -> Answer:
    """Return a minimum dominating set, in O(n + m) (Theorem 23)."""
    return _dominate(graph, scheme, run, independent=False)


def independent_dominating_set(graph: Graph, scheme: Scheme, run: Run) -> Answer:
    """Return a minimum independent dominating set, in O(n + m). It is no larger (Corollary 25)."""
    return _dominate(graph, scheme, run, independent=True)


def _dominate(graph: Graph, scheme: Scheme, run: Run, independent: bool) -> Answer:
    weights = Weights(
        np.full(graph.n, INFINITE, np.int32),
        np.full(graph.n, -1, np.int32),
        np.zeros(graph.n, np.int32),
    )
    arrays = scheme.graph.indptr, scheme.graph.indices, scheme.starts, scheme.tops
    _weigh(*arrays, scheme.up, scheme.down, independent, *weights, run.stop)
    run.check()
    chosen = _walk_back(scheme.starts, scheme.tops, scheme.down, weights.weight, weights.source)
    return set_answer(
        scheme, chosen, lambda: domination_steps(graph, scheme, weights, chosen, independent)
    )


@kernel(small=8000)
def _weigh(
    indptr: IntArray,
    indices: IntArray,
    starts: IntArray,
    tops: IntArray,
    up: IntArray,
    down: IntArray,
    independent: bool,
    weight: IntArray,
    source: IntArray,
    rule: IntArray,
    stop: StopFlag,
) -> None:
    """Steps 7 to 9. Aᵢ is the vertices of least weight in Lᵢ."""
    # For u in Lᵢ₊₁, a vertex of Aᵢ above it, and one whose N↓ is the part of Lᵢ₊₁ before u.
    above, before = np.full(len(up), -1, np.int32), np.full(len(up), -1, np.int32)
    for component in range(len(tops) - 1):
        top, last = tops[component], tops[component + 1] - 1
        _start(indptr, starts, down, top, last, weight, rule)
        for i in range(top, last):
            if stop_requested(stop):
                return
            low, middle, high = starts[i], starts[i + 1], starts[i + 2]
            best = _lightest(weight, low, middle)
            if weight[best] == INFINITE:
                continue
            least, down_dominator = weight[best], -1
            for v in range(low, middle):
                if weight[v] > least:
                    continue
                for slot in range(indptr[v + 1] - down[v], indptr[v + 1]):
                    above[indices[slot]] = v
                if down[v] == high - middle:
                    down_dominator = v
                elif down[v] and indices[indptr[v + 1] - 1] == middle + down[v] - 1:
                    before[middle + down[v]] = v
            for u in range(middle, high):
                v = (
                    _stranger(indptr, indices, weight, least, low, middle, u)
                    if independent
                    else best
                )
                if v >= 0 and least + 1 < weight[u]:
                    weight[u], source[u], rule[u] = least + 1, v, RULE_9B
            if i + 2 > last:
                continue
            for u in range(high, starts[i + 3]):
                v, why = best, RULE_9C
                if up[u] < high - middle:
                    v, why = -1, RULE_9D
                    for slot in range(indptr[u], indptr[u] + up[u]):
                        v = max(v, above[indices[slot]])
                if v < 0 and indices[indptr[u]] == high - up[u]:
                    v, why = before[high - up[u]], RULE_9E
                if v >= 0 and least + 1 < weight[u]:
                    weight[u], source[u], rule[u] = least + 1, v, why
            if i + 3 > last or down_dominator < 0:
                continue
            for u in range(starts[i + 3], starts[i + 4]):
                if up[u] == starts[i + 3] - high and least + 1 < weight[u]:
                    weight[u], source[u], rule[u] = least + 1, down_dominator, RULE_9F


@kernel(inline=True)
def _start(
    indptr: IntArray,
    starts: IntArray,
    down: IntArray,
    top: int,
    last: int,
    weight: IntArray,
    rule: IntArray,
) -> None:
    """Give weight 1 to the vertices of L₁ that dominate L₁, or else to x."""
    x, found = starts[top], False
    for u in range(x + 1, starts[min(top + 1, last) + 1]):
        if indptr[u + 1] - indptr[u] - down[u] == down[x]:
            weight[u], rule[u], found = 1, RULE_7, True
    if not found:
        weight[x], rule[x] = 1, RULE_8


@kernel(inline=True)
def _lightest(weight: IntArray, low: int, high: int) -> int:
    best = low
    for v in range(low + 1, high):
        if weight[v] < weight[best]:
            best = v
    return best


@kernel(inline=True)
def _stranger(
    indptr: IntArray, indices: IntArray, weight: IntArray, least: int, low: int, high: int, u: int
) -> int:
    """Return a vertex of Aᵢ, within these places, that is not next to u; or -1."""
    slot = indptr[u]
    for v in range(low, high):
        if slot < indptr[u + 1] and indices[slot] == v:
            slot += 1
        elif weight[v] == least:
            return v
    return -1


@kernel(small=20_000)
def _walk_back(
    starts: IntArray, tops: IntArray, down: IntArray, weight: IntArray, source: IntArray
) -> BoolArray:
    """Step 10: follow the pointers from the lightest vertex that dominates Lᵣ."""
    chosen = np.zeros(len(weight), np.bool_)
    for component in range(len(tops) - 1):
        last = tops[component + 1] - 1
        low, high = starts[last], starts[last + 1]
        v = _lightest(weight, low, high)
        for u in range(starts[max(last - 1, tops[component])], low):
            if down[u] == high - low and weight[u] < weight[v]:
                v = u
        while v >= 0:
            chosen[v] = True
            v = source[v]
    return chosen
