"""Edge lists: a pair of names a row, then perhaps a weight and other columns."""

import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.heading import Heading
from clawgui.formats.literal import python_value
from clawgui.formats.names import INTEGER, as_text, from_text, printable, twin_notices
from clawgui.formats.numerals import column_of_numbers, is_number, may_group_thousands, spell
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import finite, shown
from clawgui.formats.rows import ISOLATED, Row, Rows, quoted, trimmed
from clawgui.formats.spreadsheet import inert
from clawgui.graph.arrays import IntArray
from clawgui.phrases import counted

_FLOAT_NAME = re.compile(r"\d{1,15}(?:[.,]00?)?|\d(?:[.,](\d+))?[eE]\+0(\d)")


def from_rows(rows: Rows, heading: Heading) -> Drawing:
    notices = [*rows.notices, *heading.notices]
    edges, lone = _edge_rows(rows, heading, notices)
    tail, head = heading.ends
    index: dict[str, int] = {}
    ends = np.fromiter(
        (
            index.setdefault(rows.fields[row][at], len(index))
            for row in edges
            for at in (tail, head)
        ),
        np.int32,
        2 * len(edges),
    )
    for row in lone:
        index.setdefault(_lone_name(rows.fields[row], heading), len(index))
    _note_lone(rows, lone, notices)
    columns, arcs = _edge_columns(rows, edges, heading, notices)
    names, number = vertex_names(list(index), rows, heading.count, notices)
    arcs = len(edges) if rows.directed else arcs
    return simple_drawing(names, number[ends], None, columns, arcs=arcs, notices=notices)


def vertex_names(
    texts: list[str], rows: Rows, count: int | None, notices: list[str]
) -> tuple[Sequence[Hashable] | IntArray, IntArray]:
    """Return the names, in order if they are numbers, and the row that each text gets."""
    names = from_text(texts)
    if (
        not isinstance(names, np.ndarray)
        and not rows.quotes_numbers
        and all(map(_is_float_name, texts))
    ):
        values = [float(text.replace(",", ".")) for text in texts]  # numpy and pandas write 3.0.
        if all(value.is_integer() for value in values) and not any(map(_is_padded, texts)):
            names = np.array(values, np.int64)
    if not isinstance(names, np.ndarray):
        words = [text for text in texts if not INTEGER.fullmatch(text)]
        if count is not None:
            raise InputError(f"under a count, vertices are numbers, and {shown(words[0])} is not")
        if len(words) <= 2 < len(texts) - len(words):
            notices.append(f"Among numbered vertices, {shown(words[0])} was read as a name.")
        notices += twin_notices(texts)
        return names, np.arange(len(texts))
    if count is None:
        return np.unique(names, return_inverse=True)
    first = int(0 not in names)
    for name in names[(names < 0) | (names >= first + count)][:1]:
        raise InputError(f"the vertex {name} is not among the {count:,} that the count announces")
    return range(first, first + count), names - first


def _is_float_name(text: str) -> bool:
    """Return whether this may be a whole number. A spreadsheet's 1.2E+05 has lost digits."""
    match = _FLOAT_NAME.fullmatch(text)
    return match is not None and len(match[1] or "") >= int(match[2] or 0)


def _is_padded(text: str) -> bool:
    return text[0] == "0" and text[1:2].isdigit()


def _edge_rows(rows: Rows, heading: Heading, notices: list[str]) -> tuple[list[int], list[int]]:
    """Return the rows that hold an edge, and those that hold one vertex."""
    tail, head = heading.ends
    last = max(tail, head)
    edges, lone = [], []
    for row in range(heading.start, len(rows.fields)):
        fields = rows.fields[row]
        if fields == heading.header:
            notices.append(f"Line {rows.lines[row]} repeats the header and was skipped.")
        elif len(fields) > last and fields[tail] and fields[head]:
            edges.append(row)
        elif _is_lone(rows, row, heading):
            lone.append(row)
        else:
            raise InputError(f"{rows.place(row)}: {rows.spelt(row)} lacks an end of its edge")
    return edges, lone


def _is_lone(rows: Rows, row: int, heading: Heading) -> bool:
    fields, name = rows.fields[row], _lone_name(rows.fields[row], heading)
    if len(fields) == 1 and not rows.declared and re.search(r"[\s,;]", name):
        return False  # It is a row with another delimiter.
    return bool(name) and sum(map(bool, fields[min(heading.ends) :])) == 1


