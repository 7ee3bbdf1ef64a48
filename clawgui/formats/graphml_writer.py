"""Writing GraphML: plain attributes for networkx, igraph and Gephi, and graphics for yEd."""

from collections.abc import Iterator
from typing import Any

from clawgui.drawing.drawing import Drawing, Part
from clawgui.formats import yed
from clawgui.formats.builder import Item
from clawgui.formats.graphml import OWN_GRAPHICS
from clawgui.formats.names import as_text
from clawgui.formats.properties import flat, items_of, scalar
from clawgui.formats.xml_tree import declared_types, enclosing, escaped, tag

_OPENING = (
    '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns"'
    ' xmlns:y="http://www.yworks.com/xml/graphml">'
)


def write(drawing: Drawing) -> str:
    return "".join([f"{line}\n" for line in _lines(drawing)])


def _lines(drawing: Drawing) -> Iterator[str]:
    names = as_text(drawing)
    vertices, edges = list(items_of(drawing, "vertices")), list(items_of(drawing, "edges"))
    rows = {
        "graph": [{str(key): scalar(value) for key, value in drawing.attributes.items()}],
        "node": [_data("vertices", item, drawing.scale) for item in vertices],
        "edge": [_data("edges", item, drawing.scale) for item in edges],
    }
    drawn = drawing.placed and drawing.n > 0
    keys: dict[tuple[str, str], str] = {}

    def content(owner: str, row: int, graphics: str = "") -> str:
        # The graphics come first, so that networkx lets the plain x and y override theirs.
        parts = [enclosing(tag("data", key=OWN_GRAPHICS + owner), graphics)] if graphics else []
        for name, value in rows[owner][row].items():
            parts.append(f'<data key="{keys[owner, name]}">{escaped(value)}</data>')
        return "".join(f"\n      {part}" for part in parts) + "\n    " * bool(parts)

    yield _OPENING
    for owner, data in rows.items():
        for name, kind in declared_types(data).items():
            keys[owner, name] = f"d{len(keys)}"
            fields = {"id": keys[owner, name], "for": owner, "attr.name": name, "attr.type": kind}
            yield "  " + tag("key", **fields)
        if drawn and owner != "graph":
            fields = {"id": OWN_GRAPHICS + owner, "for": owner, "yfiles.type": f"{owner}graphics"}
            yield "  " + tag("key", **fields)
    yield '  <graph edgedefault="undirected">' + content("graph", 0).rstrip()
    for row, (name, item) in enumerate(zip(names, vertices, strict=True)):
        graphics = yed.vertex_graphics(name, item) if drawn else ""
        yield "    " + enclosing(tag("node", id=name), content("node", row, graphics))
    for row, ((u, v), item) in enumerate(zip(drawing.ends.tolist(), edges, strict=True)):
        inside = content("edge", row, yed.edge_graphics(item) if drawn else "")
        yield "    " + enclosing(tag("edge", source=names[u], target=names[v]), inside)
    yield "  </graph>\n</graphml>"


def _data(part: Part, item: Item, scale: float) -> dict[str, Any]:
    placed = "position" in item
    data = flat(part, item, without=("size",) if placed else ())
    if placed:
        data.pop("size", None)
        data["x"], data["y"] = (value * scale for value in item["position"])
        if "size" in item:
            data["size"] = item["size"] * scale / 2
    if "color" in item:
        data.update(zip("rgb", bytes.fromhex(item["color"][1:]), strict=True))
    return {str(key): scalar(value) for key, value in data.items()}
