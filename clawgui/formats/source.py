"""A file, standard input or pasted text as UTF-8 lines, whatever its packing and encoding."""

import codecs
import io
import os
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import IO, Any

from clawgui.errors import InputError
from clawgui.formats.refusals import FREE_EXPANSION, MAX_BYTES, MAX_EXPANSION, within
from clawgui.formats.table import extension_of

Origin = str | os.PathLike[str] | IO[bytes]

BLOCK = 1 << 18
"""Readers work on about this many bytes at a time, so that other threads get their turn."""

_FIGURES = (b"\x89PNG", b"%PDF")
_UNREADABLE = {
    b"PK\x03\x04": "a zip archive or a spreadsheet: unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "an Office document: save it as CSV",
    b"\xfd7zXZ": "packed with xz: unpack it first",
    b"\x28\xb5\x2f\xfd": "packed with zstd: unpack it first",
    b"BZh91AY": "packed with bzip2: unpack it first",
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"<\?xml[^>]*encoding=[\"']([\w-]{1,30})")
_FENCE = re.compile(rb"(?m)^```\w{0,12}$")
"""Markdown's, which comes along when code is copied."""

_CONTROL = bytes([*range(9), *range(14, 26), *range(27, 32)])


class Source:
    """Input that is read once, from its start, and only as far as is asked."""

    def __init__(self, stream: IO[Any], extension: str = "") -> None:
        self.extension = extension
        start, chunks = _peek(_chunks(stream))
        if start.startswith(b"\x1f\x8b"):
            start, chunks = _peek(_gunzip(chunks))
        for magic, what in _UNREADABLE.items():
            if start.startswith(magic):
                raise InputError(f"this is {what}")
        self.binary = start.startswith(_FIGURES)
        self._rest = chunks if self.binary else _text_blocks(start, chunks)
        self._ahead: list[bytes] = []
        self.settled: Any = None
        """The drawing of a plain table, which detection has to read in full."""

    @classmethod
    def of_text(cls, text: str) -> "Source":
        return cls(io.BytesIO(text.encode(errors="replace")))

    def head(self, size: int = BLOCK) -> bytes:
        """Return the first whole lines, `size` bytes or more if there are, without using them."""
        while sum(map(len, self._ahead)) < size and (block := next(self._rest, None)) is not None:
            self._ahead.append(block)
        return b"".join(self._ahead)

    def blocks(self) -> Iterator[bytes]:
        """Yield runs of whole lines. Every line ends in "\\n", but perhaps the last."""
        while self._ahead:
            yield self._ahead.pop(0)
        yield from self._rest

    def all_blocks(self) -> list[bytes]:
        """Return all the blocks, without using them."""
        self._ahead.extend(self._rest)
        return self._ahead

    def data(self) -> bytes:
        return b"".join(self.all_blocks())

    def text(self) -> str:
        if self.binary:
            raise InputError("this is a PNG or PDF file, not text")
        return "".join([block.decode() for block in self.all_blocks()])


@contextmanager
def opened(origin: Origin) -> Iterator[Source]:
    """Open a path, "-" or a binary file. Errors that pass through get the file's name."""
    name = name_of(origin)
    try:
        if not isinstance(origin, str | os.PathLike):
            yield Source(origin, extension_of(name))
        elif origin == "-":
            yield Source(getattr(sys.stdin, "buffer", sys.stdin))
        else:
            with open(origin, "rb") as stream:
                yield Source(stream, extension_of(name))
    except InputError as error:
        raise within(name, error) from None
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror or error}") from None


def name_of(origin: Origin) -> str:
    if isinstance(origin, str | os.PathLike):
        return "standard input" if origin == "-" else os.fspath(origin)
    name = getattr(origin, "name", None)
    return name if isinstance(name, str) else "input"


def _chunks(stream: IO[Any]) -> Iterator[bytes]:
    read = getattr(stream, "read1", stream.read)  # A pipe gives what it has, without waiting.
    total = 0
    while chunk := read(BLOCK):
        total += len(chunk)
        _check_length(total)
        yield chunk.encode(errors="replace") if isinstance(chunk, str) else chunk


def _check_length(total: int) -> None:
    if total > MAX_BYTES:
        raise InputError(f"longer than the limit of {MAX_BYTES >> 30} GB")


