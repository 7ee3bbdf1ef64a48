"""The highlight of each kind of answer. The table of problems names these functions."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from clawgui.drawing.colors import LINE_PALETTE, nth_color
from clawgui.drawing.highlight import EdgeMark, Grouping, Highlight, VertexMark
from clawgui.drawing.styles import BLUE, GREEN, ORANGE, PURPLE, SKY, VERMILION
from clawgui.graph.arrays import IntArray
from clawgui.graph.search import groups
from clawgui.problems.table import PROBLEMS
from clawgui.results.result import Result
from clawgui.results.witness import Witness

NEUTRAL = "#8a929c"
CELL_COLORS = (ORANGE, SKY, GREEN, PURPLE, BLUE, VERMILION)

# What a witness's vertices are called in a legend, where its kind does not say it.
_RINGED = {
    "beineke-subgraph": "Beineke subgraph",
    "kuratowski-subgraph": "branch vertex",
    "forcing-chain": "forced both ways",
    "complement-forcing-chain": "forced both ways",
    "p4-forcing-chain": "forced both ways",
    "p4-forced-cycle": "directed cycle",
    "bad-p4": "P4 that is not transitive",
    "same-color-edge": "same colour",
    "uncolored-vertex": "no colour",
    "not-lexbfs": "not a LexBFS order",
}


def of_result(result: Result) -> Highlight | None:
    """Return what to light for a result, in the vertex numbers of its graph."""
    answer = result.answer
    if answer.status == "failed" and answer.witness is not None:
        return _failure(answer.vertices, answer.witness)
    if answer.witness is not None:
        return of_witness(answer.witness)
    if answer.value is None and answer.arcs is None:
        return None
    return globals()[PROBLEMS[result.problem].highlight](result)


def of_witness(witness: Witness) -> Highlight | None:
    vertices = as_rows(witness.vertices)
    if witness.kind in ("forest", "empty", "no-perfect-code"):  # Nothing to point at.
        return None
    lines = [
        EdgeMark(path_pairs(path), nth_color(i, LINE_PALETTE), width=3.6 - 0.9 * (i % 3))
        for i, path in enumerate(witness.paths[:24])
    ]
    if witness.arcs:  # The P4s behind a chain are many, and only its background.
        lines = [replace(line, color=SKY, width=4.5) for line in lines]
    name = _RINGED.get(witness.kind, witness.kind.replace("-", " "))
    ringed = VertexMark(vertices, VERMILION, 0.3, "solid", name)
    marks = [ringed]
    if witness.kind == "claw":
        marks.append(replace(ringed, rows=vertices[:1], strength=1, legend="its centre"))
        lines = [EdgeMark(as_pairs((vertices[0], leaf) for leaf in vertices[1:]), VERMILION)]
    elif witness.kind.endswith("cycle") and not (witness.edges or witness.arcs):
        lines.append(EdgeMark(path_pairs(vertices, closed=True), VERMILION))
    if witness.edges:
        name = "Kuratowski subgraph" if witness.kind == "kuratowski-subgraph" else ""
        lines.append(EdgeMark(as_pairs(witness.edges), VERMILION, legend=name))
    return Highlight(marks, lines + _forced(witness, ringed.legend))


def _forced(witness: Witness, name: str) -> list[EdgeMark]:
    """Return a witness's arcs, with the contradiction that a chain ends in set off from it."""
    if not witness.arcs:
        return []
    arcs = [(u, v) for u, v in witness.arcs]
    if "forc" not in witness.kind:
        return [EdgeMark(as_pairs(arcs), VERMILION, 1.4, True)]
    cycle = path_pairs(list(witness.vertices), closed=True)  # Both ways is a cycle of two arcs.
    closing = {(u, v) for u, v in cycle.tolist()}
    chain = as_pairs(arc for arc in arcs if arc not in closing)
    return [EdgeMark(chain, BLUE, 1.1, True, "forced"), EdgeMark(cycle, VERMILION, 2, True, name)]


def _failure(given: IntArray | None, witness: Witness) -> Highlight | None:
    if witness.kind != "better-answer" or given is None:
        return of_witness(witness)
    return Highlight(
        [
            VertexMark(given, VERMILION, legend="the wrong answer"),
            VertexMark(as_rows(witness.vertices), GREEN, 0, "solid", "the right answer"),
        ],
        [EdgeMark(as_pairs(witness.edges), VERMILION, legend="an edge inside the set")],
    )


