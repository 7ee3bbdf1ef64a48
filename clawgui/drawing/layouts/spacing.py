"""Keeping things apart: vertices from vertices, and components from components."""

import math
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from itertools import pairwise

import numpy as np

from clawgui.drawing.layouts.plane import EDGE, GAP, TINY, Points, corners, least_distance, middle
from clawgui.graph.arrays import BoolArray, FloatArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel, kernel_mode
from clawgui.graph.primitives import stop_requested
from clawgui.graph.search import components
from clawgui.results.run import Run

GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def labelled_components(graph: Graph) -> tuple[int, IntArray]:
    """Do as `components`, without waiting for the compiler on a small dense graph."""
    with kernel_mode("interpreted") if graph.n <= 300 else nullcontext():
        return components(graph)


def each_component(graph: Graph) -> Iterator[tuple[IntArray, Graph]]:
    """Yield each component's vertices, ascending, and its bare graph, in linear time in all."""
    count, label = labelled_components(graph)
    if count == 1:
        yield np.arange(graph.n), graph
        return
    order = np.argsort(label, kind="stable")
    number = np.argsort(order)
    whole = Graph.from_edges(graph.n, number[graph.edges])
    for low, high in pairwise(np.searchsorted(label[order], np.arange(count + 1)).tolist()):
        indptr = whole.indptr[low : high + 1]
        indices = whole.indices[indptr[0] : indptr[-1]] - np.int32(low)
        yield order[low:high], Graph(indptr - indptr[0], indices, range(high - low))


def by_component(graph: Graph, place: Callable[[Graph], Points], run: Run) -> Points:
    """Place each component alone, and set them on shelves, the largest first."""
    parts: list[tuple[IntArray, Points, complex]] = []
    known: dict[tuple[bytes, bytes], tuple[Points, complex]] = {}
    for vertices, part in each_component(graph):
        run.check()
        key = part.indptr.tobytes(), part.indices.tobytes()
        if key not in known:
            placed = place(part) if part.n > 2 else np.array([0, EDGE], np.complex128)[: part.n]
            low, high = corners(placed)
            known[key] = placed - complex(low.real, high.imag), high - low
        parts.append((vertices, *known[key]))
    parts.sort(key=lambda part: -len(part[0]))
    sizes = [size for _, _, size in parts]
    points = np.zeros(graph.n, np.complex128)
    for (vertices, placed, _), corner in zip(parts, _shelves(sizes), strict=True):
        run.check()
        points[vertices] = placed + corner
    return points - middle(points)


def _shelves(sizes: list[complex]) -> Iterator[complex]:
    """Yield the upper left corner of each box, in rows that make a landscape page."""
    area = sum((size.real + EDGE) * (size.imag + EDGE) for size in sizes)
    width = max([1.5 * math.sqrt(area), 8.0, *(size.real for size in sizes)])
    x = y = depth = 0.0
    for size in sizes:
        if x + size.real > width:
            x, y, depth = 0.0, y - depth - EDGE, 0.0
        yield complex(x, y)
        x, depth = x + size.real + EDGE, max(depth, size.imag)


def boxes(points: Points, label: IntArray, count: int) -> tuple[Points, Points]:
    """Return the corners of the bounding box of the points with each label."""
    low, high = np.full((2, count), np.inf), np.full((2, count), -np.inf)
    for axis, values in enumerate((points.real, points.imag)):
        np.minimum.at(low[axis], label, values)
        np.maximum.at(high[axis], label, values)
    return low[0] + 1j * low[1], high[0] + 1j * high[1]


def meets(box: tuple[complex, complex], low: Points, high: Points, margin: float) -> BoolArray:
    """Return which of the boxes from `low` to `high` come within `margin` of `box`."""
    before, after = box[0] - high, low - box[1]
    return np.max([before.real, before.imag, after.real, after.imag], axis=0) < margin


