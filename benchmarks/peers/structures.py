"""A graph in each peer's own structure, and rivals that call a function on it."""

from collections.abc import Callable
from functools import partial
from typing import Any

import igraph
import networkx as nx
import passagemath_graphs  # noqa: F401  It must load before any part of Sage.
from sage.graphs.graph import Graph as SageGraph

from benchmarks.race import Rival
from clawgui import Graph

Function = Callable[[Any], Any]


def sage(graph: Graph, function: Function, **options: Any) -> list[Rival]:
    """Return a rival for each of Sage's two sparse structures."""

    def prepare(immutable: bool) -> Callable[[], Any]:
        data = [range(graph.n), graph.edges.tolist()]
        return partial(function, SageGraph(data, format="vertices_and_edges", immutable=immutable))

    return [
        Rival("Sage, immutable", partial(prepare, True), **options),
        Rival("Sage", partial(prepare, False), **options),
    ]


def in_igraph(graph: Graph, function: Function, **options: Any) -> Rival:
    return Rival("igraph", lambda: partial(function, igraph.Graph(graph.n, graph.edges)), **options)


def networkx(graph: Graph, function: Callable[[nx.Graph], Any], **options: Any) -> Rival:
    return Rival("networkx", lambda: partial(function, graph.to_networkx()), **options)
