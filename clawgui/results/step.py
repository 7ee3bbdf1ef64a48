"""One moment of an algorithm: a sentence, and the state to show beside it."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from clawgui.results.witness import Witness

BY_EYE = 40
"""Up to this many vertices, methods take the paper's full route and steps show every move."""

Pair = Sequence[Any]


@dataclass(frozen=True)
class Step:
    """A sentence and a state. Each step is complete: nothing carries over from the last.

    `vertices`, `edges` and `arcs` map a role to the items that have it; a bare collection has
    the role "answer". The roles "answer", "current", "candidate", "done", "wrong" and "black"
    have fixed looks. Any other gets a colour of its own, and the legend names it. A pair that
    is no edge of the graph is drawn dashed.

    >>> Step("Take 3.", vertices={"answer": [0], "current": [3]}, labels={3: "w = 2"}).text
    'Take 3.'
    """

    text: str
    vertices: Any = field(default_factory=dict)
    edges: Any = field(default_factory=dict)
    arcs: Any = field(default_factory=dict)
    labels: Mapping[Any, Any] = field(default_factory=dict)
    """A short text beside a vertex: its weight, its LexBFS label."""
    levels: Sequence[Collection[Any]] = ()
    """Lists of vertices, shown as labelled bands."""
    colors: Sequence[Collection[Any]] = ()
    """Lists of vertices, filled and numbered."""
    components: Sequence[Collection[Pair]] = ()
    """Lists of edges, one colour each."""
    phase: str = ""
    auxiliary: "Auxiliary | None" = None

    def __post_init__(self) -> None:
        for name in ("vertices", "edges", "arcs"):
            given = getattr(self, name)
            roles = given if isinstance(given, Mapping) else {"answer": given}
            # Copied, since an algorithm may go on changing the set that it showed.
            object.__setattr__(self, name, {role: list(items) for role, items in roles.items()})
        object.__setattr__(self, "labels", dict(self.labels))
        for name in ("levels", "colors", "components"):
            object.__setattr__(self, name, [list(group) for group in getattr(self, name)])

    def renamed(self, name: Callable[[Any], Any]) -> "Step":
        def each(groups: Iterable[Iterable[Any]]) -> list[list[Any]]:
            return [[name(v) for v in group] for group in groups]

        def pairs(items: Iterable[Pair]) -> list[tuple[Any, Any]]:
            return [(name(u), name(v)) for u, v in items]

        auxiliary = self.auxiliary and replace(
            self.auxiliary,
            counterparts=each(self.auxiliary.counterparts),
            edge_counterparts=each(self.auxiliary.edge_counterparts),
        )
        return replace(
            self,
            vertices=dict(zip(self.vertices, each(self.vertices.values()), strict=True)),
            edges={role: pairs(items) for role, items in self.edges.items()},
            arcs={role: pairs(items) for role, items in self.arcs.items()},
            labels={name(v): text for v, text in self.labels.items()},
            levels=each(self.levels),
            colors=each(self.colors),
            components=[pairs(items) for items in self.components],
            auxiliary=auxiliary,
        )


@dataclass(frozen=True)
class Auxiliary:
    """A simple graph that an algorithm builds, with its map back to the drawing.

    Its nodes are numbered from 0, and `nodes` holds their labels; an empty label makes a dot.
    `counterparts` and `edge_counterparts` list the drawing's vertices behind each node and
    edge. `marks` lights it, in node numbers. Positions are in cm with y up; without them a
    layout is computed.
    """

    title: str
    nodes: Sequence[str]
    edges: Sequence[Pair]
    directed: bool = False
    positions: Sequence[Sequence[float]] | None = None
    edge_labels: Sequence[str] = ()
    counterparts: Sequence[Sequence[Any]] = ()
    edge_counterparts: Sequence[Sequence[Any]] = ()
    marks: Step | None = None


def witness_step(witness: Witness, phase: str) -> Step:
    """Return the step that marks a witness's vertices, edges and paths as wrong."""
    edges = [*witness.edges, *(edge for path in witness.paths for edge in pairwise(path))]
    return Step(witness.text, {"wrong": witness.vertices}, {"wrong": edges}, phase=phase)


StepSource = Callable[[], Iterable[Step]]
"""Derives steps, in vertex numbers, from what a run recorded. It is called only on demand."""
