"""The lists under the commands' help, read from the tables."""

import textwrap
from collections.abc import Mapping

from clawgui.formats.table import FORMATS
from clawgui.problems.classes import CLASSES
from clawgui.problems.table import PROBLEMS


def table(title: str, rows: Mapping[str, str]) -> str:
    indent = max(map(len, rows)) + 4
    lines = [f"{title}:"]
    for name, text in rows.items():
        first = f"  {name}".ljust(indent)
        lines += textwrap.wrap(
            text, 96, initial_indent=first, subsequent_indent=" " * indent, break_on_hyphens=False
        )
    return "\n".join(lines)


def problems() -> str:
    return table("problems", {name: each.description for name, each in PROBLEMS.items()})


def methods() -> str:
    names = {name: ", ".join(m.name for m in each.methods) for name, each in PROBLEMS.items()}
    return table("methods, beside auto", names)


def classes() -> str:
    return table("classes", {name: each.description for name, each in CLASSES.items()})


def formats() -> str:
    rows = {
        each.name: " ".join((each.title, *each.extensions, "" if each.writable else "(read only)"))
        for each in FORMATS
    }
    return table("formats", rows)
