"""Reading Graphviz's DOT. Positions are in points with y up, and sizes in inches."""

import re
from collections.abc import Iterator
from typing import Any

from clawgui.drawing.drawing import Drawing, Outline
from clawgui.formats.builder import Builder, Item
from clawgui.formats.colors import graphviz_color
from clawgui.formats.dot_syntax import Attributes, DotGraph, Html, parse
from clawgui.formats.gml import unescaped
from clawgui.formats.properties import adopt, length
from clawgui.formats.source import Source

ARROWS = {"forward": "forward", "back": "backward", "both": "both", "none": "none"}

# What Graphviz computes from a layout. It is wrong once a vertex moves.
_DERIVED = re.compile(
    r"bb|lp|xlp|lwidth|lheight|rects|head_lp|tail_lp|inputscale|xdotversion|_\w*draw_"
)


def read(source: Source) -> Iterator[Drawing]:
    for graph in parse(source.text()):
        yield _drawing(graph)


def _drawing(graph: DotGraph) -> Drawing:
    builder = Builder(attributes=_kept(graph.root.attributes))
    names = [_plain(name) for name in graph.nodes]
    for key, (attributes, line) in graph.nodes.items():
        builder.add_vertex(key, _vertex_item(key, attributes, f"line {line}"), "")
    for u, v, attributes, line in graph.edges:
        item = _edge_item(attributes, f"line {line}")
        builder.add_edge((u, v), item, graph.directed and item.get("arrow") != "none")
    for name, inner in graph.subgraphs.items():
        if name.lower().startswith("cluster") or inner.attributes.get("cluster") == "true":
            label = _label(inner.attributes.get("label", ""), name)
            color = graphviz_color(inner.attributes.get("color", ""))
            builder.groups[name] = Outline(label, tuple(inner.members), color)
    return builder.finish(names)


def _plain(text: str) -> str:
    return text.replace("\\\\", "\\")


def _kept(attributes: Attributes) -> dict[str, Any]:
    return {
        _plain(key): _plain(value)
        for key, value in attributes.items()
        if value and not _DERIVED.fullmatch(key)
    }


def _label(text: str, name: str) -> str:
    if isinstance(text, Html):
        return unescaped(re.sub("<[^>]*>", "", re.sub(r"(?i)<br[^>]*>", "\n", text))).strip()
    escapes = {"\\": "\\", "N": _plain(name), "n": "\n", "l": "\n", "r": "\n"}

    def replaced(escape: re.Match[str]) -> str:
        return escapes.get(escape[1], escape[0])

    return unescaped(re.sub(r"\\(.)", replaced, re.sub(r"(?<!\\)\\[lr]\Z", "", text)))


def _take_styles(data: dict[str, Any], *wanted: str) -> list[str]:
    """Remove these words from the attribute "style", and return those that were there."""
    styles = [word.strip() for word in data.pop("style", "").split(",") if word.strip()]
    if rest := [word for word in styles if word not in wanted]:
        data["style"] = ",".join(rest)
    return [word for word in styles if word in wanted]


def _take_color(data: dict[str, Any], key: str) -> str | None:
    if color := graphviz_color(data.get(key, "")):
        del data[key]
    return color


def _vertex_item(name: str, attributes: Attributes, place: str) -> Item:
    data = _kept(attributes)
    data.pop("label", None)
    border, fill = _take_color(data, "color"), None
    if _take_styles(data, "filled"):
        fill = _take_color(data, "fillcolor") or border or "#d3d3d3"
    sides = [side for key in ("width", "height") if (side := length(data.pop(key, None)))]
    item = adopt("vertices", data, place)
    item.update(color=fill, border=border, extent=72 * min(sides) if sides else None)
    if "label" in attributes:
        item["label"] = _label(attributes["label"], name)
    if "xlabel" in data and not item.get("label", name):
        item.update(label=_label(attributes["xlabel"], name), label_position="above")
        del data["xlabel"]
    return item


def _edge_item(attributes: Attributes, place: str) -> Item:
    if not attributes:
        return {}
    data = _kept(attributes)
    data.pop("pos", None)
    data.pop("label", None)
    styles = _take_styles(data, "dashed", "dotted", "solid", "bold")
    found = {
        "color": _take_color(data, "color"),
        "width": length(data.pop("penwidth", 2 if "bold" in styles else None)),
        "dash": next((style for style in styles if style != "bold"), None),
        "arrow": ARROWS.get(data.pop("dir", "")),
        "label": _label(attributes.get("label", ""), "") or None,
    }
    item = adopt("edges", data, place)
    return item | {key: value for key, value in found.items() if value is not None}
