"""Minty's rounds with bounds: an Edmonds graph is built only for a pair that walks leave open."""

from collections.abc import Iterator

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import components
from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set import walks
from clawgui.solvers.weighted_independent_set.edmonds import EdmondsGraph, Move
from clawgui.solvers.weighted_independent_set.reduction import Weights
from clawgui.solvers.weighted_independent_set.scheme import best_path
from clawgui.solvers.weighted_independent_set.structure import Instance, Kinds, Structure


class Ascent:
    """A semi-optimal set in each component of the subgraph on `kept`, whose weights are positive.

    Inside, vertices are renumbered so that each component is a range.
    """

    def __init__(self, graph: Graph, weight: Weights, kept: BoolArray, run: Run) -> None:
        self._run = run
        vertices = np.flatnonzero(kept)
        subgraph = graph if len(vertices) == graph.n else graph.induced(vertices)
        count, component = components(subgraph)
        order = np.argsort(component, kind="stable")
        self._graph = subgraph if count < 2 else subgraph.induced(order)
        self._vertices = vertices[order]
        self._starts = np.searchsorted(component[order], np.arange(count + 1)).astype(np.int64)
        weight = weight[self._vertices]
        if weight.max(initial=0) < 2**61:
            weight = weight.astype(np.int64)
        self._board = walks.empty_board(self._graph, weight)
        self._ceiling = np.maximum.reduceat(weight, self._starts[:-1])
        self._stalled = np.zeros(count, np.bool_)
        self._logs: list[IntArray] = []

    @property
    def black(self) -> IntArray:
        return self._vertices[self._board.black]

    @property
    def stalled(self) -> IntArray:
        """The vertices of the components that are left to `finish`."""
        return self._vertices[np.repeat(self._stalled, np.diff(self._starts))]

    def paths(self) -> Iterator[IntArray]:
        """Yield the augmenting paths that were taken, in order."""
        for log in self._logs:
            start = 0
            for end in np.flatnonzero(log < 0).tolist():
                yield self._vertices[log[start:end]]
                start = end + 1

    def climb(self) -> None:
        """Play the rounds that walks decide."""
        self._climb(0, len(self._stalled))

    @property
    def wide(self) -> bool:
        """Whether the weights exceed 64 bits, so that the rounds cannot be compiled."""
        return self._board.weight.dtype.hasobject

    def postpone(self) -> None:
        """Leave every round to `finish`."""
        self._stalled[:] = True

    def finish(self, wanted: BoolArray | None = None) -> None:
        """Play the remaining rounds, in all components or in those of the `wanted` vertices."""
        for c in np.flatnonzero(self._stalled).tolist():
            low, high = self._starts[c : c + 2].tolist()
            if wanted is not None and not wanted[self._vertices[low]]:
                continue
            component = _Component(self._graph, self._board, low, high, self._run)
            while self._stalled[c] and (move := component.best_move(self._ceiling[c])):
                self._board.path[: len(move.vertices)] = move.vertices
                walks.augment(self._board, len(move.vertices))
                self._logs.append(np.array([*move.vertices, -1]))
                self._ceiling[c] = move.gain
                self._climb(c, c + 1)

    def _climb(self, first: int, end: int) -> None:
        starts, part = self._starts[first : end + 1], slice(first, end)
        log = walks.climb(
            self._board, starts, self._ceiling[part], self._stalled[part], self._run.stop
        )
        self._logs.append(log)
        self._run.check()


class _Component:
    """The search for the best path where the best walk is none."""

    def __init__(self, graph: Graph, board: walks.Board, low: int, high: int, run: Run) -> None:
        self._graph, self._board, self._run = graph, board, run
        self._low, self._high = low, high
        self._instance: Instance | None = None
        self._best = Move(0, ())

    def best_move(self, ceiling: int) -> Move | None:
        self._best = Move(0, ())
        ends = self._open_ends(walks.EVERYWHERE, ceiling)
        partners: dict[int, dict[int, int]] = {}
        for a in sorted(ends, key=lambda a: -ends[a]):
            if ends[a] > self._best.gain:
                partners[a] = self._open_ends(a, ends[a])
        # The walks from either end bound a pair.
        pairs = [
            (min(bound, partners[b][a]), a, b)
            for a, bounds in partners.items()
            for b, bound in bounds.items()
            if a < b and a in partners.get(b, ())
        ]
        self._match_pairs(sorted(pairs, reverse=True))
        return self._best if self._best.gain else None

    def _open_ends(self, source: int, ceiling: int) -> dict[int, int]:
        """Search, keep a better path, and return the bounds of the ends that may beat it."""
        board, low, high = self._board, self._low, self._high
        gain, length, _ = walks.search(
            board, low, high, int(source), self._best.gain, ceiling, self._run.stop
        )
        self._run.check()
        if length:
            self._best = Move(int(gain), tuple(board.path[:length].tolist()))
        ends = low + np.flatnonzero(board.bound[low:high] > gain)
        return dict(zip(ends.tolist(), board.bound[ends].tolist(), strict=True))

    def _match_pairs(self, pairs: list[tuple[int, int, int]]) -> None:
        if not pairs or pairs[0][0] <= self._best.gain:
            return
        board, low, high = self._board, self._low, self._high
        self._instance = instance = self._instance or Instance(
            self._graph.induced(np.arange(low, high)), board.weight[low:high].tolist(), self._run
        )
        kinds = Kinds(instance, frozenset(np.flatnonzero(board.black[low:high]).tolist()))
        for bound, a, b in pairs:
            if bound <= self._best.gain:
                return
            self._run.check()
            move = best_path(EdmondsGraph(Structure(instance, kinds, a - low, b - low)), self._run)
            if move and move.gain > self._best.gain:
                self._best = Move(move.gain, tuple(low + v for v in move.vertices))
