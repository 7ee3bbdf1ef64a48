"""Plain tables: telling edge lists, adjacency lists and matrices apart, and reading them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NoReturn

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats import adjlist, edgelist, literal, matrix, series
from clawgui.formats.heading import find_heading, named_header, triples
from clawgui.formats.large_edgelist import read_large
from clawgui.formats.numerals import is_number
from clawgui.formats.refusals import AmbiguousFormat
from clawgui.formats.rows import Row, Rows, split_rows
from clawgui.formats.source import BLOCK, Source
from clawgui.formats.table import Format, format_for, format_named


def table_format(source: Source) -> Format:
    """Return the format of a plain table. Only all of it tells, so the drawing is kept."""
    if _is_series(source):
        first = next(series.pieces([source.head()]), None)
        return replace(format_named(first.format if first else "matrix"), reader="plain.read")
    name, source.settled = _read(source, None)
    return replace(format_named(name), reader="plain.read")


def read(source: Source) -> Iterator[Drawing]:
    return iter([source.settled]) if source.settled else _read_all(source, None)


def read_edges(source: Source) -> Iterator[Drawing]:
    yield _read(source, "edgelist")[1]


def read_headed_edges(source: Source) -> Iterator[Drawing]:
    yield _read(source, "edgelist-header")[1]


def read_counted_edges(source: Source) -> Iterator[Drawing]:
    yield _read(source, "edgelist-counts")[1]


def read_lists(source: Source) -> Iterator[Drawing]:
    return _read_all(source, "adjlist")


def read_matrix(source: Source) -> Iterator[Drawing]:
    return _read_all(source, "matrix")


def _is_series(source: Source) -> bool:
    return series.is_series(source.head()[:BLOCK].decode(errors="ignore"))


def _read_all(source: Source, told: str | None) -> Iterator[Drawing]:
    if not _is_series(source):
        yield _read(source, told)[1]
        return
    for text, line, format in series.pieces(source.blocks()):
        yield _from_rows(split_rows(text, line), format, None)[1]


def _read(source: Source, told: str | None) -> tuple[str, Drawing]:
    if told and literal.is_literal(source.head()[:1000].decode(errors="ignore")):
        return told, next(literal.read(source, told))
    suggested = format_for(f"file{source.extension}")
    hint = suggested.name if suggested and source.extension != ".txt" else None
    listed = told.startswith("edgelist") if told else hint not in ("adjlist", "matrix")
    if listed and (large := read_large(source.all_blocks(), told)):
        return _edge_format(large[0]), large[1]
    return _from_rows(split_rows(source.text()), told, hint)


def _from_rows(rows: Rows, told: str | None, hint: str | None) -> tuple[str, Drawing]:
    if not rows.fields and not (told or rows.declared):
        raise InputError("there is nothing in it but comments")
    if rows.fields and told in (None, "matrix") and (named := matrix.with_names_first(rows)):
        rows, told = named, "matrix"
    kind = told or rows.declared or _kind(rows, hint)
    if kind == "matrix":
        return kind, matrix.from_rows(rows, matrix.find_grid(rows))
    if kind == "adjlist":
        return kind, adjlist.from_rows(rows)
    return _edge_format(rows.delimiter), edgelist.from_rows(rows, find_heading(rows, told))


def _edge_format(delimiter: str | None) -> str:
    return {None: "edgelist", "\t": "tsv"}.get(delimiter, "csv")


def _kind(rows: Rows, hint: str | None) -> str:
    widest = max(len(fields) for fields in rows.fields[-20:])
    grid = matrix.find_grid(rows) if widest > 3 or len(rows.fields) < 20 else None
    if named_header(rows) or triples(rows):
        return "edgelist"
    if grid is not None and grid.named_twice and len(grid.cells) > 1:
        return "matrix"
    if hint == "adjlist":
        sure = grid is not None and grid.square and grid.binary and len(grid.cells) > 2
        return "matrix" if sure else "adjlist"
    if grid is not None and (hint == "matrix" or _is_matrix(grid, hint)):
        return "matrix"
    if matrix.is_mostly_binary(rows):
        return "matrix"
    return "adjlist" if _is_adjacency_list(rows, hint) else "edgelist"


def _is_matrix(grid: matrix.Grid, hint: str | None) -> bool:
    """Return whether the grid is a matrix, whole or damaged. Ask where edges would fit too."""
    n, width = len(grid.cells), len(grid.cells[0])
    if not grid.square:
        wide = width > 3 or (width == 3 and n > 1 and hint != "edgelist" and grid.side is None)
        return wide and (grid.binary or (width > 3 and grid.hollow and 3 <= n < width))
    if n > 3 and (grid.binary or grid.hollow or (grid.symmetric and grid.side is None)):
        return True
    if n == 3 and grid.hollow and grid.symmetric and (grid.binary or hint != "edgelist"):
        return True
    rows = grid.rows.fields[grid.start :]
    if n > 3 and (grid.side is not None or adjlist.is_symmetric(rows)):
        return False
    simple = len({frozenset(each[:2]) for each in rows if len(set(each[:2])) == 2}) == n
    plausible = n > 3 or grid.binary or (grid.hollow and (n == 3 or grid.symmetric))
    if (
        n == 1
        or hint == "edgelist"
        or not (plausible or (n == 3 and grid.symmetric and not simple))
    ):
        return False
    raise AmbiguousFormat(
        f"{grid.rows.place(grid.start)}: this {n} × {len(rows[0])} table may be an adjacency "
        f"matrix or a list of {n} edges",
        ("matrix", "edgelist"),
    )


def _is_adjacency_list(rows: Rows, hint: str | None) -> bool:
    """Return whether each row is a vertex and its neighbours. Ask where edges would fit too."""
    if adjlist.is_metis(rows):
        return True
    if any(not fields[0] or fields[-1].startswith("{") for fields in rows.fields):
        return False
    if not adjlist.has_distinct_heads(rows.fields[12:]):
        return False
    lists, _ = adjlist.lists_of(rows)
    widths = {len(each) for each in lists}
    if not adjlist.has_distinct_heads(lists):
        return False
    if adjlist.is_symmetric(lists) and max(widths) > 2:
        return widths != {3} or (hint != "edgelist" and _ask_lists_or_edges(rows, lists))
    if hint == "edgelist" or rows.lists_isolated:
        return False
    # networkx lists each edge once, so that the last vertex stands alone.
    if (
        len(lists[-1]) == 1
        and adjlist.is_closed(lists)
        and all(len(set(each)) == len(each) for each in lists)
    ):
        if max(widths) == 2:  # An edge list that is cut short looks the same.
            rows.notices.append(
                f"Line {rows.lines[-1]}, {rows.spelt(-1)}, has a single name, "
                "so this was read as an adjacency list."
            )
        return max(widths) > 1
    start = find_heading(rows, "edgelist").start
    return _may_be_lists(rows, lists[start - len(rows.fields) :]) and _ask_lists_or_edges(
        rows, lists
    )


def _may_be_lists(rows: Rows, lists: list[Row]) -> bool:
    """Return whether what follows the first two fields could be more neighbours."""
    widths = {len(each) for each in lists} - {1}
    ends = {name for each in lists for name in each[:2]}
    later = {name for each in lists for name in each[2:]}
    if not later or any("." in name or "," in name for name in later - ends):
        return False
    if widths == {3} or (rows.delimiter and len(widths) == 1):
        return later <= ends and not all(name.isdigit() for name in later)
    return bool(later & ends) or all(map(str.isdigit, ends)) or not any(map(is_number, later))


def _ask_lists_or_edges(rows: Rows, lists: list[Row]) -> NoReturn:
    raise AmbiguousFormat(
        f"{rows.place(len(rows.fields) - len(lists))}: these rows may be vertices with their "
        "neighbours, or edges with their weights",
        ("adjlist", "edgelist"),
    )
