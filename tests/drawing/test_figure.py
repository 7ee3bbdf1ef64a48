from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from clawgui.drawing.auxiliary import auxiliary_drawing, auxiliary_highlight
from clawgui.drawing.colors import LIGHT, PRINT, THEMES
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.formulas import ARGUMENTS, SYMBOLS, checked_formula
from clawgui.drawing.legend import legend_of
from clawgui.drawing.showing import highlight_of
from clawgui.drawing.texts import all_texts, vertex_texts
from clawgui.export.typeset import extent, typeset, wrapped
from clawgui.results.step import Auxiliary, Step
from tests.pictures import EVERY_ROLE, every_highlight, on_circle, petersen, strip


def figure_of(drawing, show, theme=LIGHT):
    return compose(drawing, highlight_of(show, drawing.graph), theme)


def appearance(figure, row):
    fill = next(look.fill for look, rows in figure.vertices if row in rows)
    return fill, tuple(look for look, rows, _ in figure.rings if row in rows)


@pytest.mark.parametrize("theme", THEMES.values(), ids=THEMES)
def test_each_sample_of_a_legend_is_in_the_figure_and_unlike_the_others(theme):
    for name, (drawing, highlight) in every_highlight().items():
        figure = compose(drawing, highlight, theme)
        if (legend := legend_of(figure)) is None:
            continue
        samples = [appearance(legend, rows[0]) for look, rows in legend.vertices if look.size]
        shown = [appearance(figure, row) for row in range(drawing.n)]
        for fill, rings in samples:
            fills = {own for own, worn in shown if set(rings) <= set(worn)}
            assert fill in fills or (fills and rings and fill == theme.vertex), name
        lines = [(edges.look, edges.caption) for edges in legend.edges]
        assert set(lines) <= {(e.look, e.caption) for e in figure.edges if len(e.ends)}, name
        assert len(set(samples)) == len(samples) and len(set(lines)) == len(lines), name


def test_in_print_no_role_looks_like_a_plain_vertex_and_done_stays_pale():
    figure = figure_of(strip(), EVERY_ROLE, PRINT)
    looks = [appearance(figure, row) for row in range(9)]
    assert len(set(looks)) == 9
    assert appearance(figure_of(strip(), Step("", {"done": "a"}), PRINT), 0) == looks[0]


def test_the_centre_of_a_claw_has_one_ring():
    figure = compose(*every_highlight()["claw"])
    assert sorted(len(appearance(figure, row)[1]) for row in range(10)) == [0] * 6 + [1] * 4


@pytest.mark.usefixtures("qapp")
@pytest.mark.parametrize("position", ["center", "above", "below", "left", "right"])
def test_a_label_a_weight_and_a_badge_never_meet(position):
    for degree in range(7):
        ring = on_circle(nx.empty_graph(degree)).positions
        columns = {"weight": 1 / 3, "label_position": position, "label": "a long label"}
        edges = [(0, leaf + 1) for leaf in range(degree)]
        drawing = Drawing.build(range(degree + 1), edges, [(0, 0), *ring], columns)
        figure = figure_of(drawing, Step("", labels={0: "9 8"}))
        boxes = [extent(text) for text in vertex_texts(figure) if text.row == 0]
        assert len(boxes) == 3
        for one, other in combinations(boxes, 2):
            overlap = np.minimum(one[2:], other[2:]) - np.maximum(one[:2], other[:2])
            assert overlap.min() < 0.02, (position, degree)


@pytest.mark.parametrize("others", [0, 200])
def test_a_weight_moves_out_of_the_way_of_an_edge(others):
    positions = [(0, 0), (2, -2), *((9, i) for i in range(others))]
    drawing = Drawing.build(range(2 + others), [(0, 1)], positions, {"weight": -2.0})
    first, second, *_ = (text for text in all_texts(compose(drawing)) if text.kind == "weight")
    assert first.text == "−2" and first.side != (1, -1) and second.side == (1, -1)


