"""A sweep: cut the input into batches, hand them out, and pass on what they find, in order."""

import threading
import time
from collections import deque
from collections.abc import Generator
from concurrent.futures import Future
from contextlib import closing
from typing import Protocol

from clawgui.phrases import counted
from clawgui.results.run import Run
from clawgui.sweep.batch import Batch, Outcome
from clawgui.sweep.feed import Feed
from clawgui.sweep.supplies import Supply

_BATCH_SECONDS = 0.2
"""Long enough to hide the cost of sending a batch, short enough that a cancel loses little."""
_LARGEST_BATCH = 1 << 15
_BATCHES_EACH = 4
_POLL_SECONDS = 0.05


class Crew(Protocol):
    """Whoever answers one query for batch after batch: this machine's cores, or a cluster."""

    def submit(self, batch: Batch) -> Future[Outcome]: ...

    def muster(self) -> int:
        """Return how many batches can be worked on at once. This is called often."""

    def result(self, future: Future[Outcome]) -> Outcome: ...

    def close(self) -> None: ...


class Sweep:
    """One pass over a supply. Its figures cover the outcomes yielded so far."""

    def __init__(self, supply: Supply, skip: int = 0) -> None:
        self.supply = supply
        self.end = skip
        """How many entries are dealt with, and so how many to skip in order to resume."""
        self.graphs = self.count = 0
        self.seconds = 0.0
        self.workers = 1
        self._issued = skip
        self._size = 1
        self._work = 0.0

    def summary(self) -> str:
        """Return "4,494 hits in 261,080 graphs, 0.9 s, 290,089 graphs/s"."""
        rate = self.graphs / self.seconds if self.seconds else 0
        return (
            f"{counted(self.count, 'hit')} in {counted(self.graphs, 'graph')}, "
            f"{self.seconds:,.1f} s, {rate:,.{1 if rate < 10 else 0}f} graphs/s"
        )

    def outcomes(self, crew: Crew, run: Run) -> Generator[Outcome, None, None]:
        """Yield each batch's outcome in input order, and an empty one now and then while waiting.

        A cancel raises `Stopped`. The crew is closed at the end, however that comes.
        """
        began, news = time.perf_counter(), threading.Event()
        flying: deque[Future[Outcome]] = deque()
        with closing(crew), closing(Feed(self.supply, self.end, news.set)) as feed:
            while flying or not feed.exhausted:
                news.clear()
                self.workers = crew.muster()
                while len(flying) < _BATCHES_EACH * self.workers and (batch := self._cut(feed)):
                    flying.append(crew.submit(batch))
                    flying[-1].add_done_callback(lambda _: news.set())
                ready = bool(flying) and flying[0].done()
                if not ready and (flying or not feed.exhausted):
                    news.wait(_POLL_SECONDS)
                run.check()
                outcome = crew.result(flying.popleft()) if ready else Outcome(self.end)
                self._record(outcome)
                self.seconds = time.perf_counter() - began
                yield outcome
                if outcome.fault is not None:
                    place = f"{self.supply.name}: {self.supply.unit} {self.end + 1}"
                    raise type(outcome.fault)(f"{place}: {outcome.fault}")
            run.check()  # Ctrl+C also ends the program that feeds a pipe: that is no true end.
            if feed.error is not None:
                raise feed.error

    def _cut(self, feed: Feed) -> Batch | None:
        entries = feed.take(self._size)
        if not entries:
            return None
        worth_compiling = feed.arrived > 2000 or (feed.arrived > 200 and self._work > 1)
        self._issued += len(entries)
        return Batch(self._issued - len(entries), entries, worth_compiling)

    def _record(self, outcome: Outcome) -> None:
        if entries := outcome.end - self.end:
            fitting = int(entries * _BATCH_SECONDS / max(outcome.seconds, 1e-6))
            self._size = max(1, min(fitting, max(8 * entries, self._size), _LARGEST_BATCH))
        self.end = outcome.end
        self.graphs += outcome.graphs
        self.count += outcome.count
        self._work += outcome.seconds
