"""Reading GML, with yEd's graphics and groups.

networkx's parser is not used: it takes only ASCII, and refuses parallel edges and repeated labels.
"""

import html
import re
from collections.abc import Hashable, Iterator
from typing import Any

from clawgui.drawing.drawing import Drawing, Outline
from clawgui.errors import InputError
from clawgui.formats import yed
from clawgui.formats.builder import Builder, Item, point
from clawgui.formats.colors import parse_color
from clawgui.formats.properties import adopt, label_from_name, length, nearest_shape
from clawgui.formats.refusals import MAX_DEPTH, shown, too_deep
from clawgui.formats.source import Source

_SPACE = r"(?:\s++|#[^\n]*+)*+"
_ENTRY = re.compile(
    rf'{_SPACE}(?:(\])|([^\W\d][\w.-]*+){_SPACE}(?:(\[)|"([^"]*+)"|([^\s\[\]"]++))|(\Z)|)'
)
_INTEGER = re.compile("[-+]?[0-9]{1,100}")
_LIST_MARK = "_networkx_list_start"


class Section(dict[str, Any]):
    """The entries between brackets. A key that repeats has a list."""

    __slots__ = ("line",)
    line: int

    @property
    def place(self) -> str:
        return f"line {self.line}"

    def add(self, key: str, value: Any) -> None:
        if key not in self:
            self[key] = value
        elif isinstance(self[key], list):
            self[key].append(value)
        else:
            self[key] = [self[key], value]

    def take(self, key: str) -> list["Section"]:
        """Remove and return the sections under `key`."""
        found = self.pop(key, [])
        found = found if isinstance(found, list) else [found]
        if not all(isinstance(each, Section) for each in found):
            raise InputError(f"{self.place}: {key} must be followed by a list in brackets")
        return found

    def first(self, key: str) -> dict[str, Any]:
        return next(iter(self.take(key)), {})

    def key(self, name: str) -> Hashable:
        """Remove and return the id under `name`."""
        if not isinstance(value := self.pop(name, None), int | float | str):
            raise InputError(f"{self.place}: this node or edge needs one {name}")
        return str(value)


def unescaped(text: str) -> str:
    return re.sub(r"&#?\w{1,12};", lambda entity: html.unescape(entity[0]), text)


def _parse(text: str) -> Section:
    stack, line, counted = [Section()], 1, 0
    stack[0].line = 1
    for entry in _ENTRY.finditer(text):
        closing, key, opening, string, word, end = entry.groups()
        line, counted = line + text.count("\n", counted, entry.end()), entry.end()
        if opening:
            if len(stack) >= MAX_DEPTH:
                raise too_deep(f"line {line}")
            stack[-1].add(key, section := Section())
            section.line = line
            stack.append(section)
        elif key:
            stack[-1].add(key, _number(word) if string is None else unescaped(string))
        elif closing and len(stack) > 1:
            stack.pop()
        elif end is None:
            found = closing or text[entry.end() : entry.end() + 30].partition("\n")[0]
            raise InputError(f"line {line}: expected a key and its value, not {shown(found)}")
    if len(stack) > 1:
        raise InputError(f"line {line}: the file ends inside the bracket of {stack[-1].place}")
    return stack[0]


def _number(word: str) -> Any:
    if "_" in word:  # Python alone reads 1_5 as 15.
        return word
    try:
        return int(word) if _INTEGER.fullmatch(word) else float(word)
    except ValueError:
        return word


def _plain(value: Any) -> Any:
    if isinstance(value, Section):
        return {key: _plain(item) for key, item in value.items()}
    return (
        [_plain(item) for item in value if item != _LIST_MARK] if isinstance(value, list) else value
    )


def read(source: Source) -> Iterator[Drawing]:
    graphs = _parse(source.text()).take("graph")
    if not graphs:
        raise InputError("line 1: GML needs a 'graph [ … ]'")
    for graph in graphs:
        builder = Builder()
        names = _add_vertices(graph.take("node"), builder)
        directed = graph.pop("directed", 0) == 1
        for edge in graph.take("edge"):
            ends, item = (edge.key("source"), edge.key("target")), _edge_item(edge)
            builder.add_edge(ends, item, directed and item.get("arrow") != "none")
        unused = ("multigraph", "hierarchic")
        builder.attributes = {k: _plain(v) for k, v in graph.items() if k not in unused and v != ""}
        yield builder.finish(None if builder.undeclared else names)


def _add_vertices(nodes: list[Section], builder: Builder) -> list[str] | None:
    """Add vertices and groups. Return the labels if they can be the names, as networkx has it."""
    parents: dict[Hashable, Hashable] = {}
    titles: dict[Hashable, str] = {}
    labels = []
    for node in nodes:
        key, label = node.key("id"), node.get("label")
        if "gid" in node:
            parents[key] = node.key("gid")
        if node.pop("isGroup", 0):
            titles[key] = str(label or "")
        else:
            builder.add_vertex(key, _vertex_item(node), node.place)
            labels.append(str(label) if isinstance(label, str | int | float) else "")
    members: dict[Hashable, dict[Hashable, None]] = {key: {} for key in titles}
    for vertex in builder.rows if parents else ():
        key = vertex
        while (key := parents.get(key)) in members and vertex not in members[key]:
            members[key][vertex] = None
    builder.groups = {key: Outline(titles[key], tuple(members[key])) for key in titles}
    if not any(labels):
        label_from_name(builder.vertices)
    return labels if all(labels) and len(set(labels)) == len(labels) else None


def _vertex_item(node: Section) -> Item:
    graphics, text = node.first("graphics"), node.first("LabelGraphics")
    item = adopt("vertices", _plain(node), node.place)
    if "x" in graphics and "y" in graphics:
        item["position"] = point(graphics["x"], graphics["y"], node.place, down=True)
    sides = [side for key in "wh" if (side := length(graphics.get(key)))]
    found: Item = {
        "extent": min(sides, default=None),
        "color": parse_color(graphics.get("fill")),
        "border": parse_color(graphics.get("outline")),
        "shape": nearest_shape(graphics.get("type")),
        "label": str(text["text"]) if "text" in text else None,
        "label_position": "hidden" if text.get("visible") == 0 else None,
    }
    for position, letter in yed.SIDES.items():
        if text.get("anchor") == letter and not found["label_position"]:
            found["label_position"] = position
    return item | {key: value for key, value in found.items() if value is not None}


def _edge_item(edge: Section) -> Item:
    drawn = "graphics" in edge
    graphics, text = edge.first("graphics"), edge.first("LabelGraphics")
    if "weight" not in edge and isinstance(edge.get("value"), int | float):
        edge["weight"] = edge.pop("value")  # As in Newman's collection.
    item = adopt("edges", _plain(edge), edge.place)
    arrow = graphics.get("arrow")
    tail = graphics.get("sourceArrow", "none") != "none" or arrow in ("first", "both")
    head = graphics.get("targetArrow", "none") != "none" or arrow in ("last", "both")
    found: Item = {
        "color": parse_color(graphics.get("fill")),
        "width": length(graphics.get("width")),
        "dash": yed.DASHES.get(str(graphics.get("style"))),
        "arrow": yed.arrow(tail, head) if drawn else None,
        "label": str(text["text"]) if "text" in text else None,
    }
    line = graphics.get("Line")
    if isinstance(line, Section) and len(points := line.take("point")) > 2:
        middle = points[len(points) // 2]
        found["via"] = point(middle.get("x"), middle.get("y"), middle.place, down=True)
    return item | {key: value for key, value in found.items() if value is not None}
