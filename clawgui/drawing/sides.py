"""The side of a vertex on which a text is clear of edges and of other vertices."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from clawgui.drawing.figure import Figure
from clawgui.drawing.geometry import along
from clawgui.graph.arrays import BoolArray, FloatArray, IntArray

Side = tuple[int, int]
COMPASS: tuple[Side, ...] = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
_PLACE = {side: place for place, side in enumerate(COMPASS)}
_DIRECTIONS = np.exp(1j * np.pi / 4 * np.arange(8))
_OFFSET = 0.19
"""From a vertex's rim to the middle of a short text."""
_ROOM = 0.2
_ALL_PAIRS = 12_000
"""Up to this many pairs of a vertex and an obstacle, all count. Beyond, only its own edges."""
_MOST_PAIRS = 200_000


def crowding(figure: Figure, shown: BoolArray | None) -> FloatArray:
    """Return how much is in the way on each of the `COMPASS` sides of each shown vertex."""
    n, m = figure.drawing.n, figure.drawing.m
    if n * (n + m) <= _ALL_PAIRS:
        return _among_all(figure)
    ends = figure.drawing.ends
    if shown is not None:
        ends = ends[shown[ends[:, 0]] | shown[ends[:, 1]]]
    ends = ends[: _MOST_PAIRS // 2]
    points = _complex(figure.positions)
    own, other = ends.ravel(), ends[:, ::-1].ravel()
    return _summed(figure, own, points[own], points[other], 0.0)


def clearest(costs: Sequence[float], order: Sequence[Side], taken: Iterable[Side]) -> Side:
    """Return the first side in `order` that is about as clear as any, away from those `taken`."""
    places = [_PLACE[side] for side in taken]

    def cost(side: Side) -> float:
        apart = min(
            (min((_PLACE[side] - p) % 8, (p - _PLACE[side]) % 8) for p in places), default=4
        )
        return costs[_PLACE[side]] + 0.02 * order.index(side) + (100, 3, 0, 0, 0)[apart]

    return min(order, key=cost)


def is_clear(costs: Sequence[float], side: Side) -> bool:
    return costs[_PLACE[side]] < 0.15


@lru_cache(4)
def _among_all(figure: Figure) -> FloatArray:
    drawing, points = figure.drawing, _complex(figure.positions)
    lines = [np.column_stack((points, points))]  # A vertex is a thick line of no length.
    for edges in figure.edges:
        if edges.rows is not None or edges.look.dash == "dashed":  # Or a marked non-edge.
            stops = np.linspace(0, 1, 2 if edges.bends is None else 5)
            path = np.column_stack([_complex(along(figure.curves(edges), t)) for t in stops])
            lines.append(np.stack((path[:, :-1], path[:, 1:]), axis=2).reshape(-1, 2))
    starts, stops = np.concatenate(lines).T
    thickness = np.zeros(len(starts))
    thickness[: drawing.n] = figure.clearance + 0.1
    own, obstacle = (each.ravel() for each in np.indices((drawing.n, len(starts))))
    near = _distance(points[own], starts[obstacle], stops[obstacle]) - thickness[obstacle]
    kept = (own != obstacle) & (near < figure.clearance[own] + _OFFSET + _ROOM)
    own, obstacle = own[kept], obstacle[kept]
    return _summed(figure, own, starts[obstacle], stops[obstacle], thickness[obstacle, None])


def _summed(
    figure: Figure,
    own: IntArray,
    starts: np.ndarray,
    stops: np.ndarray,
    thickness: FloatArray | float,
) -> FloatArray:
    radius = figure.clearance[own, None] + _OFFSET
    spots = _complex(figure.positions)[own, None] + radius * _DIRECTIONS
    gaps = _distance(spots, starts[:, None], stops[:, None]) - thickness
    costs = np.zeros((figure.drawing.n, 8))
    np.add.at(costs, own, np.maximum(1 - gaps / _ROOM, 0) ** 2)
    return costs


def _distance(points: np.ndarray, starts: np.ndarray, stops: np.ndarray) -> FloatArray:
    chord, offset = stops - starts, points - starts
    share = (offset * chord.conj()).real / np.maximum(np.abs(chord) ** 2, 1e-12)
    return np.abs(offset - np.clip(share, 0, 1) * chord)


def _complex(points: FloatArray) -> np.ndarray:
    return np.ascontiguousarray(points, dtype=np.float64).view(np.complex128)[:, 0]
