"""The table of layouts, and how one is applied to a drawing or to part of it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.layouts.circular import circular
from clawgui.drawing.layouts.planar import planar
from clawgui.drawing.layouts.plane import (
    EDGE,
    Points,
    as_points,
    as_positions,
    corners,
    fitted,
    middle,
)
from clawgui.drawing.layouts.rows import bipartite, by_levels, levels
from clawgui.drawing.layouts.spacing import boxes, clear_of, each_component, meets, separated
from clawgui.drawing.layouts.stress import SMALL, force, relaxed
from clawgui.drawing.layouts.tree import tree
from clawgui.errors import unknown_name
from clawgui.graph.arrays import BoolArray, FloatArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import components
from clawgui.results.run import Run

__all__ = ["LAYOUTS", "Layout", "arrange", "by_levels", "laid_out"]


@dataclass(frozen=True)
class Layout:
    name: str
    title: str
    place: Callable[[Graph, Run], Points]
    turns: bool = False
    """Whether it may be turned to suit its surroundings."""


LAYOUTS = {
    each.name: each
    for each in (
        Layout("force", "Force-directed", force, turns=True),
        Layout("circular", "Circular", circular, turns=True),
        Layout("planar", "Planar", planar, turns=True),
        Layout("bipartite", "Bipartite", bipartite),
        Layout("tree", "Tree", tree),
        Layout("levels", "By levels", levels),
    )
}


def arrange(name: str, drawing: Drawing, run: Run, rows: ArrayLike | None = None) -> FloatArray:
    """Return every vertex's position after the layout `name`. A cancel raises `Stopped`.

    Given `rows`, only the subgraph on them is laid out, about where it was. Pinned vertices
    stay where they are, and their components gather round them.
    """
    if name not in LAYOUTS:
        raise unknown_name("layout", name, LAYOUTS)
    layout = LAYOUTS[name]
    chosen = np.arange(drawing.n) if rows is None else np.unique(np.asarray(rows, dtype=np.intp))
    whole = len(chosen) == drawing.n
    points = as_points((drawing if whole else laid_out(drawing, run)).positions)
    old = points[chosen]
    known = ~np.isnan(old)
    pinned = drawing.vertices["pinned"][chosen] & known
    if pinned.all():
        return as_positions(points)
    graph = drawing.graph if whole else drawing.graph.induced(chosen)
    if pinned.any():
        new = _around(layout, graph, old, pinned, run)
    elif whole:
        return as_positions(layout.place(graph, run) + middle(old[known]))
    else:
        new = fitted(layout.place(graph, run), np.arange(graph.n), old, layout.turns)
        new = _beside_the_rest(drawing.graph, points, chosen, new, run)
    fixed = np.ones(drawing.n, np.bool_)
    points[chosen], fixed[chosen] = new, pinned
    return as_positions(separated(points, fixed, run))


def laid_out(drawing: Drawing, run: Run | None = None) -> Drawing:
    """Return the drawing with a position for each vertex that lacks one."""
    if drawing.placed:
        return drawing
    run, graph = run or Run(), drawing.graph
    points = as_points(drawing.positions)
    fixed = ~np.isnan(points)
    if not fixed.any():
        return drawing.moved(as_positions(force(graph, run)))
    near = np.ones(graph.n, np.bool_)
    if graph.n > SMALL:  # Only the newcomers' neighbours have a say.
        near = ~fixed
        near[graph.indices[near[graph.tails()]]] = True
    part = graph.induced(np.flatnonzero(near))
    points[near] = _around(LAYOUTS["force"], part, points[near], fixed[near], run, points[fixed])
    return drawing.moved(as_positions(separated(points, fixed, run)))


def _around(
    layout: Layout,
    graph: Graph,
    points: Points,
    fixed: BoolArray,
    run: Run,
    others: Points | None = None,
) -> Points:
    """Fit each component to its fixed vertices, and put those that have none to the right."""
    result = points.copy()
    loose = np.zeros(graph.n, np.bool_)
    for vertices, part in each_component(graph):
        run.check()
        held = fixed[vertices]
        if not held.any():
            loose[vertices] = True
        elif not held.all():
            anchors = points[vertices[held]]
            named = Graph(part.indptr, part.indices, graph.names_of(vertices))
            placed = fitted(layout.place(named, run), np.flatnonzero(held), anchors, layout.turns)
            placed[held] = anchors
            if layout.place is force:
                placed = relaxed(part, placed, held, run)
            result[vertices[~held]] = placed[~held]
    if loose.any():
        placed = layout.place(graph.induced(np.flatnonzero(loose)), run)
        taken = result[~loose] if others is None else np.concatenate((result[~loose], others))
        left = corners(taken)[1].real + EDGE
        result[loose] = placed + complex(left - placed.real.min(), middle(taken).imag)
    return result


def _beside_the_rest(
    graph: Graph, points: Points, chosen: IntArray, new: Points, run: Run
) -> Points:
    """Shift a selection that has grown into a component from which it used to stand clear."""
    count, label = components(graph)
    low, high = boxes(points, label, count)
    apart = ~meets(corners(points[chosen]), low, high, 0)
    apart[label[chosen]] = False
    if not meets(corners(new), low[apart], high[apart], 0.5).any():
        return new
    return clear_of(new, low[apart], high[apart], run)
