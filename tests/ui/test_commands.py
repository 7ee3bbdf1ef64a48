import random

import networkx as nx
import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit

import clawgui
from clawgui.drawing.arrange import ARRANGEMENTS
from clawgui.drawing.families import FAMILIES
from clawgui.drawing.operations import OPERATIONS
from clawgui.ui.actions import CONTEXT_MENUS
from tests.ui.user import CTRL, PLAIN, SHIFT, Button, Key


def find(user, keys, text):
    user.key(*keys)
    finder = user.dialog()
    QTest.keyClicks(finder.query, text)
    QTest.keyClick(finder.query, Key.Key_Return)
    user.wait()


def test_every_action_is_in_a_menu_and_found_by_its_title(user):
    def entries(holder):
        for action in holder.actions():
            yield from entries(action.menu()) if action.menu() else [action]

    menus = user.editor.menus
    assert {each for each in entries(user.editor.menuBar()) if each.text()} == set(
        menus.actions.values()
    )
    assert set(" ".join(CONTEXT_MENUS.values()).split()) - {"|"} <= set(menus.actions)
    keys = [key.toString() for action in menus.actions.values() for key in action.shortcuts()]
    assert len(keys) == len(set(keys))
    user.key(Key.Key_K, CTRL)
    finder = user.dialog()
    for row in menus.rows.values():
        finder.query.setText(row.title.rstrip("…"))
        assert row.title in [match.title for match in finder.matches]


def test_finding_a_command_and_a_vertex(user):
    find(user, (Key.Key_K, CTRL), "insert named petersen")
    find(user, (Key.Key_K, CTRL), "line graph")
    find(user, (Key.Key_K, CTRL), "coloring")
    assert (user.drawing.n, user.editor.result.value) == (15, 4)
    find(user, (Key.Key_F, CTRL), "1")
    assert user.selected == [1]
    user.do("neighbourhood")
    assert len(user.selected) == 5
    user.do("component")
    assert len(user.selected) == 15


def test_every_control_has_a_name(user):
    user.do("show-explore", "show-vertices", "new")
    for kind in (QAbstractButton, QComboBox, QLineEdit):
        for control in user.editor.findChildren(kind):
            if control.isVisible() and not control.objectName().startswith("qt_"):
                assert control.accessibleName() or control.text(), control


@pytest.mark.parametrize("family", FAMILIES)
def test_inserting_a_family_gives_what_the_preview_shows(user, family):
    user.do("family" if family == "named" else f"family-{family}")
    dialog = user.dialog()
    user.qtbot.waitUntil(lambda: dialog.preview.figure.drawing.n > 0, timeout=60_000)
    shown = dialog.preview.figure.drawing
    user.press(dialog.ok)
    assert user.drawing.ends.tolist() == shown.ends.tolist()


@pytest.mark.parametrize(
    "text", ["Bw", "a b\nb c\nc a", "0 1 1\n1 0 1\n1 1 0", "[(0, 1), (1, 2), (2, 0)]"]
)
def test_pasted_text_makes_a_graph(user, text):
    user.paste(text)
    assert user.edges == {(0, 1), (0, 2), (1, 2)}


def test_copying_between_windows_keeps_the_look(start):
    one, other = start(), start()
    one.draw_path(3)
    one.select(0, 1)
    one.editor.docks.styles["vertices"].apply("orange")
    one.do("cut")
    other.do("paste", "select-all", "duplicate")
    assert (one.drawing.n, other.edges) == (1, {(0, 1), (2, 3)})
    assert other.drawing.vertices["style"].tolist() == ["orange"] * 4
    assert len(np.unique(other.drawing.positions, axis=0)) == 4


@pytest.mark.parametrize("form", ["graph6", "edgelist", "tikz"])
def test_what_is_copied_as_text_pastes_back(start, form):
    user = start(nx.bull_graph())
    user.do(f"copy-{form}", "new", "paste")
    assert nx.is_isomorphic(user.drawing.to_networkx(), nx.bull_graph())


def test_copying_as_code_and_as_an_image(start):
    user, clipboard, scope = start(nx.bull_graph()), QApplication.clipboard(), {}
    user.do("copy-networkx")
    exec(clipboard.text(), scope)
    assert nx.utils.edges_equal(scope["G"].edges, nx.bull_graph().edges)
    user.do("copy-sage")
    assert "Graph(" in clipboard.text()
    user.do("copy-png")
    assert clipboard.image().width() > 100


def test_the_inspector_edits_many_at_once(user):
    user.draw_path(3)
    user.click(0)
    user.key(Key.Key_W)
    user.type("5")
    user.select(0, 1)
    user.do("inspect")
    fields = user.editor.docks.inspector.forms["vertices"].fields
    assert fields["weight"].placeholderText() == "mixed"
    QTest.keyClicks(fields["weight"], "3\r")
    QTest.keyClick(fields["shape"], Key.Key_End)
    assert user.drawing.vertices["weight"].tolist() == [3, 3, 1]
    assert user.drawing.vertices["shape"].tolist() == ["hexagon", "hexagon", None]


