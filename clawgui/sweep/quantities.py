"""The names that a condition may use: the classes, the problems' values and some invariants."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Literal

from clawgui.graph.graph import Graph
from clawgui.problems.classes import CLASSES, GraphClass
from clawgui.problems.recognition import recognize_in
from clawgui.problems.table import PROBLEMS, Problem
from clawgui.results.run import Run
from clawgui.sweep import invariants

Cell = bool | int | Fraction | None
"""A quantity's value for one graph. None is the missing value."""


@dataclass(frozen=True)
class Quantity:
    name: str
    kind: Literal["invariant", "class", "problem"]
    description: str
    measure: Callable[[Graph, Run], Cell]
    """Its value for any graph."""
    small: str | None
    """The measure in `sweep.small` that gives the same value faster, if there is one."""
    cost: int
    """A rough rank of the work. Cheap tests run first."""
    is_test: bool = False
    weighted: bool = False


_SMALL = {
    "n": (1, "invariants:order"),
    "m": (1, "invariants:size"),
    "min-degree": (1, "invariants:min_degree"),
    "max-degree": (1, "invariants:max_degree"),
    "connected": (2, "invariants:connected"),
    "components": (2, "invariants:components"),
    "bipartite": (3, "classes:bipartite"),
    "claw-free": (4, "classes:claw_free"),
    "chordal": (4, "classes:chordal"),
    "line-graph": (5, "classes:line_graph"),
    "claw-free-at-free": (5, "classes:claw_free_at_free"),
    "interval": (5, "classes:interval"),
    "diameter": (8, "invariants:diameter"),
    "center": (8, "invariants:radius"),
    "girth": (8, "invariants:girth"),
    "at-free": (10, "classes:at_free"),
    "comparability": (10, "orientations:comparability"),
    "cocomparability": (10, "orientations:cocomparability"),
    "p4-comparability": (15, "orientations:p4_comparability"),
    "p4-orientation": (15, "orientations:p4_components"),
    "planar": (20, "planarity:planar"),
    "connectivity": (50, "invariants:connectivity"),
    "perfect-code": (80, "sets:perfect_code"),
    "clique-number": (100, "sets:clique_number"),
    "independent-set": (100, "sets:independence_number"),
    "weighted-independent-set": (100, "sets:independence_number"),
    "dominating-set": (100, "sets:domination_number"),
    "independent-dominating-set": (100, "sets:independent_domination_number"),
    "coloring": (200, "coloring:chromatic_number"),
    "longest-cycle": (400, "cycles:circumference"),
}
_NOT_SMALL = (1000, None)

_INVARIANTS = {
    "n": ("The number of vertices.", invariants.order),
    "m": ("The number of edges.", invariants.size),
    "connected": ("There is exactly one component.", invariants.connected),
    "components": ("The number of components.", invariants.component_count),
    "connectivity": (
        "The fewest vertices whose removal leaves several components, or one vertex.",
        invariants.connectivity,
    ),
    "min-degree": ("The least degree of a vertex.", invariants.min_degree),
    "max-degree": ("The greatest degree of a vertex.", invariants.max_degree),
    "diameter": ("The greatest distance between two vertices.", invariants.diameter),
    "girth": ("The length of a shortest cycle.", invariants.girth),
    "clique-number": ("The most vertices that are all adjacent.", invariants.clique_number),
}


def _of_invariant(name: str) -> Quantity:
    cost, small = _SMALL[name]
    return Quantity(name, "invariant", *_INVARIANTS[name], small, cost, name == "connected")


def _of_class(graph_class: GraphClass) -> Quantity:
    name = graph_class.name
    cost, small = _SMALL.get(name, _NOT_SMALL)

    def is_member(graph: Graph, run: Run) -> bool:
        return recognize_in(run, name, graph).member

    return Quantity(name, "class", graph_class.description, is_member, small, cost, is_test=True)


def _of_problem(problem: Problem) -> Quantity:
    name = problem.name
    cost, small = _SMALL.get(name, _NOT_SMALL)
    description = f"{problem.description} Its value: {problem.symbol}."
    value = partial(invariants.solved_value, name)
    return Quantity(name, "problem", description, value, small, cost, weighted=problem.weighted)


QUANTITIES = {
    each.name: each
    for each in (
        *map(_of_invariant, _INVARIANTS),
        *map(_of_class, CLASSES.values()),
        *(_of_problem(problem) for problem in PROBLEMS.values() if problem.symbol),
    )
}
