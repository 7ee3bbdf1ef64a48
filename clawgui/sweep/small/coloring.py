"""The chromatic number of a small graph, by Brélaz's branch and bound."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit, popcount
from clawgui.sweep.small.bits import BUDGET, UNDECIDED
from clawgui.sweep.small.sets import clique_number


@kernel
def chromatic_number(rows: IntArray, n: int) -> int:
    space = np.zeros((5, n + 1), np.int64)
    barred = space[0]  # For each colour, the vertices next to it.
    vertex, color, before, used = space[1], space[2], space[3], space[4]  # For each depth.
    least, best = clique_number(rows, n), n + 1
    uncolored, depth = (1 << n) - 1, 0
    vertex[0] = _most_saturated(rows, uncolored, barred, used[0])
    for _ in range(BUDGET):
        v, c = vertex[depth], color[depth]
        while barred[c] >> v & 1:
            c += 1
        if uncolored and c <= used[depth] and max(used[depth], c + 1) < best:
            color[depth], before[depth] = c, barred[c]
            barred[c] |= rows[v]
            uncolored ^= 1 << v
            depth += 1
            color[depth], used[depth] = 0, max(used[depth - 1], c + 1)
            vertex[depth] = _most_saturated(rows, uncolored, barred, used[depth])
            continue
        if not uncolored:
            best = used[depth]
        if not depth or best == least:
            return best
        depth -= 1
        barred[color[depth]] = before[depth]
        uncolored |= 1 << vertex[depth]
        color[depth] += 1
    return UNDECIDED


@kernel(inline=True)
def _most_saturated(rows: IntArray, uncolored: int, barred: IntArray, colors: int) -> int:
    """Return the vertex next to most colours, and among those to most uncoloured vertices."""
    chosen, most = 0, -1
    waiting = uncolored
    while waiting:
        v = lowest_bit(waiting)
        waiting &= waiting - 1
        rank = popcount(rows[v] & uncolored)
        for c in range(colors):
            rank += (barred[c] >> v & 1) << 6
        if rank > most:
            chosen, most = v, rank
    return chosen
