"""AT-free graphs: no three vertices of which each two are joined past the third's neighbours.

{a, b, c} is an asteroidal triple when each two lie in one component of G − N[third]. The search
keeps those components level by level, so that a long graph needs no n × n table. For v in
level i, all of the levels up to i − 2 are in one component, and a vertex beyond level i + 2 is
in the component of its ancestor there. So v's *row* holds only the levels i − 1 to i + 2.
"""

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.lexbfs import lexbfs, renumbered
from clawgui.graph.primitives import stop_requested
from clawgui.graph.search import shortest_path
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.step import Step, witness_step
from clawgui.results.witness import Witness

# What a row holds for a vertex of N[v], and for one in the component of the upper levels.
_NEIGHBOR, _UPPER = -1, 0
_NONE, _TABLE_FULL = -1, -2


def recognize(graph: Graph, run: Run) -> Recognition:
    witness = find_asteroidal_triple(graph, run)
    return Recognition(witness, steps=lambda: [_conclusion(witness)])


def asteroidal_triple(graph: Graph, a: int, b: int, c: int) -> Witness | None:
    """Return the witness, with its paths a–b, b–c and c–a, or None if this triple is not one."""
    triple = sorted(map(int, (a, b, c)))
    paths = []
    for turn in range(3):
        source, target, third = triple[turn:] + triple[:turn]
        blocked = np.zeros(graph.n, np.bool_)
        blocked[graph.neighbors(third)] = blocked[third] = True
        path = None if blocked[source] else shortest_path(graph, source, target, blocked)
        if path is None:
            return None
        paths.append(path)
    text = (
        f"There is an asteroidal triple: each two of {graph.spell_all(triple)} are joined by a "
        "path that avoids the neighbours of the third."
    )
    return Witness("asteroidal-triple", triple, text, paths)


def find_asteroidal_triple(graph: Graph, run: Run) -> Witness | None:
    """Return an asteroidal triple, if there is one.

    With levels of at most w vertices, an AT-free graph takes O(nw²) time and O(nw) space.
    """
    core, kept = _core(graph)
    first = lexbfs(core, np.arange(core.n), run.stop)
    run.check()
    second = lexbfs(core, first.order[first.backward()], run.stop)
    run.check()
    core = renumbered(core, second.order, run.stop)
    run.check()
    # Empty levels keep components apart, so that no row reaches into another.
    tier = np.cumsum(np.where(second.level == 0, 4, np.diff(second.level, prepend=0)))
    starts = np.searchsorted(tier, np.arange(np.max(tier, initial=0) + 4))
    a, room = _TABLE_FULL, 64 * core.n
    while a == _TABLE_FULL:  # A triple near the top is found before a wide table is paid for.
        a, b, c = _search(core.indptr, core.indices, tier, starts, room, run.stop)
        run.check()
        room *= 4
    return None if a == _NONE else asteroidal_triple(graph, *kept[second.order[[a, b, c]]])


def _conclusion(witness: Witness | None) -> Step:
    if witness is None:
        text = "No three vertices form an asteroidal triple, so the graph is AT-free."
        return Step(text, phase="Recognition")
    return witness_step(witness, "Recognition")


def _core(graph: Graph) -> tuple[Graph, IntArray]:
    """Return the graph without universal vertices and twins, and the vertices that it keeps.

    No triple needs them, and they make the wide levels of stars, fans and caterpillars.
    """
    needed = (graph.degrees < graph.n - 1) & ~_false_twins(graph.indptr, graph.indices)
    kept = np.flatnonzero(needed)
    return graph if len(kept) == graph.n else graph.induced(kept), kept


@kernel
def _false_twins(indptr: IntArray, indices: IntArray) -> BoolArray:
    """Return which vertices have the same neighbours as an earlier one, by refinement."""
    n = len(indptr) - 1
    group = np.zeros(n, np.int64)
    part, parted_by = np.zeros(len(indices) + 1, np.int64), np.zeros(len(indices) + 1, np.int32)
    groups = 1
    for v in range(n):
        for slot in range(indptr[v], indptr[v + 1]):
            old = group[indices[slot]]
            if parted_by[old] != v + 1:
                parted_by[old], part[old] = v + 1, groups
                groups += 1
            group[indices[slot]] = part[old]
    twin = np.zeros(n, np.bool_)
    for v in range(n):
        twin[v] = parted_by[group[v]] < 0
        parted_by[group[v]] = -1
    return twin


