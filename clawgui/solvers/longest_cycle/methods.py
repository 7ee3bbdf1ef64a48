"""The three methods. They share the reduction, and differ in how they find the closed trail."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from clawgui.graph.closure import Closure
from clawgui.graph.graph import Graph
from clawgui.results.answer import Answer
from clawgui.results.run import Run
from clawgui.results.step import BY_EYE
from clawgui.solvers.general.cycle import cycle_answer, report_first_cycle
from clawgui.solvers.longest_cycle.exact import search_in_polynomial_space, search_with_table
from clawgui.solvers.longest_cycle.pieces import search_by_pieces
from clawgui.solvers.longest_cycle.root import root_graph
from clawgui.solvers.longest_cycle.search import TrailSearch
from clawgui.solvers.longest_cycle.steps import explain


def fastest(graph: Graph, evidence: Any, run: Run) -> Answer:
    """Return a longest cycle. The time is exponential at worst: neither theorem bounds it."""
    return _longest_cycle(graph, run, search_by_pieces)


def with_table(graph: Graph, evidence: Any, run: Run, threshold: int = 4) -> Answer:
    """Theorem 4. Any threshold d* gives the optimum, and 4 gives O*(1.6818ⁿ) time."""
    return _longest_cycle(graph, run, partial(search_with_table, threshold=threshold))


def in_polynomial_space(graph: Graph, evidence: Any, run: Run, threshold: int = 12) -> Answer:
    """Theorem 5. Any threshold d* gives the optimum, and 12 gives O*(1.8878ⁿ) time."""
    return _longest_cycle(graph, run, partial(search_in_polynomial_space, threshold=threshold))


def _longest_cycle(graph: Graph, run: Run, find_trail: Callable[[TrailSearch], None]) -> Answer:
    """Section 4: the closure, its root graph, an optimum closed trail, and the way back."""
    if graph.n > BY_EYE:  # Only so that a stop during the reduction has a cycle to show.
        report_first_cycle(graph, run)
    run.report("Taking the closure")
    closure = Closure(graph, run.check)
    search = TrailSearch(closure, root_graph(closure, run.check), run)
    run.report("Searching for a closed trail")
    find_trail(search)
    run.report("Lifting the cycle", bound=search.score)
    return replace(cycle_answer(search.cycle()), steps=lambda: explain(graph, search))
