"""graph6, sparse6 and (to read) digraph6, as McKay's formats.txt defines them.

networkx's decoders are not used: they lack digraph6, and take a hundred times as long on a
large sparse6 line.
"""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import check_size, within
from clawgui.formats.source import Source
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.phrases import counted

MAX_DENSE = 50_000
"""graph6 takes n²/12 bytes, so larger graphs are written as sparse6 or not at all."""

Sixes = NDArray[np.uint8]

_HEADER = re.compile(rb">>(?:graph6|sparse6|digraph6)<<")
_RANGE = bytes(range(63, 127))
_REMARKS = (b"#", b"%", b">A ", b">Z ")
"""Comments, and what nauty's programs say of a run on standard error."""

_PAGE = 1 << 14
_STRETCH = 1 << 16


def decode(line: bytes | str) -> Graph:
    """Return the graph in one line of graph6 or sparse6."""
    n, ends, _ = _parse(_bare(line.encode() if isinstance(line, str) else line))
    return Graph.from_edges(n, ends)


def encode(graph: Graph) -> str:
    """Return the graph6 line of a graph, without a newline."""
    return _dense_line(graph.n, graph.edges)


def encode_sparse(graph: Graph) -> str:
    """Return the sparse6 line of a graph, without a newline."""
    return _sparse_line(graph.n, graph.edges)


def write(drawing: Drawing) -> str:
    return _dense_line(drawing.n, drawing.ends) + "\n"


def write_sparse(drawing: Drawing) -> str:
    return _sparse_line(drawing.n, drawing.ends) + "\n"


def read(source: Source) -> Iterator[Drawing]:
    for page in pages(source):
        for number, line in records(*page):
            yield drawing_at(number, line)


def pages(source: Source) -> Iterator[tuple[int, bytes]]:
    """Yield short runs of whole lines, each with the number of its first line."""
    number = 1
    for block in source.blocks():
        start = 0
        while start < len(block):
            end = block.find(b"\n", start + _PAGE) + 1 or len(block)
            page, start = block[start:end], end
            if not page.isspace():
                yield number, page
            number += page.count(b"\n")


def records(first: int, page: bytes) -> list[tuple[int, bytes]]:
    """Return the lines that hold a graph, with their numbers."""
    lines = enumerate(map(_bare, page.split(b"\n")), first)
    return [(number, line) for number, line in lines if line and not line.startswith(_REMARKS)]


def drawing_at(number: int, line: bytes) -> Drawing:
    try:
        n, ends, directed = _parse(line)
    except InputError as error:
        raise within(f"line {number}", error) from None
    if directed or line.startswith(b":"):
        return simple_drawing(range(n), ends, arcs=len(ends) if directed else 0)
    return Drawing.build(range(n), ends)


def is_well_formed(line: bytes) -> bool:
    """Return whether the line has the right bytes and, where that is known, the right length."""
    try:
        n, body = _split(line)
    except InputError:
        return False
    return line.startswith(b":") or len(body) == _length(n, line.startswith(b"&"))


def _bare(line: bytes) -> bytes:
    line = line.strip()
    if line.startswith(b">>") and (header := _HEADER.match(line)):
        line = line[header.end() :].lstrip()
    if len(line) > 2 and line[0] == line[-1] and line[0] in b"\"'":
        line = line[1:-1]
    return line


def _split(line: bytes) -> tuple[int, Sixes]:
    """Return the number of vertices, and the six-bit values that follow it."""
    if line.startswith(b";"):
        raise InputError("incremental sparse6 is not read: convert it with nauty's copyg -s")
    start = int(line.startswith((b":", b"&")))
    if stray := line[start:].translate(None, _RANGE):
        column = line.index(stray[0], start)
        character = line[column : column + 4].decode(errors="replace")[0]
        raise InputError(
            f"column {column + 1}: the byte {stray[0]} ({character!r}) "
            "is outside graph6's range of 63 to 126"
        )
    skip, digits = (2, 6) if line.startswith(b"~~", start) else (1, 3)
    if not line.startswith(b"~", start):
        skip, digits = 0, 1
    end = start + skip + digits
    if len(line) < end:
        raise InputError("the line is cut short inside its number of vertices")
    n = 0
    for byte in line[end - digits : end]:
        n = n << 6 | byte - 63
    check_size("the header", n)
    return n, np.frombuffer(line, np.uint8)[end:] - np.uint8(63)


