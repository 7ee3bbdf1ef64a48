"""The window, offscreen: frames, a very large drawing, stalls, and the first moments."""

from collections.abc import Iterator

from benchmarks import window_frames, window_stalls, window_start
from benchmarks.row import Row


def measure() -> Iterator[Row]:
    yield from window_start.measure()
    yield from window_frames.measure()
    yield from window_stalls.measure()
