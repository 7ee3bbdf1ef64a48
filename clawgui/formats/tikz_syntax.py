"""Scanning TikZ: groups, options, lengths and colours."""

import math
import re
from collections.abc import Iterator, Mapping

from clawgui.errors import InputError
from clawgui.formats.colors import from_channels, parse_color
from clawgui.formats.refusals import MAX_DEPTH, shown, too_deep

Options = list[tuple[str, str]]

SHAPE_OPTIONS = {
    "circle": "shape=circle",
    "square": "shape=rectangle",
    "diamond": "shape=diamond",
    "triangle": "shape=regular polygon, regular polygon sides=3",
    "hexagon": "shape=regular polygon, regular polygon sides=6",
}
POINT = 2.54 / 72.27
_UNITS = {"cm": 1, "mm": 0.1, "in": 2.54, "pt": POINT, "bp": 2.54 / 72, "em": 0.351, "ex": 0.151}
_LENGTH = re.compile(
    r"\s*([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]{1,2})?)\s*([a-z]{2})?\s*"
)
_NESTING = re.compile(r"\\.|[{}\[\]()]", re.DOTALL)
_CLOSING = {"{": "}", "[": "]", "(": ")"}
_SPACE = re.compile(r"\s*")
_XCOLOR = {
    "green": "#00ff00",
    "brown": "#bf8040",
    "lime": "#bfff00",
    "orange": "#ff8000",
    "pink": "#ffbfbf",
    "purple": "#bf0040",
    "violet": "#800080",
    "darkgray": "#404040",
    "lightgray": "#bfbfbf",
}


class Scanner:
    """A position in a text from which the comments have been taken."""

    def __init__(self, text: str) -> None:
        self.text = re.sub(r"(\\.)|%.*", r"\1", text)
        self.offset = self._counted = 0
        self._line = 1

    @property
    def place(self) -> str:
        self._line += self.text.count("\n", self._counted, self.offset)
        self._counted = self.offset
        return f"line {self._line}"

    def take(self, pattern: str) -> str | None:
        """Pass over white space and then `pattern`, and return what it matched."""
        self.offset = _SPACE.match(self.text, self.offset).end()  # type: ignore[union-attr]
        if match := re.compile(pattern).match(self.text, self.offset):
            self.offset = match.end()
        return match[0] if match else None

    def group(self, opening: str) -> str | None:
        """Pass over a group that opens here with this bracket, and return what is in it."""
        if not self.take(re.escape(opening)):
            return None
        waiting = [_CLOSING[opening]]
        for match in _NESTING.finditer(self.text, self.offset):
            if match[0] == "{" or (match[0] == opening == "(" and waiting[-1] == ")"):
                waiting.append(_CLOSING[match[0]])
                if len(waiting) > MAX_DEPTH:
                    raise too_deep(self.place)
            elif match[0] == waiting[-1]:
                waiting.pop()
                if not waiting:
                    start, self.offset = self.offset, match.end()
                    return self.text[start : match.start()]
        raise InputError(f"{self.place}: {opening!r} is never closed")

    def options(self) -> Options:
        found: Options = []
        while (text := self.group("[")) is not None:
            found += split_options(text)
        return found

    def unexpected(self, wanted: str) -> InputError:
        rest = self.text[self.offset : self.offset + 30].partition("\n")[0]
        found = f"found {shown(rest)}" if rest else "the file is cut short"
        return InputError(f"{self.place}: expected {wanted}, but {found}")


def split_options(text: str) -> Options:
    pairs = (option.partition("=") for option in _at_commas(text) if option.strip())
    return [(" ".join(key.split()), unbraced(value)) for key, _, value in pairs]


def _at_commas(text: str) -> Iterator[str]:
    depth = start = 0
    for match in re.finditer(r"\\.|[{},]", text):
        depth += {"{": 1, "}": -1}.get(match[0], 0)
        if match[0] == "," and not depth:
            yield text[start : match.start()]
            start = match.end()
    yield text[start:]


def unbraced(text: str) -> str:
    text = text.strip()
    return text[1:-1] if text.startswith("{") and text.endswith("}") else text


def in_cm(text: str, unit: str = "cm") -> float | None:
    """Return a length, or a bare number of `unit`s, in cm."""
    match = _LENGTH.fullmatch(text)
    if match is None or (match[2] or unit) not in _UNITS:
        return None
    length = float(match[1]) * _UNITS[match[2] or unit]
    return length if abs(length) < 1e15 else None


def coordinate(text: str) -> tuple[float, float] | None:
    """Return the point "x, y" or "angle:radius", or None for anything else."""
    parts = [in_cm(unbraced(part)) for part in re.split("[,:]", text)]
    if len(parts) != 2 or parts[0] is None or parts[1] is None:
        return None
    if "," in text:
        return parts[0], parts[1]
    angle = math.radians(parts[0])
    return round(parts[1] * math.cos(angle), 6), round(parts[1] * math.sin(angle), 6)


def color(text: str, defined: Mapping[str, str]) -> str | None:
    """Return an xcolor expression: a name, "red!20!blue", or TikZiT's "rgb,255: red,…"."""
    if rgb := re.fullmatch(r"rgb,\s*255:\s*red,(.*);\s*green,(.*);\s*blue,(.*)", text[:100]):
        return from_channels(*rgb.groups())
    name, *mixes = (part.strip() for part in text.split("!"))
    result = defined.get(name) or _XCOLOR.get(name) or parse_color(name)
    for share, other in zip(mixes[::2], [*mixes[1::2], "white"], strict=False):
        added = color(other, defined)
        if result is None or added is None or not re.fullmatch("[0-9]{1,3}", share):
            return None
        pairs = zip(bytes.fromhex(result[1:]), bytes.fromhex(added[1:]), strict=True)
        result = from_channels(*(b + (a - b) * int(share) / 100 for a, b in pairs))
    return result


def defined_color(model: str, value: str) -> str | None:
    if model == "HTML":
        return parse_color(f"#{value.strip()}")
    channels = value.split(",") * (3 if model == "gray" else 1)
    return from_channels(*channels, top=255 if model == "RGB" else 1)
