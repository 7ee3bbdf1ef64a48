"""Labels: plain text in which $…$ is math."""

import re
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
