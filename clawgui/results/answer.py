"""What solvers and recognisers return, in vertex numbers."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from clawgui.graph.arrays import IntArray
from clawgui.results.step import StepSource
from clawgui.results.witness import Witness

Status = Literal["solved", "no-solution", "not-applicable", "stopped", "failed"]
Value = int | Fraction


@dataclass(frozen=True, eq=False)
class Answer:
    """A solver's answer. Each problem fills the fields that are its own."""

    status: Status = "solved"
    value: Value | None = None
    bound: Value | None = None
    """For a stopped run: no answer is better than this."""
    vertices: IntArray | None = None
    level: IntArray | None = None
    """Each vertex's level, counted within its component."""
    order: IntArray | None = None
    """The order in which the method took the vertices, where it has one."""
    color: IntArray | None = None
    """Each vertex's colour, from 0."""
    arcs: IntArray | None = None
    """An (m, 2) array: each edge once, tail first."""
    component: IntArray | None = None
    """Each arc's P4-component, from 0, or -1 for an edge in no P4."""
    cycle: IntArray | None = None
    diameter: int | None = None
    witness: Witness | None = None
    steps: StepSource | None = None


@dataclass(frozen=True, eq=False)
class Recognition:
    """A recogniser's answer: a member has no witness."""

    witness: Witness | None = None
    evidence: Any = None
    """What the recogniser built that the class's solvers need, such as a 2LexBFS scheme."""
    order: IntArray | None = None
    """The vertex ordering that shows membership, where the class has one."""
    intervals: IntArray | None = None
    """For an interval graph, an (n, 2) array of closed intervals."""
    steps: StepSource | None = None

    @property
    def member(self) -> bool:
        return self.witness is None
