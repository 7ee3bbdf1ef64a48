"""What the algorithms share: exact costs, and the component to blame when there is no code."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.weights import plain_number, scale_to_integers
from clawgui.results.witness import Witness
from clawgui.solvers.perfect_code.witness import no_perfect_code


def vertex_costs(graph: Graph) -> tuple[NDArray[Any], int]:
    """Return each vertex's weight plus its edges' as a whole number, and their denominator."""
    if graph.given_edge_weights is None:
        return scale_to_integers(graph.weights)
    both, denominator = scale_to_integers(np.append(graph.weights, graph.edge_weights))
    costs = both[: graph.n]
    for ends in graph.edges.T:
        np.add.at(costs, ends, both[graph.n :])
    return costs, denominator


@dataclass(frozen=True, eq=False)
class Table:
    """The paper's table. Vertices are numbered from 1 along `order`, and row 0 is the start.

    `own` is c(v) and `cost` the least cost up to v, both times `denominator`. A row whose cost
    is infinite has `previous` -1.
    """

    order: IntArray
    own: NDArray[Any]
    cost: NDArray[Any]
    previous: IntArray
    denominator: int

    @classmethod
    def blank(cls, graph: Graph, order: IntArray) -> "Table":
        """Return rows 0 to n + 1, of which only the start has a finite cost."""
        costs, denominator = vertex_costs(graph)
        own = np.zeros(graph.n + 2, costs.dtype)
        own[1:-1] = costs[order]
        previous = np.full(graph.n + 2, -1, np.int32)
        previous[0] = 0
        return cls(order, own, np.zeros_like(own), previous, denominator)

    def value(self, row: int) -> Fraction:
        return Fraction(int(self.cost[row]), self.denominator)

    def spell_cost(self, row: int) -> str:
        return "∞" if self.previous[row] < 0 else str(plain_number(self.value(row)))

    def spell_own(self, row: int) -> str:
        return str(plain_number(Fraction(int(self.own[row]), self.denominator)))

    def walk_back(self, row: int) -> IntArray:
        """Return the rows that `previous` leads through, from `row` to just before 0."""
        previous, rows = self.previous.data, []
        while row:
            rows.append(row)
            row = previous[row]
        return np.array(rows, np.intp)


def first_failure(graph: Graph, order: IntArray, high: IntArray, covered: BoolArray) -> Witness:
    """Return the first component with no code, given which prefixes of `order` have one.

    In an ordering with no umbrella, each component is a run of places.
    """
    ends = np.flatnonzero(np.maximum.accumulate(high) == np.arange(graph.n)) + 1
    failed = int(covered[ends].argmin())
    return no_perfect_code(graph, order[ends[failed - 1] if failed else 0 : ends[failed]])
