"""The named styles and colours of one TikZ picture."""

import re
import unicodedata
from collections.abc import Container

from clawgui.drawing import styles
from clawgui.drawing.figure import dash_pattern
from clawgui.drawing.geometry import POINT, REACH, arrow_length
from clawgui.drawing.looks import EdgeLook, VertexLook
from clawgui.export.numbers import rounded
from clawgui.formats.tikz_syntax import SHAPE_OPTIONS

Options = dict[str, str]
"""TikZ options, each under the property that it sets."""

_COLOR_NAMES = {
    getattr(styles, name.upper()): f"Okabe{name.title()}"
    for name in ("orange", "sky", "green", "yellow", "blue", "vermilion", "purple")
}
_ARROWS = {"none": "", "forward": "->", "backward": "<-", "both": "<->"}
_TIKZ_KEYS = re.compile(
    r"(every|above|below|left|right|bend|dash|line|minimum|inner|outer|text|node|edge|to|out|in"
    r"|label|pin|fill|draw|shape|regular|execute|shorten|rounded|sharp|name|late|append|prefix"
    r"|use|transform|even|nonzero|start|end|x|y|z)( .*)?|at|pos|font|color|anchor|align|scale"
    r"|shift|[xy]shift|rotate|radius|arrows|style|solid|dashed|dotted|double|thick|thin|midway"
    r"|relative|looseness|overlay|opacity|baseline|circle|rectangle|coordinate|clip|auto|swap"
    r"|loop|curve to|sloped|centered|distance|controls|alias|delta angle"
)
"""What TikZ means something by, and a style must not redefine."""


def plain_name(text: str) -> str:
    """Return the ASCII letters, digits and hyphens of a name, with spaces for the rest."""
    decomposed = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[A-Za-z0-9]+(?:[-_][A-Za-z0-9]+)*", decomposed))[:40].strip()


def unused(name: str, taken: Container[str], joint: str = " ") -> str:
    number, result = 1, name
    while result in taken:
        number += 1
        result = f"{name}{joint}{number}"
    return result


class StyleSheet:
    def __init__(self) -> None:
        self.colors: dict[str, str] = {}
        self.styles: dict[str, str] = {}
        self.libraries: set[str] = set()
        self._names: dict[tuple[str, str], str] = {}

    def color(self, color: str, purpose: str) -> str:
        """Return a colour's name, which its first purpose gives it."""
        if color in ("#000000", "#ffffff"):
            return "black" if color == "#000000" else "white"
        if color not in self.colors:
            wanted = re.sub(r"\W|_", "", plain_name(purpose).title()) + "Color"
            name = _COLOR_NAMES.get(color) or unused(wanted, self.colors.values(), "")
            self.colors[color] = name
        return self.colors[color]

    def define(self, wanted: str, options: Options, reuse: bool = False) -> str:
        """Return the name, as near to `wanted` as can be, of a style with these options.

        With `reuse`, any style that has them will do.
        """
        body = listed(options)
        if reuse and body in self.styles.values():
            return next(name for name, other in self.styles.items() if other == body)
        if (wanted, body) not in self._names:
            name = plain_name(wanted) or "unnamed"
            if _TIKZ_KEYS.fullmatch(name) and name != "edge":
                name = f"my {name}"
            name = self._names[wanted, body] = unused(name, self.styles)
            self.styles[name] = body
        return self._names[wanted, body]

    def vertex(self, look: VertexLook, purpose: str) -> Options:
        if not look.size:
            return {"shape": "shape=circle", "size": "minimum size=0pt", "sep": "inner sep=0pt"}
        if look.shape not in ("circle", "square"):
            self.libraries.add("shapes.geometric")
        size = look.size * REACH[look.shape] / (2**0.5 if look.shape == "square" else 1)
        return {
            "shape": SHAPE_OPTIONS[look.shape],
            "size": f"minimum size={rounded(size)}cm",
            "sep": "inner sep=0pt",
            "draw": f"draw={self.color(look.border, purpose + ' border')}",
            "fill": f"fill={self.color(look.fill, purpose)}",
            "text": f"text={self.color(look.ink, purpose + ' text')}",
            "width": f"line width={rounded(look.border_width)}pt",
        }

    def line(self, look: EdgeLook, purpose: str) -> Options:
        lengths = [rounded(length, 1) for length in dash_pattern(look.dash, look.width)]
        dashes = " ".join(f"{('on', 'off')[i % 2]} {each}pt" for i, each in enumerate(lengths))
        options = {
            "draw": f"draw={self.color(look.color, purpose)}",
            "width": f"line width={rounded(look.width)}pt",
            "dash": f"dash pattern={dashes}" if dashes else "",
            "arrow": _ARROWS[look.arrow],
        }
        if look.arrow != "none":
            self.libraries.add("arrows.meta")
            length = arrow_length(look.width) / POINT
            sizes = (rounded(length * share, 1) for share in (1, 0.76, 0.25))
            tip = "Stealth[length={}pt, width={}pt, inset={}pt]".format(*sizes)
            options = {"tip": f">={{{tip}}}", **options}
        return options

    def definitions(self) -> list[str]:
        lines = []
        if self.libraries:
            # Unlike \usetikzlibrary, this may be repeated inside figures.
            lines.append(rf"\usepgflibrary{{{', '.join(sorted(self.libraries))}}}")
        for color, name in self.colors.items():
            lines.append(rf"\definecolor{{{name}}}{{HTML}}{{{color[1:].upper()}}}")
        if self.styles:
            entries = (f"  {name}/.style={{{body}}}," for name, body in self.styles.items())
            lines += [r"\tikzset{", *entries, "}"]
        return lines


def listed(options: Options) -> str:
    return ", ".join(option for option in options.values() if option)


def beyond(options: Options, base: Options) -> Options:
    """Return the options that turn the style `base` into `options`."""
    resets = {"dash": "solid", "arrow": "-"}
    return {key: value or resets[key] for key, value in options.items() if value != base.get(key)}


def font(size: float) -> str:
    """Return the size of Computer Modern that looks like text `size` cm large on the canvas."""
    points = min((5, 6, 7, 8, 9, 10), key=lambda each: abs(each - 1.1 * size / POINT))
    return rf"font=\fontsize{{{points}}}{{{points + 2}}}\selectfont"
