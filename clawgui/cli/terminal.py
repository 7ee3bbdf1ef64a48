"""Results to standard output, and notices to standard error, safe for a terminal."""

import io
import json
import os
import re
import sys
from contextlib import suppress
from typing import Any

INTERRUPTED = 130
"""The exit status after Ctrl+C."""
# Controls, line separators, and the marks that reverse the direction of text.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def prepare_streams() -> None:
    """Let output go on where a stream is closed, or its encoding has no γ."""
    for name in ("stdin", "stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "r" if name == "stdin" else "w"))  # noqa: SIM115
        elif name != "stdin" and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def harmless(text: str) -> str:
    r"""Return a text on one line, with each control character spelt out.

    >>> print(harmless("a\x1b[2J\n"))
    a\x1b[2J\n
    """
    return _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text)


def say(*lines: str) -> None:
    print("".join(f"{harmless(line)}\n" for line in lines), end="", flush=True)


def say_json(value: Any) -> None:
    print(json.dumps(value, default=_plain), flush=True)


def notify(message: str) -> None:
    with suppress(OSError):
        print(f"clawgui: {harmless(message)}", file=sys.stderr, flush=True)


def _plain(value: Any) -> Any:
    """Return a numpy value as Python's own, and a name that JSON has no type for as text."""
    return value.tolist() if hasattr(value, "tolist") else str(value)
