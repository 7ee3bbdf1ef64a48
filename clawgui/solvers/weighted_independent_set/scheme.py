"""Minty's scheme as printed: each round tries every pair of free vertices."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set.edmonds import EdmondsGraph, Move
from clawgui.solvers.weighted_independent_set.revision import augmenting_cycles, revise
from clawgui.solvers.weighted_independent_set.structure import Instance, Kinds, Structure

Pair = tuple[int, int]


@dataclass
class Round:
    """What one round found. With no `move`, it is the last."""

    black: frozenset[int]
    short: Move | None = None
    """The best path of one or three vertices."""
    long: Move | None = None
    """The best that any Edmonds graph offered."""
    pairs: int = 0
    pair: Pair | None = None
    """The pair that gave `long`, or else the one with the largest Edmonds graph."""
    cyclic_pair: Pair | None = None
    """The first pair whose Edmonds graph had an augmenting cycle."""

    @property
    def move(self) -> Move | None:
        offers = [move for move in (self.short, self.long) if move and move.gain > 0]
        return max(offers, key=lambda move: move.gain, default=None)

    @property
    def after(self) -> frozenset[int]:
        return self.black.symmetric_difference(self.move.vertices if self.move else ())


def rounds(instance: Instance, revised: bool, run: Run) -> Iterator[Round]:
    """Yield the rounds from the empty set on. With the revision, each S is semi-optimal.

    Without it a round may leave a set that is not independent, and the scheme ends there. It
    always ends, since it goes on only while the weight rises.
    """
    black: frozenset[int] = frozenset()
    while True:
        found = _search(instance, Kinds(instance, black), revised, run)
        yield found
        after = found.after
        if instance.total(after) <= instance.total(black) or instance.edges_inside(after):
            return
        black = after


def _search(instance: Instance, kinds: Kinds, revised: bool, run: Run) -> Round:
    found = Round(kinds.black)
    found.short = max(_short_paths(instance, kinds, run), key=lambda move: move.gain, default=None)
    best = (0, 0)
    for a, b in combinations(kinds.free, 2):
        run.check()
        if kinds.free[a] == kinds.free[b] or b in instance.neighbors[a]:
            continue
        edmonds = EdmondsGraph(Structure(instance, kinds, a, b))
        found.pairs += 1
        if found.cyclic_pair is None and any(augmenting_cycles(edmonds)):
            found.cyclic_pair = (a, b)
        move = best_path(edmonds, run) if revised else edmonds.difference(edmonds.match(run))
        merit = (move.gain if move else 0, len(edmonds.white))
        if merit > best:
            best, found.long, found.pair = merit, move, (a, b)
    return found


def best_path(edmonds: EdmondsGraph, run: Run) -> Move | None:
    """Return the best augmenting path between a and b, given that S is semi-optimal."""
    revise(edmonds)
    return edmonds.augmenting_path(edmonds.match(run))


def _short_paths(instance: Instance, kinds: Kinds, run: Run) -> Iterator[Move]:
    """Yield the paths of length 0 and 2. A lone free vertex is none: its neighbour would stay."""
    for v in kinds.super_free:
        yield Move(*instance.path([v]))
    for a, x in kinds.free.items():
        run.check()
        for b in sorted(instance.neighbors[x] - instance.neighbors[a]):
            if b > a and b in kinds.free:
                yield Move(*instance.path([a, x, b]))
