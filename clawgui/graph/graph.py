"""The simple undirected graph that every solver sees."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from clawgui.errors import InputError
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.graph.weights import finite_weights, plain_number
from clawgui.phrases import listed

if TYPE_CHECKING:
    import networkx as nx

MAX_VERTICES = 2**31 - 1


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """An immutable simple graph on the vertices 0 to n − 1. Build one with `from_edges`.

    The neighbours of v are `indices[indptr[v]:indptr[v + 1]]`, ascending; `indptr` is int64
    and `indices` int32. `names` are what the caller calls the vertices, and `labels`, where
    there are any, what sentences call them.
    """

    indptr: IntArray
    indices: IntArray
    names: Sequence[Hashable]
    given_weights: FloatArray | None = None
    given_edge_weights: FloatArray | None = None
    labels: Sequence[str | None] | None = None

    @classmethod
    def from_edges(
        cls,
        n: int,
        edges: ArrayLike | Iterable[Sequence[int]],
        weights: ArrayLike | None = None,
        *,
        edge_weights: ArrayLike | None = None,
        names: Sequence[Hashable] | None = None,
    ) -> "Graph":
        """Return the graph on n vertices with these edges: an (m, 2) array, or pairs.

        Loops are dropped, and a repeated edge counts once, with its first weight.

        >>> Graph.from_edges(3, [(0, 1), (1, 2), (2, 1)]).m
        2
        """
        ends = _checked_ends(n, edges)
        if names is not None:
            _check_names(n, names)
        u, v = ends.T
        proper = u != v
        if not proper.all():
            u, v = u[proper], v[proper]
        kept_weights = None
        if edge_weights is not None:
            kept_weights = finite_weights(edge_weights, len(ends), "edge")[proper]
            first = np.unique(_keys(np.minimum(u, v), np.maximum(u, v)), return_index=True)[1]
            kept_weights = kept_weights[first]
        keys = np.concatenate((_keys(u, v), _keys(v, u)))
        keys.sort()
        repeated = keys[1:] == keys[:-1]
        if repeated.any():
            keys = keys[np.concatenate(([True], ~repeated))]
        return cls(
            np.searchsorted(keys, np.arange(n + 1, dtype=np.int64) << 32).astype(np.int64),
            keys.astype(np.int32),  # The low half of a key is the neighbour.
            range(n) if names is None else names,
            None if weights is None else finite_weights(weights, n, "vertex", names),
            kept_weights,
        )

    @classmethod
    def from_networkx(cls, source: "nx.Graph[Any]") -> "Graph":
        """Return the simple graph under a networkx graph, with its names and weights."""
        names = list(source)
        index = {name: v for v, name in enumerate(names)}
        rows = list(source.edges(data="weight"))
        ends = np.fromiter((index[end] for row in rows for end in row[:2]), np.int32, 2 * len(rows))
        weights = [weight for _, weight in source.nodes(data="weight", default=1)]
        weighted = any(row[2] is not None for row in rows)
        return cls.from_edges(
            len(names),
            ends.reshape(-1, 2),
            weights if any(weight != 1 for weight in weights) else None,
            edge_weights=[0 if row[2] is None else row[2] for row in rows] if weighted else None,
            names=names,
        )

    def to_networkx(self) -> "nx.Graph[Any]":
        """Return a networkx graph in this graph's names, with the weights that were given."""
        import networkx as nx

        result: nx.Graph[Any] = nx.Graph()
        result.add_nodes_from(self.names)
        pairs = [(self.names[u], self.names[v]) for u, v in self.edges.tolist()]
        result.add_edges_from(pairs)
        if self.given_weights is not None:
            for name, weight in zip(self.names, self.weights.tolist(), strict=True):
                result.nodes[name]["weight"] = plain_number(weight)
        if self.given_edge_weights is not None:
            for pair, weight in zip(pairs, self.edge_weights.tolist(), strict=True):
                result.edges[pair]["weight"] = plain_number(weight)
        return result

    def __repr__(self) -> str:
        return f"Graph(n={self.n}, m={self.m})"

    @property
    def n(self) -> int:
        return len(self.indptr) - 1

    @property
    def m(self) -> int:
        return len(self.indices) // 2

    @cached_property
    def degrees(self) -> IntArray:
        return np.diff(self.indptr).astype(np.int32)

    @cached_property
    def edges(self) -> IntArray:
        """Each edge once, as an (m, 2) array of pairs u < v in ascending order."""
        tails = self.tails()
        forward = np.flatnonzero(tails < self.indices)
        return np.column_stack((tails[forward], self.indices[forward]))

    @property
    def weights(self) -> FloatArray:
        """The weight of each vertex: 1 unless set."""
        return np.ones(self.n) if self.given_weights is None else self.given_weights

    @property
    def edge_weights(self) -> FloatArray:
        """The weight of each of `edges`: 0 unless set."""
        return np.zeros(self.m) if self.given_edge_weights is None else self.given_edge_weights

    def tails(self) -> IntArray:
        """Return, for each entry of `indices`, the vertex whose neighbour it is."""
        return np.repeat(np.arange(self.n, dtype=np.int32), self.degrees)

    def neighbors(self, v: Any) -> IntArray:
        return self.indices[self.indptr[v] : self.indptr[v + 1]]

    def has_edge(self, u: Any, v: Any) -> bool:
        row = self.neighbors(u)
        place = row.searchsorted(v)
        return bool(place < len(row) and row[place] == v)

    def edge_numbers(self, u: ArrayLike, v: ArrayLike) -> IntArray:
        """Return the row of `edges` that joins each u to its v, or -1 where none does."""
        return find_edges(self.edges, u, v, ascending=True)

    def induced(self, vertices: ArrayLike) -> "Graph":
        """Return the subgraph on `vertices`, numbered in that order, with names and weights."""
        kept = np.asarray(vertices, dtype=np.intp)
        number = np.full(self.n, -1, np.int32)
        number[kept] = np.arange(len(kept))
        # Only the kept rows are read, so that a small part of a large graph is cheap.
        degrees = self.degrees[kept]
        tails = np.repeat(kept, degrees)
        offsets = np.repeat(self.indptr[kept] - (np.cumsum(degrees) - degrees), degrees)
        heads = self.indices[np.arange(len(tails)) + offsets]
        inside = (tails < heads) & (number[heads] >= 0)
        tails, heads = tails[inside], heads[inside]
        edge_weights = self.given_edge_weights
        if edge_weights is not None:
            edge_weights = edge_weights[self.edge_numbers(tails, heads)]
        subgraph = Graph.from_edges(
            len(kept),
            np.column_stack((number[tails], number[heads])),
            None if self.given_weights is None else self.given_weights[kept],
            edge_weights=edge_weights,
            names=self.names_of(kept),
        )
        if self.labels is None:
            return subgraph
        return replace(subgraph, labels=[self.labels[v] for v in kept.tolist()])

    @cached_property
    def _index(self) -> dict[Hashable, int]:
        return {name: v for v, name in enumerate(self.names)}

    def index(self, name: Hashable) -> int:
        """Return the number of the vertex called `name`."""
        try:
            return self._index[name]
        except (KeyError, TypeError):
            raise InputError(f"the graph has no vertex {name!r}") from None

    def names_of(self, vertices: ArrayLike) -> list[Any]:
        numbers = np.asarray(vertices, dtype=np.intp).tolist()
        if isinstance(self.names, range) and self.names == range(self.n):
            return numbers
        return [self.names[v] for v in numbers]

    def spell(self, v: Any) -> str:
        """Return what a sentence calls vertex number v."""
        label = None if self.labels is None else self.labels[v]
        return label or str(self.names[v])

    def spell_all(self, vertices: Iterable[Any], most: int = 12) -> str:
        """Return "a, b and c", cut short after `most` vertices."""
        every = list(vertices)
        words = [self.spell(v) for v in every[:most]]
        if len(every) > most:
            words.append(f"{len(every) - most:,} more")
        return listed(words) if words else "none"

    def spell_path(self, vertices: Iterable[Any], most: int = 16) -> str:
        """Return "a–b–c", cut short after `most` vertices."""
        listed = list(vertices)
        return "–".join(self.spell(v) for v in listed[:most]) + "–…" * (len(listed) > most)


