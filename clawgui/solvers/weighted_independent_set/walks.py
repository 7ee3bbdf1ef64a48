"""Alternating walks, which bound every augmenting path and are usually the best one.

A walk may repeat vertices and have chords, so the best is found by Bellman–Ford. A state is a
white vertex with the black neighbour by which the walk leaves it: number 2v + i stands for v
and `mates[2v + i]`. Since S is semi-optimal, no part of a real path that swaps equally many
vertices can gain. So a label is capped at the weight of the black vertex ahead, and a state
that is no better than the best path so far is dropped. No sum exceeds thrice the top weight.
"""

from typing import Any, NamedTuple

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.solvers.weighted_independent_set.reduction import Weights

SMALL = 1500
# Typed, since a kernel is compiled anew for each literal that it is passed.
ONE: Any = np.int64(1)
EVERYWHERE: Any = np.int64(-1)


class Board(NamedTuple):
    """A weighted graph, the set S, and the search's own arrays."""

    indptr: IntArray
    indices: IntArray
    weight: Weights
    black: BoolArray
    mates: IntArray
    """The black neighbours of v, at 2v and 2v + 1; -1, at the end, for each that it lacks."""
    label: Weights
    bound: Weights
    """After a search: no path that ends at v beats both this and the path that was found."""
    parent: IntArray
    queue: IntArray
    queued: BoolArray
    near: IntArray
    barred: IntArray
    on_trail: BoolArray
    trail: IntArray
    path: IntArray


def empty_board(graph: Graph, weight: Weights) -> Board:
    n = graph.n
    return Board(
        graph.indptr,
        graph.indices,
        weight,
        black=np.zeros(n, np.bool_),
        mates=np.full(2 * n, -1, np.int64),
        label=np.zeros(2 * n, weight.dtype),
        bound=np.zeros(n, weight.dtype),
        parent=np.empty(2 * n, np.int64),
        queue=np.empty(2 * n, np.int64),
        queued=np.zeros(2 * n, np.bool_),
        near=np.full(n, -1, np.int64),
        barred=np.full(n, -2, np.int64),
        on_trail=np.zeros(n, np.bool_),
        trail=np.empty(2 * n + 1, np.int64),
        path=np.empty(n, np.int64),
    )


@kernel(small=SMALL)
def climb(
    board: Board, starts: IntArray, ceiling: Weights, stalled: BoolArray, stop: StopFlag
) -> IntArray:
    """Play rounds in each component until none gains, or until the best walk is no path.

    Component c is the vertices from `starts[c]` to `starts[c + 1]`, and `ceiling[c]` its last
    gain, which no later one exceeds. Return the paths that were taken, each followed by -1.
    """
    weight, black, mates, path = board.weight, board.black, board.mates, board.path
    log = np.empty(16, np.int64)
    size = 0
    for c in range(len(ceiling)):
        low, high = starts[c], starts[c + 1]
        while not stop_requested(stop):
            for v in range(low, high):
                if weight[v] == ceiling[c] and mates[2 * v] < 0 and not black[v]:
                    path[0] = v
                    augment(board, ONE)
                    log, size = _record(log, size, path, ONE)
            gain, length, top = search(
                board, low, high, EVERYWHERE, ceiling[c] * 0, ceiling[c], stop
            )
            stalled[c] = top > gain
            if stalled[c] or length == 0 or stop_requested(stop):
                break
            augment(board, length)
            log, size = _record(log, size, path, length)
            ceiling[c] = gain
    return log[:size]


@kernel(small=SMALL)
def search(
    board: Board, low: int, high: int, source: int, floor: Any, ceiling: Any, stop: StopFlag
) -> tuple[Any, int, Any]:
    """Follow the walks that start at `source` and avoid its neighbours, or all walks.

    Return the gain and the length of the best path met that beats `floor`, which is left in
    `board.path`, and the best gain of any walk, which is at most `ceiling`.
    """
    indptr, indices, weight, mates = board.indptr, board.indices, board.weight, board.mates
    label, bound, parent, near = board.label, board.bound, board.parent, board.near
    queue, queued, barred = board.queue, board.queued, board.barred
    floor, length, waiting, passes = _start(board, low, high, source, floor)
    top, head, tail, left = floor, 0, waiting, waiting
    while waiting > 0 and passes > 0 and floor < ceiling and not stop_requested(stop):
        state = queue[head]
        head = head + 1 if head + 1 < len(queue) else 0
        queued[state] = False
        waiting -= 1
        v, x, behind = state >> 1, mates[state], mates[state ^ 1]
        if label[state] > floor:
            near[v] = v
            for slot in range(indptr[v], indptr[v + 1]):
                near[indices[slot]] = v
            so_far = label[state] - weight[x]
            for slot in range(indptr[x], indptr[x + 1]):
                u: Any = np.int64(indices[slot])
                gain = so_far + weight[u]
                if gain <= floor or near[u] == v or barred[u] == source:
                    continue
                onward = 2 * u + 1 if mates[2 * u] == x else 2 * u
                y = mates[onward]
                if y < 0:
                    gain = min(gain, ceiling)
                    if gain > bound[u] and gain > floor:
                        bound[u], top = gain, max(top, gain)
                        traced = _trace(board, state, u)
                        if traced > 0:
                            floor, length = _keep_trail(board, traced), traced
                elif y != behind and barred[y] != source:
                    gain = min(gain, weight[y])
                    if gain > label[onward] and gain > floor:
                        label[onward], parent[onward] = gain, state
                        if not queued[onward]:
                            queued[onward] = True
                            queue[tail] = onward
                            tail = tail + 1 if tail + 1 < len(queue) else 0
                            waiting += 1
        left -= 1
        if left == 0:  # A path passes each black vertex once, so |S| passes see them all.
            passes, left = passes - 1, waiting
    return floor, length, top


