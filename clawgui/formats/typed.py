"""Edges as people type them along a line: "1 2, 2 3, 3 1", or a matrix with ";" after each row."""

import re

_SHORT = r"(?:\d+|[A-Za-z]\d*)"
"""Longer words may be halves of names, as in "New York, New Jersey"."""

_ROW = rf"{_SHORT}(?:[ ,]+{_SHORT})+"
_RUNS = (
    (re.compile(rf"{_ROW}(?:\s*;\s*{_ROW})+;?"), r"\s*;\s*"),
    (re.compile(rf"{_SHORT} +{_SHORT}(?:\s*,\s*{_SHORT} +{_SHORT})+,?"), r"\s*,\s*"),
    (re.compile(rf"{_SHORT},{_SHORT}(?:\s+{_SHORT},{_SHORT})+"), r"\s+"),
)
_LONGEST = 100_000


def as_lines(lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """Return the numbered lines with each row on its own, if they run several rows together."""
    if not lines or len(lines[0][1]) > _LONGEST:
        return lines
    for run, between in _RUNS:
        first = lines[0][1].strip()
        if not run.fullmatch(first):
            continue
        # Over many lines, two runs a line are two names, and "0,5;1,5" is decimal commas.
        if len(lines) > 1 and (len(re.split(between, first)) < 3 or re.search(r"\d,\d", first)):
            return lines
        rows = [(n, row) for n, line in lines for row in re.split(between, line.strip()) if row]
        if all(re.fullmatch(_ROW, row) for _, row in rows):
            return rows
    return lines


def has_short_names(text: str) -> bool:
    return all(re.fullmatch(_SHORT, word) for word in re.findall(r"\w+", text))
