import csv
import io
import signal

import networkx as nx
import pytest
from PySide6.QtCore import QEvent, QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import clawgui
from clawgui.errors import InputError
from clawgui.problems.basics import BASICS
from clawgui.problems.table import PROBLEMS
from clawgui.ui.panels import tables
from clawgui.ui.selection import Item
from tests.ui.user import PLAIN, Button, Key, User

_EXAMPLE_FOR = {"claw-free": "minty", "p4-comparability": "sun"}
PAPERS = [
    (problem.name, method.name, _EXAMPLE_FOR.get(method.needs, "unit-interval"))
    for problem in PROBLEMS.values()
    for method in problem.methods
    if method.needs not in (None, "comparability")
]


@pytest.mark.parametrize(("problem", "method", "example"), PAPERS)
def test_every_step_of_every_method_is_shown(user, problem, method, example):
    user.do(f"example-{example}")
    user.editor.solve(problem, method)
    user.wait()
    steps = user.editor.result.steps
    user.key(Key.Key_F10)
    user.wait()
    for step in steps:
        assert user.sentence == step.text
        assert user.editor.auxiliary.isVisible() == (step.auxiliary is not None)
        user.canvas.repaint()
        user.key(Key.Key_Period)
    user.key(Key.Key_Escape)
    assert user.document.playback is None
    assert user.editor.result is not None


def test_the_timeline_plays_and_exports(start, tmp_path):
    user = start(nx.path_graph(4))
    user.do("solve-levels", "steps")
    timeline, count = user.editor.timeline, len(user.document.playback.steps)
    for key, index in ((Key.Key_End, count - 1), (Key.Key_Left, count - 2), (Key.Key_Home, 0)):
        user.key(key)
        assert timeline.slider.value() == user.document.playback.index == index
    user.key(Key.Key_P)
    assert (timeline.playing, user.document.playback.index) == (True, 1)
    user.key(Key.Key_P)
    assert not timeline.playing
    user.do("slides")
    user.choose_file(tmp_path / "run.pdf")
    assert (tmp_path / "run.pdf").read_bytes().count(b"/Type /Page\n") == count


def test_the_user_chooses_where_lexbfs_starts(start):
    user = start(nx.path_graph(5))
    user.do("solve-levels")
    for first in (0, 4):
        user.click(first)
        user.do("start")
        assert user.editor.result.order[0] == 4 - first


def test_an_auxiliary_graph_is_linked_to_the_drawing(user):
    user.do("example-longest-cycle")
    user.editor.solve("longest-cycle", "claw-free-dp")
    user.wait()
    user.do("steps")
    while not (auxiliary := user.document.auxiliary):
        user.do("next-step")
    viewer = user.editor.auxiliary.viewer
    QTest.mouseMove(viewer, QPointF(*viewer.view.pixel(*viewer.figure.positions[0])).toPoint())
    assert viewer.hover == Item("vertices", 0)
    behind = sorted(auxiliary.counterparts[0])
    assert sorted(user.canvas.echoed.vertices) == behind != []
    user.hover(behind[0])
    assert 0 in viewer.echoed.vertices
    user.press("Open as a drawing")
    assert (user.drawing.n, user.drawing.m) == (len(auxiliary.nodes), len(auxiliary.edges))


def test_minty_is_shown_wrong_and_shrinks(user):
    user.do("example-minty")
    user.editor.solve("weighted-independent-set", "minty-original")
    user.wait()
    assert (user.editor.result.status, user.editor.result.checked) == ("failed", False)
    user.click((60, 60), (160, 60))
    user.do("shrink-disagreement")
    user.press(user.dialog().ok)
    assert user.drawing.n <= 12
    assert not clawgui.solve("weighted-independent-set", user.drawing, "minty-original").checked


def test_shrinking_outside_a_class_leaves_the_obstruction(start):
    user = start(nx.petersen_graph())
    user.do("shrink-outside")
    user.press(user.dialog().ok)
    assert nx.is_isomorphic(user.drawing.to_networkx(), nx.star_graph(3))
    user.do("undo")
    assert user.drawing.m == 15


def test_what_if_and_induced_copies(start):
    user = start(nx.lollipop_graph(3, 2))
    user.do("solve-coloring", "critical-vertices")
    user.press(user.dialog().ok)
    assert user.canvas.figure.highlight.lit(5).tolist() == [0, 1, 2]
    user.select(3, 4)
    user.do("find-copy")
    user.press(user.dialog().ok)
    assert set(user.canvas.figure.highlight.lit(5)) < {0, 1, 2}


def test_every_basic_answers_in_words(start):
    user = start(nx.lollipop_graph(4, 2))
    user.select(0, 5)
    user.do("show-explore")
    sentences = set()
    for basic in BASICS.values():
        user.press(basic.title)
        sentences.add(user.sentence)
    assert len(sentences) == len(BASICS)
    assert not user.notices


