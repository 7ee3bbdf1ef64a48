"""The steps of COLORING: each matching, and the colours that it hands on."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.classes.scheme_steps import bands, batches, in_columns, indexed
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import groups
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Auxiliary, Step


def coloring_steps(
    graph: Graph, scheme: Scheme, partner: IntArray, color: IntArray
) -> Iterator[Step]:
    levels = bands(scheme.sweep)
    if graph.n <= BY_EYE:
        for top, r in zip(scheme.tops.tolist(), scheme.depths.tolist(), strict=False):
            for i in range(min(r, 2), r + 1):
                yield from _level_steps(graph, scheme, partner, color, top, i)
    else:
        for low, high in batches(len(scheme.clique), graph.n):
            first, end = scheme.starts[low], scheme.starts[high]
            pairs, colors = _pairs(scheme, partner, first, end), _classes(scheme, color, end)
            text = (
                f"In the next {counted(high - low, 'level')}, matchings hand on "
                f"{counted(len(pairs), 'colour')}, which leaves {len(colors):,} in use."
            )
            yield Step(
                text, edges={"matching": pairs}, levels=levels, colors=colors, phase="Matchings"
            )
    colors = _classes(scheme, color, graph.n)
    text = f"Every level is coloured, and χ = {len(colors):,}."
    yield Step(text, levels=levels, colors=colors, phase="Answer")


def _classes(scheme: Scheme, color: IntArray, end: int) -> list[list[int]]:
    """Return the colour classes among the places before `end`."""
    count = int(np.max(color[:end], initial=-1)) + 1
    return [np.sort(scheme.order[places]).tolist() for places in groups(color[:end], count)]


def _pairs(scheme: Scheme, partner: IntArray, low: int, high: int) -> list[tuple[int, int]]:
    matched = low + np.flatnonzero(partner[low:high] >= 0)
    earlier, later = scheme.order[partner[matched]].tolist(), scheme.order[matched].tolist()
    return list(zip(earlier, later, strict=True))


def _level_steps(
    graph: Graph, scheme: Scheme, partner: IntArray, color: IntArray, top: int, i: int
) -> Iterator[Step]:
    """Yield the matching that ends in Lᵢ, and then the colours."""
    levels, x, end = bands(scheme.sweep), scheme.starts[top], scheme.starts[top + i + 1]
    above, low = (x, x) if i <= 2 else scheme.starts[top + i - 1 : top + i + 1]
    pairs, here = _pairs(scheme, partner, low, end), indexed("L", i)
    span = " ∪ ".join(indexed("L", j) for j in range(0 if i <= 2 else i - 1, i + 1))
    complement = _complement(graph, scheme, partner, range(above, end), low, span)
    named = ", ".join(map(graph.spell_path, pairs))
    text = f"A maximum matching in the complement of {span} " + (
        f"is {named}." if pairs else "is empty."
    )
    shown: dict[str, Any] = {"edges": {"matching": pairs} if pairs else {}, "auxiliary": complement}
    yield Step(
        text,
        {"current": scheme.order[above:end].tolist()},
        levels=levels,
        colors=_classes(scheme, color, low),
        phase="Matchings",
        **shown,
    )
    used = int(color[x:end].max()) + 1
    if i <= 2:
        text = f"Each matched pair shares a colour and any other vertex has its own: {used} in all."
    else:
        new = used - int(color[x:low].max()) - 1
        text = (
            f"{here} gets {counted(len(pairs), 'colour')} through the matching, "
            f"{end - low - len(pairs) - new} that {indexed('L', i - 1)} left spare, and {new} new: "
            f"{used} in all."
        )
    yield Step(text, levels=levels, colors=_classes(scheme, color, end), phase="Matchings", **shown)


def _complement(
    graph: Graph, scheme: Scheme, partner: IntArray, places: range, low: int, span: str
) -> Auxiliary:
    """Return the graph that was matched. The places from `low` on have their partners in it."""
    first, vertices = places[0], scheme.order[places].tolist()
    level = scheme.sweep.level[places]
    matching = [
        (int(partner[v]) - first, v - first) for v in places if v >= low and partner[v] >= 0
    ]
    edges = [
        (u - first, v - first)
        for u, v in combinations(places, 2)
        if not scheme.graph.has_edge(u, v)
    ]
    # Two columns suit two cliques; with an edge inside a column, leave it to the layout.
    column = (level == level[-1]).astype(int).tolist()
    return Auxiliary(
        f"Complement of {span}",
        [graph.spell(v) for v in vertices],
        edges,
        positions=in_columns(column) if all(column[u] != column[v] for u, v in edges) else None,
        counterparts=[[v] for v in vertices],
        edge_counterparts=[[vertices[u], vertices[v]] for u, v in edges],
        marks=Step("", edges={"matching": matching}),
    )
