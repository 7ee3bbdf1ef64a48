"""Asking one question of many subgraphs, under one run that keeps its own line of progress."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.classes import GraphClass
from clawgui.problems.solving import solve_in
from clawgui.results.result import Result
from clawgui.results.run import Run
from clawgui.results.witness import Witness


@contextmanager
def _within(run: Run, shortcuts: bool | None) -> Iterator[Run]:
    inner = Run(shortcuts=shortcuts)
    with run.interrupting(inner.cancel):
        yield inner
    run.check()


def solved(
    run: Run, problem: str, graph: Graph, method: str = "auto", shortcuts: bool | None = True
) -> Result:
    """Return a finished result. A cancel raises `Stopped`."""
    with _within(run, shortcuts) as inner:
        return solve_in(inner, problem, graph, method)


def obstacle(run: Run, graph_class: GraphClass, graph: Graph) -> Witness | None:
    """Return what keeps the graph out of the class, if anything."""
    with _within(run, True) as inner:
        return graph_class.recognize(graph, inner).witness


def outside_part(run: Run, graph_class: GraphClass, graph: Graph, witness: Witness) -> IntArray:
    """Return vertices that induce a non-member: the witness's if they do, or else all."""
    groups = (witness.vertices, *witness.paths, *witness.edges, *witness.arcs)
    part = np.unique(np.fromiter((v for group in groups for v in group), np.intp))
    return part if obstacle(run, graph_class, graph.induced(part)) else np.arange(graph.n)


def subgraph(graph: Graph, vertices: IntArray, edge_rows: IntArray) -> Graph:
    """Return the graph on these ascending vertices with these rows of `edges`, all among them."""
    weights, edge_weights = graph.given_weights, graph.given_edge_weights
    part = Graph.from_edges(
        len(vertices),
        np.searchsorted(vertices, graph.edges[edge_rows]),
        None if weights is None else weights[vertices],
        edge_weights=None if edge_weights is None else edge_weights[edge_rows],
        names=graph.names_of(vertices),
    )
    if graph.labels is None:
        return part
    return replace(part, labels=[graph.labels[v] for v in vertices.tolist()])
