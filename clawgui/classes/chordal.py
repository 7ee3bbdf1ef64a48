"""Chordal graphs: every cycle of four or more vertices has a chord.

A graph is chordal exactly when, in a LexBFS order, each vertex's earlier neighbours form a
clique (Rose, Tarjan and Lueker). The test for that is Tarjan and Yannakakis's.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from clawgui.classes.extension import numbered, sweep_from
from clawgui.graph.arrays import IntArray, StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.lexbfs import renumbered
from clawgui.graph.ordering import places
from clawgui.graph.primitives import stop_requested
from clawgui.graph.search import shortest_path
from clawgui.results.answer import Recognition
from clawgui.results.run import Run
from clawgui.results.step import BY_EYE, Step, witness_step
from clawgui.results.witness import Witness


def recognize(graph: Graph, run: Run) -> Recognition:
    """Return a perfect elimination ordering or a chordless cycle, in O(n + m)."""
    sweep = sweep_from(graph, run.start, run)
    swept = renumbered(graph, sweep, run.stop)
    run.check()
    return judge_sweep(graph, sweep, swept, run)


def judge_sweep(graph: Graph, sweep: IntArray, swept: Graph, run: Run) -> Recognition:
    """Do as `recognize`, given a LexBFS order and the graph numbered along it."""
    fill = _find_fill(swept.indptr, swept.indices, run.stop)
    run.check()
    witness = None if fill[0] < 0 else _chordless_cycle(graph, *sweep[list(fill)].tolist())
    order = None if witness else sweep[::-1]
    return Recognition(witness, order=order, steps=lambda: _steps(graph, sweep, witness))


def _chordless_cycle(graph: Graph, v: int, a: int, b: int) -> Witness:
    """Close a-v-b. LexBFS joins two earlier neighbours of v by a path that avoids the rest."""
    blocked = np.zeros(graph.n, np.bool_)
    blocked[graph.neighbors(v)] = blocked[v] = True
    blocked[b] = False
    cycle = [v, *(shortest_path(graph, a, b, blocked) or [])]
    text = f"The cycle {graph.spell_path([*cycle, v])} has no chord."
    return Witness("chordless-cycle", cycle, text, edges=list(pairwise([*cycle, v])))


@kernel
def _find_fill(indptr: IntArray, indices: IntArray, stop: StopFlag) -> tuple[int, int, int]:
    """Return a vertex and two lower neighbours that are not adjacent, or -1s."""
    n = len(indptr) - 1
    parent = np.full(n, -1, np.int32)  # The highest of the lower neighbours.
    beside = np.full(n, -1, np.int32)
    for w in range(n - 1, -1, -1):
        if stop_requested(stop):
            break
        for slot in range(indptr[w + 1] - 1, indptr[w] - 1, -1):
            if indices[slot] < w:
                break
            beside[indices[slot]] = w
        for slot in range(indptr[w + 1] - 1, indptr[w] - 1, -1):
            v = indices[slot]
            if v < w:
                break
            if parent[v] < 0:
                parent[v] = w
            elif beside[parent[v]] != w:
                return v, parent[v], w
    return -1, -1, -1


def _steps(graph: Graph, sweep: IntArray, witness: Witness | None) -> Iterator[Step]:
    phase, labels, place = "Elimination", numbered(sweep), places(sweep)
    if graph.n:
        yield Step(f"LexBFS visits {graph.spell_all(sweep)}.", labels=labels, phase=phase)
    if witness is not None:
        v, a, *_, b = witness.vertices
        yield Step(
            f"{graph.spell(v)} has earlier neighbours {graph.spell_all([a, b])}, not adjacent.",
            {"current": [v], "wrong": [a, b]},
            labels=labels,
            phase=phase,
        )
        yield witness_step(witness, phase)
        return
    for i in range(graph.n - 1 if graph.n <= BY_EYE else -1, -1, -1):
        v = int(sweep[i])
        clique = [w for w in graph.neighbors(v).tolist() if place[w] < i]
        reason = f"its neighbours that remain form a clique: {graph.spell_all(clique)}"
        yield Step(
            f"Remove {graph.spell(v)}, as {reason if clique else 'it has no neighbour left'}.",
            {"done": sweep[i + 1 :].tolist(), "clique": clique, "current": [v]},
            labels=labels,
            phase=phase,
        )
    text = "The sweep reversed is a perfect elimination ordering, so the graph is chordal."
    yield Step(text, labels=numbered(sweep[::-1]), phase=phase)
