"""Whatever `losses` does not name comes back, with the format detected from the content alone."""

import os

import numpy as np
import pytest

from clawgui import Graph
from clawgui.drawing.drawing import Drawing
from clawgui.formats.looks import LOOKS, look_column
from clawgui.formats.losses import FEATURES
from clawgui.formats.names import as_text
from clawgui.formats.reading import read, read_text
from clawgui.formats.table import FORMATS
from clawgui.formats.writing import losses, write, write_text
from tests.formats.samples import bare, rich

WRITABLE = [each for each in FORMATS if each.writable]
SEEDS = int(os.environ.get("CLAWGUI_FORMAT_SEEDS", 60))
PHRASES = {key: phrase for key, phrase, _ in FEATURES}


def values(drawing, part, key):
    if key == "label" and part == "vertices":
        return [drawing.label(row) for row in range(drawing.n)]
    if key in LOOKS[part]:
        column = look_column(drawing, part, key) or [None] * len(drawing.table(part))
        return [LOOKS[part][key] if value is None else value for value in column]
    return drawing.table(part)[key].tolist()


def assert_survives(drawing, format):
    text, lost = write_text(drawing, format.name), losses(drawing, format.name)
    again = read_text(text)
    assert (again.n, again.m) == (drawing.n, drawing.m), text
    assert not [each for each in again.notices if " read as " not in each], text
    vertex = list(range(drawing.n))
    if not any("vertex names (" in each or "vertex names that" in each for each in lost):
        vertex = [again.vertices["name"].tolist().index(name) for name in drawing.vertices["name"]]
    elif format.name in ("edgelist", "csv", "tsv", "adjlist"):
        vertex = [as_text(again).index(name) for name in as_text(drawing)]
    edge = again.edge_rows(*np.array(vertex, int)[drawing.ends].T).tolist()
    assert -1 not in edge, text
    for feature, phrase in PHRASES.items():
        part, _, key = feature.partition(".")
        if not key or any(phrase in each for each in lost) or is_excused(key, part, lost, format):
            continue
        rows, column = vertex if part == "vertices" else edge, values(again, part, key)
        assert [column[row] for row in rows] == values(drawing, part, key), (feature, text)
    if drawing.placed and drawing.n and "positions" not in lost:
        there, back = drawing.positions, again.positions[vertex]
        if format.name == "pajek":  # It keeps the picture, but neither origin nor unit.
            there, back = ((each - each[0]) / np.ptp(each[:, 0]) for each in (there, back))
        assert np.allclose(there, back, rtol=0, atol=1e-9), text
    for name, phrase in (
        ("notes", "notes"),
        ("outlines", "outlines"),
        ("attributes", "graph attr"),
    ):
        if not any(phrase in each for each in lost) and not any(
            "types of vertex" in e for e in lost
        ):
            assert getattr(again, name) == getattr(drawing, name), text


def is_excused(key, part, lost, format):
    if key == "attributes":
        return any("attributes" in each for each in lost)
    if key == "label" and part == "vertices":
        return "names" not in format.keeps
    unplaced = any("not every vertex" in each for each in lost) and part == "vertices"
    return (key == "shape" and "hexagons" in lost) or (unplaced and key != "label")


@pytest.mark.parametrize("format", WRITABLE, ids=lambda each: each.name)
@pytest.mark.parametrize("make", [bare, rich])
def test_what_is_not_reported_lost_survives(format, make):
    for seed in range(SEEDS):
        assert_survives(make(seed), format)


@pytest.mark.parametrize("format", WRITABLE, ids=lambda each: each.name)
def test_every_extension_reads_back_plain_and_gzipped(format, tmp_path):
    for seed, extension in enumerate(format.extensions):
        for drawing in (bare(seed), rich(seed)):
            for name in (f"a{extension}", f"A{extension.upper()}.gz"):
                assert write(drawing, tmp_path / name) == losses(drawing, format.name)
                again = read(tmp_path / name)
                assert (again.n, again.m) == (drawing.n, drawing.m)


def test_losses_name_only_what_the_drawing_has():
    drawing = read_text("a b 2\nb c 3\nc a 1\nc d 1")
    assert losses(drawing, "edgelist") == losses(drawing, "claw") == []
    assert losses(drawing, "graph6") == ["vertex names (they are numbered from 0)", "edge weights"]


def test_a_file_that_packs_extremely_well_reads_back(tmp_path):
    graph = Graph.from_edges(16_000, [(0, 15_999)])
    write(graph, tmp_path / "sparse.g6.gz")
    assert read(tmp_path / "sparse.g6.gz").ends.tolist() == [[0, 15_999]]


def test_a_table_reports_text_that_would_come_back_as_a_number():
    def lost(value):
        columns = {"attributes": [{"code": value}]}
        return losses(Drawing.build(["a", "b"], [(0, 1)], edge_columns=columns), "csv")

    assert lost(12) == lost(0.5) == lost("012") == []
    assert lost("12") == ["the types of edge attributes (they are written as text)"]


def test_text_inside_a_formula_stays_text_in_tikz():
    label = r"$x_1^2 \mbox{^^5cinput a_b & 50% #1 ~<>|}$"
    text = write_text(Drawing.build([0], [], vertex_columns={"label": [label]}), "tikz")
    assert r"$x_1^2 \mbox{" in text and r"a\_b \& 50\% \#1" in text and "^^" not in text
    assert read_text(text).label(0) == label
