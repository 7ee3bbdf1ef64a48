"""Reading GraphML, with the extensions of yEd and Gephi.

networkx's parser is not used: it drops yEd's colours and sizes, makes a vertex of each group,
and refuses a mix of edges and arcs.
"""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any

from clawgui.drawing.drawing import Drawing, Outline, Part
from clawgui.errors import InputError
from clawgui.formats import yed
from clawgui.formats.builder import Builder, Item
from clawgui.formats.properties import adopt, label_from_name
from clawgui.formats.source import Source
from clawgui.formats.xml_tree import Element, parse, typed

OWN_GRAPHICS = "clawgui-graphics-"
"""Our keys for yEd's graphics, which repeat the plain attributes. yEd renames keys on saving."""


@dataclass
class Keys:
    """The declared attributes of one kind of element."""

    names: dict[str, tuple[str, str]] = field(default_factory=dict)
    defaults: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, root: Element, owner: str) -> "Keys":
        keys = cls()
        for key in root.all("key"):
            if key.get("for", "all") in (owner, "all"):
                name, kind = key.get("attr.name", key.require("id")), key.get("attr.type")
                keys.names[key.require("id")] = name, kind
                for default in key.all("default"):
                    if default.text.strip() and not default.children:
                        keys.defaults[name] = typed(default.text, kind)
        return keys

    def data(self, element: Element) -> dict[str, Any]:
        data = dict(self.defaults)
        for child in element.children:
            if child.tag == "data" and not child.children:
                name, kind = self.names.get(child.get("key"), (child.get("key"), ""))
                value = typed(child.text, kind)
                if value is not None and (value != "" or name == "label"):
                    data[name] = value
        return data


def read(source: Source) -> Iterator[Drawing]:
    root = parse(source, "graphml")
    keys = {owner: Keys.of(root, owner) for owner in ("graph", "node", "edge")}
    for graph in root.all("graph"):
        builder = Builder(attributes=keys["graph"].data(graph))
        edges: list[tuple[Element, bool]] = []
        _add_vertices(graph, keys["node"], builder, edges)
        for edge, directed in edges:
            item = _item("edges", edge, keys["edge"])
            directed = edge.get("directed", str(directed)).lower() in ("true", "1")
            # yEd calls every graph directed, also one that is drawn with no arrowheads.
            directed &= item.get("arrow") != "none"
            builder.add_edge((edge.require("source"), edge.require("target")), item, directed)
        if all(re.fullmatch(r"n\d+", str(key)) for key in builder.rows):
            label_from_name(item for item in builder.vertices if item)
        yield builder.finish()


def _add_vertices(
    graph: Element, keys: Keys, builder: Builder, edges: list[tuple[Element, bool]]
) -> list[Hashable]:
    """Add the vertices and groups at every depth, and return the vertices. Edges are set aside."""
    members: list[Hashable] = []
    for child in graph.children:
        if child.tag == "edge":
            edges.append((child, graph.get("edgedefault") == "directed"))
        elif child.tag in ("hyperedge", "locator"):
            cause = (
                "is no edge of a graph" if child.tag == "hyperedge" else "points to another file"
            )
            raise InputError(f"{child.place}: <{child.tag}> {cause}, and is not read")
        elif child.tag == "node":
            key, item = child.require("id"), _item("vertices", child, keys)
            if inner := child.all("graph"):
                inside = [v for each in inner for v in _add_vertices(each, keys, builder, edges)]
                builder.groups[key] = Outline(item.get("label") or "", tuple(inside))
                members += inside
            else:
                builder.add_vertex(key, item, child.place)
                members.append(key)
    return members


def _item(part: Part, element: Element, keys: Keys) -> Item:
    item = adopt(part, keys.data(element), element.place)
    for data in element.children:
        if data.tag != "data" or not data.children or data.get("key").startswith(OWN_GRAPHICS):
            continue
        if part == "vertices" and data.find("Geometry").tag:
            item.update(yed.vertex_item(data))
        elif part == "edges" and data.children[0].tag.endswith(("Edge", "Curve")):
            item.update(yed.edge_item(data))
    return item
