"""The invariants of a graph of any size, and the values of problems. None means there is none."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np

from clawgui.graph.graph import Graph
from clawgui.graph.search import components
from clawgui.problems.interruption import interruptibly
from clawgui.problems.solving import solve_in
from clawgui.results.answer import Answer
from clawgui.results.run import Run

_WHOLE_COMPLEMENT = 300


def solved_value(problem: str, graph: Graph, run: Run) -> int | Fraction | None:
    value = _checked_answer(problem, graph, run).value
    return value if value is None or value != int(value) else int(value)


def _checked_answer(problem: str, graph: Graph, run: Run) -> Answer:
    answer = solve_in(run, problem, graph).answer
    run.check()
    if answer.status not in ("solved", "no-solution"):
        cause = answer.witness.text if answer.witness else answer.status
        raise RuntimeError(f"the checker refused the answer to {problem}: {cause}")
    return answer


def order(graph: Graph, run: Run) -> int:
    return graph.n


def size(graph: Graph, run: Run) -> int:
    return graph.m


def component_count(graph: Graph, run: Run) -> int:
    return int(components(graph)[0])


def connected(graph: Graph, run: Run) -> bool:
    return component_count(graph, run) == 1


def min_degree(graph: Graph, run: Run) -> int | None:
    return int(graph.degrees.min()) if graph.n else None


def max_degree(graph: Graph, run: Run) -> int | None:
    return int(graph.degrees.max()) if graph.n else None


def diameter(graph: Graph, run: Run) -> int | None:
    found = _checked_answer("center", graph, run).diameter
    return None if found is None else int(found)


def connectivity(graph: Graph, run: Run) -> int:
    import networkx as nx

    return _by_networkx(nx.node_connectivity, graph, run) if connected(graph, run) else 0


def girth(graph: Graph, run: Run) -> int | None:
    import networkx as nx

    is_forest = graph.m == graph.n - component_count(graph, run)
    return None if is_forest else _by_networkx(nx.girth, graph, run)


def _by_networkx(function: Callable[[Any], int], graph: Graph, run: Run) -> int:
    return interruptibly(run, lambda: function(graph.to_networkx()))


def clique_number(graph: Graph, run: Run) -> int:
    """Solve the complement: whole, or for a large graph that of each vertex's later neighbours."""
    if graph.n <= _WHOLE_COMPLEMENT:
        return _largest_clique(graph, run)
    best, later = 1, np.ones(graph.n, np.bool_)
    for v in np.argsort(graph.degrees, kind="stable"):
        run.check()
        later[v] = False
        candidates = graph.neighbors(v)[later[graph.neighbors(v)]]
        if len(candidates) >= best:
            part = graph.induced(candidates)
            if 2 * part.m >= best * (best - 1):
                best = max(best, 1 + _largest_clique(part, run))
    return best


def _largest_clique(graph: Graph, run: Run) -> int:
    apart = np.ones((graph.n, graph.n), np.bool_)
    apart[graph.tails(), graph.indices] = False
    complement = Graph.from_edges(graph.n, np.argwhere(apart))
    return int(solved_value("independent-set", complement, run) or 0)