@kernel(small=400)
def _search(
    indptr: IntArray, indices: IntArray, tier: IntArray, starts: IntArray, room: int, stop: StopFlag
) -> tuple[int, int, int]:
    """Return a triple a < b < c. Level `tier[v]` begins at vertex `starts[tier[v]]`.

    Were c three levels or more below b, its parent would serve as well. If a is two or more
    above b, then b and c are each in the other's upper component. That never happens in an
    AT-free graph (Corneil, Olariu and Stewart), so only then is a sought far away.
    """
    n = len(tier)
    table, row = np.empty(room, np.int32), np.empty(n, np.int64)
    below = _components_below(indptr, indices, tier, starts)
    link, used = np.empty(n + 1, np.int32), 0
    for c in range(n):
        low, high = starts[tier[c] - 1], starts[tier[c] + 3]
        if used + high - low > room:
            return _TABLE_FULL, 0, 0
        row[c] = used - low
        used += high - low
        _fill_row(indptr, indices, tier, starts, below, link, c, table, row[c])
        for b in range(starts[tier[c] - 2], c):
            side_of_b = table[row[c] + b] if b >= low else _UPPER
            side_of_c = table[row[b] + c]
            if side_of_b == _NEIGHBOR:
                continue
            if stop_requested(stop):
                return _NONE, 0, 0
            far = side_of_b == _UPPER and side_of_c == _UPPER
            level, above_b, above_c = tier[b], b, c
            while starts[level] < starts[level + 1] and (far or level >= tier[b] - 1):
                if tier[above_b] > level + 2:
                    above_b = indices[indptr[above_b]]
                if tier[above_c] > level + 2:
                    above_c = indices[indptr[above_c]]
                for a in range(starts[level], min(b, starts[level + 1])):
                    if (
                        (level < tier[b] - 1 or table[row[b] + a] == side_of_c)
                        and (table[row[c] + a] if a >= low else _UPPER) == side_of_b
                        and table[row[a] + above_b] == table[row[a] + above_c]
                    ):
                        return a, b, c
                level -= 1
    return _NONE, 0, 0


@kernel
def _fill_row(
    indptr: IntArray,
    indices: IntArray,
    tier: IntArray,
    starts: IntArray,
    below: IntArray,
    link: IntArray,
    v: int,
    table: IntArray,
    row: int,
) -> None:
    """Name the components of G − N[v]. In the union–find `link`, u is u + 1; 0 is the upper."""
    low, bottom, high = starts[tier[v] - 1], starts[tier[v] + 2], starts[tier[v] + 3]
    link[_UPPER] = _UPPER
    for u in range(low, high):
        link[u + 1] = u + 1 if u < bottom else below[u] + 1
    link[v + 1] = _NEIGHBOR
    for slot in range(indptr[v], indptr[v + 1]):
        link[indices[slot] + 1] = _NEIGHBOR
    for u in range(low, high):
        if link[u + 1] == _NEIGHBOR:
            continue
        for slot in range(indptr[u], indptr[u + 1]):
            w = indices[slot]
            if w >= min(u, bottom):
                break
            other = w + 1 if w >= low else _UPPER
            if link[other] != _NEIGHBOR and link[other] != link[u + 1]:
                _unite(link, u + 1, other)
    for u in range(low, high):
        table[row + u] = _NEIGHBOR if link[u + 1] == _NEIGHBOR else _root(link, u + 1)


@kernel
def _components_below(
    indptr: IntArray, indices: IntArray, tier: IntArray, starts: IntArray
) -> IntArray:
    """Return the first vertex that each one reaches without climbing above its own level."""
    n = len(tier)
    link, below = np.empty(n, np.int32), np.empty(n, np.int32)
    for v in range(n - 1, -1, -1):
        link[v] = v
        for slot in range(indptr[v], indptr[v + 1]):
            if indices[slot] > v:
                _unite(link, v, int(indices[slot]))
        if v == starts[tier[v]]:
            for u in range(v, starts[tier[v] + 1]):
                below[u] = _root(link, u)
    return below


@kernel(inline=True)
def _unite(link: IntArray, u: int, v: int) -> None:
    u, v = _root(link, u), _root(link, v)
    link[max(u, v)] = min(u, v)


@kernel(inline=True)
def _root(link: IntArray, v: int) -> int:
    while link[v] != v:
        link[v] = link[link[v]]
        v = link[v]
    return v
