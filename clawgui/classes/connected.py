"""Connected graphs: the ones that have a centre."""

from clawgui.graph.graph import Graph
from clawgui.graph.search import components
from clawgui.results.witness import Witness


def disconnection(graph: Graph) -> Witness | None:
    """Return two vertices with no path between them, or that there is no vertex at all."""
    if graph.n == 0:
        return Witness("empty", [], "The graph has no vertices.")
    count, component = components(graph)
    return None if count == 1 else no_path(graph, 0, int((component == 1).argmax()))


def no_path(graph: Graph, u: int, v: int) -> Witness:
    text = f"The graph is disconnected: no path joins {graph.spell_all([u, v])}."
    return Witness("disconnected", [u, v], text)
