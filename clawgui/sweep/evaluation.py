"""Answering a query for one batch, a column at a time, cheap tests first."""

import time
from dataclasses import replace
from functools import cache

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.results.run import Run
from clawgui.sweep.batch import Batch, Outcome, Query
from clawgui.sweep.expression import Expression, Mistake
from clawgui.sweep.quantities import Cell
from clawgui.sweep.sheet import Fault, Sheet

_SPECIMEN = b"Ehfw"


def evaluate(query: Query, batch: Batch, run: Run) -> Outcome:
    """Return the hits of a batch. If an entry is at fault, return those before it."""
    began = time.perf_counter()
    error = None
    while True:
        try:
            outcome = _answer(query, batch, run)
            return replace(outcome, seconds=time.perf_counter() - began, fault=error)
        except Fault as fault:
            batch, error = replace(batch, entries=batch.entries[: fault.row]), fault.error


def warm_up(query: Query, compiled: bool, run: Run) -> None:
    """Load what the query needs, so that no batch waits for it."""
    sheet = Sheet(Batch(0, [_SPECIMEN], compiled), query.checked, run)
    for expression in query.expressions():
        for name in expression.names:
            sheet.values(name, sheet.rows)


def _answer(query: Query, batch: Batch, run: Run) -> Outcome:
    sheet = Sheet(batch, query.checked, run)
    rows, condition = sheet.rows, query.condition
    if condition is not None:
        rows = rows[_holds(condition, sheet, rows)]
    outcome = Outcome(batch.start + len(batch.entries), len(sheet.rows), len(rows))
    if query.listing:
        outcome.hits = list(map(sheet.hit, rows.tolist()))
        outcome.places = (rows + batch.start).tolist()
        outcome.columns = [_cells(each, sheet, rows, "the columns") for _, each in query.columns]
    return outcome


def _holds(test: Expression, sheet: Sheet, rows: IntArray) -> BoolArray:
    if test.symbol == "not":
        return ~_holds(test.operands[0], sheet, rows)
    if test.symbol not in ("and", "or"):
        return np.array(_cells(test, sheet, rows, "the condition"), np.bool_)
    unsettled = test.symbol == "and"
    holds = np.full(len(rows), unsettled)
    for operand in sorted(test.operands, key=lambda each: each.cost):
        still = holds == unsettled
        holds[still] = _holds(operand, sheet, rows[still])
    return holds


def _cells(expression: Expression, sheet: Sheet, rows: IntArray, place: str) -> list[Cell]:
    names = expression.names
    columns = [sheet.values(name, rows) for name in names]
    if not names:
        return [expression.value({})] * len(rows)
    if not expression.operands:
        return columns[0]

    # Exact arithmetic is slow, but a batch has few distinct combinations of values.
    @cache
    def value(*cells: Cell) -> Cell:
        return expression.value(dict(zip(names, cells, strict=True)))

    found: list[Cell] = []
    try:
        found.extend(map(value, *columns))
    except Mistake as mistake:
        raise Fault(int(rows[len(found)]), InputError(f"{place}, {mistake}")) from None
    return found
