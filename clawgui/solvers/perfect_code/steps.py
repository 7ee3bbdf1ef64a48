"""The steps of WIPD-I and WIPD-CC, read from the tables that they filled."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from clawgui.classes.interval_model import interval_model, lit
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.ordering import places
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Auxiliary, Step
from clawgui.results.witness import Witness
from clawgui.solvers.perfect_code.costs import Table

GROUPS = 10
"""A long table is shown filling in this many steps."""
MOST_LABELS = 2000

_CONDITIONS = (
    "A vertex v, of cost c(v), can follow u in a code if (C1) N[u] ends at the last non-neighbour "
    "h before v, (C2) u comes before all of N[v], (C3) N[u] and N[v] are disjoint, and (C4) they "
    "cover every vertex between u and v."
)


def interval_steps(
    graph: Graph,
    table: Table,
    low: IntArray,
    consecutive: BoolArray,
    center: IntArray,
    witness: Witness | None,
) -> Iterator[Step]:
    model, place = interval_model(graph, table.order, low), places(table.order)
    code = [] if witness else (center[table.walk_back(graph.n)]).tolist()
    for step in (
        *_edge_costs(graph, table),
        *_consecutive_vertices(graph, table.order[consecutive]),
        Step(
            "In the table, cost(v) is the least cost of vertices whose closed neighbourhoods "
            "partition the ordering up to v, and c(v) is the cost of v itself.",
            phase="Table",
        ),
        *_filling_in_groups(graph, table),
        *(_interval_row(graph, table, center, v) for v in _shown_rows(graph, graph.n)),
        *_walk_back(graph, table, code),
        _conclusion(graph, table, code, graph.n, witness),
    ):
        roles = {role: place[each].tolist() for role, each in step.vertices.items() if model}
        yield replace(step, auxiliary=lit(model, roles))


def cocomparability_steps(
    graph: Graph, table: Table, skipped: IntArray, multiplied: bool, witness: Witness | None
) -> Iterator[Step]:
    last = graph.n + 1
    code = [] if witness else table.walk_back(last)[1:].tolist()
    yield from _edge_costs(graph, table)
    text = "Add an isolated start and end to the ordering, with cost(start) = 0"
    if multiplied:
        text += ", and square the closed neighbourhood matrix: a zero means disjoint neighbourhoods"
    yield Step(f"{text}.", phase="Table")
    yield Step(_CONDITIONS, phase="Table")
    yield from _filling_in_groups(graph, table)
    for v in _shown_rows(graph, last):
        yield _cocomparability_row(graph, table, int(skipped[v]), v)
    for taken, step in enumerate(_walk_back(graph, table, code), 1):
        yield replace(step, auxiliary=_links(graph, table, last, [last, *code[:taken]]))
    step = _conclusion(graph, table, code, last, witness)
    yield replace(step, auxiliary=_links(graph, table, last, [] if witness else [last, *code, 0]))


def _shown_rows(graph: Graph, last: int) -> range:
    return range(1, last + 1 if graph.n <= BY_EYE else 0)


def _name(graph: Graph, table: Table, row: int) -> str:
    return "start" if not row else "end" if row > graph.n else graph.spell(table.order[row - 1])


def _vertices(table: Table, rows: list[int]) -> list[int]:
    return [int(table.order[row - 1]) for row in rows if 0 < row <= len(table.order)]


def _costs(table: Table, last: int) -> dict[int, str]:
    last = min(last, len(table.order))
    rows = range(max(1, last - MOST_LABELS), last + 1)
    return {int(table.order[row - 1]): table.spell_cost(row) for row in rows}


def _edge_costs(graph: Graph, table: Table) -> Iterator[Step]:
    if graph.given_edge_weights is not None and graph.given_edge_weights.any():
        shown = enumerate(table.order[:MOST_LABELS].tolist(), 1)
        yield Step(
            "Add the weight of each edge to the cost c of both its ends.",
            labels={v: f"c = {table.spell_own(row)}" for row, v in shown},
            phase="Table",
        )


def _consecutive_vertices(graph: Graph, vertices: IntArray) -> Iterator[Step]:
    if graph.n:
        yield Step(
            "Only a vertex whose closed neighbourhood is consecutive in the ordering can be in "
            f"the code: {graph.spell_all(vertices)}.",
            {"candidate": vertices.tolist()},
            phase="Table",
        )


def _filling_in_groups(graph: Graph, table: Table) -> Iterator[Step]:
    for group in range(GROUPS if graph.n > BY_EYE else 0):
        first, last = graph.n * group // GROUPS, graph.n * (group + 1) // GROUPS
        finite = table.order[first:last][table.previous[first + 1 : last + 1] >= 0]
        count = counted(len(finite), "cost is", "costs are")
        yield Step(
            f"In rows {first + 1:,} to {last:,} of the table, {count} finite.",
            {"finite cost": finite.tolist()},
            labels=_costs(table, last),
            phase="Table",
        )


def _interval_row(graph: Graph, table: Table, center: IntArray, v: int) -> Step:
    name, before, u = _name(graph, table, v), int(table.previous[v]), int(center[v])
    roles = {"current": _vertices(table, [v])}
    if before < 0:
        text = f"cost({name}) = ∞: no consecutive neighbourhood ends at {name} after a finite cost."
    else:
        chosen = _name(graph, table, u)
        text = (
            f"cost({name}) = cost({_name(graph, table, before)}) + c({chosen}) = "
            f"{table.spell_cost(before)} + {table.spell_own(u)} = {table.spell_cost(v)}, "
            f"as N[{chosen}] is the best neighbourhood that ends at {name}."
        )
        cell = [row for row in range(before + 1, v) if row != u]
        roles = {"cell": _vertices(table, cell), **roles, "center": _vertices(table, [u])}
    return Step(text, roles, labels=_costs(table, v), phase="Table")


def _cocomparability_row(graph: Graph, table: Table, h: int, v: int) -> Step:
    name, u = _name(graph, table, v), int(table.previous[v])
    text = f"The last vertex before {name} that is not next to it is h = {_name(graph, table, h)}"
    roles = {"h": _vertices(table, [h]), "current": _vertices(table, [v])}
    if u < 0:
        text += f", and no u of finite cost meets (C1) to (C4): cost({name}) = ∞."
    else:
        best = _name(graph, table, u)
        text += (
            f", and the best u that meets (C1) to (C4) is {best}: cost({name}) = cost({best}) + "
            f"c({name}) = {table.spell_cost(u)} + {table.spell_own(v)} = {table.spell_cost(v)}."
        )
        roles["previous"] = _vertices(table, [u])
    links = _links(graph, table, v, [] if u < 0 else [v, u], "current")
    return Step(text, roles, labels=_costs(table, v), phase="Table", auxiliary=links)


def _links(
    graph: Graph, table: Table, last: int, path: list[int], role: str = "answer"
) -> Auxiliary | None:
    """Return the ordering on an arch, with an arc from each row so far to its `previous`."""
    if graph.n > BY_EYE:
        return None
    rows = range(graph.n + 2)
    linked = [v for v in range(1, last + 1) if table.previous[v] >= 0]
    angles = np.linspace(np.pi, 0, len(rows))
    radius = 1.2 * (len(rows) - 1) / np.pi
    return Auxiliary(
        "The table: cost and previous",
        [_name(graph, table, row) for row in rows],
        [(v, int(table.previous[v])) for v in linked],
        directed=True,
        positions=(radius * np.column_stack((np.cos(angles), np.sin(angles)))).tolist(),
        counterparts=[_vertices(table, [row]) for row in rows],
        edge_counterparts=[_vertices(table, [v, table.previous[v]]) for v in linked],
        marks=Step(
            "",
            {role: path},
            arcs={role: list(pairwise(path))},
            labels={row: table.spell_cost(row) for row in range(last + 1)},
        ),
    )


def _cells(graph: Graph, code: list[int]) -> list[tuple[int, int]]:
    return [(v, w) for v in code for w in graph.neighbors(v).tolist()]


def _walk_back(graph: Graph, table: Table, code: list[int]) -> Iterator[Step]:
    vertices = _vertices(table, code) if graph.n <= BY_EYE else []
    for taken, v in enumerate(vertices):
        cell = graph.spell_all([v, *graph.neighbors(v).tolist()])
        yield Step(
            f"Walking back through the table, take {graph.spell(v)}, which dominates {cell}.",
            {"answer": vertices[:taken], "current": [v]},
            {"cell": _cells(graph, vertices[: taken + 1])},
            labels=_costs(table, graph.n),
            phase="Walk back",
        )


def _conclusion(
    graph: Graph, table: Table, code: list[int], last: int, witness: Witness | None
) -> Step:
    if witness is not None:
        text = f"The last cost is ∞, so there is no perfect code: {witness.text[0].lower()}"
        return Step(text + witness.text[1:], {"wrong": witness.vertices}, phase="Answer")
    vertices = sorted(_vertices(table, code))
    return Step(
        f"The cheapest perfect code costs {table.spell_cost(last)}: {graph.spell_all(vertices)}.",
        vertices,
        {"cell": _cells(graph, vertices)},
        phase="Answer",
    )