def _lone_name(fields: Row, heading: Heading) -> str:
    return fields[heading.ends[0]] if len(fields) > heading.ends[0] else ""


def _note_lone(rows: Rows, lone: list[int], notices: list[str]) -> None:
    unmarked = [row for row in lone if len(rows.fields[row]) == 1]
    if not unmarked or rows.lists_isolated:
        return
    row = unmarked[0]
    if len(unmarked) == 1 and any(rows.fields[row][0] in each[:2] for each in rows.fields[:row]):
        raise InputError(f"{rows.place(row)}: {rows.spelt(row)} lacks the other end of its edge")
    notices.append(
        f"Read {counted(len(unmarked), 'line')} with a single name as a vertex, "
        f"from line {rows.lines[row]}, {rows.spelt(row)}."
    )


def _edge_columns(
    rows: Rows, edges: list[int], heading: Heading, notices: list[str]
) -> tuple[dict[str, Any], int]:
    """Return the columns of the drawing's edges, and how many edges are marked as directed."""
    width = max((len(rows.fields[row]) for row in edges), default=0)
    if width <= 2:
        return {}, 0

    def cells(at: int) -> list[str]:
        return [each[at] if len(each := rows.fields[row]) > at else "" for row in edges]

    def place(edge: int) -> str:
        return rows.place(edges[edge])

    if width == 3 and not heading.header and all(cell.startswith("{") for cell in cells(2)):
        return _dict_columns(cells(2), place), 0
    _check_widths(rows, edges, heading)
    header = heading.header or ()
    weight = heading.weight if header else 2
    if not header and rows.delimiter and not any(map(is_number, cells(2))):
        weight = None
    label, kind = heading.column("label"), heading.column("type")
    kinds = [cell.lower() for cell in cells(kind)] if kind is not None else []
    if not set(kinds) <= {"directed", "undirected", ""}:
        kind, kinds = None, []
    columns: dict[str, Any] = {}
    if weight is not None and any(texts := cells(weight)):
        columns["weight"] = column_of_numbers(texts, place, rows.delimiter)
        if "" in texts:
            notices.append(
                f"No weight is given for {counted(texts.count(''), 'edge')}, "
                f"from {place(texts.index(''))}: it is taken as 0."
            )
        if rows.delimiter == ";" and may_group_thousands(texts):
            edge = next(at for at, text in enumerate(texts) if "." in text)
            notices.append(
                f"The point in {texts[edge]}, on {place(edge)}, was read as a decimal point: "
                "if it marks thousands, remove it."
            )
    if label is not None:
        columns["label"] = [cell or None for cell in cells(label)]
    kept = {
        header[at] if at < len(header) and header[at] else f"column {at + 1}": _typed(cells(at))
        for at in range(width)
        if at not in (*heading.ends, weight, label, kind) and (at or header[0])
    }
    if kept := {key: values for key, values in kept.items() if any(v != "" for v in values)}:
        columns["attributes"] = [
            {key: value for key, value in zip(kept, values, strict=True) if value != ""} or None
            for values in zip(*kept.values(), strict=True)
        ]
        if not header:
            notices.append(f"There is no header, so {next(iter(kept))} was kept as an attribute.")
    return columns, kinds.count("directed")


def _check_widths(rows: Rows, edges: list[int], heading: Heading) -> None:
    widths = [len(rows.fields[row]) for row in edges]
    usual = len(heading.header) if heading.header else max(sorted(set(widths)), key=widths.count)
    for row, width in zip(edges, widths, strict=True):
        if len(trimmed(rows.fields[row])) > max(usual, 0 if heading.header else 3):
            mark = repr(rows.delimiter) if rows.delimiter else "a space"
            raise InputError(
                f"{rows.place(row)}: {width} fields where there should be {usual}: put a name "
                f"or number that holds {mark} in quotes"
            )
    if not heading.header and usual > 3 and (odd := [w for w in widths if w != usual]):
        place = rows.place(edges[widths.index(odd[0])])
        raise InputError(f"{place}: {odd[0]} fields, where most lines have {usual}")


def _typed(cells: list[str]) -> list[Any]:
    given = [cell for cell in cells if cell]
    if all(INTEGER.fullmatch(cell) for cell in given):
        return [cell and int(cell) for cell in cells]
    if all(re.fullmatch(r"-?(0|[1-9]\d{0,14})(\.\d+)?(e[-+]\d\d)?", cell) for cell in given):
        return [cell and float(cell) for cell in cells]
    return cells


