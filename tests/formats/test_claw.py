import datetime
import json
import re
from decimal import Decimal
from fractions import Fraction

import pytest

from clawgui.drawing.drawing import EDGE_COLUMNS, VERTEX_COLUMNS, Note, Outline
from clawgui.errors import InputError
from clawgui.formats import claw, claw_fields
from clawgui.formats.reading import read, read_text
from tests.formats.samples import FILES, rich

VERSION_1 = FILES / "version-1.claw"
"""Users have files like this one. It is never edited: a new version gets a sample of its own."""


def given(table, row):
    return {
        key: table[key].tolist()[row]
        for key in table.columns.keys() - {"ends"}
        if table.is_set(key)[row]
    }


def test_a_file_of_version_1_opens_whole():
    drawing = read(VERSION_1)
    assert list(drawing.graph.names) == ["Gödel", 7, (0, 1), "7", 1.5]
    assert given(drawing.vertices, 0) == {
        "name": "Gödel",
        "position": [0.5, -1.25],
        "label": "$v_1$",
        "weight": -2.5,
        "pinned": True,
        "style": "dot",
        "color": "#e69f00",
        "border": "#0072b2",
        "shape": "square",
        "size": 0.8,
        "label_position": "below",
        "attributes": {"year": 1931},
    }
    assert given(drawing.vertices, 3) == {
        "name": "7",
        "shape": "hexagon",
        "label_position": "hidden",
    }
    assert drawing.ends.tolist() == [[1, 0], [0, 2], [1, 3]]
    assert given(drawing.edges, 0) == {
        "label": "e",
        "weight": 0.25,
        "bend": -30,
        "style": "matching",
        "color": "#009e73",
        "width": 1.5,
        "dash": "dashed",
        "arrow": "forward",
        "attributes": {"kind": "road"},
    }
    document = json.loads(VERSION_1.read_bytes())
    assert drawing.vertex_styles == document["vertex_styles"]
    assert drawing.edge_styles == document["edge_styles"]
    assert drawing.notes == (Note("Two\nlines", 1, -2),)
    assert drawing.outlines == (Outline("$K$", ("Gödel", 7), "#56b4e9"), Outline("", (1.5,)))
    tagged = [(1, "a"), {1}, frozenset({2}), {1: "one"}, float("inf"), 1 + 2j, Decimal("0.10")]
    tagged += [Fraction(1, 3), b"\0\xff", datetime.date(2020, 2, 29)]
    tagged += [datetime.datetime(2020, 2, 29, 12, 30)]
    nested = {"list": [1, 2.5, None, True]}
    assert drawing.attributes == {"title": "Every field", "nested": nested, "tagged": tagged}
    assert (drawing.scale, drawing.notices) == (64, ())


def test_the_sample_of_this_version_has_every_field_and_is_written_as_it_stands():
    text = (FILES / f"version-{claw.VERSION}.claw").read_text(encoding="utf-8")
    document = json.loads(text)
    assert document.keys() == claw_fields.DOCUMENT.keys()
    for part, columns in (("vertices", VERTEX_COLUMNS), ("edges", EDGE_COLUMNS)):
        assert document[part][0].keys() == claw_fields.ROW[part].keys() == columns.keys()
    assert claw.dumps(claw.loads(text)) == text


def test_the_specification_names_every_field():
    specification = (FILES.parents[2] / "docs/claw-format.md").read_text(encoding="utf-8")
    keys = set(re.findall(r'"(\$\w+)"', VERSION_1.read_text(encoding="utf-8")))
    for fields in (claw_fields.DOCUMENT, claw_fields.NOTE, claw_fields.OUTLINE):
        keys |= fields.keys()
    keys |= VERTEX_COLUMNS.keys() | EDGE_COLUMNS.keys()
    assert [key for key in keys if f"`{key}`" not in specification] == []


def test_every_drawing_comes_back_equal():
    for seed in range(40):
        assert claw.loads(claw.dumps(rich(seed))) == rich(seed)


@pytest.mark.parametrize("name", ["future.claw", "future.json", "future"])
def test_a_newer_version_is_refused_and_left_alone(tmp_path, name):
    text = '{"format": "clawgui", "version": 2, "hyperedges": []}'
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{name}: .*version 2, from a newer clawgui"):
        read(tmp_path / name)
    assert (tmp_path / name).read_text() == text


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"weight": -2.5', '"weight": NaN', "vertices[0]: weight must be a finite number, not nan"),
        ('"weight": 0.25', '"weight": 1e999', "edges[0]: weight must be a finite number, not inf"),
        ('"size": 0.18', '"size": null', "vertex_styles['dot']: size must be a finite number"),
        ('"pinned"', '"pined"', "vertices[0]: unknown field 'pined'"),
        ('"#009e73"', '"green"', 'edges[0]: color must be "#rrggbb"'),
        ('"name": "7"', '"name": 7', "vertices[3]: the name 7 is taken by vertices[1]"),
        ('[7, "7"]', "[7, 8]", "edges[2]: there is no vertex 8"),
        ('[7, "7"]', "[7, 7]", "edges[2]: both ends are the same vertex"),
        ('[7, "7"]', '["Gödel", 7]', "edges[2]: it repeats edges[0]"),
        ("[1.5]", "[2.5]", "outlines[1]: there is no vertex 2.5"),
        ('"$set"', '"$pickle"', "is not a valid tagged value"),
        ("  ]\n}", "", "the JSON is cut short"),
    ],
)
def test_a_damaged_field_is_named(old, new, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_text(VERSION_1.read_text(encoding="utf-8").replace(old, new))
