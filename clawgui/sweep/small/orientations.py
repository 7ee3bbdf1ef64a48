"""Classes of small graphs that have an orientation, by following what each arc forces."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit
from clawgui.sweep.small.bits import MISSING, around, complement


@kernel
def comparability(rows: IntArray, n: int) -> int:
    """Gallai's theorem: no arc may force its own reverse."""
    return _forcing_classes(rows, n, False) != MISSING


@kernel
def cocomparability(rows: IntArray, n: int) -> int:
    return comparability(complement(rows, n), n)


@kernel
def p4_comparability(rows: IntArray, n: int) -> int:
    """Hoàng and Reed's theorem: each P4-component must have an acyclic orientation."""
    return p4_components(rows, n) != MISSING


@kernel
def p4_components(rows: IntArray, n: int) -> int:
    return _forcing_classes(rows, n, True)


@kernel
def _forcing_classes(rows: IntArray, n: int, within_p4: bool) -> int:
    """Count the classes of two or more edges, or return `MISSING` if one has no orientation."""
    space = np.zeros((4, n), np.int64)
    done, heads, tails, waiting = space[0], space[1], space[2], space[3]
    count = 0
    for a in range(n):
        while rows[a] & ~done[a]:
            b = lowest_bit(rows[a] & ~done[a])
            heads[a], tails[b], waiting[a] = 1 << b, 1 << a, 1 << b
            arcs = _force(rows, a, heads, tails, waiting, within_p4)
            if arcs == MISSING or (within_p4 and arcs > 2 and _has_cycle(heads, n)):
                return MISSING
            count += arcs > 1
            for v in range(n):
                done[v] |= heads[v] | tails[v]
                heads[v] = tails[v] = 0
    return count


@kernel(inline=True)
def _force(
    rows: IntArray, first: int, heads: IntArray, tails: IntArray, waiting: IntArray, within_p4: bool
) -> int:
    """Add every arc that the waiting one forces, and count them.

    The two edges of an induced P3 both leave its middle, or both enter it. The P3 b–a–c lies in
    a P4 if a vertex not adjacent to a tells b from c.
    """
    busy, arcs = 1 << first, 0
    while busy:
        a = lowest_bit(busy)
        b = lowest_bit(waiting[a])
        waiting[a] &= waiting[a] - 1
        if not waiting[a]:
            busy &= busy - 1
        if heads[b] >> a & 1:
            return MISSING
        arcs += 1
        others = (rows[a] & ~rows[b] & ~heads[a]) | (rows[b] & ~rows[a] & ~tails[b])
        while others:
            c = lowest_bit(others)
            others &= others - 1
            middle, end, tail, head = (a, b, a, c) if rows[a] >> c & 1 else (b, a, c, b)
            if not within_p4 or (rows[end] ^ rows[c]) & ~rows[middle]:
                heads[tail] |= 1 << head
                tails[head] |= 1 << tail
                waiting[tail] |= 1 << head
                busy |= 1 << tail
    return arcs


@kernel(inline=True)
def _has_cycle(heads: IntArray, n: int) -> bool:
    """Only a cycle has walks of every length."""
    ends, before = (1 << n) - 1, 0
    while ends != before:
        ends, before = around(heads, ends), ends
    return ends != 0
