"""Section 5.2: the dynamic programme that completes old trail edges W inside the core.

An option is a set S of core vertices that chosen edges connect, with the subset of S that they
leave odd. A vertex joins S by at most three new edges, since some optimum closed trail is
3-ordered (Corollary 2). The table has one byte for each of the 3^p pairs, and sets are bit masks.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.kernel import kernel
from clawgui.graph.lists import mask_of, members_of
from clawgui.graph.primitives import lowest_bit, popcount, stop_requested
from clawgui.results.run import Run
from clawgui.solvers.longest_cycle.branching import Branches, Peeling
from clawgui.solvers.longest_cycle.root import Trail

LARGEST_CORE = 19
"""Its table takes 1.2 GB."""


def refuse_large_table(peeling: Peeling) -> None:
    p = len(peeling.core)
    if p > LARGEST_CORE:
        raise InputError(
            f"claw-free-dp: the root graph's core has {p:,} vertices, so the table would take "
            f"3^{p} bytes, over the limit of 3^{LARGEST_CORE}: use claw-free or claw-free-polyspace"
        )


class _Tuple(NamedTuple):
    """What the programme needs of a stage-2 tuple, in the numbers of the core."""

    adjacent: IntArray
    linked: IntArray
    """The core vertices in each one's component of W; none if W does not touch it."""
    outer: IntArray
    """How many edges lead from each to peeled vertices that W does not touch."""
    touched: int
    odd: int
    """The labels ℓ."""
    score: int
    """How many edges W dominates."""


class Table:
    def __init__(self, peeling: Peeling, run: Run) -> None:
        self.peeling, self.run = peeling, run
        self.options = 0
        """How many options have been found, over all tuples."""
        p = len(peeling.core)
        self._edge: dict[tuple[int, int], int] = {}
        self._adjacent = np.zeros(p, np.int64)
        for row in range(peeling.peeled_edges, len(peeling.edges)):
            u, v = (peeling.ends[row] - peeling.peeled).tolist()
            self._edge[u, v] = self._edge[v, u] = peeling.edges[row]
            self._adjacent[u] |= 1 << v
            self._adjacent[v] |= 1 << u
        # An option's place is `_ternary[S] + _ternary[odd]`: a digit of 0, 1 or 2 a vertex.
        self._ternary = np.zeros(1, np.int64)
        for place in range(p):
            self._ternary = np.concatenate((self._ternary, self._ternary + 3**place))

    def better_trails(self, branches: Branches, score: int) -> Iterator[Trail]:
        """Yield ever better closed trails whose edges outside the core are the branch's."""
        given = self._describe(branches)
        if given is None:
            return
        is_option = np.zeros(3 ** len(self._adjacent), np.bool_)
        chosen = 0
        while score < len(self.peeling.edges):
            chosen, score, count = _fill(
                given, self._ternary, is_option, chosen, score, self.run.stop
            )
            self.options += count
            self.run.check()
            if not chosen:
                return
            edges = branches.chosen() + self._walk_back(given, is_option, chosen)
            yield Trail(self.peeling.core[members_of(chosen)[0]], edges)

    def _describe(self, branches: Branches) -> _Tuple | None:
        """Return the tuple, or None if a component of W misses the core and cannot be joined."""
        peeled, ends = self.peeling.peeled, self.peeling.ends
        is_touched, piece = branches.degree > 0, branches.pieces()
        masks: dict[int, int] = dict.fromkeys(piece[is_touched].tolist(), 0)
        core_pieces = piece[peeled:].tolist()
        for v, each in enumerate(core_pieces):
            if each in masks:
                masks[each] |= 1 << v
        if not all(masks.values()):
            return None
        is_dominated = is_touched[ends[:, 0]] | is_touched[ends[:, 1]]
        outer_ends = ends[~is_dominated & (ends[:, 0] < peeled), 1]
        return _Tuple(
            self._adjacent,
            np.array([masks.get(each, 0) for each in core_pieces], np.int64),
            np.bincount(outer_ends, minlength=len(piece))[peeled:].astype(np.int64),
            sum(masks.values()),
            mask_of(np.flatnonzero(branches.degree[peeled:] % 2).tolist()),
            int(is_dominated.sum()),
        )

    def _walk_back(self, given: _Tuple, is_option: BoolArray, chosen: int) -> list[int]:
        """Return the new trail edges of the option in which all of `chosen` is even."""
        edges, odd = [], 0
        while chosen & (chosen - 1):
            v, targets, odd = next(
                (v, targets, before)
                for v, targets, before in _last_moves(given, chosen, odd)
                if is_option[self._ternary[chosen ^ 1 << v] + self._ternary[before]]
            )
            chosen ^= 1 << v
            edges += [self._edge[v, w] for w in targets]
        return edges


