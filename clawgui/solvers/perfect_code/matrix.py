"""WIPD-CC with condition (C3) read from the square of the closed neighbourhood matrix A."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from clawgui.classes.cocomparability import CocomparabilityOrdering
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.perfect_code.cocomparability import Strip, cheapest_code

STRIP, TILE = 256, 1024


def solve(graph: Graph, ordering: CocomparabilityOrdering, run: Run) -> Answer:
    """Return the cheapest perfect code, in O(n²) beyond one matrix product (Theorem 4).

    The product is the BLAS's, which is cubic. It is made a strip of rows at a time, so the
    space is linear, and only within the band that the ordering leaves.
    """
    return cheapest_code(graph, ordering, _strips_of_square, run)


def _strips_of_square(graph: Graph, low: IntArray, high: IntArray, run: Run) -> Iterator[Strip]:
    for first in range(1, graph.n, STRIP):
        rows = range(first, min(first + STRIP, graph.n))
        middle = range(int(low[first : rows.stop].min()), int(high[first : rows.stop].max()) + 1)
        # Every candidate u is in N[h] for some h from just before `middle` on.
        offset = int(low[middle.start - 1 : rows.stop].min())
        meets = np.zeros((len(rows), rows.stop - offset), np.bool_)
        for shared in _tiles(middle):
            left = _block(graph, rows, shared)
            for columns in _tiles(range(offset, rows.stop)):
                run.check()
                product = left @ _block(graph, columns, shared).T
                meets[:, columns.start - offset : columns.stop - offset] |= product > 0
        yield first, rows.stop, meets, offset


def _tiles(span: range) -> list[range]:
    return [span[start : start + TILE] for start in range(0, len(span), TILE)]


def _block(graph: Graph, rows: range, columns: range) -> NDArray[np.float32]:
    """Return a block of A."""
    numbers = np.arange(rows.start, rows.stop)
    tails = np.append(np.repeat(numbers, graph.degrees[numbers]), numbers)
    heads = np.append(graph.indices[graph.indptr[rows.start] : graph.indptr[rows.stop]], numbers)
    inside = (heads >= columns.start) & (heads < columns.stop)
    block = np.zeros((len(rows), len(columns)), np.float32)
    block[tails[inside] - rows.start, heads[inside] - columns.start] = 1
    return block
