"""The quick way through a large, regular edge list. Anything irregular is left to `edgelist`."""

import re
from collections import defaultdict
from itertools import count

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats import edgelist
from clawgui.formats.columns import Block
from clawgui.formats.heading import find_heading
from clawgui.formats.reduction import numbered_drawing, simple_drawing
from clawgui.formats.rows import ISOLATED, Rows, split_rows
from clawgui.graph.arrays import FloatArray, IntArray

_SAMPLE = 1 << 13
_ORDINARY = bytes(range(32, 127)).translate(None, b"\"'#%/({;,|:>") + b"\n\t"
_SKIPPED = re.compile(rb"(?m)^(?:[#%] .*|[ \t]*)(?:\n|\Z)")


def read_large(blocks: list[bytes], told: str | None) -> tuple[str | None, Drawing] | None:
    """Return the delimiter and the drawing, if every row is like those at the beginning."""
    if sum(map(len, blocks[:2])) < 8 * _SAMPLE or not (sample := _sample(blocks[0], told)):
        return None
    rows, start, numbered = sample
    width = len(rows.fields[-1])
    body, lone = _split_off_isolated(
        [blocks[0].split(b"\n", rows.lines[start] - 1)[-1], *blocks[1:]]
    )
    index: dict[bytes, int] = defaultdict(count().__next__)
    pairs: list[IntArray] = []
    weights: list[FloatArray] = []
    for lines in body:
        block = _block(lines, width, rows.delimiter, numbered)
        if block is None:
            return None
        part = block.integers(0, 2) if numbered else _numbers(block, index)
        values = block.floats(2) if width == 3 else np.empty(0)
        if part is None or values is None:
            return None
        pairs.append(part)
        weights.append(values)
    alone = Block.of(lone, 1)
    ends, weight = np.concatenate(pairs), np.concatenate(weights) if width == 3 else None
    arcs = len(ends) if rows.directed else 0
    if numbered:
        singles = None if alone is None else alone.integers(0)
        if singles is None or (told is None and _may_be_otherwise(ends, weight)):
            return None
        return rows.delimiter, numbered_drawing(ends, weight, singles.ravel(), arcs=arcs)
    first_is_apart = told is None and not start and np.count_nonzero(ends < 2) == 2
    if lone or (first_is_apart and rows.declared is None):  # It may be a header.
        return None
    names = [name.decode() for name in index]
    return rows.delimiter, simple_drawing(names, ends, None, {"weight": weight}, arcs=arcs)


def _sample(block: bytes, told: str | None) -> tuple[Rows, int, bool] | None:
    """Read the beginning in full. Return it, its first row of edges, and if names are numbers."""
    try:
        rows = split_rows(block[: block.rfind(b"\n", 0, _SAMPLE) + 1].decode())
        if len(rows.fields) < 50 or rows.declared not in (None, "edgelist"):
            return None
        heading = find_heading(rows, told or "edgelist")
        drawing = edgelist.from_rows(rows, heading)
    except InputError:
        return None
    width, numbered = len(rows.fields[-1]), drawing.vertices["name"].dtype.kind == "i"
    weighted = "weight" in drawing.edges.columns and (not heading.header or heading.weight == 2)
    if heading.notices or heading.count or heading.ends != (0, 1) or width != 2 + weighted:
        return None
    if not numbered and any(name.isdigit() for name in drawing.vertices["name"]):
        return None
    return rows, heading.start, numbered


def _split_off_isolated(blocks: list[bytes]) -> tuple[list[bytes], bytes]:
    for number, block in enumerate(blocks):
        if b"#" in block:
            before, mark, after = block.partition(f"{ISOLATED}\n".encode())
            if mark:
                return [*blocks[:number], before], b"".join([after, *blocks[number + 1 :]])
    return blocks, b""


def _block(lines: bytes, width: int, delimiter: str | None, numbered: bool) -> Block | None:
    mark = (delimiter or " ").encode()
    for cleaned in (False, True):
        text = _SKIPPED.sub(b"", lines) if cleaned else lines
        if not numbered and text.translate(None, _ORDINARY + mark):
            continue
        block = Block.of(text.replace(mark, b" ") if delimiter else text, width)
        if block is not None and (not delimiter or text.count(mark) == len(block) * (width - 1)):
            first = block.codes.take(block.starts[:, 0])
            if not ((first == ord("#")) | (first == ord("%"))).any():
                return block
    return None


def _numbers(block: Block, index: dict[bytes, int]) -> IntArray:
    words = block.text.split()
    if block.starts.shape[1] == 3:
        del words[2::3]
    return np.fromiter(map(index.__getitem__, words), np.int32, len(words)).reshape(-1, 2)


def _may_be_otherwise(ends: IntArray, weights: FloatArray | None) -> bool:
    """Return whether the first row could be counts, or all of them an adjacency list of cycles."""
    if ends[0, 1] == len(ends) - 1 and ends[0, 0] >= ends[1:].max():
        return True
    return weights is not None and bool(ends[:, 0].sum() * 2 == ends[:, 1].sum() + weights.sum())
