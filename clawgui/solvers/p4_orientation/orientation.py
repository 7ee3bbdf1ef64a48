"""The orientation algorithm of Nikolopoulos and Palios.

Each P4-component is acyclic by itself, but together they may make a cycle. A component is of
*type B* for a smaller one C when each of its edges has exactly one end in V(C) (Lemma 10).
Directing it into the smallest such C leaves no cycle (Lemmas 12 and 13).
"""

import numpy as np

from clawgui.classes.p4_comparability import P4Components
from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.ordering import directed_along, places, topological_order
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.p4_orientation.steps import Turns, orientation_steps


def solve(graph: Graph, found: P4Components, run: Run) -> Answer:
    """Direct every edge, in O(nm) time and linear space. Components come smallest first."""
    sizes = np.bincount(found.members[:, 0], minlength=found.count)
    by_size = np.argsort(sizes, kind="stable")
    rank = np.append(places(by_size), np.int32(-1))
    component = rank.take(found.component)
    vertices = found.members[np.argsort(rank[found.members[:, 0]], kind="stable"), 1]
    bounds = np.append(0, np.cumsum(sizes[by_size]))
    marked_by, flipped = _point_inward(
        graph.indptr,
        found.arc_at,
        component,
        found.arcs[:, 1].copy(),
        (bounds, vertices),
        run.stop,
    )
    run.check()
    forced = np.flatnonzero(component >= 0)
    tails = 2 * forced + flipped.take(component[forced])  # Places in the flattened arcs.
    order = topological_order(graph.n, found.arcs.take(tails), found.arcs.take(tails ^ 1))
    if len(order) < graph.n:
        raise RuntimeError("the P4-components still make a cycle")
    arcs = directed_along(graph, order)
    turns = Turns(found.arcs, component, bounds, vertices, marked_by, flipped)
    return Answer(
        value=found.count,
        order=order,
        arcs=arcs,
        component=component,
        steps=lambda: orientation_steps(graph, turns, order, arcs),
    )


@kernel(small=1600)
def _point_inward(
    indptr: IntArray,
    arc_at: IntArray,
    component: IntArray,
    heads: IntArray,
    members: tuple[IntArray, IntArray],
    stop: StopFlag,
) -> tuple[IntArray, BoolArray]:
    """Do step 3: return the component that marked each one, or -1, and whether it is flipped."""
    bounds, vertices = members
    count = len(bounds) - 1
    # Each array has a last entry, at -1, for the edges in no P4.
    edges = np.zeros(count + 1, np.int32)
    counter = np.zeros(count + 1, np.int32)
    marked_by = np.full(count + 1, -1, np.int32)
    flipped = np.zeros(count + 1, np.bool_)
    for edge in range(len(component)):
        edges[component[edge]] += 1
    for i in range(count - 1):
        if stop_requested(stop):
            break
        for index in range(bounds[i], bounds[i + 1]):
            for slot in range(indptr[vertices[index]], indptr[vertices[index] + 1]):
                counter[component[arc_at[slot] >> 1]] += 1
        for index in range(bounds[i], bounds[i + 1]):
            v = vertices[index]
            for slot in range(indptr[v], indptr[v + 1]):
                edge = arc_at[slot] >> 1
                j = component[edge]
                if j > i and marked_by[j] < 0 and counter[j] == edges[j]:
                    marked_by[j], flipped[j] = i, heads[edge] != v
                counter[j] = 0
    return marked_by, flipped
