"""Adjacency matrices, bare or with names along the top, down the side or both."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.names import from_text
from clawgui.formats.numerals import column_of_numbers, is_number, spell
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import shown
from clawgui.formats.rows import Row, Rows, trimmed
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.phrases import counted

MAX_WRITTEN = 10_000

_TRUTH = {"true": "1", "false": "0", "-": "0", ".": "0"}
_ZERO = re.compile(r"(?:0+(?:[.,]0*)?(?:e\+00)?|false|-|\.)?", re.IGNORECASE)
_ONE = re.compile(r"1(?:[.,]0*)?(?:e\+00)?|true", re.IGNORECASE)


@dataclass
class Grid:
    """Rows from `start` on, seen as a matrix. It need not be square."""

    rows: Rows
    start: int
    cells: list[Row]
    top: Row | None = None
    side: Row | None = None

    @property
    def square(self) -> bool:
        return all(len(each) == len(self.cells) for each in self.cells)

    @property
    def named_twice(self) -> bool:
        """Whether the names along the top are those down the side, as far as they go."""
        return self.top is not None and self.side is not None and set(self.side) <= set(self.top)

    @cached_property
    def binary(self) -> bool:
        distinct = {cell for each in self.cells for cell in set(each)}
        return all(_ZERO.fullmatch(cell) or _ONE.fullmatch(cell) for cell in distinct)

    @property
    def hollow(self) -> bool:
        """Whether the diagonal is zero."""
        return all(_ZERO.fullmatch(each[v]) for v, each in enumerate(self.cells) if v < len(each))

    @property
    def symmetric(self) -> bool:
        return self.square and self.cells == list(zip(*self.cells, strict=True))


def with_names_first(rows: Rows) -> Rows | None:
    """Return a table that is headed by the names down one of its columns, with that in front.

    Such a table is meant as a matrix, whatever else is wrong with it.
    """
    top, body = rows.fields[0], rows.fields[1:]
    if len(top) < 4 or top.count("") != 1:
        return None
    at = top.index("")
    side = {each[at].lower(): each[at] for each in body if len(each) > at}
    if 2 * sum(name.lower() in side for name in top if name) <= max(len(top), len(body)):
        return None
    names = tuple(name if name in side.values() else side.get(name.lower(), name) for name in top)
    fields = [(*each[at : at + 1], *each[:at], *each[at + 1 :]) for each in (names, *body)]
    order = ["", *(each[0] for each in fields[1:])]
    if sorted(order) == sorted(names) and all(len(each) == len(top) for each in body):
        column = {name: number for number, name in enumerate(fields[0])}
        fields = [tuple(each[column[name]] for name in order) for each in fields]
    return replace(rows, fields=fields)


def find_grid(rows: Rows) -> Grid | None:
    """Return the numbers that end the text as a grid, with any names beside and above them."""
    fields = rows.fields
    if fields and len(fields[-1]) == 1 and re.fullmatch("[01]{2,}", fields[-1][0]):
        fields = [
            tuple(each[0]) if re.fullmatch("[01]+", " ".join(each)) else each for each in fields
        ]
    start = len(fields)
    while start and all(map(_is_entry, set(fields[start - 1][1:]))) and len(fields[start - 1]) > 1:
        start -= 1
    if len(fields) == 1 and len(fields[0]) == 1 and _is_entry(fields[0][0]):
        start = 0
    if start == len(fields) or start > 12:
        return None
    start += _leading_rows(fields[start:])
    body, above = fields[start:], trimmed(fields[start - 1]) if start else ()
    firsts = tuple(each[0] for each in body)
    on_top = len(above) > 1 and (set(firsts) <= set(above) and len(set(firsts)) == len(firsts))
    numbered = len(body[0]) == len(body) + 1 > 3 and _is_numbering(firsts)
    if (on_top and len(body[0]) > min(len(body), len(above) - 1) >= len(above) - 1) or (
        numbered or not all(map(_is_entry, firsts))
    ):
        width = len(body[0]) - 1
        top = above[-width:] if len(above) in (width, width + 1) else None
        return Grid(rows, start, [each[1:] for each in body], top, firsts)
    return Grid(rows, start, body, above if len(above) == len(body[0]) > 1 else None)


def _is_entry(cell: str) -> bool:
    return not cell or is_number(cell) or cell.lower() in _TRUTH


def _is_numbering(cells: Row) -> bool:
    return cells[0] in ("0", "1") and all(
        cell == str(number) for number, cell in enumerate(cells, int(cells[0]))
    )


def _leading_rows(body: list[Row]) -> int:
    """Return how many of these rows of numbers are a title, counts or the columns' names."""
    width, firsts = len(body[-1]), [each[0] for each in body]
    for row, fields in enumerate(body[:-1][:12]):
        cells, below = trimmed(fields), len(body) - row - 1
        if list(fields[1:]) == firsts[row + 1 :] and (not fields[0] or not _is_entry(fields[0])):
            return row + 1
        if list(fields) == firsts[row + 1 :] and width == below + 1 > 2:
            return row + 1
        if width == below > 2 and (cells[:1] == (str(below),) and len(cells) <= 2):
            return row + 1
        if width == below == len(fields) > 2 and _is_numbering(fields):
            return row + 1 if Grid(Rows(), 0, body[row + 1 :]).symmetric else row
        if not (len(cells) == 1 and not _is_entry(cells[0]) and below >= width - 1):
            return row
    return 0


