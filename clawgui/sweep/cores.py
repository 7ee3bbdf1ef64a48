"""This machine's cores as a crew: one thread here, and worker processes once they are needed."""

import os
import queue
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress

from clawgui.results.run import Run
from clawgui.sweep.batch import Batch, Outcome, Query, SweepError
from clawgui.sweep.evaluation import evaluate
from clawgui.sweep.process import Died, WorkerProcess

_HIRING_SECONDS = 0.2
"""The crew doubles each time that batches have been kept waiting for this long."""


def core_count() -> int:
    """Return how many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Cores:
    """Up to `jobs` workers. If `here` is false, none of them shares this process's GIL."""

    def __init__(self, query: Query, jobs: int, here: bool = True) -> None:
        self._query, self._jobs, self._here = query, jobs, here
        self._tasks: queue.SimpleQueue[tuple[Batch, Future[Outcome]] | None] = queue.SimpleQueue()
        self._run = Run()
        self._hired = 0
        self._compiled = False
        self._waiting_since = time.perf_counter()
        self._lock = threading.Lock()
        self.processes: list[WorkerProcess] = []

    def submit(self, batch: Batch) -> Future[Outcome]:
        future: Future[Outcome] = Future()
        self._compiled = batch.compiled
        self._tasks.put((batch, future))
        if not self._hired:
            self._hire(self._work_here if self._here else self._work_through_process)
        return future

    def muster(self) -> int:
        if self._tasks.empty():
            self._waiting_since = time.perf_counter()
        elif time.perf_counter() - self._waiting_since > _HIRING_SECONDS:
            self._waiting_since = time.perf_counter()
            for _ in range(min(self._hired, self._jobs - self._hired)):
                self._hire(self._work_through_process)
        return max(self._hired, 1)

    def result(self, future: Future[Outcome]) -> Outcome:
        return future.result()

    def close(self) -> None:
        with self._lock:
            self._run.cancel()
        for process in self.processes:
            process.end()
        for _ in range(self._hired):
            self._tasks.put(None)

    def _hire(self, work: Callable[[], None]) -> None:
        self._hired += 1
        # Python must not exit while a thread of its own is in the compiler.
        threading.Thread(target=work, name="sweep", daemon=work != self._work_here).start()

    def _serve(self, answer: Callable[[Batch], Outcome]) -> None:
        while (task := self._tasks.get()) and not self._run.stopped:
            batch, future = task
            try:
                future.set_result(answer(batch))
            except Exception as error:
                future.set_exception(error)

    def _work_here(self) -> None:
        self._serve(lambda batch: evaluate(self._query, batch, self._run))

    def _work_through_process(self) -> None:
        process: WorkerProcess | None = None
        with suppress(Exception):  # The first batch then meets the same trouble, and reports it.
            process = self._started()

        def answer(batch: Batch) -> Outcome:
            nonlocal process
            for _ in range(2):  # A worker that is killed gets one successor for this batch.
                try:
                    process = process or self._started()
                    return process.evaluate(batch)
                except Died as death:
                    process, cause = None, death
            raise SweepError(f"a worker process died twice on the same graphs: {cause}")

        self._serve(answer)

    def _started(self) -> WorkerProcess:
        with self._lock:
            self._run.check()
            process = WorkerProcess()
            self.processes.append(process)
        process.prepare(self._query, self._compiled)
        return process
