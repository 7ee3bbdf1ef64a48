"""Line graphs of simple graphs.

By Krausz's theorem they are the graphs whose edges split into cliques, called cells, with each
vertex in at most two. The cells are the root graph's vertices. As in Roussopoulos's algorithm,
one cell of a component decides all the others. By Beineke's theorem any other graph has one of
nine induced subgraphs, of at most six vertices.
"""

from bisect import bisect_left

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.witness import Witness


def recognize(graph: Graph, run: Run) -> Recognition:
    """Return a Beineke subgraph, if there is one: O(n + m) for a member, log n times that else."""
    if _is_line_graph(graph, np.arange(graph.n), run):
        return Recognition()
    vertices = sorted(_minimal_obstruction(graph, run))
    edges = [(u, v) for u in vertices for v in vertices if u < v and graph.has_edge(u, v)]
    shape = "a claw" if len(vertices) == 4 else "one of Beineke's nine graphs"
    text = f"The vertices {graph.spell_all(vertices)} induce {shape}, which no line graph holds."
    return Recognition(Witness("beineke-subgraph", vertices, text, edges=edges))


def _minimal_obstruction(graph: Graph, run: Run) -> list[int]:
    """Return a minimal set that induces no line graph.

    The last vertex of the shortest failing prefix is in every obstruction within that prefix.
    Each of the nine has diameter at most 4, so the rest is nearby.
    """
    found: list[int] = []
    rest: IntArray = np.arange(graph.n)
    while length := _shortest_failing_prefix(graph, found, rest, run):
        found.append(int(rest[length - 1]))
        rest = rest[: length - 1]
        if len(found) == 1:
            rest = rest[_near(graph, found[0], 4, run)[rest]]
    return found


def _shortest_failing_prefix(graph: Graph, found: list[int], rest: IntArray, run: Run) -> int:
    def fails(length: int) -> bool:
        return not _is_line_graph(graph, np.concatenate((np.array(found, int), rest[:length])), run)

    return bisect_left(range(len(rest)), True, key=fails)


def _near(graph: Graph, v: int, distance: int, run: Run) -> BoolArray:
    near = np.zeros(graph.n, np.bool_)
    near[v] = True
    for _ in range(distance):
        for u in np.flatnonzero(near):
            run.check()
            near[graph.neighbors(u)] = True
    return near


def _is_line_graph(graph: Graph, vertices: IntArray, run: Run) -> bool:
    """Return whether the subgraph induced by `vertices` is a line graph."""
    present = np.zeros(graph.n, np.bool_)
    present[vertices] = True
    verdict = _has_cells(graph.indptr, graph.indices, present, vertices.astype(np.int64), run.stop)
    run.check()
    return verdict


@kernel(small=1600)
def _has_cells(
    indptr: IntArray, indices: IntArray, present: BoolArray, vertices: IntArray, stop: StopFlag
) -> bool:
    """Try, in each component, three candidates for the cell of one edge uv.

    That cell holds u, v and their common neighbours, but for the third edge of a triangle of
    the root, if there is one. That vertex is next to no other common neighbour, so it is the
    first of them or one that misses the first.
    """
    n = len(present)
    first, second = np.full(n, -1, np.int64), np.full(n, -1, np.int64)
    queue, common = np.empty(n, np.int64), np.empty(n, np.int64)
    seen_by, size = np.full(n, -1, np.int64), np.empty(n + 1, np.int64)
    for u in vertices:
        if first[u] >= 0:
            continue
        count, stranger = _edge_with_apexes(indptr, indices, present, u, common, seen_by)
        placed = count == 1
        for spared in (count, 2, stranger):
            if placed:
                break
            tail = 0
            for place in range(count):
                if place != spared:
                    queue[tail] = common[place]
                    tail += 1
            placed = _spread_cells(indptr, indices, present, first, second, size, queue, tail, stop)
        if not placed:
            return False
    return True


@kernel
def _edge_with_apexes(
    indptr: IntArray,
    indices: IntArray,
    present: BoolArray,
    u: int,
    common: IntArray,
    seen_by: IntArray,
) -> tuple[int, int]:
    """List u, a neighbour v and their common neighbours, the apexes.

    Return how many that is, 1 with no v, and the place of an apex that misses the first.
    """
    common[0], count, stranger = u, 1, 2
    for slot in range(indptr[u], indptr[u + 1]):
        w = indices[slot]
        if present[w] and (count == 1 or seen_by[w] == common[1]):
            common[count] = w
            count += 1
            if count == 2:
                for other in range(indptr[w], indptr[w + 1]):
                    seen_by[indices[other]] = w
    if count > 3:
        for slot in range(indptr[common[2]], indptr[common[2] + 1]):
            seen_by[indices[slot]] = common[2]
        for place in range(3, count):
            if seen_by[common[place]] != common[2]:
                stranger = place
    return count, stranger


@kernel
def _spread_cells(
    indptr: IntArray,
    indices: IntArray,
    present: BoolArray,
    first: IntArray,
    second: IntArray,
    size: IntArray,
    queue: IntArray,
    tail: int,
    stop: StopFlag,
) -> bool:
    """Give a component its cells, from the one in `queue[:tail]`, and return whether they fit.

    A vertex's second cell is itself and its neighbours outside its first. A failure is undone.
    """
    for place in range(tail):
        first[queue[place]] = 0
    size[0], cells = tail, 1
    head, fits = 0, True
    while head < tail and fits:
        v = queue[head]
        head += 1
        is_new = second[v] < 0
        if is_new:
            second[v] = cells
            cells += 1
        in_first = in_second = 1
        for slot in range(indptr[v], indptr[v + 1]):
            w = indices[slot]
            if not present[w]:
                continue
            if first[w] == first[v] or second[w] == first[v]:
                in_first += 1
                continue
            if is_new and first[w] < 0:
                first[w], queue[tail] = second[v], w
                tail += 1
            elif is_new and second[w] < 0:
                second[w] = second[v]
            elif first[w] != second[v] and second[w] != second[v]:
                fits = False
            in_second += 1
        if is_new:
            size[second[v]] = in_second
        if in_first != size[first[v]] or in_second != size[second[v]] or stop_requested(stop):
            fits = False
    for place in range(0 if fits else tail):
        first[queue[place]] = second[queue[place]] = -1
    return fits
