"""Many small tables in one text, as nauty's showg and the House of Graphs list graphs."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

_TITLE = re.compile(r"Graph \d+, order \d+\.\s*")
_FIRST_LIST = re.compile(r"\s*([01])\s*:[\d\s;]*")


class Piece(NamedTuple):
    """The text of one graph, the number of its first line, and its format."""

    text: str
    line: int
    format: str


def is_series(head: str) -> bool:
    """Return whether a text begins with showg's title, or with two whole tables of one kind."""
    lines = head.split("\n")
    if _TITLE.fullmatch(next(filter(str.strip, lines), "")):
        return True
    tables = [table for _, table in islice(_paragraphs(lines), 2)]
    if len(tables) < 2:
        return False
    heads = [_FIRST_LIST.fullmatch(table[0]) for table in tables]
    if heads[0] and heads[1]:
        return heads[0][1] == heads[1][1]
    return all(len(table) > 1 and _is_matrix(table) for table in tables)


def pieces(blocks: Iterable[bytes]) -> Iterator[Piece]:
    """Yield each graph's table, reading no further than that."""
    lines = (line for block in blocks for line in block.decode().removesuffix("\n").split("\n"))
    for line, table in _paragraphs(lines):
        if ":" in table[0]:
            yield Piece("\n".join(table), line, "adjlist")
        elif len(table[0].split()) == 2 and not _is_matrix(table):  # showg -e: counts, then pairs.
            pairs = re.findall(r"\S+(?:\s+\S+)?", " ".join(table))
            yield Piece("\n".join(pairs), line, "edgelist-counts")
        else:
            yield Piece("\n".join(table), line, "matrix")


def _paragraphs(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """Yield the runs of lines between blank ones and titles, with the number of the first."""
    first, table = 0, list[str]()
    for number, line in enumerate(lines, 1):
        if not line.strip() or _TITLE.fullmatch(line):
            if table:
                yield first, table
            table = []
        elif table and ":" in table[0] and re.fullmatch(r"\s[\d\s;]*", line):
            table[-1] += line  # showg wraps a long list.
        else:
            first = first if table else number
            table.append(line)
    if table:
        yield first, table


def _is_matrix(table: list[str]) -> bool:
    rows = (re.sub(r"[\s,]", "", line) for line in table)
    return all(len(row) == len(table) and not row.strip("01") for row in rows)
