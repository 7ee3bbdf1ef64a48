"""Checks of P4-transitive orientations, and of the forcing that rules them out."""

from itertools import pairwise
from typing import Any

import numpy as np

from clawgui.graph.arrays import BoolArray, Indices, IntArray, StopFlag, Words
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, lowest_bit, stop_requested
from clawgui.results.answer import Answer
from clawgui.results.checks.adjacency import adjacent, arc_slots, listed_arcs, orientation_fault
from clawgui.results.run import Run
from clawgui.results.witness import Witness


def check_p4_orientation(graph: Graph, answer: Answer, run: Run | None = None) -> Witness | None:
    """Return a P4 that does not alternate, a directed cycle, or a fault in the components."""
    arcs, run = listed_arcs(answer.arcs), run or Run()
    forward, backward = arc_slots(graph, arcs, run)
    if fault := orientation_fault(graph, arcs, forward, backward):
        return fault
    run.check()
    row = np.empty(len(graph.indices), np.uint32)
    row[forward] = row[backward] = np.arange(len(arcs))
    outward = np.zeros(len(graph.indices), np.bool_)
    outward[forward] = True
    root = np.arange(len(arcs), dtype=np.uint32)
    indptr, indices = graph.indptr.view(np.uint64), graph.indices.view(np.uint32)
    found = _join_along_p4s(indptr, indices, row, outward, root, run.stop)
    run.check()
    if found[0] >= 0:
        path = [int(v) for v in found]
        slots = arc_slots(graph, listed_arcs(list(pairwise(path))))[0]
        text = f"The directions on the induced path {graph.spell_path(path)} do not alternate."
        return Witness("bad-p4", path, text, paths=[path], arcs=arcs[row[slots]].tolist())
    if cycle := _find_cycle(graph.indptr, graph.indices, outward).tolist():
        text = f"The cycle {graph.spell_path([*cycle, cycle[0]])} is directed."
        return Witness("directed-cycle", cycle, text, arcs=list(pairwise([*cycle, cycle[0]])))
    run.check()
    return _component_fault(graph, answer, arcs, root.view(np.int32))


def is_p4_forcing_chain(graph: Graph, witness: Witness) -> bool:
    """Return whether the first arc, through the P4s in turn, forces some edge both ways."""
    known = _forced_arcs(graph, witness)
    return any((v, u) in known for u, v in known)


def is_p4_forced_cycle(graph: Graph, witness: Witness) -> bool:
    """Return whether the first arc, through the P4s in turn, forces the whole cycle."""
    cycle = list(witness.vertices)
    return len(cycle) > 2 and _forced_arcs(graph, witness).issuperset(pairwise(cycle + cycle[:1]))


def _forced_arcs(graph: Graph, witness: Witness) -> set[tuple[int, int]]:
    """Return the arcs that follow from the first, or none if the argument has a gap."""
    if not witness.arcs or not witness.paths:
        return set()
    if not all(len(path) == len(set(path)) == 4 for path in witness.paths):
        return set()
    ends = np.asarray(witness.paths, np.int32).T
    for i, j in ((0, 1), (1, 2), (2, 3), (0, 2), (1, 3), (0, 3)):
        if (adjacent(graph, ends[i], ends[j]) != (j == i + 1)).any():
            return set()
    claimed = [(u, v) for u, v in witness.arcs]
    known = {claimed[0]}
    for a, b, c, d in witness.paths:
        patterns = ({(a, b), (c, b), (c, d)}, {(b, a), (b, c), (d, c)})
        met = [pattern for pattern in patterns if pattern & known]
        if not met:
            return set()
        known.update(*met)
    return known if known.issuperset(claimed) else set()


def _component_fault(
    graph: Graph, answer: Answer, arcs: IntArray, root: IntArray
) -> Witness | None:
    size = np.bincount(root, minlength=len(root))
    count = int((size > 1).sum())
    if answer.value is not None and answer.value != count:
        text = f"The number of P4-components that hold a P4 is {count}, not {answer.value}."
        return Witness("wrong-value", [], text)
    if answer.component is None:
        return None
    component = np.asarray(answer.component)
    wrong = (component != component.take(root)) | ((component >= 0) != (size.take(root) > 1))
    roots = np.flatnonzero(size > 1)
    roots = roots[component[roots].argsort(kind="stable")]
    wrong[roots[1:]] |= np.diff(component[roots]) == 0
    for u, v in arcs[np.flatnonzero(wrong)[:1]].tolist():
        text = f"The edge {graph.spell_path([u, v])} is put in the wrong P4-component."
        return Witness("wrong-component", [u, v], text, edges=[(u, v)])
    return None


@kernel(inline=True)
def _find(root: Indices, row: Any) -> Any:
    while root[row] != row:
        root[row] = root[root[row]]
        row = root[row]
    return row


@kernel(inline=True)
def _reach_beyond(indptr: Indices, indices: Indices, near: Words, c: int) -> np.uint64:
    """Return the choices of a for which c has a neighbour outside N[a]."""
    common = ~np.uint64(0)
    for slot in range(indptr[c], indptr[c + 1]):
        common &= near[indices[slot]]
    return ~common


