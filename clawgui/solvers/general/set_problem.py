"""The one form of the five problems whose answer is a set, with a first answer and bound."""

import heapq
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from clawgui.graph.lists import Check, Lists, induced_lists, polled

SHARE_BITS = 20
"""The binary places to which a vertex's gain is shared among those that it dominates."""


@dataclass(frozen=True)
class SetProblem:
    """Choose vertices of the greatest total gain. A cost is a negative gain."""

    neighbors: Lists
    gains: Sequence[int]
    independent: bool = False
    dominating: bool = False
    perfect: bool = False
    """No vertex is dominated twice. Without this, a dominating set's gains are negative."""
    forced_in: frozenset[int] = frozenset()
    forced_out: frozenset[int] = frozenset()
    excluded: frozenset[frozenset[int]] = frozenset()

    def gain(self, chosen: Collection[int]) -> int:
        return sum(self.gains[v] for v in chosen)

    def within(self, part: Sequence[int], check: Check) -> "SetProblem":
        """Return the problem on a component, numbered in that order.

        `excluded` is not renumbered, so where there are any, `part` is all the vertices in order.
        """
        return replace(
            self,
            neighbors=induced_lists(self.neighbors, part, check),
            gains=[self.gains[v] for v in part],
            forced_in=frozenset(i for i, v in enumerate(part) if v in self.forced_in),
            forced_out=frozenset(i for i, v in enumerate(part) if v in self.forced_out),
        )

    def useless(self, v: int) -> bool:
        """Return whether v is forced out, or can be left out with no loss."""
        if v in self.forced_out:
            return True
        return self.gains[v] <= 0 and not (self.dominating or self.excluded or v in self.forced_in)


def greedy_set(problem: SetProblem, check: Check) -> list[int] | None:
    """Return a feasible set, or None if the greedy choice ends in none."""
    neighbors, n = problem.neighbors, len(problem.neighbors)
    dominated, barred = bytearray(n), bytearray(n)
    chosen: list[int] = []

    def take(v: int) -> None:
        chosen.append(v)
        for w in (v, *neighbors[v]):
            dominated[w] = True
            barred[w] |= problem.independent or w == v
            for second in neighbors[w] if problem.perfect else ():
                barred[second] = True

    def merit(v: int) -> int:
        if problem.dominating:
            return sum(not dominated[w] for w in (v, *neighbors[v]))
        return (problem.gains[v] << SHARE_BITS) // (1 + sum(not barred[w] for w in neighbors[v]))

    for v in polled(sorted(problem.forced_in), check):
        if barred[v] or v in problem.forced_out:
            return None
        take(v)
    heap = [(-merit(v), v) for v in polled(range(n), check) if not problem.useless(v)]
    heapq.heapify(heap)
    while heap:
        if n > 128:
            check()
        promised, v = heapq.heappop(heap)
        if barred[v] or (now := merit(v)) <= 0:
            continue
        if now < -promised:
            heapq.heappush(heap, (-now, v))
        else:
            take(v)
    if (problem.dominating and not all(dominated)) or frozenset(chosen) in problem.excluded:
        return None
    return chosen


def gain_shares(problem: SetProblem, check: Check) -> list[int]:
    """Return a share for each vertex, such that no set gains more than its component's sum.

    Shares have `SHARE_BITS` binary places. A dominated vertex gets at most the best rate of any
    vertex that could dominate it. An independent set takes at most one vertex of a clique.
    """
    neighbors, gains, n = problem.neighbors, problem.gains, len(problem.neighbors)
    if problem.dominating:
        rate = [-((-gains[v] << SHARE_BITS) // (len(neighbors[v]) + 1)) for v in range(n)]
        return [max(rate[w] for w in (v, *neighbors[v])) for v in polled(range(n), check)]
    shares, placed = [0] * n, bytearray(n)
    for v in polled(range(n), check):
        common = set() if placed[v] else {v, *(w for w in neighbors[v] if not placed[w])}
        while common:
            w = min(common)
            placed[w] = True
            shares[v] = max(shares[v], gains[w] << SHARE_BITS)
            common.intersection_update(neighbors[w])
    return shares
