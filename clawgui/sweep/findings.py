"""What a window keeps of a sweep, in bounded memory: the first hits, and the points of a plot."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from clawgui.graph.graph import Graph
from clawgui.sweep.batch import Entry, Outcome
from clawgui.sweep.expression import Expression
from clawgui.sweep.quantities import QUANTITIES, Cell

MOST_HITS = 100_000
MOST_BYTES = 64 << 20
MOST_POINTS = 5_000


class Hit(NamedTuple):
    place: int
    """How many entries of the input came before it."""
    entry: Entry


@dataclass
class Point:
    """The hits that share both values."""

    first: Hit
    count: int = 0


class Scatter:
    """Hits by their two columns. One thread may add while another reads a copy of `points`."""

    def __init__(self) -> None:
        self.points: dict[tuple[Cell, Cell], Point] = {}
        self.plotted = 0
        self.missing = 0
        """How many hits lack one of the values."""

    def add(self, outcome: Outcome, hits: "Kept | None" = None) -> None:
        """Count an outcome's hits. If the sweep was over `hits`, a point stands for those."""
        pairs = list(zip(*outcome.columns, strict=True))
        first_row = dict(zip(reversed(pairs), range(len(pairs) - 1, -1, -1), strict=True))
        for pair, count in Counter(pairs).items():
            if None in pair:
                self.missing += count
                continue
            if pair not in self.points and len(self.points) < MOST_POINTS:
                place, entry = outcome.places[first_row[pair]], outcome.hits[first_row[pair]]
                self.points[pair] = Point(Hit(place, entry) if hits is None else hits[place])
            if pair in self.points:
                self.points[pair].count += count
                self.plotted += count


class Kept:
    """The first hits of a sweep. One thread may add while another reads."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self._places: list[int] = []
        self._bytes = 0

    def __len__(self) -> int:
        return len(self.entries)

    def __getitem__(self, number: int) -> Hit:
        return Hit(self._places[number], self.entries[number])

    def add(self, outcome: Outcome) -> None:
        room = MOST_HITS - len(self) if self._bytes < MOST_BYTES else 0
        hits = outcome.hits[:room]
        self._bytes += sum(16 * (e.n + e.m) if isinstance(e, Graph) else len(e) for e in hits)
        self._places += outcome.places[:room]
        self.entries += hits


def subject(condition: Expression | None) -> str | None:
    """Return the problem or class whose result says most about a hit of this condition."""
    if condition is None:
        return None
    names = ["center" if name == "diameter" else name for name in condition.names]
    problems = [name for name in names if QUANTITIES[name].kind == "problem"]
    classes = [name for name in (*_denied(condition), *names) if QUANTITIES[name].kind == "class"]
    return next(iter(problems + classes), None)


def _denied(expression: Expression) -> tuple[str, ...]:
    """Return the names under a `not`: a graph outside a class has a witness to show."""
    if expression.symbol == "not":
        return expression.names
    return tuple(name for each in expression.operands for name in _denied(each))