def _last_moves(given: _Tuple, chosen: int, odd: int) -> Iterator[tuple[int, tuple[int, ...], int]]:
    """Yield each vertex that may have come last, its new edges' ends, and who was odd before."""
    for v in members_of(chosen):
        rest = chosen ^ 1 << v
        for count in range((odd ^ given.odd) >> v & 1, 4, 2):
            if count or given.linked[v] & rest:
                for targets in combinations(members_of(int(given.adjacent[v]) & rest), count):
                    yield v, targets, (odd & rest) ^ mask_of(targets)


@kernel(small=3**6)
def _fill(
    given: _Tuple, ternary: IntArray, is_option: BoolArray, done: int, best: int, stop: StopFlag
) -> tuple[int, int, int]:
    """Extend the options of the sets after `done`, until one closes a trail that beats `best`.

    Return that set or 0, its score, and how many options were extended.
    """
    p, count = len(given.adjacent), 0
    for v in range(p):
        # The paper starts only where W does, which leaves no start when W is empty.
        if given.linked[v] or not given.touched:
            is_option[ternary[1 << v] + ternary[given.odd & 1 << v]] = True
    for chosen in range(done + 1, 1 << p):
        odd = chosen
        while odd >= 0:
            if stop_requested(stop):
                return 0, best, count
            if is_option[ternary[chosen] + ternary[odd]]:
                count += 1
                for v in range(p):
                    if not chosen >> v & 1:
                        _attach(given, ternary, is_option, chosen, odd, v)
            odd = (odd - 1) & chosen if odd else -1
        score = _score(given, chosen) if is_option[ternary[chosen]] else 0
        if score > best:
            return chosen, score, count
    return 0, best, count


@kernel(inline=True)
def _attach(
    given: _Tuple, ternary: IntArray, is_option: BoolArray, chosen: int, odd: int, v: int
) -> None:
    """Add v by one, two or three new edges, or by none if old edges lead from v to the set."""
    own = 1 << v
    base = ternary[chosen | own]
    odd |= given.odd & own
    if given.linked[v] & chosen:
        is_option[base + ternary[odd]] = True
    firsts = given.adjacent[v] & chosen
    while firsts:
        after_one = odd ^ own ^ (1 << lowest_bit(firsts))
        is_option[base + ternary[after_one]] = True
        firsts &= firsts - 1
        seconds = firsts
        while seconds:
            after_two = after_one ^ own ^ (1 << lowest_bit(seconds))
            is_option[base + ternary[after_two]] = True
            seconds &= seconds - 1
            thirds = seconds
            while thirds:
                is_option[base + ternary[after_two ^ own ^ (1 << lowest_bit(thirds))]] = True
                thirds &= thirds - 1


@kernel(inline=True)
def _score(given: _Tuple, chosen: int) -> int:
    """Return β for an even option, or 0 if it fails the paper's test (4) or (5)."""
    if given.odd & ~chosen:
        return 0
    score, on_trail = given.score, given.touched
    for v in range(len(given.adjacent)):
        if given.linked[v]:
            if not given.linked[v] & chosen:
                return 0
        elif chosen >> v & 1:
            score += given.outer[v] + popcount(given.adjacent[v] & ~on_trail)
            on_trail |= 1 << v
    return score