def test_the_matrix_is_sorted_by_the_result_and_linked_to_the_selection(start):
    user = start(nx.relabel_nodes(nx.path_graph(6), {0: "z"}))
    user.do("solve-levels", "show-matrix")
    matrix = user.editor.docks.matrix.page
    assert matrix.order.tolist() == user.editor.result.answer.order.tolist()
    scene = matrix.plot.getPlotItem().vb.mapViewToScene(QPointF(1.5, 2.5))
    pixel = matrix.plot.mapFromScene(scene)
    QTest.mouseMove(matrix.plot.viewport(), pixel)
    QTest.mouseClick(matrix.plot.viewport(), Button.LeftButton, PLAIN, pixel)
    assert user.selected == sorted(matrix.order[1:3])
    assert len(user.document.selection.edges) == 1


def test_the_table_sorts_edits_selects_and_copies(start):
    user = start(nx.relabel_nodes(nx.star_graph(2), {1: "=1+1", 2: "a,b"}))
    user.do("solve-dominating-set", "show-vertices")
    table = user.editor.docks.tables["vertices"]
    table.view.sortByColumn(2, Qt.SortOrder.AscendingOrder)
    user.press("Copy as CSV")
    head, *rows = csv.reader(io.StringIO(QApplication.clipboard().text()))
    assert head[:5] == ["Name", "Label", "Degree", "Weight", "In answer"]
    assert [row[:5] for row in rows] == [
        ["'=1+1", "", "1", "1", "no"],
        ["a,b", "", "1", "1", "no"],
        ["0", "", "2", "1", "yes"],
    ]
    cell = table.view.visualRect(table.model.index(2, 3)).center()
    QTest.mouseClick(table.view.viewport(), Button.LeftButton, PLAIN, cell)
    assert user.selected == [0]
    user.key(Key.Key_Minus, Qt.KeyboardModifier.KeypadModifier)
    user.type("7.5")
    user.wait()
    assert user.drawing.graph.weights.tolist() == [-7.5, 1, 1]
    table.view.setCurrentIndex(table.model.index(0, 0))  # Nothing can be typed in a name.
    user.key(Key.Key_S)
    assert user.canvas.tool == "select"


def test_a_users_own_steps_play_up_to_their_exception(start):
    def greedy():
        yield clawgui.Step("Take a.", vertices=["a"])
        yield clawgui.Step("Take q.", vertices=["q"])
        raise KeyError("oops")

    user = start(nx.path_graph("abc"), steps=greedy())
    user.editor.expects_trouble = True
    assert (user.sentence, user.canvas.figure.highlight.lit(3).tolist()) == ("Take a.", [0])
    user.do("next-step")
    assert "Not drawn" in user.sentence
    assert "oops" in user.notices


def edit(qapp, act, *arguments, **options):
    """Call `clawgui.edit`, and do `act` to its window."""

    def begin():
        (editor,) = (w for w in qapp.topLevelWidgets() if isinstance(w, clawgui.Editor))
        try:
            act(User(None, editor))
        finally:
            editor.close()

    QTimer.singleShot(0, begin)
    return clawgui.edit(*arguments, **options)


def test_edit_blocks_and_returns_the_drawing_time_after_time(qapp):
    graph, seen = nx.path_graph("abc"), []

    def look_and_draw(user):
        seen.append(user.sentence)
        user.click((30, 30))

    drawing = edit(qapp, look_and_draw, graph, show=clawgui.solve("center", graph))
    assert list(drawing.to_networkx()) == ["a", "b", "c", 0]
    edit(qapp, look_and_draw, drawing, steps=[clawgui.Step("Take a.", vertices=["a"])])
    assert seen[0].endswith("Centre: b.")
    assert seen[1] == "Take a."


def test_edit_returns_the_file_that_was_opened_into_its_empty_window(qapp):
    assert edit(qapp, lambda user: user.do("example-petersen")).n == 10


def test_ctrl_c_interrupts_the_script_that_called_edit(qapp):
    with pytest.raises(KeyboardInterrupt):
        edit(qapp, lambda _: signal.raise_signal(signal.SIGINT))


def test_the_export_preview_of_a_step_has_its_auxiliary_graph(user):
    user.do("example-unit-interval", "solve-independent-set", "steps")
    steps = user.document.playback.steps
    user.editor.timeline.go_to(next(i for i, step in enumerate(steps) if step.auxiliary))
    user.do("export")
    beside = user.dialog().preview.image.size()
    user.dialog().reject()
    user.do("clear", "export")
    assert abs(beside.height() - user.dialog().preview.image.height()) > 50


def test_a_large_selection_is_painted_without_a_look_at_every_row(start, monkeypatch):
    asked, flags = [], tables._Model.flags
    monkeypatch.setattr(tables._Model, "flags", lambda model, i: asked.append(i) or flags(model, i))
    user = start(nx.complete_graph(50))
    user.do("show-edges", "select-all")
    asked.clear()
    user.editor.docks.tables["edges"].view.horizontalHeader().grab()
    user.editor.docks.tables["edges"].grab()
    assert 0 < len(asked) < user.drawing.m


def test_steps_that_are_no_steps_are_refused(qapp):
    with pytest.raises(InputError, match="not int"):
        clawgui.edit(steps=5)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not [w for w in qapp.topLevelWidgets() if isinstance(w, clawgui.Editor)]
