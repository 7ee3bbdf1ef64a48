"""The reduced basic structure of two free vertices: wings, sides, and irregular paths."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from clawgui.graph.graph import Graph
from clawgui.results.run import Run


class Path(NamedTuple):
    """White and black vertices in turn, with white ends."""

    gain: int
    vertices: tuple[int, ...]


class Instance:
    """A claw-free graph with whole weights, in the form that plain Python reads fastest."""

    def __init__(self, graph: Graph, weight: Sequence[int], run: Run) -> None:
        self.neighbors: list[set[int]] = []
        for v in range(graph.n):
            run.check()
            self.neighbors.append(set(graph.neighbors(v).tolist()))
        self.weight = weight

    def path(self, vertices: Sequence[int]) -> Path:
        white, black = self.total(vertices[::2]), self.total(vertices[1::2])
        return Path(white - black, tuple(vertices))

    def total(self, vertices: Collection[int]) -> int:
        return sum(self.weight[v] for v in vertices)

    def edges_inside(self, vertices: frozenset[int]) -> list[tuple[int, int]]:
        return sorted((u, v) for u in vertices for v in self.neighbors[u] & vertices if u < v)


class Kinds:
    """The white vertices of an independent set, by their number of black neighbours."""

    def __init__(self, instance: Instance, black: frozenset[int]) -> None:
        self.black = black
        self.super_free: list[int] = []
        self.free: dict[int, int] = {}
        """Each free vertex's black neighbour."""
        self.wings: dict[tuple[int, int], list[int]] = {}
        """The bounded vertices, by their two black neighbours."""
        for v, neighbors in enumerate(instance.neighbors):
            if v in black:
                continue
            match sorted(neighbors & black):
                case []:
                    self.super_free.append(v)
                case [x]:
                    self.free[v] = x
                case mates:
                    self.wings.setdefault((mates[0], mates[1]), []).append(v)


@dataclass(frozen=True)
class Chain:
    """Wings in a row between two regular vertices, the ends of `black`; the rest are irregular."""

    black: list[int]
    wings: list[list[int]]


class Structure:
    """What is left of the graph for alternating paths between the free vertices a and b."""

    def __init__(self, instance: Instance, kinds: Kinds, a: int, b: int) -> None:
        self.instance = instance
        self.a, self.b = a, b
        self.xa, self.xb = kinds.free[a], kinds.free[b]
        self.wings: dict[int, dict[int, list[int]]] = {x: {} for x in sorted(kinds.black)}
        """`wings[x][y]` is the wing between the black vertices x and y."""
        ignored = instance.neighbors[a] | instance.neighbors[b]
        for (x, y), wing in kinds.wings.items():
            if kept := [v for v in wing if v not in ignored]:
                self.wings[x][y] = self.wings[y][x] = kept
        self.sides = {
            x: self._sides(x)
            for x, wings in self.wings.items()
            if len(wings) >= 3 or x in (self.xa, self.xb)
        }
        """The two sides of each regular vertex."""

    def _sides(self, x: int) -> tuple[set[int], set[int]]:
        """Split N(x) so that vertices of different wings share a side if adjacent (Fact 2.2)."""
        wings = list(self.wings[x].values())
        around = {v for wing in wings for v in wing}
        if x in (self.xa, self.xb):
            return {self.a if x == self.xa else self.b}, around
        neighbors = self.instance.neighbors
        own, outsider = set(wings[0]), wings[1][0]
        first = (around - own) & neighbors[wings[0][0]]
        first |= own & neighbors[outsider] if outsider in first else own - neighbors[outsider]
        return first, around - first

    def chains(self) -> Iterator[Chain]:
        """Yield each chain between two different regular vertices, from the lower one."""
        for x in self.sides:
            for y in self.wings[x]:
                black = [x, y]
                while black[-1] not in self.sides and len(self.wings[black[-1]]) == 2:
                    black.append(sum(self.wings[black[-1]]) - black[-2])  # Its other wing.
                if black[-1] in self.sides and black[-1] > x:
                    yield Chain(black, [self.wings[u][v] for u, v in pairwise(black)])

    def best_iwaps(self, chain: Chain) -> Iterator[tuple[int, int, Path]]:
        """Yield (p, q, the best irregular white alternating path from side p to side q)."""
        for p, start in enumerate(self.sides[chain.black[0]]):
            gain, before = self._longest_paths(chain, start)
            for q, end in enumerate(self.sides[chain.black[-1]]):
                if ends := [v for v in gain if v in end]:
                    last = max(ends, key=gain.__getitem__)
                    vertices = [last]
                    for z in chain.black[-2:0:-1]:
                        vertices += z, before[vertices[-1]]
                    yield p, q, Path(gain[last], tuple(reversed(vertices)))

    def _longest_paths(
        self, chain: Chain, start: set[int]
    ) -> tuple[dict[int, int], dict[int, int]]:
        """Return the best gain at each vertex of the last wing, and every vertex's predecessor."""
        weight, neighbors = self.instance.weight, self.instance.neighbors
        gain = {v: weight[v] for v in chain.wings[0] if v in start}
        before: dict[int, int] = {}
        for z, wing in zip(chain.black[1:-1], chain.wings[1:], strict=True):
            ranked = sorted(gain.items(), key=lambda item: -item[1])
            gain = {}
            for v in wing:
                for u, so_far in ranked:
                    if u not in neighbors[v]:
                        gain[v], before[v] = so_far - weight[z] + weight[v], u
                        break
        return gain, before
