"""Cocomparability graphs: the complement has a transitive orientation.

Equivalently, some ordering has no *umbrella*: an edge over a vertex that is next to neither end.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from clawgui.classes.extension import Extension, extend, extension_steps, numbered
from clawgui.classes.forcing_chain import chain_steps, forcing_chain
from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.ordering import Reach
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.step import Step


class CocomparabilityOrdering(NamedTuple):
    order: IntArray
    reach: Reach
    ordered: Graph
    """The graph whose vertex i is `order[i]`."""


def recognize(graph: Graph, run: Run) -> Recognition:
    """Order the vertices in O(n + m log n) and verify the ordering in O(nm), in linear space."""
    extension = extend(graph, True, run.start, run)
    ordered, spans = extension.ordered(run)
    above = ordered.indptr[:-1] + spans.earlier
    i, j = map(int, _find_umbrella(ordered.indptr, ordered.indices, above, run.stop))
    run.check()
    if i < 0:
        evidence = CocomparabilityOrdering(extension.order, spans, ordered)
        return Recognition(None, evidence, extension.order, steps=lambda: _accept(extension))
    umbrella = i, j, int(np.setdiff1d(ordered.neighbors(i), ordered.neighbors(j))[-1])
    witness = forcing_chain(extension, umbrella, run)
    return Recognition(witness, steps=lambda: chain_steps(extension, umbrella, witness))


@kernel(small=1500)
def _find_umbrella(
    indptr: IntArray, indices: IntArray, above: IntArray, stop: StopFlag
) -> tuple[int, int]:
    """Return i < j, not adjacent, such that i has a neighbour after j that j lacks; or -1s.

    A vertex's later neighbours start at the slot `above`. Only the j that cover i in the
    complement's order need a test, and they form a clique with the first of them.
    """
    n = len(above)
    beside = np.full(n, -1, np.int32)
    covers_met = np.zeros(n, np.int32)
    for i in range(n):
        slot, end = above[i], indptr[i + 1]
        j = i + 1
        while slot < end and indices[slot] == j:
            slot += 1
            j += 1
        if slot == end:
            continue
        for each in range(slot, end):
            beside[indices[each]] = i
        high = indices[end - 1]
        cursor, last, covers = above[j], indptr[j + 1], 0
        while j < high:
            if stop_requested(stop):
                return -1, -1
            while indices[slot] < j:
                slot += 1
            common = 0
            for each in range(above[j], indptr[j + 1]):
                k = indices[each]
                if k > high:
                    break
                common += beside[k] == i
                covers_met[k] = covers_met[k] + 1 if covers else 1
            if common != end - slot:
                return i, j
            covers += 1
            j = high
            while cursor < last and j == high:
                k = indices[cursor]
                cursor += 1
                if k < high and beside[k] != i and covers_met[k] == covers:
                    j = k
    return -1, -1


def _accept(extension: Extension) -> Iterator[Step]:
    yield from extension_steps(extension)
    yield Step(
        "Every vertex between the ends of an edge is next to one of them, so this is a "
        "cocomparability ordering.",
        labels=numbered(extension.order),
        phase="Ordering",
    )
