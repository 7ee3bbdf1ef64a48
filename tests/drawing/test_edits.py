import networkx as nx
import numpy as np
import pytest

from clawgui import Drawing, InputError, Step
from clawgui.drawing.drawing import Outline
from clawgui.drawing.edits import Assign, Remove, add, add_drawing, move
from clawgui.drawing.restyle import apply_style, delete_style, rename_style
from clawgui.drawing.showing import of_step

ROWS = np.array([1, 3])


@pytest.fixture
def drawing():
    ends, places = list(nx.wheel_graph(5).edges), np.arange(10).reshape(5, 2)
    wheel = Drawing.build(["hub", 1, "7", (0, 0), 2.5], ends, places, None, {"bend": range(8)})
    wheel = wheel.changed(outlines=(Outline("A", (1, "7")), Outline("B", (1,))))
    return apply_style(wheel, "vertices", ROWS, "sky").apply(wheel)[0]


@pytest.mark.parametrize(
    ("make", "same_graph"),
    [
        (lambda d: Remove(ROWS, np.array([1])), False),
        (lambda d: add(d, [(9, 9)], [(5, 0), (1, 3), (3, 1), (0, 1)]), False),
        (lambda d: add_drawing(d, d, (1, 0)), False),
        (lambda d: Assign("edges", ROWS, {"weight": 2}), False),
        (lambda d: move(ROWS, (0, 0)), True),
        (lambda d: rename_style(d, "vertices", "sky", "leaf"), True),
        (lambda d: delete_style(d, "vertices", "sky"), True),
    ],
)
def test_an_edit_returns_its_inverse(drawing, make, same_graph):
    edited, undo = make(drawing).apply(drawing)
    restored, redo = undo.apply(edited)
    assert restored == drawing != edited == redo.apply(restored)[0]
    assert drawing.same_graph(edited) == same_graph


@pytest.mark.parametrize("count", [3, 300])
def test_removing_few_rows_or_many(count):
    graph = nx.gnm_random_graph(400, 900, seed=1)
    drawing = Drawing.build(range(400), list(graph.edges), np.arange(800).reshape(-1, 2))
    gone = np.random.default_rng(count).permutation(400)[:count]
    edited, undo = Remove(gone).apply(drawing)
    graph.remove_nodes_from(gone.tolist())
    assert nx.utils.edges_equal(edited.to_networkx().edges, graph.edges)
    assert undo.apply(edited)[0] == drawing


def test_a_removed_vertex_leaves_its_outlines(drawing):
    assert Remove(ROWS).apply(drawing)[0].outlines == (Outline("A", ("7",)),)


def test_a_new_name_is_not_spelt_like_an_old_one(drawing):
    assert add(drawing, [(9, 9)]).apply(drawing)[0].label(5) == "8"


def test_a_style_cannot_take_the_name_of_another(drawing):
    with pytest.raises(InputError, match="already"):
        rename_style(drawing, "vertices", "sky", "default")


def test_a_role_under_a_black_vertex_shows_as_a_ring():
    marks = of_step(Step("", vertices={"mine": [0], "other": [1], "black": [0]}), 2).vertices
    assert {mark.legend for mark in marks if mark.ring} == {"mine"}
