"""Classes of small graphs that forbidden subgraphs define."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit
from clawgui.sweep.small.bits import around, reach


@kernel
def claw_free(rows: IntArray, n: int) -> int:
    for center in range(n):
        firsts = rows[center]
        while firsts:
            first = lowest_bit(firsts)
            firsts &= firsts - 1
            if not _is_clique(rows, firsts & ~rows[first]):
                return False
    return True


@kernel
def at_free(rows: IntArray, n: int) -> int:
    part = _components_beside(rows, n)
    for a in range(n):
        for b in range(a):
            thirds = part[a, b] & part[b, a] & ((1 << b) - 1)
            while thirds:
                if part[lowest_bit(thirds), a] >> b & 1:
                    return False
                thirds &= thirds - 1
    return True


@kernel
def claw_free_at_free(rows: IntArray, n: int) -> int:
    return claw_free(rows, n) and at_free(rows, n)


@kernel
def chordal(rows: IntArray, n: int) -> int:
    """Remove simplicial vertices for as long as there are any."""
    left = untried = (1 << n) - 1
    while untried:
        v = lowest_bit(untried)
        untried &= untried - 1
        if _is_clique(rows, rows[v] & left):
            left ^= 1 << v
            untried |= rows[v] & left
    return left == 0


@kernel
def interval(rows: IntArray, n: int) -> int:
    """Lekkerkerker and Boland's characterisation."""
    return chordal(rows, n) and at_free(rows, n)


@kernel
def bipartite(rows: IntArray, n: int) -> int:
    unseen, level = (1 << n) - 1, 0
    while unseen:
        level = level or unseen & -unseen
        unseen ^= level
        beside = around(rows, level)
        if beside & level:
            return False
        level = beside & unseen
    return True


@kernel
def line_graph(rows: IntArray, n: int) -> int:
    """Van Rooij and Wilf's characterisation: no claw, and odd triangles on an edge form a clique.

    A triangle is odd if some vertex is adjacent to one or to all three of its corners.
    """
    if not claw_free(rows, n):
        return False
    for a in range(n):
        for b in range(a):
            corners, odd = rows[a] & rows[b] & -(rows[a] >> b & 1), 0
            while corners:
                if rows[a] ^ rows[b] ^ rows[lowest_bit(corners)]:
                    odd |= corners & -corners
                corners &= corners - 1
            if not _is_clique(rows, odd):
                return False
    return True


@kernel(inline=True)
def _is_clique(rows: IntArray, members: int) -> bool:
    while members:
        row = rows[lowest_bit(members)]
        members &= members - 1
        if members & ~row:
            return False
    return True


@kernel
def _components_beside(rows: IntArray, n: int) -> IntArray:
    """Return, for each v and w, the component of G − N[v] that holds w."""
    part = np.zeros((n, n), np.int64)
    for v in range(n):
        left = ((1 << n) - 1) ^ rows[v] ^ (1 << v)
        while left:
            members = component = reach(rows, left & -left, left)
            left ^= component
            while members:
                part[v, lowest_bit(members)] = component
                members &= members - 1
    return part
