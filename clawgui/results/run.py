"""One run of a solver: its options, its progress, and the way to stop it."""

import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

import numpy as np

from clawgui.graph.arrays import StopFlag
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import hurried_by
from clawgui.results.answer import Answer, Value
from clawgui.results.step import BY_EYE


class Stopped(Exception):
    """Raised inside a run that was cancelled or ran out of time."""


class Run:
    """What a solver and its caller share. Another thread may read it and call `cancel`.

    Kernels poll `stop` and return early; their caller then calls `check`. A solver that has
    an answer so far passes it to `report`, and a stopped result carries the last one.
    """

    def __init__(self, start: int | None = None, shortcuts: bool | None = None) -> None:
        self.start = start
        """The vertex at which LexBFS is to start, in the graph at hand."""
        self.shortcuts = shortcuts
        self.stop: StopFlag = np.zeros(1, np.uint8)
        self.activity = ""
        self.best: Answer | None = None
        self.bound: Value | None = None
        self._interrupts: list[Callable[[], object]] = []

    def full_route(self, graph: Graph) -> bool:
        """Return whether to follow the paper with no speed-up, as the steps will show it."""
        return graph.n <= BY_EYE if self.shortcuts is None else not self.shortcuts

    @property
    def stopped(self) -> bool:
        return bool(self.stop[0])

    def check(self) -> None:
        if self.stop[0]:
            raise Stopped

    def cancel(self) -> None:
        self.stop[0] = 1
        for interrupt in list(self._interrupts):
            interrupt()

    def report(
        self, activity: str = "", best: Answer | None = None, bound: Value | None = None
    ) -> None:
        """Record what the solver is doing, and a valid answer or a bound for its whole graph."""
        self.activity = activity or self.activity
        if best is not None:
            self.best = best
        if bound is not None:
            self.bound = bound

    @contextmanager
    def interrupting(self, interrupt: Callable[[], object]) -> Iterator[None]:
        """Have a cancel call `interrupt`, for a library that cannot poll the flag."""
        self._interrupts.append(interrupt)
        try:
            self.check()
            yield
        finally:
            self._interrupts.remove(interrupt)

    @contextmanager
    def limited(self, seconds: float | None) -> Iterator[None]:
        """Cancel the run once `seconds` have passed."""
        with hurried_by(self.stop), ExitStack() as stack:
            if seconds is not None:
                timer = threading.Timer(float(min(seconds, threading.TIMEOUT_MAX)), self.cancel)
                timer.daemon = True
                if seconds <= 0:
                    self.cancel()
                timer.start()
                stack.callback(timer.cancel)
            yield
