"""The standard families of graphs, each as textbooks draw it."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.layouts.plane import EDGE, Points, as_positions, middle, polygon
from clawgui.drawing.limits import require_drawable
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.operations import all_pairs, ranges


def drawn(points: ArrayLike, pairs: ArrayLike) -> Drawing:
    """Return the graph with these edges on complex points, centred on the origin."""
    placed = np.asarray(points, dtype=np.complex128)
    graph = Graph.from_edges(len(placed), np.asarray(pairs, dtype=np.int64))
    return Drawing.from_graph(graph, as_positions(placed - middle(placed)).round(9) + 0.0)


def ring(n: int, radius: float) -> Points:
    """Return a regular polygon of this radius."""
    points = polygon(n)
    return points * (radius / abs(points[0])) if n > 1 else np.full(n, 1j * radius)


def jumps(n: int, *lengths: int) -> IntArray:
    """Return the pairs i, i + length, modulo n."""
    own = np.tile(np.arange(n), len(lengths))
    return np.column_stack((own, (own + np.repeat(np.array(lengths, np.int64), n)) % n))


def empty(n: int) -> Drawing:
    return drawn(polygon(n), ())


def path(n: int) -> Drawing:
    return drawn(EDGE * np.arange(n), jumps(n, 1)[:-1])


def cycle(n: int) -> Drawing:
    return drawn(polygon(n), jumps(n, 1))


def complete(n: int) -> Drawing:
    require_drawable(n, math.comb(n, 2))
    return drawn(polygon(n, 1.6), all_pairs(n))


def complete_multipartite(parts: Sequence[int]) -> Drawing:
    """Two parts face each other in rows. More stand on arcs of a circle."""
    n, sizes = sum(parts), np.array(parts, np.int64)
    require_drawable(n, math.comb(n, 2) - sum(math.comb(size, 2) for size in parts))
    part, place = ranges(np.zeros_like(sizes), sizes)
    along = place - (sizes[part] - 1) / 2
    if len(parts) <= 2:
        points = EDGE * along - 1j * part * max(2.0, 0.3 * n)
    else:
        slots = (sizes + 0.8).cumsum()
        angle = (slots[part] - (sizes[part] + sizes[0]) / 2 - 0.8 + along) / slots[-1]
        points = 1.15j * slots[-1] / (2 * np.pi) * np.exp(-2j * np.pi * angle)
    after = sizes.cumsum()[part]
    return drawn(points, np.column_stack(ranges(after, n - after)))


def _around_hub(n: int, rim: IntArray) -> Drawing:
    spokes = np.column_stack((np.zeros(n, np.int64), np.arange(1, n + 1)))
    radius = max(EDGE, abs(polygon(n, 1.2)[0]))
    return drawn(np.append(0, ring(n, radius)), np.concatenate((spokes, rim + 1)))


def star(leaves: int) -> Drawing:
    return _around_hub(leaves, jumps(leaves))


def wheel(spokes: int) -> Drawing:
    return _around_hub(spokes, jumps(spokes, 1))


def grid(rows: int, columns: int) -> Drawing:
    require_drawable(rows * columns, 2 * rows * columns - rows - columns)
    own = np.arange(rows * columns)
    row, column = np.divmod(own, columns)
    across, down = own[column < columns - 1], own[row < rows - 1]
    pairs = np.concatenate(([across, across + 1], [down, down + columns]), axis=1).T
    return drawn(EDGE * (column - 1j * row), pairs)


def hypercube(dimension: int) -> Drawing:
    """The cube in oblique view, the tesseract in its octagon, and then copies side by side."""
    axes = [2.2, 2.2j, 0.95 + 0.75j][:dimension] if dimension != 2 else [1.6, 1.6j]
    if dimension >= 4:
        axes = list(2.2 * np.exp(0.25j * np.pi * np.arange(4)))
        for extra in range(dimension - 4):
            reach = sum(abs(axis.imag if extra % 2 else axis.real) for axis in axes)
            axes.append((reach + 1.2) * (1j if extra % 2 else 1) * np.exp(0.16j))
    own = np.arange(2**dimension)
    bits = own[:, None] >> np.arange(dimension) & 1
    v, axis = np.nonzero(bits)
    return drawn(bits @ np.array(axes, np.complex128), np.column_stack((v - (1 << axis), v)))


def circulant(n: int, steps: Sequence[int]) -> Drawing:
    for step in steps:
        if step % n == 0:
            raise InputError(f"Steps: {step} is a multiple of {n}, which would make loops.")
    lengths = sorted({min(step % n, -step % n) for step in steps})
    require_drawable(n, n * len(lengths))
    return drawn(polygon(n), jumps(n, *lengths))


def generalized_petersen(n: int, k: int) -> Drawing:
    if 2 * k >= n:
        raise InputError(f"Inner step: k must be less than half of n, so at most {(n - 1) // 2}.")
    inner = max(1.2 if k > 1 else 0.8, abs(polygon(n, 1.1)[0]))
    points = np.concatenate((ring(n, inner + 1.3), ring(n, inner)))
    return drawn(points, np.concatenate((jumps(n, 1), jumps(2 * n, n), jumps(n, k) + n)))
