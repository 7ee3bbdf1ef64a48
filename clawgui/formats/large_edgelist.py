"""The quick way through a large, regular edge list. Anything irregular is left to `edgelist`."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats import edgelist
from clawgui.formats.columns import Block
from clawgui.formats.heading import find_heading
from clawgui.formats.names import twin_notices
from clawgui.formats.numerals import may_group_thousands
from clawgui.formats.reduction import numbered_drawing, simple_drawing
from clawgui.formats.rows import ISOLATED, Rows, split_rows
from clawgui.graph.arrays import FloatArray, IntArray

_SAMPLE = 1 << 13
_ORDINARY = bytes(range(32, 127)).translate(None, b"\"'#%/({;,|:>") + b"\n\t"
_WEIGHT = b" {'weight': "
_SKIPPED = re.compile(rb"(?m)^(?:[#%] .*|[ \t]*)(?:\n|\Z)")
_DOTTED_WEIGHT = re.compile(rb"(?m);([^;\n.]*+\.[^;\n]*+)$")


def read_large(blocks: list[bytes], told: str | None) -> tuple[str | None, Drawing] | None:
    """Return the delimiter and the drawing, if every row is like those at the beginning."""
    if sum(map(len, blocks[:2])) < 8 * _SAMPLE:
        return None
    if bare := _without_dicts(blocks):
        blocks, told = bare, told or "edgelist"
    if not (sample := _sample(blocks[0], told)):
        return None
    rows, start, numbered = sample
    width = len(rows.fields[-1])
    body, lone = _split_off_isolated(
        [blocks[0].split(b"\n", rows.lines[start] - 1)[-1], *blocks[1:]], rows
    )
    if width == 3 and rows.delimiter == ";" and _points_may_group(body):
        return None
    pairs: list[NDArray[Any]] = []
    weights: list[FloatArray] = []
    for lines in body:
        block = _block(lines, width, rows.delimiter, numbered)
        if block is None:
            return None
        part = block.integers(0, 2) if numbered else block.words(2)
        values = block.floats(2) if width == 3 else np.empty(0)
        if part is None or values is None:
            return None
        pairs.append(part)
        weights.append(values)
    alone = Block.of(lone, 1)
    weight = np.concatenate(weights) if width == 3 else None
    arcs = sum(map(len, pairs)) // (1 if numbered else 2) if rows.directed else 0
    if numbered:
        ends = np.concatenate(pairs)
        pairs.clear()
        singles = None if alone is None else alone.integers(0)
        if singles is None or (told is None and _may_be_otherwise(ends, weight)):
            return None
        drawing = numbered_drawing(ends, weight, singles.ravel(), arcs=arcs, notices=rows.notices)
        return rows.delimiter, drawing
    if lone or not (named := _named(pairs)):
        return None
    names, ends = named
    suspect = {"-", "--", *(rows.fields[start - 1] if start else ())}
    if not suspect.isdisjoint(names):  # A row such as "a - b", or the header again.
        return None
    first_is_apart = told is None and not start and np.count_nonzero(ends < 2) == 2
    if first_is_apart and rows.declared is None:  # It may be a header.
        return None
    columns, notices = {"weight": weight}, [*rows.notices, *twin_notices(names)]
    return rows.delimiter, simple_drawing(names, ends, None, columns, arcs=arcs, notices=notices)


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


def _without_dicts(blocks: list[bytes]) -> list[bytes] | None:
    """Return networkx's "u v {}" or "u v {'weight': 2}" as bare rows; None for other rows."""
    first = blocks[0][:_SAMPLE]
    if _WEIGHT in first:
        return [
            block.replace(b" {}\n", b" 0\n").replace(_WEIGHT, b" ").replace(b"}\n", b"\n")
            for block in blocks
        ]
    return [block.replace(b" {}\n", b"\n") for block in blocks] if b" {}\n" in first else None


def _split_off_isolated(blocks: list[bytes], rows: Rows) -> tuple[list[bytes], bytes]:
    """Return the edges, and the single names that we write after them."""
    ending = (rows.delimiter or "").encode() * (len(rows.fields[-1]) - 1) + b"\n"
    for number, block in enumerate(blocks):
        if rows.delimiter and (at := block.find(ending)) >= 0:
            at = block.rfind(b"\n", 0, at) + 1
            lone = b"".join([block[at:], *blocks[number + 1 :]])
            if lone.count(ending) == lone.count(b"\n") == lone.count(ending[:1]) / len(ending[1:]):
                return [*blocks[:number], block[:at]], lone.replace(ending, b"\n")
            break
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
        if block is not None and (not delimiter or _is_delimited(block, text, mark)):
            first = block.codes.take(block.starts[:, 0])
            if not ((first == ord("#")) | (first == ord("%"))).any():
                return block
    return None


def _is_delimited(block: Block, text: bytes, mark: bytes) -> bool:
    """Return whether the block's words are the fields of `text`, with one mark between two."""
    gaps = block.starts.shape[1] - 1
    if text.count(mark) != len(block) * gaps:
        return False
    if not any(space in text for space in (b" ", b"\t") if space != mark):
        return True
    # "New York," also has two words and a comma. The block's text is one byte ahead.
    marks = np.flatnonzero(np.frombuffer(text, np.uint8) == mark[0]).reshape(-1, gaps) + 1
    return bool(((block.ends[:, :-1] <= marks) & (marks < block.starts[:, 1:])).all())


def _points_may_group(body: list[bytes]) -> bool:
    """Return whether there are points in the weights, and all of them could mark thousands."""
    verdicts = (
        may_group_thousands([weight.decode().strip() for weight in weights])
        for lines in body
        if b"." in lines and (weights := _DOTTED_WEIGHT.findall(lines))
    )
    return next(verdicts, False) and all(verdicts)


def _named(parts: list[NDArray[np.uint64]]) -> tuple[list[str], IntArray] | None:
    """Return the distinct words as they first come, and the ends; None if two words hash alike."""
    width = max(part.shape[1] for part in parts)
    words = np.concatenate([np.pad(part, ((0, 0), (0, width - part.shape[1]))) for part in parts])
    parts.clear()
    keys = words[:, 0]
    for piece in words.T[1:]:
        keys = (keys ^ keys >> np.uint64(29)) * np.uint64(0x9E3779B97F4A7C15) + piece
    order = np.argsort(keys)
    keys = keys[order]
    starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
    firsts = np.minimum.reduceat(order, starts)
    number, ends = np.empty(len(starts), np.int32), np.empty(len(order), np.int32)
    number[np.argsort(firsts)] = np.arange(len(starts))
    ends[order] = np.repeat(number, np.diff(starts, append=len(order)))
    distinct = words[np.sort(firsts)]
    if width > 1 and (distinct.take(ends, axis=0) != words).any():
        return None
    spelt = distinct.astype("<u8").view(f"S{8 * width}").ravel().tolist()
    return [name.decode() for name in spelt], ends.reshape(-1, 2)


def _may_be_otherwise(ends: IntArray, weights: FloatArray | None) -> bool:
    """Return whether the first row could be counts, or all of them an adjacency list of cycles."""
    if ends[0, 1] == len(ends) - 1 and ends[0, 0] >= ends[1:].max():
        return True
    return weights is not None and bool(ends[:, 0].sum() * 2 == ends[:, 1].sum() + weights.sum())
