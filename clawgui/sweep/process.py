"""A worker process, seen from both ends of its pipes.

It is a fresh interpreter on every platform. `multiprocessing` would also run the caller's main
script in it, and so open a second editor for a script that calls `clawgui.edit`.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from typing import IO, Any

from clawgui.results.run import Run
from clawgui.sweep.batch import Batch, Outcome, Query, SweepError
from clawgui.sweep.evaluation import evaluate, warm_up

_START = "import sys; sys.path[:] = sys.argv[1:]; import clawgui.sweep.process as p; p.serve()"


class Died(Exception):
    """The worker process ended before it answered."""


class WorkerProcess:
    def __init__(self) -> None:
        # Outside the terminal's process group, Ctrl+C cannot reach it even while it starts.
        flags = ("CREATE_NEW_PROCESS_GROUP", "CREATE_NO_WINDOW")
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,
                creationflags=sum(getattr(subprocess, flag, 0) for flag in flags),
            )
        except OSError as error:
            raise SweepError(f"cannot start a worker process: {error.strerror}") from None
        self.pid = self._process.pid

    def prepare(self, query: Query, compiled: bool) -> None:
        """Return once the process is ready to answer `query` at full speed."""
        self._ask((query, compiled))

    def evaluate(self, batch: Batch) -> Outcome:
        return self._ask(batch)

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()

    def _ask(self, message: object) -> Any:
        assert self._process.stdin is not None and self._process.stdout is not None
        try:
            _send(self._process.stdin, message)
            answer = _receive(self._process.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            self.end()
            raise Died(f"exit status {self._process.returncode}") from None
        if isinstance(answer, Exception):
            raise answer
        return answer


def serve() -> None:
    """Answer batches from standard input until it closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for standard in (0, 1):  # Nothing that a library prints can then get among the answers.
        os.dup2(os.open(os.devnull, os.O_RDWR), standard)
    inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox), daemon=True).start()
    query, compiled = inbox.get()
    run = Run()
    with suppress(Exception):  # A batch that meets the same trouble reports it, with its place.
        warm_up(query, compiled, run)
    answer: Outcome | Exception | None = None
    with suppress(OSError):
        while True:
            _send(answers, answer)
            try:
                answer = evaluate(query, inbox.get(), run)
            except Exception as error:
                answer = SweepError(f"a worker process failed: {error!r}")
    os._exit(0)


def _listen(requests: IO[bytes], inbox: queue.SimpleQueue[Any]) -> None:
    """Pass on requests. Should the parent die, even a worker deep in a solver goes with it."""
    try:
        while True:
            inbox.put(_receive(requests))
    finally:
        os._exit(0)


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _receive(pipe: IO[bytes]) -> Any:
    return pickle.load(pipe)  # noqa: S301 (only our own process writes to this pipe)
