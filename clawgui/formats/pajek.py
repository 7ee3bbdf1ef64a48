"""Pajek's .net and .paj. Coordinates run from 0 to 1, with y down.

networkx's parser is not used: it reads `*Edgeslist` as weighted edges, and needs a line for
every vertex.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from clawgui.drawing.drawing import Drawing, Part
from clawgui.errors import InputError
from clawgui.formats.builder import Builder, Item, point
from clawgui.formats.colors import from_channels, graphviz_color
from clawgui.formats.gml import unescaped
from clawgui.formats.names import as_text, printable
from clawgui.formats.numerals import is_number, spell
from clawgui.formats.properties import items_of, length, nearest_shape
from clawgui.formats.refusals import check_size, finite, shown, whole
from clawgui.formats.source import Source

_WORD = re.compile(r'"((?:[^"\\]|\\"(?=.*")|\\)*)"|(\S+)')
_EDGES = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_OTHER_DATA = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
_SHAPES = {"circle": "ellipse", "square": "box", "diamond": "diamond", "triangle": "triangle"}
_DASHES = {"dots": "dotted", "dotted": "dotted", "dashed": "dashed"}
_DECLARED_ONLY = 1_000_000
"""Vertices cost more here than in DIMACS, so a bare header may claim fewer."""

Line = tuple[str, list[str]]


@dataclass
class Section:
    name: str
    heading: Line
    lines: list[Line] = field(default_factory=list)


def read(source: Source) -> Iterator[Drawing]:
    networks: list[list[Section]] = []
    skipped: list[str] = []
    previous = ""
    for section in _sections(source.text()):
        if section.name == "*vertices" and previous not in _OTHER_DATA:
            networks.append([section])
        elif section.name in _EDGES and networks:
            networks[-1].append(section)
        elif section.name in _OTHER_DATA:
            skipped.append(section.name)
        elif section.name not in ("*network", "*vertices", "*description"):
            cause = (
                "comes before *Vertices" if section.name in _EDGES else "is no section of Pajek's"
            )
            raise InputError(f"{section.heading[0]}: {shown(section.name)} {cause}")
        previous = section.name
    if not networks:
        raise InputError("line 1: Pajek needs a line such as '*Vertices 5'")
    for vertices, *edges in networks:
        yield _network(vertices, edges, skipped)


def _sections(text: str) -> list[Section]:
    sections = [Section("", ("", []))]  # Any title.
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip() or line.lstrip().startswith(("%", "#")):
            continue
        place, words = f"line {number}", line.split()
        if '"' in line:
            found = _WORD.findall(line)
            if any(bare.startswith('"') for _, bare in found):
                raise InputError(f"{place}: a quote is opened and never closed")
            words = [bare or unescaped(quoted.replace('\\"', '"')) for quoted, bare in found]
        if line.lstrip().startswith("*"):
            sections.append(Section(words[0].lower(), (place, words[1:])))
        else:
            sections[-1].lines.append((place, words))
    return sections[1:]


def _network(vertices: Section, edges: list[Section], skipped: list[str]) -> Drawing:
    place, counts = vertices.heading
    n = whole(counts[0] if counts else "", place, "number of vertices")
    check_size(place, n)
    if n > _DECLARED_ONLY + len(vertices.lines) + 2 * sum(len(each.lines) for each in edges):
        raise InputError(
            f"{place}: over the limit of {_DECLARED_ONLY:,} vertices that no line names"
        )
    if not edges and 0 < len(vertices.lines) < n:
        raise InputError(f"{vertices.lines[-1][0]}: the file ends among its {n:,} vertices")
    numbered = (vertices, *(each for each in edges if each.name != "*matrix"))
    first = int(
        not any(
            "0" in words[: 1 + (each is not vertices)]
            for each in numbered
            for _, words in each.lines
        )
    )
    builder = Builder(rows={v + first: v for v in range(n)}, vertices=[{} for _ in range(n)])
    for place, words in vertices.lines:
        if builder.vertices[row := _row(builder, place, words[0])]:
            raise InputError(f"{place}: the vertex {words[0]} is declared twice")
        builder.vertices[row] = _vertex_item(place, words[1:])
    for section in edges:
        if section.name == "*matrix":
            rows = whole(counts[1], place, "number of rows") if len(counts) > 1 else 0
            _add_matrix(builder, section, rows, first)
        else:
            _add_edges(builder, section, first)
    if any("weight" in item for item in builder.edges):
        for item in builder.edges:
            item.setdefault("weight", 1.0)
    if skipped:
        builder.notices.append(f"Skipped the sections {', '.join(dict.fromkeys(skipped))}.")
    labels = [item.get("label") or "" for item in builder.vertices]
    return builder.finish(labels if all(labels) and len(set(labels)) == n else None)


def _row(builder: Builder, place: str, word: str) -> int:
    row = builder.rows.get(whole(word, place, "vertex"))
    if row is None:
        raise InputError(
            f"{place}: the vertex {word} is not among the {len(builder.rows):,} declared"
        )
    return row


def _vertex_item(place: str, words: list[str]) -> Item:
    item: Item = {"label": words[0] if words else None}
    rest = words[1:]
    count = next((at for at, word in enumerate(rest[:3]) if not is_number(word)), min(len(rest), 3))
    if count > 1:
        item["position"] = point(rest[0], rest[1], place, down=True)
    rest = rest[count:]
    if rest and (
        nearest_shape(rest[0]) or rest[0].lower() in ("cross", "empty", "house", "man", "woman")
    ):
        item["shape"] = nearest_shape(rest.pop(0))
    return item | _parameters("vertices", place, rest)


def _parameters(part: Part, place: str, words: list[str]) -> Item:
    item: Item = {"attributes": {}}
    colors = {"ic": "color", "bc": "border"} if part == "vertices" else {"c": "color"}
    at = 0
    while at + 1 < len(words):
        key, value = words[at].lower(), words[at + 1]
        if key in colors and (color := from_channels(*words[at + 1 : at + 4], top=1)):
            item[colors[key]] = color
            at += 2
        elif key in colors and (color := _color(value)):
            item[colors[key]] = color
        elif key == "weight":
            item["weight"] = finite(value, place)
        elif part == "edges" and key in ("l", "w", "p"):
            found = {"l": value, "w": length(value), "p": _DASHES.get(value.lower())}[key]
            item[{"l": "label", "w": "width", "p": "dash"}[key]] = found
        else:
            item["attributes"][words[at]] = value
        at += 2
    return item


def _color(word: str) -> str | None:
    if re.fullmatch("(?i)rgb[0-9a-f]{6}", word):
        return f"#{word[3:].lower()}"
    if match := re.fullmatch(r"(?i)rgb\((.*)\)", word):
        return from_channels(*match[1].split(","), top=1)
    return graphviz_color(word)


def _add_edges(builder: Builder, section: Section, first: int) -> None:
    directed = section.name.startswith("*arcs")
    for place, words in section.lines:
        words = words[words[0].endswith(":") :]  # The number of a relation.
        if len(words) < (1 if section.name.endswith("list") else 2):
            raise InputError(f"{place}: the edge lacks an end")
        item: Item = {}
        if not section.name.endswith("list"):
            weighted = len(words) > 2 and (is_number(words[2]) or len(words) == 3)
            item = _parameters("edges", place, words[2 + weighted :])
            item |= {"weight": finite(words[2], place)} if weighted else {}
            words = words[:2]
        tail, *heads = (_row(builder, place, word) + first for word in words)
        for head in heads:
            builder.add_edge((tail, head), dict(item), directed)


def _add_matrix(builder: Builder, section: Section, rows: int, first: int) -> None:
    """Add a square matrix, or the rectangle of a two-mode network that has `rows` in one mode."""
    n = len(builder.rows)
    values = [finite(word, place) for place, words in section.lines for word in words]
    shape = (rows, n - rows) if 0 < rows < n and len(values) != n * n else (n, n)
    if len(values) != shape[0] * shape[1]:
        needed = f"{shape[0]:,} × {shape[1]:,} entries, not {len(values):,}"
        raise InputError(f"{section.heading[0]}: the matrix needs {needed}")
    entries = np.reshape(values, shape)
    symmetric = shape[0] == n and np.array_equal(entries, entries.T)
    weighted = not np.isin(entries, (0, 1)).all()
    for u, v in np.argwhere(np.triu(entries) if symmetric else entries).tolist():
        item = {"weight": entries[u, v]} if weighted else {}
        ends = u + first, v + first + n - shape[1]
        builder.add_edge(ends, item, directed=shape[0] == n and not symmetric)


def write(drawing: Drawing) -> str:
    lines = [f"*Vertices {drawing.n}"]
    points = _in_unit_square(drawing) if drawing.placed and drawing.n else [[]] * drawing.n
    vertices = zip(as_text(drawing), items_of(drawing, "vertices"), points, strict=True)
    for number, (name, item, xy) in enumerate(vertices, 1):
        words = [str(number), _quoted(item.get("label", name)), *map(_decimal, xy)]
        looks = [
            f"{key} RGB{item[ours][1:].upper()}"
            for ours, key in (("color", "ic"), ("border", "bc"))
            if ours in item
        ]
        if xy:  # networkx takes whatever follows the label for a position and a shape.
            words += [_SHAPES.get(item.get("shape", ""), "ellipse"), *looks]
        lines.append(" ".join(words))
    lines.append("*Edges")
    for (u, v), item in zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True):
        words = [str(u + 1), str(v + 1), *([spell(item["weight"])] if "weight" in item else [])]
        words += [f"c RGB{item['color'][1:].upper()}"] if "color" in item else []
        words += [f"w {spell(item['width'])}"] if "width" in item else []
        words += (
            [f"p {'Dots' if item['dash'] == 'dotted' else item['dash'].title()}"]
            if "dash" in item
            else []
        )
        words += [f"l {_quoted(item['label'])}"] if "label" in item else []
        lines.append(" ".join(words))
    return "\n".join([*lines, ""])


def _in_unit_square(drawing: Drawing) -> list[list[float]]:
    points = drawing.positions * (1, -1)
    low, high = points.min(axis=0), points.max(axis=0)
    side = 2.0 ** math.ceil(math.log2(max(1.1 * (high - low).max(), 1e-9)))
    return ((points - (low + high) / 2) / side + 0.5).tolist()


def _decimal(value: float) -> str:
    return np.format_float_positional(value, trim="0")


def _quoted(text: str) -> str:
    return (
        '"'
        + re.sub(r'["\\\n]|&(?=#?\w+;)', lambda match: f"&#{ord(match[0])};", printable(text))
        + '"'
    )


def dropped(drawing: Drawing) -> list[str]:
    items = list(items_of(drawing, "vertices"))
    lost = ["vertex names (a label takes their place)"] if drawing.vertices.uses("label") else []
    if not drawing.placed and any(
        item.keys() & {"position", "color", "border", "shape"} for item in items
    ):
        lost.append("positions, colours and shapes of vertices (not every vertex has a position)")
    return lost + ["hexagons"] * any(item.get("shape") == "hexagon" for item in items)
