"""Checkers of dominating and independent sets. They read only the chosen vertices' edges."""

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.weights import exact_sum, plain_number
from clawgui.results.answer import Answer
from clawgui.results.witness import Witness


def check_dominating_set(graph: Graph, answer: Answer) -> Witness | None:
    chosen = _chosen(answer)
    return _repeated(graph, chosen) or _undominated(graph, chosen) or _wrong_size(answer, chosen)


def check_independent_set(graph: Graph, answer: Answer) -> Witness | None:
    chosen = _chosen(answer)
    return _repeated(graph, chosen) or _edge_inside(graph, chosen) or _wrong_size(answer, chosen)


def check_independent_dominating_set(graph: Graph, answer: Answer) -> Witness | None:
    return check_independent_set(graph, answer) or _undominated(graph, _chosen(answer))


def check_weighted_independent_set(graph: Graph, answer: Answer) -> Witness | None:
    chosen = _chosen(answer)
    fault = _repeated(graph, chosen) or _edge_inside(graph, chosen)
    if fault or answer.value is None:
        return fault
    weight = exact_sum(graph.weights[chosen])
    if weight == answer.value:
        return None
    text = f"The set weighs {plain_number(weight)}, not {plain_number(answer.value)}."
    return Witness("wrong-value", chosen.tolist(), text)


def _chosen(answer: Answer) -> IntArray:
    return np.sort(np.asarray([] if answer.vertices is None else answer.vertices, np.int32))


def _repeated(graph: Graph, chosen: IntArray) -> Witness | None:
    for v in chosen[1:][chosen[1:] == chosen[:-1]][:1].tolist():
        return Witness("repeated-vertex", [v], f"The set lists {graph.spell(v)} more than once.")
    return None


def _undominated(graph: Graph, chosen: IntArray) -> Witness | None:
    dominated = _neighborhood(graph.indptr, graph.indices, chosen)
    dominated[chosen] = True
    if dominated.all():
        return None
    v = int(dominated.argmin())
    text = f"Vertex {graph.spell(v)} is not in the set and has no neighbour in it."
    return Witness("undominated-vertex", [v], text)


def _edge_inside(graph: Graph, chosen: IntArray) -> Witness | None:
    for u in chosen[_neighborhood(graph.indptr, graph.indices, chosen)[chosen]][:1].tolist():
        v = int(np.intersect1d(graph.neighbors(u), chosen)[0])
        text = f"The edge {graph.spell_path([u, v])} has both ends in the set."
        return Witness("edge-inside", [u, v], text, edges=[(u, v)])
    return None


def _wrong_size(answer: Answer, chosen: IntArray) -> Witness | None:
    if answer.value is None or answer.value == len(chosen):
        return None
    text = f"The set has size {len(chosen)}, not {plain_number(answer.value)}."
    return Witness("wrong-value", chosen.tolist(), text)


@kernel(small=50_000)
def _neighborhood(indptr: IntArray, indices: IntArray, chosen: IntArray) -> BoolArray:
    """Return which vertices have a chosen neighbour."""
    reached = np.zeros(len(indptr) - 1, np.bool_)
    for v in chosen:
        for slot in range(indptr[v], indptr[v + 1]):
            reached[indices[slot]] = True
    return reached
