"""What TikZ's options and styles mean for the look of a vertex or an edge."""

import math
import re
from dataclasses import dataclass, field
from typing import Any

from clawgui.drawing.drawing import Part
from clawgui.drawing.styles import DEFAULT_STYLE
from clawgui.errors import InputError
from clawgui.formats.builder import Item
from clawgui.formats.tikz_syntax import POINT, Options, color, in_cm, split_options

BASE_STYLES: dict[Part, str] = {"vertices": DEFAULT_STYLE, "edges": "default edge"}
PLAIN = {"shape": "circle", "border": "#000000", "color": "#ffffff", "size": 0.5}
"""A vertex that has no look of its own, as TikZ must be told it."""

_SHAPES = {"circle": "circle", "ellipse": "circle", "rectangle": "square", "diamond": "diamond"}
_WIDTHS = {
    "ultra thin": 0.1,
    "very thin": 0.2,
    "thin": 0.4,
    "semithick": 0.6,
    "thick": 0.8,
    "very thick": 1.2,
    "ultra thick": 1.6,
}
_ARROW = re.compile(
    r"(<+|\{.*\}|stealth|latex|Stealth|Latex|to)?-(>+|\{.*\}|stealth|latex|Stealth|Latex|to)?"
)
_SILENT = (
    "draw",
    "inner sep",
    "regular polygon",
    "align",
    "looseness",
    "in",
    "out",
    "name",
    "at",
    "label",
)
_MOST_OPTIONS = 10_000


@dataclass
class Definitions:
    """The styles and colours that a file defines, and the looks of those styles that it uses."""

    styles: dict[str, Options] = field(default_factory=dict)
    colors: dict[str, str] = field(default_factory=dict)
    used: dict[Part, dict[str, dict[str, Any]]] = field(
        default_factory=lambda: {"vertices": {}, "edges": {}}
    )

    def define(self, options: Options) -> None:
        for key, value in options:
            name, _, handler = key.partition("/.")
            if handler in ("style", "append style"):
                before = self.styles.get(name.strip(), []) if handler != "style" else []
                self.styles[name.strip()] = before + split_options(value)

    def expanded(self, options: Options, without: str = "") -> Options:
        """Return the options with each style replaced by its definition."""
        result: Options = []
        waiting = options[::-1]
        for _ in range(_MOST_OPTIONS):
            if not waiting:
                return result
            key, value = waiting.pop()
            name = value if key == "style" else key
            if name in self.styles:
                waiting += self.styles[name][::-1] if name != without else []
            else:
                result.append((key, value))
        raise InputError(f"a style is defined by itself, or has over {_MOST_OPTIONS:,} options")

    def item(self, part: Part, options: Options) -> Item:
        """Return the look that the options give. The first style among them keeps its name."""
        base = BASE_STYLES[part]
        if base in self.styles and DEFAULT_STYLE not in self.used[part]:
            self.used[part][DEFAULT_STYLE] = self._look(part, self.expanded([(base, "")]))[0]
        named = [(value if key == "style" else key, (key, value)) for key, value in options]
        styles = [name for name, (key, _) in named if key == "style" or name in self.styles]
        style = next((name for name in styles if name not in (base, "none")), None)
        if style is not None and style not in self.used[part]:
            self.used[part][style] = self._look(part, self.expanded([(style, "")], base))[0]
        own = [option for name, option in named if name not in (style, base, "none")]
        look, unknown = self._look(part, self.expanded(own, base))
        rest = ", ".join(f"{key}={{{value}}}" if value else key for key, value in unknown)
        overrides = style is not None or bool(self.used[part].get(DEFAULT_STYLE))
        return {
            **look,
            "style": style,
            "overrides": overrides,
            "attributes": {"tikz": rest} if rest else {},
        }

    def _look(self, part: Part, options: Options) -> tuple[dict[str, Any], Options]:
        look: dict[str, Any] = {}
        unknown = []
        for key, value in options:
            found = self._vertex(key, value) if part == "vertices" else self._edge(key, value)
            if found and None not in found.values():
                look |= found
            elif key not in _SILENT and not key.startswith("bend "):
                unknown.append((key, value))
        return look, unknown

    def _vertex(self, key: str, value: str) -> dict[str, Any]:
        if key in _SHAPES or key == "shape":
            return {"shape": _SHAPES.get(value or key, "hexagon" if "polygon" in value else None)}
        if key == "regular polygon sides":
            return {"shape": {"3": "triangle", "4": "square", "6": "hexagon"}.get(value)}
        if key in ("fill", "draw"):
            return {"color" if key == "fill" else "border": color(value or "black", self.colors)}
        if key == "minimum size" and (size := in_cm(value, "pt")) is not None and size >= 0:
            return {"size": round(size, 6)}
        return {"label_position": "hidden"} if (key, value) == ("text opacity", "0") else {}

    def _edge(self, key: str, value: str) -> dict[str, Any]:
        if key == "line width" and (width := in_cm(value, "pt")) is not None and width >= 0:
            return {"width": round(width / POINT, 6)}
        if key in _WIDTHS:
            return {"width": _WIDTHS[key]}
        if dash := re.fullmatch(r"(?:densely |loosely )?(solid|dashed|dotted)", key):
            return {"dash": dash[1]}
        if tips := _ARROW.fullmatch(key):
            return {
                "arrow": ("none", "forward", "backward", "both")[2 * bool(tips[1]) + bool(tips[2])]
            }
        return {"color": color(value if key in ("draw", "color") else key, self.colors)}


def bend(options: Options, tail: tuple[float, float], head: tuple[float, float]) -> float:
    """Return the angle of `bend left` that comes nearest to the edge's curve."""
    given = dict(options)
    for key, sign in (("bend left", 1), ("bend right", -1)):
        if key in given:
            return sign * (in_cm(given[key] or "30") or 0)
    leaving, arriving = in_cm(given.get("out", "")), in_cm(given.get("in", ""))
    if leaving is None or arriving is None:
        return 0
    chord = math.degrees(math.atan2(head[1] - tail[1], head[0] - tail[0]))
    turns = (leaving - chord, chord + 180 - arriving)
    return round(sum((turn + 180) % 360 - 180 for turn in turns) / 2)
