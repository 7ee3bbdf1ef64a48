"""The checker of colourings."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.results.answer import Answer
from clawgui.results.witness import Witness


def check_coloring(graph: Graph, answer: Answer) -> Witness | None:
    """Find an uncoloured vertex, an edge within one colour, or a wrong count of colours."""
    color = np.full(graph.n, -1) if answer.color is None else np.asarray(answer.color)
    if color.shape != (graph.n,):
        text = f"The colouring is of {color.size} vertices, but the graph has {graph.n}."
        return Witness("wrong-length", [], text)
    for v in np.flatnonzero(color < 0)[:1].tolist():
        return Witness("uncolored-vertex", [v], f"Vertex {graph.spell(v)} has no colour.")
    if np.max(color, initial=0) >= graph.n:
        color = np.unique(color, return_inverse=True)[1]
    color = color.astype(np.int32)
    u, v = map(int, _edge_of_one_color(graph.indptr, graph.indices, color))
    if u >= 0:
        text = f"Both ends of the edge {graph.spell_path([u, v])} have the same colour."
        return Witness("same-color-edge", [u, v], text, edges=[(u, v)])
    used = np.count_nonzero(np.bincount(color))
    if answer.value is not None and answer.value != used:
        return Witness("wrong-value", [], f"The number of colours is {used}, not {answer.value}.")
    return None


@kernel(small=8000)
def _edge_of_one_color(indptr: IntArray, indices: IntArray, color: IntArray) -> tuple[int, int]:
    for u in range(len(color)):
        own = color[u]
        for slot in range(np.uint64(indptr[u]), np.uint64(indptr[u + 1])):
            if color[np.uint32(indices[slot])] == own:
                return u, indices[slot]
    return -1, -1