def clear_of(points: Points, low: Points, high: Points, run: Run) -> Points:
    """Return the points shifted together, a short way, to be outside all these boxes."""
    own_low, own_high = corners(points)
    distance = 0.0
    while True:
        for direction in (1, -1, -1j, 1j):
            run.check()
            shift = distance * direction
            if not meets((own_low + shift, own_high + shift), low, high, 1.0).any():
                return points + shift
        distance = 1.1 * distance + 0.5


def thinned(points: Points, run: Run) -> Points:
    """Enlarge a crowded drawing for as long as that gives more vertices room of their own."""
    occupied = _occupied_cells(points)
    while occupied < 0.8 * len(points):
        run.check()
        before, occupied = occupied, _occupied_cells(1.25 * points)
        if occupied < 1.06 * before:
            break
        points = 1.25 * points
    return points


def _occupied_cells(points: Points) -> int:
    x, y = (np.floor(each / 0.9).astype(np.int64) for each in (points.real, points.imag))
    return 1 + int(np.count_nonzero(np.diff(np.sort((x << 32) + y))))


def repulsion(points: Points, reach: float) -> Points:
    """Return how far each of a few points should give way to those within `reach`."""
    between = points[:, None] - points
    apart = np.abs(between) + TINY
    return (between / apart * (reach - apart).clip(0)).sum(axis=1) / 2


def separated(points: Points, fixed: BoolArray, run: Run, gap: float = GAP) -> Points:
    """Move each free vertex that is within `gap` of another to a clear spot close by."""
    if len(points) <= 300:
        for _ in range(min(25, 300_000 // (len(points) ** 2 + 1))):
            if len(points) < 2 or least_distance(points) >= gap:
                return points
            # Pushing all at once keeps a symmetric drawing symmetric.
            points = points + ~fixed * repulsion(points, 1.15 * max(gap, GAP))
    x, y = points.real * (GAP / gap), points.imag * (GAP / gap)
    start = x + 1j * y
    _settle(x, y, np.array(fixed), run.stop)
    run.check()
    return points + (x + 1j * y - start) * (gap / GAP)


@kernel(small=600)
def _settle(x: FloatArray, y: FloatArray, fixed: BoolArray, stop: StopFlag) -> None:
    """Enter vertices in a hashed grid: the fixed, then those with room, then the rest."""
    n = len(x)
    head = np.full(4 * n + 1, -1, np.int32)
    following = np.full(n, -2, np.int32)
    for phase in range(3):
        for v in range(n):
            if following[v] != -2 or (phase == 0 and not fixed[v]):
                continue
            if stop_requested(stop):
                return
            if phase == 1 and _is_taken(x[v], y[v], x, y, head, following):
                continue
            px, py, radius, angle = x[v], y[v], 0.2, v * GOLDEN_ANGLE
            # The spiral widens geometrically, so even a pile of n vertices takes log n tries.
            while phase == 2 and _is_taken(px, py, x, y, head, following):
                px, py = x[v] + radius * math.cos(angle), y[v] + radius * math.sin(angle)
                radius, angle = 1.06 * radius + 0.02, angle + GOLDEN_ANGLE
            x[v], y[v] = px, py
            cell = _cell(math.floor(px / GAP), math.floor(py / GAP), len(head))
            following[v], head[cell] = head[cell], v


@kernel
def _is_taken(
    px: float, py: float, x: FloatArray, y: FloatArray, head: IntArray, following: IntArray
) -> bool:
    column, row = math.floor(px / GAP), math.floor(py / GAP)
    for near in (4, 1, 3, 5, 7, 0, 2, 6, 8):  # Its own cell first: in a crowd, that settles it.
        w = head[_cell(column + near // 3 - 1, row + near % 3 - 1, len(head))]
        while w >= 0:
            if (x[w] - px) ** 2 + (y[w] - py) ** 2 < GAP * GAP:
                return True
            w = following[w]
    return False


@kernel(inline=True)
def _cell(column: int, row: int, count: int) -> int:
    """The cells of a column stay side by side, which spares the processor's cache."""
    return (column * 73_856_093 + row) % count
