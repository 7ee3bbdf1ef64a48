"""From the edges that a file lists to a simple graph, with one notice of what that took."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing.drawing import Drawing
from clawgui.formats.refusals import check_size
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.phrases import counted, listed


def simple_drawing(
    names: Sequence[Hashable] | IntArray,
    ends: ArrayLike,
    vertex_columns: Mapping[str, Any] | None = None,
    edge_columns: Mapping[str, Any] | None = None,
    *,
    arcs: int = 0,
    two_way: bool = False,
    notices: Sequence[str] = (),
) -> Drawing:
    """Return the drawing without loops, and with the first of each set of parallel edges.

    `arcs` of the edges were directed. `two_way` says that the format lists each edge from both
    ends as a matter of course, so that doing so deserves no notice.
    """
    given = Drawing.build(names, ends, None, vertex_columns, edge_columns)
    check_size("the graph", given.n, given.m)
    u, v = given.ends.T
    keys = (np.minimum(u, v).astype(np.int64) << 32) | np.maximum(u, v)
    kept = u != v
    dropped = [f"the directions of {counted(arcs, 'arc')}"] if arcs else []
    if loops := given.m - int(np.count_nonzero(kept)):
        dropped.append(counted(loops, "loop"))
    ascending = np.sort(keys[kept] if loops else keys)
    if (ascending[1:] == ascending[:-1]).any():
        repeats, originals = _repeats(keys, np.flatnonzero(kept))
        kept[repeats] = False
        weights = given.edges["weight"]
        edges = int(np.count_nonzero(kept))
        mirrored = len(repeats) == edges and (u[repeats] != u[originals]).all() and not arcs
        mirrored = mirrored and (originals[1:] != originals[:-1]).all()
        if (weights[repeats] != weights[originals]).any():
            dropped.append(f"{counted(len(repeats), 'parallel edge')} (first weights are kept)")
        elif not mirrored:
            dropped.append(counted(len(repeats), "parallel edge"))
        elif not two_way:
            dropped.append(f"the second listing of {counted(edges, 'edge')} given both ways")
    if dropped:
        notices = (f"Reduced to a simple graph: dropped {listed(dropped)}.", *notices)
    table = given.edges if kept.all() else given.edges.take(kept)
    return Drawing(given.vertices, table, notices=tuple(notices))


def _repeats(keys: IntArray, rows: IntArray) -> tuple[IntArray, IntArray]:
    """Return the rows whose key an earlier row has, and for each the first such row."""
    order = rows[np.argsort(keys[rows])]
    ascending = keys[order]
    new = np.concatenate(([True], ascending[1:] != ascending[:-1]))
    first = np.minimum.reduceat(order, np.flatnonzero(new))[np.cumsum(new) - 1]
    later = order != first
    return order[later], first[later]


def numbered_drawing(
    pairs: IntArray,
    weights: FloatArray | None = None,
    lone: ArrayLike = (),
    **options: Any,
) -> Drawing:
    """Return the simple drawing on the whole numbers in `pairs` and `lone`, in ascending order."""
    alone = np.asarray(lone, dtype=np.int64)
    low = min(pairs.min(initial=0), alone.min(initial=0))
    high = max(pairs.max(initial=0), alone.max(initial=0))
    if low >= 0 and high <= 4 * (pairs.size + alone.size):
        used = np.zeros(high + 1, np.bool_)
        used[pairs] = used[alone] = True
        names, ends = np.flatnonzero(used), (np.cumsum(used, dtype=np.int32) - 1).take(pairs)
    else:
        names, rows = np.unique(np.concatenate((pairs.ravel(), alone)), return_inverse=True)
        ends = rows[: pairs.size].astype(np.int32)
    return simple_drawing(names, ends, None, {"weight": weights}, **options)
