"""The fields of a `.claw` file, each with the test of its value."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from clawgui.drawing.drawing import Part
from clawgui.drawing.styles import ARROWS, DASHES, LABEL_POSITIONS, SHAPES
from clawgui.errors import InputError
from clawgui.formats.refusals import shown

Field = tuple[Callable[[Any], Any], str]
Fields = Mapping[str, Field]

_HEX = re.compile("#[0-9a-fA-F]{6}")
_LARGEST = 1.7976931348623157e308


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and -_LARGEST <= value <= _LARGEST


def _is_pair(value: Any) -> bool:
    return type(value) is list and len(value) == 2


def _is_point(value: Any) -> bool:
    return _is_pair(value) and _is_number(value[0]) and _is_number(value[1])


def _one_of(choices: tuple[str, ...]) -> Field:
    return (lambda value: value in choices), f"one of {', '.join(choices)}"


def _or_null(field: Field) -> Field:
    return (lambda value: value is None or field[0](value)), field[1]


_ANY: Field = (lambda _: True), "a value"
_TEXT: Field = (lambda value: isinstance(value, str)), "a string"
_LIST: Field = (lambda value: type(value) is list), "a list"
_OBJECT: Field = (lambda value: type(value) is dict), "an object"
_NUMBER: Field = _is_number, "a finite number"
_LENGTH: Field = (lambda value: _is_number(value) and value >= 0), "a finite number, 0 or more"
_POINT: Field = _is_point, "two finite numbers"
_COLOR: Field = (lambda value: isinstance(value, str) and _HEX.fullmatch(value)), '"#rrggbb"'

_VERTEX_LOOK: Fields = {
    "color": _COLOR,
    "border": _COLOR,
    "shape": _one_of(SHAPES),
    "size": _LENGTH,
    "label_position": _one_of(LABEL_POSITIONS),
}
_EDGE_LOOK: Fields = {
    "color": _COLOR,
    "width": _LENGTH,
    "dash": _one_of(DASHES),
    "arrow": _one_of(ARROWS),
}

STYLE: dict[Part, Fields] = {
    "vertices": {**_VERTEX_LOOK, "color": _or_null(_COLOR), "border": _or_null(_COLOR)},
    "edges": {**_EDGE_LOOK, "color": _or_null(_COLOR)},
}
ROW: dict[Part, Fields] = {
    "vertices": {
        "name": _ANY,
        "position": _POINT,
        "label": _TEXT,
        "weight": _NUMBER,
        "pinned": ((lambda value: type(value) is bool), "true or false"),
        "style": _TEXT,
        **_VERTEX_LOOK,
        "attributes": _OBJECT,
    },
    "edges": {
        "ends": (_is_pair, "two vertex names"),
        "label": _TEXT,
        "weight": _NUMBER,
        "bend": _NUMBER,
        "style": _TEXT,
        **_EDGE_LOOK,
        "attributes": _OBJECT,
    },
}
NOTE: Fields = {"text": _TEXT, "position": _POINT}
OUTLINE: Fields = {"label": _TEXT, "members": _LIST, "color": _COLOR}
DOCUMENT: Fields = {
    "format": _TEXT,
    "version": _NUMBER,
    "scale": ((lambda value: _is_number(value) and value > 0), "a finite number above 0"),
    "attributes": _OBJECT,
    "vertex_styles": _OBJECT,
    "edge_styles": _OBJECT,
    "vertices": _LIST,
    "edges": _LIST,
    "notes": _LIST,
    "outlines": _LIST,
}


def check_value(fields: Fields, key: str, value: Any) -> None:
    if key not in fields:
        raise InputError(f"unknown field {shown(key)}")
    accepts, expected = fields[key]
    if not accepts(value):
        raise InputError(f"{key} must be {expected}, not {shown(value)}")


def check_object(fields: Fields, value: Any, *required: str) -> None:
    if type(value) is not dict:
        raise InputError(f"expected an object, not {shown(value)}")
    for key, item in value.items():
        check_value(fields, key, item)
    for key in required:
        if key not in value:
            raise InputError(f"the field {key!r} is missing")
