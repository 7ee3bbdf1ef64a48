"""Every graph on a few vertices, up to isomorphism, without nauty.

Each graph is a smaller one plus a vertex of least degree. Candidates are told apart by a
fingerprint that isomorphic graphs share, so reaching the known count proves that none is lost.
"""

import functools
from collections.abc import Iterator

import numpy as np

from clawgui.graph.arrays import BoolArray, Words

MOST_VERTICES = 9

COUNTS = (1, 1, 2, 4, 11, 34, 156, 1_044, 12_346, 274_668, 12_005_168, 1_018_997_864)
CONNECTED_COUNTS = (0, 1, 1, 2, 6, 21, 112, 853, 11_117, 261_080, 11_716_571, 1_006_700_565)
"""The number of graphs on n vertices: A000088 and A001349 in the OEIS."""

_PARENTS_AT_ONCE = 64


def all_graphs(n: int, connected: bool = False) -> Iterator[list[bytes]]:
    """Yield the graph6 lines of the graphs on n ≥ 1 vertices, some at a time."""
    for matrices in _extensions(n):
        yield _graph6(matrices[_are_connected(matrices)] if connected else matrices)


@functools.cache
def _matrices(n: int) -> BoolArray:
    return np.concatenate(list(_extensions(n))) if n else np.zeros((1, 0, 0), np.bool_)


def _extensions(n: int) -> Iterator[BoolArray]:
    parents = _matrices(n - 1)
    subsets = (np.arange(1 << (n - 1))[:, None] >> np.arange(n - 1) & 1).astype(np.bool_)
    seen: set[int] = set()
    for start in range(0, len(parents), _PARENTS_AT_ONCE):
        some = parents[start : start + _PARENTS_AT_ONCE]
        degrees = some.sum(axis=2)[:, None] + subsets
        parent, subset = np.nonzero(subsets.sum(axis=1) <= degrees.min(axis=2, initial=n))
        matrices = np.zeros((len(parent), n, n), np.bool_)
        matrices[:, :-1, :-1] = some[parent]
        matrices[:, -1, :-1] = matrices[:, :-1, -1] = subsets[subset]
        new = []
        for row, fingerprint in enumerate(_fingerprints(matrices).tolist()):
            if fingerprint not in seen:
                seen.add(fingerprint)
                new.append(row)
        yield matrices[new]


def _fingerprints(matrices: BoolArray) -> Words:
    """Hash the colours that Weisfeiler and Leman's refinement gives the pairs of vertices."""
    colors = _mixed(matrices + 2 * np.eye(matrices.shape[1], dtype=np.uint64) + 1)
    for _ in range(3):
        colors = _mixed(colors + colors @ _mixed(colors))
    return colors.sum(axis=(1, 2))


def _mixed(words: Words) -> Words:
    words = (words ^ words >> 31) * np.uint64(0x9E3779B97F4A7C15)
    return np.bitwise_xor(words, words >> 29)


def _are_connected(matrices: BoolArray) -> BoolArray:
    reached = matrices[:, :1].copy()
    reached[:, :, 0] = True
    for _ in range(matrices.shape[1] - 2):
        reached |= reached @ matrices
    return np.asarray(reached.all(axis=(1, 2)))


def _graph6(matrices: BoolArray) -> list[bytes]:
    count, n, _ = matrices.shape
    bits = matrices[:, *np.tril_indices(n, -1)]
    width = (bits.shape[1] + 5) // 6
    sixes = np.pad(bits, ((0, 0), (0, 6 * width - bits.shape[1]))).reshape(count, width, 6)
    text = np.column_stack((np.full(count, n), sixes @ (32 >> np.arange(6)))) + 63
    return text.astype(np.uint8).view(f"S{width + 1}").ravel().tolist()
