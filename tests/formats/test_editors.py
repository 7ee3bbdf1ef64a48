"""Files in the forms that yEd, Gephi, TikZiT and their users write."""

import numpy as np
import pytest

from clawgui.drawing.drawing import Note
from clawgui.errors import InputError
from clawgui.formats.colors import graphviz_color, parse_color
from clawgui.formats.reading import read, read_text
from clawgui.formats.writing import write_text
from tests.formats.samples import FILES


@pytest.mark.parametrize("name", ["yed.graphml", "yed.gml", "gephi.gexf", "graphviz.dot"])
def test_one_picture_from_each_tool(name):
    drawing = read(FILES / name)
    assert drawing.notices == ()
    assert [drawing.label(row) for row in range(drawing.n)] == ["top", "left", "right"]
    assert np.allclose(drawing.positions * drawing.scale, [(100, 0), (0, -100), (200, -100)])
    top = [drawing.vertices[key][0] for key in ("color", "shape", "attributes")]
    assert top == ["#ffcc00", "diamond", {"url": "notes/top.txt"}]
    edge = [drawing.edges[key].tolist() for key in ("ends", "label", "color", "dash")]
    assert edge == [[[0, 1]], ["e"], ["#ff0000"], ["dashed"]]
    (outline,) = drawing.outlines
    assert (outline.label, drawing.rows_of(outline.members).tolist()) == ("Low", [1, 2])
    assert read_text(write_text(drawing, "claw")) == drawing


def test_gephi_s_graphml():
    keys = "".join(
        f'<key attr.name="{key}" attr.type="{kind}" for="node" id="{key}"/>'
        for kind, names in (("float", "x y size"), ("int", "r g b"), ("string", "label"))
        for key in names.split()
    )
    values = {"label": "Jo", "size": 0.25, "r": 1, "g": 2, "b": 255, "x": 1, "y": 2}
    data = "".join(f'<data key="{key}">{value}</data>' for key, value in values.items())
    drawing = read_text(f'<graphml>{keys}<graph><node id="0">{data}</node></graph></graphml>')
    assert (drawing.label(0), drawing.vertices["color"][0]) == ("Jo", "#0102ff")
    assert (drawing.positions.tolist(), drawing.vertices["size"][0]) == ([[1, 2]], 0.5)


def test_tikzit():
    drawing = read(FILES / "tikzit.tikz")
    assert list(drawing.graph.names) == [0, 1, 2, 4]
    assert [drawing.label(row) for row in range(4)] == ["$v_{1}$", "", "$w$", ""]
    assert drawing.positions.tolist() == [[-1, 0], [1, 0], [0, 1.5], [2.5, 0]]
    assert drawing.vertices["style"].tolist() == ["white dot", "white dot", "black dot", None]
    assert drawing.ends.tolist() == [[0, 1], [0, 2], [1, 3]]
    assert drawing.edges["bend"].tolist() == [-45, 45, 0] and drawing.edges["label"][1] == "$e$"
    assert drawing.notes == (Note("A caption", 0, -1),)
    assert drawing.notices == ("Reduced to a simple graph: dropped 1 loop.",)


def test_tikz_that_only_tex_could_work_out_is_refused():
    with pytest.raises(InputError, match=r"line 2: \\foreach is not read"):
        read_text("\\begin{tikzpicture}\n\\foreach \\i in {1,2} \\node (\\i) {};\\end{tikzpicture}")


def test_pajek():
    drawing = read_text(
        '% By hand\n*Vertices 4\n1 "a b" 0.5 0.1 0.5 box ic Red\n2 "c" 0.1 0.9 0.5\n'
        '3 "d" 0.9 0.9\n4 "e" 0.5 0.5\n*Arcs\n1 2 -2.5 c Blue\n*Edgeslist\n3 1 2\n'
    )
    assert list(drawing.graph.names) == ["a b", "c", "d", "e"]
    assert drawing.positions[0, 1] > drawing.positions[1, 1]
    assert (drawing.vertices["color"][0], drawing.edges["color"][0]) == ("#ff0000", "#0000ff")
    assert drawing.edges["weight"].tolist() == [-2.5, 1, 1]


def test_colours_by_name():
    assert list(map(parse_color, ["Teal", "#0aF", "rgb(1, 2, 3)", "plaid"])) == [
        "#008080",
        "#00aaff",
        "#010203",
        None,
    ]
    names = ["green", "red3:blue", "gray50", "0.0 1.0 1.0"]
    assert list(map(graphviz_color, names)) == ["#00ff00", "#cd0000", "#808080", "#ff0000"]


def test_a_tikz_path_may_move_on_to_a_node_or_draw_nothing():
    drawing = read_text(
        r"\node[draw] (a) at (0,0) {}; \node[draw] (b) at (1,0) {};"
        r"\draw (a) -- (b) (2,0) node[draw] (c) {c};"
        r"\draw[draw=none] (b) -- (c); \path (a) edge[draw=none] (c);"
    )
    assert (drawing.n, drawing.ends.tolist(), drawing.edges["label"][0]) == (3, [[0, 1]], None)
    assert drawing.notices == ("Lines with draw=none were not taken for edges.",)


@pytest.mark.parametrize(
    "text",
    [
        "graph [ edge [ source 1 target 2 weight 1_5 ] ]",
        '<graphml><key id="weight" attr.type="double"/><graph>'
        '<edge source="a" target="b"><data key="weight">1_5</data></edge></graph></graphml>',
    ],
)
def test_a_weight_with_an_underscore_is_no_number(text):
    with pytest.raises(InputError, match="'1_5' is not a finite number"):
        read_text(text)
