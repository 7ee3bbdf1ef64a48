"""The route for graphs too large to follow by eye: the same rounds, with the speed-ups."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set.ascent import Ascent
from clawgui.solvers.weighted_independent_set.hubs import find_strips
from clawgui.solvers.weighted_independent_set.reduction import Weights, needed_vertices
from clawgui.solvers.weighted_independent_set.strips import Assembly, assemble


class Shortcuts:
    """One run, and its record. `black` is an independent set at every moment."""

    def __init__(self, graph: Graph, weight: Weights, run: Run) -> None:
        self._graph, self._weight, self._run = graph, weight, run
        self.needed = needed_vertices(graph, weight, run)
        self.ascent = Ascent(graph, weight, self.needed, run)
        self.stalled: IntArray = np.empty(0, np.intp)
        """The vertices of the components where walks left a round open."""
        self.assembly: Assembly | None = None
        """For the subgraph on `stalled`, if it has hubs."""
        self.assembled = np.zeros(graph.n, np.bool_)

    def solve(self) -> None:
        if self.ascent.wide:
            self.ascent.postpone()
        else:
            self.ascent.climb()
        self.stalled = stalled = np.sort(self.ascent.stalled)
        if not len(stalled):
            return
        subgraph = self._graph.induced(stalled)
        strips = find_strips(subgraph, self._run)
        self.assembled[stalled] = strips.ends[strips.strip, 0] >= 0
        self.ascent.finish(~self.assembled)
        if self.assembled.any():
            self.assembly = assemble(subgraph, self._weight[stalled], strips, self._run)

    @property
    def black(self) -> IntArray:
        black = self.ascent.black
        if self.assembly is not None:
            black = np.append(black[~self.assembled[black]], self.stalled[self.assembly.black])
        return np.sort(black)
