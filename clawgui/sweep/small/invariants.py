"""Degrees, connection and distances of a small graph."""

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit, popcount
from clawgui.sweep.small.bits import BUDGET, MISSING, UNDECIDED, around, reach


@kernel
def order(rows: IntArray, n: int) -> int:
    return n


@kernel
def size(rows: IntArray, n: int) -> int:
    ends = 0
    for v in range(n):
        ends += popcount(rows[v])
    return ends // 2


@kernel
def min_degree(rows: IntArray, n: int) -> int:
    least = n
    for v in range(n):
        least = min(least, popcount(rows[v]))
    return least


@kernel
def max_degree(rows: IntArray, n: int) -> int:
    most = 0
    for v in range(n):
        most = max(most, popcount(rows[v]))
    return most


@kernel
def components(rows: IntArray, n: int) -> int:
    count, left = 0, (1 << n) - 1
    while left:
        left &= ~reach(rows, left & -left, left)
        count += 1
    return count


@kernel
def connected(rows: IntArray, n: int) -> int:
    return components(rows, n) == 1


@kernel
def connectivity(rows: IntArray, n: int) -> int:
    """Try every set smaller than the minimum degree as a cut, smallest first."""
    if not connected(rows, n):
        return 0
    everything, degree, tried = (1 << n) - 1, min_degree(rows, n), 0
    for k in range(max(1, 2 * degree + 2 - n), degree):  # Each side has degree + 1 − k or more.
        cut = (1 << k) - 1
        while cut <= everything:
            rest = everything ^ cut
            if reach(rows, rest & -rest, rest) != rest:
                return k
            tried += 1
            if tried > BUDGET:
                return UNDECIDED
            carried = cut + (cut & -cut)  # Gosper's step to the next set of this size.
            cut = carried | (carried ^ cut) >> (lowest_bit(cut) + 2)
    return degree


@kernel
def radius(rows: IntArray, n: int) -> int:
    least = n
    for v in range(n):
        least = min(least, _eccentricity(rows, n, v))
    return least


@kernel
def diameter(rows: IntArray, n: int) -> int:
    most = MISSING
    for v in range(n):
        most = max(most, _eccentricity(rows, n, v))
    return most


@kernel(inline=True)
def _eccentricity(rows: IntArray, n: int, v: int) -> int:
    level = 1 << v
    unseen, depth = ((1 << n) - 1) ^ level, 0
    while unseen:
        level = around(rows, level) & unseen
        if not level:
            return MISSING
        unseen ^= level
        depth += 1
    return depth


@kernel
def girth(rows: IntArray, n: int) -> int:
    """Search from each vertex for an edge within a level, or a vertex with two parents."""
    shortest = n + 1
    for root in range(n):
        seen = level = 1 << root
        length = 1
        while level and length < shortest:
            once = twice = 0
            waiting = level
            while waiting:
                row = rows[lowest_bit(waiting)]
                waiting &= waiting - 1
                twice |= once & row
                once |= row
            if once & level:
                shortest = length
            elif twice & ~seen:
                shortest = length + 1
            level = once & ~seen
            seen |= level
            length += 2
    return shortest if shortest <= n else MISSING
