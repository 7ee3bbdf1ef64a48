"""Graphs made from graphs, as arrays of pairs: complement, line graph and power."""

import numpy as np

from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.lists import Check

BATCH = 2_000_000
"""About how many walks `power_pairs` holds at once."""


def ranges(starts: IntArray, counts: IntArray) -> tuple[IntArray, IntArray]:
    """Return each i, `counts[i]` times, and beside it the numbers from `starts[i]` on."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + np.repeat(starts - (counts.cumsum() - counts), counts)


def pairs_up_to(reach: IntArray) -> IntArray:
    """Return every pair i < j ≤ reach[i]."""
    own = np.arange(len(reach))
    return np.column_stack(ranges(own + 1, (reach - own).clip(0)))


def all_pairs(n: int) -> IntArray:
    return pairs_up_to(np.full(n, n - 1))


def complement_pairs(graph: Graph) -> IntArray:
    pairs = all_pairs(graph.n)
    u, v = graph.edges.T.astype(np.int64)
    return np.delete(pairs, u * (2 * graph.n - u - 1) // 2 + v - u - 1, axis=0)


def line_pairs(edges: IntArray) -> IntArray:
    """Return the pairs of rows of `edges` that share an end, once for each end they share."""
    order = np.argsort(edges.ravel(), kind="stable")
    ends = edges.ravel()[order]
    return (order // 2)[pairs_up_to(np.searchsorted(ends, ends, side="right") - 1)]


def power_pairs(graph: Graph, k: int, most: int, check: Check) -> IntArray:
    """Return the pairs at a distance from 2 to k, or refuse once the power has `most` edges."""
    refusal = InputError(f"The power would have more than {most:,} edges.")
    if k > 1 and int(graph.degrees.max(initial=0)) ** 2 > 2 * most:
        raise refusal
    shell = (graph.tails().astype(np.int64) << 32) | graph.indices
    inner = np.arange(graph.n, dtype=np.int64) * (2**32 + 1)
    found, room = [np.empty(0, np.int64)], 2 * (most - graph.m)
    for _ in range(k - 1):
        inner, shell = shell, _next_shell(graph, inner, shell, room, check)
        if not len(shell):
            break
        if (room := room - len(shell)) < 0:
            raise refusal
        found.append(shell)
    keys = np.concatenate(found)
    pairs = np.column_stack((keys >> 32, keys & 0xFFFFFFFF))
    return pairs[pairs[:, 0] < pairs[:, 1]]


def _next_shell(
    graph: Graph, inner: IntArray, shell: IntArray, room: int, check: Check
) -> IntArray:
    """Return the pairs one step beyond `shell`, as sorted keys; stop soon after `room` of them."""
    walks = graph.degrees[shell & 0xFFFFFFFF].cumsum(dtype=np.int64)
    marks = np.searchsorted(walks, np.arange(BATCH, walks[-1] if len(walks) else 0, BATCH))
    # A batch ends with a source's last pair, so no pair is found in two.
    cuts = np.unique(np.searchsorted(shell, shell[marks] >> 32 << 32))
    parts = []
    for batch in np.split(shell, cuts):
        check()
        ends = batch & 0xFFFFFFFF
        owner, slots = ranges(graph.indptr[ends], graph.degrees[ends])
        keys = np.sort((batch[owner] >> 32 << 32) | graph.indices[slots])
        keys = keys[np.diff(keys, prepend=-1) > 0]
        for known in (inner, shell):
            keys = keys[known[np.searchsorted(known, keys).clip(max=len(known) - 1)] != keys]
        parts.append(keys)
        if (room := room - len(keys)) < 0:
            break
    return np.concatenate(parts)
