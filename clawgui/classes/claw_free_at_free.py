"""Claw-free AT-free graphs, by RECOGNITION of Hempel and Kratsch.

The tests are the paper's. Its matrix products are not needed: see `_standard_claw`, and
`_independent_triple` for the search for a triangle in the complement.
"""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from clawgui.classes.at_free import asteroidal_triple, find_asteroidal_triple
from clawgui.classes.claw_free import claw, find_claw
from clawgui.classes.scheme import Scheme, sweep_back, two_lexbfs
from clawgui.classes.scheme_steps import Fault, recognition_steps
from clawgui.classes.triples import independent_triple, turan_size
from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, stop_requested
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.witness import Witness


def recognize(graph: Graph, run: Run) -> Recognition:
    """Return the verdict, with the 2LexBFS `Scheme` as evidence, in O(n + m) space.

    The time is O(n + m) but for the triangle tests, which take O(m√m/64) at worst.
    """
    scheme = two_lexbfs(graph, run)
    tested = [scheme]
    fault = next(_faults(scheme, run), None)
    if fault is None and _needs_second_scheme(scheme, run.full_route(graph)):
        tested.append(sweep_back(scheme.sweep, scheme.graph, run))
        fault = next(_faults(tested[1], run), None)
    witness = None if fault is None else _witness(graph, tested[-1], fault, run)
    return Recognition(
        witness,
        evidence=scheme,
        order=None if witness else scheme.order,
        steps=lambda: recognition_steps(graph, tested, fault, witness),
    )


def _needs_second_scheme(scheme: Scheme, full_route: bool) -> bool:
    """Only two independent vertices of L₁ can hide a claw or an asteroidal triple."""
    first_levels = scheme.tops[:-1][scheme.depths >= 3] + 1
    return len(first_levels) > 0 and (full_route or not scheme.clique[first_levels].all())


def _faults(scheme: Scheme, run: Run) -> Iterator[Fault]:
    """Run the tests in turn, and yield each failure with the input's vertices."""
    starts, tops = scheme.starts, scheme.tops
    loose = np.flatnonzero(~scheme.clique)
    component = np.searchsorted(tops, loose, "right") - 1
    shallow, first = scheme.depths[component] <= 2, loose == tops[component] + 1
    whole = np.unique(component[shallow])
    if triple := _find_triple(scheme, starts[tops[whole]], starts[tops[whole + 1]], run):
        yield Fault("shallow", triple)
    for tier in loose[~shallow & ~first][:1]:
        yield Fault("cliques", scheme.order[list(independent_pair(scheme, tier))].tolist())
    tiers = loose[~shallow & first]
    if triple := _find_triple(scheme, starts[tiers], starts[tiers + 1], run):
        yield Fault("first-level", triple)
    graph = scheme.graph
    found = _standard_claw(
        graph.indptr, graph.indices, starts, tops, scheme.up, scheme.down, run.stop
    )
    run.check()
    if found[0] >= 0:
        yield Fault("gentle-square", scheme.order[_claw_at(scheme, *found)].tolist())


def independent_pair(scheme: Scheme, tier: int) -> tuple[int, int]:
    """Return the places of two non-adjacent vertices in a tier that is no clique."""
    low, high = scheme.starts[tier : tier + 2]
    inside = np.diff(scheme.graph.indptr[low : high + 1]) - scheme.up[low:high]
    u = low + (inside - scheme.down[low:high]).argmin()
    others = np.setdiff1d(np.arange(low, high), np.append(scheme.graph.neighbors(u), u))
    return int(u), int(others[0])


def _find_triple(scheme: Scheme, lows: IntArray, highs: IntArray, run: Run) -> list[int]:
    if not len(lows):
        return []
    found = _independent_triple(scheme.graph.indptr, scheme.graph.indices, lows, highs, run.stop)
    run.check()
    return [] if found[0] < 0 else scheme.order[list(found)].tolist()


def _claw_at(scheme: Scheme, w: int, b: int) -> list[int]:
    """Return the standard claw w, a, b, c: a and c are the neighbours of w that b lacks."""
    lacked = np.setdiff1d(scheme.graph.neighbors(w), scheme.graph.neighbors(b))
    return [w, lacked[0], b, lacked[-1]]