def levels(result: Result) -> Highlight:
    legend = "ends of the sweeps" if result.method == "general" else "dominating pair"
    ends = VertexMark(as_rows(result.answer.vertices), VERMILION, 0.3, "solid", legend)
    grouping = Grouping(as_rows(result.answer.level), "levels")
    return Highlight([ends], grouping=grouping, fade_vertices=False, fade_edges=False)


def center(result: Result) -> Highlight:
    return Highlight([_chosen(result, "central")], fade_edges=False)


def vertex_set(result: Result) -> Highlight:
    return Highlight([_chosen(result, "in the set")], fade_vertices=False, fade_edges=False)


def domination(result: Result) -> Highlight:
    """Ring the set, and join each other vertex to one that dominates it, in that one's colour."""
    return _stars(result, "in the set")[0]


def cells(result: Result) -> Highlight:
    stars, cell = _stars(result, "code vertex")
    return replace(stars, grouping=Grouping(cell, "cells"))


def coloring(result: Result) -> Highlight:
    return color_classes(as_rows(result.answer.color))


def orientation(result: Result) -> Highlight:
    arcs, component = np.asarray(result.answer.arcs), result.answer.component
    if component is None:
        return Highlight(edges=[EdgeMark(arcs, BLUE, 1.3, True)], fade_vertices=False)
    marks = [EdgeMark(arcs[component < 0], NEUTRAL, 0.9, True, "in no P4")]
    count = min(int(component.max(initial=-1)) + 1, 60)  # Then colours repeat.
    for i, rows in enumerate(groups(np.where(component < 0, -1, component % 60), count)):
        legend = f"P4-component {i + 1}" if count <= 8 else ""
        marks.append(EdgeMark(arcs[rows], nth_color(i, LINE_PALETTE), 1.6, True, legend, i + 1))
    return Highlight(edges=marks, fade_vertices=False)


def cycle(result: Result) -> Highlight:
    rows = as_rows(result.answer.cycle)
    line = EdgeMark(path_pairs(rows, closed=True), BLUE, 3, legend="the cycle")
    return Highlight([VertexMark(rows, BLUE, 0.2)], [line])


def color_classes(color: IntArray) -> Highlight:
    """Fill and number the classes of a colouring, in which -1 is no colour."""
    count = min(int(color.max(initial=-1)) + 1, 240)  # Then fills repeat, and numbers tell.
    marks = [
        VertexMark(rows, nth_color(i), legend=f"colour {i + 1}" if count <= 12 else "")
        for i, rows in enumerate(groups(np.where(color < 0, -1, color % 240), count))
    ]
    return Highlight(
        marks,
        badge=lambda row: str(color[row] + 1) if color[row] >= 0 else None,
        fade_vertices=False,
        fade_edges=False,
    )


def _chosen(result: Result, legend: str) -> VertexMark:
    return VertexMark(as_rows(result.answer.vertices), ORANGE, ring="solid", legend=legend)


def _stars(result: Result, legend: str) -> tuple[Highlight, IntArray]:
    graph, chosen = result.graph, as_rows(result.answer.vertices)
    cell = np.full(graph.n, -1)
    cell[chosen] = np.arange(len(chosen))
    tails = graph.tails()
    leaving = (cell[tails] >= 0) & (cell[graph.indices] < 0)
    cell[graph.indices[leaving]] = cell[tails[leaving]]
    dominated = np.setdiff1d(np.flatnonzero(cell >= 0), chosen, assume_unique=True)
    marks, lines = [], []
    for i, color in enumerate(CELL_COLORS):
        around = dominated[cell[dominated] % len(CELL_COLORS) == i]
        ringed = chosen[i :: len(CELL_COLORS)]
        marks.append(VertexMark(ringed, color, ring="solid", legend="" if i else legend))
        marks.append(VertexMark(around, color, 0.22))
        pairs = np.column_stack((chosen[cell[around]], around))
        lines.append(EdgeMark(pairs, color, 1.8, legend="" if i else "dominates"))
    return Highlight(marks, lines), cell


def as_rows(vertices: Any) -> IntArray:
    return np.asarray(vertices, dtype=np.intp)


def as_pairs(pairs: Iterable[Any]) -> IntArray:
    return np.array(list(pairs), dtype=np.intp).reshape(-1, 2)


def path_pairs(path: Any, closed: bool = False) -> IntArray:
    return as_pairs(pairwise([*path, *path[: int(closed)]]))
