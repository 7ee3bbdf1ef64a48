"""The table of families that can be inserted, with their parameters."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from numbers import Real
from typing import Any, Literal

from clawgui.drawing import textbook
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.layouts.table import laid_out
from clawgui.drawing.limits import MOST_VERTICES, require_drawable
from clawgui.drawing.named import NAMED
from clawgui.errors import InputError, unknown_name
from clawgui.graph import families
from clawgui.results.run import Run

__all__ = ["FAMILIES", "NAMED", "Family", "Parameter"]


@dataclass(frozen=True)
class Parameter:
    name: str
    title: str
    default: Any
    kind: Literal["int", "float", "ints", "choice"] = "int"
    low: float = 1
    high: float = MOST_VERTICES
    """The range of a number, or of each of several."""
    choices: tuple[str, ...] = ()

    def checked(self, value: Any) -> Any:
        """Return the value in its proper type. It may come as typed: "7", or "2, 3, 3"."""
        if self.kind == "choice":
            if value not in self.choices:
                raise unknown_name(self.title.lower(), value, self.choices)
            return value
        if self.kind != "ints":
            return self._number(value)
        if isinstance(value, str):
            value = value.replace(",", " ").split()
        numbers = tuple(map(self._number, value if isinstance(value, Iterable) else [value]))
        if not numbers:
            raise InputError(f"{self.title}: give at least one number.")
        return numbers

    def _number(self, value: Any) -> int | float:
        whole = self.kind != "float"
        try:
            number = float(value) if isinstance(value, str | Real) else None
        except (ValueError, OverflowError):
            number = None
        if number is None or not self.low <= number <= self.high or (whole and number % 1):
            raise InputError(
                f"{self.title}: expected a {'whole ' * whole}number "
                f"from {self.low:,} to {self.high:,}, not {value!r}."
            )
        return int(number) if whole else number


@dataclass(frozen=True)
class Family:
    name: str
    title: str
    parameters: tuple[Parameter, ...]
    draw: Callable[..., Drawing]
    """It may leave the vertices without positions, for a layout to place."""

    def build(self, run: Run | None = None, **values: Any) -> Drawing:
        """Return the member with these values, or else the defaults, centred on the origin."""
        known = [each.name for each in self.parameters]
        for name in values.keys() - known:
            raise unknown_name(f"{self.name} parameter", name, known)
        checked = (p.checked(values.get(p.name, p.default)) for p in self.parameters)
        return laid_out(self.draw(*checked), run)


def _vertices(default: int, low: int = 1, high: int = MOST_VERTICES) -> Parameter:
    return Parameter("n", "Vertices", default, low=low, high=high)


_SEED = Parameter("seed", "Seed", 1, low=0, high=2**31 - 1)
_MOST_RANDOM = 100_000
"""A random member needs a layout, which takes seconds at this size."""


def _random(name: str, title: str, generate: families.Generator) -> Family:
    def draw(n: int, mean_degree: float, seed: int) -> Drawing:
        require_drawable(n, round(n * min(mean_degree, n - 1) / 2))
        return Drawing.from_graph(generate(n, mean_degree, seed))

    degree = Parameter("mean_degree", "Mean degree", 4.0, "float", 2, 1000)
    return Family(name, f"Random {title}", (_vertices(14, 1, _MOST_RANDOM), degree, _SEED), draw)


def _gnp(n: int, p: float, seed: int) -> Drawing:
    require_drawable(n, round(p * n * (n - 1) / 2))
    return Drawing.from_graph(families.gnp(n, p, seed))


_FAMILIES = (
    Family(
        "named",
        "Named graph",
        (Parameter("name", "Graph", "Petersen", "choice", choices=tuple(NAMED)),),
        lambda name: NAMED[name](),
    ),
    Family("path", "Path", (_vertices(5),), textbook.path),
    Family("cycle", "Cycle", (_vertices(6, 3),), textbook.cycle),
    Family("complete", "Complete graph", (_vertices(5),), textbook.complete),
    Family(
        "complete-multipartite",
        "Complete multipartite graph",
        (Parameter("parts", "Sizes of the parts", (3, 3), "ints"),),
        textbook.complete_multipartite,
    ),
    Family("empty", "Edgeless graph", (_vertices(5),), textbook.empty),
    Family(
        "star", "Star", (Parameter("leaves", "Leaves", 5, high=MOST_VERTICES - 1),), textbook.star
    ),
    Family(
        "wheel",
        "Wheel",
        (Parameter("spokes", "Spokes", 6, low=3, high=MOST_VERTICES - 1),),
        textbook.wheel,
    ),
    Family(
        "grid",
        "Grid",
        (Parameter("rows", "Rows", 3), Parameter("columns", "Columns", 4)),
        textbook.grid,
    ),
    Family(
        "hypercube",
        "Hypercube",
        (Parameter("dimension", "Dimension", 3, low=0, high=18),),
        textbook.hypercube,
    ),
    Family(
        "circulant",
        "Circulant",
        (_vertices(8, 2), Parameter("steps", "Steps", (1, 2), "ints")),
        textbook.circulant,
    ),
    Family(
        "generalized-petersen",
        "Generalised Petersen graph",
        (
            Parameter("n", "Outer vertices", 7, low=3, high=MOST_VERTICES // 2),
            Parameter("k", "Inner step", 2),
        ),
        textbook.generalized_petersen,
    ),
    _random("unit-interval", "unit interval graph", families.unit_interval),
    _random("interval", "interval graph", families.interval),
    _random("permutation", "permutation graph", families.permutation),
    _random("cocomparability", "cocomparability graph", families.cocomparability),
    _random("line-graph", "line graph", families.line_graph),
    _random("claw-free", "claw-free graph", families.claw_free),
    _random("claw-free-at-free", "claw-free AT-free graph", families.claw_free_at_free),
    Family(
        "gnp",
        "Random graph G(n, p)",
        (_vertices(12, 1, _MOST_RANDOM), Parameter("p", "Probability", 0.3, "float", 0, 1), _SEED),
        _gnp,
    ),
)

FAMILIES = {family.name: family for family in _FAMILIES}
