"""Timing calls: the best of several rounds, taken in turn so that noise hits all alike."""

import gc
import time
from collections.abc import Callable
from typing import Any, TypeVar

T = TypeVar("T")
Call = Callable[[], Any]


def timed(call: Callable[[], T]) -> tuple[float, T]:
    """Return the seconds that one call takes, and its result. As in `timeit`, gc is off."""
    gc.disable()
    try:
        began = time.perf_counter()
        result = call()
        return time.perf_counter() - began, result
    finally:
        gc.enable()


def best_times(*calls: Call, rounds: int = 7, budget: float = 3.0) -> list[float]:
    """Return each call's least time. No round begins after `budget` seconds."""
    best = [float("inf")] * len(calls)
    deadline = time.perf_counter() + budget
    for _ in range(rounds):
        best = [min(least, timed(call)[0]) for least, call in zip(best, calls, strict=True)]
        if time.perf_counter() > deadline:
            break
    return best
