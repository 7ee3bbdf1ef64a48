"""networkx's node-link JSON, with its adjacency and Cytoscape forms and d3's; one graph or many.

networkx's `node_link_graph` is not used: it makes new vertices of d3's indices.
"""

import math
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats import claw, literal
from clawgui.formats.builder import Builder
from clawgui.formats.names import INTEGER
from clawgui.formats.properties import adopt, flat, items_of, kept_attributes, overwritten
from clawgui.formats.refusals import shown
from clawgui.formats.source import Source
from clawgui.formats.values import check_depth, json_documents, to_json


def read(source: Source) -> Iterator[Drawing]:
    for document in json_documents(source.text()):
        if isinstance(document, dict) and document.get("format") == claw.MAGIC:
            yield claw.from_document(document)
            continue
        check_depth(document, "the JSON")
        many = isinstance(document, list) and document and all(map(_is_graph, document))
        for each in document if many else [document]:
            yield _drawing(each)


def _is_graph(value: Any) -> bool:
    return isinstance(value, dict) and any(
        key in value for key in ("nodes", "edges", "links", "elements")
    )


def _drawing(document: Any) -> Drawing:
    if isinstance(document, list) and document and isinstance(document[0], dict):
        document = {"edges": document}
    if isinstance(document, dict) and not _is_graph(document) and _is_graph(document.get("graph")):
        document = document["graph"]
    if not _is_graph(document):
        return literal.from_value(_numbered_keys(document))
    parts = document.get("elements", document)
    if not isinstance(parts, dict):
        raise InputError("elements must be an object with nodes and edges")
    general = document.get("graph")
    builder = Builder(attributes=general if isinstance(general, dict) else {})
    nodes = _objects(parts, "vertices" if "vertices" in parts else "nodes", ("id",))
    aliases = _add_vertices(nodes, builder)
    for place, data in _links(parts, list(builder.rows)):
        if "source" not in data and "from" in data and "to" in data:
            data["source"], data["target"] = data.pop("from"), data.pop("to")
        if "source" not in data or "target" not in data:
            raise InputError(f"{place}: an edge needs a source and a target")
        ends = [_name(data.pop(key), place) for key in ("source", "target")]
        ends = [end if end in builder.rows else aliases.get(end, end) for end in ends]
        if document.get("multigraph"):
            data.pop("key", None)
        builder.add_edge(ends, adopt("edges", data, place), document.get("directed") is True)
    if not nodes:
        builder.undeclared.clear()
    return builder.finish(typed=True)


def _numbered_keys(document: Any) -> Any:
    """Undo JSON's quoting of the keys in {0: [1, 2], …}."""
    if isinstance(document, dict) and all(map(INTEGER.fullmatch, document)):
        lists = [each for each in document.values() if isinstance(each, list)]
        if any(
            isinstance(v, int) or (isinstance(v, list) and v and isinstance(v[0], int))
            for each in lists
            for v in each
        ):
            return {int(key): value for key, value in document.items()}
    return document


def _objects(
    parts: dict[str, Any], key: str, short: tuple[str, ...]
) -> list[tuple[str, dict[str, Any]]]:
    """Return a list's items with their places. One that is no object fills the `short` keys."""
    items = parts.get(key, [])
    if not isinstance(items, list):
        raise InputError(f"{key} must be a list, not {shown(items)}")
    found = []
    for number, item in enumerate(items):
        if len(short) == 1 and not isinstance(item, dict):
            item = [item]
        if isinstance(item, list) and min(len(short), 2) <= len(item) <= len(short):
            item = dict(zip(short, item, strict=False))
        if not isinstance(item, dict):
            raise InputError(f"{key}[{number}]: expected an object, not {shown(item)}")
        if isinstance(item.get("data"), dict) and not item.keys() & {"id", "source"}:
            at = item.get("position")  # Cytoscape's y points down.
            down = isinstance(at, dict) and isinstance(at.get("y"), int | float)
            item = item["data"] | ({"x": at.get("x"), "y": -at["y"]} if at and down else {})
        found.append((f"{key}[{number}]", item))
    return found


