"""Shrinking a graph for as long as something stays true of it."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.classes import find_class
from clawgui.problems.inputs import as_graph, is_networkx
from clawgui.problems.table import find_problem
from clawgui.problems.trials import obstacle, outside_part, solved, subgraph
from clawgui.results.result import Result
from clawgui.results.run import Run

G = TypeVar("G")


def shrink(graph: Any, predicate: Callable[[Any], object]) -> Any:
    """Do as `clawgui.shrink`, for a `Graph` or a networkx graph."""
    if is_networkx(graph):
        return _shrink_networkx(graph, predicate)
    whole = as_graph(graph)
    return shrink_rows(whole.n, whole.edges, lambda *rows: subgraph(whole, *rows), predicate)


def shrink_rows(
    n: int,
    ends: IntArray,
    build: Callable[[IntArray, IntArray], G],
    predicate: Callable[[G], object],
) -> G:
    """Return a part from which no vertex or edge can go and leave `predicate` true.

    `build` makes a part from its vertices and its rows of `ends`. Each trial gets a new one, so
    the predicate may change what it is given.
    """
    if not callable(predicate):
        raise InputError(f"the predicate must be a function, not {type(predicate).__name__}")

    def among(kept: IntArray, rows: IntArray) -> IntArray:
        return rows[np.isin(ends[rows], kept).all(axis=1)]

    def holds(kept: IntArray, rows: IntArray) -> bool:
        part = build(kept, rows)
        try:
            return bool(predicate(part))
        except Exception as error:
            error.add_note(
                f"shrink was trying a graph of {len(kept)} vertices and {len(rows)} edges. "
                "The predicate must answer for every subgraph, the empty one included."
            )
            raise

    vertices: IntArray = np.arange(n)
    edges: IntArray = np.arange(len(ends))
    if not holds(vertices, edges):
        raise InputError("the predicate is false of the whole graph, so there is nothing to shrink")
    while True:
        vertices = minimal(vertices, lambda kept, rows=edges: holds(kept, among(kept, rows)))
        inside = among(vertices, edges)
        edges = minimal(inside, lambda rows, kept=vertices: holds(kept, rows))
        if len(edges) == len(inside):
            return build(vertices, edges)


def minimal(items: IntArray, holds: Callable[..., bool]) -> IntArray:
    """Drop halves, then quarters and so on, until no single item can go and leave `holds` true."""
    size = len(items)
    while len(items):
        size = max(1, (min(size, len(items)) + 1) // 2)
        before, first = len(items), 0
        while first < len(items):
            rest = np.delete(items, slice(first, first + size))
            if holds(rest):
                items = rest
            else:
                first += size
        if size == 1 and len(items) == before:
            break
    return items


def minimal_outside(graph: Graph, class_name: str, run: Run) -> IntArray:
    """Return the vertices of a minimal induced subgraph that is outside the class."""
    graph_class = find_class(class_name)
    if (witness := obstacle(run, graph_class, graph)) is None:
        raise InputError(
            f"The graph is in the class “{graph_class.title}”, and so is each induced subgraph."
        )

    def outside(kept: IntArray) -> bool:
        return obstacle(run, graph_class, graph.induced(kept)) is not None

    return _minimal_in(run, outside_part(run, graph_class, graph, witness), outside)


def minimal_disagreement(
    graph: Graph, problem: str, method_a: str, method_b: str, run: Run
) -> IntArray:
    """Return vertices on which two methods disagree, as they do not without any one of them.

    A method that does not apply disagrees with none. One that fails its check disagrees with all.
    """

    def results(part: Graph) -> list[Result]:
        return [solved(run, problem, part, name, run.shortcuts) for name in (method_a, method_b)]

    whole = results(graph)
    if not _disagree(*whole):
        for result in whole:
            if result.status == "not-applicable" and result.witness:
                raise InputError(f"{result.method} does not apply. {result.witness.text}")
        title = find_problem(problem).title
        raise InputError(f"{title}: {method_a} and {method_b} agree on this graph.")
    return _minimal_in(
        run, np.arange(graph.n), lambda kept: _disagree(*results(graph.induced(kept)))
    )


def _disagree(one: Result, other: Result) -> bool:
    statuses = {one.status, other.status}
    if "failed" in statuses or "not-applicable" in statuses:
        return "failed" in statuses
    return len(statuses) > 1 or one.answer.value != other.answer.value


def _minimal_in(run: Run, vertices: IntArray, holds: Callable[[IntArray], bool]) -> IntArray:
    def reporting(kept: IntArray) -> bool:
        if held := holds(kept):
            run.report(f"Down to {len(kept):,} vertices")
        return held

    run.report(f"Shrinking {len(vertices):,} vertices")
    return minimal(vertices, reporting)


def _shrink_networkx(source: Any, predicate: Callable[[Any], object]) -> Any:
    """Arcs, loops and parallel edges go one by one, like any other edge."""
    nodes = list(source.nodes(data=True))
    links = list(source.edges(data=True, **({"keys": True} if source.is_multigraph() else {})))
    index = {name: v for v, (name, _) in enumerate(nodes)}
    ends = np.array([(index[link[0]], index[link[1]]) for link in links], np.intp).reshape(-1, 2)

    def build(vertices: IntArray, edges: IntArray) -> Any:
        part = type(source)()
        part.graph.update(source.graph)
        part.add_nodes_from(nodes[v] for v in vertices.tolist())
        part.add_edges_from(links[row] for row in edges.tolist())
        return part

    return shrink_rows(len(nodes), ends, build, predicate)
