"""What kernels need and plain Python cannot say to the compiler: bit counts, a shared flag."""

from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar

import numpy as np

from clawgui.graph.arrays import StopFlag
from clawgui.graph.kernel import Kernel, kernel

P = ParamSpec("P")
R = TypeVar("R")


class _Primitive(Kernel[P, R]):
    """A function of one argument whose compiled form is a single LLVM instruction."""

    def __init__(self, function: Callable[P, R], emit: Callable[..., Any]) -> None:
        super().__init__(function)
        self._emit = emit

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return self.function(*args, **kwargs)

    def _build(self) -> Any:
        import numba

        def typed(typing_context: Any, argument: Any) -> Any:
            return numba.int64(argument), self._emit

        instruction: Any = numba.extending.intrinsic(typed)
        return numba.njit(nogil=True, forceinline=True)(lambda argument: instruction(argument))


def _primitive(emit: Callable[..., Any]) -> Callable[[Callable[P, R]], Kernel[P, R]]:
    return lambda function: _Primitive(function, emit)


def _emit_flag(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    from llvmlite import ir

    data = context.make_array(signature.args[0])(context, builder, args[0]).data
    return builder.zext(builder.load_atomic(data, "monotonic", 1), ir.IntType(64))


def _emit_lowest_bit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    from llvmlite import ir

    return builder.cttz(args[0], ir.Constant(ir.IntType(1), 0))


@_primitive(_emit_flag)
def stop_requested(stop: StopFlag) -> int:
    """Return nonzero once the run is to stop. A plain `stop[0]` may be hoisted out of a loop."""
    return int(stop[0])


@_primitive(lambda context, builder, signature, args: builder.ctpop(args[0]))
def popcount(word: Any) -> int:
    """Return the number of bits set in an unsigned 64-bit word."""
    return int(word).bit_count()


@_primitive(_emit_lowest_bit)
def lowest_bit(word: Any) -> int:
    """Return the place of the lowest bit set in a nonzero 64-bit word."""
    return (int(word) & -int(word)).bit_length() - 1


@kernel(inline=True)
def bit(member: Any) -> np.uint64:
    """Return the mask of `member` within its word, which is number `member >> 6`."""
    return np.uint64(1) << np.uint64(member & 63)
