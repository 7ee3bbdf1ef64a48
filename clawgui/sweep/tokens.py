"""Cutting a condition into tokens. A hyphen inside a known name is part of it."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple, NoReturn

from clawgui.problems.table import PROBLEMS
from clawgui.sweep.expression import FUNCTIONS, Mistake
from clawgui.sweep.quantities import QUANTITIES

END = ""

_WORDS = (*QUANTITIES, "and", "or", "not", *FUNCTIONS)
_TOKEN = re.compile(
    r"(?P<number>[0-9]+\.?[0-9]*|\.[0-9]+)"
    r"|(?P<word>[^\W\d]\w*(?:-[^\W\d]\w*)*)"
    r"|(?P<sign>\*\*|//|[<>=!]=|[-+*/%^<>=(),≤≥≠−])"
)
_SPELLINGS = {"**": "^", "=": "==", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-"}
_ADVICE = {"&": "write 'and'", "|": "write 'or'", "!": "write 'not'", "~": "write 'not'"}
_SYNONYMS = {
    "radius": "center",
    "chromatic-number": "coloring",
    "chi": "coloring",
    "independence-number": "independent-set",
    "alpha": "independent-set",
    "domination-number": "dominating-set",
    "gamma": "dominating-set",
    "omega": "clique-number",
    "circumference": "longest-cycle",
    "hamiltonian": "longest-cycle == n",
}
"""What the field calls a value, where the name nearest in spelling would mislead."""
_LONGEST_NUMBER = 100


class Token(NamedTuple):
    text: str
    position: int


def tokens(text: str) -> Iterator[Token]:
    """Yield the tokens of `text`, and then `END`."""
    position = word_start = 0
    while position < len(text):
        if text[position].isspace():
            position = word_start = position + 1
            continue
        match = _TOKEN.match(text, position)
        if match is None:
            advice = _ADVICE.get(text[position])
            cause = f"unexpected {text[position]!r}"
            raise Mistake(position, f"{cause}: {advice}" if advice else cause)
        found = match[0]
        if match["word"]:
            found = _known_start(found) or _refuse(text[: match.end()], word_start, position)
        elif len(found) > _LONGEST_NUMBER:
            raise Mistake(position, f"a number may have at most {_LONGEST_NUMBER} digits")
        elif found != "-":
            word_start = match.end()
        yield Token(_SPELLINGS.get(found, found), position)
        position += len(found)
    yield Token(END, len(text))


def _known_start(word: str) -> str | None:
    """Return the longest known word with which `word` starts, up to a hyphen."""
    return max((w for w in _WORDS if f"{word}-".startswith(f"{w}-")), key=len, default=None)


def _refuse(text: str, word_start: int, position: int) -> NoReturn:
    """Name the unknown word that ends `text`: all of "max-degre", but the end of "n-girt"."""
    if text[position:] in PROBLEMS:
        needs = PROBLEMS[text[position:]].methods[0].needs
        raise Mistake(position, f"{text[position:]} has no value: test for {needs!r}")
    start, nearest = max(
        ((start, word) for start in (position, word_start) for word in (*_WORDS, *_SYNONYMS)),
        key=lambda pair: SequenceMatcher(None, text[pair[0] :][:60].lower(), pair[1]).ratio(),
    )
    meant = _SYNONYMS.get(nearest, nearest)
    raise Mistake(start, f"unknown name {text[start:][:60]!r}: did you mean {meant!r}?")
