"""How sentences spell the solver's whole-number weights and the nodes of the Edmonds graph."""

from dataclasses import dataclass
from fractions import Fraction

from clawgui.graph.graph import Graph
from clawgui.graph.weights import plain_number
from clawgui.solvers.weighted_independent_set.edmonds import Edge, Node


@dataclass(frozen=True)
class Wording:
    graph: Graph
    unit: int
    """The whole number that stands for a weight of 1."""

    def number(self, scaled: int) -> str:
        value = plain_number(Fraction(int(scaled), self.unit))
        return (str(value) if isinstance(value, int) else f"{value:.10g}").replace("-", "−")

    def side(self, node: Node) -> str:
        return self.graph.spell(node[0]) + "¹²"[node[1]]

    def edge(self, edge: Edge) -> str:
        return f"{self.side(edge[0])}–{self.side(edge[1])}"
