"""Checkers for a cycle, and for the claim that there is none."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.results.answer import Answer
from clawgui.results.witness import Witness


def check_cycle(graph: Graph, answer: Answer) -> Witness | None:
    cycle = np.asarray(() if answer.cycle is None else answer.cycle, np.intp)
    for v in np.flatnonzero(np.bincount(cycle) > 1)[:1].tolist():
        return Witness("repeated-vertex", [v], f"The cycle visits {graph.spell(v)} twice.")
    if len(cycle) < 3:
        return Witness("short-cycle", cycle.tolist(), "A cycle needs at least three vertices.")
    following = np.roll(cycle, -1)
    for place in np.flatnonzero(graph.edge_numbers(cycle, following) < 0)[:1]:
        u, v = int(cycle[place]), int(following[place])
        text = f"The cycle goes from {graph.spell(u)} to {graph.spell(v)}, but no edge joins them."
        return Witness("missing-edge", [u, v], text, edges=[(u, v)])
    if answer.value is not None and answer.value != len(cycle):
        text = f"The cycle has {len(cycle)} vertices, not {answer.value}."
        return Witness("wrong-value", cycle.tolist(), text)
    return None


def is_forest(graph: Graph, witness: Witness) -> bool:
    """Return whether the whole graph has no cycle."""
    return graph.m < max(graph.n, 1) and not _closes_cycle(graph.edges, np.arange(graph.n))


@kernel
def _closes_cycle(edges: IntArray, leader: IntArray) -> bool:
    for row in range(len(edges)):
        u, v = _find(leader, edges[row, 0]), _find(leader, edges[row, 1])
        if u == v:
            return True
        leader[u] = v
    return False


@kernel(inline=True)
def _find(leader: IntArray, start: int) -> int:
    v = leader[start]
    while leader[v] != v:
        leader[v] = leader[leader[v]]
        v = leader[v]
    return v
