"""The limits on input, and the errors that all readers share."""

import math
from collections.abc import Sequence
from typing import Any

from clawgui.errors import InputError

MAX_VERTICES = 20_000_000
MAX_EDGES = 200_000_000
MAX_DEPTH = 100
MAX_BYTES = 8 << 30
MAX_EXPANSION = 250
"""How many times its own size compressed data may unpack to, once past `FREE_EXPANSION`."""
FREE_EXPANSION = 16 << 20


class AmbiguousFormat(InputError):
    """The input can be read in several ways. Each of `choices` is a format that settles it."""

    def __init__(self, cause: str, choices: Sequence[str]) -> None:
        super().__init__(cause, tuple(choices))
        self.cause = cause
        self.choices = tuple(choices)

    def __str__(self) -> str:
        return f"{self.cause}; choose with --format {' or --format '.join(self.choices)}"


def within(place: str, error: InputError) -> InputError:
    """Return `error` with a wider place, such as the file, put in front."""
    if isinstance(error, AmbiguousFormat):
        return AmbiguousFormat(f"{place}: {error.cause}", error.choices)
    return InputError(f"{place}: {error}")


def shown(value: Any) -> str:
    """Return a user's value as a message quotes it: short, and on one line."""
    text = repr(value)
    return text if len(text) <= 50 else f"{text[:47]}…"


def line_at(text: str, offset: int) -> str:
    number = text.count("\n", 0, offset) + 1
    return f"line {number}"


def check_size(place: str, n: int, m: int = 0) -> None:
    if n > MAX_VERTICES:
        raise InputError(f"{place}: {n:,} vertices are over the limit of {MAX_VERTICES:,}")
    if m > MAX_EDGES:
        raise InputError(f"{place}: {m:,} edges are over the limit of {MAX_EDGES:,}")


def too_deep(place: str) -> InputError:
    return InputError(f"{place}: nested deeper than the limit of {MAX_DEPTH} levels")


def finite(value: Any, place: str, what: str = "weight") -> float:
    """Return a number, or its text, as a float. Refuse NaN, infinity and all else by name."""
    try:
        number = math.nan if isinstance(value, str) and "_" in value else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"{place}: the {what} {shown(value)} is not a finite number")
    return number


def whole(text: str, place: str, what: str) -> int:
    """Return a count or a vertex number."""
    if not (text.isascii() and text.isdigit()):
        raise InputError(f"{place}: the {what} {shown(text)} is not a whole number")
    if len(text) > 100:
        raise InputError(f"{place}: the {what} {shown(text)} is over the limit")
    return int(text)
