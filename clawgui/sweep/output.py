"""Hits as text: graph6 lines, or CSV rows with the computed columns."""

import csv
import io
from collections.abc import Iterable
from functools import lru_cache

from clawgui.graph.weights import plain_number
from clawgui.sweep.batch import Outcome, Query
from clawgui.sweep.entries import as_line
from clawgui.sweep.quantities import Cell


def header(query: Query) -> str:
    """Return the first line of the CSV, or nothing if there are no columns."""
    if not query.columns:
        return ""
    # A spreadsheet would run a title that starts with a sign as a formula.
    titles = [f"({title})" if title.startswith("-") else title for title, _ in query.columns]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(["graph6", *titles])
    return text.getvalue()


def lines(outcome: Outcome) -> str:
    """Return a line for each hit. graph6 has no comma or quote, so no cell needs quoting."""
    if not outcome.hits:
        return ""
    rows: Iterable[str] = b"\n".join(map(as_line, outcome.hits)).decode().split("\n")
    if outcome.columns:
        cells = (map(spelled, column) for column in outcome.columns)
        rows = map(",".join, zip(rows, *cells, strict=True))
    return "\n".join(rows) + "\n"


@lru_cache(4096, typed=True)
def spelled(cell: Cell) -> str:
    if cell is None or isinstance(cell, bool):
        return {None: "", True: "true", False: "false"}[cell]
    return str(plain_number(cell))
