"""Numbers as text: in any locale's spelling to read, and exact to write."""

import math
import re
from collections.abc import Callable, Sequence

import numpy as np

from clawgui.errors import InputError
from clawgui.formats.refusals import finite, shown
from clawgui.graph.arrays import FloatArray

_NUMBER = re.compile(
    r"[-+−]?(?:(?:\d[\d.,'’\u00a0\u202f]*|[.,]\d+)(?:e[-+]?\d+)?|nan|inf|infinity|∞)", re.IGNORECASE
)
_GROUPED = {
    ".": re.compile(r"[-+]?(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?(?:[eE][-+]?\d+)?"),
    ",": re.compile(r"[-+]?(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d*)?(?:[eE][-+]?\d+)?"),
}
_SPACING = re.compile(r"(?<=\d)['’ \u00a0\u202f](?=\d{3}(?!\d))")


def is_number(text: str) -> bool:
    return text.isdigit() or _NUMBER.fullmatch(_SPACING.sub("", text)) is not None


def spell(number: float) -> str:
    """Return the shortest text that reads back as this very number."""
    return str(int(number)) if number == int(number) and abs(number) < 1e15 else repr(float(number))


def column_of_numbers(
    texts: Sequence[str], place: Callable[[int], str], delimiter: str | None
) -> FloatArray:
    """Return the numbers of one column, in which an empty cell is 0.

    The column as a whole says whether its commas are decimal. `place` names a row in messages.
    """
    distinct = {text: _SPACING.sub("", text).replace("−", "-") for text in dict.fromkeys(texts)}
    distinct.pop("", None)
    point = _decimal_point(distinct, lambda text: place(texts.index(text)), delimiter)
    values = {"": 0.0}
    for text, bare in distinct.items():
        if point is not None and _GROUPED[point].fullmatch(bare):
            bare = bare.replace("." if point == "," else ",", "").replace(",", ".")
        try:
            values[text] = math.nan if "_" in bare else _value(bare)
        except (ValueError, ArithmeticError):
            values[text] = math.nan
        if not math.isfinite(values[text]):
            finite(text, place(texts.index(text)))
    return np.fromiter((values[text] for text in texts), np.float64, len(texts))


def _value(text: str) -> float:
    above, bar, below = text.partition("/")
    return int(above) / int(below) if bar else float(text)


def may_group_thousands(texts: Sequence[str]) -> bool:
    """Return whether every point in these numbers could mark thousands, as in 1.500."""
    dotted = [text for text in texts if "." in text or "," in text]
    return bool(dotted) and all(re.fullmatch(r"[-+]?[1-9]\d{0,2}\.\d{3}", each) for each in dotted)


def _decimal_point(
    distinct: dict[str, str], place: Callable[[str], str], delimiter: str | None
) -> str | None:
    """Return the decimal mark, or None if no number has a comma."""
    commas = [text for text, bare in distinct.items() if "," in bare and is_number(bare)]
    if not commas:
        return None
    numbers = {text: bare for text, bare in distinct.items() if re.search(r"\d", bare)}
    misfits = {
        point: [
            text for text, bare in numbers.items() if is_number(bare) and not form.fullmatch(bare)
        ]
        for point, form in _GROUPED.items()
    }
    if misfits["."] and misfits[","]:
        one, other = misfits["."][0], misfits[","][0]
        raise InputError(
            f"{place(other)}: the weights {shown(one)} and {shown(other)} do not fit one way of "
            "writing numbers: use either decimal points or decimal commas"
        )
    if misfits[","]:
        return "."
    if misfits["."] or delimiter == ";":
        return ","
    raise InputError(
        f"{place(commas[0])}: the comma in {shown(commas[0])} may be decimal or mark thousands: "
        "write the weights with a decimal point and no grouping"
    )