def find_edges(edges: IntArray, u: ArrayLike, v: ArrayLike, ascending: bool = False) -> IntArray:
    """Return the row of `edges` that joins each u to its v, either way round, or -1."""
    wanted = _keys(np.minimum(u, v), np.maximum(u, v))
    if not len(edges):
        return np.full(wanted.shape, -1, np.intp)
    keys = _keys(np.minimum(*edges.T), np.maximum(*edges.T))
    order = None if ascending else np.argsort(keys)
    rows = np.minimum(np.searchsorted(keys, wanted, sorter=order), len(keys) - 1)
    if order is not None:
        rows = order[rows]
    return np.where(keys[rows] == wanted, rows, -1)


def _keys(u: ArrayLike, v: ArrayLike) -> IntArray:
    return (np.asarray(u, dtype=np.int64) << 32) | np.asarray(v, dtype=np.int64)


def _check_names(n: int, names: Sequence[Hashable]) -> None:
    if len(names) != n:
        raise InputError(f"names: expected {n}, got {len(names)}")
    try:
        distinct = isinstance(names, range) or len(set(names)) == n
    except TypeError as error:
        raise InputError(f"names: {error}") from None
    if not distinct:
        raise InputError(f"names: {Counter(names).most_common(1)[0][0]!r} is given to two vertices")


def _checked_ends(n: int, edges: Any) -> IntArray:
    if not isinstance(n, int | np.integer) or not 0 <= n <= MAX_VERTICES:
        raise InputError(f"n must be a whole number from 0 to {MAX_VERTICES:,}, not {n!r}")
    try:
        ends = edges if isinstance(edges, np.ndarray) else np.array(list(edges))
    except (TypeError, ValueError):
        raise InputError("edges must be pairs of vertex numbers") from None
    if not ends.size:
        return np.empty((0, 2), np.int32)
    if ends.ndim != 2 or ends.shape[1] != 2 or ends.dtype.kind not in "iu":
        raise InputError("edges must be pairs of whole numbers, or an (m, 2) array of them")
    if ends.min() < 0 or ends.max() >= n:
        row = int(np.flatnonzero(((ends < 0) | (ends >= n)).any(axis=1))[0])
        raise InputError(
            f"edge {row}, {tuple(ends[row].tolist())}, has an end outside 0 to {n - 1}"
        )
    return ends
