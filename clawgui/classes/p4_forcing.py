"""Step 1 of Nikolopoulos and Palios's recognition: the P4-components, each compatibly directed.

An induced path a-b-c-d must be directed a → b ← c → d or the exact reverse. Row e of
`graph.edges` has the arcs 2e, from its lower end, and 2e + 1, so `arc ^ 1` is the reverse. Arcs
that force each other share a *label*, and their reverses share `label ^ 1`.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from clawgui.graph.arrays import IntArray, StopFlag, Words
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, lowest_bit, stop_requested
from clawgui.results.run import Run

# The state of a search: each arc's label; each component's size and its circular list of
# edges; the merges so far; and their number, negated after a conflict.
State = tuple[IntArray, IntArray, IntArray, IntArray, IntArray]


@dataclass(frozen=True, eq=False)
class Forcing:
    graph: Graph
    arc_at: IntArray
    """The arc that each entry of `indices` stands for."""
    label: IntArray
    links: IntArray
    """A row (ab, cb, d) for each merge in turn: the P4 a-b-c-d tied the arc ab to the arc cb."""
    conflict: bool
    """Whether the last link is no merge: it ties an arc to one that forces its reverse."""

    @cached_property
    def ends(self) -> IntArray:
        """The tail and the head of each arc."""
        u, v = self.graph.edges.T
        return np.column_stack((u, v, v, u)).reshape(-1, 2)

    def paths(self, links: IntArray) -> list[list[int]]:
        """Return the P4 of each of these rows of `links`."""
        ab, cb, d = self.links[links].T
        return np.column_stack((self.ends[ab], self.ends[cb, 0], d)).tolist()


def force(graph: Graph, run: Run) -> Forcing:
    """Link the edges of every P4, or stop at a conflict, in O(n + m²) time and linear space."""
    arc_at = _number_arcs(graph.indptr, graph.indices)
    label, count = np.arange(2 * graph.m, dtype=np.int32), np.zeros(1, np.int64)
    links = np.empty(3 * graph.m, np.int32)
    state = label, np.ones(graph.m, np.int32), np.arange(graph.m, dtype=np.int32), links, count
    dense = graph.n * ((graph.n + 63) // 64) <= 2 * graph.m
    quick = _force_in_matrix if dense else _force_by_wings
    search = _force_by_levels if run.full_route(graph) else quick
    search(graph.indptr, graph.indices.view(np.uint32), arc_at.view(np.uint32), state, run.stop)
    run.check()
    return Forcing(graph, arc_at, label, links.reshape(-1, 3)[: abs(count[0])], bool(count[0] < 0))


@kernel
def _number_arcs(indptr: IntArray, indices: IntArray) -> IntArray:
    arc_at = np.empty(len(indices), np.int32)
    filled = np.zeros(len(indptr), np.int32)
    arc = 0
    for u in range(len(indptr) - 1):
        for slot in range(indptr[u] + filled[u], indptr[u + 1]):
            v = indices[slot]
            arc_at[slot], arc_at[indptr[v] + filled[v]] = arc, arc + 1
            filled[v] += 1
            arc += 2
    return arc_at


@kernel(inline=True)
def _link(state: State, ab: int, cb: int, d: int) -> bool:
    """Tie two arcs with different labels, relabelling the smaller component; False on conflict."""
    label, size, following, links, count = state
    links[3 * count[0]], links[3 * count[0] + 1], links[3 * count[0] + 2] = ab, cb, d
    # With one exit, numba can drop its counting of references, which costs more than the link.
    merges = bool(label[ab] != label[cb] ^ 1)
    count[0] = (count[0] + 1) * (1 if merges else -1)
    small, large = (ab, cb) if size[label[ab] >> 1] < size[label[cb] >> 1] else (cb, ab)
    change = label[ab] ^ label[cb]
    moved = size[label[small] >> 1] * merges
    size[label[large] >> 1] += moved
    edge = small >> 1
    for _ in range(moved):
        label[2 * edge] ^= change
        label[2 * edge + 1] ^= change
        edge = following[edge]
    following[edge], following[large >> 1] = following[large >> 1], following[edge]
    return merges


@kernel(small=2400)
def _force_by_levels(
    indptr: IntArray, indices: IntArray, arc_at: IntArray, state: State, stop: StopFlag
) -> None:
    """The paper's route: meet the P4s v-x-u-w in the first three levels of a BFS from each v.

    Step 1(i) takes one w in level 3 for each u, and step 1(iii) every w in level 2. Step 1(ii)
    is left out, since each P4 is also met from its other end.
    """
    n, label = len(indptr) - 1, state[0]
    level = np.full(n, -1, np.int64)  # 3v plus the level, so that no root resets it.
    beside = np.full(n, -1, np.int32)
    deeper = np.empty(n, np.int64)
    seconds = np.empty(n, np.int32)
    for v in range(n):
        level[v], count = 3 * v, 0
        for vx in range(indptr[v], indptr[v + 1]):
            level[indices[vx]] = 3 * v + 1
        for vx in range(indptr[v], indptr[v + 1]):
            for xu in range(indptr[indices[vx]], indptr[indices[vx] + 1]):
                if level[indices[xu]] < 3 * v:
                    level[indices[xu]] = 3 * v + 2
                    seconds[count] = indices[xu]
                    count += 1
        for index in range(count):
            u = seconds[index]
            deeper[u] = -1
            for uw in range(indptr[u], indptr[u + 1]):
                if level[indices[uw]] < 3 * v:
                    deeper[u] = uw
                    break
        for vx in range(indptr[v], indptr[v + 1]):
            if stop_requested(stop):
                return
            x = indices[vx]
            for xu in range(indptr[x], indptr[x + 1]):
                beside[indices[xu]] = x
            for xu in range(indptr[x], indptr[x + 1]):
                u = indices[xu]
                if level[u] != 3 * v + 2:
                    continue
                for uw in range(indptr[u], indptr[u + 1]):
                    w = indices[uw]
                    if uw != deeper[u] and (level[w] != 3 * v + 2 or beside[w] == x):
                        continue
                    ab, cb, bc, dc = arc_at[vx], arc_at[xu] ^ 1, arc_at[xu], arc_at[uw] ^ 1
                    if label[ab] != label[cb] and not _link(state, ab, cb, w):
                        return
                    if label[dc] != label[bc] and not _link(state, dc, bc, v):
                        return


@kernel(small=1500)
def _force_by_wings(
    indptr: IntArray, indices: IntArray, arc_at: IntArray, state: State, stop: StopFlag
) -> None:
    """The same components, sooner: seek one w for a path v-x-u, and only while it is unlinked."""
    n, label = len(indptr) - 1, state[0]
    near = np.full(n, -1, np.int32)
    beside = np.full(n, -1, np.int32)
    scanned = np.full(n, -1, np.int32)
    escape = np.empty(n, np.int64)  # The first slot of u that leads out of N[v].
    unlinked = np.empty(n, np.int64)
    for v in range(n):
        near[v] = v
        for vx in range(indptr[v], indptr[v + 1]):
            near[indices[vx]] = v
        for vx in range(indptr[v], indptr[v + 1]):
            if stop_requested(stop):
                return
            x, ab, stamped = indices[vx], arc_at[vx], False
            count, linked = 0, label[ab] ^ 1
            # Most of the time goes here, so the loop has no branch and no signed index.
            for slot in range(np.uint64(indptr[x]), np.uint64(indptr[x + 1])):
                unlinked[np.uint64(count)] = slot
                count += (near[indices[slot]] != v) & (label[arc_at[slot]] != linked)
            for index in range(count):
                u, cb = indices[unlinked[index]], arc_at[unlinked[index]] ^ 1
                if label[ab] == label[cb]:
                    continue
                if scanned[u] != v:
                    uw = indptr[u]
                    while uw < indptr[u + 1] and near[indices[uw]] == v:
                        uw += 1
                    scanned[u], escape[u] = v, uw
                if escape[u] < indptr[u + 1] and not stamped:
                    stamped = True
                    for xu in range(indptr[x], indptr[x + 1]):
                        beside[indices[xu]] = x
                for uw in range(escape[u], indptr[u + 1]):
                    w = indices[uw]
                    if (near[w] != v) & (beside[w] != x):
                        if not _link(state, ab, cb, w):
                            return
                        break


@kernel(small=1500)
def _force_in_matrix(
    indptr: IntArray, indices: IntArray, arc_at: IntArray, state: State, stop: StopFlag
) -> None:
    """Do as `_force_by_wings` on rows of bits, for a graph whose matrix takes linear space."""
    n, label = len(indptr) - 1, state[0]
    words = (n + 63) >> 6
    closed = np.zeros((n, words), np.uint64)
    for x in range(n):
        closed[x, x >> 6] |= bit(x)
        for xv in range(indptr[x], indptr[x + 1]):
            closed[x, indices[xv] >> 6] |= bit(indices[xv])
    # Neighbours of x whose arcs to it have one label share a group, named for the first of them.
    groups, group = np.zeros((n, words), np.uint64), np.empty(n, np.uint32)
    first, met = np.empty(len(label), np.uint32), np.full(len(label), -1, np.int32)
    toward = np.empty(n, np.int64)
    for x in range(n):
        for xv in range(indptr[x], indptr[x + 1]):
            v = indices[xv]
            toward[v] = arc_at[xv] ^ 1
            own = np.uint32(label[toward[v]])
            if met[own] != x:
                met[own], first[own] = x, v
                for word in range(words):
                    groups[v, word] = 0
            group[v] = first[own]
            groups[group[v], v >> 6] |= bit(v)
        for xv in range(indptr[x], indptr[x + 1]):
            if stop_requested(stop):
                return
            v = indices[xv]
            for word in range(words):
                unlinked = closed[x, word] & ~closed[v, word] & ~groups[group[v], word]
                while unlinked:
                    u = np.uint32(64 * word + lowest_bit(unlinked))
                    unlinked &= unlinked - np.uint64(1)
                    if label[toward[v]] != label[toward[u]]:
                        w = _first_outside(closed, u, v, x)
                        if w < 0:
                            continue
                        if not _link(state, toward[v], toward[u], w):
                            return
                    for other in range(words):
                        groups[group[v], other] |= groups[group[u], other]
                    group[u] = group[v]
                    unlinked &= ~groups[group[v], word]


@kernel(inline=True)
def _first_outside(closed: Words, u: Any, v: Any, x: int) -> int:
    """Return the first neighbour of u outside N[v] and N[x], or -1."""
    for word in range(closed.shape[1]):
        outside = closed[u, word] & ~(closed[v, word] | closed[x, word])
        if outside:
            return 64 * word + lowest_bit(outside)
    return -1
