"""Critical vertices and edges: those whose removal changes a membership or a value."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np

from clawgui.errors import unknown_name
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.weights import plain_number
from clawgui.problems.classes import CLASSES, GraphClass
from clawgui.problems.table import PROBLEMS, Problem
from clawgui.problems.trials import obstacle, outside_part, solved, subgraph
from clawgui.results.answer import Value
from clawgui.results.run import Run
from clawgui.results.step import Step

Part = Literal["vertices", "edges"]
Outcome = Value | Literal["none", "exists"]
"""A value; or that there is no solution; or that there is one, where it has no value."""

_SINGULAR = {"vertices": "vertex", "edges": "edge"}
MOST_ROLES = 6


def critical(graph: Graph, subject: str, part: Part, run: Run) -> Step:
    """Mark each vertex or edge whose removal changes the class or the problem `subject`.

    A vertex is labelled with the new value, and an edge has it as its role. A cancel raises
    `Stopped`.
    """
    if part not in _SINGULAR:
        raise unknown_name("part", part, _SINGULAR)
    if subject in CLASSES:
        return _for_class(graph, CLASSES[subject], part, run)
    if subject in PROBLEMS:
        return _for_problem(graph, PROBLEMS[subject], part, run)
    raise unknown_name("class or problem", subject, [*CLASSES, *PROBLEMS])


def _for_class(graph: Graph, graph_class: GraphClass, part: Part, run: Run) -> Step:
    witness = obstacle(run, graph_class, graph)
    # The classes are hereditary: a member stays one without a vertex, and a removal that
    # spares a non-member part changes nothing.
    if witness is not None:
        suspects = outside_part(run, graph_class, graph, witness)
    else:
        suspects = np.arange(graph.n if part == "edges" else 0)
    found = [
        item
        for item, rest in _removals(graph, part, suspects, run)
        if (obstacle(run, graph_class, rest) is None) != (witness is None)
    ]
    title = graph_class.title
    state = f"a {title}" if title.endswith("graph") else title
    if not found:
        still = state if witness is None else f"not {state}"
        return Step(f"Without any one {_SINGULAR[part]}, the graph is still {still}.")
    change = "is no longer" if witness is None else "becomes"
    text = f"The graph {change} {state} without {_any_of(graph, part, found)}."
    return Step(text, vertices=found) if part == "vertices" else Step(text, edges=found)


def _for_problem(graph: Graph, problem: Problem, part: Part, run: Run) -> Step:
    before = _outcome(problem, graph, run)
    changed = {
        item: after
        for item, rest in _removals(graph, part, np.arange(graph.n), run)
        if (after := _outcome(problem, rest, run)) != before
    }
    now = f"Now {_stated(problem, before)}"
    if not changed:
        return Step(f"{now}, and removing one {_SINGULAR[part]} never changes that.")
    text = f"{now}. That changes without {_any_of(graph, part, list(changed))}."
    if part == "vertices":
        labels = {v: a if isinstance(a, str) else plain_number(a) for v, a in changed.items()}
        return Step(text, vertices=list(changed), labels=labels)
    roles: dict[str, list[Any]] = {}
    for edge, after in changed.items():
        roles.setdefault(f"then {_stated(problem, after)}", []).append(edge)
    return Step(text, edges=roles if len(roles) <= MOST_ROLES else list(changed))


def _removals(
    graph: Graph, part: Part, suspects: IntArray, run: Run
) -> Iterator[tuple[Any, Graph]]:
    """Yield each vertex or edge among `suspects`, with the graph that is left without it."""
    vertices, edges = np.arange(graph.n), np.arange(graph.m)
    rows = suspects if part == "vertices" else edges[np.isin(graph.edges, suspects).all(axis=1)]
    for done, row in enumerate(rows.tolist()):
        run.report(f"Trying {_SINGULAR[part]} {done + 1:,} of {len(rows):,}")
        if part == "vertices":
            yield row, graph.induced(np.delete(vertices, row))
        else:
            yield tuple(graph.edges[row].tolist()), subgraph(graph, vertices, np.delete(edges, row))


def _outcome(problem: Problem, graph: Graph, run: Run) -> Outcome:
    answer = solved(run, problem.name, graph).answer
    if answer.status == "failed":
        raise RuntimeError(f"the checker refused an answer to {problem.name}: {answer.witness}")
    if answer.status == "no-solution":
        return "none"
    return "exists" if answer.value is None else answer.value


def _stated(problem: Problem, outcome: Outcome) -> str:
    if isinstance(outcome, str):
        return "there is no solution" if outcome == "none" else "there is a solution"
    return f"{problem.symbol} = {plain_number(outcome)}"


def _any_of(graph: Graph, part: Part, items: list[Any]) -> str:
    if len(items) > 1:
        total = graph.n if part == "vertices" else graph.m
        share = "the" if len(items) == total else f"{len(items):,} of the"
        return f"any one of {share} {total:,} {part}"
    spelt = graph.spell(items[0]) if part == "vertices" else graph.spell_path(items[0])
    return f"the {_SINGULAR[part]} {spelt}"
