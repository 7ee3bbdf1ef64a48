"""The Edmonds graph, whose alternating paths from â to b̂ stand for those from a to b."""

from typing import NamedTuple

from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set.matching import heaviest_matching
from clawgui.solvers.weighted_independent_set.structure import Path, Structure

Node = tuple[int, int]
"""A black vertex and one of its sides, 0 or 1; or a or b, with 0."""
Edge = tuple[Node, Node]


class Move(NamedTuple):
    """A change to S that is said to gain `gain`: each of `vertices` changes colour."""

    gain: int
    vertices: tuple[int, ...]


class EdmondsGraph:
    """A black edge for each regular vertex, and a white edge for each best IWAP."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.black = list(structure.sides)
        """The vertices x whose black edge joins (x, 0) and (x, 1)."""
        self.white: dict[Edge, Path] = {}
        """Each white edge's path, which runs from its first node to its second."""
        self.between: dict[tuple[int, int], set[int]] = {}
        """W(x, y): the wings of all chains between two regular vertices."""
        for end, x in (structure.a, structure.xa), (structure.b, structure.xb):
            self.white[(end, 0), (x, 0)] = structure.instance.path([end])
        for chain in structure.chains():
            x, y = chain.black[0], chain.black[-1]
            self.between.setdefault((x, y), set()).update(*chain.wings)
            for p, q, path in structure.best_iwaps(chain):
                rival = self.white.get(((x, p), (y, q)))
                if rival is None or path.gain > rival.gain:
                    self.white[(x, p), (y, q)] = path

    def black_edges(self) -> list[Edge]:
        return [((x, 0), (x, 1)) for x in self.black]

    def weights(self) -> dict[Edge, int]:
        """Return the weight of each edge, the black ones first."""
        weight = self.structure.instance.weight
        black = {edge: weight[edge[0][0]] for edge in self.black_edges()}
        return black | {edge: path.gain for edge, path in self.white.items()}

    def match(self, run: Run) -> list[Edge]:
        """Return a maximum weight matching: of those, one with the most black edges."""
        weights = self.weights()
        edges = list(weights)
        number: dict[Node, int] = {}
        scale = len(self.black) + 1
        rows = [
            (
                number.setdefault(u, len(number)),
                number.setdefault(v, len(number)),
                weight * scale + (u[0] == v[0]),
            )
            for (u, v), weight in weights.items()
        ]
        return [edges[row] for row in heaviest_matching(rows, run)]

    def augmenting_path(self, matching: list[Edge]) -> Move | None:
        """Return the path behind the matching's alternating path from â to b̂, if it has one.

        The rest of the matching is ignored: a cycle that gains nothing may still be spurious.
        """
        onward: dict[Node, tuple[Node, tuple[int, ...]]] = {}
        for u, v in matching:
            if path := self.white.get((u, v)):
                onward[u], onward[v] = (v, path.vertices), (u, path.vertices[::-1])
        node = (self.structure.a, 0)
        vertices: list[int] = []
        while node in onward:
            (x, side), passed = onward[node]
            vertices += passed
            if x == self.structure.b:
                return Move(*self.structure.instance.path(vertices))
            vertices.append(x)
            node = (x, 1 - side)
        return None

    def difference(self, matching: list[Edge]) -> Move | None:
        """Return Minty's own reading: all that lies behind the edges that the matching changes."""
        weight = self.structure.instance.weight
        taken = [self.white[edge] for edge in matching if edge in self.white]
        kept = {u[0] for u, v in matching if u[0] == v[0]}
        dropped = [x for x in self.black if x not in kept]
        gain = sum(path.gain for path in taken) - sum(weight[x] for x in dropped)
        vertices = {v for path in taken for v in path.vertices}.union(dropped)
        if gain <= 0:
            return None
        path = self.augmenting_path(matching)
        return path if path and set(path.vertices) == vertices else Move(gain, (*sorted(vertices),))
