"""P4-comparability graphs: some acyclic orientation is transitive on every induced P4.

This is the recognition of Nikolopoulos and Palios, "Recognition and orientation algorithms for
P4-comparability graphs": force the directions within each P4-component, then sort each one
topologically by itself.
"""

from dataclasses import dataclass

import numpy as np

from clawgui.classes.p4_forcing import Forcing, force
from clawgui.classes.p4_steps import recognition_steps
from clawgui.classes.p4_witness import conflict_witness, cycle_witness
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.ordering import topological_order
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.witness import Witness


@dataclass(frozen=True, eq=False)
class P4Components:
    """The components that hold a P4, each with one of its two acyclic orientations."""

    count: int
    component: IntArray
    """The component of each of `graph.edges`, or -1."""
    arcs: IntArray
    """Each of `graph.edges`, tail first."""
    arc_at: IntArray
    """Twice the edge that each entry of `indices` stands for, plus 1 at its higher end."""
    members: IntArray
    """A row (component, vertex) for each vertex of each component."""


def recognize(graph: Graph, run: Run) -> Recognition:
    """Decide membership in O(n + m²) time and O(n + m) space (Theorem 1)."""
    forcing = force(graph, run)
    found = conflict_witness(forcing) if forcing.conflict else _sort_each_component(forcing, run)
    if isinstance(found, Witness):
        return Recognition(found, steps=lambda: recognition_steps(forcing, found))
    return Recognition(None, found, steps=lambda: recognition_steps(forcing, None))


def _sort_each_component(forcing: Forcing, run: Run) -> P4Components | Witness:
    """Do step 2 as one sort, on a copy of each vertex for each component at it."""
    graph, label = forcing.graph, forcing.label[::2]
    holds_a_p4 = np.bincount(label >> 1) > 1
    component = np.where(holds_a_p4, np.cumsum(holds_a_p4) - 1, -1).astype(np.int32)
    component = component.take(label >> 1)
    chosen = 2 * np.arange(graph.m, dtype=np.int32) + (label & 1)
    members, copy = _copy_vertices(graph.indptr, forcing.arc_at, component)
    run.check()
    forced = chosen[component >= 0]
    tails, heads = copy.take(forced), copy.take(forced ^ 1)
    order = topological_order(len(members), tails, heads)
    run.check()
    if len(order) < len(members):
        return cycle_witness(forcing, forced[_find_cycle(len(members), order, tails, heads)])
    count = int(holds_a_p4.sum())
    return P4Components(
        count, component, forcing.ends.take(chosen, axis=0), forcing.arc_at, members
    )


@kernel
def _copy_vertices(
    indptr: IntArray, arc_at: IntArray, component: IntArray
) -> tuple[IntArray, IntArray]:
    """Return the rows (component, vertex), and the row of each arc's tail."""
    members = np.empty((len(arc_at), 2), np.int32)
    copy = np.empty(len(arc_at), np.int32)
    latest = np.full(len(component), -1, np.int32)
    count = 0
    for v in range(len(indptr) - 1):
        for slot in range(indptr[v], indptr[v + 1]):
            c = component[arc_at[slot] >> 1]
            if c < 0:
                continue
            if latest[c] < 0 or members[latest[c], 1] != v:
                members[count, 0], members[count, 1], latest[c] = c, v, count
                count += 1
            copy[arc_at[slot]] = latest[c]
    return members[:count], copy


def _find_cycle(n: int, order: IntArray, tails: IntArray, heads: IntArray) -> list[int]:
    """Return the arcs of a cycle, by walking backwards among the vertices that a sort left."""
    left = np.ones(n, np.bool_)
    left[order] = False
    arcs = np.flatnonzero(left[tails])
    entering = np.empty(n, np.intp)
    entering[heads[arcs]] = arcs
    seen: dict[int, int] = {}
    arc = int(arcs[0])
    while arc not in seen:
        seen[arc] = len(seen)
        arc = int(entering[tails[arc]])
    return list(seen)[seen[arc] :][::-1]
