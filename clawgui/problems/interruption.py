"""Running networkx, which cannot poll a run's flag, so that a cancel still stops it."""

import ctypes
import gc
import io
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.reference import load
from clawgui.results.run import Run, Stopped

T = TypeVar("T")

LARGE = 15_000
"""Beyond this n + m, collecting networkx's many small objects would freeze every thread."""


def with_networkx(run: Run, work: Callable[[Any], IntArray], graph: Graph) -> IntArray:
    """Return what `work`, a module's function, makes of the graph in networkx, by numbers.

    A large graph goes to a process of its own. A cancel raises `Stopped`.
    """
    if graph.n + graph.m <= LARGE:
        bare = _bare(graph)
        return interruptibly(run, lambda: work(bare))
    request = io.BytesIO()
    for array in (graph.indptr, graph.indices, graph.edge_weights):
        np.save(request, array)
    reference = f"{work.__module__.removeprefix('clawgui.')}:{work.__name__}"
    command = [sys.executable, "-P", "-m", __name__, reference]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment) as child:
        try:
            with run.interrupting(child.kill):
                reply, complaint = child.communicate(request.getvalue())
        finally:
            child.kill()
    run.check()
    if child.returncode:
        raise RuntimeError(
            f"{reference} ended with status {child.returncode}: {complaint.decode()}"
        )
    return np.load(io.BytesIO(reply))


def _bare(graph: Graph) -> Any:
    """Return the graph on its vertex numbers, with edge weights only if some are set."""
    bare = Graph(graph.indptr, graph.indices, range(graph.n))
    weights = graph.edge_weights
    return replace(bare, given_edge_weights=weights if weights.any() else None).to_networkx()


def _end_with(parent: int) -> None:
    """A search for a clique could outlive a killed editor by years."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


def _serve(reference: str) -> None:
    gc.disable()
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    request, reply = io.BytesIO(sys.stdin.buffer.read()), io.BytesIO()
    indptr, indices, weights = (np.load(request) for _ in range(3))
    graph = Graph(indptr, indices, range(len(indptr) - 1), given_edge_weights=weights)
    np.save(reply, load(reference)(_bare(graph)))
    sys.stdout.buffer.write(reply.getvalue())
    sys.stdout.buffer.flush()
    os._exit(0)  # Freeing the objects one by one would take seconds.


def interruptibly(run: Run, work: Callable[[], T]) -> T:
    """Return `work()`. A cancel raises `Stopped` inside it, as Ctrl+C would in the main thread.

    `work` may be left at any point, so it must change nothing that outlives it: it takes no
    lock, and its imports are done beforehand.
    """
    thread = ctypes.c_ulong(threading.get_ident())
    # Whoever takes this first decides: the cancel to raise, or the work to have finished.
    decided = threading.Lock()
    raised = threading.Event()

    def interrupt() -> None:
        if decided.acquire(blocking=False):
            raised_in = ctypes.pythonapi.PyThreadState_SetAsyncExc
            try:
                raised_in(thread, ctypes.py_object(Stopped))
            finally:
                raised.set()

    with run.interrupting(interrupt):
        try:
            result = work()
        finally:
            if not decided.acquire(blocking=False):
                raised.wait()  # So the exception arrives here, and not in the caller's code.
    run.check()
    return result


if __name__ == "__main__":
    _serve(sys.argv[1])
