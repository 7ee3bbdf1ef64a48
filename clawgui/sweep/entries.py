"""Between an entry of a sweep, its graph and its line of output."""

from clawgui.formats import graph6
from clawgui.graph.families import RANDOM_MEMBERS
from clawgui.graph.graph import Graph
from clawgui.sweep.batch import Entry, RandomMember

MOST_DENSE = 10_000
"""A larger graph is written as sparse6, since graph6 takes n²/12 bytes."""


def as_graph(entry: Entry) -> Graph:
    if isinstance(entry, RandomMember):
        return RANDOM_MEMBERS[entry.family](entry.n, entry.seed)
    return entry if isinstance(entry, Graph) else graph6.decode(entry)


def as_line(entry: Entry) -> bytes:
    if isinstance(entry, bytes):
        return entry
    graph = as_graph(entry)
    return (graph6.encode if graph.n <= MOST_DENSE else graph6.encode_sparse)(graph).encode()


def is_weighted(graph: Graph) -> bool:
    return graph.given_weights is not None or graph.given_edge_weights is not None