def from_rows(rows: Rows, grid: Grid | None) -> Drawing:
    if not rows.fields:
        return Drawing()
    if grid is None or not grid.square:
        _check_entries(rows)
    if grid is None:
        raise InputError(f"{rows.place(-1)}: {rows.spelt(-1)} is no whole row of a matrix")
    _check_square(grid)
    n = len(grid.cells)
    texts = [
        _TRUTH.get(cell.lower(), cell) if cell != "0" else ""
        for each in grid.cells
        for cell in each
    ]
    entries = column_of_numbers(texts, lambda at: rows.place(grid.start + at // n), rows.delimiter)
    entries = entries.reshape(n, n)
    names = grid.side or grid.top
    if names is not None and (len(set(names)) < n or "" in names):
        raise InputError(f"{rows.place(grid.start)}: the matrix needs {n} distinct names")
    if grid.named_twice and grid.top and grid.side:
        column = {name: at for at, name in enumerate(grid.top)}
        entries = entries[:, [column[name] for name in grid.side]]
    notices = list(rows.notices)
    titles = rows.fields[: grid.start - (grid.top is not None)]
    if titles and titles[-1][0] != str(n):
        notices.append(f"Line {rows.lines[0]}, {rows.spelt(0)}, was taken for a title.")
    return from_entries(entries, range(n) if names is None else from_text(names), notices)


def is_mostly_binary(rows: Rows) -> bool:
    """Return whether the text begins with wide rows of 0 and 1, as nothing but a matrix does."""
    first = rows.fields[:20]
    return 2 * sum(len(each) > 3 and set(each) <= {"0", "1"} for each in first) >= len(first)


def _check_entries(rows: Rows) -> None:
    """Refuse the first cell that is no number, in a row that mostly is numbers."""
    for row, fields in enumerate(rows.fields):
        stray = [cell for cell in fields[1:] if not _is_entry(cell)]
        if stray and 2 * len(stray) < len(fields):
            raise InputError(f"{rows.place(row)}: the entry {shown(stray[0])} is not a number")


def _check_square(grid: Grid) -> None:
    n, width = len(grid.cells), max(map(len, grid.cells))
    for row, cells in enumerate(grid.cells):
        if len(cells) != len(grid.cells[0]):
            raise InputError(
                f"{grid.rows.place(grid.start + row)}: this row of the matrix has "
                f"{counted(len(cells), 'entry', 'entries')}, and the first has {len(grid.cells[0])}"
            )
    if n != width:
        raise InputError(
            f"{grid.rows.place(grid.start + n - 1)}: the matrix ends after {counted(n, 'row')} of "
            f"{width} entries, and an adjacency matrix is square"
        )
    if grid.top and grid.side and not grid.named_twice and not _renames(grid.top, grid.side):
        raise InputError(
            f"{grid.rows.place(grid.start - 1)}: the matrix has other names along the top than "
            "down the side, so it is no adjacency matrix"
        )


def _renames(top: Row, side: Row) -> bool:
    """Return whether one set of names is a mere numbering, such as R's V1, V2 and so on."""
    return any(_is_numbering(tuple(name.lstrip("VX") for name in each)) for each in (top, side))


def from_entries(
    entries: FloatArray, names: Sequence[Hashable] | IntArray, notices: Sequence[str] = ()
) -> Drawing:
    """Return the graph of a square array: undirected if that is symmetric or triangular."""
    if symmetric := np.array_equal(entries, entries.T):
        entries = np.triu(entries)
    u, v = np.nonzero(entries)
    weights = entries[u, v]
    undirected = symmetric or (u <= v).all() or (u >= v).all()
    columns = {"weight": weights if (weights[u != v] != 1).any() else None}
    arcs = 0 if undirected else len(u)
    return simple_drawing(names, np.column_stack((u, v)), None, columns, arcs=arcs, notices=notices)


def _holds_weights(drawing: Drawing) -> bool:
    weights = drawing.edges["weight"]
    return bool(weights.all() and (weights != 1).any())


def dropped(drawing: Drawing) -> list[str]:
    return ["edge weights"] if drawing.edges.uses("weight") and not _holds_weights(drawing) else []


def write(drawing: Drawing) -> str:
    n = drawing.n
    if n > MAX_WRITTEN:
        raise InputError(f"a matrix is written for up to {MAX_WRITTEN:,} vertices: use mtx")
    weights = drawing.edges["weight"] if _holds_weights(drawing) else np.ones(drawing.m)
    cells = [["0"] * n for _ in range(n)]
    for (u, v), weight in zip(drawing.ends.tolist(), weights.tolist(), strict=True):
        cells[u][v] = cells[v][u] = spell(weight)
    title = ["# adjacency matrix"] if n < 4 else []  # A small one could pass for an edge list.
    return "".join([f"{line}\n" for line in (*title, *map(" ".join, cells))])
