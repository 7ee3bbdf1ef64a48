"""Gathering the vertices and edges of a format that describes each in turn."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clawgui.drawing.drawing import EDGE_COLUMNS, VERTEX_COLUMNS, Drawing, Note, Outline
from clawgui.drawing.geometry import bend_through
from clawgui.drawing.styles import EDGE_LOOK, VERTEX_LOOK
from clawgui.drawing.table import Schema
from clawgui.errors import InputError
from clawgui.formats.names import distinct, from_text, packed
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import finite, shown
from clawgui.phrases import counted

Item = dict[str, Any]
"""A vertex or an edge: values for the drawing's columns, with the position in the file's unit.

A vertex's "extent" is its diameter in that unit, and an edge's "via" a point that it passes.
"""

PIXELS = 32
"""How many pixels or points we write for 1 cm, where a format has no unit but those."""
SCALE_KEY = "clawgui_scale"
"""The graph attribute that marks such a file as ours, and holds the drawing's scale."""

_FARTHEST = 1e15
_DEFAULTS = {**VERTEX_LOOK, **EDGE_LOOK, "size": None, "width": None}


def point(x: Any, y: Any, place: str, down: bool = False) -> tuple[float, float]:
    """Return a position with y up. `down` says that the file's y points down."""
    x, y = finite(x, place, "coordinate"), finite(y, place, "coordinate")
    if max(abs(x), abs(y)) > _FARTHEST:
        raise InputError(f"{place}: a coordinate is over the limit of {_FARTHEST:g}")
    return x, 0.0 - y if down else y


@dataclass
class Builder:
    """A drawing in the making. Vertices go by the file's own keys until it is finished."""

    rows: dict[Hashable, int] = field(default_factory=dict)
    vertices: list[Item] = field(default_factory=list)
    edges: list[Item] = field(default_factory=list)
    ends: list[int] = field(default_factory=list)
    groups: dict[Hashable, Outline] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    attributes: dict[str, Any] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    arcs: int = 0
    group_edges: int = 0
    undeclared: list[Hashable] = field(default_factory=list)

    def add_vertex(self, key: Hashable, item: Item, place: str) -> None:
        if key in self.rows:
            raise InputError(f"{place}: the vertex {shown(key)} is declared twice")
        self.rows[key] = len(self.vertices)
        self.vertices.append(item)

    def add_edge(self, ends: Sequence[Hashable], item: Item, directed: bool) -> None:
        """Add an edge, once every vertex and group has been declared."""
        if any(key in self.groups and key not in self.rows for key in ends):
            self.group_edges += 1
            return
        for key in ends:
            if key not in self.rows:
                self.undeclared.append(key)
                self.add_vertex(key, {}, "")
            self.ends.append(self.rows[key])
        self.edges.append(item)
        self.arcs += directed

    def finish(
        self, texts: list[str] | None = None, typed: bool = False, in_cm: bool = False
    ) -> Drawing:
        """Return the drawing. Its names are `texts`, or the keys: as text, unless `typed`."""
        keys = list(self.rows)
        names = packed(keys) if typed else from_text(distinct(texts or map(str, keys)))
        listed = names.tolist() if isinstance(names, np.ndarray) else names
        for name, item in zip(listed, self.vertices, strict=True):
            if item.get("label") == str(name):
                del item["label"]
        self._bend_edges()
        drawing = simple_drawing(
            names,
            np.fromiter(iter(self.ends), np.int32, len(self.ends)),
            _columns(self.vertices, VERTEX_COLUMNS),
            _columns(self.edges, EDGE_COLUMNS),
            arcs=self.arcs,
            notices=self.notices + self._mended(),
        )
        outlines = tuple(
            Outline(group.label, members, group.color)
            for group in self.groups.values()
            if (members := tuple(listed[self.rows[key]] for key in group.members))
        )
        scale = self.attributes.pop(SCALE_KEY, None)
        drawing = drawing.changed(
            outlines=outlines, notes=tuple(self.notes), attributes=self.attributes
        )
        return drawing if in_cm else self._in_centimetres(drawing, scale)

    def _mended(self) -> list[str]:
        notices = []
        if self.group_edges:
            notices.append(f"Dropped {counted(self.group_edges, 'edge')} with a group for an end.")
        if self.undeclared:
            added = counted(len(self.undeclared), "vertex", "vertices")
            notices.append(
                f"Added {added} that only edges name, such as {shown(self.undeclared[0])}."
            )
        return notices

    def _bend_edges(self) -> None:
        for row, item in enumerate(self.edges):
            if "via" in item:
                tail, head = (
                    self.vertices[v].get("position") for v in self.ends[2 * row : 2 * row + 2]
                )
                if tail and head and np.hypot(*np.subtract(tail, head)) > 1e-9:
                    item["bend"] = round(bend_through(*np.array([tail, head, item["via"]])))

    def _in_centimetres(self, drawing: Drawing, scale: Any) -> Drawing:
        placed = drawing.vertices.uses("position")
        if scale is not None and 1e-30 < (scale := finite(scale, SCALE_KEY, "value")) < 1e30:
            unit: float = PIXELS
            drawing = drawing.moved(drawing.positions / PIXELS).changed(scale=scale)
        elif placed:
            drawing = drawing.moved(
                np.where(abs(drawing.positions) < 1e-100, 0, drawing.positions)
            ).normalized()
            unit = drawing.scale
        else:
            unit = PIXELS
        rows = [row for row, item in enumerate(self.vertices) if item.get("extent") is not None]
        if not rows:
            return drawing
        sizes = np.array([self.vertices[row]["extent"] for row in rows]) / unit
        if not 0.05 <= (typical := np.median(sizes)) <= 4:  # They are not in the positions' unit.
            sizes *= VERTEX_LOOK["size"] / typical
        sizes = sizes.clip(0.01, 100).round(6)
        return drawing.changed(
            vertices=drawing.vertices.assigned(np.array(rows), {"size": sizes.tolist()})
        )


def _columns(items: list[Item], schema: Schema) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for row, item in enumerate(items):
        for key, value in item.items():
            if value is None or key not in schema or value == {}:
                continue
            if key in _DEFAULTS and value == _DEFAULTS[key] and not item.get("overrides"):
                continue
            if key not in columns:
                columns[key] = np.broadcast_to(schema[key], (len(items), *schema[key].shape)).copy()
            columns[key][row] = value
    return columns
