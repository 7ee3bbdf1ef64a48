"""Vertex names to and from the text that files hold."""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.table import Column
from clawgui.graph.arrays import IntArray

INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
"""A whole number that is spelt in the one usual way, so that no two names become one."""
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Return the text without the characters that XML and plain text cannot hold."""
    return _UNPRINTABLE.sub("\ufffd", text.replace("\r\n", "\n"))


def from_text(texts: Sequence[str]) -> Sequence[Hashable] | IntArray:
    """Return the names as whole numbers if all of them are, and otherwise as they stand."""
    if all(INTEGER.fullmatch(text) for text in texts):
        return np.array([int(text) for text in texts], np.int64)
    return texts


def twin_notices(texts: Sequence[str]) -> list[str]:
    """Mention two names that differ only as a slip would: in case, spacing or Unicode's form."""
    seen: dict[str, str] = {}
    for text in texts:
        key = text if text.isascii() else " ".join(unicodedata.normalize("NFKC", text).split())
        key = key.lstrip("0") or key if key.isdigit() else key.removesuffix(".")
        key = key.lower() if len(key) > 2 else key  # a and A, or v1 and V1, differ on purpose.
        if (twin := seen.setdefault(key, text)) != text:
            return [f"{twin[:50]!a} and {text[:50]!a} were read as different vertices."]
    return []


def packed(names: Sequence[Any]) -> Sequence[Hashable] | IntArray:
    """Return names of any type, as machine integers where they all fit."""
    if all(type(name) is int and abs(name) < 2**63 for name in names):
        return np.array(names, np.int64)
    return names


def as_text(drawing: Drawing) -> list[str]:
    """Return a distinct text for each vertex."""
    names = drawing.vertices["name"]
    texts = [str(name) for name in names.tolist()]
    return texts if names.dtype.kind == "i" else distinct(map(printable, texts))


def distinct(texts: Iterable[str]) -> list[str]:
    """Return the texts, with a number after each repeat and in place of an empty one."""
    texts = list(texts)
    taken, seen = {"", *texts}, {""}
    for row, text in enumerate(texts):
        if text in seen:
            number = row
            while (fresh := f"{text}_{number}") in taken:
                number += 1
            texts[row] = fresh
            taken.add(fresh)
        seen.add(text)
    return texts


def survive_as_text(names: Column) -> bool:
    """Return whether reading gives back these very names once they are written as text."""
    if names.dtype.kind == "i":
        return True
    listed = names.tolist()
    if all(isinstance(name, int | np.integer) and INTEGER.fullmatch(str(name)) for name in listed):
        return True
    texts = all(isinstance(name, str) and name and printable(name) == name for name in listed)
    return texts and not isinstance(from_text(listed), np.ndarray)
