"""Writing drawings to files, standard output and text."""

import os
import sys
import zlib
from collections.abc import Iterable, Iterator
from typing import Any

from clawgui.drawing.interchange import as_drawing
from clawgui.errors import InputError
from clawgui.formats.atomic import write_atomically
from clawgui.formats.losses import lost_features
from clawgui.formats.refusals import FREE_EXPANSION, MAX_EXPANSION, within
from clawgui.formats.source import BLOCK
from clawgui.formats.table import FORMATS, Format, format_for, format_named, function

Target = str | os.PathLike[str]
_EMPTY_BLOCK = b"\x00\x00\x00\xff\xff"


def write(drawing: Any, path: Target, format: str | None = None) -> list[str]:
    """Write a `Drawing`, a `Graph` or a networkx graph, and return what the format dropped.

    The format goes by the extension unless it is named. "-" is standard output, and a path that
    ends in ".gz" is compressed. A failure leaves the old file as it was.
    """
    return write_all([drawing], path, format)


def write_all(drawings: Iterable[Any], path: Target, format: str | None = None) -> list[str]:
    """Write any number of graphs to one file, as they come, and return what was dropped."""
    chosen = _writable(format_named(format) if format else _format_of(path))
    writer = function(str(chosen.writer))
    dropped: dict[str, None] = {}

    def texts() -> Iterator[bytes]:
        for drawing in map(as_drawing, drawings if chosen.many else _only(drawings, chosen, path)):
            try:
                dropped.update(dict.fromkeys(lost_features(drawing, chosen)))
                text = writer(drawing)
            except InputError as error:
                raise within(os.fspath(path), error) from None
            yield text.encode(errors="backslashreplace")

    if path == "-":
        _print(texts())
    else:
        compress = os.fspath(path).lower().endswith(".gz")
        write_atomically(path, _gzipped(texts()) if compress else texts())
    return list(dropped)


def write_text(drawing: Any, format: str) -> str:
    """Return what `write` would put in a file of this format."""
    return function(str(_writable(format_named(format)).writer))(as_drawing(drawing))


def losses(drawing: Any, format: str) -> list[str]:
    """Return what writing in this format would drop, as phrases such as "edge weights"."""
    return lost_features(as_drawing(drawing), _writable(format_named(format)))


def _format_of(path: Target) -> Format:
    if found := format_for(path):
        return found
    name = "standard output" if path == "-" else os.fspath(path)
    extensions = ", ".join(each.extensions[0] for each in FORMATS if each.writable)
    raise InputError(f"{name}: no format is named, and the extension is none of {extensions}")


def _writable(format: Format) -> Format:
    if format.name == "figure":
        raise InputError("SVG, PDF, PNG and .tex files are figures: use export to make them")
    if not format.writable:
        raise InputError(f"the format {format.name!r} can be read, but not written")
    return format


def _only(drawings: Iterable[Any], format: Format, path: Target) -> list[Any]:
    rest = iter(drawings)
    first = next(rest, None)
    if first is None or next(rest, None) is not None:
        many = ", ".join(each.name for each in FORMATS if each.many)
        advice = f"are several: take one, as with --graph N, or use one of {many}"
        raise InputError(
            f"{os.fspath(path)}: the format {format.name} holds exactly one graph, and there "
            f"{'is none' if first is None else advice}"
        )
    return [first]


def _print(chunks: Iterable[bytes]) -> None:
    sys.stdout.flush()
    binary = getattr(sys.stdout, "buffer", None)  # A notebook's has none.
    for chunk in chunks:
        if binary is None:
            sys.stdout.write(chunk.decode())
        else:
            binary.write(chunk)
    sys.stdout.flush()


def _gzipped(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Compress, padding where the data would pack so well that reading takes it for a bomb."""
    packer = zlib.compressobj(wbits=31)  # Its header has no date, so the bytes repeat.
    packed = unpacked = 0
    for part in (chunk[i : i + BLOCK] for chunk in chunks for i in range(0, len(chunk), BLOCK)):
        unpacked, data = unpacked + len(part), b""
        if unpacked > max(FREE_EXPANSION, MAX_EXPANSION * packed):
            count = 1 + (unpacked // MAX_EXPANSION - packed) // len(_EMPTY_BLOCK)
            data = packer.flush(zlib.Z_SYNC_FLUSH) + _EMPTY_BLOCK * count
        data += packer.compress(part)
        packed += len(data)
        yield data
    yield packer.flush()
