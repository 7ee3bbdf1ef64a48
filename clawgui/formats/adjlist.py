"""Adjacency lists: a vertex and its neighbours on each row."""

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.edgelist import vertex_names
from clawgui.formats.names import as_text
from clawgui.formats.numerals import is_number
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.rows import Row, Rows, quoted, trimmed


def lists_of(rows: Rows) -> tuple[list[Row], list[str]]:
    """Return the rows under any title, and the notices."""
    lists = [tuple(filter(None, fields)) if "" in fields else fields for fields in rows.fields]
    for row, fields in enumerate(rows.fields):
        if not fields[0]:
            raise InputError(f"{rows.place(row)}: {rows.spelt(row)} has no vertex in front")
    start = next((row for row, each in enumerate(lists[:6]) if all(map(is_number, each))), 0)
    if (
        start
        and not rows.declared
        and all(name.isdigit() for each in lists[start:] for name in each)
    ):
        notice = f"Line {rows.lines[0]}, {rows.spelt(0)}, was taken for a title."
        return lists[start:], [*rows.notices, notice]
    return lists, list(rows.notices)


def has_distinct_heads(lists: list[Row]) -> bool:
    seen = set()
    for each in lists:
        if each[0] in seen:
            return False
        seen.add(each[0])
    return True


def is_closed(lists: list[Row]) -> bool:
    """Return whether every neighbour has a row of its own."""
    heads = {each[0] for each in lists}
    return all(name in heads for each in lists for name in each)


def is_symmetric(lists: list[Row]) -> bool:
    """Return whether each edge is listed once from either end, and there is no loop."""
    neighbors = {each[0]: set(each[1:]) for each in lists}
    return all(
        len(set(each)) == len(each) and all(each[0] in neighbors.get(v, ()) for v in each[1:])
        for each in lists
    )


def from_rows(rows: Rows) -> Drawing:
    lists, notices = lists_of(rows)
    _refuse_unnamed(rows, lists)
    index: dict[str, int] = {}
    heads = np.array([index.setdefault(each[0], len(index)) for each in lists], np.int32)
    others = np.fromiter(
        (index.setdefault(name, len(index)) for each in lists for name in each[1:]), np.int32
    )
    ends = np.column_stack((np.repeat(heads, [len(each) - 1 for each in lists]), others))
    names, number = vertex_names(list(index), rows, None, notices)
    return simple_drawing(names, number[ends.astype(np.intp)], two_way=True, notices=notices)


def _refuse_unnamed(rows: Rows, lists: list[Row]) -> None:
    if not rows.declared and is_metis(rows):
        raise InputError(
            f"{rows.place(0)}: this is METIS's form, in which a row does not name its vertex: "
            "put each vertex's number in front of its row, and drop the counts"
        )


def is_metis(rows: Rows) -> bool:
    if len(rows.fields) < 4 or len(first := trimmed(rows.fields[0])) != 2:
        return False
    rest = rows.fields[1:]
    counts = (str(len(rest)), f"{sum(map(len, rest)) / 2:.15g}")
    numbered = [(str(v), *each) for v, each in enumerate(rest, 1)] if first == counts else None
    return numbered is not None and is_symmetric(numbered)


def write(drawing: Drawing) -> str:
    names = [quoted(name) for name in as_text(drawing)]
    indptr, indices = drawing.graph.indptr.tolist(), drawing.graph.indices.tolist()
    lines = [
        " ".join([name, *(names[u] for u in indices[indptr[v] : indptr[v + 1]])]) + "\n"
        for v, name in enumerate(names)
    ]
    return "".join(["# adjacency list\n", *lines])
