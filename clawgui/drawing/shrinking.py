"""`shrink`, for every kind of graph that a caller may pass."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.edits import Remove
from clawgui.graph.arrays import IntArray
from clawgui.problems import shrinking

G = TypeVar("G")


def shrink(graph: G, predicate: Callable[[G], object]) -> G:
    """Remove vertices and edges while `predicate` holds, until no single removal keeps it true.

    `graph` is a `Graph`, a `Drawing` or a networkx graph. The predicate gets subgraphs of the
    same kind, with their names, weights and attributes, and the smallest is returned. They may
    be disconnected or empty. The original is not changed.

    >>> from clawgui import Graph
    >>> shrink(Graph.from_edges(4, [(0, 1), (1, 2), (1, 3)]), lambda g: g.m >= 2)
    Graph(n=3, m=2)
    """
    if not isinstance(graph, Drawing):
        return shrinking.shrink(graph, predicate)
    drawing = graph

    def build(vertices: IntArray, edges: IntArray) -> Any:
        gone = np.delete(np.arange(drawing.n), vertices), np.delete(np.arange(drawing.m), edges)
        return Remove(*gone).apply(drawing)[0]

    return shrinking.shrink_rows(drawing.n, drawing.ends, build, predicate)
