"""Unit interval graphs of several shapes. Each has a perfect code, and is numbered at random."""

from collections.abc import Callable

import numpy as np

from clawgui import Graph
from clawgui.graph.arrays import FloatArray
from clawgui.graph.operations import pairs_up_to


def connected(n: int, degree: int = 20) -> Graph:
    """Random points on a line, adjacent within 1."""
    return _graph(_points(n, degree))


def path(n: int) -> Graph:
    return _graph(0.75 * np.arange(n))


def many_components(n: int) -> Graph:
    """Components of about ten vertices."""
    x = _points(n, 10)
    return _graph(x + 2 * (x // 2))


def thick_levels(n: int) -> Graph:
    return connected(n, 200)


SHAPES: dict[str, tuple[Callable[[int], Graph], int]] = {
    "mean degree 20": (connected, 100_000),
    "path": (path, 100_000),
    "components of 10": (many_components, 100_000),
    "mean degree 200": (thick_levels, 10_000),
}
"""Each shape, with the smaller of the two sizes at which its growth is measured."""


def _points(n: int, degree: int) -> FloatArray:
    """Return n ascending points with no long gap. Those at the odd numbers are a perfect code."""
    cells = max(n // degree, 1)
    gaps = np.random.default_rng(n).exponential(size=n - cells + 1).clip(max=0.4 * degree)
    ends = gaps.cumsum()
    return np.sort(np.append(ends[:-1] * (2 * cells / ends[-1]), 2 * np.arange(cells) + 1))


def _graph(x: FloatArray) -> Graph:
    number = np.random.default_rng(0).permutation(len(x)).astype(np.int32)
    return Graph.from_edges(len(x), number[pairs_up_to(np.searchsorted(x, x + 1) - 1)])
