"""The graphs of one file, by number, for browsing."""

import threading
from bisect import bisect_right
from collections.abc import Generator

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats import graph6
from clawgui.formats.detection import detect
from clawgui.formats.refusals import within
from clawgui.formats.source import Origin, name_of, opened
from clawgui.formats.table import format_named, function

Page = Drawing | tuple[int, bytes]
"""One drawing, or a block of graph6 lines with the number of the first."""


class Collection:
    """A file that is read only as far as the last graph asked for. Any thread may ask.

    `format` is the name of its format, and `count` the number of graphs once the end is reached.
    """

    def __init__(self, path: Origin, format: str | None = None) -> None:
        self.path = path
        self.format = "" if format is None else format_named(format).name
        self.count: int | None = None
        self._pages: list[Page] = []
        self._starts = [0]
        self._failure: InputError | None = None
        self._lock = threading.Lock()
        self._unread = self._read_pages()
        self._turn_page()

    def get(self, index: int) -> Drawing | None:
        """Return graph number `index`, from 0, or None past the end."""
        while index >= self._starts[-1] and self.count is None:
            self._turn_page()
        if not 0 <= index < self._starts[-1]:
            return None
        number = bisect_right(self._starts, index) - 1
        page = self._pages[number]
        if isinstance(page, Drawing):
            return page
        try:
            return graph6.drawing_at(*graph6.records(*page)[index - self._starts[number]])
        except InputError as error:
            raise within(name_of(self.path), error) from None

    def close(self) -> None:
        """Let go of the file. The graphs reached so far can still be had."""
        with self._lock:
            self._unread.close()

    def _turn_page(self) -> None:
        with self._lock:
            if self._failure is not None:
                raise self._failure
            try:
                page = next(self._unread, None)
            except InputError as error:
                self._failure = error
                raise
            if page is None:
                self.count = self._starts[-1]
                return
            self._pages.append(page)
            size = 1 if isinstance(page, Drawing) else len(graph6.records(*page))
            self._starts.append(self._starts[-1] + size)

    def _read_pages(self) -> Generator[Page, None, None]:
        with opened(self.path) as source:
            format = format_named(self.format) if self.format else detect(source)
            self.format = format.name
            if format.reader == "graph6.read":
                yield from graph6.pages(source)
            else:
                yield from function(format.reader)(source)
