"""The yardstick of the linear algorithms: one search of the whole graph by SciPy."""

from functools import partial

import numpy as np
from scipy.sparse import csgraph, csr_array

from benchmarks.timing import Call
from clawgui import Graph


def one_search(graph: Graph) -> tuple[str, Call]:
    """Return the search's name and call. The matrix has the types that SciPy need not convert."""
    arrays = np.ones(2 * graph.m), graph.indices, graph.indptr.astype(np.int32)
    matrix = csr_array(arrays, shape=(graph.n, graph.n))
    search = partial(csgraph.breadth_first_order, matrix, 0, return_predecessors=False)
    if len(search()) == graph.n:
        return "SciPy BFS", search
    # A BFS ends with its component. Strong components need no transposed copy.
    return "SciPy components", partial(csgraph.connected_components, matrix, connection="strong")
