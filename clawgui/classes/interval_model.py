"""Intervals as an auxiliary graph: each is an edge between two dots, on rows of a line."""

import heapq
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.results.step import Auxiliary, Step

MOST_INTERVALS = 2000
"""More than these are too wide to read."""

_UNIT, _OVERHANG, _ROW = 1.2, 0.4, 0.7


def interval_model(graph: Graph, order: IntArray, low: IntArray) -> Auxiliary | None:
    """Return the picture in which edge i is the interval from `low[i]` to i, of `order[i]`."""
    if not 0 < graph.n <= MOST_INTERVALS:
        return None
    vertices, lows = order.tolist(), low.tolist()
    return Auxiliary(
        "Intervals",
        [""] * (2 * graph.n),
        [(2 * i, 2 * i + 1) for i in range(graph.n)],
        positions=[
            (x, -_ROW * row)
            for i, row in enumerate(_rows(low))
            for x in (_UNIT * lows[i] - _OVERHANG, _UNIT * i + _OVERHANG)
        ],
        edge_labels=[graph.spell(v) for v in vertices],
        counterparts=[[v] for v in vertices for _ in range(2)],
        edge_counterparts=[[v] for v in vertices],
    )


def lit(model: Auxiliary | None, roles: Mapping[str, Sequence[int]]) -> Auxiliary | None:
    """Return the picture with roles for the intervals that end at these places."""
    if model is None:
        return None
    edges = {role: [model.edges[i] for i in places] for role, places in roles.items()}
    ends = {role: [end for edge in lines for end in edge] for role, lines in edges.items()}
    return replace(model, marks=Step("", ends, edges))


def _rows(low: IntArray) -> list[int]:
    """Return a row for each interval, such that those in one row are disjoint."""
    rows = [0] * len(low)
    busy: list[tuple[int, int]] = []
    for i in np.argsort(low, kind="stable").tolist():
        rows[i] = heapq.heappop(busy)[1] if busy and busy[0][0] < low[i] else len(busy)
        heapq.heappush(busy, (i, rows[i]))
    return rows
