"""Vertices and edges as flat named attributes, the way networkx, igraph and Gephi hold them."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.styles import ARROWS, DASHES, LABEL_POSITIONS, SHAPES
from clawgui.formats.builder import Item, point
from clawgui.formats.colors import from_channels, parse_color
from clawgui.formats.looks import LOOKS, look_column
from clawgui.formats.refusals import finite, shown

_SHAPES = {
    **dict.fromkeys(("ellipse", "oval", "disc", "point", "doublecircle", "mcircle"), "circle"),
    **dict.fromkeys(("box", "rect", "rectangle", "roundrectangle", "msquare", "record"), "square"),
    **dict.fromkeys(("octagon", "pentagon"), "hexagon"),
    **dict.fromkeys(("triangle2", "invtriangle"), "triangle"),
    "mdiamond": "diamond",
    **{shape: shape for shape in SHAPES},
}


def nearest_shape(value: Any) -> str | None:
    return _SHAPES.get(value.lower()) if isinstance(value, str) else None


def length(value: Any) -> float | None:
    """Return a positive number of a sane size, or None."""
    number = _number(value)
    return number if number is not None and 1e-30 < number < 1e30 else None


def _number(value: Any) -> float | None:
    try:
        return number if math.isfinite(number := float(value)) else None
    except (TypeError, ValueError, OverflowError):
        return None


def _among(choices: tuple[str, ...]) -> Callable[[Any], Any]:
    return lambda value: value if value in choices else None


# For each column, the attribute that holds it, and what makes a value of ours from theirs.
FLAT: dict[Part, dict[str, tuple[str, Callable[[Any], Any]]]] = {
    "vertices": {
        "color": ("color", parse_color),
        "border": ("border", parse_color),
        "shape": ("shape", nearest_shape),
        "size": ("size_cm", length),
        "label_position": ("label_position", _among(LABEL_POSITIONS)),
    },
    "edges": {
        "color": ("color", parse_color),
        "width": ("line_width", length),
        "dash": ("dash", _among(DASHES)),
        "arrow": ("arrow", _among(ARROWS)),
        "bend": ("bend", _number),
    },
}


def adopt(part: Part, data: dict[str, Any], place: str) -> Item:
    """Return the item that these attributes describe. Those that we do not use are kept."""
    item: Item = {"attributes": data}
    if not data:
        return item
    for key in ("label", "Label", "Edge Label"):
        if "label" not in item and isinstance(data.get(key), str | int | float):
            item["label"] = str(data.pop(key))
    for key in ("weight", "Weight"):
        if "weight" not in item and data.get(key) is not None:
            item["weight"] = finite(data.pop(key), place)
    for column, (key, convert) in FLAT[part].items():
        if key in data and (value := convert(data[key])) is not None:
            item[column] = value
            if not isinstance(value, str) or value == data[key].lower():
                del data[key]  # Otherwise ours is a translation, and theirs is worth keeping.
    if "r" in data and (color := from_channels(*map(data.get, "rgb"))):
        item["color"] = color
        del data["r"], data["g"], data["b"]
    if part == "vertices":
        _adopt_position(item, data, place)
    return item


def _adopt_position(item: Item, data: dict[str, Any], place: str) -> None:
    pos = data.get("pos")
    pos = pos.strip('"!()[] ').split(",") if isinstance(pos, str) else pos
    if isinstance(pos, list | tuple) and len(pos) in (2, 3) and _is_numeric(pos[0]):
        item["position"] = point(pos[0], pos[1], place)
        del data["pos"]
    elif _is_numeric(data.get("x")) and _is_numeric(data.get("y")):
        item["position"] = point(data.pop("x"), data.pop("y"), place)
        if radius := length(data.get("size")):  # As Gephi means it.
            item["extent"] = 2 * radius
            del data["size"]


def _is_numeric(value: Any) -> bool:
    try:
        float(value)
    except (TypeError, ValueError, OverflowError):
        return False
    return True


def label_from_name(items: Iterable[Item]) -> None:
    """Show the attribute "name" on vertices that have no label: igraph numbers its ids."""
    for item in items:
        if item.get("label") is None and isinstance(name := item["attributes"].get("name"), str):
            item["label"] = name


def items_of(drawing: Drawing, part: Part) -> Iterator[Item]:
    """Yield what is set of each row, with styles resolved and positions in cm."""
    table = drawing.table(part)
    columns = {key: values for key in LOOKS[part] if (values := look_column(drawing, part, key))}
    for key in ("label", "position", "bend", "attributes"):
        if table.uses(key):
            rows = zip(table[key].tolist(), table.is_set(key).tolist(), strict=True)
            columns[key] = [value if is_set else None for value, is_set in rows]
    if table.uses("weight"):
        columns["weight"] = table["weight"].tolist()
    for row in range(len(table)):
        yield {key: values[row] for key, values in columns.items() if values[row] is not None}


def flat(part: Part, item: Item, without: Iterable[str] = ()) -> dict[Any, Any]:
    """Return the attributes from which `adopt` makes the item, but for its position."""
    data = dict(item.get("attributes", {}))
    data.update(
        {key: item[key] for key in ("label", "weight") if key in item and key not in without}
    )
    for column, (key, convert) in FLAT[part].items():
        if column in item and column not in without and convert(data.get(key)) != item[column]:
            data[key] = item[column]
    return data


def scalar(value: Any) -> bool | int | float | str:
    """Return a value as a typed XML attribute can hold it."""
    if isinstance(value, np.generic):
        value = value.item()
    return value if isinstance(value, bool | int | float | str) else str(value)


def kept_attributes(drawing: Drawing) -> Iterator[tuple[Any, Any]]:
    yield from drawing.attributes.items()
    for table in (drawing.vertices, drawing.edges):
        for data in table.columns.get("attributes", ()):
            yield from (data or {}).items()


def overwritten(
    drawing: Drawing, vertex_keys: Iterable[str], edge_keys: Iterable[str] = ()
) -> list[str]:
    """Return phrases for the kept attributes whose names a format uses for something else."""
    lost = []
    for part, noun, keys in (
        (drawing.vertices, "vertex", set(vertex_keys)),
        (drawing.edges, "edge", set(edge_keys)),
    ):
        used = {key for data in part.columns.get("attributes", ()) for key in data or ()}
        lost += [f"the {noun} attribute {shown(key)}" for key in sorted(keys & used)]
    return lost


def dropped(drawing: Drawing) -> list[str]:
    """Return what GraphML and GEXF lose: they hold only numbers, text and truth values."""
    kinds: dict[Any, set[bool]] = {}
    lost = overwritten(drawing, ("x", "y", "size") if drawing.vertices.uses("position") else ())
    for key, value in kept_attributes(drawing):
        kinds.setdefault(key, set()).add(isinstance(scalar(value), str))
        changes = not isinstance(value, str) and isinstance(scalar(value), str)
        if changes or not isinstance(key, str) or len(kinds[key]) > 1:
            return [*lost, "the types of some attributes (they are written as text)"]
    return lost
