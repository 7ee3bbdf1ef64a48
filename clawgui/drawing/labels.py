"""Labels: plain text in which $…$ is math."""

import re
import unicodedata
from functools import lru_cache

from clawgui.graph.weights import exact

# Pandoc's rule, so that "$5 and $6" stays text: no space inside either sign, no digit after.
_MATH = re.compile(r"(?<!\\)\$(?=\S)((?:[^$\\\n]|\\.)+?)(?<=\S)\$(?!\d)")


def split_math(text: str) -> list[tuple[str, bool]]:
    """Return the runs of a label, each with whether it is math.

    >>> split_math("to $v_1$")
    [('to ', False), ('v_1', True)]
    """
    return [(run, bool(i % 2)) for i, run in enumerate(_MATH.split(text)) if run]


@lru_cache(4096)
def estimated_width(text: str) -> float:
    """Return a label's width in ems, roughly and without a font."""
    width = 0.0
    for run, is_math in split_math(max(text.split("\n"), key=len)):
        if is_math:
            symbols = re.sub(r"[{}\s]", "", re.sub(r"\\[a-zA-Z]+", "x", run))
            base, *scripts = re.split(r"[_^]", symbols)
            width += 0.6 * len(base) + 0.45 * len("".join(scripts))
        else:
            width += sum(0.32 if c in "iljI.,:;'|() " else 0.64 for c in run)
    return width


def spell_weight(weight: float) -> str:
    """Return a weight as it would be typed: 3, 0.25 or 1/3."""
    text = repr(float(weight)).removesuffix(".0")
    fraction = exact(weight)
    return str(fraction) if len(text) > 10 and 1 < fraction.denominator <= 1000 else text


def as_plain_text(label: str) -> str:
    r"""Return a label as a sentence can carry it, with simple math in Unicode.

    >>> as_plain_text(r"$\alpha_1$")
    'α₁'
    """
    return "".join(_plain_math(run) if is_math else run for run, is_math in split_math(label))


def _plain_math(source: str) -> str:
    def letter(match: re.Match[str]) -> str:
        name = match[1].removeprefix("var").replace("ambda", "amda")  # Unicode's spelling.
        try:
            return unicodedata.lookup(
                f"GREEK {'SMALL' if name.islower() else 'CAPITAL'} LETTER {name}"
            )
        except KeyError:
            return match[0]

    def script(match: re.Match[str]) -> str:
        digits = "₀₁₂₃₄₅₆₇₈₉" if match[1] == "_" else "⁰¹²³⁴⁵⁶⁷⁸⁹"
        return "".join(digits[int(digit)] for digit in match[2] or match[3])

    return re.sub(
        r"([_^])(?:\{([0-9]+)\}|([0-9]))", script, re.sub(r"\\([a-zA-Z]+)", letter, source)
    )
