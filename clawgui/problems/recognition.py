"""`recognize`: a class's recogniser, then the checker of its witness."""

import time
from typing import Any

from clawgui.problems.classes import find_class, witness_holds
from clawgui.problems.inputs import as_graph
from clawgui.results.result import Verdict
from clawgui.results.run import Run


def recognize(name: str, graph: Any) -> Verdict:
    """Return whether `graph` is in the class `name`, with a witness if it is not."""
    return recognize_in(Run(), name, graph)


def recognize_in(run: Run, name: str, source: Any) -> Verdict:
    """Do as `recognize` in a run that can be cancelled, which raises `Stopped`."""
    graph_class, graph = find_class(name), as_graph(source)
    began = time.perf_counter()
    recognition = graph_class.recognize(graph, run)
    witness = recognition.witness
    if witness is not None and not witness_holds(graph, witness):
        raise RuntimeError(f"the checker refused the {name} recogniser's witness: {witness}")
    return Verdict(name, time.perf_counter() - began, graph, recognition, source)
