"""The tree of a condition or a column, and its exact value for one graph."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from clawgui.sweep.quantities import QUANTITIES, Cell

MOST_BITS = 10_000
"""No numerator or denominator may be longer, so that 9^9^9 is an error and not a long wait."""


class Mistake(Exception):
    """Something wrong at a position in an expression's text, counted from 0."""

    def __init__(self, position: int, cause: str) -> None:
        super().__init__(f"position {position + 1}: {cause}")
        self.position = position


@dataclass(frozen=True)
class Expression:
    """A number, a name, or an operation on `operands`."""

    symbol: str
    position: int
    operands: tuple["Expression", ...] = ()
    number: Fraction | None = None

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The quantities that it reads, each once, from left to right."""
        if self.symbol in QUANTITIES:
            return (self.symbol,)
        return tuple(dict.fromkeys(name for each in self.operands for name in each.names))

    @cached_property
    def cost(self) -> int:
        return sum(QUANTITIES[name].cost for name in self.names)

    @cached_property
    def depth(self) -> int:
        return 1 + max((each.depth for each in self.operands), default=0)

    @property
    def is_test(self) -> bool:
        """Whether its value is true or false, and not a number."""
        if self.symbol in QUANTITIES:
            return QUANTITIES[self.symbol].is_test
        return self.symbol in COMPARISONS or self.symbol in ("and", "or", "not", "missing")

    def value(self, known: Mapping[str, Cell]) -> Cell:
        """Return the value for a graph with these quantities. None is the missing value."""
        if not self.operands:
            return known[self.symbol] if self.number is None else self.number
        if self.symbol in ("and", "or"):
            return (all if self.symbol == "and" else any)(e.value(known) for e in self.operands)
        values = [each.value(known) for each in self.operands]
        if self.symbol == "missing":
            return values[0] is None
        if None in values:
            return False if self.symbol in COMPARISONS else None
        try:
            result = _OPERATIONS[self.symbol](*values)
            _refuse_beyond(_bits(result))
        except ZeroDivisionError:
            return None
        except ArithmeticError as error:
            raise Mistake(self.position, str(error)) from None
        return result


def _bits(number: int | Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def _refuse_beyond(bits: int) -> None:
    if bits > MOST_BITS:
        raise OverflowError(f"the result is too large: it has more than {MOST_BITS:,} bits")


def _power(base: int | Fraction, exponent: int | Fraction) -> Fraction:
    if exponent.denominator != 1:
        raise ArithmeticError("an exponent must be a whole number, to keep the arithmetic exact")
    _refuse_beyond((_bits(base) - 1) * abs(int(exponent)))
    return Fraction(base) ** int(exponent)


COMPARISONS: dict[str, Callable[..., Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
FUNCTIONS = ("abs", "ceil", "floor", "max", "min", "missing")

_OPERATIONS: dict[str, Callable[..., Any]] = {
    **COMPARISONS,
    "not": operator.not_,
    "negative": operator.neg,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
    "//": operator.floordiv,
    "%": operator.mod,
    "^": _power,
    "abs": abs,
    "ceil": math.ceil,
    "floor": math.floor,
    "max": lambda *values: +max(values),  # The sign makes a number of a test.
    "min": lambda *values: +min(values),
}
