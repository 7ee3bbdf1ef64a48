"""The steps of 2LexBFS and of RECOGNITION, and what the steps of all its solvers share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Any, Literal

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.graph.graph import Graph
from clawgui.graph.lexbfs import Sweep
from clawgui.graph.search import groups
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Auxiliary, Step, witness_step
from clawgui.results.witness import Witness

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_FAILURES = {
    "shallow": "with r ≤ 2 there may be no independent triple, but {} are one",
    "cliques": "each level from L₂ on must be a clique, but {} share one and are not adjacent",
    "first-level": "L₁ may hold no independent triple, but {} are one",
}


@dataclass(frozen=True)
class Fault:
    """A test of RECOGNITION, and the vertices that fail it."""

    test: Literal["shallow", "cliques", "first-level", "gentle-square"]
    vertices: Sequence[int]


def indexed(letter: str, index: Any) -> str:
    return letter + str(index).translate(_SUBSCRIPTS)


def batches(count: int, n: int) -> Iterator[tuple[int, int]]:
    """Split a phase into ranges. Each step carries all n vertices, so a large graph gets few."""
    parts = min(count, 25, max(1, 50_000 // max(n, 1)))
    return pairwise(count * part // max(parts, 1) for part in range(parts + 1))


def bands(sweep: Sweep, picked: int | None = None) -> list[list[int]]:
    """Return the levels of a sweep, or of its first `picked` vertices."""
    level = sweep.level[:picked]
    listed = sweep.order[np.argsort(level, kind="stable")].tolist()
    return [listed[low:high] for low, high in pairwise([0, *np.bincount(level).cumsum().tolist()])]


def in_columns(column: Sequence[int]) -> list[tuple[float, float]]:
    """Return positions for nodes that stand in these columns, each centred."""
    positions = [(0.0, 0.0)] * len(column)
    for x, nodes in enumerate(groups(np.array(column, np.intp))):
        for row, node in enumerate(nodes.tolist()):
            positions[node] = (2.0 * x, 1.2 * ((len(nodes) - 1) / 2 - row))
    return positions


def sweep_steps(graph: Graph, sweep: Sweep, phase: str, again: bool) -> Iterator[Step]:
    """Yield the picks of a sweep. `again` says that it starts where the one before ended."""
    if graph.n <= BY_EYE:
        yield from _picks(graph, sweep, phase, again)
        return
    for low, high in batches(graph.n, graph.n):
        text = (
            f"LexBFS from {graph.spell(sweep.order[0])} gives the numbers {graph.n - low:,} to "
            f"{graph.n - high + 1:,}, ending at {graph.spell(sweep.order[high - 1])} in "
            f"{indexed('L', sweep.level[high - 1])}."
        )
        roles = {"done": sweep.order[:low].tolist(), "current": sweep.order[low:high].tolist()}
        yield Step(text, roles, levels=bands(sweep, high), phase=phase)


def _picks(graph: Graph, sweep: Sweep, phase: str, again: bool) -> Iterator[Step]:
    order = sweep.order.tolist()
    label: dict[int, list[int]] = {v: [] for v in order}
    for place, v in enumerate(order):
        own, number, name = label.pop(v), graph.n - place, graph.spell(v)
        if own:
            text = f"Pick {name}, whose label {_spell_label(own)} is largest"
        elif again:
            text = f"Start at {name}, where the sweep before ended"
            text += " in its component" * (len(sweep.bounds) > 2)
        else:
            text = (
                f"No label is left, so start a component at {name}" if place else f"Start at {name}"
            )
        waiting = [w for w in graph.neighbors(v).tolist() if w in label]
        for w in waiting:
            label[w].append(number)
        text += f": it gets number {number}"
        if waiting:
            text += (
                f", which joins the label{'s' * (len(waiting) > 1)} of {graph.spell_all(waiting)}"
            )
        labels = {w: _spell_label(numbers) for w, numbers in label.items() if numbers}
        yield Step(
            f"{text}.",
            {"done": order[:place], "current": [v], "candidate": list(labels)},
            {"current": [(v, w) for w in waiting]},
            labels={w: f"#{graph.n - p}" for p, w in enumerate(order[: place + 1])} | labels,
            levels=bands(sweep, place + 1),
            phase=phase,
        )


def _spell_label(numbers: list[int]) -> str:
    return f"({' '.join(map(str, numbers))})"


def recognition_steps(
    graph: Graph, schemes: list[Scheme], fault: Fault | None, witness: Witness | None
) -> Iterator[Step]:
    """Yield the sweeps and tests of each scheme; the last scheme has the fault, if any."""
    yield from sweep_steps(graph, schemes[0].previous, "First sweep", again=False)
    for scheme, sweep, name in zip(schemes, ("Second", "Third"), ("S", "S′"), strict=False):
        yield from sweep_steps(graph, scheme.sweep, f"{sweep} sweep", again=True)
        if graph.n:
            yield from _tests(graph, scheme, name, fault if scheme is schemes[-1] else None)
    if witness is None:
        text = "Every test is passed, so the graph is claw-free and AT-free"
        text += "; the levels of S are the ones to keep." if len(schemes) > 1 else "."
        yield Step(text, levels=bands(schemes[0].sweep), phase="Recognition")
    else:
        yield witness_step(witness, "Recognition")


def _tests(graph: Graph, scheme: Scheme, name: str, fault: Fault | None) -> Iterator[Step]:
    levels, phase, depths = bands(scheme.sweep), f"Tests of {name}", scheme.depths
    if len(depths) == 1:
        text = (
            f"The scheme {name} runs from x = {graph.spell(levels[0][0])} to level r = {depths[0]}."
        )
    else:
        text = f"The scheme {name} covers {len(depths):,} components, with r up to {depths.max()}."
    yield Step(text, {"current": levels[0]}, levels=levels, phase=phase)
    depth, level = np.repeat(depths, np.diff(scheme.sweep.bounds)), scheme.sweep.level
    deep = depth >= 3
    where = "Where" if deep.any() and not deep.all() else "As"
    for test, tested, passed in (
        ("shallow", ~deep, f"{where} r ≤ 2, it is enough that the complement has no triangle."),
        ("cliques", deep & (level >= 2), "Every level from L₂ on is a clique."),
        ("first-level", deep & (level == 1), "L₁ has no independent triple."),
    ):
        if fault and fault.test == test:
            text = f"The test fails: {_FAILURES[test].format(graph.spell_all(fault.vertices))}."
            pairs = {"wrong": list(combinations(fault.vertices, 2))}
            yield Step(text, {"wrong": fault.vertices}, pairs, levels=levels, phase=phase)
            return
        if tested.any():
            roles = {"current": scheme.order[tested].tolist()}
            yield Step(passed, roles, levels=levels, phase=phase)
    if deep.any():
        yield from _gentle_square_steps(graph, scheme, fault, phase)


def _gentle_square_steps(
    graph: Graph, scheme: Scheme, fault: Fault | None, phase: str
) -> Iterator[Step]:
    levels, square = bands(scheme.sweep), None
    if graph.n <= BY_EYE:
        square, added = _gentle_square(graph, scheme)
        text = (
            f"The gentle square adds {counted(len(added), 'edge')}: L₁ becomes a clique, and "
            "vertices two levels apart are joined if they have a common neighbour."
        )
        yield Step(
            text, edges={"gentle square": added}, levels=levels, phase=phase, auxiliary=square
        )
    if fault is None:
        text = (
            "The order is a cocomparability ordering of the gentle square, so no claw has its "
            "leaves in three successive levels."
        )
        yield Step(text, levels=levels, phase=phase, auxiliary=square)
        return
    w, a, b, c = fault.vertices
    text = (
        f"The test fails: the gentle square joins {graph.spell_all([a, c])} through "
        f"{graph.spell(w)}, and {graph.spell(b)} lies between them, next to neither."
    )
    roles, edges = {"wrong": [a, b, c], "current": [w]}, {"gentle square": [(a, c)]}
    yield Step(text, roles, edges, levels=levels, phase=phase, auxiliary=square)


def _gentle_square(graph: Graph, scheme: Scheme) -> tuple[Auxiliary, list[tuple[int, int]]]:
    """Return the gentle square, and the edges that it adds to the input."""
    order, level = scheme.order.tolist(), scheme.sweep.level.tolist()
    near = [set(scheme.graph.neighbors(p).tolist()) for p in range(graph.n)]
    added = [
        (p, q)
        for p, q in combinations(range(graph.n), 2)
        if (level[q] == level[p] + 2 or level[q] == level[p] == 1)
        and q not in near[p]
        and near[p] & near[q]
    ]
    tiers = np.repeat(np.arange(len(scheme.clique)), np.diff(scheme.starts)).tolist()
    # Every other pair of columns is raised, or an added edge would run through the one between.
    positions = [
        (x, y + 0.6 * (t // 2 % 2)) for (x, y), t in zip(in_columns(tiers), tiers, strict=True)
    ]
    square = Auxiliary(
        "Gentle square",
        [graph.spell(v) for v in order],
        [*map(tuple, scheme.graph.edges.tolist()), *added],
        positions=positions,
        counterparts=[[v] for v in order],
        marks=Step("", edges={"gentle square": added}),
    )
    return square, [(order[p], order[q]) for p, q in added]
