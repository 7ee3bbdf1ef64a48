"""Layouts in rows: by levels, and the two sides of a bipartite graph."""

import numpy as np

from clawgui.drawing.layouts.plane import EDGE, Points, as_points, as_positions, middle
from clawgui.drawing.layouts.spacing import labelled_components
from clawgui.errors import InputError
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import breadth_first
from clawgui.problems.table import PROBLEMS
from clawgui.results.run import Run

ROW = 1.7
DEPTH = 0.45
"""How far a vertex may stand below the highest of its level."""


def levels(graph: Graph, run: Run) -> Points:
    """Place the graph by the levels of two LexBFS sweeps, as the Levels panel finds them."""
    answer = PROBLEMS["levels"].method("general").solve(graph, None, run)
    assert answer.level is not None and answer.order is not None
    return as_points(by_levels(graph, answer.level, answer.order, run))


def by_levels(graph: Graph, level: IntArray, order: IntArray, run: Run | None = None) -> FloatArray:
    """Return positions with the levels as rows from the top, and components side by side.

    Each row starts as in `order` and is reordered to cut crossings. A row in which an edge
    passes a vertex is staggered or arched.
    """
    if not graph.n:
        return np.empty((0, 2))
    level = np.asarray(level, dtype=np.int64)
    rows = _Rows(graph, level)
    slot = rows.untangled(np.argsort(order), run or Run())
    u, v = graph.edges.T
    bent = np.zeros(len(rows.sizes), np.bool_)
    bent[rows.row[u[(level[u] == level[v]) & (np.abs(slot[u] - slot[v]) > 1)]]] = True
    size = rows.sizes[rows.row]
    arch = 1 - (2 * slot / (size - 1).clip(1) - 1) ** 2
    # Up to four, a zigzag leaves more room than an arc. Beyond, it puts three in a line.
    sag = (np.where(size <= 4, slot % 2, arch) - 0.5) * bent[rows.row]
    points = rows.abscissae(slot) - 1j * (ROW * level + DEPTH * sag)
    return as_positions(points - middle(points))


def bipartite(graph: Graph, run: Run) -> Points:
    """Place the two sides in two rows, far enough apart for the edges to be told apart."""
    distance = _depths(graph)
    side = distance % 2
    u, v = graph.edges.T
    for a, b in graph.edges[side[u] == side[v]][:1]:
        raise InputError(
            "The graph is not bipartite: "
            f"the edge {graph.spell_path((a, b))} lies on a cycle of odd length."
        )
    rows = _Rows(graph, side)
    x = rows.abscissae(rows.untangled(distance, run))
    height = max(2.0, 0.45 * np.abs(x[u] - x[v]).max(initial=0))
    points = as_points(np.column_stack((x, -height * side)))
    return points - middle(points)


def _depths(graph: Graph) -> IntArray:
    """Return each vertex's distance from one of least degree in its component."""
    by_degree = np.argsort(graph.degrees, kind="stable")
    roots = by_degree[np.unique(labelled_components(graph)[1][by_degree], return_index=True)[1]]
    spokes = np.column_stack((roots, np.full(len(roots), graph.n)))
    hub = Graph.from_edges(graph.n + 1, np.concatenate((graph.edges, spokes)))
    return breadth_first(hub.indptr, hub.indices, graph.n, np.zeros(hub.n, np.bool_))[0][:-1] - 1


class _Rows:
    """The vertices of each component and level. A slot is a place in a row, from 0."""

    def __init__(self, graph: Graph, level: IntArray) -> None:
        self.level = level
        self.count, self.component = labelled_components(graph)
        keys = self.component.astype(np.int64) * (int(level.max()) + 1) + level
        _, self.row, self.sizes = np.unique(keys, return_inverse=True, return_counts=True)
        edges = graph.edges[level[graph.edges[:, 0]] != level[graph.edges[:, 1]]]
        self.upper, self.lower = np.where(
            level[edges[:, 0]] < level[edges[:, 1]], edges.T, edges.T[::-1]
        )
        self.flat = graph.edges[level[graph.edges[:, 0]] == level[graph.edges[:, 1]]].T

    def slots(self, key: FloatArray | IntArray) -> IntArray:
        order = np.argsort(key, kind="stable")
        order = order[np.argsort(self.row[order], kind="stable")]
        return np.argsort(order) - (self.sizes.cumsum() - self.sizes)[self.row]

    def centred(self, slot: IntArray) -> FloatArray:
        return slot - (self.sizes[self.row] - 1) / 2

    def abscissae(self, slot: IntArray) -> FloatArray:
        width = np.zeros(self.count, np.int64)
        np.maximum.at(width, self.component, self.sizes[self.row])
        centre = (width + 0.25).cumsum() - width / 2
        return EDGE * (centre[self.component] + self.centred(slot))

    def untangled(self, key: IntArray, run: Run) -> IntArray:
        """Sort odd and even rows in turn by their neighbours' mean place, and keep the best."""
        n = len(key)
        slot = best = self.slots(key)
        least = self._tangle(slot)
        tails = np.concatenate((self.upper, self.lower, *self.flat))
        heads = np.concatenate((self.lower, self.upper, *self.flat[::-1]))
        weight = np.where(self.level[tails] == self.level[heads], 0.2, 1)
        total = np.bincount(tails, weight, n) + 0.01
        for turn in range(int(np.clip(2e7 // (10 * n + len(tails)), 2, 16))):
            run.check()
            x = self.centred(slot)
            mean = (np.bincount(tails, weight * x[heads], n) + 0.01 * x) / total
            slot = self.slots(np.where(self.level % 2 == turn % 2, x, mean))
            run.check()
            if (tangle := self._tangle(slot)) < least:
                best, least = slot, tangle
        return best

    def _tangle(self, slot: IntArray) -> tuple[int, float]:
        """Return the crossings, where they are few enough to count, and the edges' slant."""
        x = self.centred(slot)
        top, bottom, row = x[self.upper], x[self.lower], self.row[self.upper]
        slant = np.square(top - bottom).sum() + np.square(np.subtract(*x[self.flat])).sum()
        if len(top) > 400:
            return 0, slant
        crossing = (top[:, None] < top) & (bottom[:, None] > bottom) & (row[:, None] == row)
        return int(crossing.sum()), slant
