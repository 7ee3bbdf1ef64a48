"""The 2LexBFS scheme of Hempel and Kratsch: the order and levels of a second LexBFS."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.lexbfs import Sweep, lexbfs, lexbfs_from, renumbered
from clawgui.results.run import Run


@dataclass(frozen=True, eq=False)
class Scheme:
    """A scheme for each component, in *places*: vertex `order[p]` of the input is p in `graph`.

    The levels of all components are numbered through as *tiers*. Tier t is the places from
    `starts[t]` to `starts[t + 1]`, and component c the tiers from `tops[c]` to `tops[c + 1]`.
    Rows of `graph` ascend, so N↑(v) is the first `up[v]` entries and N↓(v) the last `down[v]`.
    """

    previous: Sweep
    sweep: Sweep
    graph: Graph
    starts: IntArray
    tops: IntArray
    up: IntArray
    down: IntArray
    clique: BoolArray
    """Whether each tier is a clique."""

    @property
    def order(self) -> IntArray:
        return self.sweep.order

    @cached_property
    def depths(self) -> IntArray:
        """The number r of each component's last level."""
        return np.diff(self.tops) - 1

    def places(self, tier: int) -> range:
        return range(self.starts[tier], self.starts[tier + 1])

    def members(self, marked: BoolArray) -> IntArray:
        """Return the input's vertices at the marked places, ascending."""
        return np.sort(self.order[marked])


def first_sweep(graph: Graph, run: Run) -> Sweep:
    """Return a LexBFS from the run's start vertex, or else from vertex 0."""
    sweep = lexbfs_from(graph, run.start, run.stop)
    run.check()
    return sweep


def two_lexbfs(graph: Graph, run: Run) -> Scheme:
    """Return a 2LexBFS scheme of any graph, in O(n + m)."""
    first = first_sweep(graph, run)
    return sweep_back(first, renumbered(graph, first.order, run.stop), run)


def sweep_back(previous: Sweep, graph: Graph, run: Run) -> Scheme:
    """Return the scheme that starts where `previous` ended. `graph` is in that sweep's places."""
    run.check()
    sweep = lexbfs(graph, previous.backward(), run.stop)
    run.check()
    graph = renumbered(graph, sweep.order, run.stop)
    run.check()
    starts, tops = _tiers(sweep.level)
    up, down, clique = _degrees(graph.indptr, graph.indices, starts)
    sweep = Sweep(previous.order[sweep.order], sweep.level)
    return Scheme(previous, sweep, graph, starts, tops, up, down, clique)


def _tiers(level: IntArray) -> tuple[IntArray, IntArray]:
    first = level == 0
    first[1:] |= level[1:] != level[:-1]
    starts = np.flatnonzero(np.append(first, True))
    return starts, np.flatnonzero(np.append(level[first] == 0, True))


@kernel(small=8000)
def _degrees(
    indptr: IntArray, indices: IntArray, starts: IntArray
) -> tuple[IntArray, IntArray, BoolArray]:
    n = len(indptr) - 1
    up, down = np.empty(n, np.int32), np.empty(n, np.int32)
    clique = np.empty(len(starts) - 1, np.bool_)
    for tier in range(len(clique)):
        low, high = starts[tier], starts[tier + 1]
        clique[tier] = True
        for v in range(low, high):
            above = below = 0
            for slot in range(np.uint64(indptr[v]), np.uint64(indptr[v + 1])):
                above += int(indices[slot] < low)
                below += int(indices[slot] >= high)
            up[v], down[v] = above, below
            if indptr[v + 1] - indptr[v] - above - below < high - low - 1:
                clique[tier] = False
    return up, down, clique