def _witness(graph: Graph, scheme: Scheme, fault: Fault, run: Run) -> Witness:
    """Return the claw or asteroidal triple behind a failed test."""
    if fault.test == "gentle-square":
        return claw(graph, fault.vertices[0], fault.vertices[1:])
    bounds = scheme.sweep.bounds
    number = np.searchsorted(bounds, (scheme.order == fault.vertices[0]).argmax(), "right")
    component = scheme.order[bounds[number - 1] : bounds[number]]
    triple = list(fault.vertices)
    common = reduce(np.intersect1d, map(graph.neighbors, triple))
    if fault.test == "cliques":  # A common upper neighbour is the centre of a claw; else try x.
        level = scheme.sweep.level_by_vertex()
        for center in common[level[common] < level[triple[0]]][:1]:
            around = graph.neighbors(center)
            return claw(graph, center, [*triple, around[level[around].argmin()]])
        triple.append(int(component[0]))
    elif len(common):
        return claw(graph, common[0], triple)
    return asteroidal_triple(graph, *triple) or _search(graph, component, run)


def _search(graph: Graph, component: IntArray, run: Run) -> Witness:
    """Search a component that failed a test whose own vertices make no witness."""
    part = graph.induced(component)
    witness = find_claw(part, run) or find_asteroidal_triple(part, run)
    assert witness is not None, "a component that fails a test is outside the class"
    return witness.renamed(component.tolist().__getitem__)


@kernel(small=2000)
def _independent_triple(
    indptr: IntArray, indices: IntArray, lows: IntArray, highs: IntArray, stop: StopFlag
) -> tuple[int, int, int]:
    """Return an independent triple within one of these ranges of places, or -1s."""
    for block in range(len(lows)):
        low, high = int(lows[block]), int(highs[block])
        size = min(high - low, turan_size(int(indptr[high] - indptr[low]) // 2))
        words = (size + 63) >> 6
        rows, members = np.zeros((size, words), np.uint64), np.zeros(words, np.uint64)
        for k in range(size):
            members[k >> 6] |= bit(k)
            rows[k, k >> 6] |= bit(k)
            for slot in range(indptr[low + k], indptr[low + k + 1]):
                other = indices[slot] - low
                if 0 <= other < size:
                    rows[k, other >> 6] |= bit(other)
        sides, queue = np.zeros((3, words), np.uint64), np.zeros(size, np.int32)
        a, b, c = independent_triple(rows, members, words, sides, queue, stop)
        if a >= 0:
            return low + a, low + b, low + c
        if stop_requested(stop):
            break
    return -1, -1, -1


@kernel(small=8000)
def _standard_claw(
    indptr: IntArray,
    indices: IntArray,
    starts: IntArray,
    tops: IntArray,
    up: IntArray,
    down: IntArray,
    stop: StopFlag,
) -> tuple[int, int]:
    """Return w and b in one level, where w has an upper and a lower neighbour that b lacks.

    They exist exactly when the order is no cocomparability ordering of the gentle square. The
    levels are cliques, and the time is O(n + m), since LexBFS sorts each level by N↑.
    """
    twins = np.empty(len(up), np.int32)  # The first vertex with the same N↑.
    for component in range(len(tops) - 1):
        for tier in range(tops[component] + 2, tops[component + 1] - 1):
            if stop_requested(stop):
                return -1, -1
            above, low, high = starts[tier - 1], starts[tier], starts[tier + 1]
            if high - low == 1:
                continue
            for v in range(low, high):
                same = v > low and up[v] == up[v - 1]
                k = 0
                if same and indices[indptr[v]] == indices[indptr[v - 1]] == low - up[v]:
                    k = up[v]  # Both are the end of the level above.
                while same and k < up[v]:
                    same = indices[indptr[v] + k] == indices[indptr[v - 1] + k]
                    k += 1
                twins[v] = twins[v - 1] if same else v
            # With w before b: N↑(w) is no subset of N↑(b), unless the two are equal.
            for c in range(high, starts[tier + 2]):
                w, b, slot = indices[indptr[c]], high - 1, indptr[c] + up[c] - 1
                if w == high - up[c]:  # No gap: N↑(c) is the end of this level.
                    continue
                while b > w and indices[slot] == b:
                    b, slot = b - 1, slot - 1
                if b > w and twins[w] != twins[b]:
                    return w, b
            # With b before w: by now N↓(b) ⊆ N↓(w), so their sizes tell whether they differ.
            for a in range(above, low):
                if indices[indptr[a + 1] - 1] < low + down[a]:  # No gap: it is the beginning.
                    continue
                b, v = -1, low
                for slot in range(indptr[a + 1] - down[a], indptr[a + 1]):
                    w = indices[slot]
                    while v < w:
                        if b < 0 or down[v] < down[b]:
                            b = v
                        v += 1
                    if b >= 0 and down[b] < down[w]:
                        return w, b
                    v += 1
    return -1, -1
