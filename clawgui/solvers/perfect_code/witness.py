"""The witness that a graph has no perfect code."""

import numpy as np
from numpy.typing import ArrayLike

from clawgui.graph.graph import Graph
from clawgui.results.witness import Witness


def no_perfect_code(graph: Graph, vertices: ArrayLike) -> Witness:
    """Return the witness for a component, or a union of components, that has no code."""
    listed = np.sort(np.asarray(vertices, np.intp)).tolist()
    # The sentence names vertices even when it has them all: `graph` may be part of a larger one.
    text = f"No closed neighbourhoods partition the vertices {graph.spell_all(listed)}."
    return Witness("no-perfect-code", listed, text)
