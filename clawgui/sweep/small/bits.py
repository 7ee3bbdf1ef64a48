"""Sets of vertices as bits of one signed word, and what a measure may return."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit

MOST_VERTICES = 62
"""What graph6 counts in one byte. Sets then stay clear of the sign bit."""

MISSING = -1
UNDECIDED = -2
"""A search gave up, and leaves this graph to the solvers."""
BUDGET = 400_000
"""The nodes that a search may visit. A cancel is noticed between graphs, so this bounds it."""


@kernel(inline=True)
def around(rows: IntArray, members: int) -> int:
    """Return the vertices that have a neighbour in `members`."""
    found = 0
    while members:
        found |= rows[lowest_bit(members)]
        members &= members - 1
    return found


@kernel(inline=True)
def reach(rows: IntArray, seeds: int, within: int) -> int:
    """Return `seeds` and the vertices to which paths lead from them through `within`."""
    seen = waiting = seeds
    while waiting:
        new = rows[lowest_bit(waiting)] & within & ~seen
        waiting = (waiting & (waiting - 1)) | new
        seen |= new
    return seen


@kernel
def complement(rows: IntArray, n: int) -> IntArray:
    result = np.empty(n, np.int64)
    for v in range(n):
        result[v] = ((1 << n) - 1) ^ rows[v] ^ (1 << v)
    return result
