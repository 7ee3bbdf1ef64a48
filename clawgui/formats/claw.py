"""`.claw`, the native format: versioned JSON with one vertex or edge a line.

docs/claw-format.md is its specification. Any change to what a file may hold needs a new
`VERSION`, and an entry in `MIGRATIONS` that brings the version before up to it.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from clawgui.drawing.drawing import EDGE_COLUMNS, VERTEX_COLUMNS, Drawing, Note, Outline, Part
from clawgui.drawing.styles import Styles
from clawgui.errors import InputError
from clawgui.formats.claw_fields import (
    DOCUMENT,
    NOTE,
    OUTLINE,
    ROW,
    STYLE,
    check_object,
    check_value,
)
from clawgui.formats.names import packed
from clawgui.formats.refusals import check_size, shown, within
from clawgui.formats.source import Source
from clawgui.formats.values import decoded, encoded, json_documents, to_json

MAGIC = "clawgui"
VERSION = 1
MIGRATIONS: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {}
"""For each older version, what turns its document into one of the next."""

_BATCH = 20_000


def dumps(drawing: Drawing) -> str:
    """Return the text of a `.claw` file. Equal drawings give equal texts."""
    names = _spelt_names(drawing)
    members = [f'"format": "{MAGIC}"', f'"version": {VERSION}']
    if drawing.scale != 1:
        check_value(DOCUMENT, "scale", float(drawing.scale))
        members.append(f'"scale": {float(drawing.scale)!r}')
    if drawing.attributes:
        members.append(f'"attributes": {to_json(encoded(drawing.attributes))}')
    sections = (
        ("vertex_styles", "{}", _style_lines(drawing, "vertices")),
        ("edge_styles", "{}", _style_lines(drawing, "edges")),
        ("vertices", "[]", _row_lines(drawing, "vertices", names)),
        ("edges", "[]", _row_lines(drawing, "edges", names)),
        ("notes", "[]", _note_lines(drawing)),
        ("outlines", "[]", _outline_lines(drawing)),
    )
    for key, brackets, lines in sections:
        with _at(key):
            body = ",\n    ".join(lines)
        if body:
            members.append(f'"{key}": {brackets[0]}\n    {body}\n  {brackets[1]}')
        elif key in ROW:
            members.append(f'"{key}": []')
    text = "{\n  " + ",\n  ".join(members) + "\n}\n"
    # Half of a surrogate pair has no UTF-8, but this makes JSON's own escape of it.
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise within(place, error) from None


def _spelt_names(drawing: Drawing) -> list[str]:
    names = drawing.vertices["name"]
    if names.dtype.kind == "i":
        return [str(name) for name in names.tolist()]
    spelt = [to_json(encoded(name)) for name in names.tolist()]
    if len(set(spelt)) < len(spelt):
        raise InputError("two vertices have names that are the same once written as text")
    return spelt


def _style_lines(drawing: Drawing, part: Part) -> Iterator[str]:
    for name, style in drawing.styles(part).items():
        look = encoded(style)
        check_object(STYLE[part], look)
        yield f"{to_json(str(name))}: {to_json({key: look[key] for key in sorted(look)})}"


def _row_lines(drawing: Drawing, part: Part, names: list[str]) -> Iterator[str]:
    """Yield the rows, already joined in batches."""
    table, fields = drawing.table(part), ROW[part]
    for start in range(0, len(table), _BATCH):
        batch = table.take(np.arange(start, min(start + _BATCH, len(table))))
        if part == "vertices":
            lines = [f'{{"name": {name}' for name in names[start : start + _BATCH]]
        else:
            ends = zip(*batch["ends"].T.tolist(), strict=True)
            lines = [f'{{"ends": [{names[u]}, {names[v]}]' for u, v in ends]
        for key in list(fields)[1:]:
            rows = np.flatnonzero(batch.is_set(key))
            column = batch[key][rows]
            numeric = column.dtype.kind == "f" and bool(np.isfinite(column).all())
            for row, value in zip(rows.tolist(), column.tolist(), strict=True):
                if not numeric:
                    check_value(fields, key, value := encoded(value))
                lines[row] += f', "{key}": {repr(value) if numeric else to_json(value)}'
        yield "},\n    ".join(lines) + "}"


def _note_lines(drawing: Drawing) -> Iterator[str]:
    for note in drawing.notes:
        fields = {"text": note.text, "position": [float(note.x), float(note.y)]}
        check_object(NOTE, fields)
        yield to_json(fields)


def _outline_lines(drawing: Drawing) -> Iterator[str]:
    known = set(drawing.vertices["name"].tolist()) if drawing.outlines else set()
    for outline in drawing.outlines:
        members = [encoded(name) for name in outline.members if name in known]
        color = {} if outline.color is None else {"color": outline.color}
        fields = {"label": outline.label, "members": members, **color}
        check_object(OUTLINE, fields)
        yield to_json(fields)


def read(source: Source) -> Iterator[Drawing]:
    yield loads(source.text())


def loads(text: str) -> Drawing:
    """Return the drawing in the text of a `.claw` file, having checked every field."""
    documents = list(json_documents(text.removeprefix("\ufeff")))
    if len(documents) != 1:
        raise InputError(f"a .claw file holds one JSON object, not {len(documents)}")
    return from_document(documents[0])


def from_document(document: Any) -> Drawing:
    document = _current(document)
    check_object(DOCUMENT, document, "vertices", "edges")
    check_size("the drawing", len(document["vertices"]), len(document["edges"]))
    rows: dict[Hashable, int] = {}
    ends: list[int] = []

    def add_vertex(vertex: dict[str, Any]) -> None:
        if (name := _name(vertex["name"])) in rows:
            raise InputError(f"the name {shown(name)} is taken by vertices[{rows[name]}]")
        rows[name] = len(rows)

    def add_edge(edge: dict[str, Any]) -> None:
        u, v = edge["ends"]
        ends.extend((_row(rows, u), _row(rows, v)))

    vertex_columns = _columns(document, "vertices", add_vertex)
    edge_columns = _columns(document, "edges", add_edge)
    pairs = _array(ends, np.int32).reshape(-1, 2)
    _check_simple(pairs)
    with _at("attributes"):
        attributes = _attributes(document.get("attributes", {}))
    return Drawing.build(packed(list(rows)), pairs, None, vertex_columns, edge_columns).changed(
        vertex_styles=_styles(document, "vertex_styles", "vertices"),
        edge_styles=_styles(document, "edge_styles", "edges"),
        notes=tuple(_notes(document.get("notes", []))),
        outlines=tuple(_outlines(document.get("outlines", []), rows)),
        attributes=attributes,
        scale=float(document.get("scale", 1)),
    )


def _current(document: Any) -> dict[str, Any]:
    """Return the document in the present version."""
    if not isinstance(document, dict) or document.get("format", MAGIC) != MAGIC:
        raise InputError(f'not a .claw file: its "format" must be "{MAGIC}"')
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise InputError(f"version must be a whole number from 1, not {shown(version)}")
    if version > VERSION:
        raise InputError(
            f"this is a .claw file of version {shown(version)}, from a newer clawgui; "
            f"this one reads up to version {VERSION}: upgrade to open it"
        )
    if "format" not in document:
        raise InputError("the field 'format' is missing")
    for older in range(version, VERSION):
        document = MIGRATIONS[older](document)
    return document


def _name(value: Any) -> Hashable:
    name = decoded(value)
    try:
        hash(name)
    except TypeError:
        raise InputError(f"{shown(value)} cannot be a vertex name") from None
    return name


def _row(rows: dict[Hashable, int], value: Any) -> int:
    row = rows.get(value if type(value) in (int, str) else _name(value))
    if row is None:
        raise InputError(f"there is no vertex {shown(value)}")
    return row


def _attributes(value: dict[str, Any]) -> dict[Any, Any]:
    if not isinstance(attributes := decoded(value), dict):
        raise InputError(f"attributes must be an object, not {shown(value)}")
    return attributes


def _columns(
    document: dict[str, Any], part: Part, add: Callable[[dict[str, Any]], None]
) -> dict[str, Any]:
    """Check each row and pass it to `add`. Return the columns but the first, which it takes."""
    fields, items = ROW[part], document[part]
    schema = VERTEX_COLUMNS if part == "vertices" else EDGE_COLUMNS
    first = next(iter(fields))
    columns: dict[str, Any] = {}
    for row, item in enumerate(items):
        try:
            check_object(fields, item, first)
            add(item)
            for key, value in item.items() if len(item) > 1 else ():
                if key == first:
                    continue
                if key not in columns:
                    default = schema[key]
                    columns[key] = np.broadcast_to(default, (len(items), *default.shape)).copy()
                columns[key][row] = _attributes(value) if key == "attributes" else value
        except InputError as error:
            raise within(f"{part}[{row}]", error) from None
        items[row] = None  # Freeing a million rows at the end would hold up other threads.
    return columns


def _array(values: list[int], dtype: Any) -> Any:
    parts = (np.array(values[at : at + _BATCH], dtype) for at in range(0, len(values) + 1, _BATCH))
    return np.concatenate(list(parts))


def _check_simple(pairs: Any) -> None:
    low, high = np.minimum(*pairs.T).astype(np.int64), np.maximum(*pairs.T)
    for row in np.flatnonzero(low == high)[:1]:
        raise InputError(f"edges[{row}]: both ends are the same vertex")
    keys = low << 32 | high
    ascending = np.sort(keys)
    for key in ascending[1:][ascending[1:] == ascending[:-1]][:1]:
        first, second = np.flatnonzero(keys == key)[:2]
        raise InputError(f"edges[{second}]: it repeats edges[{first}]")


def _styles(document: dict[str, Any], key: str, part: Part) -> Styles:
    styles = document.get(key, {})
    for name, style in styles.items():
        with _at(f"{key}[{shown(name)}]"):
            check_object(STYLE[part], style)
    return styles


def _notes(items: Iterable[Any]) -> Iterator[Note]:
    for number, item in enumerate(items):
        with _at(f"notes[{number}]"):
            check_object(NOTE, item, "text", "position")
        yield Note(item["text"], *map(float, item["position"]))


def _outlines(items: Iterable[Any], rows: dict[Hashable, int]) -> Iterator[Outline]:
    names = list(rows)
    for number, item in enumerate(items):
        with _at(f"outlines[{number}]"):
            check_object(OUTLINE, item, "label", "members")
            members = tuple(names[_row(rows, member)] for member in item["members"])
        yield Outline(item["label"], members, item.get("color"))
