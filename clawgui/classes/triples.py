"""Independent triples, which are the triangles of the complement, found in bit matrices."""

import math

from clawgui.graph.arrays import IntArray, StopFlag, Words
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, lowest_bit, stop_requested


@kernel(inline=True)
def turan_size(edges: int) -> int:
    """Return a number of vertices among which this many edges leave an independent triple.

    By Turán's theorem, k vertices with no such triple span at least k(k − 2)/4 edges. So a
    search needs no more vertices than these, and their bit matrix has O(edges) bits.
    """
    return int(2 * math.sqrt(edges)) + 4


@kernel(small=100)
def independent_triple(
    rows: Words, members: Words, words: int, sides: Words, queue: IntArray, stop: StopFlag
) -> tuple[int, int, int]:
    """Return three independent `members`, or -1s. `rows[v]` holds v and its neighbours.

    Only the first `words` of each bit set are read. Two of any three vertices lie on one side
    of a bipartition, so only such pairs are tried. Where two cliques cover the members, there
    are none, and the cost falls from O(k³/64) to O(k²/64). `sides` (3 rows) and `queue` are
    scratch space.
    """
    count = _bipartition(rows, members, words, sides, queue)
    for place in range(count):
        if stop_requested(stop):
            break
        a = int(queue[place])
        side = 0 if sides[0, a >> 6] & bit(a) else 1
        sides[side, a >> 6] &= ~bit(a)
        for word in range(words):
            partners = sides[side, word] & ~rows[a, word]
            while partners:
                b = 64 * word + lowest_bit(partners)
                partners &= ~bit(b)
                for other in range(words):
                    third = members[other] & ~(rows[a, other] | rows[b, other])
                    if third:
                        return a, b, 64 * other + lowest_bit(third)
    return -1, -1, -1


@kernel(small=100)
def _bipartition(rows: Words, members: Words, words: int, sides: Words, queue: IntArray) -> int:
    """Split the members by parity in a search of the complement; queue them and count them."""
    for word in range(words):
        sides[0, word] = sides[1, word] = 0
        sides[2, word] = members[word]  # Not reached yet.
    head = tail = 0
    for root_word in range(words):
        while sides[2, root_word]:
            root = 64 * root_word + lowest_bit(sides[2, root_word])
            sides[2, root_word] &= ~bit(root)
            sides[0, root_word] |= bit(root)
            queue[tail] = root
            tail += 1
            while head < tail:
                v = int(queue[head])
                head += 1
                opposite = 1 if sides[0, v >> 6] & bit(v) else 0
                for word in range(root_word, words):
                    found = sides[2, word] & ~rows[v, word]
                    sides[2, word] &= ~found
                    sides[opposite, word] |= found
                    while found:
                        w = 64 * word + lowest_bit(found)
                        found &= ~bit(w)
                        queue[tail] = w
                        tail += 1
    return tail
