"""A maximum independent set, as a longest path in the auxiliary acyclic digraph (Theorem 26).

Its nodes are s, t, the vertices from L₂ on, and a node dᵢ for skipping each level from L₃ on.
Its arcs are read off the scheme as they are needed; there are O(m) of them (Lemma 19).
"""

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.graph.arrays import BoolArray, IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import stop_requested
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.solvers.claw_free_at_free.independent_set_steps import independent_set_steps
from clawgui.solvers.claw_free_at_free.levels import set_answer


def independent_set(graph: Graph, scheme: Scheme, run: Run) -> Answer:
    """Return a maximum independent set, in O(n + m)."""
    indptr, indices = scheme.graph.indptr, scheme.graph.indices
    length, source, ends = _longest_paths(
        indptr, indices, scheme.starts, scheme.tops, scheme.down, scheme.clique, run.stop
    )
    run.check()
    chosen = _walk_back(indptr, indices, scheme.starts, scheme.tops, scheme.down, source, ends)
    return set_answer(
        scheme, chosen, lambda: independent_set_steps(graph, scheme, length, source, chosen)
    )


@kernel(small=8000)
def _longest_paths(
    indptr: IntArray,
    indices: IntArray,
    starts: IntArray,
    tops: IntArray,
    down: IntArray,
    clique: BoolArray,
    stop: StopFlag,
) -> tuple[IntArray, IntArray, IntArray]:
    """Return each place's longest path from s: its length (0 for none) and the vertex before.

    That vertex is -1 straight after s. The third array has each component's last vertex before
    t, or -1 where r < 2.
    """
    length, source = np.zeros(len(down), np.int32), np.full(len(down), -1, np.int32)
    ends = np.full(len(tops) - 1, -1, np.int32)
    for component in range(len(ends)):
        top, last = tops[component], tops[component + 1] - 1
        if last - top < 2:
            continue
        for v in range(starts[top + 2], starts[top + 3]):
            length[v] = 2
        skipper = -1  # The vertex before dᵢ on the longest path to it.
        for i in range(top + 2, last):
            if stop_requested(stop):
                return length, source, ends
            low, middle, high = starts[i], starts[i + 1], starts[i + 2]
            for v in range(middle, high):
                if skipper >= 0:
                    length[v], source[v] = length[skipper] + 1, skipper
                if i == top + 2 and not clique[top + 1]:
                    length[v] = 3
                slot = indptr[v]
                for u in range(low, middle):
                    if slot < indptr[v + 1] and indices[slot] == u:
                        slot += 1
                    elif length[u] and length[u] >= length[v]:
                        length[v], source[v] = length[u] + 1, u
            skipper = -1
            for u in range(low, middle):
                if down[u] == high - middle and length[u] > (
                    length[skipper] if skipper >= 0 else 0
                ):
                    skipper = u
        for v in range(starts[last], starts[last + 1]):
            if skipper < 0 or length[v] > length[skipper]:
                skipper = v
        ends[component] = skipper
    return length, source, ends


@kernel(small=20_000)
def _walk_back(
    indptr: IntArray,
    indices: IntArray,
    starts: IntArray,
    tops: IntArray,
    down: IntArray,
    source: IntArray,
    ends: IntArray,
) -> BoolArray:
    """Mark each path's vertices, and those that its first arc stands for: x, or two of L₁."""
    chosen = np.zeros(len(source), np.bool_)
    for component in range(len(ends)):
        x, v, first = starts[tops[component]], ends[component], -1
        while v >= 0:
            chosen[v] = True
            first, v = v, source[v]
        if first < 0 or first < starts[tops[component] + 3]:
            chosen[x] = True
            continue
        y = x + 1
        while indptr[y + 1] - indptr[y] - down[y] == down[x]:
            y += 1
        # y is the first vertex of L₁ to miss another, so that one comes after it.
        z, slot = y + 1, indptr[y] + y - x
        while slot < indptr[y + 1] and indices[slot] == z:
            z, slot = z + 1, slot + 1
        chosen[y] = chosen[z] = True
    return chosen