def test_a_named_style_is_edited_renamed_and_shared(start, tmp_path):
    user = start(nx.path_graph(3))
    user.select(0, 2)
    user.do("inspect")
    styles = user.editor.docks.styles["vertices"].list
    (item,) = styles.findItems("green", Qt.MatchFlag.MatchExactly)
    place = styles.visualItemRect(item).center()
    QTest.mouseClick(styles.viewport(), Button.LeftButton, PLAIN, place)
    user.do("edit-style-vertices")
    dialog = user.dialog()
    dialog.name.setText("leaf")
    QTest.keyClicks(dialog.form.fields["size"], "0.9")
    user.press(dialog.ok)
    assert user.drawing.vertices["style"].tolist() == ["leaf", None, "leaf"]
    assert user.canvas.figure.reach[[0, 2]].tolist() == [0.45, 0.45]
    user.do("save-styles")
    user.choose_file(tmp_path / "paper.claw")
    user.do("new", "load-styles")
    user.choose_file(tmp_path / "paper.claw")
    assert user.drawing.vertex_styles["leaf"]["size"] == 0.9


def test_a_layout_moves_the_selection_alone_and_spares_pins(start):
    user = start(nx.wheel_graph(7))
    before = user.drawing.positions
    user.click(1)
    user.do("pin")
    user.select(0, 1, 2, 3, 4)
    user.do("layout-circular")
    assert (user.drawing.positions != before).any(axis=1).nonzero()[0].tolist() == [0, 2, 3, 4]


def test_a_layout_that_cannot_apply_says_why(start):
    user = start(nx.complete_graph(5))
    user.do("layout-planar")
    assert "planar" in user.notices
    assert not user.document.modified


def test_the_theme_and_the_window_are_remembered_and_reset(start):
    user = start(nx.path_graph(2))
    user.do("theme-dark", "show-vertices")
    user.editor.close()
    again = start(nx.path_graph(2))
    assert (again.color_at(0, 0, 1), again.editor.docks.shows("vertices")) == ("#1d2025", True)
    again.do("reset", "theme-light")
    assert (again.color_at(0, 0, 1), again.editor.docks.shows("vertices")) == ("#ffffff", False)


def test_help(user):
    user.do("about", "shortcuts")
    assert clawgui.__version__ in user.notices
    flags = Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive
    assert user.dialog().tree.findItems("Ctrl+K", flags, 1)


def test_the_inspector_leaves_undo_letters_and_the_wheel_to_the_window(user):
    user.draw_path(2)
    user.select(0, 1)
    user.key(Key.Key_W)
    user.type("3")
    assert user.canvas.hasFocus()
    user.key(Key.Key_W)
    user.key(Key.Key_Z, CTRL)
    assert user.drawing.vertices["weight"].tolist() == [1, 1]
    shape = user.editor.docks.inspector.forms["vertices"].fields["shape"]
    at, turn = QPointF(5, 5), QPoint(0, -120)
    phase = Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(
        shape, QWheelEvent(at, at, QPoint(), turn, Button.NoButton, PLAIN, phase, False)
    )
    assert user.drawing.vertices["shape"].tolist() == [None, None]


def random_edit(user, rng):
    n, canvas = user.drawing.n, user.canvas

    def place():
        return rng.randrange(20, canvas.width() - 20), rng.randrange(20, canvas.height() - 20)

    def command(*names):
        name = rng.choice(names)
        if user.editor.menus.actions[name].isEnabled():
            user.do(name)
            if canvas.inline.isVisible():
                user.type(rng.choice(["2.5", "-3", "$x_1$", "a_b & 50%", "<b>"]))

    user.key(Key.Key_D)
    if n < 4:
        return user.click(place())
    user.key(Key.Key_F)
    if n > 24 or user.drawing.m > 50:
        user.select(*rng.sample(range(n), n // 2))
        return command("delete")
    u, v = rng.sample(range(n), 2)
    user.select(*rng.sample(range(n), rng.randint(1, 4)))
    edge = user.between(*rng.choice(user.drawing.ends.tolist() or [(u, v)]))
    styles = user.editor.docks.styles
    rng.choice(
        [
            lambda: user.click(place()),
            lambda: user.drag(u, v),
            lambda: user.drag(u, place()),
            lambda: user.drag(u, place(), SHIFT),
            lambda: user.drag(edge, place()),
            lambda: user.key(Key.Key_Left),
            lambda: (user.click(rng.choice([u, edge])), command("label", "weight", "delete")),
            lambda: command("text", "outline", "pin", "duplicate", "cut", "paste", "named-claw"),
            lambda: command(*(name for name in OPERATIONS if name != "power")),
            lambda: command(*(f"arrange-{name}" for name in ARRANGEMENTS)),
            lambda: command("layout-force", "layout-circular", "layout-tree", "arrange-by-levels"),
            lambda: styles["vertices"].apply(rng.choice(["dot", "box", "sky", "default"])),
            lambda: (user.click(edge), styles["edges"].apply(rng.choice(["bold", "arc"]))),
            lambda: (command("solve-coloring", "solve-independent-set"), command("keep")),
            lambda: command("undo"),
        ]
    )()


def test_hundreds_of_mixed_edits_undo_redo_and_reopen(user, tmp_path):
    rng, stack, empty = random.Random(1), user.document.undo_stack, user.drawing
    QApplication.clipboard().clear()
    while stack.index() < 300:
        random_edit(user, rng)
    final = user.drawing
    assert len({stack.text(i) for i in range(stack.count())}) > 30
    for _ in range(stack.index()):
        user.key(Key.Key_Z, CTRL)
    assert user.drawing == empty
    for _ in range(stack.count()):
        user.key(Key.Key_Z, CTRL | SHIFT)
    assert user.drawing == final
    user.do("save")
    user.choose_file(tmp_path / "mixed.claw")
    user.do("close")
    user.open(tmp_path / "mixed.claw")
    assert user.drawing == final
