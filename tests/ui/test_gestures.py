import networkx as nx
import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from clawgui.ui.selection import Item
from tests.ui.user import CTRL, PLAIN, SHIFT, Button, Key


def test_each_drawing_gesture_is_one_undo_and_the_view_holds_still(user):
    view = user.canvas.view
    assert user.canvas.tool == "draw"
    user.click((200, 200), (400, 230))
    user.drag(0, 1)
    user.drag(1, (400, 420))
    user.drag(2, (300, 500), SHIFT)
    assert user.edges == {(0, 1), (1, 2)}
    assert [user.at(v).toTuple() for v in range(3)] == [(200, 200), (400, 230), (300, 500)]
    assert user.canvas.view == view
    assert user.editor.counts.text() == "n = 3   m = 2"
    states = []
    for _ in range(5):
        user.key(Key.Key_Z, CTRL)
        states.append((user.drawing.n, user.drawing.m))
    assert states == [(3, 2), (2, 1), (2, 0), (1, 0), (0, 0)]


def test_a_drag_straight_after_a_click_draws_an_edge(user):
    user.click((200, 200))
    QTest.mouseDClick(user.canvas, Button.LeftButton, PLAIN, user.at(0))
    assert user.canvas.inline.hasFocus()
    user.drag(0, (400, 200))
    assert (user.edges, user.canvas.inline.isVisible()) == ({(0, 1)}, False)


def test_a_loop_or_a_second_edge_is_no_edit(user):
    user.draw_path(2)
    user.drag(1, 0)
    QTest.mousePress(user.canvas, Button.LeftButton, PLAIN, user.at(0))
    user.hover((300, 100))
    QTest.mouseRelease(user.canvas, Button.LeftButton, PLAIN, user.at(0))
    assert user.document.undo_stack.count() == 2


def test_escape_drops_the_gesture_in_hand(user):
    user.click((200, 200))
    QTest.mousePress(user.canvas, Button.LeftButton, PLAIN, user.at(0))
    user.hover((400, 400))
    user.key(Key.Key_Escape)
    QTest.mouseRelease(user.canvas, Button.LeftButton, PLAIN, QPoint(400, 400))
    assert user.drawing.n == 1


def test_select_move_nudge_and_delete(user):
    user.draw_path(4)
    user.key(Key.Key_S)
    user.select(0, 2)
    assert user.selected == [0, 2]
    user.drag((60, 250), (230, 350))
    assert user.selected == [0, 1]
    user.drag(0, (100, 150))
    assert user.at(1).toTuple() == (190, 150)
    before = user.drawing
    for _ in range(3):
        user.key(Key.Key_Right)
    assert np.allclose(user.drawing.positions[:2] - before.positions[:2], (0.3, 0))
    user.key(Key.Key_Z, CTRL)
    assert user.drawing == before
    user.key(Key.Key_Delete)
    assert user.drawing.vertices["name"].tolist() == [2, 3]
    user.key(Key.Key_Z, CTRL)
    assert (user.drawing, user.selected) == (before, [0, 1])


def test_snapping_to_rows_and_to_the_grid(user):
    user.click((200, 200), (400, 204))
    assert user.at(1).y() == 200
    user.do("grid")
    user.click((313, 441))
    assert (user.drawing.positions[2] % 0.5 == 0).all()


def test_hover_and_bend(user):
    user.draw_path(2)
    x, y = user.between(0, 1)
    user.hover(1)
    assert user.canvas.hover == Item("vertices", 1)
    user.drag((x, y), (x, y - 25))
    assert user.drawing.edges["bend"][0] > 20
    user.hover((x, y - 25))
    assert user.canvas.hover == Item("edges", 0)
    user.click((x, y - 25))
    user.do("straighten")
    assert user.drawing.edges["bend"][0] == 0


