"""Columns of per-vertex or per-edge data. A column that was never set takes no memory."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from clawgui.graph.arrays import BoolArray, IntArray

Column = NDArray[Any]
Schema = Mapping[str, Column]
"""Each column's value for one row that leaves it unset, which also gives its type."""

UNSET = np.array(None, dtype=object)
_FEW = 200
"""So many rows come or go fastest by copying the runs between them."""


def objects(values: Sequence[Any]) -> Column:
    """Return a flat array of Python objects, also when they are tuples."""
    return np.fromiter(values, dtype=object, count=len(values))


@dataclass(frozen=True, eq=False)
class Table:
    """Immutable rows. Changing a column copies that column and shares the others."""

    schema: Schema
    length: int
    columns: Mapping[str, Column]

    @classmethod
    def build(cls, schema: Schema, length: int, **columns: Any) -> "Table":
        """Return a table from sequences or arrays; None leaves a column unset."""
        given = {
            name: _column(schema[name], length, values)
            for name, values in columns.items()
            if values is not None
        }
        return cls(schema, length, given)

    def __len__(self) -> int:
        return self.length

    def __getitem__(self, name: str) -> Column:
        column = self.columns.get(name)
        if column is not None:
            return column
        default = self.schema[name]
        return np.broadcast_to(default, (self.length, *default.shape))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Table) or self.length != other.length:
            return False
        return all(
            np.array_equal(self[name], other[name], equal_nan=self[name].dtype.kind == "f")
            for name in {*self.columns, *other.columns}
        )

    def is_set(self, name: str) -> BoolArray:
        """Return which rows differ from the column's default."""
        if name not in self.columns:
            return np.zeros(self.length, np.bool_)
        column, default = self[name], self.schema[name]
        unset = np.isnan(column) if default.dtype.kind == "f" and np.isnan(default).any() else None
        differs = np.not_equal(column, default) if unset is None else ~unset
        return np.asarray(differs.all(axis=1) if differs.ndim > 1 else differs)

    def uses(self, name: str) -> bool:
        return name in self.columns and bool(self.is_set(name).any())

    def shares(self, other: "Table", *names: str) -> bool:
        """Return whether these columns are the very same arrays in both tables."""
        return self.length == other.length and all(
            self.columns.get(name) is other.columns.get(name) for name in names
        )

    def take(self, rows: IntArray | BoolArray) -> "Table":
        if rows.dtype == np.bool_:
            rows = np.flatnonzero(rows)
        taken = {name: column.take(rows, axis=0) for name, column in self.columns.items()}
        return Table(self.schema, len(rows), taken)

    def without(self, rows: IntArray) -> "Table":
        """Return the table with these ascending rows removed."""
        if len(rows) > _FEW:
            return self.take(np.delete(np.arange(self.length), rows))
        runs = list(map(slice, [0, *(rows + 1)], [*rows, self.length]))
        kept = {name: np.concatenate([c[run] for run in runs]) for name, c in self.columns.items()}
        return Table(self.schema, self.length - len(rows), kept)

    def with_columns(self, **columns: Any) -> "Table":
        built = Table.build(self.schema, self.length, **columns)
        return Table(self.schema, self.length, {**self.columns, **built.columns})

    def assigned(self, rows: IntArray, values: Mapping[str, Any]) -> "Table":
        """Return the table with `rows` set: to one value for all, or to a value each."""
        changed = {}
        for name, value in values.items():
            changed[name] = self[name].copy()
            changed[name][rows] = _column(self.schema[name], len(rows), value)
        return Table(self.schema, self.length, {**self.columns, **changed})

    def inserted(self, rows: IntArray, other: "Table") -> "Table":
        """Return the table in which `other` has become the ascending `rows`."""
        if not len(rows):
            return self
        merged = {}
        for name in {**self.columns, **other.columns}:
            old, new = self[name], other[name]
            if rows[0] == self.length:
                merged[name] = np.concatenate((old, new))
            elif len(rows) <= _FEW:
                first, *runs = np.split(old, rows - np.arange(len(rows)))
                pieces = (piece for i, run in enumerate(runs) for piece in (new[i : i + 1], run))
                merged[name] = np.concatenate((first, *pieces))
            else:
                common = old.astype(np.result_type(old, new), copy=False)
                merged[name] = np.insert(common, rows - np.arange(len(rows)), new, axis=0)
        return Table(self.schema, self.length + other.length, merged)


def _column(default: Column, length: int, values: ArrayLike | Sequence[Any] | None) -> Column:
    if default.dtype == object:
        if isinstance(values, np.ndarray):
            # Whole-number names stay machine integers: a large file has millions.
            return values if values.dtype.kind in "iO" else values.astype(object)
        if isinstance(values, range):
            return np.arange(values.start, values.stop, values.step)
        return objects(values if isinstance(values, list | tuple) else [values] * length)
    column = np.asarray(default if values is None else values, dtype=default.dtype)
    shape = (length, *default.shape)
    if column.size == length * default.size:
        return column.reshape(shape)
    return np.broadcast_to(column, shape).copy()
