"""Comparability graphs: the edges can be directed so that a → b → c implies a → c."""

from collections.abc import Iterator

import numpy as np

from clawgui.classes.extension import Extension, extend, extension_steps, numbered
from clawgui.classes.forcing_chain import Triple, chain_steps, forcing_chain
from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.step import Step


def recognize(graph: Graph, run: Run) -> Recognition:
    """Order the vertices in O(n + m log n) and verify the ordering in O(n + m√m).

    The evidence is the ordering: directing each edge along it is transitive.
    """
    extension = extend(graph, False, run.start, run)
    ordered, spans = extension.ordered(run)
    above = ordered.indptr[:-1] + spans.earlier
    i, j, k = map(int, _find_intransitive(ordered.indptr, ordered.indices, above, run.stop))
    run.check()
    if i < 0:
        return Recognition(None, extension.order, extension.order, steps=lambda: _accept(extension))
    witness = forcing_chain(extension, (i, j, k), run)
    return Recognition(witness, steps=lambda: chain_steps(extension, (i, j, k), witness))


@kernel(small=1500)
def _find_intransitive(
    indptr: IntArray, indices: IntArray, above: IntArray, stop: StopFlag
) -> Triple:
    """Return i < j < k with the edges ij and jk but not ik, or -1s.

    A j that an earlier neighbour of i leads to needs no test: that neighbour's covers it.
    """
    n = len(above)
    beside = np.full(n, -1, np.int32)
    implied = np.full(n, -1, np.int32)
    for i in range(n):
        if stop_requested(stop):
            break
        for slot in range(above[i], indptr[i + 1]):
            beside[indices[slot]] = i
        for slot in range(above[i], indptr[i + 1]):
            j = indices[slot]
            if implied[j] == i:
                continue
            for onward in range(above[j], indptr[j + 1]):
                k = indices[onward]
                if beside[k] != i:
                    return i, j, k
                implied[k] = i
    return -1, -1, -1


def _accept(extension: Extension) -> Iterator[Step]:
    yield from extension_steps(extension)
    yield Step(
        "Whenever ab and bc are edges with b between a and c, so is ac: this is a transitive "
        "ordering.",
        labels=numbered(extension.order),
        phase="Ordering",
    )
