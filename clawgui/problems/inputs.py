"""The kinds of graph that callers may pass."""

from typing import Any

from clawgui.errors import InputError
from clawgui.graph.graph import Graph


def is_networkx(source: Any) -> bool:
    """Return whether `source` is a networkx graph, without importing networkx."""
    return hasattr(source, "adj") and hasattr(source, "nodes")


def as_graph(source: Any) -> Graph:
    """Return the `Graph` of a `Graph`, a `Drawing` or a networkx graph."""
    if isinstance(source, Graph):
        return source
    if is_networkx(source):
        return Graph.from_networkx(source)
    if isinstance(getattr(source, "graph", None), Graph):
        return source.graph
    kind = type(source).__name__
    raise InputError(f"expected a Graph, a Drawing or a networkx graph, not {kind}")
