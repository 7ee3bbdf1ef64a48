"""Keeping a spreadsheet from running a cell of text as a formula."""

import re

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NUMBER = re.compile(r"-\d+(?:[./]\d+)?(?:e[-+]?\d+)?")


def inert(text: str) -> str:
    """Put an apostrophe before what looks like a formula, or like a guarded one."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def restored(cell: str) -> str:
    """Undo `inert`."""
    return cell[1:] if cell.startswith("'") and inert(cell[1:]) == cell else cell
