"""Writing GML. A node's label is its name, as networkx wants; what it shows is in yEd's place."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.formats import yed
from clawgui.formats.builder import PIXELS, SCALE_KEY, Item
from clawgui.formats.names import as_text, printable
from clawgui.formats.properties import flat, items_of, kept_attributes, overwritten, scalar

_KEY = re.compile("[A-Za-z][A-Za-z0-9_]*")
_GRAPHICS = ("graphics", "LabelGraphics")
_VERTEX_KEYS = ("id", "label", "gid", "isGroup", *_GRAPHICS)
_EDGE_KEYS = ("source", "target", *_GRAPHICS)
_GRAPH_KEYS = ("node", "edge", "directed", "multigraph")
_DRAWN = ("color", "border", "shape", "size", "label_position", "width", "dash", "arrow")


def write(drawing: Drawing) -> str:
    own = {SCALE_KEY: drawing.scale} if drawing.vertices.uses("position") else {}
    general = {"directed": 0, **_without(drawing.attributes, _GRAPH_KEYS), **own}
    lines = ["graph [", *(f"  {entry}" for entry in _entries(general))]
    vertices = zip(as_text(drawing), items_of(drawing, "vertices"), strict=True)
    for row, (name, item) in enumerate(vertices):
        data = _without(flat("vertices", item, ("label", *_DRAWN)), _VERTEX_KEYS)
        node = {"id": row, "label": name, **data, **_vertex_graphics(name, item)}
        lines.append(f"  node {_value(node)}")
    for (u, v), item in zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True):
        data = _without(flat("edges", item, _DRAWN), _EDGE_KEYS)
        lines.append(f"  edge {_value({'source': u, 'target': v, **data, **_edge_graphics(item)})}")
    return "\n".join([*lines, "]", ""])


def _without(data: Mapping[Any, Any], keys: tuple[str, ...]) -> dict[Any, Any]:
    return {key: value for key, value in data.items() if key not in keys}


def _given(**entries: Any) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value is not None and value != {}}


def _vertex_graphics(name: str, item: Item) -> dict[str, Any]:
    x, y = item.get("position", (None, None))
    size = PIXELS * float(item["size"]) if "size" in item else None
    shape, side = item.get("shape", "circle" if x is not None else None), item.get("label_position")
    graphics = _given(
        x=x and PIXELS * x,
        y=y and -PIXELS * y,
        w=size,
        h=size,
        type=yed.SHAPE_NAMES.get(shape or "", shape),
        fill=item.get("color"),
        outline=item.get("border"),
    )
    text = _given(
        text=item.get("label", name if side else None),
        model="sides" if side in yed.SIDES else None,
        anchor=yed.SIDES.get(side or ""),
        visible=0 if side == "hidden" else None,
    )
    return _given(graphics=graphics, LabelGraphics=text)


def _edge_graphics(item: Item) -> dict[str, Any]:
    tail, head = (None if end == "none" else end for end in yed.arrowheads(item))
    graphics = _given(
        fill=item.get("color"),
        width=item.get("width"),
        style=yed.DASHES.get(item.get("dash", "")),
        sourceArrow=tail,
        targetArrow=head,
    )
    return _given(graphics=graphics)


def _entries(data: Mapping[Any, Any]) -> Iterator[str]:
    for key, value in data.items():
        if isinstance(key, str) and _KEY.fullmatch(key):
            several = isinstance(value, list | tuple) and len(value) > 1
            yield from (f"{key} {_value(each)}" for each in (value if several else [value]))


def _value(value: Any) -> str:
    if isinstance(value, Mapping):
        return f"[ {' '.join(_entries(value))} ]"
    value = scalar(value)
    if isinstance(value, int):
        return str(int(value))
    if isinstance(value, float) and math.isfinite(value):
        return re.sub(r"^(-?\d+)e", r"\1.0e", repr(value))  # A real must have its point.
    text = re.sub(r'[^ -~]|["&]', lambda match: f"&#{ord(match[0])};", printable(str(value)))
    return f'"{text}"'


def _fits(key: Any, value: Any) -> bool:
    if not (isinstance(key, str) and _KEY.fullmatch(key)):
        return False
    if isinstance(value, Mapping):
        return all(_fits(*entry) for entry in value.items())
    if isinstance(value, list):
        return len(value) > 1 and all(not isinstance(v, list) and _fits(key, v) for v in value)
    return type(value) in (str, int) or (isinstance(value, float) and math.isfinite(value))


def dropped(drawing: Drawing) -> list[str]:
    lost = overwritten(drawing, _VERTEX_KEYS, _EDGE_KEYS)
    clash = any(key in drawing.attributes for key in _GRAPH_KEYS)
    if clash or not all(_fits(*entry) for entry in kept_attributes(drawing)):
        lost.append("attributes whose names or types GML does not have")
    return lost
