"""A graph as Python's own lists and bit masks, for searches that are not kernels."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

from clawgui.graph.graph import Graph

T = TypeVar("T")
Lists = Sequence[Collection[int]]
"""Each vertex's neighbours."""
Check = Callable[[], object]
"""Called now and then by a long loop. It raises to stop the loop."""


def polled(items: Iterable[T], check: Check) -> Iterator[T]:
    """Yield the items, checking between batches, so that a small input is always finished."""
    for count, item in enumerate(items, 1):
        if not count & 127:
            check()
        yield item


def neighbor_lists(graph: Graph, check: Check) -> list[tuple[int, ...]]:
    """Return tuples, which the garbage collector need not visit while it holds the GIL."""
    spans = polled(pairwise(graph.indptr.tolist()), check)
    return [tuple(graph.indices[start:end].tolist()) for start, end in spans]


def induced_lists(neighbors: Lists, vertices: Sequence[int], check: Check) -> Lists:
    """Return the lists of the subgraph on `vertices`, numbered in that order."""
    number = {v: place for place, v in enumerate(vertices)}
    return [tuple(number[w] for w in neighbors[v] if w in number) for v in polled(vertices, check)]


def component_lists(neighbors: Lists, check: Check) -> list[list[int]]:
    """Return the vertices of each component, in breadth-first order."""
    seen = bytearray(len(neighbors))
    found = []
    for root in polled(range(len(neighbors)), check):
        if seen[root]:
            continue
        seen[root] = True
        queue = [root]
        for v in polled(queue, check):
            for w in neighbors[v]:
                if not seen[w]:
                    seen[w] = True
                    queue.append(w)
        found.append(queue)
    return found


def mask_of(members: Iterable[int]) -> int:
    mask = 0
    for member in members:
        mask |= 1 << member
    return mask


def members_of(mask: int) -> list[int]:
    members = []
    while mask:
        low = mask & -mask
        members.append(low.bit_length() - 1)
        mask ^= low
    return members
