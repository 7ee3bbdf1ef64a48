"""Weights as exact numbers, so that rounding never decides a comparison.

A weight is stored as a float and read as the simplest number that rounds to it: 0.1 is one
tenth, and the float nearest to 1/3 is one third.
"""

import math
import sys
from collections.abc import Hashable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.errors import InputError
from clawgui.graph.arrays import FloatArray

HEADROOM = 2**60
"""Scaled weights are int64 while their absolute values sum to less than this."""


def finite_weights(
    values: Any, count: int, owner: str, names: Sequence[Hashable] | None = None
) -> FloatArray:
    """Return `count` weights as floats, or refuse the first that is no finite number."""
    try:
        weights = np.array(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        if not isinstance(values, Sequence | np.ndarray):  # A dict would give its keys.
            kind = type(values).__name__
            raise InputError(f"the {owner} weights must be a list or array, not {kind}") from None
        weights = np.array([_float_or_nan(value) for value in values])
    if weights.ndim == 0:
        raise InputError(f"the {owner} weights must be a list or array, not one value")
    if weights.shape != (count,):
        got = len(weights) if weights.ndim == 1 else f"an array of shape {weights.shape}"
        raise InputError(f"expected {count} {owner} weights, got {got}")
    for row in np.flatnonzero(~np.isfinite(weights))[:1]:
        place = int(row) if names is None else names[row]
        raise InputError(f"{owner} {place!r}: the weight {values[row]} is not a finite number")
    return weights


def _float_or_nan(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan


def exact(weight: float) -> Fraction:
    """Return the number that a stored weight stands for."""
    weight = float(weight)
    if weight.is_integer():
        return Fraction(int(weight))
    simple = Fraction(weight).limit_denominator(1000)
    return simple if float(simple) == weight else Fraction(repr(weight))


def exact_sum(weights: FloatArray) -> Fraction:
    scaled, denominator = scale_to_integers(weights)
    return Fraction(int(scaled.sum()), denominator)


def scale_to_integers(weights: FloatArray) -> tuple[NDArray[Any], int]:
    """Return the weights times their common denominator, and that denominator.

    The array is int64 where there is `HEADROOM`, and otherwise holds Python's own integers.
    """
    largest = float(np.abs(weights).max(initial=0))
    if largest * len(weights) < HEADROOM and (weights == np.rint(weights)).all():
        return weights.astype(np.int64), 1
    distinct, which = np.unique(weights, return_inverse=True)
    fractions = [exact(weight) for weight in distinct.tolist()]
    denominator = math.lcm(*{each.denominator for each in fractions})
    scaled = np.array(
        [each.numerator * (denominator // each.denominator) for each in fractions], dtype=object
    )
    if (np.abs(scaled) * np.bincount(which).astype(object)).sum() < HEADROOM:
        scaled = scaled.astype(np.int64)
    return scaled[which], denominator


def plain_number(value: Fraction | float) -> int | float:
    """Return a value as users expect to read it: an int if it is whole or beyond all floats."""
    whole = int(value)
    return whole if value == whole or abs(whole) > sys.float_info.max else float(value)
