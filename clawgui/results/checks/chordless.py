"""The check of a chordless cycle."""

import numpy as np

from clawgui.graph.graph import Graph
from clawgui.results.checks.adjacency import adjacent
from clawgui.results.witness import Witness


def is_chordless_cycle(graph: Graph, witness: Witness) -> bool:
    """Return whether the vertices, in order, are an induced cycle of four or more."""
    cycle = np.asarray(witness.vertices, np.int32)
    return bool(
        len(np.unique(cycle)) == len(cycle) >= 4
        and adjacent(graph, cycle, np.roll(cycle, 1)).all()
        and graph.induced(cycle).m == len(cycle)
    )