def _peek(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    start = b""
    while len(start) < 8 and b"\n" not in start and (chunk := next(chunks, None)) is not None:
        start += chunk
    return start, chain([start], chunks)


def _gunzip(chunks: Iterator[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj(wbits=31)
    packed = unpacked = 0
    for chunk in chunks:
        while chunk:
            if inflater.eof:  # Members may follow one another, with padding between.
                if not (chunk := chunk.lstrip(b"\0")):
                    break
                inflater = zlib.decompressobj(wbits=31)
            try:
                part = inflater.decompress(chunk, BLOCK)
            except zlib.error:
                raise InputError(f"after byte {packed:,}: the gzip data is damaged") from None
            rest = inflater.unused_data if inflater.eof else inflater.unconsumed_tail
            packed, unpacked, chunk = packed + len(chunk) - len(rest), unpacked + len(part), rest
            _check_length(unpacked)
            if unpacked > max(FREE_EXPANSION, MAX_EXPANSION * packed):
                raise InputError(
                    f"the gzip data unpacks to over the limit of {MAX_EXPANSION} times its size: "
                    "if you trust it, unpack it first"
                )
            yield part
    if not inflater.eof:
        raise InputError(f"byte {packed:,}: the gzip data is cut short")


def _text_blocks(start: bytes, chunks: Iterator[bytes]) -> Iterator[bytes]:
    if encoding := _encoding(start):
        chunks = _transcoded(chunks, encoding)
    line, fenced = 1, False
    for number, block in enumerate(_whole_lines(chunks)):
        if number == 0:
            block = block.removeprefix(codecs.BOM_UTF8)
        if b"\r" in block:
            block = block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        if fenced := fenced or (number == 0 and _FENCE.match(block.lstrip()) is not None):
            block = _FENCE.sub(b"", block)
        if len(block.translate(None, _CONTROL)) < len(block):
            place = min(at for byte in _CONTROL if (at := block.find(byte)) >= 0)
            line += block.count(b"\n", 0, place)
            raise InputError(f"line {line}: the byte 0x{block[place]:02x} has no place in a text")
        line += block.count(b"\n")
        yield _as_utf8(block.removesuffix(b"\x1a"))  # DOS ends a file with Ctrl-Z.


def _encoding(start: bytes) -> str | None:
    """Return the encoding that the first bytes show, unless it is UTF-8 or they show none."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) >= 4 and all(start[0:4:2]) and not any(start[1:4:2]):
        return "utf-16-le"
    if len(start) >= 4 and all(start[1:4:2]) and not any(start[0:4:2]):
        return "utf-16-be"
    declared = _DECLARED.match(start)
    if declared and not re.match(rb"(?i)utf|us-ascii|iso-8859-1$|windows-1252", declared[1]):
        try:
            "<".encode(declared[1].decode())
        except (LookupError, UnicodeError):
            raise InputError(f"line 1: unknown encoding {declared[1].decode()!r}") from None
        return declared[1].decode()
    return None


def _transcoded(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    try:
        for chunk in chunks:
            text = decoder.decode(chunk)
            line += text.count("\n")
            yield text.encode()
        decoder.decode(b"", final=True)
    except UnicodeError:
        raise InputError(f"from line {line}: the {encoding} text is damaged or cut short") from None


def _whole_lines(chunks: Iterator[bytes]) -> Iterator[bytes]:
    waiting: list[bytes] = []
    for chunk in chunks:
        end = chunk.rfind(b"\n") + 1 or chunk.rfind(b"\r", 0, -1) + 1
        if not end and b"\0" in chunk:  # Binary data need not be read to its end to be refused.
            end = len(chunk)
        if end:
            yield b"".join([*waiting, chunk[:end]])
            waiting = []
        waiting.append(chunk[end:])
    if any(waiting):
        yield b"".join(waiting)


def _as_utf8(block: bytes) -> bytes:
    if block.isascii():
        return block
    try:
        block.decode()
    except UnicodeDecodeError:
        return b"\n".join(map(_line_as_utf8, block.split(b"\n")))
    return block


def _line_as_utf8(line: bytes) -> bytes:
    for encoding in ("utf-8", "cp1252"):
        try:
            return line.decode(encoding).encode()
        except UnicodeDecodeError:
            continue
    return line.decode("latin-1").encode()
