"""The one ordering that decides whether a graph, or its complement, is transitively orientable.

Call the graph in question H. If H has a transitive orientation, then directing its edges
along this ordering gives one. If not, the history of the ordering gives a forcing chain.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.lexbfs import lexbfs_from, renumbered
from clawgui.graph.ordering import Reach, places, reach
from clawgui.graph.refinement import lexbfs_of_complement, refine_from_sources
from clawgui.results.run import Run
from clawgui.results.step import BY_EYE, Step


@dataclass(frozen=True, eq=False)
class Extension:
    """The ordering for H, which is `graph` or, if `complement`, its complement."""

    graph: Graph
    complement: bool
    sweep: IntArray
    """A LexBFS order of the complement of H."""
    swept: Graph
    """The graph numbered along `sweep`, on which further passes stay in the cache."""
    swept_order: IntArray
    order: IntArray
    cuts: IntArray
    """For each split in turn, the place in `order` before which it cut."""
    pivots: IntArray

    def ordered(self, run: Run) -> tuple[Graph, Reach]:
        """Return the graph whose vertex i is `order[i]`, and the reach of its vertices."""
        ordered = renumbered(self.swept, self.swept_order, run.stop)
        run.check()
        spans = reach(ordered, np.arange(ordered.n, dtype=np.int32), run.stop)
        run.check()
        return ordered, spans


def sweep_from(graph: Graph, start: int | None, run: Run) -> IntArray:
    """Return a LexBFS order that begins at `start`, if one is given."""
    order = lexbfs_from(graph, start, run.stop).order
    run.check()
    return order


def extend(graph: Graph, complement: bool, start: int | None, run: Run) -> Extension:
    """Return the ordering for H in O(n + m log n), where m counts the edges of `graph`."""
    if complement:
        sweep = sweep_from(graph, start, run)
    else:
        sweep = lexbfs_of_complement(graph, start, run.stop)
        run.check()
    swept = renumbered(graph, sweep, run.stop)
    run.check()
    return extend_sweep(graph, complement, sweep, swept, run)


def extend_sweep(
    graph: Graph, complement: bool, sweep: IntArray, swept: Graph, run: Run
) -> Extension:
    """Do as `extend`, for a caller that has the sweep and the graph numbered along it."""
    order, cuts, pivots = refine_from_sources(swept, complement, run.stop)
    run.check()
    return Extension(graph, complement, sweep, swept, order, sweep[order], cuts, sweep[pivots])


def numbered(order: IntArray) -> dict[int, int]:
    """Return each vertex's place from 1, as the labels of a step."""
    return dict(zip(order.tolist(), range(1, len(order) + 1), strict=True))


def extension_steps(extension: Extension) -> Iterator[Step]:
    """Show the sweep, and then each split of the ordered partition."""
    graph, phase = extension.graph, "Ordering"
    if not graph.n:
        return
    search = "LexBFS" if extension.complement else "LexBFS on the complement"
    yield Step(
        f"{search} visits {graph.spell_all(extension.sweep)}.",
        {"current": extension.sweep[-1:].tolist()},
        labels=numbered(extension.sweep),
        phase=phase,
    )
    if graph.n > BY_EYE:
        text = f"Pivots make {graph.n - 1:,} splits, which refine one class into an ordering."
        yield Step(text, labels=numbered(extension.order), phase=phase)
        return
    order, place = extension.order.tolist(), places(extension.order)
    bounds = [0, graph.n]
    for cut, pivot in zip(extension.cuts.tolist(), extension.pivots.tolist(), strict=True):
        bounds = sorted([*bounds, cut])
        classes = [order[bounds[i] : bounds[i + 1]] for i in range(len(bounds) - 1)]
        left, right = classes[bounds.index(cut) - 1], classes[bounds.index(cut)]
        if left == [pivot]:
            text = (
                f"No pivot splits the class of {graph.spell_all(left + right)}, so "
                f"{graph.spell(pivot)}, its last vertex in the sweep, goes first."
            )
        else:
            near, far = (left, right) if place[pivot] < cut else (right, left)
            neighbors, others = (near, far) if extension.complement else (far, near)
            text = (
                f"The pivot {graph.spell(pivot)} is next to {graph.spell_all(neighbors)} but not "
                f"to {graph.spell_all(others)}, so the neighbours' class goes "
                f"{'nearer to' if extension.complement else 'farther from'} it."
            )
        yield Step(text, {"current": [pivot]}, colors=classes, phase=phase)
