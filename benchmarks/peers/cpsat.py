"""The usual CP-SAT models. Only the search is timed: the model is the peer's own structure."""

from collections.abc import Callable
from functools import partial
from typing import Any

import igraph
from ortools.sat.python import cp_model

from benchmarks.race import Rival
from clawgui import Graph

_SETTINGS: dict[str, dict[str, int]] = {
    "CP-SAT, one worker": {"num_workers": 1},
    "CP-SAT, full LP": {"num_workers": 1, "linearization_level": 2},
    "CP-SAT, all cores": {},
}


def rivals(build: Callable[[Graph], cp_model.CpModel], graph: Graph) -> list[Rival]:
    """Return the model under each setting. A rival's answer is the optimum, or None."""

    def prepare(settings: dict[str, int]) -> Callable[[], int | None]:
        return partial(_optimum, build(graph), settings)

    return [Rival(name, partial(prepare, settings)) for name, settings in _SETTINGS.items()]


def independent_set(graph: Graph) -> cp_model.CpModel:
    """At most one vertex of each maximal clique, and the greatest weight."""
    model, chosen = _choice(graph)
    for clique in _cliques(graph):
        model.add_at_most_one(chosen[v] for v in clique)
    model.maximize(_weight(graph, chosen))
    return model


def dominating_set(graph: Graph) -> cp_model.CpModel:
    return _domination(graph)[0]


def independent_dominating_set(graph: Graph) -> cp_model.CpModel:
    model, chosen = _domination(graph)
    for clique in _cliques(graph):
        model.add_at_most_one(chosen[v] for v in clique)
    return model


def perfect_code(graph: Graph) -> cp_model.CpModel:
    model, chosen = _choice(graph)
    for v in range(graph.n):
        model.add_exactly_one(chosen[u] for u in [v, *graph.neighbors(v)])
    model.minimize(_weight(graph, chosen))
    return model


def coloring(graph: Graph) -> cp_model.CpModel:
    """A literal for each vertex and colour, up to DSatur's count, with a largest clique fixed."""
    model, cliques = cp_model.CpModel(), _cliques(graph)
    most = max(igraph.Graph(graph.n, graph.edges).vertex_coloring_greedy("DSatur")) + 1
    used = [model.new_bool_var("") for _ in range(most)]
    has = [[model.new_bool_var("") for _ in used] for _ in range(graph.n)]
    for colors in has:
        model.add_exactly_one(colors)
    for color, in_use in enumerate(used):
        for clique in cliques:
            model.add_at_most_one([~in_use, *(has[v][color] for v in clique)])
    for color, v in enumerate(max(cliques, key=len)):
        model.add_bool_or(has[v][color])
    model.minimize(sum(used))
    return model


def longest_cycle(graph: Graph) -> cp_model.CpModel:
    """A circuit constraint on the graph itself, in which a loop skips its vertex."""
    model, chosen = _choice(graph)
    arcs = [(v, v, ~chosen[v]) for v in range(graph.n)]
    for u, v in graph.edges.tolist():
        arcs += [(u, v, model.new_bool_var("")), (v, u, model.new_bool_var(""))]
    model.add_circuit(arcs)
    model.add(sum(chosen) >= 3)
    model.maximize(sum(chosen))
    return model


def _choice(graph: Graph) -> tuple[cp_model.CpModel, list[Any]]:
    model = cp_model.CpModel()
    return model, [model.new_bool_var("") for _ in range(graph.n)]


def _domination(graph: Graph) -> tuple[cp_model.CpModel, list[Any]]:
    model, chosen = _choice(graph)
    for v in range(graph.n):
        model.add_bool_or(chosen[u] for u in [v, *graph.neighbors(v)])
    model.minimize(sum(chosen))
    return model, chosen


def _cliques(graph: Graph) -> list[tuple[int, ...]]:
    return igraph.Graph(graph.n, graph.edges).maximal_cliques()


def _weight(graph: Graph, chosen: list[Any]) -> Any:
    return cp_model.LinearExpr.weighted_sum(chosen, graph.weights.astype(int).tolist())


def _optimum(model: cp_model.CpModel, settings: dict[str, int]) -> int | None:
    solver = cp_model.CpSolver()
    for name, value in settings.items():
        setattr(solver.parameters, name, value)
    return round(solver.objective_value) if solver.solve(model) == cp_model.OPTIMAL else None