@kernel(small=SMALL)
def _start(board: Board, low: int, high: int, source: int, floor: Any) -> tuple[Any, int, int, int]:
    """Clear the last search, try the super free vertices, and queue the free ones.

    Return the best gain, its path's length, the length of the queue, and |S|.
    """
    weight, mates, black, label = board.weight, board.mates, board.black, board.label
    bound, queued, parent, queue = board.bound, board.queued, board.parent, board.queue
    length = waiting = blacks = 0
    for v in range(low, high):
        bound[v] = label[2 * v] = label[2 * v + 1] = 0
        queued[2 * v] = queued[2 * v + 1] = False
        if black[v]:
            blacks += 1
        elif weight[v] > floor and mates[2 * v + 1] < 0 and (source < 0 or v == source):
            if mates[2 * v] < 0:
                floor, length = weight[v], 1
                board.path[0] = v
            else:
                label[2 * v], parent[2 * v] = weight[v], -1
                queue[waiting] = 2 * v
                waiting += 1
    if source >= 0:
        for slot in range(board.indptr[source], board.indptr[source + 1]):
            board.barred[board.indices[slot]] = source
    return floor, length, waiting, blacks


@kernel(small=SMALL)
def _trace(board: Board, state: int, end: int) -> int:
    """Write the walk back from `end` to `board.trail`. Return its length, or 0 if it is no path.

    It is a path if its white vertices are independent: a repeated black one would make a claw.
    """
    indptr, indices, trail, on_trail = board.indptr, board.indices, board.trail, board.on_trail
    trail[0] = end
    on_trail[end] = True
    length = 1
    while state >= 0 and not on_trail[state >> 1]:
        trail[length], trail[length + 1] = board.mates[state], state >> 1
        on_trail[state >> 1] = True
        length += 2
        state = board.parent[state]
    is_path = state < 0
    for place in range(0, length, 2):
        v = trail[place]
        on_trail[v] = False
        if is_path:
            for slot in range(indptr[v], indptr[v + 1]):
                if on_trail[indices[slot]]:
                    is_path = False
    return length if is_path else 0


@kernel(small=SMALL)
def _keep_trail(board: Board, length: int) -> Any:
    """Make the trail the best path, and return its gain."""
    weight, trail, path = board.weight, board.trail, board.path
    path[0] = trail[0]
    gain = weight[trail[0]]
    for place in range(1, length):
        path[place] = trail[place]
        gain += -weight[trail[place]] if place & 1 else weight[trail[place]]
    return gain


@kernel(small=SMALL)
def augment(board: Board, length: int) -> None:
    """Swap the colours along `board.path`."""
    indptr, indices, mates, path = board.indptr, board.indices, board.mates, board.path
    for place in range(1, length, 2):
        x = path[place]
        board.black[x] = False
        for slot in range(indptr[x], indptr[x + 1]):
            first = 2 * np.int64(indices[slot])
            if mates[first] == x:
                mates[first] = mates[first + 1]
            mates[first + 1] = -1
    for place in range(0, length, 2):
        x = path[place]
        board.black[x] = True
        for slot in range(indptr[x], indptr[x + 1]):
            first = 2 * np.int64(indices[slot])
            mates[first if mates[first] < 0 else first + 1] = x


@kernel(small=SMALL)
def _record(log: IntArray, size: int, path: IntArray, length: int) -> tuple[IntArray, int]:
    if size + length >= len(log):
        longer = np.empty(2 * (size + length), np.int64)
        for place in range(size):
            longer[place] = log[place]
        log = longer
    for place in range(length):
        log[size + place] = path[place]
    log[size + length] = -1
    return log, size + length + 1
