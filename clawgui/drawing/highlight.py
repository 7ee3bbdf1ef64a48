"""What a result or a step adds to a drawing, in vertex rows and free of any theme."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from clawgui.graph.arrays import IntArray

Ring = Literal["solid", "dashed", "dotted", "double"]


@dataclass(frozen=True, eq=False)
class VertexMark:
    """A colour for some vertices: `strength` 1 fills them, less tints them, 0 leaves them."""

    rows: IntArray
    color: str
    strength: float = 1.0
    ring: Ring | None = None
    legend: str = ""


@dataclass(frozen=True, eq=False)
class EdgeMark:
    """Lines over some pairs of vertices. A pair that is no edge is drawn dashed."""

    pairs: IntArray
    color: str
    width: float = 2.2
    arrow: bool = False
    legend: str = ""
    number: int | None = None
    """Written on each edge where colours cannot tell the marks apart."""


@dataclass(frozen=True, eq=False)
class Grouping:
    """Vertices in numbered groups, each enclosed: levels by bands, cells by outlines."""

    group: IntArray
    """Each vertex's group, or -1."""
    kind: Literal["levels", "cells"]


@dataclass(frozen=True, eq=False)
class Highlight:
    """Later marks lie over earlier ones. What has no mark fades."""

    vertices: list[VertexMark] = field(default_factory=list)
    edges: list[EdgeMark] = field(default_factory=list)
    badge: Callable[[int], str | None] | None = None
    """The short text beside a vertex row. A function, since few are ever on screen."""
    grouping: Grouping | None = None
    fade_vertices: bool = True
    fade_edges: bool = True

    def lit(self, n: int) -> IntArray:
        """Return the vertices that carry a mark or end a marked edge."""
        lit = np.zeros(n, np.bool_)
        for vertex_mark in self.vertices:
            lit[vertex_mark.rows] = True
        for edge_mark in self.edges:
            lit[edge_mark.pairs] = True
        return np.flatnonzero(lit)
