"""Counts and lists as a sentence has them."""

from collections.abc import Sequence
from typing import SupportsInt


def counted(count: SupportsInt, noun: str, plural: str = "") -> str:
    return f"{int(count):,} {noun if count == 1 else plural or noun + 's'}"


def listed(words: Sequence[str]) -> str:
    """Return "a, b and c". There must be a word."""
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else words[0]