def _dict_columns(cells: list[str], place: Callable[[int], str]) -> dict[str, Any]:
    """Return the columns in networkx's default form, "0 1 {'weight': 3}"."""
    data: list[Any] = [
        {} if cell == "{}" else python_value(cell, place(at)) for at, cell in enumerate(cells)
    ]
    columns: dict[str, Any] = {}
    for at, each in enumerate(data):
        if not isinstance(each, dict):
            raise InputError(f"{place(at)}: {shown(cells[at])} is not a dict of attributes")
    if any("weight" in each for each in data):
        columns["weight"] = [
            finite(each.pop("weight", 0), place(at)) for at, each in enumerate(data)
        ]
    if any("label" in each for each in data):
        columns["label"] = [str(each.pop("label")) if "label" in each else None for each in data]
    if any(data):
        columns["attributes"] = [each or None for each in data]
    return columns


def write(drawing: Drawing) -> str:
    """Return bare rows, which every tool reads, under a comment only if they could mislead."""
    names = [quoted(name) for name in as_text(drawing)]
    lines = [f"{names[u]} {names[v]}" for u, v in zip(*drawing.ends.T.tolist(), strict=True)]
    if drawing.edges.uses("weight"):
        weights = drawing.edges["weight"].tolist()
        lines = [f"{line} {spell(weight)}" for line, weight in zip(lines, weights, strict=True)]
    if lone := _isolated(drawing):
        lines += [ISOLATED, *(names[v] for v in lone)]
    text = "".join([f"{line}\n" for line in lines])
    return text if _reads_back(text, drawing) else f"# edge list\n{text}"


def _reads_back(text: str, drawing: Drawing) -> bool:
    from clawgui.formats.reading import read_text

    try:
        again = read_text(text)
    except InputError:
        return False
    same = (again.n, again.m) == (drawing.n, drawing.m) and not again.notices
    return same and set(as_text(again)) == set(as_text(drawing))


def _isolated(drawing: Drawing) -> list[int]:
    return np.flatnonzero(np.bincount(drawing.ends.ravel(), minlength=drawing.n) == 0).tolist()


def write_csv(drawing: Drawing, delimiter: str = ",") -> str:
    names = [quoted(inert(name)) for name in as_text(drawing)]
    tails, heads = drawing.ends.T.tolist()
    columns = {"source": [names[u] for u in tails], "target": [names[v] for v in heads]}
    if drawing.edges.uses("weight"):
        columns["weight"] = [spell(weight) for weight in drawing.edges["weight"].tolist()]
    if drawing.edges.uses("label"):
        columns["label"] = [_cell(label) for label in drawing.edges["label"].tolist()]
    kept = _kept(drawing)
    for key in dict.fromkeys(key for each in kept for key in each if _is_free(key)):
        columns[_cell(key)] = [_cell(each.get(key)) for each in kept]
    lines = [delimiter.join(columns), *map(delimiter.join, zip(*columns.values(), strict=True))]
    if lines[0] in lines[1:]:  # An edge between vertices called source and target.
        lines[lines.index(lines[0], 1)] = delimiter.join(("target", "source", *list(columns)[2:]))
    lines += [names[v] + delimiter * (len(columns) - 1) for v in _isolated(drawing)]
    return "".join([f"{line}\n" for line in lines])


def write_tsv(drawing: Drawing) -> str:
    return write_csv(drawing, "\t")


def _kept(drawing: Drawing) -> list[dict[Any, Any]]:
    return [each or {} for each in drawing.edges.columns.get("attributes", ())]


def _is_free(key: Any) -> bool:
    """Return whether a column of this name would read back as an attribute."""
    heading = Heading(header=("", "", str(key)))
    taken = heading.weight or heading.column("label", "source", "target", "")
    return isinstance(key, str) and not taken


def _cell(value: Any) -> str:
    if isinstance(value, int | float):
        return str(value)
    return "" if value is None else quoted(inert(printable(str(value))))


def dropped(drawing: Drawing) -> list[str]:
    columns: dict[Any, list[Any]] = {}
    for each in _kept(drawing):
        for key, value in each.items():
            columns.setdefault(key, []).append(value)
    lost = [f"the edge attribute {shown(key)}" for key in columns if not _is_free(key)]
    if not all(map(_keeps_types, columns.values())):
        lost.append("the types of edge attributes (they are written as text)")
    return lost


def _keeps_types(values: list[Any]) -> bool:
    plain = all(type(value) in (str, int, float) for value in values)
    return plain and _typed([str(value) for value in values]) == values
