"""Decoding many graphs into rows at once, and running a measure over them."""

import functools
import types
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import Kernel, kernel
from clawgui.graph.primitives import stop_requested
from clawgui.sweep.small.bits import MOST_VERTICES

Bytes = NDArray[np.uint8]

_NEWLINE, _COLON = b"\n:"
_measure: Any = None
"""Stands for a measure in `_each`. See `over_batch`."""


def decode_lines(lines: list[bytes]) -> tuple[IntArray, IntArray]:
    """Return each line's number of vertices and its rows.

    The number is 0 for a line that is not plain graph6 or sparse6 of 1 to 62 vertices.
    """
    text = np.frombuffer(b"\n".join([*lines, b""]), np.uint8)
    ends = np.flatnonzero(text == _NEWLINE)
    starts = np.concatenate(([0], ends + 1))[:-1]
    orders = text[starts + (text[starts] == _COLON)].astype(np.int64) - 63
    orders[(orders < 0) | (orders > MOST_VERTICES)] = 0
    rows = np.zeros((len(lines), orders.max(initial=1)), np.int64)
    _decode(text, starts, ends, orders, rows)
    return orders, rows


def rows_of(graph: Graph) -> IntArray:
    rows = np.zeros(graph.n, np.int64)
    np.bitwise_or.at(rows, graph.tails(), np.int64(1) << graph.indices)
    return rows


def graph_of(rows: IntArray) -> Graph:
    n = len(rows)
    tails, heads = np.nonzero(rows[:, None] >> np.arange(n) & 1)
    indptr = np.searchsorted(tails, np.arange(n + 1)).astype(np.int64)
    return Graph(indptr, heads.astype(np.int32), range(n))


@functools.cache
def over_batch(measure: Kernel[..., int]) -> Kernel[..., None]:
    """Return `_each` for this measure.

    numba cannot cache a function that takes another as an argument, so the measure is bound
    as a global of a copy.
    """
    loop = types.FunctionType(_each.__code__, {**globals(), "_measure": measure})
    loop.__qualname__ = f"each_{measure.function.__name__}"
    return Kernel(loop)


def _each(
    orders: IntArray, rows: IntArray, chosen: IntArray, values: IntArray, stop: StopFlag
) -> None:
    for place in range(len(chosen)):
        if stop_requested(stop):
            return
        values[place] = _measure(rows[chosen[place]], orders[chosen[place]])


@kernel
def _decode(
    text: Bytes, starts: IntArray, ends: IntArray, orders: IntArray, rows: IntArray
) -> None:
    for g in range(len(orders)):
        start, end, n = starts[g], ends[g], orders[g]
        sparse = text[start] == _COLON
        plain = n > 0 and (sparse or end - start - 1 == (n * (n - 1) // 2 + 5) // 6)
        for place in range(start + 1, end if plain else 0):
            plain &= 63 <= text[place] <= 126
        if plain and sparse:
            plain = _sparse6(text, start + 2, end, n, rows[g])
        elif plain:
            _graph6(text, start + 1, n, rows[g])
        if not plain:
            orders[g] = 0


@kernel(inline=True)
def _graph6(text: Bytes, place: int, n: int, rows: IntArray) -> None:
    six = left = 0
    for v in range(1, n):
        for u in range(v):
            if not left:
                six, left, place = int(text[place]) - 63, 6, place + 1
            left -= 1
            joined = six >> left & 1
            rows[v] |= joined << u
            rows[u] |= joined << v


@kernel(inline=True)
def _sparse6(text: Bytes, start: int, end: int, n: int, rows: IntArray) -> bool:
    """Read the edges, without loops. Return False if one names a vertex past the last."""
    width = 0
    while 1 << width < n:
        width += 1
    v = held = left = 0
    for place in range(start, end):
        held, left = held << 6 | (int(text[place]) - 63), left + 6
        while left > width:
            left -= width + 1
            u = held >> left & ((1 << width) - 1)
            v = max(v + (held >> (left + width) & 1), u)
            if v >= n:  # That is padding only within the last byte.
                return place == end - 1 and left + width < 6
            if u < v:
                rows[v] |= 1 << u
                rows[u] |= 1 << v
        held &= (1 << left) - 1
    return True
