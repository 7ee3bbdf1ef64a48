"""Ryjáček's closure of a claw-free graph.

A local completion at x makes N(x) a clique, and is allowed where N(x) is connected. Repeating
it ends in the closure, whatever the order, and keeps the length of a longest cycle.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.lists import Check, neighbor_lists, polled

END = 2**62
"""A time after every completion."""


@dataclass(frozen=True)
class Completion:
    """A local completion. It adds no edge if the neighbourhood was a clique already."""

    center: int
    newcomers: list[int]
    """Every added edge has an end among these."""


class Closure:
    """The closure of a claw-free graph, and the graph as it was before each completion.

    The closure of a sparse graph can be complete, so added edges are not stored. Each
    completion grows the largest clique at its centre instead, and notes when each member joined.
    Time t is the moment before `log[t]`.
    """

    def __init__(self, graph: Graph, check: Check = lambda: None) -> None:
        self.given = [set(row) for row in polled(neighbor_lists(graph, check), check)]
        self.log: list[Completion] = []
        self._cliques: list[dict[int, int]] = []
        """Each clique's members, with the times at which they joined, in that order."""
        self._ever: list[tuple[int, ...]] = [()] * graph.n
        self._live: list[tuple[int, ...]] = [()] * graph.n
        """The cliques at each vertex that no other has absorbed."""
        waiting = np.argsort(-graph.degrees, kind="stable").tolist()
        while True:
            known = len(self.log)
            waiting = [x for x in waiting if not self._settle(x, check)]
            if len(self.log) == known:
                break

    def adjacent(self, u: int, v: int, time: int = END) -> bool:
        if v in self.given[u]:
            return True
        for number in self._ever[u]:
            clique = self._cliques[number]
            if clique[u] < time and clique.get(v, END) < time:
                return u != v
        return False

    def neighbors(self, x: int, time: int = END) -> set[int]:
        found = set(self.given[x])
        for number in (self._live if time == END else self._ever)[x]:
            clique = self._cliques[number]
            if time == END:
                found.update(clique)
            elif clique[x] < time:
                found.update(v for v, joined in clique.items() if joined < time)
        found.discard(x)
        return found

    def added_edges(self, time: int) -> Iterator[tuple[int, int]]:
        """Yield the edges that `log[time]` adds."""
        for u, v in combinations(sorted(self.neighbors(self.log[time].center, time)), 2):
            if not self.adjacent(u, v, time):
                yield u, v

    def is_simplicial(self, x: int) -> bool:
        """Return whether N[x] is known to be one clique. In the end it is, if it is one."""
        live, given = self._live[x], self.given[x]
        if not live:
            return len(given) < 2
        return len(live) == 1 and self._cliques[live[0]].keys() >= given

    def sides(self, x: int) -> list[set[int]]:
        """Return the components of N(x). There are at most two, and if two, both are cliques."""
        around = self.neighbors(x)
        if not around:
            return []
        # The vertices that miss a given neighbour are a clique, or x would centre a claw.
        pivot = min(around)
        far = around - self.given[pivot] - {pivot}
        for number in self._live[pivot]:
            far = far.difference(self._cliques[number])
        near = around - far
        return [near, far] if far and not self._joined(near, far) else [around]

    def _joined(self, one: set[int], other: set[int]) -> bool:
        fewer, more = sorted((one, other), key=len)
        if any(not self.given[v].isdisjoint(more) for v in fewer):
            return True
        numbers = {number for v in fewer for number in self._live[v]}
        return any(not self._cliques[number].keys().isdisjoint(more) for number in numbers)

    def _settle(self, x: int, check: Check) -> bool:
        """Complete x if that is allowed, and return whether x is now simplicial for good."""
        check()
        if self.is_simplicial(x):
            return True
        kept = max(self._live[x], key=lambda number: len(self._cliques[number]), default=None)
        others = [self._cliques[number] for number in self._live[x] if number != kept]
        clique = {} if kept is None else self._cliques[kept]
        rest = self.given[x].union([x], *others).difference(clique)
        if not (clique and self._hang_on(rest, clique, x)) and len(self.sides(x)) > 1:
            return False
        if kept is None:
            kept = len(self._cliques)
            self._cliques.append(clique)
        self._complete(x, kept, sorted(rest), check)
        return True

    def _hang_on(self, rest: set[int], clique: dict[int, int], x: int) -> bool:
        """Return whether N(x) is plainly connected, at no cost for the size of the clique."""
        near = {v for v in rest if any(w in clique and w != x for w in self.given[v])}
        for number in self._live[x]:
            other = self._cliques[number]
            if other is not clique and any(v in near or v in clique for v in other if v != x):
                near.update(rest.intersection(other))
        return all(not near.isdisjoint(self.given[v]) for v in rest - near)

    def _complete(self, x: int, kept: int, newcomers: list[int], check: Check) -> None:
        absorbed, clique = self._live[x], self._cliques[kept]
        for v in polled(newcomers, check):
            clique[v] = len(self.log)
            self._ever[v] += (kept,)
            self._live[v] += (kept,)
        for number in absorbed:
            for v in self._cliques[number] if number != kept else ():
                self._live[v] = tuple(each for each in self._live[v] if each != number)
        self.log.append(Completion(x, newcomers))


def closure_edges(graph: Graph, check: Check = lambda: None) -> IntArray:
    """Return the pairs u < v that the closure adds to a claw-free graph, in ascending order.

    >>> closure_edges(Graph.from_edges(4, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])).tolist()
    [[0, 3]]
    """
    _refuse_claw(graph, check)
    closure = Closure(graph, check)
    pairs = [np.empty((0, 2), np.int32)]
    for u in range(graph.n):
        check()
        later = np.sort(np.fromiter(closure.neighbors(u) - closure.given[u], np.int32))
        later = later[later > u]
        pairs.append(np.column_stack((np.full_like(later, u), later)))
    return np.concatenate(pairs)


def _refuse_claw(graph: Graph, check: Check) -> None:
    """Raise on a claw: only claw-free graphs have a closure."""
    adjacent = [set(row) for row in neighbor_lists(graph, check)]
    for x, around in enumerate(adjacent):
        for a in around:
            check()
            strangers = around - adjacent[a] - {a}
            for b in strangers:
                for c in islice(strangers - adjacent[b] - {b}, 1):
                    raise InputError(
                        f"the closure needs a claw-free graph, but {graph.spell(x)} is the "
                        f"centre of a claw with {graph.spell_all(sorted((a, b, c)))}"
                    )
