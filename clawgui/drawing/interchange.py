"""Drawings from whatever a caller passes, and to and from networkx."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.table import Table
from clawgui.errors import InputError
from clawgui.graph.weights import finite_weights, plain_number
from clawgui.problems.inputs import as_graph, is_networkx

if TYPE_CHECKING:
    import networkx as nx


def as_drawing(source: Any) -> Drawing:
    """Return a `Drawing`, a `Graph` or a networkx graph as a drawing, perhaps without positions."""
    if isinstance(source, Drawing):
        return source
    return from_networkx(source) if is_networkx(source) else Drawing.from_graph(as_graph(source))


def from_networkx(source: "nx.Graph[Any]") -> Drawing:
    names = list(source)
    index = {name: row for row, name in enumerate(names)}
    simple: dict[tuple[int, int], tuple[int, int, Mapping[str, Any]]] = {}
    for tail, head, data in source.edges(data=True):
        u, v = index[tail], index[head]
        if u != v:
            simple.setdefault((min(u, v), max(u, v)), (u, v, data))
    vertex_data = [data for _, data in source.nodes(data=True)]
    edge_data = [data for _, _, data in simple.values()]
    positions = [_point(name, data.get("pos")) for name, data in source.nodes(data=True)]
    pairs = [(names[u], names[v]) for u, v, _ in simple.values()]
    drawing = Drawing.build(
        names,
        [(u, v) for u, v, _ in simple.values()],
        positions,
        _columns(vertex_data, 1, "vertex", names, ("weight", "label", "pos")),
        _columns(edge_data, 0, "edge", pairs, ("weight", "label")),
    )
    return drawing.changed(attributes=dict(source.graph)).normalized()


def to_networkx(drawing: Drawing) -> "nx.Graph[Any]":
    import networkx as nx

    result: nx.Graph[Any] = nx.Graph()
    result.graph.update(drawing.attributes)
    names = drawing.vertices["name"].tolist()
    vertex_data = _data(drawing.vertices)
    points = (drawing.positions * drawing.scale).tolist()
    for row in np.flatnonzero(drawing.vertices.is_set("position")).tolist():
        vertex_data[row]["pos"] = tuple(points[row])
    result.add_nodes_from(zip(names, vertex_data, strict=True))
    edges = zip(drawing.ends.tolist(), _data(drawing.edges), strict=True)
    result.add_edges_from((names[u], names[v], data) for (u, v), data in edges)
    return result


def _point(name: Any, pos: Any) -> tuple[float, float]:
    if pos is None:
        return np.nan, np.nan
    try:
        # Graphviz's own form is "x,y!".
        x, y, *_ = map(float, pos.strip('"!').split(",") if isinstance(pos, str) else pos)
    except (TypeError, ValueError):
        x = y = np.nan
    if not np.isfinite([x, y]).all():
        raise InputError(f"vertex {name!r}: pos must be two finite numbers, not {pos!r}")
    return x, y


def _columns(
    rows: list[Mapping[str, Any]],
    default_weight: float,
    owner: str,
    names: Sequence[Any],
    used: tuple[str, ...],
) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    if any("weight" in data for data in rows):
        weights = [data.get("weight", default_weight) for data in rows]
        columns["weight"] = finite_weights(weights, len(rows), owner, names)
    if any("label" in data for data in rows):
        columns["label"] = [None if (t := data.get("label")) is None else str(t) for data in rows]
    rest = [{key: data[key] for key in data if key not in used} or None for data in rows]
    if any(rest):
        columns["attributes"] = rest
    return columns


def _data(table: Table) -> list[dict[str, Any]]:
    rows = [dict(kept or {}) for kept in table["attributes"].tolist()]
    if "weight" in table.columns:
        for data, weight in zip(rows, table["weight"].tolist(), strict=True):
            data["weight"] = plain_number(weight)
    for row in np.flatnonzero(table.is_set("label")).tolist():
        rows[row]["label"] = table["label"][row]
    return rows
