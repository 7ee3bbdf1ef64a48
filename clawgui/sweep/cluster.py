"""A dask.distributed cluster as a crew. Its scheduler reruns what a lost worker held."""

import logging
import time
import uuid
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from functools import partial

from clawgui.errors import InputError
from clawgui.results.run import Run
from clawgui.sweep.batch import Batch, Outcome, Query, SweepError
from clawgui.sweep.evaluation import evaluate

CONNECT_SECONDS = 10.0
_CENSUS_SECONDS = 1.0

_running: dict[Run, str] = {}
"""On a worker: the batches in hand, each with the token of its sweep."""


class Cluster:
    def __init__(self, query: Query, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError("--scheduler needs dask: pip install 'clawgui[cluster]'") from None
        if not address.strip():  # dask would start a cluster of its own.
            raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
        logging.getLogger("distributed").setLevel(logging.CRITICAL)  # Errors reach us as values.
        try:
            self._client = distributed.Client(
                address, timeout=CONNECT_SECONDS, set_as_default=False
            )
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise InputError(f"cannot reach a scheduler at {address}: {_line(error)}") from None
        self._executor = self._client.get_executor(pure=False)
        self._query, self._address, self._token = query, address, uuid.uuid4().hex
        self._threads, self._next_census = 0, 0.0

    def submit(self, batch: Batch) -> Future[Outcome]:
        try:
            # As one callable, the batch is not searched for tasks, entry by entry.
            return self._executor.submit(partial(sweep_batch, self._token, self._query, batch))
        except Exception as error:
            raise self._failure(error) from None

    def muster(self) -> int:
        if time.monotonic() > self._next_census:
            try:
                census = self._client.sync(self._client.nthreads, callback_timeout=60)
            except Exception as error:
                raise self._failure(error) from None
            self._threads = sum(census.values())
            self._next_census = time.monotonic() + _CENSUS_SECONDS
        return self._threads

    def result(self, future: Future[Outcome]) -> Outcome:
        try:
            return future.result()
        except (Exception, CancelledError) as error:
            raise self._failure(error) from None

    def close(self) -> None:
        with suppress(Exception):  # A cluster that is gone needs no telling.
            self._executor.shutdown(wait=False)
            self._client.sync(self._client.run, _cancel, self._token, callback_timeout=2)
        with suppress(Exception):
            self._client.close(timeout=2)

    def _failure(self, error: BaseException) -> SweepError:
        if self._client.status != "running" or isinstance(error, OSError | CancelledError):
            return SweepError(f"lost the scheduler at {self._address}")
        return SweepError(f"the cluster at {self._address} failed: {_line(error)}")


def sweep_batch(token: str, query: Query, batch: Batch) -> Outcome:
    run = Run()
    _running[run] = token
    try:
        return evaluate(query, batch, run)
    finally:
        del _running[run]


def _cancel(token: str) -> None:
    """Free a worker of a sweep that has ended. dask itself lets a running task finish."""
    for run, owner in list(_running.items()):
        if owner == token:
            run.cancel()


def _line(error: BaseException) -> str:
    return " ".join(str(error).split()) or type(error).__name__
