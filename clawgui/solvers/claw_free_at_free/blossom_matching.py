"""Maximum matching in any graph, in O(√n) phases of nearly linear time.

This is Gabow's "The weighted matching approach to maximum cardinality matching". A phase
runs Edmonds' search with dual variables until a shortest augmenting path appears. In the graph
of tight edges, with the blossoms contracted, all augmenting paths are shortest, and one
depth-first search finds a maximal disjoint set of them.

Both searches record paths alike. The alternating path from an even vertex v to its root runs
to its mate, on to `near[v]`, across an unmatched edge to `far[v]`, and up from there.
"""

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.run import Run

_UNSEEN, _EVEN, _ODD = range(3)
# The rows of a forest. Depth is the length of the shortest alternating path of the vertex's
# parity in the first search, and the time at which it became even in the second.
_STATE, _DEPTH, _NEAR, _FAR, _LINK = range(5)


def maximum_matching(indptr: IntArray, indices: IntArray, run: Run) -> IntArray:
    """Return each vertex's mate, or -1."""
    n = len(indptr) - 1
    itself, mate = np.arange(n), np.full(n, -1, np.int64)
    _match_greedily(indptr, indices, mate)
    while True:
        forest, base = _new_forest(n), itself.copy()
        delta = _edmonds_search(indptr, indices, mate, forest, base, run.stop)
        run.check()
        if delta < 0:
            return mate
        state, depth = forest[_STATE], forest[_DEPTH]
        dual = np.select([state == _EVEN, state == _ODD], [1 - delta + depth, delta - depth], 1)
        members = np.argsort(base, kind="stable")
        bounds = np.searchsorted(base[members], np.arange(n + 1))
        tight = _tight_edges(indptr, indices, dual, base, members, bounds)
        run.check()
        between = _disjoint_paths(*tight, mate, base, _new_forest(n), run.stop)
        run.check()
        ends = np.concatenate((between, _through_blossoms(between, mate, forest, base, itself)))
        mate[ends[::2]], mate[ends[1::2]] = ends[1::2], ends[::2]


def _new_forest(n: int) -> IntArray:
    forest = np.zeros((5, n), np.int64)
    forest[_LINK] = np.arange(n)
    return forest


@kernel
def _match_greedily(indptr: IntArray, indices: IntArray, mate: IntArray) -> None:
    for v in range(len(mate)):
        for slot in range(indptr[v], indptr[v + 1]):
            if mate[v] >= 0:
                break
            if mate[indices[slot]] < 0:
                mate[v], mate[indices[slot]] = indices[slot], v


