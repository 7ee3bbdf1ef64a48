"""Checkers of levels, of the centre, and of the reasons for having no centre."""

import numpy as np

from clawgui.graph.arrays import Indices, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.prefetch import prefetch, prefetch_ahead, prefetch_row
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.levels import DominatingLevels
from clawgui.results.run import Run
from clawgui.results.witness import Witness

EVERY_ECCENTRICITY = 5_000_000
"""The centre is checked in full while a search from every vertex takes at most these steps."""


def is_empty(graph: Graph, witness: Witness) -> bool:
    return graph.n == 0


def is_disconnected(graph: Graph, witness: Witness) -> bool:
    """Return whether no path joins the witness's two vertices."""
    if len(witness.vertices) != 2 or not all(0 <= v < graph.n for v in witness.vertices):
        return False
    u, v = witness.vertices
    return bool(_distances_from(graph, u, Run())[v] < 0)


def check_levels(graph: Graph, answer: Answer, run: Run | None = None) -> Witness | None:
    """Check that `order` is a LexBFS order, with these levels and these ends of components.

    Where a dominating pair is promised, the levels from L₂ on must be cliques. That proves
    it: a path between the ends meets every level, and its first vertex dominates L₁.
    """
    n, run = graph.n, run or Run()
    if answer.order is None or answer.level is None or np.shape(answer.level) != (n,):
        return Witness("wrong-length", [], "The answer must order every vertex and give its level.")
    order = np.ascontiguousarray(answer.order, np.int32)
    for v in np.flatnonzero(np.bincount(order, minlength=n) != 1)[:1].tolist():
        return Witness("not-an-order", [v], f"The order must list {graph.spell(v)} exactly once.")
    level = np.empty(n, np.int32)
    early, loose = _read_order(graph.indptr, graph.indices, order, level, run.stop)
    run.check()
    if early >= 0:
        u, v = order[early : early + 2].tolist()
        text = f"LexBFS cannot pick {graph.spell(u)} while {graph.spell(v)} has a larger label."
        return Witness("not-lexbfs", [u, v], text)
    for place in np.flatnonzero(np.asarray(answer.level)[order] != level)[:1]:
        v = int(order[place])
        text = f"Vertex {graph.spell(v)} is in level {level[place]}, not {answer.level[v]}."
        return Witness("wrong-level", [v], text)
    if loose >= 0 and isinstance(answer, DominatingLevels):
        v = int(order[loose])
        text = f"The level of {graph.spell(v)} is no clique, so the pair may not dominate."
        return Witness("unproved-pair", [v], text)
    first = level == 0
    ends = np.column_stack((order[first], order[np.roll(first, -1)])).ravel()
    if answer.vertices is not None and not np.array_equal(answer.vertices, ends):
        text = f"The ends of the sweep are {graph.spell_all(ends)}."
        return Witness("wrong-pair", ends.tolist(), text)
    count = int(np.max(level, initial=-1)) + 1
    if answer.value is not None and answer.value != count:
        return Witness("wrong-value", [], f"The number of levels is {count}, not {answer.value}.")
    return None


def check_center(graph: Graph, answer: Answer, run: Run | None = None) -> Witness | None:
    """Check the centre, radius and diameter against bounds on the eccentricities.

    The bounds are exact within `EVERY_ECCENTRICITY`. Beyond it they come from a few searches,
    so a fault that is reported is real, but a subtle one can pass.
    """
    run = run or Run()
    if graph.n == 0:
        return Witness("empty", [], "The empty graph has no centre.")
    listed = np.asarray([] if answer.vertices is None else answer.vertices, np.intp)
    first = int(listed[0]) if len(listed) else 0
    distance = _distances_from(graph, first, run)
    if distance.min() < 0:
        pair = [first, int(distance.argmin())]
        text = f"No path joins {graph.spell_all(pair)}, so there is no centre."
        return Witness("disconnected", pair, text)
    if not len(listed):
        return Witness("missing-vertex", [], "A connected graph has a central vertex.")
    times = np.bincount(listed, minlength=graph.n)
    for v in np.flatnonzero(times > 1)[:1].tolist():
        return Witness("repeated-vertex", [v], f"The centre lists {graph.spell(v)} more than once.")
    radius = int(distance.max())
    if graph.n * (graph.n + 2 * graph.m) <= EVERY_ECCENTRICITY:
        least = most = _eccentricities(graph.indptr, graph.indices, run.stop)
        run.check()
    else:
        least, most = _eccentricity_bounds(graph, distance, times, run)
    for v, rival in ((int(listed[least[listed].argmax()]), first), (first, int(most.argmin()))):
        if least[v] > most[rival]:
            text = (
                f"Vertex {graph.spell(v)} is at least {least[v]} from some vertex, "
                f"but {graph.spell(rival)} is within {most[rival]} of all."
            )
            return Witness("not-central", [v, rival], text)
    for v in np.flatnonzero((most <= radius) & (times == 0))[:1].tolist():
        text = f"Vertex {graph.spell(v)} is missing: it too is within {radius} of all."
        return Witness("missing-vertex", [v], text)
    if answer.value is not None and answer.value != radius:
        text = f"The eccentricity of {graph.spell(first)} is {radius}, not {answer.value}."
        return Witness("wrong-value", [first], text)
    if answer.diameter is not None and not least.max() <= answer.diameter <= most.max():
        bound = f"least {least.max()}" if answer.diameter < least.max() else f"most {most.max()}"
        text = f"The diameter is at {bound}, not {answer.diameter}."
        return Witness("wrong-value", [int(least.argmax())], text)
    return None


