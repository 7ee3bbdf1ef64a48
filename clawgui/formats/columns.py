"""Blocks of uniform rows, parsed by array operations. This is what makes large files quick."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from clawgui.graph.arrays import FloatArray, IntArray

_LONGEST_WORD = 64
_MASKS = np.array([(1 << 8 * length) - 1 for length in range(9)], np.uint64)


@dataclass(frozen=True)
class Block:
    """Lines that all have the same number of words. Word (i, j) is text[starts:ends] at (i, j)."""

    text: bytes
    starts: IntArray
    ends: IntArray

    @classmethod
    def of(cls, lines: bytes, width: int) -> "Block | None":
        """Return the block if every line has exactly `width` words."""
        text = b"".join((b" ", lines, b"" if not lines or lines.endswith(b"\n") else b"\n"))
        codes = np.frombuffer(text, np.uint8)
        solid = codes > 32
        borders = np.flatnonzero(solid[1:] != solid[:-1]) + 1
        breaks = np.flatnonzero(codes == 10)
        if len(borders) != 2 * width * len(breaks):
            return None
        starts, ends = borders[0::2].reshape(-1, width), borders[1::2].reshape(-1, width)
        if (ends[:, -1] > breaks).any() or (starts[1:, 0] < breaks[:-1]).any():
            return None
        return cls(text, starts, ends)

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def codes(self) -> NDArray[np.uint8]:
        return np.frombuffer(self.text, np.uint8)

    def is_letter(self, column: int, letter: bytes) -> bool:
        starts = self.starts[:, column]
        single = self.ends[:, column] == starts + 1
        return bool((single & (self.codes.take(starts) == letter[0])).all())

    def integers(self, first: int, count: int = 1) -> IntArray | None:
        """Return `count` columns, if they are whole numbers with no sign and no 0 in front."""
        columns = slice(first, first + count)
        starts, ends = self.starts[:, columns].ravel(), self.ends[:, columns].ravel()
        lengths = ends - starts
        longest = int(lengths.max(initial=0))
        digits = self.codes - np.uint8(48)
        if longest > 18 or ((digits.take(starts) == 0) & (lengths > 1)).any():
            return None
        values: IntArray = np.zeros(len(starts), np.int32 if longest < 10 else np.int64)
        short = lengths.astype(np.uint8)
        for back in range(longest, 0, -1):
            digit = digits.take(ends - back, mode="clip") * (short >= back)
            if digit.max() > 9:
                return None
            values *= 10
            values += digit
        return values.reshape(-1, count)

    def words(self, count: int) -> NDArray[np.uint64] | None:
        """Return the words of the first columns, each as a row of 8-byte pieces padded with 0."""
        starts = self.starts[:, :count].ravel()
        lengths = self.ends[:, :count].ravel() - starts
        if (longest := int(lengths.max(initial=1))) > _LONGEST_WORD:
            return None
        padded = self.text + bytes(_LONGEST_WORD + 8)
        pieces = np.ndarray(len(padded) - 7, "<u8", padded, strides=(1,))  # One at every byte.
        return np.column_stack(
            [pieces[starts + at] & _MASKS[(lengths - at).clip(0, 8)] for at in range(0, longest, 8)]
        )

    def floats(self, column: int) -> FloatArray | None:
        """Return a column, if it is finite numbers."""
        if (whole := self.integers(column)) is not None:
            return whole.ravel().astype(np.float64)
        words = self.text.split()[column :: self.starts.shape[1]]
        try:
            values = np.fromiter(map(float, words), np.float64, len(self))
        except ValueError:
            return None
        return values if np.isfinite(values).all() and b"_" not in b"".join(words) else None
