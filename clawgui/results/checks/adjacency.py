"""Questions about edges and arcs that several checkers ask."""

import numpy as np
from numpy.typing import ArrayLike

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.results.witness import Witness


def adjacent(graph: Graph, u: ArrayLike, v: ArrayLike) -> BoolArray:
    """Return whether each u is next to its v. Only the rows of the u are read."""
    tails, heads = (np.ascontiguousarray(ends, np.int32) for ends in (u, v))
    if len(tails) <= 1000:  # A short witness in a large graph is not worth a compilation.
        return np.fromiter(map(graph.has_edge, tails, heads), np.bool_, len(tails))
    return _find_slots(graph.indptr, graph.indices, tails, heads) >= 0


def arc_slots(graph: Graph, arcs: IntArray) -> tuple[IntArray, IntArray]:
    """Return where `indices` has each arc and where its reverse, or -1 if it is no edge."""
    tails, heads = np.ascontiguousarray(arcs.T, np.int32)
    return (
        _find_slots(graph.indptr, graph.indices, tails, heads),
        _find_slots(graph.indptr, graph.indices, heads, tails),
    )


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


@kernel
def _find_slots(indptr: IntArray, indices: IntArray, tails: IntArray, heads: IntArray) -> IntArray:
    slots = np.empty(len(tails), np.int64)
    for row in range(len(tails)):
        slot, end = indptr[tails[row]], indptr[tails[row] + 1]
        size = end - slot
        while size > 1:
            half = size >> 1
            slot += half * (indices[slot + half] <= heads[row])
            size -= half
        slots[row] = slot if slot < end and indices[slot] == heads[row] else -1
    return slots
