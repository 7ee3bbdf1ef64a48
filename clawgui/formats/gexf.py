"""GEXF, Gephi's format, of any version. Its y points up, and a size is a radius.

networkx's parser is not used: it makes a vertex of each group, and refuses a mix of edges and arcs.
"""

from collections.abc import Hashable, Iterator
from typing import Any

from clawgui.drawing.drawing import Drawing, Outline, Part
from clawgui.formats.builder import Builder, Item, point
from clawgui.formats.colors import from_channels, parse_color
from clawgui.formats.graphml import Keys
from clawgui.formats.names import as_text
from clawgui.formats.properties import adopt, flat, items_of, length, nearest_shape, scalar
from clawgui.formats.refusals import finite
from clawgui.formats.source import Source
from clawgui.formats.xml_tree import Element, declared_types, enclosing, parse, tag, typed

_OPENING = (
    '<?xml version="1.0" encoding="UTF-8"?>\n<gexf xmlns="http://www.gexf.net/1.2draft"'
    ' xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">\n'
    '  <graph defaultedgetype="undirected" mode="static">'
)
_SHAPES = {"circle": "disc", "square": "square", "triangle": "triangle", "diamond": "diamond"}


def read(source: Source) -> Iterator[Drawing]:
    for graph in parse(source, "gexf").all("graph"):
        builder = Builder()
        if graph.get("mode") == "dynamic":
            builder.notices.append("The graph changes over time: all times were taken together.")
        _add_vertices(graph, builder)
        keys = _keys(graph, "edge")
        edges = [each for each in graph.descendants() if each.tag == "edge"]
        for edge in edges:
            directed = edge.get("type", graph.get("defaultedgetype")) == "directed"
            ends = edge.require("source"), edge.require("target")
            builder.add_edge(ends, _item("edges", edge, keys), directed)
        if any("weight" in item for item in builder.edges):
            for item in builder.edges:
                item.setdefault("weight", 1.0)  # Gephi leaves out a weight of 1.
        yield builder.finish()


def _keys(graph: Element, owner: str) -> Keys:
    keys = Keys()
    for section in graph.all("attributes"):
        for each in section.all("attribute") if section.get("class") == owner else ():
            name, kind = each.get("title", each.require("id")), each.get("type")
            keys.names[each.require("id")] = name, kind
            keys.defaults.update(
                (name, typed(default.text, kind)) for default in each.all("default")
            )
    return keys


def _add_vertices(graph: Element, builder: Builder) -> None:
    """Add the nodes. One that holds others, by nesting or as their `pid`, is an outline."""
    keys = _keys(graph, "node")
    nodes = [each for each in graph.descendants() if each.tag == "node"]
    parents = {node.require("id"): node.get("pid") for node in nodes if node.get("pid")}
    for node in nodes:
        for inner in node.all("nodes"):
            parents.update((child.require("id"), node.require("id")) for child in inner.all("node"))
    members: dict[str, list[Hashable]] = {parent: [] for parent in parents.values()}
    for node in nodes:
        if (key := node.require("id")) not in members:
            builder.add_vertex(key, _item("vertices", node, keys), node.place)
            above: list[str] = []
            while (key := parents.get(key, "")) and key not in above and len(above) < 100:
                above.append(key)
                members[key].append(node.get("id"))
    for node in nodes:
        if node.get("id") in members:
            builder.groups[node.get("id")] = Outline(
                node.get("label"), tuple(members[node.get("id")])
            )


def _item(part: Part, element: Element, keys: Keys) -> Item:
    data = dict(keys.defaults)
    for section in element.all("attvalues"):
        for given in section.all("attvalue"):
            key = given.get("for", given.get("id"))
            name, kind = keys.names.get(key, (key, ""))
            data[name] = typed(given.get("value"), kind)
    item = adopt(
        part, {key: value for key, value in data.items() if value is not None}, element.place
    )
    if "label" in element.attributes:
        item["label"] = element.get("label")
    if element.get("weight"):
        item["weight"] = finite(element.get("weight"), element.place)
    for viz in element.children:
        value = viz.get("value")
        if viz.tag == "color":
            item["color"] = parse_color(viz.get("hex")) or from_channels(*map(viz.get, "rgb"))
        elif viz.tag == "position":
            item["position"] = point(viz.get("x"), viz.get("y"), viz.place)
        elif viz.tag == "size" and (radius := length(value)):
            item["extent"] = 2 * radius
        elif viz.tag == "thickness":
            item["width"] = length(value)
        elif viz.tag == "shape" and part == "vertices":
            item["shape"] = nearest_shape(value)
        elif viz.tag == "shape" and value in ("dashed", "dotted"):
            item["dash"] = value
    return item


def write(drawing: Drawing) -> str:
    names = as_text(drawing)
    vertices, edges = list(items_of(drawing, "vertices")), list(items_of(drawing, "edges"))
    node_types, node_values = _attributes("vertices", vertices)
    edge_types, edge_values = _attributes("edges", edges)
    lines = [_OPENING, *node_types, *edge_types, "    <nodes>"]
    for name, item, values in zip(names, vertices, node_values, strict=True):
        node = tag("node", id=name, label=item.get("label", name))
        lines.append("      " + enclosing(node, values + _viz(item, drawing.scale)))
    lines += ["    </nodes>", "    <edges>"]
    for row, (u, v) in enumerate(drawing.ends.tolist()):
        own = {key: edges[row].get(key) for key in ("label", "weight")}
        edge = tag("edge", id=row, source=names[u], target=names[v], **own)
        lines.append("      " + enclosing(edge, edge_values[row] + _viz(edges[row], drawing.scale)))
    return "\n".join([*lines, "    </edges>", "  </graph>", "</gexf>", ""])


def _attributes(part: Part, items: list[Item]) -> tuple[list[str], list[str]]:
    """Return the lines that declare what GEXF has no element for, and each item's values."""
    rows: list[dict[str, Any]] = []
    for item in items:
        native = ["label", "color", "width", "dash", *["weight"] * (part == "edges")]
        native += ["size"] * ("position" in item) + ["shape"] * (item.get("shape") in _SHAPES)
        rows.append({str(key): scalar(value) for key, value in flat(part, item, native).items()})
    kinds = declared_types(rows)
    number = {name: at for at, name in enumerate(kinds)}
    declared = [tag("attribute", id=number[name], title=name, type=kinds[name]) for name in kinds]
    section = tag("attributes", **{"class": "node" if part == "vertices" else "edge"})
    values = (
        "".join(tag("attvalue", **{"for": number[name], "value": data[name]}) for name in data)
        for data in rows
    )
    return (
        ["    " + enclosing(section, "".join(declared))] if declared else [],
        [each and f"<attvalues>{each}</attvalues>" for each in values],
    )


def _viz(item: Item, scale: float) -> str:
    parts = []
    if "color" in item:
        parts.append(
            tag("viz:color", **dict(zip("rgb", bytes.fromhex(item["color"][1:]), strict=True)))
        )
    if "position" in item:
        x, y = (value * scale for value in item["position"])
        parts.append(tag("viz:position", x=x, y=y, z=0))
        if "size" in item:
            parts.append(tag("viz:size", value=item["size"] * scale / 2))
    if "width" in item:
        parts.append(tag("viz:thickness", value=item["width"]))
    if shape := _SHAPES.get(item.get("shape", "")) or item.get("dash"):
        parts.append(tag("viz:shape", value=shape))
    return "".join(parts)
