"""Python values as JSON and back, exactly. What JSON lacks is an object with one "$" key."""

import base64
import datetime
import json
import math
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from clawgui.errors import InputError
from clawgui.formats.refusals import MAX_DEPTH, line_at, shown, too_deep

to_json = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

_COLLECTIONS: dict[str, Any] = {
    "$tuple": tuple,
    "$set": set,
    "$frozenset": frozenset,
    "$dict": dict,
}
_SPELT: dict[str, tuple[type, Callable[[Any], str], Callable[[str], Any]]] = {
    "$float": (float, repr, float),
    "$complex": (complex, repr, complex),
    "$decimal": (Decimal, str, Decimal),
    "$fraction": (Fraction, str, lambda text: Fraction(*map(int, text.split("/", 1)))),
    "$bytes": (bytes, lambda data: base64.b64encode(data).decode(), base64.b64decode),
    "$datetime": (datetime.datetime, datetime.datetime.isoformat, datetime.datetime.fromisoformat),
    "$date": (datetime.date, datetime.date.isoformat, datetime.date.fromisoformat),
}
_PLAIN = (str, int, bool, type(None))
_SPACE = re.compile(r"\s*")


def encoded(value: Any, foreign: list[Any] | None = None, depth: int = 0) -> Any:
    """Return `value` in JSON's types. Objects of other types become text, and join `foreign`."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, _PLAIN) or (isinstance(value, float) and math.isfinite(value)):
        return value
    if depth >= MAX_DEPTH:
        raise too_deep("an attribute or a name")
    if isinstance(value, Mapping):
        items = [(key, encoded(item, foreign, depth + 1)) for key, item in value.items()]
        if all(isinstance(key, str) and not key.startswith("$") for key in value):
            return dict(items)
        return {"$dict": [[encoded(key, foreign, depth + 1), item] for key, item in items]}
    if isinstance(value, list | tuple | set | frozenset):
        members = [encoded(item, foreign, depth + 1) for item in value]
        if isinstance(value, list | tuple):
            return members if isinstance(value, list) else {"$tuple": members}
        return {"$set" if isinstance(value, set) else "$frozenset": sorted(members, key=to_json)}
    for tag, (kind, spell, _) in _SPELT.items():
        if isinstance(value, kind):
            return {tag: spell(value)}
    if foreign is not None:
        foreign.append(value)
    return str(value)


def is_storable(value: Any) -> bool:
    foreign: list[Any] = []
    encoded(value, foreign)
    return not foreign


def decoded(value: Any, depth: int = 0) -> Any:
    """Return the value that `encoded` made this of."""
    if not isinstance(value, list | dict):
        return value
    if depth >= MAX_DEPTH:
        raise too_deep("a value")
    if isinstance(value, list):
        return [decoded(item, depth + 1) for item in value]
    if not any(key.startswith("$") for key in value):
        return {key: decoded(item, depth + 1) for key, item in value.items()}
    try:
        ((tag, content),) = value.items()
        if tag == "$dict" and all(isinstance(pair, list) for pair in content):
            return {decoded(key, depth + 1): decoded(item, depth + 1) for key, item in content}
        if tag != "$dict" and isinstance(content, list):
            return _COLLECTIONS[tag](decoded(item, depth + 1) for item in content)
        if isinstance(content, str):
            return _SPELT[tag][2](content)
    except InputError:
        raise
    except (KeyError, TypeError, ValueError, ArithmeticError):
        pass
    raise InputError(f"{shown(value)} is not a valid tagged value")


def check_depth(value: Any, place: str) -> None:
    level = [value]
    for _ in range(MAX_DEPTH):
        level = [
            item
            for each in level
            if isinstance(each, list | dict)
            for item in (each.values() if isinstance(each, dict) else each)
            if isinstance(item, list | dict)
        ]
        if not level:
            return
    raise too_deep(place)


def json_documents(text: str) -> Iterator[Any]:
    """Yield the JSON values in `text`, one after another."""
    decoder = json.JSONDecoder(object_pairs_hook=_object)
    offset = 0
    while (offset := _SPACE.match(text, offset).end()) < len(text):  # type: ignore[union-attr]
        try:
            document, offset = decoder.raw_decode(text, offset)
        except json.JSONDecodeError as error:
            cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
            cause = "the JSON is cut short" if cut else f"not valid JSON: {error.msg.lower()}"
            raise InputError(f"line {error.lineno}, column {error.colno}: {cause}") from None
        except RecursionError:
            raise too_deep(f"from {line_at(text, offset)}") from None
        except InputError:
            raise
        except ValueError:
            raise InputError(f"from {line_at(text, offset)}: a number is too long") from None
        yield document


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    # Being Python, this also lets other threads run while a long text is parsed.
    result = dict(pairs)
    if len(result) < len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise InputError(f"the key {shown(key)} comes twice in one JSON object")
            seen.add(key)
    return result
