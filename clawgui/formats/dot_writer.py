"""Writing Graphviz's DOT. `neato` draws the vertices where they stand."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.formats.builder import PIXELS, SCALE_KEY, Item
from clawgui.formats.dot import ARROWS
from clawgui.formats.names import as_text, printable
from clawgui.formats.numerals import spell
from clawgui.formats.properties import flat, items_of, kept_attributes

_BARE = re.compile(
    r"(?!(?i:strict|graph|digraph|subgraph|node|edge)\Z)[A-Za-z_]\w*|-?\d+(\.\d+)?", re.ASCII
)
_DRAWN = ("label", "color", "border", "size", "width", "dash", "arrow")


def write(drawing: Drawing) -> str:
    return "".join(["graph {\n", *(f"  {line}\n" for line in _statements(drawing)), "}\n"])


def _statements(drawing: Drawing) -> Iterator[str]:
    names = [_id(name) for name in as_text(drawing)]
    general = dict(drawing.attributes)
    if drawing.vertices.uses("position"):
        general.update({"inputscale": 72, SCALE_KEY: drawing.scale})
    if general:
        yield f"graph{_list(general)};"
    yield "node [shape=circle];"
    for row, (name, item) in enumerate(zip(names, items_of(drawing, "vertices"), strict=True)):
        if re.search(r'&#?\w+;|^"%', name):  # Graphviz would show these names otherwise.
            item.setdefault("label", drawing.label(row))
        yield f"{name}{_list(_vertex_attributes(item))};"
    for (u, v), item in zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True):
        yield f"{names[u]} -- {names[v]}{_list(_edge_attributes(item))};"
    for number, outline in enumerate(drawing.outlines):
        look = {"label": _Label(outline.label)} | (
            {"color": outline.color} if outline.color else {}
        )
        members = "".join(f" {names[row]};" for row in drawing.rows_of(outline.members))
        yield f"subgraph cluster_{number} {{ graph{_list(look)};{members} }}"


class _Label(str):
    """Text in which Graphviz would expand entities and escapes."""


def _vertex_attributes(item: Item) -> dict[Any, Any]:
    data = flat("vertices", item, _DRAWN)
    if "label" in item:
        data["label"] = _Label(item["label"])
    if "position" in item:
        data["pos"] = ",".join(spell(PIXELS * value) for value in item["position"]) + "!"
    if "color" in item:
        data.update(style=_styles(data, "filled"), fillcolor=item["color"])
    if "border" in item:
        data["color"] = item["border"]
    if "size" in item:
        data["width"] = data["height"] = round(item["size"] * PIXELS / 72, 9)
    return data


def _edge_attributes(item: Item) -> dict[Any, Any]:
    data = flat("edges", item, _DRAWN)
    if "label" in item:
        data["label"] = _Label(item["label"])
    if "dash" in item:
        data["style"] = _styles(data, item["dash"])
    directions = {ours: theirs for theirs, ours in ARROWS.items()}
    own = {"color": item.get("color"), "penwidth": item.get("width")}
    own["dir"] = directions.get(item.get("arrow", ""))
    return data | {key: value for key, value in own.items() if value is not None}


def _styles(data: Mapping[Any, Any], style: str) -> str:
    return f"{data['style']},{style}" if data.get("style") else style


def _list(data: Mapping[Any, Any]) -> str:
    return f" [{', '.join(f'{_id(key)}={_id(data[key])}' for key in data)}]" if data else ""


def _id(value: Any) -> str:
    text = spell(value) if isinstance(value, float) and abs(value) < 1e15 else printable(str(value))
    if _BARE.fullmatch(text):
        return text
    text = text.replace("\\", "\\\\").replace('"', '\\"')
    if isinstance(value, _Label):
        text = re.sub(r"&(?=#?\w+;)", "&amp;", text).replace("\n", "\\n")
    return f'"{text}"'


def dropped(drawing: Drawing) -> list[str]:
    texts = all(isinstance(k, str) and isinstance(v, str) for k, v in kept_attributes(drawing))
    return [] if texts else ["the types of attributes (they are written as text)"]
