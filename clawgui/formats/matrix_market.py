"""Matrix Market: a square matrix whose entries are the edges.

scipy's parser is not used: it reads the weight 1,5 as 1, and refuses numbering from 0.
"""

import re
from collections.abc import Iterator

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.dimacs import edge_lines
from clawgui.formats.matrix import from_entries
from clawgui.formats.numbered import NumberedEdges, header_and_body
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import check_size, finite, whole
from clawgui.formats.source import Source
from clawgui.graph.arrays import FloatArray, IntArray

_BANNER = re.compile(
    rb"\s*%%?matrixmarket\s+matrix\s+(coordinate|array)\s+([\w-]+)\s+"
    rb"(general|symmetric|skew-symmetric|hermitian)"
)


def read(source: Source) -> Iterator[Drawing]:
    banner = _BANNER.match(source.head()[:1000].lower())
    if banner is None:
        raise InputError(
            "line 1: expected '%%MatrixMarket matrix coordinate real general' or the like"
        )
    layout, field, symmetry = (word.decode() for word in banner.groups())
    if field == "complex":
        raise InputError("line 1: complex entries cannot be weights")
    words, line, body = header_and_body(source, lambda each: each[0][0] not in "%#")
    place = f"line {line}"
    if len(words) != (3 if layout == "coordinate" else 2):
        raise InputError(f"{place}: expected the numbers of rows, columns and entries")
    n, columns, *count = (whole(word, place, "size") for word in words)
    check_size(place, max(n, columns), *count)
    if n != columns:
        raise InputError(f"{place}: the matrix is {n:,} × {columns:,}, and a graph's is square")
    if layout == "array":
        yield _dense(n, symmetry, line, body)
    else:
        yield _sparse(n, count[0], field != "pattern", symmetry, line, body)


def _sparse(
    n: int, count: int, valued: bool, symmetry: str, line: int, body: list[bytes]
) -> Drawing:
    edges = NumberedEdges(n)
    for place, words in edges.other_lines(body, line):
        if words[0][0] not in "%#":
            if valued and len(words) == 2:
                raise InputError(f"{place}: the entry has no value")
            edges.add(place, words)
    first, ends, weights = edges.gathered()
    if len(ends) != count:
        raise InputError(
            f"line {edges.last_line}: the header announces {count:,} entries, and {len(ends):,} "
            f"are listed{': the file is cut short' * (len(ends) < count)}"
        )
    arcs = 0 if symmetry != "general" or _is_symmetric(ends, weights) else len(ends)
    names = range(first, first + n)
    return simple_drawing(names, ends, None, {"weight": weights}, arcs=arcs, two_way=True)


def _is_symmetric(ends: IntArray, weights: FloatArray | None) -> bool:
    u, v = ends.T.astype(np.int64)
    there, back = u << 32 | v, v << 32 | u
    forward, backward = np.argsort(there), np.argsort(back)
    same = weights is None or np.array_equal(weights[forward], weights[backward])
    return same and np.array_equal(there[forward], back[backward])


def _dense(n: int, symmetry: str, line: int, body: list[bytes]) -> Drawing:
    values: list[float] = []
    for block in body:
        for text in block.decode().removesuffix("\n").split("\n") if block else ():
            line += 1
            values += [finite(word, f"line {line}") for word in text.partition("%")[0].split()]
    skew = int(symmetry == "skew-symmetric")
    expected = n * n if symmetry == "general" else n * (n + 1) // 2 - skew * n
    if len(values) != expected:
        raise InputError(f"line {line}: the matrix needs {expected:,} entries, not {len(values):,}")
    entries = np.zeros((n, n))
    if symmetry == "general":
        entries.T[:] = np.reshape(values, (n, n))
    else:
        entries.T[np.triu_indices(n, skew)] = values
    return from_entries(entries, range(1, n + 1))


def write(drawing: Drawing) -> str:
    weighted = drawing.edges.uses("weight")
    lower = drawing.changed(edges=drawing.edges.with_columns(ends=np.sort(drawing.ends)[:, ::-1]))
    header = (
        f"%%MatrixMarket matrix coordinate {'real' if weighted else 'pattern'} symmetric\n"
        f"{drawing.n} {drawing.n} {drawing.m}\n"
    )
    return "".join([header, *edge_lines(lower, "", weighted)])