@kernel
def _edmonds_search(
    indptr: IntArray,
    indices: IntArray,
    mate: IntArray,
    forest: IntArray,
    base: IntArray,
    stop: StopFlag,
) -> int:
    """Return Δ for a shortest augmenting path, of length 2Δ − 1, or -1 if there is none.

    Edges wait in a bucket for the Δ at which they become tight. `base` gets the blossoms that
    were formed before the last Δ.
    """
    n = len(mate)
    bucket, seen = np.full(n + 3, -1, np.int64), np.full(n, -1, np.int64)
    behind, tail = np.empty(len(indices), np.int64), np.empty(len(indices), np.int32)
    fresh, merged = np.empty(n, np.int64), np.empty(n, np.int64)
    waiting = merges = settled = 0
    for v in range(n):
        if mate[v] < 0:
            forest[_STATE, v], fresh[waiting] = _EVEN, v
            waiting += 1
    for delta in range(1, n // 2 + 1):
        while (waiting or bucket[delta] >= 0) and not stop_requested(stop):
            if waiting:
                waiting -= 1
                x = fresh[waiting]
                for slot in range(indptr[x], indptr[x + 1]):
                    y = indices[slot]
                    if y != mate[x] and forest[_STATE, y] != _ODD:
                        due = _due(forest, x, y)
                        behind[slot], bucket[due], tail[slot] = bucket[due], slot, x
                continue
            slot = bucket[delta]
            bucket[delta] = behind[slot]
            x, y = tail[slot], indices[slot]
            if forest[_STATE, y] == _UNSEEN:
                z = fresh[waiting] = mate[y]
                waiting += 1
                forest[_STATE, y], forest[_DEPTH, y] = _ODD, delta - 1
                _make_even(forest, z, delta, y, x)
            elif forest[_STATE, y] == _EVEN and _due(forest, x, y) == delta:
                top = _common_base(forest, mate, x, y, seen, slot)
                if top < 0:
                    for k in range(merges - 1, -1, -1):
                        v = merged[k]
                        base[v] = base[base[v]] if k < settled else v
                    return delta
                for _ in range(2):
                    v = _find(forest, x)
                    while v != top:
                        z = fresh[waiting] = mate[v]
                        _make_even(forest, z, 2 * delta - 1 - forest[_DEPTH, z], x, y)
                        forest[_LINK, v] = forest[_LINK, z] = base[v] = base[z] = top
                        merged[merges], merged[merges + 1] = v, z
                        waiting, merges = waiting + 1, merges + 2
                        v = _find(forest, forest[_FAR, v])
                    x, y = y, x
        settled = merges
    return -1


@kernel(inline=True)
def _due(forest: IntArray, x: int, y: int) -> int:
    """Return the Δ at which the edge from an even x to an even or unseen y becomes tight."""
    if forest[_STATE, y] == _UNSEEN:
        return forest[_DEPTH, x] + 2
    return (forest[_DEPTH, x] + forest[_DEPTH, y]) // 2 + 1


@kernel(inline=True)
def _make_even(forest: IntArray, v: int, depth: int, near: int, far: int) -> None:
    forest[_STATE, v], forest[_DEPTH, v] = _EVEN, depth
    forest[_NEAR, v], forest[_FAR, v] = near, far


@kernel(inline=True)
def _find(forest: IntArray, v: int) -> int:
    """Return the base of the outermost blossom that holds v."""
    while forest[_LINK, v] != v:
        forest[_LINK, v] = forest[_LINK, forest[_LINK, v]]
        v = forest[_LINK, v]
    return v


@kernel(inline=True)
def _common_base(
    forest: IntArray, mate: IntArray, x: int, y: int, seen: IntArray, stamp: int
) -> int:
    """Climb from x and y by turns; return the base where they meet, or -1 for two trees."""
    u, v = _find(forest, x), _find(forest, y)
    while u >= 0 or v >= 0:
        if u >= 0:
            if seen[u] == stamp:
                return u
            seen[u] = stamp
            u = -1 if mate[u] < 0 else _find(forest, forest[_FAR, u])
        u, v = v, u
    return -1


@kernel
def _tight_edges(
    indptr: IntArray,
    indices: IntArray,
    dual: IntArray,
    base: IntArray,
    members: IntArray,
    bounds: IntArray,
) -> tuple[IntArray, IntArray, IntArray]:
    """Return the rows of the contracted graph, by base: its tight unmatched edges' two ends."""
    rows, used = np.zeros(len(indptr), np.int64), 0
    tails, heads = np.empty(len(indices), np.int32), np.empty(len(indices), np.int32)
    for blossom in range(len(base)):
        for k in range(bounds[blossom], bounds[blossom + 1]):
            x = members[k]
            for slot in range(indptr[x], indptr[x + 1]):
                y = indices[slot]
                if dual[x] + dual[y] == 0 and base[y] != blossom:
                    tails[used], heads[used] = x, y
                    used += 1
        rows[blossom + 1] = used
    return rows, tails, heads


@kernel
def _disjoint_paths(
    rows: IntArray,
    tails: IntArray,
    heads: IntArray,
    mate: IntArray,
    base: IntArray,
    forest: IntArray,
    stop: StopFlag,
) -> IntArray:
    """Return the ends of the unmatched edges on a maximal set of disjoint augmenting paths."""
    n = len(mate)
    ends, stack, cursor = np.empty(n, np.int64), np.empty(2 * n + 2, np.int64), rows.copy()
    count = clock = 0
    for root in range(n):
        if mate[root] >= 0 or forest[_STATE, root] != _UNSEEN:
            continue
        clock += 1
        _make_even(forest, root, clock, root, root)
        stack[0], height = root, 1
        while height and not stop_requested(stop):
            v = stack[height - 1]
            if cursor[v] == rows[v + 1]:
                height -= 1
                continue
            x, y = tails[cursor[v]], heads[cursor[v]]
            cursor[v] += 1
            w = base[y]
            if forest[_STATE, w] == _UNSEEN:
                forest[_STATE, w] = _ODD
                if mate[w] < 0:
                    ends[count], ends[count + 1] = x, y
                    count = _trace(forest, mate, base, v, root, stack, ends, count + 2)
                    break
                clock += 1
                _make_even(forest, mate[w], clock, y, x)
                stack[height] = mate[w]
                height += 1
                continue
            # A blossom is formed only from its upper end, towards a base that became even later.
            top, w = _find(forest, v), _find(forest, w)
            while forest[_DEPTH, w] > forest[_DEPTH, top]:
                z = stack[height] = mate[w]
                height += 1
                _make_even(forest, z, clock, y, x)
                forest[_LINK, w] = forest[_LINK, z] = top
                w = _find(forest, base[forest[_FAR, w]])
    return ends[:count]


@kernel
def _through_blossoms(
    between: IntArray, mate: IntArray, forest: IntArray, base: IntArray, itself: IntArray
) -> IntArray:
    """Return the ends of the unmatched edges that lead from each of `between` to its base."""
    ends, stack, count = np.empty(len(mate), np.int64), np.empty(2 * len(mate) + 2, np.int64), 0
    for v in between:
        count = _trace(forest, mate, itself, v, base[v], stack, ends, count)
    return ends[:count]


@kernel
def _trace(
    forest: IntArray,
    mate: IntArray,
    node: IntArray,
    start: int,
    goal: int,
    stack: IntArray,
    ends: IntArray,
    count: int,
) -> int:
    """Append the ends of the unmatched edges from `start` up to `goal`; return their new count."""
    stack[0], stack[1], height = start, goal, 2
    while height:
        height -= 2
        v, goal = stack[height], stack[height + 1]
        while v != goal:
            ends[count], ends[count + 1] = forest[_NEAR, v], forest[_FAR, v]
            stack[height], stack[height + 1] = node[forest[_NEAR, v]], mate[v]
            count, height = count + 2, height + 2
            v = node[forest[_FAR, v]]
    return count
