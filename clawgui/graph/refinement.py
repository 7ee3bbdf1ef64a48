"""Ordered partition refinement, for searches that treat a graph and its complement alike.

A partition is one table. Its classes are runs of the row ORDER, and they are numbered as
they arise, so the rows CUT and PIVOT are the history of the splits.
"""

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested

ORDER, PLACE, CLASS, START, END, MOVED, TOUCHED, CUT, PIVOT = range(9)


def lexbfs_of_complement(graph: Graph, start: int | None, stop: StopFlag) -> IntArray:
    """Return a LexBFS order of the complement, in O(n + m) for the graph's own m."""
    table = _one_class(graph.n)
    if start:
        table[[ORDER, PLACE], 0], table[[ORDER, PLACE], start] = start, 0
    _sweep_complement(graph.indptr, graph.indices, table, stop)
    return table[ORDER].copy()


def refine_from_sources(
    graph: Graph, complement: bool, stop: StopFlag
) -> tuple[IntArray, IntArray, IntArray]:
    """Return a linear extension of a transitive orientation of H, if H has one.

    H is the graph or its complement, and the vertices must be numbered in a LexBFS order of
    the complement of H. With the order come the n − 1 splits that made it, in turn: the place
    before which each cut, and its pivot. The time is O(n + m log n).

    This is the ordered vertex partitioning of McConnell and Spinrad. Once no pivot splits a
    class, every class is a module, and its last vertex is a source of it (Habib, McConnell,
    Paul and Viennot).
    """
    table = _one_class(graph.n)
    _split_off_sources(graph.indptr, graph.indices, table, complement, stop)
    return table[ORDER].copy(), table[CUT, 1:].copy(), table[PIVOT, 1:].copy()


def _one_class(n: int) -> IntArray:
    table = np.zeros((9, n), np.int32)
    table[ORDER] = table[PLACE] = np.arange(n, dtype=np.int32)
    table[END, :1] = n
    return table


@kernel(inline=True)
def _split(
    table: IntArray,
    count: int,
    pivot: int,
    members: IntArray,
    slots: tuple[int, int],
    span: tuple[int, int],
    to_front: bool,
) -> int:
    """Split each class within `span` by the members in `slots`; return the new `count`."""
    touched = 0
    for slot in range(slots[0], slots[1]):
        v = members[slot]
        here = table[PLACE, v]
        if here < span[0] or here >= span[1]:
            continue
        part = table[CLASS, v]
        start, end, moved = table[START, part], table[END, part], table[MOVED, part]
        if end - start == 1:
            continue
        if moved == 0:
            table[TOUCHED, touched] = part
            touched += 1
        table[MOVED, part] = moved + 1
        there = start + moved if to_front else end - 1 - moved
        other = table[ORDER, there]
        table[ORDER, here], table[PLACE, other] = other, here
        table[ORDER, there], table[PLACE, v] = v, there
    for index in range(touched):
        part = table[TOUCHED, index]
        start, end, moved = table[START, part], table[END, part], table[MOVED, part]
        table[MOVED, part] = 0
        if moved == end - start:
            continue
        if to_front:
            end = table[CUT, count] = table[START, part] = start + moved
        else:
            start = table[CUT, count] = table[END, part] = end - moved
        table[START, count], table[END, count], table[PIVOT, count] = start, end, pivot
        for here in range(start, end):
            table[CLASS, table[ORDER, here]] = count
        count += 1
    return count


@kernel
def _sweep_complement(indptr: IntArray, indices: IntArray, table: IntArray, stop: StopFlag) -> None:
    n = len(indptr) - 1
    count = 1
    for i in range(n):
        if stop_requested(stop):
            return
        v = table[ORDER, i]
        table[START, table[CLASS, v]] += 1
        count = _split(table, count, v, indices, (indptr[v], indptr[v + 1]), (i + 1, n), False)


@kernel(small=2000)
def _split_off_sources(
    indptr: IntArray, indices: IntArray, table: IntArray, nearer: bool, stop: StopFlag
) -> None:
    """Refine to single vertices. A pivot's neighbours go `nearer` to it, or else farther.

    A block is a run of classes that no vertex outside it splits. The smaller of its two end
    classes leaves it, so that a vertex's row is read O(log n) times.
    """
    n = len(indptr) - 1
    blocks = np.empty((n + 1, 2), np.int64)
    members = np.empty(n, np.int32)
    pivots = np.empty(n, np.int32)
    # For each vertex left in the block, a linked list of its neighbours in the leaving class.
    first = np.full(n, -1, np.int32)
    links = np.empty((len(indices) // 2, 2), np.int32)
    count = 1
    for source in range(n - 1, -1, -1):
        module = table[CLASS, source]
        blocks[0, 0], blocks[0, 1] = table[START, module], table[END, module]
        members[0] = source
        count = _split(table, count, source, members, (0, 1), (0, n), True)
        depth = 1
        while depth:
            lo, hi = blocks[depth - 1, 0], blocks[depth - 1, 1]
            after_first = table[END, table[CLASS, table[ORDER, lo]]]
            if after_first == hi:
                depth -= 1
                continue
            before_last = table[START, table[CLASS, table[ORDER, hi - 1]]]
            from_left = after_first - lo <= hi - before_last
            leaving = (lo, int(after_first)) if from_left else (int(before_last), hi)
            rest = (leaving[1], hi) if from_left else (lo, leaving[0])
            blocks[depth - 1, 0], blocks[depth - 1, 1] = rest
            several = leaving[1] - leaving[0] > 1
            if several:
                blocks[depth, 0], blocks[depth, 1] = leaving
                depth += 1
            used = waiting = 0
            for here in range(leaving[0], leaving[1]):
                if stop_requested(stop):
                    return
                x = table[ORDER, here]
                row = (indptr[x], indptr[x + 1])
                count = _split(table, count, x, indices, row, rest, from_left == nearer)
                for slot in range(row[0], row[1] if several else row[0]):
                    y = indices[slot]
                    if rest[0] <= table[PLACE, y] < rest[1]:
                        if first[y] < 0:
                            pivots[waiting] = y
                            waiting += 1
                        links[used, 0], links[used, 1] = x, first[y]
                        first[y] = used
                        used += 1
            for index in range(waiting):
                if stop_requested(stop):
                    return
                y = pivots[index]
                size = 0
                while first[y] >= 0:
                    members[size] = links[first[y], 0]
                    first[y] = links[first[y], 1]
                    size += 1
                count = _split(table, count, y, members, (0, size), leaving, from_left != nearer)
