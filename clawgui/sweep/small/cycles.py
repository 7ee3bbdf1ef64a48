"""The circumference of a small graph, by extending paths."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit, popcount
from clawgui.sweep.small.bits import BUDGET, MISSING, UNDECIDED, reach


@kernel
def circumference(rows: IntArray, n: int) -> int:
    """Find the longest cycle through a vertex of least degree, remove the vertex, and repeat."""
    space = np.empty((2, n + 1), np.int64)
    free, options = space[0], space[1]  # For each length of the path.
    best, left, visited = 2, (1 << n) - 1, 0
    while popcount(left) > best:
        start = _least_degree(rows, left, left)
        left ^= 1 << start
        length, free[1], options[1] = 1, left, rows[start] & left
        while length:
            if not options[length] or length + popcount(free[length]) <= best:
                length -= 1
                continue
            visited += 1
            if visited > BUDGET:
                return UNDECIDED
            v = _least_degree(rows, options[length], free[length])
            options[length] ^= 1 << v
            if rows[start] >> v & 1:
                best = max(best, length + 1)
            ahead = _usable(rows, start, v, free[length] ^ 1 << v)
            if ahead & rows[start]:
                length += 1
                free[length], options[length] = ahead, rows[v] & ahead
    return best if best > 2 else MISSING


@kernel(inline=True)
def _usable(rows: IntArray, start: int, end: int, free: int) -> int:
    """Return the free vertices that the path's end can reach, and could leave again."""
    usable = waiting = reach(rows, rows[end] & free, free)
    ends = 1 << start | 1 << end
    while waiting:
        v = lowest_bit(waiting)
        waiting &= waiting - 1
        if popcount(rows[v] & (usable | ends)) < 2:
            usable ^= 1 << v
            waiting |= rows[v] & usable
    return usable


@kernel(inline=True)
def _least_degree(rows: IntArray, candidates: int, within: int) -> int:
    chosen, least = 0, 64
    while candidates:
        v = lowest_bit(candidates)
        candidates &= candidates - 1
        if popcount(rows[v] & within) < least:
            chosen, least = v, popcount(rows[v] & within)
    return chosen