def test_labels_and_weights_are_typed_in_place(user):
    user.draw_path(3)
    user.double_click(0)
    user.type("$v_1$", enter=False)
    user.key(Key.Key_Tab)
    user.type("sad <b>")  # These letters are shortcuts too.
    user.click(2)
    user.key(Key.Key_W)
    user.type("-1/4")
    user.click(user.between(0, 1))
    user.key(Key.Key_W)
    user.type("2,5")
    assert [user.drawing.label(v) for v in range(3)] == ["$v_1$", "sad <b>", "2"]
    assert user.drawing.graph.weights.tolist() == [1, 1, -0.25]
    assert user.drawing.edges["weight"].tolist() == [2.5, 0]
    assert user.canvas.tool == "draw"


@pytest.mark.parametrize("text", ["heavy", "nan", "1/0", "1,000", "1e999"])
def test_a_bad_weight_is_refused(user, text):
    user.click((200, 200), 0)
    user.key(Key.Key_W)
    user.type(text)
    assert repr(text) in user.notices
    assert user.document.undo_stack.count() == 1


def test_notes_and_outlines(user):
    user.draw_path(3)
    user.hover((400, 150))
    user.key(Key.Key_T)
    user.type(r"$\cdots$")
    user.select(0, 1)
    user.key(Key.Key_O)
    user.type("$K_2$")
    (outline,) = user.drawing.outlines
    assert (outline.label, outline.members) == ("$K_2$", (0, 1))
    arcs = user.canvas.figure.regions[0].arcs
    user.drag(0, (100, 450), SHIFT)
    assert user.canvas.figure.regions[0].arcs != arcs
    note = user.drawing.notes[0]
    user.drag((400, 150), (520, 150))
    assert user.drawing.notes[0].x == pytest.approx(note.x + 2)
    assert user.drawing.graph.n == 3


def test_blank_text_makes_no_note(user):
    user.key(Key.Key_T)
    user.type("  ")
    assert not user.document.modified


def scroll(user, angle, pixels=(0, 0), phase=Qt.ScrollPhase.NoScrollPhase):
    at = QPointF(user.at(0))
    deltas = QPoint(*pixels), QPoint(*angle)
    event = QWheelEvent(at, at, *deltas, Button.NoButton, PLAIN, phase, False)
    QApplication.sendEvent(user.canvas, event)


def test_zoom_pan_and_fit(start):
    user = start(nx.petersen_graph())
    fitted, place = user.canvas.view, user.at(0)
    scroll(user, (0, 240))
    assert user.canvas.view.scale > fitted.scale
    assert (user.at(0) - place).manhattanLength() <= 1
    place = user.at(0)
    scroll(user, (0, 14), (3, 7), Qt.ScrollPhase.ScrollUpdate)
    user.drag((20, 20), (50, 20), button=Button.MiddleButton)
    QTest.keyPress(user.canvas, Key.Key_Space)
    user.drag((20, 20), (20, 60))
    QTest.keyRelease(user.canvas, Key.Key_Space)
    assert user.at(0) - place == QPoint(33, 47)
    user.key(Key.Key_F)
    assert user.canvas.view == fitted
    assert not user.document.modified


def test_a_dock_that_opens_leaves_the_drawing_in_view(user):
    user.click((200, 100), (200, 600))
    user.do("show-vertices")
    assert user.canvas.rect().contains(user.at(1))


def test_the_context_menu_acts_on_what_is_under_the_pointer(user):
    user.draw_path(3)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, user.at(1), user.at(1))
    QApplication.sendEvent(user.canvas, event)
    menu = QApplication.activePopupWidget()
    delete = user.editor.menus.actions["delete"]
    QTest.mouseClick(menu, Button.LeftButton, PLAIN, menu.actionGeometry(delete).center())
    assert user.drawing.vertices["name"].tolist() == [0, 2]


def test_a_vertex_covers_the_label_of_an_edge_that_runs_under_it(start):
    graph = nx.Graph([("a", "b", {"label": "WWWW"})])
    graph.add_node("c")
    nx.set_node_attributes(graph, {"a": (-2, 0), "b": (2, 0), "c": (0, 0)}, "pos")
    user = start(graph)
    user.click(2)
    user.editor.docks.styles["vertices"].apply("orange")
    user.do("escape")
    assert {user.color_at(2, dx) for dx in (-0.16, 0.16)} == {user.color_at(2, 0, 0.17)}
