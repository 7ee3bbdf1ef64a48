"""The lines "u v" or "u v weight" of DIMACS and Matrix Market, gathered a block at a time."""

from collections.abc import Callable, Iterator

import numpy as np

from clawgui.errors import InputError
from clawgui.formats.columns import Block
from clawgui.formats.refusals import finite, shown, whole
from clawgui.formats.source import Source
from clawgui.graph.arrays import FloatArray, IntArray

_STRETCH = 1 << 12


def header_and_body(
    source: Source, is_last: Callable[[list[str]], bool]
) -> tuple[list[str], int, list[bytes]]:
    """Return the words of the line that ends the header, its number, and the blocks after it."""
    blocks, number = source.all_blocks(), 0
    for index, block in enumerate(blocks):
        start = 0
        while start < len(block):
            end = block.find(b"\n", start) + 1 or len(block)
            words, start, number = block[start:end].decode().split(), end, number + 1
            if words and is_last(words):
                return words, number, [block[end:], *blocks[index + 1 :]]
    return [], number, []


class NumberedEdges:
    """Edges between the vertices 1 to n, or 0 to n − 1. `letter` may stand in front of each."""

    def __init__(self, n: int, letter: bytes = b"") -> None:
        self.n, self.letter = n, letter
        self._ends: list[IntArray] = [np.empty((0, 2), np.int32)]
        self._weights: list[FloatArray] = [np.empty(0)]
        self._pairs: list[tuple[int, int]] = []
        self._values: list[float] = []
        self.widths: set[int] = set()
        self.last_line = 0

    def other_lines(self, blocks: list[bytes], line: int) -> Iterator[tuple[str, list[str]]]:
        """Take the regular blocks, and yield the place and words of each line of the others."""
        self.last_line = line
        for block in blocks:
            if self._take(block):
                continue
            start = 0
            while start < len(block):  # One comment should not slow a whole block.
                end = block.find(b"\n", start + _STRETCH) + 1 or len(block)
                part, start = block[start:end], end
                if not self._take(part):
                    for text in part.decode().removesuffix("\n").split("\n"):
                        self.last_line += 1
                        if words := text.split():
                            yield f"line {self.last_line}", words
                    self._flush()

    def add(self, place: str, words: list[str]) -> None:
        if len(words) not in (2, 3):
            found = shown(" ".join(words))
            raise InputError(f"{place}: an edge has two vertices and perhaps a weight, not {found}")
        self._pairs.append((self.vertex(place, words[0]), self.vertex(place, words[1])))
        self._values.append(finite(words[2], place) if len(words) == 3 else 0.0)
        self.widths.add(len(words))

    def vertex(self, place: str, word: str) -> int:
        number = whole(word, place, "vertex")
        if number > self.n:
            raise InputError(f"{place}: the vertex {number} is past the {self.n:,} of the header")
        return number

    def _take(self, lines: bytes) -> bool:
        words = lines[:200].partition(b"\n")[0].split()
        skip = int(words[:1] == [self.letter])
        width = len(words) - skip
        block = Block.of(lines, len(words)) if width in (2, 3) and len(lines) > 200 else None
        if block is None or (skip and not block.is_letter(0, self.letter)):
            return False
        ends = block.integers(skip, 2)
        weights = block.floats(skip + 2) if width == 3 else np.broadcast_to(0.0, len(block))
        if ends is None or weights is None or ends.max() > self.n:
            return False
        self._ends.append(ends.astype(np.int32, copy=False))
        self._weights.append(weights)
        self.widths.add(width)
        self.last_line += len(block)
        return True

    def _flush(self) -> None:
        self._ends.append(np.array(self._pairs, np.int32).reshape(-1, 2))
        self._weights.append(np.array(self._values))
        self._pairs, self._values = [], []

    def gathered(self) -> tuple[int, IntArray, FloatArray | None]:
        """Return the number of the first vertex, the ends as rows, and any weights."""
        ends = np.concatenate(self._ends)
        first = int(ends.min(initial=1))
        if first == 0 and ends.max() == self.n:
            row = int(np.flatnonzero((ends == 0).any(axis=1))[0]) + 1
            raise InputError(
                f"edge {row}: there is a vertex 0 and a vertex {self.n}, "
                f"and the header allows only {self.n:,}"
            )
        ends -= first
        return first, ends, np.concatenate(self._weights) if 3 in self.widths else None
