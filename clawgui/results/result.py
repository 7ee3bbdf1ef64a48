"""Results and verdicts as the caller sees them: in the caller's vertex names."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import groups
from clawgui.graph.weights import plain_number
from clawgui.results.answer import Answer, Recognition, Status
from clawgui.results.step import Step, StepSource
from clawgui.results.witness import Witness


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The answer to a problem. A field that the problem or the status lacks is None.

    Lists are built when first read, so a caller who wants only `value` pays for none.
    """

    problem: str
    method: str
    checked: bool
    seconds: float
    graph: Graph
    answer: Answer
    fields: tuple[str, ...]
    """The names of this problem's answer fields."""
    source: Any = None
    """The drawing or graph that was passed in, for display in a notebook."""

    def __repr__(self) -> str:
        return (
            f"Result(problem={self.problem!r}, method={self.method!r}, status={self.status!r}, "
            f"value={self.value!r}, checked={self.checked})"
        )

    @property
    def status(self) -> Status:
        return self.answer.status

    @property
    def value(self) -> int | float | None:
        return None if self.answer.value is None else plain_number(self.answer.value)

    @property
    def bound(self) -> int | float | None:
        return None if self.answer.bound is None else plain_number(self.answer.bound)

    @property
    def diameter(self) -> int | None:
        return self.answer.diameter

    @cached_property
    def vertices(self) -> list[Any] | None:
        return _named(self.graph, self.answer.vertices)

    @cached_property
    def order(self) -> list[Any] | None:
        return _named(self.graph, self.answer.order)

    @cached_property
    def cycle(self) -> list[Any] | None:
        return _named(self.graph, self.answer.cycle)

    @cached_property
    def levels(self) -> list[list[Any]] | None:
        level, order = self.answer.level, self.answer.order
        if level is None or order is None:
            return None
        return [self.graph.names_of(order[places]) for places in groups(level[order])]

    @cached_property
    def colors(self) -> list[list[Any]] | None:
        color = self.answer.color
        return None if color is None else [self.graph.names_of(each) for each in groups(color)]

    @cached_property
    def arcs(self) -> list[tuple[Any, Any]] | None:
        if self.answer.arcs is None:
            return None
        ends = self.graph.names_of(self.answer.arcs.ravel())
        return list(zip(ends[::2], ends[1::2], strict=True))

    @cached_property
    def components(self) -> list[list[tuple[Any, Any]]] | None:
        component, arcs = self.answer.component, self.arcs
        if component is None or arcs is None:
            return None
        return [[arcs[row] for row in rows.tolist()] for rows in groups(component)]

    @cached_property
    def witness(self) -> Witness | None:
        return _named_witness(self.graph, self.answer.witness)

    @cached_property
    def steps(self) -> list[Step]:
        return _named_steps(self.graph, self.answer.steps)

    def renumbered(self, graph: Graph, number: IntArray) -> "Result":
        """Return the result for the same graph in another order, where v is `number[v]`."""
        old, rename, source = self.answer, number.tolist().__getitem__, self.answer.steps
        changes: dict[str, Any] = {"witness": old.witness and old.witness.renamed(rename)}
        for name in ("vertices", "order", "cycle", "arcs", "level", "color"):
            if (given := getattr(old, name)) is not None:
                per_vertex = name in ("level", "color")
                changes[name] = given[np.argsort(number)] if per_vertex else number[given]
        if source is not None:
            changes["steps"] = lambda: (step.renamed(rename) for step in source())
        return replace(self, graph=graph, answer=replace(old, **changes))

    def to_json(self) -> dict[str, Any]:
        names = (
            "problem",
            "method",
            "status",
            "value",
            *self.fields,
            "bound",
            "checked",
            "seconds",
        )
        witness = self.witness and self.witness.to_json()
        return {name: getattr(self, name) for name in names} | {"witness": witness}


@dataclass(frozen=True, eq=False, repr=False)
class Verdict:
    """Whether a graph is in a class. It is true for a member; any other has a witness."""

    name: str
    seconds: float
    graph: Graph
    recognition: Recognition
    source: Any = None

    def __repr__(self) -> str:
        return f"Verdict(name={self.name!r}, member={self.member}, witness={self.witness!r})"

    def __bool__(self) -> bool:
        return self.member

    @property
    def member(self) -> bool:
        return self.recognition.member

    @cached_property
    def witness(self) -> Witness | None:
        return _named_witness(self.graph, self.recognition.witness)

    @cached_property
    def order(self) -> list[Any] | None:
        return _named(self.graph, self.recognition.order)

    @cached_property
    def intervals(self) -> dict[Any, tuple[int, int]] | None:
        intervals = self.recognition.intervals
        if intervals is None:
            return None
        return dict(zip(self.graph.names, map(tuple, intervals.tolist()), strict=True))

    @cached_property
    def steps(self) -> list[Step]:
        return _named_steps(self.graph, self.recognition.steps)

    def to_json(self) -> dict[str, Any]:
        witness = self.witness and self.witness.to_json()
        fields: dict[str, Any] = {"member": self.member, "witness": witness}
        if self.intervals is not None:
            fields["intervals"] = [[name, *ends] for name, ends in self.intervals.items()]
        return fields


def _named(graph: Graph, vertices: IntArray | None) -> list[Any] | None:
    return None if vertices is None else graph.names_of(vertices)


def _named_witness(graph: Graph, witness: Witness | None) -> Witness | None:
    return witness and witness.renamed(graph.names.__getitem__)


def _named_steps(graph: Graph, source: StepSource | None) -> list[Step]:
    return [step.renamed(graph.names.__getitem__) for step in source()] if source else []
