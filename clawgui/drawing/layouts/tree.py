"""Tidy trees, after Reingold and Tilford: each hangs from its centre."""

from dataclasses import dataclass

import numpy as np

from clawgui.drawing.layouts.circular import depth_first
from clawgui.drawing.layouts.plane import Points
from clawgui.drawing.layouts.spacing import by_component
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import breadth_first, components
from clawgui.results.run import Run

SIBLINGS = 1.1
GENERATION = 1.3


def tree(graph: Graph, run: Run) -> Points:
    if graph.m > graph.n - components(graph)[0]:
        raise InputError("The graph has a cycle, so it is no tree. Try the layout by levels.")
    return by_component(graph, lambda part: tidy(part, run), run)


def tidy(graph: Graph, run: Run) -> Points:
    """Place a tree in linear time, with each parent centred over its children."""
    depth, parent = _from_center(graph)
    # In this order few contours are alive at once, which spares the garbage collector.
    order, above = depth_first(graph, int(depth.argmin()), run).tolist(), parent.tolist()
    offset = _offsets(order, above, run)
    x = [0.0] * graph.n
    for v in order[1:]:
        x[v] = x[above[v]] + offset[v]
    # Rows move apart where edges would otherwise lie almost flat.
    reach = np.zeros(depth.max() + 1)
    np.maximum.at(reach, depth, np.abs(offset))
    return np.array(x) - 1j * np.maximum(GENERATION, 0.35 * reach).cumsum()[depth]


def _from_center(graph: Graph) -> tuple[IntArray, IntArray]:
    def search(source: int) -> tuple[IntArray, IntArray]:
        return breadth_first(graph.indptr, graph.indices, source, np.zeros(graph.n, np.bool_))

    one = search(int(search(0)[0].argmax()))[0]
    other = search(int(one.argmax()))[0]
    return search(int(np.maximum(one, other).argmin()))


@dataclass(slots=True)
class _Contour:
    """One side of a subtree: its abscissae less `shift`, the deepest first."""

    values: list[float]
    shift: float = 0.0

    def over(self, other: "_Contour") -> "_Contour":
        """Return this contour, continued by `other` where that is deeper."""
        if len(self.values) >= len(other.values):
            return self
        other.values[-len(self.values) :] = [x + self.shift - other.shift for x in self.values]
        return other


def _offsets(order: list[int], parent: list[int], run: Run) -> list[float]:
    """Return each vertex's abscissa relative to its parent, working up from the leaves."""
    offset = [0.0] * len(order)
    centre = [0.0] * len(order)
    below: dict[int, tuple[_Contour, _Contour]] = {}  # The children so far; the last is at 0.
    for v in reversed(order):
        run.check()
        left, right = below.pop(v) if v in below else (_Contour([]), _Contour([]))
        for side in (left, right):
            side.shift -= centre[v]
            side.values.append(-side.shift)
        if parent[v] in below:
            old_left, old_right = below[parent[v]]
            facing = zip(reversed(old_left.values), reversed(right.values), strict=False)
            offset[v] = min(a - b for a, b in facing) + old_left.shift - right.shift - SIBLINGS
            left.shift += offset[v]
            right.shift += offset[v]
            left, right = left.over(old_left), old_right.over(right)
            centre[parent[v]] = offset[v] / 2
        below[parent[v]] = left, right
    return [x - centre[p] if p >= 0 else 0.0 for x, p in zip(offset, parent, strict=True)]
