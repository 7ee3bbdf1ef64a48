"""Questions about edges and arcs that several checkers ask."""

import numpy as np
from numpy.typing import ArrayLike

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.run import Run
from clawgui.results.witness import Witness


def adjacent(graph: Graph, u: ArrayLike, v: ArrayLike) -> BoolArray:
    """Return whether each u is next to its v."""
    pairs = np.column_stack((u, v))
    if len(pairs) <= 1000:  # A short witness in a large graph is not worth a compilation.
        return np.fromiter(map(graph.has_edge, *pairs.T), np.bool_, len(pairs))
    return arc_slots(graph, pairs)[0] >= 0


def arc_slots(graph: Graph, arcs: IntArray, run: Run | None = None) -> tuple[IntArray, IntArray]:
    """Return where `indices` has each arc and where its reverse, or -1 if it is no edge."""
    run = run or Run()
    slots = _find_slots(graph.indptr, graph.indices, arcs.astype(np.int32).ravel(), run.stop)
    run.check()
    return slots[::2], slots[1::2]


def listed_arcs(arcs: ArrayLike | None) -> IntArray:
    return np.asarray([] if arcs is None else arcs, np.int32).reshape(-1, 2)


def orientation_fault(
    graph: Graph, arcs: IntArray, forward: IntArray, backward: IntArray
) -> Witness | None:
    """Return an arc that is no edge, or an edge without exactly one direction."""
    for u, v in arcs[np.flatnonzero(forward < 0)[:1]].tolist():
        text = f"The arc {graph.spell(u)} → {graph.spell(v)} is not an edge."
        return Witness("not-an-edge", [u, v], text, arcs=[(u, v)])
    given = np.zeros(len(graph.indices), np.bool_)
    given[forward] = True
    for u, v in arcs[np.flatnonzero(given[backward])[:1]].tolist():
        text = f"The edge {graph.spell_path([u, v])} is directed both ways."
        return Witness("both-ways", [u, v], text, arcs=[(u, v), (v, u)])
    given[backward] = True
    if given.all():
        return None
    slot = int(given.argmin())
    u, v = int(graph.indptr.searchsorted(slot, "right")) - 1, int(graph.indices[slot])
    text = f"The edge {graph.spell_path([u, v])} has no direction."
    return Witness("unoriented-edge", [u, v], text, edges=[(u, v)])


@kernel(small=2000)
def _find_slots(indptr: IntArray, indices: IntArray, ends: IntArray, stop: StopFlag) -> IntArray:
    """Return, for each of the pairs' ends, the slot in its row that holds the other end."""
    slots = np.empty(len(ends), np.int64)
    passed = np.zeros(len(indptr), np.int32)
    for index in range(len(ends)):
        if stop_requested(stop):
            break
        u, v = ends[index], ends[index ^ 1]
        # Pairs that come in the order of `graph.edges` walk along each row, with no search.
        slot, end = indptr[u] + passed[u], indptr[u + 1]
        if slot == end or indices[slot] != v:
            slot, size = indptr[u], end - indptr[u]
            while size > 1:
                half = size >> 1
                slot += half * (indices[slot + half] <= v)
                size -= half
        if slot < end and indices[slot] == v:
            slots[index], passed[u] = slot, slot + 1 - indptr[u]
        else:
            slots[index] = -1
    return slots
