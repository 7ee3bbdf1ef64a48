"""Code that builds a drawing's graph in networkx or Sage."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.formats.names import as_text
from clawgui.formats.properties import items_of
from clawgui.graph.weights import plain_number

_WIDTH = 88


def networkx_code(drawing: Drawing) -> str:
    """Return Python that builds `G`, with `weight`, `label` and `pos` where they are set."""
    names = _names(drawing)
    vertices, edges = [], []
    for name, item in zip(names, items_of(drawing, "vertices"), strict=True):
        data = _data(item) | ({"pos": _point(item, drawing)} if "position" in item else {})
        # A bare pair would be taken for a name and its attributes.
        vertices.append(repr((name, data) if data or isinstance(name, tuple) else name))
    for (u, v), item in zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True):
        edges.append(repr((names[u], names[v], *filter(None, [_data(item)]))))
    return (
        "import networkx as nx\n\nG = nx.Graph()\n"
        f"G.add_nodes_from({_wrapped(vertices)})\nG.add_edges_from({_wrapped(edges)})\n"
    )


def sage_code(drawing: Drawing) -> str:
    """Return Sage that builds `G`, with its positions, weights and edge labels."""
    names, weighted = _names(drawing), drawing.edges.uses("weight")
    edges = []
    for (u, v), item in zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True):
        third = _data(item).get("weight" if weighted else "label")
        edges.append(repr((names[u], names[v], *([] if third is None else [third]))))
    options = 'format="vertices_and_edges"' + ", weighted=True" * weighted
    lines = [f"G = Graph([{_wrapped(map(repr, names))}, {_wrapped(edges)}], {options})"]
    items = list(zip(names, items_of(drawing, "vertices"), strict=True))
    if drawing.placed and drawing.n:
        points = (f"{name!r}: {_point(item, drawing)}" for name, item in items)
        lines.append(f"G.set_pos({_wrapped(points, '{}')})")
    if drawing.vertices.uses("weight"):
        weights = (f"{name!r}: {_data(item)['weight']}" for name, item in items)
        lines.append(f"weights = {_wrapped(weights, '{}')}")
    return "\n".join([*lines, ""])


def _names(drawing: Drawing) -> list[Any]:
    """Return the names, as text where `repr` would not be a literal."""
    names = drawing.vertices["name"].tolist()
    names = [name.item() if isinstance(name, np.generic) else name for name in names]
    return names if all(map(_is_literal, names)) else list(as_text(drawing))


def _is_literal(value: Any) -> bool:
    if type(value) is tuple:
        return all(map(_is_literal, value))
    return type(value) in (int, str, bool) or (type(value) is float and math.isfinite(value))


def _data(item: dict[str, Any]) -> dict[str, Any]:
    data: dict[str, Any] = {"label": str(item["label"])} if "label" in item else {}
    return data | ({"weight": plain_number(item["weight"])} if "weight" in item else {})


def _point(item: dict[str, Any], drawing: Drawing) -> tuple[float, ...]:
    return tuple(plain_number(round(value, 3) * drawing.scale) for value in item["position"])


def _wrapped(items: Iterable[str], brackets: str = "[]") -> str:
    lines: list[str] = []
    for item in items:
        if lines and len(lines[-1]) + len(item) + 2 <= _WIDTH:
            lines[-1] += f" {item},"
        else:
            lines.append(f"    {item},")
    if len(lines) < 2:
        return brackets[0] + "".join(lines).strip().removesuffix(",") + brackets[1]
    return "\n".join([brackets[0], *lines, brackets[1]])
