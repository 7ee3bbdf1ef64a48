"""Planar graphs: by Kuratowski's theorem, those with no subdivision of K5 or K3,3.

rustworkx's left-right test decides. It gives no witness, so edges are deleted, many at a time,
for as long as the test still fails.
"""

import random
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import islice, pairwise

from clawgui.graph.graph import Graph
from clawgui.graph.lists import Check, polled
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.witness import Witness

Edge = tuple[int, int]
_NEARBY = 16
"""The search for a short cycle looks at no more vertices than this."""


def recognize(graph: Graph, run: Run) -> Recognition:
    """Return a Kuratowski subgraph, if there is one. A member takes one linear-time test."""
    # Any 3n − 5 edges break Euler's bound, so no more are needed.
    edges = [(u, v) for u, v in polled(graph.edges[: 3 * graph.n].tolist(), run.check)]
    if _is_planar(edges, run.check):
        return Recognition()
    edges = _kuratowski_edges(edges, run.check)
    degree = Counter(v for edge in edges for v in edge)
    corners = sorted(v for v in degree if degree[v] > 2)
    name = "K5" if len(corners) == 5 else "K3,3"
    text = f"Disjoint paths join {graph.spell_all(corners)} in a subdivision of {name}."
    return Recognition(Witness("kuratowski-subgraph", corners, text, edges=edges))


def _is_planar(edges: Collection[Edge], check: Check) -> bool:
    import rustworkx

    number: dict[int, int] = {}
    pairs = [
        (number.setdefault(u, len(number)), number.setdefault(v, len(number)))
        for u, v in polled(edges, check)
    ]
    candidate: rustworkx.PyGraph[None, None] = rustworkx.PyGraph()
    candidate.extend_from_edge_list(pairs)
    check()
    return rustworkx.is_planar(candidate)


def _kuratowski_edges(edges: list[Edge], check: Check) -> list[Edge]:
    """Return a minimal non-planar set of the edges.

    Edges outside a spanning forest go first: the graph stays connected without them, so most
    can go at once. Smoothing then shrinks what is left, and the next round has a new forest.
    The forest prefers edges on few short cycles, such as the rim of a Möbius ladder, since
    finding one by one that they are needed would take quadratic time.
    """
    graph = _SmoothGraph(edges, check)
    shuffle = random.Random(0).shuffle
    needed: set[Edge] = set()
    while doubtful := [edge for edge in graph.edges() if edge not in needed]:
        shuffle(doubtful)
        doubtful.sort(key=graph.short_cycle_counts().__getitem__)
        kept = [edge for edge in graph.edges() if edge in needed]
        spare = [edge for edge in _outside_forest(kept + doubtful, check) if edge not in needed]
        waiting = spare or doubtful
        size = len(waiting) // 2 or 1
        while waiting:
            batch = set(waiting[-size:])
            if not _is_planar([edge for edge in graph.edges() if edge not in batch], check):
                graph.delete(batch)
                waiting = [edge for edge in waiting[:-size] if graph.has(edge)]
                size = max(1, min(2 * size, len(waiting) // 2))
            elif size > 1:
                size //= 2
            else:
                needed.add(waiting.pop())
    return graph.original_edges()


def _outside_forest(edges: Iterable[Edge], check: Check) -> list[Edge]:
    leader: dict[int, int] = {}

    def find(v: int) -> int:
        while leader.setdefault(v, v) != v:
            leader[v] = leader[leader[v]]
            v = leader[v]
        return v

    outside = []
    for u, v in polled(edges, check):
        if find(u) == find(v):
            outside.append((u, v))
        leader[find(u)] = find(v)
    return outside


class _SmoothGraph:
    """A graph with no vertex of degree below 3, whose edges stand for paths of the input."""

    def __init__(self, edges: Iterable[Edge], check: Check) -> None:
        self.check = check
        self.paths: dict[int, dict[int, list[Edge]]] = {}
        for u, v in polled(edges, check):
            self._link(u, v, [(u, v)])
        self._smooth(list(self.paths))

    def edges(self) -> list[Edge]:
        return [(u, v) for u, row in polled(self.paths.items(), self.check) for v in row if u < v]

    def has(self, edge: Edge) -> bool:
        return edge[1] in self.paths.get(edge[0], ())

    def short_cycle_counts(self) -> Counter[Edge]:
        """Return, for each edge, how many of the shortest cycles through edges nearby hold it."""
        cycles = {self._short_cycle(u, v) for u, v in polled(self.edges(), self.check)}
        return Counter(edge for cycle in cycles for edge in cycle)

    def _short_cycle(self, u: int, v: int) -> frozenset[Edge]:
        parent, queue = {u: v}, [u]
        for w in islice(queue, _NEARBY):
            if w != u and v in self.paths[w]:
                cycle = [v, w]
                while cycle[-1] != v:
                    cycle.append(parent[cycle[-1]])
                return frozenset((min(pair), max(pair)) for pair in pairwise(cycle))
            for x in islice(self.paths[w], _NEARBY):
                if x not in parent and x != v:
                    parent[x] = w
                    queue.append(x)
        return frozenset()

    def original_edges(self) -> list[Edge]:
        return sorted(edge for u, v in self.edges() for edge in self.paths[u][v])

    def delete(self, edges: Collection[Edge]) -> None:
        for u, v in polled(edges, self.check):
            del self.paths[u][v], self.paths[v][u]
        self._smooth([v for edge in edges for v in edge])

    def _link(self, u: int, v: int, path: list[Edge]) -> None:
        self.paths.setdefault(u, {})[v] = self.paths.setdefault(v, {})[u] = path

    def _smooth(self, waiting: list[int]) -> None:
        for v in polled(waiting, self.check):
            if v not in self.paths or len(self.paths[v]) > 2:
                continue
            row = self.paths.pop(v)
            for w in row:
                del self.paths[w][v]
            waiting.extend(row)
            if len(row) == 2 and not self.has((min(row), max(row))):
                shorter, longer = sorted(row.values(), key=len)
                longer += shorter
                self._link(min(row), max(row), longer)
