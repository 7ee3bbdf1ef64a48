"""A hint that a kernel will soon read an element. Searches of large graphs wait on memory."""

from typing import Any

from clawgui.graph.arrays import Indices, IntArray
from clawgui.graph.kernel import Kernel, kernel


class _Prefetch(Kernel[[Indices, Any], None]):
    def __call__(self, array: Indices, index: Any) -> None:
        pass

    def _build(self) -> Any:
        import numba

        def typed(typing_context: Any, array: Any, index: Any) -> Any:
            return numba.void(array, numba.int64), _emit

        instruction: Any = numba.extending.intrinsic(typed)
        return numba.njit(nogil=True, forceinline=True)(lambda array, i: instruction(array, i))


def _emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    from llvmlite import ir
    from numba.core.cgutils import get_or_insert_function, voidptr_t

    data = context.make_array(signature.args[0])(context, builder, args[0]).data
    address = builder.bitcast(builder.gep(data, [args[1]]), voidptr_t)
    word = ir.IntType(32)
    kind = ir.FunctionType(ir.VoidType(), [voidptr_t, word, word, word])
    function = get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
    builder.call(function, [address, word(0), word(3), word(1)])  # Read, all caches, data.
    return context.get_dummy_value()


@_Prefetch
def prefetch(array: Indices, index: Any) -> None:
    """Start to load `array[index]`. The index may be out of range; interpreted, this is nothing."""


@kernel(inline=True)
def prefetch_row(indptr: IntArray, indices: IntArray, v: Any) -> None:
    """Start to load the neighbours of v, or the two ends of a long row."""
    prefetch(indices, indptr[v])
    prefetch(indices, indptr[v + 1] - 1)


@kernel(inline=True)
def prefetch_ahead(
    indptr: IntArray, indices: IntArray, order: IntArray, place: Indices, p: int
) -> None:
    """Start to load what a pass along `order`, now at p, will soon read."""
    last = len(order) - 1
    prefetch(indptr, order[min(p + 24, last)])
    prefetch_row(indptr, indices, order[min(p + 12, last)])
    prefetch(place, order[min(p + 48, last)])