def _add_vertices(
    nodes: list[tuple[str, dict[str, Any]]], builder: Builder
) -> dict[Hashable, Hashable]:
    """Add the vertices. Return what else edges may call them: a number's text, or d3's index."""
    aliases: dict[Hashable, Hashable] = {}
    for number, (place, data) in enumerate(nodes):
        key = next((key for key in ("id", "key") if key in data), None)
        name = number if key is None else _name(data.pop(key), place)
        item = adopt("vertices", data, place)
        if key is None and isinstance(data.get("name"), str):
            aliases[item.setdefault("label", data["name"])] = name
        builder.add_vertex(name, item, place)
        aliases[str(name)] = name
        if isinstance(name, str) and INTEGER.fullmatch(name):
            aliases[int(name)] = name
    if all(isinstance(name, str) and not name.isdigit() for name in builder.rows):
        aliases.update(enumerate(builder.rows))
    return aliases


def _links(parts: dict[str, Any], names: list[Hashable]) -> Iterator[tuple[str, dict[str, Any]]]:
    if not parts.keys() & {"edges", "links", "adjacency"} and "elements" not in parts:
        raise InputError("there are nodes, but no list of edges or links")
    for key in ("edges", "links"):
        yield from _objects(parts, key, ("source", "target", "weight"))
    lists = parts.get("adjacency", [[]] * len(names))
    if not isinstance(lists, list) or len(lists) != len(names):
        raise InputError("adjacency must have one list for each node")
    seen = set()
    for number, (name, neighbors) in enumerate(zip(names, lists, strict=True)):
        for place, data in _objects(
            {f"adjacency[{number}]": neighbors}, f"adjacency[{number}]", ("id",)
        ):
            other = _name(data.pop("id", None), place)
            if parts.get("directed") or (other, name) not in seen:
                seen.add((name, other))
                yield place, {**data, "source": name, "target": other}


def _name(value: Any, place: str) -> Hashable:
    if isinstance(value, dict) and "id" in value:  # d3 puts the node itself at an edge's end.
        value = value["id"]
    if value is None or isinstance(value, dict) or (isinstance(value, float) and math.isnan(value)):
        raise InputError(f"{place}: {shown(value)} cannot be a vertex name")
    return tuple(_name(each, place) for each in value) if isinstance(value, list | tuple) else value


def write(drawing: Drawing) -> str:
    names = [_plain(name) for name in drawing.vertices["name"].tolist()]
    if len(set(map(to_json, names))) < len(names):
        raise InputError("two vertices have names that are the same once written as JSON")
    nodes, edges = [], []
    for name, item in zip(names, items_of(drawing, "vertices"), strict=True):
        at = {"pos": [v * drawing.scale for v in item["position"]]} if "position" in item else {}
        nodes.append(to_json({"id": name} | _plain(flat("vertices", item)) | at | {"id": name}))
    for (u, v), item in zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True):
        ends = {"source": names[u], "target": names[v]}
        edges.append(to_json(ends | _plain(flat("edges", item)) | ends))
    general = to_json(_plain(drawing.attributes))
    return (  # One line, so that several graphs make JSON Lines.
        f'{{"directed": false, "multigraph": false, "graph": {general}, '
        f'"nodes": [{", ".join(nodes)}], "edges": [{", ".join(edges)}]}}\n'
    )


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    finite = isinstance(value, float) and math.isfinite(value)
    return value if finite or value is None or isinstance(value, str | int) else str(value)


def _is_json(value: Any, sequence: type) -> bool:
    if isinstance(value, dict):
        return all(isinstance(key, str) and _is_json(item, list) for key, item in value.items())
    if isinstance(value, list | tuple):
        return isinstance(value, sequence) and all(_is_json(item, sequence) for item in value)
    return isinstance(value, str) or not isinstance(_plain(value), str | list)


def dropped(drawing: Drawing) -> list[str]:
    lost = overwritten(drawing, ("id",), ("source", "target"))
    if not all(_is_json(name, tuple) for name in drawing.vertices["name"].tolist()):
        lost.append("the types of vertex names (they are written as text)")
    if not all(_is_json({key: value}, list) for key, value in kept_attributes(drawing)):
        lost.append("the types of attributes that JSON does not have")
    return lost
