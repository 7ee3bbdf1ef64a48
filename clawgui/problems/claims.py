"""A user's own answer, turned from the caller's names and shapes into an `Answer`."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Integral, Real
from reprlib import repr as brief
from typing import Any

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.inputs import is_networkx
from clawgui.problems.table import Problem
from clawgui.results.answer import Answer
from clawgui.results.result import Result
from clawgui.results.witness import Witness

SHAPES = {
    "vertices": "a list of vertices",
    "colors": "a list of colour classes, or a dict from vertex to colour",
    "levels": "a list of levels, or a dict from vertex to level",
    "arcs": "a list of arcs, each a pair of vertices",
    "cycle": "the vertices of a cycle in order, or its edges",
}
"""What each kind of answer looks like, by the problem's first field."""


@dataclass(frozen=True)
class Claim:
    answer: Answer
    """It has the status `no-solution` if the user says that there is none."""
    value: float | None = None
    """The value that the user states."""
    fault: Witness | None = None
    """A fault that `answer` has no way to hold: a vertex in two classes."""


class Names:
    """Finds vertices by name, and failing that by how JSON or text would write the name."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph

    @cached_property
    def _written(self) -> dict[Hashable, int | None]:
        return unambiguous(
            (key, v)
            for v, name in enumerate(self.graph.names)
            for key in {as_text(name), str(name)}
        )

    def find(self, name: Any) -> int | None:
        name = frozen(name)
        try:
            v = self.graph.index(name)
        except InputError:
            return self._written.get(as_text(name))
        # Python takes True for 1, but a list of flags is no list of vertices.
        flags = [isinstance(each, bool | np.bool_) for each in (name, self.graph.names[v])]
        return v if flags[0] == flags[1] else None

    def number(self, name: Any) -> int:
        if (v := self.find(name)) is None:
            raise InputError(f"answer: the graph has no vertex {brief(name)}")
        return v

    def numbers(self, names: Iterable[Any]) -> IntArray:
        return np.fromiter(map(self.number, names), np.int32)


def unambiguous(pairs: Iterable[tuple[Hashable, int]]) -> dict[Hashable, int | None]:
    """Return the vertex for each key, or None for a key that several share."""
    found: dict[Hashable, int | None] = {}
    for key, v in pairs:
        found[key] = v if found.get(key, v) == v else None
    return found


def frozen(value: Any) -> Any:
    """Return the value with its lists as tuples."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    return tuple(map(frozen, value)) if isinstance(value, list | tuple) else value


def as_text(name: Any) -> Hashable:
    return tuple(map(as_text, name)) if isinstance(name, tuple) else str(name)


def is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def is_report(problem: Problem, given: Any) -> bool:
    """Return whether this is an object with a result's fields, and no dict keyed by vertices."""
    return isinstance(given, dict) and (
        {"problem", "status"} <= given.keys()
        or given.get("status") == "no-solution"
        or is_collection(given.get(problem.fields[0]))
    )


def read_claim(problem: Problem, graph: Graph, given: Any) -> Claim:
    """Return what `given` claims. An unknown vertex or a wrong shape is an `InputError`."""
    try:
        if isinstance(given, Result):
            given = given.to_json()
        if is_report(problem, given):
            return _from_report(problem, Names(graph), given)
        return _from_field(problem, Names(graph), given)
    except RecursionError:
        raise InputError("answer: the lists are nested too deeply") from None


def _from_report(problem: Problem, names: Names, report: Mapping[str, Any]) -> Claim:
    field, own = problem.fields[0], report.get("problem", problem.name) == problem.name
    if own and report.get("status") == "no-solution":
        return Claim(Answer("no-solution"))
    if report.get(field) is None:
        raise InputError(f"answer: this result has no {field!r} to check")
    claim = _from_field(problem, names, report[field])
    if not own:  # Its set may be worth checking here, but its value is another problem's.
        return claim
    answer = claim.answer
    if field == "levels":
        for extra in ("order", "vertices"):
            if report.get(extra) is not None:
                listed = names.numbers(_items(report[extra], SHAPES["vertices"]))
                answer = replace(answer, **{extra: listed})  # type: ignore[arg-type]
    if "diameter" in problem.fields:
        answer = replace(answer, diameter=_number(report, "diameter"))
    if "components" in problem.fields and report.get("components") is not None:
        answer = replace(answer, component=_components(names, answer, report["components"]))
    value = _number(report, "value")
    if problem.goal is None:  # A count, which the checker verifies even if the solver is stopped.
        answer = replace(answer, value=value)
    return replace(claim, answer=answer, value=value)


