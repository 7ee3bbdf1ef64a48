"""What goes to a worker, and what comes back. All of it is plain data."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from clawgui.graph.graph import Graph
from clawgui.sweep.expression import Expression
from clawgui.sweep.parser import parse_columns, parse_condition
from clawgui.sweep.quantities import Cell


class RandomMember(NamedTuple):
    """A graph that the worker is to draw, since that can take longer than testing it."""

    family: str
    n: int
    seed: int


Entry = bytes | Graph | RandomMember
"""The bytes are a line of graph6 or sparse6, as it was read."""

_condition = lru_cache(8)(parse_condition)
_columns = lru_cache(8)(parse_columns)


class SweepError(RuntimeError):
    """A sweep cannot go on, and not through a fault of its input. The message is one line."""


@dataclass(frozen=True)
class Query:
    """What to ask of each graph. A mistake in either text is refused at once."""

    where: str | None = None
    compute: str | None = None
    listing: bool = True
    """Whether the hits are wanted, or only their number."""
    checked: bool = False
    """Whether even small graphs go to the solvers and recognisers, and so to the checkers."""

    def __post_init__(self) -> None:
        self.expressions()

    @property
    def condition(self) -> Expression | None:
        return None if self.where is None else _condition(self.where)

    @property
    def columns(self) -> list[tuple[str, Expression]]:
        return [] if self.compute is None else _columns(self.compute)

    def expressions(self) -> list[Expression]:
        return [*filter(None, [self.condition]), *(column for _, column in self.columns)]


@dataclass(frozen=True)
class Batch:
    """Entries that follow one another in the input."""

    start: int
    """How many entries came before."""
    entries: list[Entry]
    compiled: bool = False
    """Whether the sweep is long enough to be worth the compiler's time."""


@dataclass
class Outcome:
    """What was found in a batch, or in its part before a fault."""

    end: int
    """How many entries of the input are now dealt with."""
    graphs: int = 0
    count: int = 0
    """The number of hits. The three lists hold them if the query is for a listing."""
    hits: list[Entry] = field(default_factory=list)
    """Each as graph6, but a graph with weights as itself."""
    places: list[int] = field(default_factory=list)
    """How many entries came before each hit."""
    columns: list[list[Cell]] = field(default_factory=list)
    seconds: float = 0.0
    fault: Exception | None = None
    """What is wrong with the entry after `end`."""
