"""A graph as drawn: names, positions, labels, styles and annotations."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing.styles import EDGE_LOOK, VERTEX_LOOK, Styles
from clawgui.drawing.table import UNSET, Schema, Table
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.graph.graph import Graph, find_edges

if TYPE_CHECKING:
    import networkx as nx

Part = Literal["vertices", "edges"]

_SHARED: Schema = {
    "label": UNSET,  # Text; $…$ is math. A vertex without one shows its name.
    "style": UNSET,  # The name of a style.
    "attributes": UNSET,  # A dict of what a file or networkx held and we do not use.
}
VERTEX_COLUMNS: Schema = {
    "name": UNSET,  # Hashable and distinct. Editing never changes a name.
    "position": np.full(2, np.nan),  # In cm, with y up.
    "weight": np.array(1.0),
    "pinned": np.array(False),
    **_SHARED,
    **dict.fromkeys(VERTEX_LOOK, UNSET),
}
EDGE_COLUMNS: Schema = {
    "ends": np.zeros(2, np.int32),  # Vertex rows. Their order is what arrows and bends go by.
    "weight": np.array(0.0),
    "bend": np.array(0.0),  # Degrees, as TikZ's `bend left`.
    **_SHARED,
    **dict.fromkeys(EDGE_LOOK, UNSET),
}


@dataclass(frozen=True)
class Note:
    """Free text or math, centred on a point."""

    text: str
    x: float
    y: float


@dataclass(frozen=True)
class Outline:
    """A labelled outline that follows the vertices of these names."""

    label: str
    members: tuple[Hashable, ...]
    color: str | None = None


@dataclass(frozen=True, repr=False)
class Drawing:
    """An immutable drawing of a simple graph. An edit makes a new one that shares the rest."""

    vertices: Table = field(default_factory=lambda: Table.build(VERTEX_COLUMNS, 0, name=range(0)))
    edges: Table = field(default_factory=lambda: Table.build(EDGE_COLUMNS, 0))
    vertex_styles: Styles = field(default_factory=dict)
    edge_styles: Styles = field(default_factory=dict)
    notes: tuple[Note, ...] = ()
    outlines: tuple[Outline, ...] = ()
    attributes: Mapping[str, Any] = field(default_factory=dict)
    """What a file or networkx said of the whole graph."""
    scale: float = 1.0
    """Positions times this are the source's own coordinates. A power of two, so none is rounded."""
    notices: tuple[str, ...] = field(default=(), compare=False)
    """What reading had to change or drop, such as loops."""

    @classmethod
    def build(
        cls,
        names: Sequence[Hashable] | IntArray,
        ends: ArrayLike,
        positions: ArrayLike | None = None,
        vertex_columns: Mapping[str, Any] | None = None,
        edge_columns: Mapping[str, Any] | None = None,
    ) -> "Drawing":
        """Return a drawing. `ends` are pairs of rows of `names`, with no loop or repeat."""
        pairs = np.asarray(ends, dtype=np.int32).reshape(-1, 2)
        columns = {"name": names, "position": positions, **(vertex_columns or {})}
        return cls(
            Table.build(VERTEX_COLUMNS, len(names), **columns),
            Table.build(EDGE_COLUMNS, len(pairs), ends=pairs, **(edge_columns or {})),
        )

    @classmethod
    def from_graph(cls, graph: Graph, positions: ArrayLike | None = None) -> "Drawing":
        return cls.build(
            graph.names,
            graph.edges,
            positions,
            {"weight": graph.given_weights, "label": graph.labels},
            {"weight": graph.given_edge_weights},
        )

    def to_networkx(self) -> "nx.Graph[Any]":
        """Return a networkx graph with `weight`, `pos`, `label` and the kept attributes."""
        from clawgui.drawing.interchange import to_networkx

        return to_networkx(self)

    def __repr__(self) -> str:
        return f"Drawing(n={self.n}, m={self.m})"

    @property
    def n(self) -> int:
        return len(self.vertices)

    @property
    def m(self) -> int:
        return len(self.edges)

    @property
    def positions(self) -> FloatArray:
        return self.vertices["position"]

    @property
    def ends(self) -> IntArray:
        return self.edges["ends"]

    @property
    def placed(self) -> bool:
        """Whether every vertex has a position."""
        return not np.isnan(self.positions).any()

    @cached_property
    def graph(self) -> Graph:
        """The graph that solvers see. Its vertex numbers are the rows of `vertices`."""
        names = self.vertices["name"]
        numbered = names.dtype.kind == "i" and np.array_equal(names, np.arange(self.n))
        return Graph.from_edges(
            self.n,
            self.ends,
            self.vertices["weight"] if self.vertices.uses("weight") else None,
            edge_weights=self.edges["weight"] if self.edges.uses("weight") else None,
            names=None if numbered else names.tolist(),
        )

    def same_graph(self, other: "Drawing") -> bool:
        """Return True if `other` came from this drawing by edits that solvers cannot see."""
        return self.vertices.shares(other.vertices, "name", "weight") and self.edges.shares(
            other.edges, "ends", "weight"
        )

    def changed(self, **fields: Any) -> "Drawing":
        """Return the drawing with these fields replaced, keeping its `graph` if that is built."""
        result = replace(self, **fields)
        if "graph" in self.__dict__ and self.same_graph(result):
            result.__dict__["graph"] = self.graph
        return result

    def moved(self, positions: ArrayLike) -> "Drawing":
        return self.changed(vertices=self.vertices.with_columns(position=positions))

    def table(self, part: Part) -> Table:
        return self.vertices if part == "vertices" else self.edges

    def styles(self, part: Part) -> Styles:
        return self.vertex_styles if part == "vertices" else self.edge_styles

    def label(self, row: int) -> str:
        """Return the text on a vertex: its label, or else its name."""
        label = self.vertices["label"][row]
        return str(self.vertices["name"][row] if label is None else label)

    def edge_rows(self, u: ArrayLike, v: ArrayLike) -> IntArray:
        """Return the row of the edge between each u and its v, or -1."""
        return find_edges(self.ends, u, v)

    def rows_of(self, names: Sequence[Hashable]) -> IntArray:
        """Return, ascending, the rows of those of these names that the drawing has."""
        column = self.vertices["name"]
        if column.dtype.kind == "i":
            return np.flatnonzero(np.isin(column, [n for n in names if isinstance(n, int)]))
        wanted = set(names)
        return np.flatnonzero([name in wanted for name in column.tolist()])

    def induced(self, rows: IntArray) -> "Drawing":
        """Return the part on these ascending rows, with the outlines that lie within it."""
        number = np.full(self.n, -1, np.int32)
        number[rows] = np.arange(len(rows))
        ends = number[self.ends]
        inside = (ends[:, 0] >= 0) & (ends[:, 1] >= 0)
        vertices = self.vertices.take(rows)
        names = set(vertices["name"].tolist()) if self.outlines else set()
        return replace(
            self,
            vertices=vertices,
            edges=self.edges.take(inside).with_columns(ends=ends[inside]),
            notes=(),
            outlines=tuple(each for each in self.outlines if names.issuperset(each.members)),
        )

    def normalized(self) -> "Drawing":
        """Return the drawing with positions in any unit rescaled to suit vertices of 0.5 cm."""
        gap = typical_gap(self.positions[self.vertices.is_set("position")])
        if gap == 0 or 0.7 <= gap <= 4:
            return self
        factor = 2.0 ** round(math.log2(gap / 1.3))
        notes = tuple(Note(each.text, each.x / factor, each.y / factor) for each in self.notes)
        return self.moved(self.positions / factor).changed(scale=self.scale * factor, notes=notes)


def typical_gap(points: FloatArray) -> float:
    """Return the median distance from a point to the nearest other, from a sample; or 0."""
    x, y = points.T
    samples = max(5, min(64, 2_000_000 // max(len(points), 1)))
    gaps = []
    for px, py in points[:: max(1, len(points) // samples)]:
        distances = np.hypot(x - px, y - py)
        if (apart := distances[distances > 0]).size:
            gaps.append(apart.min())
    return float(np.median(gaps)) if gaps else 0.0
