"""The drawing inside an exported figure: its `.claw` text, compressed, in base64."""

import base64
import hashlib
import re
import struct
import zlib
from collections.abc import Iterator
from typing import Literal

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats import claw
from clawgui.formats.refusals import FREE_EXPANSION, MAX_EXPANSION, AmbiguousFormat, line_at, within
from clawgui.formats.source import Source

Kind = Literal["svg", "pdf", "png", "tikz"]

_NAMESPACE = "urn:clawgui:drawing"
_KEYWORD = b"clawgui\0"
_BEGIN, _END = "% clawgui drawing", "% end of clawgui drawing"
_COMMENTS = re.compile(
    rf"(?m)^[ \t]*{_BEGIN}(?: for picture (\w+))?.*\n((?:\s*%[ \t]*[\w+/=]+[ \t]*\n)*+)\s*({_END})?"
)
_IN_SVG = re.compile(r"<(?:[\w.-]+:)?drawing\b[^>]*>([^<]*)<")
_PICTURE = re.compile(r"\\begin\{tikzpicture\}.*?(?:\\end\{tikzpicture\}|\Z)", re.DOTALL)


def payload(drawing: Drawing) -> str:
    """Return the drawing as ASCII text, the same for equal drawings."""
    return base64.b64encode(zlib.compress(claw.dumps(drawing).encode())).decode()


def from_payload(text: str) -> Drawing:
    inflater = zlib.decompressobj()
    try:
        packed = base64.b64decode(text)
        data = inflater.decompress(packed, max(FREE_EXPANSION, MAX_EXPANSION * len(packed)))
        if inflater.eof:
            return claw.loads(data.decode())
    except InputError as error:
        raise within("the drawing inside", error) from None
    except (ValueError, zlib.error):
        pass
    cause = "unpacks to over the limit" if inflater.unconsumed_tail else "is damaged or cut short"
    raise InputError(f"the drawing inside {cause}")


def with_drawing(data: bytes, kind: Kind, drawing: Drawing) -> bytes:
    """Return a finished figure with `drawing` inside. It looks the same, and stays valid."""
    text = payload(drawing)
    if kind == "svg":
        element = f'<metadata><drawing xmlns="{_NAMESPACE}">{text}</drawing></metadata>\n'
        end = data.rindex(b"</svg")
        return data[:end] + element.encode() + data[end:]
    if kind == "png":
        chunk = b"tEXt" + _KEYWORD + text.encode()
        framed = struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        return data[:33] + framed + data[33:]  # After the signature and the IHDR chunk.
    lines = "".join(f"% {text[at : at + 96]}\n" for at in range(0, len(text), 96))
    if kind == "pdf":
        # Comments after the last table of offsets move no object.
        end = data.rindex(b"startxref")
        return data[:end] + f"\n{_BEGIN}\n{lines}{_END}\n".encode() + data[end:]
    if kind != "tikz":
        raise InputError(f"a figure is svg, pdf, png or tikz, not {kind!r}")
    digest = next(iter(_digests(data.decode())), "")
    comments = (
        f"{_BEGIN} for picture {digest}: open this file in clawgui to edit it\n{lines}{_END}\n"
    )
    return data + b"\n" * (not data.endswith(b"\n")) + comments.encode()


def _digests(text: str) -> list[str]:
    """Return a digest of each picture, blind to comments and white space."""
    pictures = _PICTURE.findall(re.sub(r"(\\.)|%.*", r"\1", text))
    return [hashlib.sha256("".join(each.split()).encode()).hexdigest()[:16] for each in pictures]


def tikz_format(source: Source) -> str:
    """Return "figure" for an untouched export and "tikz" for any other picture, or ask."""
    text = source.text()
    blocks = list(_COMMENTS.finditer(text))
    if not blocks:
        return "tikz"
    digests = _digests(text)
    for block in blocks:
        if block[1] not in digests:
            raise AmbiguousFormat(
                f"{line_at(text, block.start())}: the picture was edited since its export: "
                "tikz reads the picture as it stands, and figure the drawing as it was exported",
                ("tikz", "figure"),
            )
    return "figure"


def read(source: Source) -> Iterator[Drawing]:
    data = source.data()
    if data.startswith(b"\x89PNG"):
        payloads = list(_png_payloads(data))
    elif data.lstrip().startswith(b"<"):
        payloads = _IN_SVG.findall(source.text()) if _NAMESPACE.encode() in data else []
    else:
        blocks = _COMMENTS.findall(data.decode("latin-1"))
        payloads = [block[1].replace("%", "") for block in blocks]
    if not payloads:
        raise InputError("this figure carries no drawing: only those that clawgui exports do")
    yield from map(from_payload, payloads)


def _png_payloads(data: bytes) -> Iterator[str]:
    at = 8
    while at + 8 <= len(data):
        size, kind = struct.unpack_from(">I4s", data, at)
        body = data[at + 8 : at + 8 + size] if kind in (b"tEXt", b"zTXt") else b""
        if body.startswith(_KEYWORD):
            text = body[len(_KEYWORD) :]
            if kind == b"zTXt":  # Image optimisers compress text chunks.
                try:
                    text = zlib.decompressobj().decompress(text[1:], 4 * size + 1024)
                except zlib.error:
                    text = b""
            yield text.decode("latin-1")
        at += size + 12
