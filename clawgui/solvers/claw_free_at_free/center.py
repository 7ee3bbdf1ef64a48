"""ALL CENTRAL VERTICES and PLUMMET: the centre, radius and diameter in linear time."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from clawgui.classes.connected import disconnection, no_path
from clawgui.classes.scheme import Scheme
from clawgui.classes.scheme_steps import bands, batches, indexed
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.phrases import counted
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.results.step import BY_EYE, Step


def center(graph: Graph, scheme: Scheme, run: Run) -> Answer:
    """Return the centre in O(n + m), by the cases of Theorem 17. The diameter is r (Lemma 11)."""
    if len(scheme.depths) != 1:
        return _no_center(graph, scheme)
    r, level = int(scheme.depths[0]), scheme.sweep.level
    k, plummet, u_max = r // 2, np.zeros(graph.n, np.bool_), -1
    if r <= 2:
        universal = scheme.graph.degrees == graph.n - 1
        case = 1 if r <= 1 else 2 if universal.any() else 3
        central, radius = (~universal, 2) if case == 3 else (universal, min(r, 1))
    else:
        u_max = _mark_plummets(scheme, plummet)
        case, radius = 4 + r % 2, r - k
        central = plummet & (level == k)
        if r % 2:
            central |= level == k + 1
    vertices = scheme.members(central)

    def steps() -> Iterator[Step]:
        if r > 2:
            yield from _plummet_steps(graph, scheme, plummet, u_max)
        text = (
            f"By case {case} of Theorem 17, {_case_text(case, r)}: "
            f"the centre is {graph.spell_all(vertices)}, with radius {radius} and diameter {r}."
        )
        roles = {"plummet": scheme.order[plummet & ~central].tolist(), "answer": vertices.tolist()}
        yield Step(text, _filled(roles), levels=bands(scheme.sweep), phase="Answer")

    return Answer(
        value=radius,
        vertices=vertices,
        diameter=r,
        level=scheme.sweep.level_by_vertex(),
        order=scheme.order,
        steps=steps,
    )


def _no_center(graph: Graph, scheme: Scheme) -> Answer:
    ends = scheme.sweep.ends().tolist()
    witness = no_path(graph, *sorted(ends[:4:2])) if ends else disconnection(graph)
    assert witness is not None
    step = Step(witness.text, {"wrong": witness.vertices}, phase="Answer")
    return Answer("no-solution", witness=witness, steps=lambda: [step])


def _mark_plummets(scheme: Scheme, plummet: BoolArray) -> int:
    """Mark the places that reach all of Lᵣ by going straight down (Theorem 14), for r > 2.

    Return u_max if its upper neighbours are plummets though it is none itself, or else -1.
    """
    graph, (low, high, n) = scheme.graph, scheme.starts[-3:]
    plummet[high:] = n - high == 1
    down = scheme.down[low:high]
    plummet[low:high] = in_a = down == n - high
    u_max = -1
    if scheme.up[high:].min() > in_a.sum():  # The vertices of B together reach all of Lᵣ.
        u_max = int(low + np.where(in_a, -1, down).argmax())
        plummet[graph.neighbors(u_max)[: scheme.up[u_max]]] = True
    _mark_predecessors(graph.indptr, graph.indices, scheme.down, int(low), plummet)
    return u_max


@kernel(small=8000)
def _mark_predecessors(
    indptr: IntArray, indices: IntArray, down: IntArray, end: int, plummet: BoolArray
) -> None:
    for v in range(end - 1, -1, -1):
        for slot in range(indptr[v + 1] - down[v], indptr[v + 1]):
            if plummet[indices[slot]]:
                plummet[v] = True
                break


def _case_text(case: int, r: int) -> str:
    middle, below = indexed("L", r // 2), indexed("L", r // 2 + 1)
    return (
        f"as r = {r}, the graph is complete",
        "as r = 2, the universal vertices are central",
        "as r = 2 and no vertex is universal, all are central",
        f"as r = {r} is even, take the plummets of {middle}",
        f"as r = {r} is odd, take the plummets of {middle} and all of {below}",
    )[case - 1]


def _filled(roles: dict[str, list[int]]) -> dict[str, list[int]]:
    return {role: vertices for role, vertices in roles.items() if vertices}


def _plummet_steps(graph: Graph, scheme: Scheme, plummet: BoolArray, u_max: int) -> Iterator[Step]:
    levels, starts, r = bands(scheme.sweep), scheme.starts, int(scheme.depths[0])
    last = indexed("L", r)
    moves = pairwise(range(r + 2)) if graph.n <= BY_EYE else batches(r + 1, graph.n)
    for done, until in moves:
        i, low, high = r + 1 - until, starts[r + 1 - until], starts[r + 1 - done]
        found = scheme.order[low:high][plummet[low:high]].tolist()
        here, names = indexed("L", i), graph.spell_all(found)
        roles = {"plummet": scheme.order[low:][plummet[low:]].tolist()}
        if until - done > 1:
            span = f"from {indexed('L', r - done)} up to {here}"
            text = f"The levels {span} have {counted(len(found), 'plummet')}."
        elif i == r:
            text = f"A plummet reaches all of {last} by going straight down; " + (
                f"{names} is one, being alone there." if found else f"{last} itself has none."
            )
        elif i == r - 1:
            text = f"The plummets of {here} are the vertices next to all of {last}: {names}."
        elif i == r - 2 and u_max >= 0:
            u = int(scheme.order[u_max])
            roles["u_max"] = [u]
            text = (
                f"The rest of {indexed('L', r - 1)} together reach all of {last}, so the plummets "
                f"of {here} are above a plummet or u_max = {graph.spell(u)}: {names}."
            )
        else:
            text = f"The plummets of {here} are the upper neighbours of plummets: {names}."
        yield Step(text, _filled(roles), levels=levels, phase="Plummets")
