"""CP-SAT, run so that it repeats exactly, reports as it goes and stops when asked."""

import ctypes
import importlib
import math
import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, wait
from pathlib import Path
from queue import SimpleQueue
from typing import Any, TypeVar

from clawgui.graph.lists import polled
from clawgui.results.run import Run

T = TypeVar("T")
Progress = Callable[[list[int] | None, int | None], object]
"""Takes a better solution, as the numbers of its true literals, or a better upper bound."""

_MODULE = "ortools.sat.python.cp_model"
_POLL_SECONDS = 0.02
_DIGIT_BITS = 24


def new_model(run: Run) -> Any:
    """Return an empty model. The first call loads CP-SAT, and a stop does not wait for that."""
    run.check()
    if not hasattr(sys.modules.get(_MODULE), "CpSolver"):
        run.report("Loading CP-SAT")
        for _ in _while_running(_in_thread(_load)):
            run.check()
    run.report("Building the model")
    return _library().CpModel()


def _load() -> None:
    """Import CP-SAT. Python would hold the GIL while its 50 MB are linked; ctypes lets go."""
    if sys.platform == "linux":
        for path in Path(importlib.import_module("ortools").__path__[0]).glob(".libs/libortools.*"):
            ctypes.CDLL(None).dlopen(os.fsencode(path), os.RTLD_NOW)
    importlib.import_module(_MODULE)


def new_literals(model: Any, count: int, run: Run) -> list[Any]:
    return [model.new_bool_var("") for _ in polled(range(count), run.check)]


def weighted_sum(variables: Sequence[Any], weights: Sequence[int] | None = None) -> Any:
    expression = _library().LinearExpr
    if weights is None:
        return expression.sum(list(variables))
    return expression.weighted_sum(list(variables), list(weights))


def add_circuit(model: Any, arcs: Iterable[tuple[int, int, Any]], run: Run) -> None:
    """Do as `model.add_circuit`, which cannot be stopped while it copies many arcs."""
    circuit = model.proto.constraints.add().circuit
    for tail, head, literal in polled(arcs, run.check):
        circuit.tails.append(tail)
        circuit.heads.append(head)
        circuit.literals.append(literal.index)


def satisfy(
    model: Any, literals: Sequence[Any], run: Run, progress: Progress | None = None, **options: Any
) -> list[int] | None:
    """Return the numbers of the literals that are true in an optimal solution, or None."""
    library = _library()
    solver = library.CpSolver()
    # One worker, because which of several finds an optimum first varies from run to run.
    settings = {"num_workers": 1, "catch_sigint_signal": False, "absolute_gap_limit": 0.0}
    for name, value in (settings | options).items():
        setattr(solver.parameters, name, value)
    places = [literal.index for literal in polled(literals, run.check)]
    news: SimpleQueue[tuple[list[int] | None, int | None]] = SimpleQueue()

    def true_in(response: Any) -> list[int]:
        values = list(response.solution)
        return [number for number, place in enumerate(places) if values[place]]

    def on_solution(callback: Any) -> None:
        news.put((true_in(callback.response_proto), None))

    listener = None
    if progress is not None:
        methods = {"on_solution_callback": on_solution}
        listener = type("Listener", (library.CpSolverSolutionCallback,), methods)()
        solver.best_bound_callback = lambda bound: news.put((None, math.floor(bound + 0.5)))

    run.check()
    run.report("Searching with CP-SAT")
    search = _in_thread(lambda: solver.solve(model, listener))
    try:
        for _ in _while_running(search):
            while progress is not None and not news.empty():
                progress(*news.get())
            run.check()
    finally:
        if not search.done():
            _in_thread(lambda: _halt(solver, search))
            wait([search], 5 * _POLL_SECONDS)
    status = search.result()
    if status not in (library.OPTIMAL, library.INFEASIBLE):
        raise RuntimeError(f"CP-SAT ended with {solver.status_name(status)}: {model.validate()}")
    return true_in(solver.response_proto) if status == library.OPTIMAL else None


def maximize(
    model: Any,
    literals: Sequence[Any],
    gains: Sequence[int],
    run: Run,
    progress: Progress,
    **options: Any,
) -> list[int] | None:
    """Return the numbers of the true literals in a solution of the greatest gain, or None.

    CP-SAT compares objectives as doubles, so long gains are taken a digit at a time, highest
    first. The lower digits can carry, so each stage keeps every solution that comes near
    enough, and hands the next one its lead over the least that could still win.
    """
    bits = max(map(abs, gains), default=0).bit_length()
    shift = max(0, bits - _DIGIT_BITS)
    objective = weighted_sum(literals, [gain >> shift for gain in gains])
    base = 0
    while True:
        lower = [gain & ((1 << shift) - 1) for gain in gains]
        model.maximize(objective)
        in_full = _unscaled(progress, base, shift, sum(lower))
        chosen = satisfy(model, literals, run, in_full, **options)
        if chosen is None or not any(lower):
            return chosen
        most = sum(gains[number] >> shift for number in chosen)
        least = (sum(gains[number] for number in chosen) - sum(lower)) >> shift
        in_full(chosen, most - base)
        lead = model.new_int_var(0, most - least, "")
        model.add(lead + (least - base) <= objective)
        step = min(shift, _DIGIT_BITS)
        shift, base = shift - step, least << step
        objective = weighted_sum([lead, *literals], [1 << step, *(low >> shift for low in lower)])


def hint(model: Any, literals: Sequence[Any], true: Sequence[int], run: Run) -> None:
    """Start the search from the solution in which the literals numbered `true` hold."""
    chosen = set(true)
    for number, literal in polled(enumerate(literals), run.check):
        model.add_hint(literal, number in chosen)


def _unscaled(progress: Progress, base: int, shift: int, rest: int) -> Progress:
    return lambda chosen, bound: progress(
        chosen, None if bound is None else ((base + bound) << shift) + rest
    )


def _library() -> Any:
    return importlib.import_module(_MODULE)


def _in_thread(work: Callable[[], T]) -> Future[T]:
    future: Future[T] = Future()

    def finish() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    # No daemon: the interpreter must not be torn down under a running solver.
    threading.Thread(target=finish, name="CP-SAT", daemon=False).start()
    return future


def _while_running(future: Future[Any]) -> Iterator[None]:
    while not wait([future], _POLL_SECONDS).done:
        yield
    future.result()


def _halt(solver: Any, search: Future[Any]) -> None:
    """Ask until it ends: a request that comes before the search has begun is lost."""
    solver.stop_search()
    for _ in _while_running(search):
        solver.stop_search()
