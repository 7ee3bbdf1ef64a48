"""Our call against its rivals: timed in turn, the best rival counts, and all must agree."""

import multiprocessing
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

from benchmarks.row import Peer, Row, Target
from benchmarks.timing import Call, timed

ROUNDS = 7
BUDGET = 1.0
"""A rival that has used this many seconds is not repeated."""
_HOPELESS = 3
"""A rival is stopped at this many times the best rival's time, and a second more."""


@dataclass(frozen=True)
class Rival:
    name: str
    prepare: Callable[[], Call]
    """Builds the rival's own structure, which is not timed, and returns the call that is."""
    read: Callable[[Any], Any] = lambda answer: answer
    """Puts what the call returned into the form of our answer."""


def race(
    work: str,
    graph: str,
    ours: Call,
    rivals: Iterable[Rival],
    target: Target | None,
    cap: float = 3.0,
) -> Row:
    """Return the row for `ours`, which is warmed first. A rival is stopped after `cap` seconds."""
    answer = ours()
    least = timed(ours)[0]
    if target and target.kind == "faster":
        cap = max(cap, 1.5 * target.limit * least)  # A lower bound must settle the target.
    with ExitStack() as stack:
        lanes = [stack.enter_context(closing(_Lane(rival))) for rival in rivals]
        spent = least
        for turn in range(ROUNDS):
            for lane in lanes:
                lead = min(each.least for each in lanes)
                if not turn or (lane.spent < BUDGET and lane.least < _HOPELESS * lead):
                    lane.run(answer, min(cap, _HOPELESS * lead + 1), f"{work}, {graph}")
            if spent < BUDGET:
                timed(ours)  # The rivals have emptied the processor's caches.
                seconds = timed(ours)[0]
                least, spent = min(least, seconds), spent + 2 * seconds
    best = min(lanes, key=lambda lane: lane.least)
    if best.least < float("inf"):
        return Row(work, graph, least, target, Peer(best.name, best.least))
    name = best.name if len(lanes) == 1 else "every peer"
    return Row(work, graph, least, target, Peer(name, cap, capped=True))


class _Lane:
    """A rival in a child process, since compiled code can be stopped in no other way."""

    def __init__(self, rival: Rival) -> None:
        self.name = rival.name
        self.least = float("inf")
        self.spent = 0.0
        self._pipe, far_end = multiprocessing.Pipe()
        context = multiprocessing.get_context("fork")
        self._process = context.Process(target=_serve, args=(rival, far_end), daemon=True)
        self._process.start()
        far_end.close()
        self._pipe.recv()

    def run(self, answer: Any, cap: float, place: str) -> None:
        self._pipe.send(None)
        if not self._pipe.poll(cap):
            self.spent = float("inf")
            self.close()
            return
        seconds, theirs = self._pipe.recv(), self._pipe.recv()
        if theirs != answer:
            raise AssertionError(f"{place}: {self.name} says {theirs!r:.200}, not {answer!r:.200}")
        self.least, self.spent = min(self.least, seconds), self.spent + seconds

    def close(self) -> None:
        self._process.kill()
        self._process.join()


def _serve(rival: Rival, pipe: Connection) -> None:
    call = rival.prepare()
    pipe.send(None)
    read: list[Any] = []
    while True:
        pipe.recv()
        seconds, answer = timed(call)
        if seconds < 0.05:  # As for our own call, a second one finds the caches warm.
            seconds = min(seconds, timed(call)[0])
        pipe.send(seconds)
        read = read or [rival.read(answer)]
        pipe.send(read[0])
