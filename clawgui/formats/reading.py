"""Reading drawings from files, standard input and pasted text."""

from collections.abc import Generator, Iterator
from contextlib import closing

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.detection import detect
from clawgui.formats.refusals import AmbiguousFormat
from clawgui.formats.source import Origin, Source, name_of, opened
from clawgui.formats.table import Format, format_named, function

__all__ = ["AmbiguousFormat", "read", "read_all", "read_text"]

MORE_GRAPHS = "There are more graphs: this is the first."


def read(path: Origin, format: str | None = None) -> Drawing:
    """Return the first graph in a file. Its `notices` say what was changed or left out.

    `path` may be "-" or a binary file. The format is detected unless it is named.
    """
    with closing(read_all(path, format)) as drawings:
        return _first(drawings, name_of(path))


def read_all(path: Origin, format: str | None = None) -> Generator[Drawing, None, None]:
    """Yield every graph in a file. graph6 and sparse6 are read only as far as they are used."""
    named = None if format is None else format_named(format)
    with opened(path) as source:
        yield from _drawings(source, named)


def read_text(text: str, format: str | None = None) -> Drawing:
    """Return the first graph in a text of any format, or in a Python list or dict."""
    named = None if format is None else format_named(format)
    return _first(_drawings(Source.of_text(text), named), "the text")


def _drawings(source: Source, named: Format | None) -> Iterator[Drawing]:
    if source.binary and named is not None and named.name != "figure":
        raise InputError(f"this is a PNG or PDF file, not {named.title}")
    return function((named or detect(source)).reader)(source)


def _first(drawings: Iterator[Drawing], name: str) -> Drawing:
    first = next(drawings, None)
    if first is None:
        raise InputError(f"{name}: there is no graph in it")
    if next(drawings, None) is None:
        return first
    return first.changed(notices=(*first.notices, MORE_GRAPHS))