@kernel
def _nearby_together(indptr: Indices, indices: Indices) -> tuple[Indices, IntArray]:
    """Return a breadth-first order and its places. A run of it shares most of its neighbours."""
    n = len(indptr) - 1
    order, place = np.empty(n, np.uint32), np.full(n, -1, np.int64)
    found = root = 0
    for done in range(n):
        if done == found:
            while place[root] >= 0:
                root += 1
            order[found], place[root] = root, found
            found += 1
        for slot in range(indptr[order[done]], indptr[order[done] + 1]):
            if place[indices[slot]] < 0:
                order[found], place[indices[slot]] = indices[slot], found
                found += 1
    return order, place


@kernel(small=1600)
def _join_along_p4s(
    indptr: Indices,
    indices: Indices,
    row: Indices,
    outward: BoolArray,
    root: Indices,
    stop: StopFlag,
) -> tuple[int, int, int, int]:
    """Return a P4 with a directed path on its first three vertices, or -1s.

    If there is none, `root` ends up naming each arc's P4-component. The P4s a-b-c-d are met
    for 64 choices of a at a time, and only while ab and cb are not known to agree.
    """
    n = len(indptr) - 1
    near = np.zeros(n, np.uint64)  # The choices of a in N[v].
    beyond = np.zeros(n, np.uint64)
    beyond_for = np.full(n, -1, np.int32)
    barred = np.zeros(n, np.uint64)  # As `near`, but every choice for the vertices of N[b].
    seconds = np.empty(n, np.uint32)
    slot_to = np.zeros(64, np.uint64)
    chosen = np.empty(65, np.uint64)
    alike = np.zeros((len(root), 2), np.uint64)  # The choices of a by root and direction of ba.
    keys = np.empty(64, np.uint32)
    order, place = _nearby_together(indptr, indices)
    for base in range(0, n, 64):
        count = 0
        for i in range(base, min(base + 64, n)):
            a = order[i]
            for slot in range(indptr[a], indptr[a + 1] + np.uint64(1)):
                b = indices[slot] if slot < indptr[a + 1] else a
                if not near[b]:
                    seconds[count] = b
                    count += 1
                near[b] = barred[b] = near[b] | bit(i)
        for index in range(count):
            if stop_requested(stop):
                return -1, -1, -1, -1
            b = seconds[index]
            barred[b] = ~np.uint64(0)
            firsts, used = np.uint64(0), np.uint64(0)
            for slot in range(indptr[b], indptr[b + 1]):
                barred[indices[slot]], chosen[used] = ~np.uint64(0), slot
                used += np.uint64(place[indices[slot]] >> 6 == base >> 6)
            for key in range(used):
                ba = chosen[key]
                i = place[indices[ba]]
                firsts |= bit(i)
                slot_to[i & 63], keys[key] = ba, _find(root, row[ba])
                alike[keys[key], np.uint8(outward[ba])] |= bit(i)
            for slot in range(indptr[b], indptr[b + 1]):
                c = indices[slot]
                if beyond_for[c] != base:
                    beyond_for[c] = base
                    beyond[c] = _reach_beyond(indptr, indices, near, c)
                own = _find(root, row[slot])
                doubtful = firsts & ~near[c] & beyond[c] & ~alike[own, np.uint8(outward[slot])]
                if not doubtful:
                    continue
                for last in range(indptr[c], indptr[c + 1]):
                    d = indices[last]
                    found = doubtful & ~barred[d]
                    if not found:
                        continue
                    while found:
                        ba = slot_to[lowest_bit(found)]
                        if outward[ba] != outward[slot]:
                            return indices[ba], b, c, d
                        other = _find(root, row[ba])
                        alike[other, 0] |= alike[own, 0]
                        alike[other, 1] |= alike[own, 1]
                        root[own] = other
                        own = other
                        doubtful &= ~alike[own, np.uint8(outward[slot])]
                        found &= doubtful
                    if not doubtful:
                        break
            barred[b] = near[b]
            for slot in range(indptr[b], indptr[b + 1]):
                barred[indices[slot]] = near[indices[slot]]
            for key in range(used):
                alike[keys[key], 0] = alike[keys[key], 1] = 0
        for index in range(count):
            near[seconds[index]] = barred[seconds[index]] = 0
    for each in range(len(root)):
        root[each] = _find(root, np.uint32(each))
    return -1, -1, -1, -1


@kernel
def _find_cycle(indptr: IntArray, indices: IntArray, outward: BoolArray) -> IntArray:
    """Return a directed cycle, or no vertices, by depth-first search."""
    n = len(indptr) - 1
    depth = np.full(n, -1, np.int32)  # n once the search has left the vertex.
    stack = np.empty(n, np.int32)
    resume = np.empty(n, np.int64)
    for start in range(n):
        if depth[start] >= 0:
            continue
        top = 0
        stack[0], resume[0], depth[start] = start, indptr[start], 0
        while top >= 0:
            v, slot = stack[top], resume[top]
            if slot == indptr[v + 1]:
                depth[v] = n
                top -= 1
                continue
            resume[top] += 1
            w = indices[slot]
            if outward[slot] and depth[w] < n:
                if depth[w] >= 0:
                    return stack[depth[w] : top + 1]
                top += 1
                stack[top], resume[top], depth[w] = w, indptr[w], top
    return stack[:0]
