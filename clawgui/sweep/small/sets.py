"""Independent and dominating sets of a small graph, by branch and bound."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit, popcount
from clawgui.sweep.small.bits import BUDGET, MISSING, UNDECIDED, around, complement
from clawgui.sweep.small.invariants import max_degree


@kernel
def independence_number(rows: IntArray, n: int) -> int:
    """Take a vertex with at most one neighbour left, or else branch on one with the most."""
    stack = np.empty((n + 1, 2), np.int64)
    stack[0, 0], stack[0, 1] = (1 << n) - 1, 0
    best, height = 0, 1
    for _ in range(BUDGET):
        if not height:
            return best
        height -= 1
        free, size = stack[height, 0], stack[height, 1]
        while free and size + _greedy_cliques(rows, free) > best:
            v = _branching_vertex(rows, free)
            free ^= 1 << v
            if popcount(rows[v] & free) > 1:
                stack[height, 0], stack[height, 1] = free & ~rows[v], size + 1
                height += 1
            else:
                free, size = free & ~rows[v], size + 1
        best = max(best, size)
    return UNDECIDED


@kernel
def clique_number(rows: IntArray, n: int) -> int:
    return independence_number(complement(rows, n), n)


@kernel(inline=True)
def _greedy_cliques(rows: IntArray, free: int) -> int:
    """Count the cliques of a greedy partition. An independent set meets each at most once."""
    count = 0
    while free:
        common = free
        while common:
            free ^= common & -common
            common &= rows[lowest_bit(common)]
        count += 1
    return count


@kernel(inline=True)
def _branching_vertex(rows: IntArray, free: int) -> int:
    chosen = most = 0
    waiting = free
    while waiting:
        v = lowest_bit(waiting)
        waiting &= waiting - 1
        degree = popcount(rows[v] & free)
        if degree <= 1:
            return v
        if degree > most:
            chosen, most = v, degree
    return chosen


@kernel
def domination_number(rows: IntArray, n: int) -> int:
    return _smallest_dominating(rows, n, 1)


@kernel
def independent_domination_number(rows: IntArray, n: int) -> int:
    return _smallest_dominating(rows, n, 2)


@kernel
def perfect_code(rows: IntArray, n: int) -> int:
    return _smallest_dominating(rows, n, 3)


@kernel
def _smallest_dominating(rows: IntArray, n: int, apart: int) -> int:
    """Return the least size of a dominating set whose members are `apart` or more apart."""
    space = np.empty((3, n + 1), np.int64)
    undominated, allowed, options = space[0], space[1], space[2]
    undominated[0] = allowed[0] = (1 << n) - 1
    options[0] = _fewest_dominators(rows, undominated[0], allowed[0])
    widest = max_degree(rows, n) + 1
    best, size = n + 1, 0
    for _ in range(BUDGET):
        while not options[size] or popcount(undominated[size]) > (best - 1 - size) * widest:
            if not size:
                return best if best <= n else MISSING
            size -= 1
        v = lowest_bit(options[size])
        options[size] ^= 1 << v
        allowed[size] ^= 1 << v  # The later options need only the sets without v.
        left = undominated[size] & ~rows[v] & ~(1 << v)
        if not left:
            best = size + 1
        elif size + 2 < best:
            near = 0 if apart == 1 else rows[v] if apart == 2 else rows[v] | around(rows, rows[v])
            size += 1
            undominated[size], allowed[size] = left, allowed[size - 1] & ~near
            options[size] = _fewest_dominators(rows, left, allowed[size])
    return UNDECIDED


@kernel(inline=True)
def _fewest_dominators(rows: IntArray, undominated: int, allowed: int) -> int:
    """Return the allowed dominators of an undominated vertex that has fewest."""
    fewest = allowed
    while undominated:
        dominators = (rows[lowest_bit(undominated)] | undominated & -undominated) & allowed
        undominated &= undominated - 1
        if popcount(dominators) < popcount(fewest):
            fewest = dominators
    return fewest
