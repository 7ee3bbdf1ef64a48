"""Our side of a measurement: the public calls, on a graph that remembers nothing."""

from dataclasses import replace

import clawgui
from clawgui import Graph, Result


def solved(problem: str, graph: Graph, method: str = "auto") -> Result:
    """Return a finished result. `replace` drops what an earlier call cached on the graph."""
    result = clawgui.solve(problem, replace(graph), method)
    if not (result.status == "no-solution" or (result.status == "solved" and result.checked)):
        raise AssertionError(f"{graph}: {result}")
    return result


def is_member(name: str, graph: Graph) -> bool:
    return clawgui.recognize(name, replace(graph)).member


def value(problem: str, graph: Graph, method: str = "auto") -> float | None:
    return solved(problem, graph, method).value