def _length(n: int, directed: bool = False) -> int:
    return ((n * n if directed else n * (n - 1) // 2) + 5) // 6


def _parse(line: bytes) -> tuple[int, IntArray, bool]:
    n, body = _split(line)
    if line.startswith(b":"):
        return n, _sparse_edges(n, body), False
    directed = line.startswith(b"&")
    if len(body) != (length := _length(n, directed)):
        raise InputError(
            f"graph6 of {n:,} vertices has {counted(length, 'byte')} of edges, and this has "
            f"{len(body):,}: the line is {'cut short' if len(body) < length else 'too long'}"
        )
    if len(body) > _STRETCH:
        check_size("the line", n, int(np.bitwise_count(body).sum(dtype=np.int64)))
    used = np.flatnonzero(body)
    byte, bit = np.nonzero(np.unpackbits(body[used, None], axis=1)[:, 2:])
    places = used[byte] * 6 + bit
    if directed:
        return n, np.column_stack(np.divmod(places[places < n * n], n or 1)), True
    places = places[places < n * (n - 1) // 2]
    v = ((1 + np.sqrt(1 + 8 * places)) // 2).astype(np.int64)
    return n, np.column_stack((places - v * (v - 1) // 2, v)), False


def _sparse_edges(n: int, body: Sixes) -> IntArray:
    """Decode the pairs (b, x): add b to v, then jump to x if it is larger, or else join x to v."""
    k = max(n - 1, 0).bit_length()
    count = len(body) * 6 // (k + 1)
    check_size("the line", n, count // 2)
    padded = np.concatenate((body, np.zeros(6, np.uint8)))
    parts, v = [np.empty((0, 2), np.int32)], 0
    for first in range(0, count, _STRETCH):
        starts = np.arange(first, min(first + _STRETCH, count)) * (k + 1)
        byte, offset = np.divmod(starts, 6)
        window = np.zeros(len(starts), np.int64)
        for step in range(6):  # 36 bits hold any pair, wherever in a byte it starts.
            window = window << 6 | padded[step:].take(byte)
        pairs = window >> (35 - k - offset)
        x, steps = pairs & (1 << k) - 1, np.cumsum(pairs >> k & 1)
        after = np.maximum(np.maximum.accumulate(x - steps), v) + steps
        before = np.concatenate(([v], after[:-1])) + (pairs >> k & 1)
        v = int(after[-1])
        if v >= n > 1 and (wrong := byte[after >= n][0]) < len(body) - 1:
            raise InputError(
                f"byte {wrong + 1} of the edges names a vertex past the {n:,} there are"
            )
        joined = (x <= before) & (after < n)
        parts.append(np.column_stack((x[joined], after[joined])).astype(np.int32))
    return np.concatenate(parts)


def _count_text(n: int) -> str:
    prefix, digits = ("", 1) if n < 63 else ("~", 3) if n < 258_048 else ("~~", 6)
    return prefix + "".join(chr(63 + (n >> 6 * place & 63)) for place in reversed(range(digits)))


def _dense_line(n: int, ends: IntArray) -> str:
    if n > MAX_DENSE:
        raise InputError(f"graph6 is written for up to {MAX_DENSE:,} vertices: use sparse6")
    u, v = np.minimum(*ends.T), np.maximum(*ends.T).astype(np.int64)
    byte, bit = np.divmod(v * (v - 1) // 2 + u, 6)
    body = np.full(_length(n), 63, np.uint8)
    np.add.at(body, byte, (32 >> bit).astype(np.uint8))
    return _count_text(n) + body.tobytes().decode()


def _sparse_line(n: int, ends: IntArray) -> str:
    k = max(n - 1, 0).bit_length()
    keys = np.sort(np.maximum(*ends.T).astype(np.int64) << 32 | np.minimum(*ends.T))
    v, u = keys >> 32, keys & 0xFFFFFFFF
    gap = np.diff(v, prepend=0)
    jumps = np.flatnonzero(gap > 1)
    pairs = np.insert((gap == 1).astype(np.int64) << k | u, jumps, 1 << k | v[jumps])
    bits = np.empty((len(pairs), k + 1), np.uint8)
    for place in range(k + 1):
        bits[:, place] = pairs >> (k - place) & 1
    padding = np.ones(-bits.size % 6, np.uint8)
    if n == 1 << k and len(padding) > k and len(v) and v[-1] == n - 2:
        padding[0] = 0  # All ones would read as a loop at the last vertex.
    sixes = np.packbits(np.concatenate((bits.ravel(), padding)).reshape(-1, 6), axis=1) >> 2
    return ":" + _count_text(n) + (sixes + 63).tobytes().decode()