def test_an_edge_s_weight_stands_clear_of_a_large_end():
    drawing = Drawing.build("ab", [(0, 1)], [(0, 0), (3, 0)], {"size": [4, 0.5]}, {"weight": 7.0})
    (weight,) = (text for text in all_texts(compose(drawing)) if text.kind == "edge")
    assert (weight.x, weight.y) == pytest.approx((2.375, 0))


def test_levels_are_bands_or_else_enclose_no_stranger():
    bands = figure_of(strip(), "levels")
    assert sorted(region.label for region in bands.regions) == [f"$L_{{{i}}}$" for i in range(6)]
    assert not [text for text in all_texts(bands) if text.kind == "level"]
    scattered = figure_of(petersen(), Step("", levels=[[0, 1, 2, 3, 4], [5, 6, 7, 8, 9]]))
    assert sorted(len(region.arcs) for region in scattered.regions) == [2] * 5 + [5]
    tags = [text.text for text in all_texts(scattered) if text.kind == "level"]
    assert tags == ["$L_{0}$"] * 5 + ["$L_{1}$"]  # One tag serves an outline.


def test_a_legend_names_a_role_once_and_a_level_is_no_badge():
    legend = legend_of(figure_of(strip(), Step("", vertices=["a"], edges=["ab"])))
    assert [text.text for text in all_texts(legend)] == ["answer"] and len(legend.edges) == 1
    step = Step("", levels=[[0, 2], [1, 3]], labels={0: "7"})
    boxes = {t.kind: t.box for t in all_texts(figure_of(petersen(), step)) if t.row == 0}
    assert boxes["badge"] and boxes["level"] is None


def test_a_marked_pair_follows_its_edge_or_is_dashed():
    drawing = strip().changed(edges=strip().edges.with_columns(bend=25.0))
    _, real, missing = figure_of(drawing, Step("", arcs=["ba", "ai"])).edges
    assert (real.ends.tolist(), real.bends.tolist(), real.look.dash) == ([[1, 0]], [-25], "solid")
    assert (missing.ends.tolist(), missing.look.dash) == ([[0, 8]], "dashed")


def test_an_auxiliary_graph_as_a_drawing():
    marks = Step("", vertices=[2])
    auxiliary = Auxiliary("H", ["s", "", "t"], [(1, 0), (1, 2)], True, None, ["", "5"], marks=marks)
    drawing = auxiliary_drawing(auxiliary)
    figure = compose(drawing, auxiliary_highlight(auxiliary))
    assert drawing.placed and drawing.ends.tolist() == [[1, 0], [1, 2]]
    assert sorted(text.text for text in all_texts(figure)) == ["5", "s", "t"]
    assert figure.edges[0].look.arrow == "forward" and figure.reach[1] < figure.reach[0]
    assert figure.rings[0].rows.tolist() == [2]
    empty = Auxiliary("H", [], [], positions=[])
    assert auxiliary_drawing(empty).n == 0 and auxiliary_highlight(empty) is None


@pytest.mark.parametrize(
    "source",
    [r"\input{x}", r"\def\a{\a}\a", "a^b^c", "a^2'", "a_", "{a", "a}", "50%", "a&b", "^^5c",
     r"\frac{a}", r"\left(a", r"a\right)", r"\text{\input}", r"a\\b", "{" * 50 + "}" * 50, "a"*999],
)  # fmt: skip
def test_formulas_that_tex_would_refuse_or_obey_are_not_math(source):
    assert checked_formula(source) is None


@pytest.mark.usefixtures("qapp")
def test_the_canvas_sets_every_command_that_tikz_is_given():
    formulas = [f"a{name} b" for name in SYMBOLS] + [n + "{A}" * k for n, k in ARGUMENTS.items()]
    assert [each for each in formulas if typeset(f"${each}$").runs[0].outline is None] == []
    assert typeset(r"$\foo x$").runs[0].text == r"$\foo x$"


@pytest.mark.usefixtures("qapp")
def test_wrapping_keeps_a_formula_whole():
    assert wrapped("one two $a + b + c$, three", 5) == ["one two", "$a + b + c$,", "three"]
