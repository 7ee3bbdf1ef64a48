"""A transitive orientation, from the ordering that the comparability recogniser verified."""

from clawgui.classes.extension import numbered
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.ordering import directed_along
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.results.step import Step


def solve(graph: Graph, order: IntArray, run: Run) -> Answer:
    """Direct every edge along `order`, in O(n + m)."""
    arcs = directed_along(graph, order)

    def steps() -> list[Step]:
        text = (
            "Directing every edge from its earlier end to its later gives a transitive orientation."
        )
        return [Step(text, arcs=arcs.tolist(), labels=numbered(order), phase="Answer")]

    return Answer(arcs=arcs, order=order, steps=steps)
