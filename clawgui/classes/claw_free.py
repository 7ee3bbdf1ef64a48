"""Claw-free graphs: no vertex has three independent neighbours."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from clawgui.classes.triples import independent_triple, turan_size
from clawgui.graph.arrays import IntArray, StopFlag, Words
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, lowest_bit, stop_requested
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.step import BY_EYE, Step, witness_step
from clawgui.results.witness import Witness

_MIDDLING = 2000
"""Up to this n + 2m, a graph is not worth a compilation, and slow in an interpreted kernel."""


def recognize(graph: Graph, run: Run) -> Recognition:
    witness = find_claw(graph, run)
    return Recognition(witness, steps=lambda: [_conclusion(witness)])


def find_claw(graph: Graph, run: Run) -> Witness | None:
    """Return a claw, if there is one, in O(n + m) space.

    The time is O(m√m) where each neighbourhood is two cliques, and O(m²/64) at worst.
    """
    degree = int(np.max(graph.degrees, initial=0))
    if degree < 3:
        return None
    if graph.n > BY_EYE and graph.n + 2 * graph.m <= _MIDDLING:
        center, *leaves = _claw_in_sets(graph)
    elif graph.n * ((graph.n + 63) // 64) <= graph.m:
        center, *leaves = _claw_in_matrix(graph.indptr, graph.indices, run.stop)
    else:
        hub = int(graph.degrees.argmax())
        center, *leaves = _claw_in_lists(graph.indptr, graph.indices, hub, run.stop)
    run.check()
    return None if center < 0 else claw(graph, center, leaves)


def claw(graph: Graph, center: int, leaves: Iterable[int]) -> Witness:
    """Return the witness for a claw that is known to be one."""
    center, ends = int(center), sorted(map(int, leaves))
    text = (
        f"There is a claw: {graph.spell(center)} is next to {graph.spell_all(ends)}, "
        "no two of which are adjacent."
    )
    return Witness("claw", [center, *ends], text, edges=[(center, end) for end in ends])


def _conclusion(witness: Witness | None) -> Step:
    if witness is None:
        text = "No vertex has three independent neighbours, so the graph is claw-free."
        return Step(text, phase="Recognition")
    return witness_step(witness, "Recognition")


def _claw_in_sets(graph: Graph) -> tuple[int, int, int, int]:
    heads = graph.indices.tolist()
    near = [set(heads[start:end]) for start, end in pairwise(graph.indptr.tolist())]
    for center, around in enumerate(near):
        left = set(around)
        for a in around:
            left.remove(a)
            apart = left - near[a]
            for b in apart:
                if len(others := apart - near[b]) > 1:
                    return center, a, b, min(others - {b})
    return -1, -1, -1, -1


@kernel(small=512)
def _claw_in_lists(
    indptr: IntArray, indices: IntArray, hub: int, stop: StopFlag
) -> tuple[int, int, int, int]:
    """Search a bit matrix of each neighbourhood in turn.

    `hub`, of greatest degree, goes first: unless it has a claw, every degree is O(√m).
    """
    n = len(indptr) - 1
    most = min(int(indptr[hub + 1] - indptr[hub]), turan_size(len(indices) // 2))
    width = (most >> 6) + 1
    rows, members = np.zeros((most, width), np.uint64), np.zeros(width, np.uint64)
    sides, queue = np.zeros((3, width), np.uint64), np.zeros(most, np.int32)
    # Outsiders all get the number `most`, whose bit is never a member: that saves a branch.
    number = np.full(n, most, np.int32)
    for turn in range(n):
        center = (hub + turn) % n
        first = int(indptr[center])
        size = min(int(indptr[center + 1]) - first, most)
        if size < 3:
            continue
        words = (size + 63) >> 6
        for word in range(words):
            members[word] = 0
        for k in range(size):
            number[indices[first + k]] = k
            members[k >> 6] |= bit(k)
        for k in range(size):
            v = indices[first + k]
            for word in range(words):
                rows[k, word] = 0
            rows[k, k >> 6] |= bit(k)
            for slot in range(indptr[v], indptr[v + 1]):
                other = number[indices[slot]]
                rows[k, other >> 6] |= bit(other)
        a, b, c = independent_triple(rows, members, words, sides, queue, stop)
        if a >= 0:
            return center, indices[first + a], indices[first + b], indices[first + c]
        if stop_requested(stop):
            break
        for k in range(size):
            number[indices[first + k]] = most
    return -1, -1, -1, -1


@kernel(small=1600)
def _claw_in_matrix(
    indptr: IntArray, indices: IntArray, stop: StopFlag
) -> tuple[int, int, int, int]:
    """Search each neighbourhood within one bit matrix of the whole graph."""
    n = len(indptr) - 1
    words = (n + 63) >> 6
    rows, members = np.zeros((n, words), np.uint64), np.zeros(words, np.uint64)
    sides, queue = np.zeros((3, words), np.uint64), np.zeros(n, np.int32)
    for v in range(n):
        rows[v, v >> 6] |= bit(v)
        for slot in range(indptr[v], indptr[v + 1]):
            rows[v, indices[slot] >> 6] |= bit(indices[slot])
    leaves = _in_independent_triples(rows, stop)
    for center in range(n):
        for word in range(words):
            members[word] = rows[center, word] & leaves[word]
        a, b, c = independent_triple(rows, members, words, sides, queue, stop)
        if a >= 0:
            return center, a, b, c
        if stop_requested(stop):
            break
    return -1, -1, -1, -1


@kernel(small=100)
def _in_independent_triples(rows: Words, stop: StopFlag) -> Words:
    """Return the vertices that can be leaves of a claw. A dense graph often has none."""
    n, words = rows.shape
    everyone, leaves = np.zeros(words, np.uint64), np.zeros(words, np.uint64)
    for v in range(n):
        everyone[v >> 6] |= bit(v)
    for a in range(n):
        if stop_requested(stop):
            break
        for word in range(words):
            partners = everyone[word] & ~rows[a, word]
            while partners and not leaves[a >> 6] & bit(a):
                b = 64 * word + lowest_bit(partners)
                partners &= ~bit(b)
                third = np.uint64(0)
                for other in range(words):
                    third |= everyone[other] & ~(rows[a, other] | rows[b, other])
                if third:
                    leaves[a >> 6] |= bit(a)
    return leaves
