"""Checks of transitive orientations, and of the forcing chains that rule them out."""

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, lowest_bit, stop_requested
from clawgui.results.answer import Answer
from clawgui.results.checks.adjacency import adjacent, arc_slots, listed_arcs, orientation_fault
from clawgui.results.run import Run
from clawgui.results.witness import Witness


def check_transitive_orientation(
    graph: Graph, answer: Answer, run: Run | None = None
) -> Witness | None:
    """Return an edge without exactly one direction, or a → b → c without a → c."""
    arcs, run = listed_arcs(answer.arcs), run or Run()
    forward, backward = arc_slots(graph, arcs, run)
    if fault := orientation_fault(graph, arcs, forward, backward):
        return fault
    run.check()
    inward = np.zeros(len(graph.indices), np.bool_)
    inward[backward] = True
    slots = np.flatnonzero(inward)
    starts, tails = slots.searchsorted(graph.indptr), graph.indices[slots]
    a, b, c = map(int, _find_shortfall(starts, tails, run.stop))
    run.check()
    if a < 0:
        return None
    first, middle, last = map(graph.spell, (a, b, c))
    text = f"{first} → {middle} → {last} lacks the arc {first} → {last}."
    return Witness("not-transitive", [a, b, c], text, arcs=[(a, b), (b, c)])


def is_forcing_chain(graph: Graph, witness: Witness) -> bool:
    """Return whether each arc forces the next, and the last is the first reversed."""
    return _is_chain(graph, witness, complement=False)


def is_complement_forcing_chain(graph: Graph, witness: Witness) -> bool:
    """Return whether the arcs are a forcing chain of the complement."""
    return _is_chain(graph, witness, complement=True)


def _is_chain(graph: Graph, witness: Witness, complement: bool) -> bool:
    def joined(u: IntArray, v: IntArray) -> BoolArray:
        return (adjacent(graph, u, v) != complement) & (u != v)

    arcs = listed_arcs(witness.arcs)
    if len(arcs) < 2 or (arcs[0] != arcs[-1, ::-1]).any():
        return False
    tails, heads = arcs.T
    same_tail = (tails[1:] == tails[:-1]) & ~joined(heads[1:], heads[:-1])
    same_head = (heads[1:] == heads[:-1]) & ~joined(tails[1:], tails[:-1])
    return bool(joined(tails, heads).all() and (same_tail | same_head).all())


@kernel(small=1500)
def _find_shortfall(starts: IntArray, tails: IntArray, stop: StopFlag) -> tuple[int, int, int]:
    """Return a → b → c without a → c, or -1s, given the tails of the arcs into each vertex.

    It takes 64 choices of c at a time: `leads[v]` is the set of those to which v has an arc.
    """
    n = len(starts) - 1
    leads = np.zeros(n, np.uint64)
    middles = np.empty(n, np.int32)
    for base in range(0, n, 64):
        if stop_requested(stop):
            break
        count = 0
        for c in range(base, min(base + 64, n)):
            for slot in range(starts[c], starts[c + 1]):
                b = tails[slot]
                if not leads[b]:
                    middles[count] = b
                    count += 1
                leads[b] |= bit(c)
        for index in range(count):
            b = middles[index]
            for slot in range(starts[b], starts[b + 1]):
                missing = leads[b] & ~leads[tails[slot]]
                if missing:
                    return tails[slot], b, base + lowest_bit(missing)
        for index in range(count):
            leads[middles[index]] = 0
    return -1, -1, -1
