"""Labels as LaTeX that compiles under pdflatex, whatever they hold, and reads as typed."""

import re
import unicodedata
from functools import cache

from PySide6.QtGui import QFontMetricsF, QPainterPath

from clawgui.drawing.formulas import KERNEL_SYMBOLS, NEEDS_AMS, checked_formula
from clawgui.drawing.labels import split_math
from clawgui.export.numbers import rounded
from clawgui.export.typeset import EM, label_font, printable, segments
from clawgui.formats.tex_text import ESCAPES

_TEXT = {
    **ESCAPES,
    # LaTeX's usual commands for these three need fonts that a small installation lacks.
    "$": r"$\mathdollar$",
    '"': r"\texttt{\char34}",
    "`": r"\texttt{\char18}",
    "\N{NO-BREAK SPACE}": "~",
    "–": r"\textendash{}",
    "—": r"\textemdash{}",
    "‘": r"\textquoteleft{}",
    "’": r"\textquoteright{}",
    "“": r"\textquotedblleft{}",
    "”": r"\textquotedblright{}",
    "…": r"\dots{}",
    "¡": r"\textexclamdown{}",
    "¿": r"\textquestiondown{}",
    **{
        letter: f"\\{name}{{}}"
        for letter, name in zip(
            "ßæÆœŒøØłŁı", ("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i"), strict=True
        )
    },
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
_MATH = {
    "−": "-",
    "·": r"\cdot",
    "∅": r"\emptyset",
    "∖": r"\setminus",
    "•": r"\bullet",
    "µ": r"\mu",
    "°": r"{}^\circ",
    "′": "{}'",
    "″": "{}''",
}
_SCRIPTS = {"<super>": "^", "<sub>": "_"}


class Escaper:
    """Escapes the labels of one picture, and notes what they need."""

    def __init__(self) -> None:
        self.needs_ams = False
        self.glyphs: dict[str, str] = {}
        """The outline of each character that LaTeX has no command for, by its code point."""

    def label(self, label: str) -> str:
        lines = [
            "".join(self._math(run) if is_math else self.text(run) for run, is_math in runs)
            for runs in map(split_math, printable(label).split("\n"))
        ]
        if len(lines) == 1:
            return lines[0]
        # After \\, a star or bracket would be read as its argument.
        return r"\\ ".join(line if line[:1].isalnum() else rf"\mbox{{}}{line}" for line in lines)

    def text(self, text: str) -> str:
        escaped = "".join(map(self._character, unicodedata.normalize("NFC", text)))
        # No ligatures, and no spaces lost.
        return re.sub(r"(?<= ) ", r"\\ ", re.sub(r"([-',])(?=\1)", r"\1{}", escaped))

    def definitions(self) -> list[str]:
        """Return the lines that define the characters drawn as outlines."""
        if not self.glyphs:
            return []
        return [
            "% Characters that pdflatex has no font for, as outlines.",
            r"\def\glyph#1{\csname glyph#1\endcsname}",
            *(
                rf"\expandafter\def\csname glyph{code}\endcsname{{{outline}}}"
                for code, outline in sorted(self.glyphs.items())
            ),
        ]

    def _math(self, source: str) -> str:
        if checked_formula(source) is None:
            return self.text(f"${source}$")
        formula = checked_formula(source, self.text, self._letter) or ""
        self.needs_ams |= not NEEDS_AMS.isdisjoint(re.findall(r"\\[a-zA-Z]+", formula))
        return f"${formula}$"

    def _letter(self, character: str) -> str:
        """Return a character outside ASCII as part of a formula."""
        symbol = _symbol(character) or rf"\mbox{{{self._character(character)}}}"
        return f"{{{symbol}}}" if symbol.startswith("{}") else symbol  # A script may follow.

    def _character(self, character: str) -> str:
        if character in _TEXT or character.isascii():
            return _TEXT.get(character, character)
        if symbol := _symbol(character):
            return f"${symbol}$"
        base, *marks = list(unicodedata.normalize("NFD", character))
        if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
            dotless = base in "ij" and _ACCENTS[marks[0]] not in "dc"
            return "\\{}{{{}}}".format(_ACCENTS[marks[0]], "\\" * dotless + base)
        code = f"{ord(character):04X}"
        if code not in self.glyphs:
            self.glyphs[code] = _outline(character)
        return rf"\glyph{{{code}}}"


def _symbol(character: str) -> str | None:
    tag, _, code = unicodedata.decomposition(character).partition(" ")
    if tag in _SCRIPTS and " " not in code:
        base = chr(int(code, 16)).replace("−", "-")
        if base.isascii():
            return f"{{}}{_SCRIPTS[tag]}{base}"
    return _MATH.get(character) or _symbols().get(character)


@cache
def _symbols() -> dict[str, str]:
    """Return the command for each symbol that LaTeX has without any package."""
    from latex2mathml.symbols_parser import convert_symbol

    codes = {name: convert_symbol(name) for name in sorted(KERNEL_SYMBOLS)}
    found = {chr(int(code, 16)): name for name, code in codes.items() if code}
    return {sign: name for sign, name in found.items() if unicodedata.category(sign)[0] in "LSP"}


def _outline(character: str) -> str:
    path = QPainterPath()
    path.addText(0, 0, label_font(), character)
    moves = []
    for move, points in segments(path):
        at = [f"({rounded(x, 1)},{rounded(-y, 1)})" for x, y in points]
        forms = {"M": "{}", "L": "-- {}", "C": ".. controls {} and {} .. {}"}
        moves.append(forms[move].format(*at))
    advance = rounded(QFontMetricsF(label_font()).horizontalAdvance(character), 1)
    unit = f"{0.87 / EM:.4f}em"  # DejaVu looks larger than Computer Modern.
    options = f"baseline=0pt, x={unit}, y={unit}, sharp corners"
    return rf"\tikz[{options}]{{\path (0,0) ({advance},0); \fill[.] {' '.join(moves)};}}"