def _eccentricity_bounds(
    graph: Graph, distance: IntArray, listed: IntArray, run: Run
) -> tuple[IntArray, IntArray]:
    """Return lower and upper bounds, given the distances from one listed vertex.

    Two searches run from far-apart vertices, and one from the best unlisted vertex.
    """
    radius = distance.max()
    least, most = np.maximum(distance, radius - distance), distance + radius
    for search in range(3):
        if search < 2:
            source = distance.argmax()
        else:
            source = np.where(listed, graph.n, least).argmin()
            if listed[source] or least[source] > radius:
                break
        distance = _distances_from(graph, int(source), run)
        eccentricity = distance.max()
        least = np.maximum(least, np.maximum(distance, eccentricity - distance))
        most = np.minimum(most, distance + eccentricity)
    return least, most


def _distances_from(graph: Graph, source: int, run: Run) -> IntArray:
    distance, queue = np.empty(graph.n, np.int32), np.empty(graph.n + 1, np.uint32)
    _search(graph.indptr, graph.indices, int(source), distance, queue, run.stop)
    run.check()
    return distance


@kernel(small=8000)
def _search(
    indptr: IntArray,
    indices: IntArray,
    source: int,
    distance: IntArray,
    queue: Indices,
    stop: StopFlag,
) -> int:
    """Fill in the distances from `source`, -1 where there is no path; return the greatest."""
    n = len(distance)
    unseen = np.ones(n, np.uint8)
    distance.fill(-1)
    queue[0], unseen[source] = source, 0
    found, depth, level_end = np.uint64(1), 0, 1
    for done in range(n):
        if done == found or stop_requested(stop):
            break
        if done == level_end:
            depth, level_end = depth + 1, int(np.int64(found))
        v, last = queue[done], int(np.int64(found)) - 1
        distance[v] = depth
        if found == n:
            continue
        prefetch(indptr, queue[min(done + 8, last)])
        prefetch_row(indptr, indices, queue[min(done + 4, last)])
        for slot in range(np.uint64(indptr[v]), np.uint64(indptr[v + 1])):
            w = queue[found] = np.uint32(indices[slot])  # It stays only if new: no branch.
            found += np.uint64(unseen[w])
            unseen[w] = 0
    return depth


@kernel(small=600)
def _eccentricities(indptr: IntArray, indices: IntArray, stop: StopFlag) -> IntArray:
    n = len(indptr) - 1
    eccentricity = np.empty(n, np.int32)
    distance, queue = np.empty(n, np.int32), np.empty(n + 1, np.uint32)
    for v in range(n):
        eccentricity[v] = _search(indptr, indices, v, distance, queue, stop)
    return eccentricity


@kernel(small=8000)
def _read_order(
    indptr: IntArray, indices: IntArray, order: IntArray, level: IntArray, stop: StopFlag
) -> tuple[int, int]:
    """Fill in the level of each place in `order`, and return two places, or -1 for each.

    At the first, the next vertex has a larger label: of the earlier vertices next to just one
    of the two, the first is its neighbour. An order with no such place is a LexBFS order. The
    second is in a level after L₁ that is no clique.
    """
    n = len(order)
    place = np.empty(n, np.int32)
    for i in range(n):
        place[order[i]] = i
    latest = np.full(n, -1, np.int32)  # For each place, the last one read that is next to it.
    label, previous = np.empty(n, np.int32), np.empty(n, np.int32)
    previous_size, level_start, loose = 0, 0, -1
    for i in range(n):
        if stop_requested(stop):
            break
        prefetch_ahead(indptr, indices, order, place, i)
        size = 0
        for slot in range(indptr[order[i]], indptr[order[i] + 1]):
            label[size] = place[indices[slot]]
            size += int(label[size] < i)
        parent, gained, lost, inside = n, n, n, 0
        for k in range(size):
            j = label[k]
            parent = min(parent, j)
            gained = min(gained, n if latest[j] == i - 1 else j)
            inside += int(j >= level_start)
            latest[j] = i
        for k in range(previous_size):
            j = previous[k]
            lost = min(lost, n if latest[j] == i else j)
        if gained < min(lost, i - 1):
            return i - 1, loose
        level[i] = level[parent] + 1 if size else 0
        if size == 0 or level[i] != level[i - 1]:
            level_start = i
        elif level[i] >= 2 and inside < i - level_start:
            loose = i
        label, previous, previous_size = previous, label, size
    return -1, loose
