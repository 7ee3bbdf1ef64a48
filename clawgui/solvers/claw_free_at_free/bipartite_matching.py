"""Maximum matching in a bipartite graph, by Hopcroft and Karp, in O(√n·m)."""

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested

# The rows of the scratch space, each indexed by left vertices.
_MATCHED, _LAYER, _QUEUE, _CURSOR = range(4)


@kernel
def hopcroft_karp(
    indptr: IntArray,
    indices: IntArray,
    left: int,
    right: int,
    mate: IntArray,
    scratch: IntArray,
    stop: StopFlag,
) -> None:
    """Set `mate` to each right vertex's left one, or -1. The rows are the left vertices'.

    `scratch` has four rows of at least `left`, so that many small matchings allocate nothing.
    """
    for w in range(right):
        mate[w] = -1
    size = 0
    for v in range(left):
        scratch[_MATCHED, v] = 0
        for slot in range(indptr[v], indptr[v + 1]):
            if mate[indices[slot]] < 0:
                mate[indices[slot]], scratch[_MATCHED, v] = v, 1
                size += 1
                break
    while size < min(left, right) and not stop_requested(stop):
        last = _layers(indptr, indices, left, mate, scratch)
        if last < 0:
            return
        for root in range(left):
            if not scratch[_MATCHED, root]:
                size += _augment(indptr, indices, root, last, mate, scratch)


@kernel(inline=True)
def _layers(
    indptr: IntArray, indices: IntArray, left: int, mate: IntArray, scratch: IntArray
) -> int:
    """Search from the free left vertices; return the first layer next to a free one, or -1."""
    head = tail = 0
    for v in range(left):
        scratch[_CURSOR, v], scratch[_LAYER, v] = indptr[v], -1
        if not scratch[_MATCHED, v]:
            scratch[_LAYER, v], scratch[_QUEUE, tail] = 0, v
            tail += 1
    while head < tail:
        v = scratch[_QUEUE, head]
        head += 1
        for slot in range(indptr[v], indptr[v + 1]):
            u = mate[indices[slot]]
            if u < 0:
                return scratch[_LAYER, v]
            if scratch[_LAYER, u] < 0:
                scratch[_LAYER, u], scratch[_QUEUE, tail] = scratch[_LAYER, v] + 1, u
                tail += 1
    return -1


@kernel(inline=True)
def _augment(
    indptr: IntArray, indices: IntArray, root: int, last: int, mate: IntArray, scratch: IntArray
) -> int:
    """Augment along a path down the layers from `root`, and return 1; or else return 0."""
    depth = 0
    scratch[_QUEUE, 0] = root
    while depth >= 0:
        v = scratch[_QUEUE, depth]
        slot = scratch[_CURSOR, v]
        if slot == indptr[v + 1]:
            depth -= 1
            continue
        scratch[_CURSOR, v] += 1
        u = mate[indices[slot]]
        if u < 0:
            for step in range(depth + 1):
                v = scratch[_QUEUE, step]
                mate[indices[scratch[_CURSOR, v] - 1]], scratch[_LAYER, v] = v, -1
            scratch[_MATCHED, root] = 1
            return 1
        if depth < last and scratch[_LAYER, u] == depth + 1:
            depth += 1
            scratch[_QUEUE, depth] = u
    return 0
