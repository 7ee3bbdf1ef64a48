"""The Edmonds graph as a picture, in which nodes hold still while the revision changes it."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from clawgui.results.step import Auxiliary, Step
from clawgui.solvers.weighted_independent_set.edmonds import Edge, EdmondsGraph, Node
from clawgui.solvers.weighted_independent_set.wording import Wording

SPACING = 1.6
Point = tuple[float, float]


class EdmondsView:
    """The nodes stand on a circle, so that no edge runs through one."""

    def __init__(self, words: Wording, edmonds: EdmondsGraph) -> None:
        self._words, self._edmonds = words, edmonds
        order = _round_trip(edmonds)
        radius = SPACING / (2 * math.sin(math.pi / len(order)))
        angles = (math.pi * (1.5 - (2 * i + 1) / len(order)) for i in range(len(order)))
        self._place = {
            node: (radius * math.cos(angle), radius * math.sin(angle))
            for node, angle in zip(order, angles, strict=True)
        }

    def add_black_edge(self, z: int, x: int, y: int) -> None:
        """Place the nodes of an irregular vertex between x and y, inside the circle."""
        (x0, x1), (y0, y1) = self._middle(x), self._middle(y)
        for side, share in (0, 0.2), (1, 0.8):
            self._place[z, side] = (0.6 * (x0 + share * (y0 - x0)), 0.6 * (x1 + share * (y1 - x1)))

    def show(self, title: str, marked: Mapping[str, Sequence[Edge]]) -> Auxiliary:
        """Return the graph as it is now. A marked edge that is gone is drawn dashed."""
        edmonds, words = self._edmonds, self._words
        ends = edmonds.structure.a, edmonds.structure.b
        number = {node: i for i, node in enumerate(self._place)}
        weights = edmonds.weights()
        lit = {edge for edges in marked.values() for edge in edges}
        roles = {"black": [edge for edge in edmonds.black_edges() if edge not in lit], **marked}
        return Auxiliary(
            title,
            [words.graph.spell(v) if v in ends else words.side((v, side)) for v, side in number],
            [(number[u], number[v]) for u, v in weights],
            positions=list(self._place.values()),
            edge_labels=[words.number(weight) for weight in weights.values()],
            counterparts=[[v] for v, _ in number],
            edge_counterparts=[
                edmonds.white[edge].vertices if edge in edmonds.white else [edge[0][0]]
                for edge in weights
            ],
            marks=Step(
                title,
                vertices={"current": [number[v, 0] for v in ends]},
                edges={
                    role: [(number[u], number[v]) for u, v in edges]
                    for role, edges in roles.items()
                    if edges
                },
            ),
        )

    def _middle(self, x: int) -> Point:
        (x0, y0), (x1, y1) = self._place[x, 0], self._place[x, 1]
        return (x0 + x1) / 2, (y0 + y1) / 2


def _round_trip(edmonds: EdmondsGraph) -> list[Node]:
    """Order the nodes from â to b̂ depth first, so that most edges join near neighbours."""
    structure = edmonds.structure
    joined: dict[Node, list[Node]] = defaultdict(list)
    for u, v in edmonds.white:
        joined[u].append(v)
        joined[v].append(u)
    order = [(structure.a, 0)]
    seen = {structure.a, structure.b, structure.xb}
    waiting = [*((x, 0) for x in reversed(edmonds.black)), (structure.xa, 0)]
    while waiting:
        x, side = waiting.pop()
        if x not in seen:
            seen.add(x)
            order += (x, side), (x, 1 - side)
            waiting += joined[x, side] + joined[x, 1 - side]
    return [*order, (structure.xb, 1), (structure.xb, 0), (structure.b, 0)]
