"""The graphs of a batch as rows, and their quantities as columns that are filled on demand."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.errors import InputError
from clawgui.formats import graph6
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import Mode, kernel_mode
from clawgui.problems.reference import load
from clawgui.results.run import Run, Stopped
from clawgui.sweep.batch import Batch, Entry, SweepError
from clawgui.sweep.entries import as_graph, as_line, is_weighted
from clawgui.sweep.quantities import QUANTITIES, Cell, Quantity
from clawgui.sweep.small.batches import decode_lines, graph_of, over_batch, rows_of
from clawgui.sweep.small.bits import MISSING, MOST_VERTICES, UNDECIDED

MOST_INTERPRETED = 12
"""Above this many vertices, the solvers are faster than the interpreted searches."""


class Fault(Exception):
    """An error that one row of a sheet caused."""

    def __init__(self, row: int, error: Exception) -> None:
        self.row = row
        self.error = error


class Sheet:
    def __init__(self, batch: Batch, checked: bool, run: Run) -> None:
        self._entries, self._compiled = batch.entries, batch.compiled
        self._checked, self._run = checked, run
        self._mode: Mode = "compiled" if batch.compiled else "interpreted"
        self._columns: dict[str, tuple[NDArray[Any], NDArray[np.bool_]]] = {}
        self._graphs: dict[int, Graph] = {}
        """The graphs that did not come as plain lines."""
        lines = [entry if type(entry) is bytes else b"" for entry in batch.entries]
        with kernel_mode(self._mode):
            self._orders, self._rows = decode_lines(lines)
        holds_graph = self._orders > 0
        for row in np.flatnonzero(~holds_graph).tolist():
            run.check()
            holds_graph[row] = self._adopt(row)
        self.rows: IntArray = np.flatnonzero(holds_graph)
        """The rows that hold a graph, and not a blank line or a comment."""

    def values(self, name: str, rows: IntArray) -> list[Cell]:
        """Return a quantity's values in these rows. Each is worked out only once."""
        if name not in self._columns:
            size = len(self._entries)
            self._columns[name] = np.empty(size, object), np.zeros(size, np.bool_)
        cells, known = self._columns[name]
        wanted = rows[~known[rows]]
        quantity = QUANTITIES[name]
        for row in self._fill_small(quantity, wanted, cells).tolist():
            cells[row] = self._measure(quantity, row)
        known[wanted] = True
        return cells[rows].tolist()

    def hit(self, row: int) -> Entry:
        """Return a row as graph6, or as itself if it has weights."""
        entry = self._entries[row]
        if row not in self._graphs and isinstance(entry, bytes) and not entry.startswith(b":"):
            return entry
        graph = self._graph(row)
        return graph if is_weighted(graph) else as_line(graph)

    def _adopt(self, row: int) -> bool:
        """Take in an entry that the kernel did not decode. Return whether it holds a graph."""
        entry = self._entries[row]
        if isinstance(entry, bytes) and not graph6.records(1, entry):
            return False
        try:
            graph = self._graphs[row] = as_graph(entry)
        except InputError as error:
            raise Fault(row, error) from None
        if graph.n <= MOST_VERTICES:
            if graph.n > self._rows.shape[1]:
                self._rows = np.pad(self._rows, ((0, 0), (0, graph.n - self._rows.shape[1])))
            self._orders[row], self._rows[row, : graph.n] = graph.n, rows_of(graph)
        return True

    def _graph(self, row: int) -> Graph:
        return self._graphs.get(row) or graph_of(self._rows[row, : self._orders[row]])

    def _fill_small(self, quantity: Quantity, rows: IntArray, cells: NDArray[Any]) -> IntArray:
        """Fill the cells that the quantity's small measure can, and return the other rows."""
        if quantity.small is None or (self._checked and quantity.kind != "invariant"):
            return rows
        orders = self._orders[rows]
        suited = (orders > 0) & (orders <= (MOST_VERTICES if self._compiled else MOST_INTERPRETED))
        if quantity.weighted:
            suited &= ~np.isin(rows, [row for row, g in self._graphs.items() if is_weighted(g)])
        chosen = rows[suited]
        if not len(chosen):
            return rows
        values = np.empty(len(chosen), np.int64)
        measure = over_batch(load(f"sweep.small.{quantity.small}"))
        with kernel_mode(self._mode):
            measure(self._orders, self._rows, chosen, values, self._run.stop)
        self._run.check()
        cells[chosen] = values > 0 if quantity.is_test else values
        cells[chosen[values == MISSING]] = None
        suited[suited] = values != UNDECIDED
        return rows[~suited]

    def _measure(self, quantity: Quantity, row: int) -> Cell:
        self._run.check()
        try:
            with kernel_mode("compiled" if self._compiled else "auto"):
                return quantity.measure(self._graph(row), self._run)
        except Stopped:
            raise
        except InputError as error:
            raise Fault(row, error) from None
        except Exception as error:
            cause = " ".join(str(error).split()) or type(error).__name__
            raise Fault(row, SweepError(f"{quantity.name} failed: {cause}")) from error
