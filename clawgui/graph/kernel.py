"""Kernels: hot loops written once, interpreted on small inputs and compiled on large ones.

A kernel is a plain function on arrays and numbers, in the subset of Python that numba
compiles. It may call other kernels by their bare names. Compiling takes seconds, so a
hand-drawn graph runs the same function interpreted, and so does an array of Python's own
integers, which holds weights too large for 64 bits.
"""

import functools
import hashlib
import os
import sys
import threading
import types
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any, Generic, Literal, ParamSpec, TypeVar, overload

import numpy as np

from clawgui.graph.arrays import StopFlag

P = ParamSpec("P")
R = TypeVar("R")
Mode = Literal["auto", "interpreted", "compiled"]

SMALL = 4000
"""A linear kernel interprets arrays of this size in about the time of one frame."""

_DEFAULT_MODE = os.environ.get("CLAWGUI_KERNELS", "auto")
_mode: ContextVar[str] = ContextVar("mode", default=_DEFAULT_MODE)
_stop: ContextVar[StopFlag | None] = ContextVar("stop", default=None)
_building = threading.RLock()
_HURRIED = 25
"""After a stop, an input up to so many times a small one is interpreted, not waited for."""


@contextmanager
def kernel_mode(mode: Mode) -> Iterator[None]:
    """Run every kernel that this thread calls in `mode`, whatever the size of its input."""
    token = _mode.set(mode)
    try:
        yield
    finally:
        _mode.reset(token)


@contextmanager
def hurried_by(stop: StopFlag) -> Iterator[None]:
    """Let `stop` end this thread's waits for the compiler."""
    token = _stop.set(stop)
    try:
        yield
    finally:
        _stop.reset(token)


class Kernel(Generic[P, R]):
    """A function together with its compiled form, which is built on first need."""

    def __init__(self, function: Callable[P, R], small: int = SMALL, inline: bool = False) -> None:
        functools.update_wrapper(self, function)
        self.function: Any = function
        self.small = small
        self.inline = inline
        self._dispatcher: Any = None
        self._warm = False

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        mode = _mode.get()
        if mode == "interpreted":
            return self.function(*args, **kwargs)
        size = _size(args)
        small = mode == "auto" and size <= self.small
        if size < 0 or (not self._warm and (small or self._hurried(size, args))):
            # Nested kernels stay interpreted too: they would compile for types of their own.
            token = _mode.set("interpreted")
            try:
                return self.function(*args, **kwargs)
            finally:
                _mode.reset(token)
        result = self.dispatcher(*args, **kwargs)
        self._warm = True
        return result

    def _hurried(self, size: int, args: tuple[Any, ...]) -> bool:
        """Wait for the compiler, and return whether a stop came first."""
        stop, complete = _stop.get(), len(args) == self.function.__code__.co_argcount
        if stop is None or size > _HURRIED * self.small or not complete:
            return False
        if not stop[0]:
            compiling = threading.Thread(target=self._compile, args=(args,), daemon=False)
            compiling.start()
            while compiling.is_alive() and not stop[0]:
                compiling.join(0.02)
        return bool(stop[0])

    def _compile(self, args: tuple[Any, ...]) -> None:
        with suppress(Exception):  # The call itself will meet the same error, and raise it.
            self.dispatcher.compile(tuple(map(self.dispatcher.typeof_pyval, args)))

    @property
    def dispatcher(self) -> Any:
        if self._dispatcher is None:
            with _building:
                if self._dispatcher is None:
                    self._dispatcher = self._build()
        return self._dispatcher

    @property
    def _numba_type_(self) -> Any:
        """Let numba treat this object as the compiled function, inside other kernels."""
        return self.dispatcher._numba_type_

    def _build(self) -> Any:
        import numba

        plain = self.function
        # numba's cache notices a change to a function's own file only. Its key includes the
        # name, so a digest of the callees' files there keeps an upgrade from running old code.
        named = types.FunctionType(
            plain.__code__, plain.__globals__, plain.__name__, plain.__defaults__
        )
        named.__qualname__ = f"{plain.__qualname__}_{self._digest()}"
        options: dict[str, Any] = {"nogil": True, "error_model": "numpy"}
        if self.inline:
            options["forceinline"] = True
        try:
            return numba.njit(cache=True, **options)(named)
        except RuntimeError:  # No folder is writable: compile on each start.
            return numba.njit(**options)(named)

    def _digest(self) -> str:
        seen: set[Kernel[Any, Any]] = {self}
        waiting: list[Kernel[Any, Any]] = [self]
        while waiting:
            function = waiting.pop().function
            for name in function.__code__.co_names:
                callee = function.__globals__.get(name)
                if isinstance(callee, Kernel) and callee not in seen:
                    seen.add(callee)
                    waiting.append(callee)
        modules = sorted({each.function.__module__ for each in seen})
        return hashlib.sha256(b"".join(map(_source, modules))).hexdigest()[:8]


@functools.cache
def _source(module: str) -> bytes:
    return Path(str(sys.modules[module].__file__)).read_bytes()


def _size(args: tuple[Any, ...]) -> int:
    """Return the size of the largest array, or -1 if one holds Python objects."""
    size = 0
    for arg in args:
        if isinstance(arg, np.ndarray):
            inner = -1 if arg.dtype.hasobject else arg.size
        elif isinstance(arg, tuple):
            inner = _size(arg)
        else:
            continue
        if inner < 0:
            return -1
        size = max(size, inner)
    return size


@overload
def kernel(function: Callable[P, R], /) -> Kernel[P, R]: ...
@overload
def kernel(
    *, small: int = SMALL, inline: bool = False
) -> Callable[[Callable[P, R]], Kernel[P, R]]: ...
def kernel(function: Any = None, /, *, small: int = SMALL, inline: bool = False) -> Any:
    """Make a function a kernel.

    It is interpreted while its largest array has at most `small` elements, so a kernel that
    takes more than linear time needs a lower figure. `inline` suits a small inner function.
    """
    if function is None:
        return functools.partial(Kernel, small=small, inline=inline)
    return Kernel(function)
