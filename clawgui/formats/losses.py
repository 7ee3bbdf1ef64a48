"""What a format would drop of a drawing."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing, Part
from clawgui.formats.looks import look_column
from clawgui.formats.names import survive_as_text
from clawgui.formats.table import Format, function
from clawgui.formats.values import is_storable


def _uses(part: Part, column: str, drawing: Drawing) -> bool:
    if column in ("weight", "label", "attributes", "bend", "pinned"):
        return drawing.table(part).uses(column)
    return look_column(drawing, part, column) is not None


def _column(part: Part, column: str, phrase: str) -> tuple[str, str, Callable[[Drawing], bool]]:
    return f"{part}.{column}", phrase, partial(_uses, part, column)


FEATURES: tuple[tuple[str, str, Callable[[Drawing], bool]], ...] = (
    ("positions", "positions", lambda drawing: drawing.vertices.uses("position")),
    _column("vertices", "label", "vertex labels"),
    _column("edges", "label", "edge labels"),
    _column("vertices", "weight", "vertex weights"),
    _column("edges", "weight", "edge weights"),
    _column("vertices", "color", "vertex colours"),
    _column("vertices", "border", "border colours"),
    _column("vertices", "shape", "vertex shapes"),
    _column("vertices", "size", "vertex sizes"),
    _column("vertices", "label_position", "label positions"),
    _column("vertices", "pinned", "pins"),
    _column("edges", "color", "edge colours"),
    _column("edges", "width", "edge widths"),
    _column("edges", "dash", "dashes"),
    _column("edges", "arrow", "arrowheads"),
    _column("edges", "bend", "bends"),
    ("styles", "style names", lambda each: each.vertices.uses("style") or each.edges.uses("style")),
    ("notes", "notes", lambda drawing: bool(drawing.notes)),
    ("outlines", "outlines", lambda drawing: bool(drawing.outlines)),
    _column("vertices", "attributes", "vertex attributes"),
    _column("edges", "attributes", "edge attributes"),
    ("attributes", "graph attributes", lambda drawing: bool(drawing.attributes)),
)

_OWN_LOSSES = {
    "csv": "edgelist.dropped",
    "tsv": "edgelist.dropped",
    "matrix": "matrix.dropped",
    "graphml": "properties.dropped",
    "gexf": "properties.dropped",
    "gml": "gml_writer.dropped",
    "dot": "dot_writer.dropped",
    "json": "node_link.dropped",
    "pajek": "pajek.dropped",
    "tikz": "tikz_writer.dropped",
}


def lost_features(drawing: Drawing, format: Format) -> list[str]:
    lost = list(_lost_names(drawing, format))
    lost += [phrase for key, phrase, used in FEATURES if key not in format.keeps and used(drawing)]
    if format.name in _OWN_LOSSES:
        lost += function(_OWN_LOSSES[format.name])(drawing)
    if "values" in format.keeps and not all(map(is_storable, _free_values(drawing))):
        lost.append("the types of Python objects (they are written as text)")
    return lost


def _lost_names(drawing: Drawing, format: Format) -> Iterator[str]:
    names = drawing.vertices["name"]
    if "names" not in format.keeps:
        first = int("from_one" in format.keeps)
        if not np.array_equal(names, np.arange(first, first + drawing.n)):
            yield f"vertex names (they are numbered from {first})"
    elif "name_types" not in format.keeps and not survive_as_text(names):
        yield "the types of vertex names (they are written as text)"


def _free_values(drawing: Drawing) -> Iterator[Any]:
    yield dict(drawing.attributes)
    if drawing.vertices["name"].dtype == object:
        yield from drawing.vertices["name"]
    for table in (drawing.vertices, drawing.edges):
        yield from table.columns.get("attributes", ())