def _number(report: Mapping[str, Any], key: str) -> Any:
    number = report.get(key)
    finite = isinstance(number, Real) and number < math.inf and number != -math.inf
    if number is not None and not finite:
        raise InputError(f"answer: {key!r} must be a number, not {brief(number)}")
    return number


def _from_field(problem: Problem, names: Names, given: Any) -> Claim:
    field = problem.fields[0]
    if field in ("colors", "levels"):
        label, fault = _partition(names, given, field)
        return Claim(Answer(color=label) if field == "colors" else Answer(level=label), fault=fault)
    if field == "arcs":
        directed = is_networkx(given) and given.is_directed()
        return Claim(Answer(arcs=_pairs(names, given.edges() if directed else given)))
    items = _items(given, SHAPES[field])
    if field == "vertices":
        return Claim(Answer(vertices=names.numbers(items)))
    if items and all(is_collection(item) and names.find(item) is None for item in items):
        return Claim(Answer(cycle=_traced(_pairs(names, items))))
    if isinstance(given, Set):
        raise InputError(f"answer: a set has no order; expected {SHAPES[field]}")
    cycle = names.numbers(items)
    return Claim(Answer(cycle=cycle[:-1] if len(cycle) > 1 and cycle[0] == cycle[-1] else cycle))


def _items(given: Any, shape: str) -> list[Any]:
    if isinstance(given, np.ndarray):
        given = given.tolist()
    if not is_collection(given) or isinstance(given, dict):
        raise InputError(f"answer: expected {shape}, not {brief(given)}")
    return list(given)


def _pairs(names: Names, given: Any) -> IntArray:
    ends = []
    for item in _items(given, SHAPES["arcs"]):
        pair = _items(item, "a pair of vertices")
        if len(pair) != 2 or isinstance(item, Set):
            raise InputError(f"answer: expected an ordered pair of vertices, not {brief(item)}")
        ends += pair
    return names.numbers(ends).reshape(-1, 2)


def _partition(names: Names, given: Any, field: str) -> tuple[IntArray, Witness | None]:
    """Return each vertex's class, or -1, and a vertex that is in two."""
    members: list[tuple[int, Any]]
    if isinstance(given, Mapping):
        members = [(names.number(v), frozen(key)) for v, key in given.items() if key is not None]
    else:
        classes = [_items(each, SHAPES[field]) for each in _items(given, SHAPES[field])]
        members = [(names.number(v), key) for key, each in enumerate(classes) for v in each]
    rank = _ranks([key for _, key in members], field, names.graph.n)
    label, fault = np.full(names.graph.n, -1, np.int32), None
    for v, key in members:
        if label[v] not in (-1, rank[key]):
            kind = "colours" if field == "colors" else "levels"
            sentence = f"Vertex {names.graph.spell(v)} is given two {kind}."
            fault = fault or Witness("repeated-vertex", [v], sentence)
        label[v] = rank[key]
    return label, fault


def _ranks(keys: Sequence[Any], field: str, n: int) -> dict[Any, int]:
    for key in keys:
        if field == "levels" and not (isinstance(key, Integral) and 0 <= int(key) <= 4 * n):
            raise InputError(f"answer: {brief(key)} cannot be a level; they count from 0")
    if field == "levels":
        return {key: int(key) for key in keys}
    try:
        return {key: rank for rank, key in enumerate(dict.fromkeys(keys))}
    except TypeError:
        raise InputError("answer: a colour must be a number or a name") from None


def _traced(edges: IntArray) -> IntArray:
    """Return the vertices of the cycle that these edges make, in whatever order they come."""
    around: dict[int, list[int]] = {}
    for u, v in edges.tolist():
        around.setdefault(u, []).append(v)
        around.setdefault(v, []).append(u)
    walk = edges[0].tolist()
    if all(len(ends) == 2 for ends in around.values()):
        while walk[-1] != walk[0]:
            walk.append(sum(around[walk[-1]]) - walk[-2])
    if walk[-1] != walk[0] or len(walk) != len(edges) + 1:
        raise InputError("answer: these edges do not make one cycle")
    return np.array(walk[:-1], np.int32)


def _components(names: Names, answer: Answer, given: Any) -> IntArray:
    assert answer.arcs is not None
    rows = {frozenset(arc): row for row, arc in enumerate(answer.arcs.tolist())}
    component = np.full(len(answer.arcs), -1, np.int32)
    for number, edges in enumerate(_items(given, "a list of components")):
        for edge in _pairs(names, edges).tolist():
            if frozenset(edge) not in rows:
                spelt = names.graph.spell_path(edge)
                raise InputError(f"answer: {spelt} is in a component but not among the arcs")
            component[rows[frozenset(edge)]] = number
    return component
