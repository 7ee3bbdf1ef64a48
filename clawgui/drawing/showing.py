"""The highlight of a step, and of anything else that a caller may ask to be shown."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from clawgui.drawing.colors import LINE_PALETTE, nth_color
from clawgui.drawing.highlight import EdgeMark, Grouping, Highlight, Ring, VertexMark
from clawgui.drawing.highlights import (
    NEUTRAL,
    as_pairs,
    as_rows,
    color_classes,
    of_result,
    of_witness,
)
from clawgui.drawing.styles import BLUE, GREEN, ORANGE, PURPLE, SKY, VERMILION, YELLOW
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.classes import CLASSES
from clawgui.problems.recognition import recognize
from clawgui.problems.solving import solve
from clawgui.results.result import Result, Verdict
from clawgui.results.step import Step
from clawgui.results.witness import Witness

# Role: colour, strength of fill, ring, line width. Later roles lie over earlier ones.
_FIXED: dict[str, tuple[str, float, Ring | None, float]] = {
    "done": (NEUTRAL, 0.4, None, 1.3),
    "black": ("#000000", 1, None, 2.8),
    "candidate": (SKY, 0.45, "dashed", 1.8),
    "answer": (ORANGE, 1, "solid", 2.6),
    "wrong": (VERMILION, 0.6, "solid", 2.6),
    "current": (BLUE, 0, "double", 3.0),
}
_FREE = (GREEN, PURPLE, SKY, YELLOW, VERMILION, BLUE)


def of_step(step: Step, n: int) -> Highlight:
    """Return the highlight of a step that is in vertex numbers."""
    base = color_classes(_numbered(step.colors, n)) if step.colors else Highlight()
    free = [r for r in {**step.vertices, **step.edges, **step.arcs} if r not in _FIXED]
    looks = {role: (nth_color(i, _FREE), 0.6, None, 2.0) for i, role in enumerate(free)}
    filled = {v for role in ("black", "answer") for v in step.vertices.get(role, ())}
    vertices = [replace(mark, legend="") for mark in base.vertices]
    edges = [
        EdgeMark(as_pairs(pairs), nth_color(i, LINE_PALETTE), 1.6, number=i + 1)
        for i, pairs in enumerate(step.components)
    ]
    for role, (color, strength, ring, width) in {"done": _FIXED["done"], **looks, **_FIXED}.items():
        if role in step.vertices:
            rows = as_rows(step.vertices[role])
            # Where a colouring or a fixed role has the fill, this role needs a ring.
            if step.colors or (role in looks and filled.intersection(step.vertices[role])):
                vertices.append(VertexMark(rows, color, 0, ring or "dotted", str(role)))
            else:
                vertices.append(VertexMark(rows, color, strength, ring, str(role)))
        if role in step.edges:
            edges.append(EdgeMark(as_pairs(step.edges[role]), color, width, legend=str(role)))
        if role in step.arcs:
            arcs = EdgeMark(as_pairs(step.arcs[role]), color, 0.6 * width, True, str(role))
            if role in ("done", "answer") and step.components:
                edges = _with_arrows(edges, replace(arcs, color=NEUTRAL, width=0.9, legend=""))
            else:
                edges.append(arcs)

    def badge(row: int) -> str | None:
        label = step.labels.get(row)
        return (base.badge and base.badge(row)) if label is None else str(label)

    grouping = Grouping(_numbered(step.levels, n), "levels") if step.levels else None
    faded = any(len(mark.pairs) for mark in edges)
    return Highlight(vertices, edges, badge, grouping, fade_vertices=False, fade_edges=faded)


def _with_arrows(marks: list[EdgeMark], arcs: EdgeMark) -> list[EdgeMark]:
    """Put the arcs' directions on the components' coloured edges, and keep the other arcs."""
    left = {frozenset(arc): arc for arc in arcs.pairs.tolist()}
    result = []
    for mark in marks:
        if mark.number is not None and not mark.arrow:
            pairs = mark.pairs.tolist()
            plain = [pair for pair in pairs if frozenset(pair) not in left]
            turned = [left.pop(key) for key in map(frozenset, pairs) if key in left]
            result.append(replace(mark, pairs=as_pairs(turned), arrow=True))
            mark = replace(mark, pairs=as_pairs(plain))
        result.append(mark)
    return [replace(arcs, pairs=as_pairs(left.values())), *result]


def _numbered(groups: Iterable[Any], n: int) -> IntArray:
    number = np.full(n, -1)
    for i, group in enumerate(groups):
        number[as_rows(group)] = i
    return number


def resolve(show: Any, graph: Graph) -> Any:
    """Return `show` as a Result or Verdict for `graph`, or a Step or Witness in its names.

    `show` may also be the name of a problem or class, a judgement, or a collection of vertices.
    """
    if isinstance(show, str):
        return recognize(show, graph) if show in CLASSES else solve(show, graph)
    if isinstance(show, Result | Verdict):
        return _renumbered(show, graph)
    if show is None or isinstance(show, Step | Witness):
        return show
    if isinstance(getattr(show, "step", None), Step):
        return show.step.renamed(graph.names.__getitem__)
    if isinstance(show, Mapping):
        return Step("", labels=show)
    if isinstance(show, Iterable):
        return Step("", vertices=list(show))
    raise InputError(f"cannot show {type(show).__name__}: pass a result, a step or vertices")


def highlight_of(show: Any, graph: Graph) -> Highlight | None:
    """Return the highlight of anything that `resolve` accepts."""
    shown = resolve(show, graph)
    if isinstance(shown, Result):
        return of_result(shown)
    if isinstance(shown, Verdict):
        shown = shown.witness
    if isinstance(shown, Witness):
        return of_witness(shown.renamed(graph.index))
    return shown and of_step(shown.renamed(graph.index), graph.n)


def _renumbered(show: Result | Verdict, graph: Graph) -> Result | Verdict:
    """Return a result in the vertex order of `graph`, which must be the graph that it is for."""
    own = show.graph
    if own is graph:
        return show
    if (own.n, own.m) == (graph.n, graph.m):
        row = as_rows([graph.index(name) for name in own.names])
        if (graph.edge_numbers(*row[own.edges].T) >= 0).all():
            return show if isinstance(show, Verdict) else show.renumbered(graph, row)
    raise InputError("the result to show is for another graph")
