import json
import threading

import networkx as nx
import pytest
from PySide6.QtWidgets import QApplication

import clawgui
from clawgui.drawing.operations import Operation
from clawgui.problems.table import PROBLEMS, Method
from clawgui.ui.examples import EXAMPLES
from clawgui.ui.workers import any_running
from tests.ui.user import CTRL, Key


def ringed(user):
    return sorted(v for rings in user.canvas.figure.rings for v in rings.rows.tolist())


def test_draw_solve_undo_save_reopen_and_export(user, start, tmp_path):
    user.draw_path(6)
    plain = user.color_at(1, 0.17, 0.1)
    with user.qtbot.waitSignal(user.editor.solved) as signal:
        user.press("Dominating set")
    (result,) = signal.args
    assert (result.value, result.method, result.checked) == (2, "claw-free-at-free", True)
    assert ringed(user) == result.vertices == [1, 4]
    assert user.color_at(1, 0.17, 0.1) != plain
    assert user.editor.solvers.current.headline.text().startswith("γ = 2, checked")

    user.drag(5, (640, 300))
    assert (user.editor.result, ringed(user)) == (None, [])
    assert user.color_at(1, 0.17, 0.1) == plain
    user.key(Key.Key_Z, CTRL)
    user.key(Key.Key_S, CTRL)
    user.choose_file(tmp_path / "path")
    assert not user.editor.isWindowModified()

    other = start()
    other.key(Key.Key_O, CTRL)
    other.choose_file(tmp_path / "path.claw")
    assert other.drawing == user.drawing
    other.press("Dominating set")
    other.key(Key.Key_E, CTRL)
    other.press("Export", other.dialog())
    assert clawgui.read(tmp_path / "path.pdf") == user.drawing
    other.click(0)
    other.key(Key.Key_Delete)
    other.key(Key.Key_F9)
    other.wait()
    assert clawgui.read(tmp_path / "path.pdf").n == 5


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each.name)
def test_every_button_answers_on_every_example(user, example):
    user.do(f"example-{example.name}")
    assert example.advice in user.sentence
    for name in PROBLEMS:
        user.press(user.editor.solvers.panel(name).buttons[name])
        result, expected = user.editor.result, clawgui.solve(name, user.drawing)
        assert (result.problem, result.status) == (name, expected.status)
        assert result.value == expected.value
        assert not user.canvas.grab().isNull()


@pytest.mark.parametrize("n", [0, 1])
def test_every_button_answers_on_a_trivial_graph(start, n):
    user = start(nx.empty_graph(n))
    for name in PROBLEMS:
        user.do(f"solve-{name}")
        assert user.editor.result.status in ("solved", "no-solution")
        if user.editor.menus.actions["steps"].isEnabled():
            user.do("steps")


def test_moving_and_restyling_keep_the_answer(user):
    user.draw_path(3)
    user.press("Centre")
    user.click(0)
    user.key(Key.Key_Up)
    user.key(Key.Key_F2)
    user.type("a")
    assert user.editor.result.vertices == [1]


def test_a_named_method_lights_the_claw(start):
    user = start(nx.star_graph(3))
    user.editor.solve("dominating-set", "claw-free-at-free")
    user.wait()
    assert user.editor.result.status == "not-applicable"
    assert "claw" in user.sentence
    assert user.canvas.figure.highlight.lit(4).tolist() == [0, 1, 2, 3]


def test_arranging_by_levels_can_be_undone(start):
    user = start(nx.ladder_graph(4))
    before = user.drawing
    user.press("Levels")
    user.press("Arrange")
    places = [user.drawing.positions[level].round(6) for level in user.editor.result.levels]
    assert any(all(len(set(each[:, axis])) == 1 for each in places) for axis in (0, 1))
    user.do("undo")
    assert user.drawing == before


@pytest.fixture
def gate(monkeypatch):
    """Hold every solver until the gate is set or its run is cancelled."""
    opened, solve = threading.Event(), Method.solve

    def held(method, graph, evidence, run):
        while not opened.wait(0.002):
            run.check()
        return solve(method, graph, evidence, run)

    monkeypatch.setattr(Method, "solve", held)
    yield opened
    opened.set()


def test_a_busy_panel_shows_cancel_while_the_window_stays_live(user, gate):
    user.draw_path(4)
    user.editor.solve("coloring")
    progress = user.editor.solvers.current.progress
    user.qtbot.waitUntil(progress.isVisible)
    user.click(2)
    assert user.selected == [2]
    user.press(progress.cancel)
    assert user.editor.result.status == "stopped"
    assert not progress.isVisible()


def test_an_answer_to_an_older_graph_is_never_painted(user, gate):
    user.draw_path(4)
    user.editor.solve("coloring")
    user.drag(0, (150, 150))
    with user.qtbot.assertNotEmitted(user.editor.solved, wait=50):
        gate.set()
        user.wait()
    assert user.canvas.figure.highlight is None


def test_an_answer_goes_to_the_tab_that_asked(user, gate):
    user.draw_path(4)
    user.editor.solve("coloring")
    user.key(Key.Key_N, CTRL)
    gate.set()
    user.wait()
    assert user.editor.result is None
    user.do("previous-tab")
    assert user.editor.result.value == 2


def test_a_failure_in_a_worker_is_a_message_in_the_panel(user, monkeypatch):
    monkeypatch.setattr(Method, "solve", lambda *_: 1 / 0)
    user.draw_path(2)
    user.press("Colouring")
    assert "ZeroDivisionError" in user.editor.solvers.current.headline.text()


def test_badges_follow_the_pen_and_light_their_witnesses(user):
    classes = user.editor.solvers.classes
    user.draw_path(3)
    user.wait()
    assert all(classes.members.values())
    user.drag(1, (190, 150))
    user.wait()
    failed = {name for name, member in classes.members.items() if not member}
    assert failed == {"claw-free", "claw-free-at-free", "line-graph"}
    user.press(classes.badges["claw-free"])
    assert user.document.shown.source.witness.vertices[0] == 1


def test_a_large_graph_skips_slow_classes_and_says_so(start):
    classes = start(nx.grid_2d_graph(20, 20)).editor.solvers.classes
    assert "planar" not in classes.members
    assert classes.members["bipartite"]
    assert classes.note.isVisible()


def test_a_panel_follows_edits(user):
    user.draw_path(3)
    user.press("Colouring")
    user.do("follow")
    user.drag(0, (190, 150))
    user.drag(3, 1)
    user.wait()
    assert user.editor.result.value == 3


def test_next_optimum_goes_through_all_of_them(start):
    user = start(nx.cycle_graph(6))
    user.press("Dominating set")
    seen = set()
    for _ in range(3):
        seen.add(tuple(user.editor.result.vertices))
        user.press("Next")
    assert seen == {(0, 3), (1, 4), (2, 5)}
    assert "exactly 3 optima" in user.sentence


def test_forcing_vertices_in_and_out(start):
    user = start(nx.path_graph(3))
    user.press("Dominating set")
    user.press("Next")
    assert "unique" in user.sentence
    user.click(1)
    user.do("force-out")
    assert (user.editor.result.vertices, user.editor.result.method) == ([0, 2], "general")
    assert "1 forced out" in user.sentence
    user.do("unwish")
    assert user.editor.result.vertices == [1]


def test_an_answer_becomes_a_selection_json_or_styles(start):
    user = start(nx.path_graph(5))
    user.press("Independent set")
    user.do("select-answer", "copy-answer")
    assert user.selected == json.loads(QApplication.clipboard().text())["vertices"] == [0, 2, 4]
    user.do("solve-coloring", "keep")
    assert len(set(user.drawing.vertices["style"])) == 2
    assert user.editor.result is None


@pytest.mark.parametrize(
    "problem", ["coloring", "transitive-orientation", "longest-cycle", "weighted-independent-set"]
)
def test_an_answer_kept_as_styles_checks_as_valid(start, problem):
    user = start(nx.cycle_graph(6))
    user.do(f"solve-{problem}", "keep", "check-styles")
    assert "Valid" in user.sentence


def test_checking_a_selection_and_pasted_text(start):
    user = start(nx.path_graph(6))
    user.do("solve-dominating-set")
    user.select(1, 3)
    user.do("check-selection")
    assert "Not valid" in user.sentence
    assert 5 in user.canvas.figure.highlight.lit(6)
    user.do("check-text")
    dialog = user.dialog()
    dialog.field.setPlainText("1 9")
    user.press(dialog.ok)
    assert "9" in dialog.error.text()
    dialog.field.setPlainText("1 4")
    user.press(dialog.ok)
    assert "Valid and optimal" in user.sentence


def relabel(user, row, text):
    user.click(row)
    user.key(Key.Key_F2)
    user.type(text)
    user.wait()


def test_sentences_follow_the_labels_through_undo_and_steps(start):
    user = start(nx.path_graph(3))
    user.press("Centre")
    relabel(user, 1, "<b>hub")
    assert "Centre: <b>hub." in user.sentence
    user.do("undo")
    assert "Centre: 1." in user.sentence
    user.do("steps", "last-step")
    place = user.document.playback.index
    user.do("redo")
    assert user.document.playback.index == place
    assert any("<b>hub" in step.text for step in user.document.playback.steps)
    user.do("clear")
    relabel(user, 1, "middle")
    assert "Centre: middle." in user.editor.solvers.current.text.text()


def test_a_witness_follows_the_labels_and_a_scripts_result_says_that_it_cannot(start):
    claw = nx.star_graph(3)
    user = start(claw, show=clawgui.solve("center", claw))
    relabel(user, 0, "hub")
    assert "labels of the time" in user.sentence
    user.do("class-claw-free")
    relabel(user, 0, "heart")
    assert "heart" in user.sentence


def test_a_cancelled_operation_changes_nothing(start, monkeypatch):
    user, cancelled = start(nx.path_graph(4)), threading.Event()
    edit = Operation.edit
    monkeypatch.setattr(Operation, "edit", lambda *a, **k: cancelled.wait() and edit(*a, **k))
    user.editor.menus.trigger("line-graph")
    user.editor.menus.trigger("complement")
    assert "Line graph was cancelled" in user.notices
    assert user.editor.cancel()
    waited_for = user.editor.workspace.worker.busy
    cancelled.set()
    user.wait()
    assert not waited_for
    assert user.edges == {(0, 1), (1, 2), (2, 3)}


@pytest.mark.parametrize("command", ["arrange-by-levels", "paste", "steps", "copy-graph6"])
def test_a_cancelled_command_has_no_effect_even_if_its_work_is_done(start, command):
    user = start(nx.ladder_graph(4))
    user.press("Levels")
    QApplication.clipboard().setText("Bw")
    user.editor.menus.trigger(command)
    assert user.editor.cancel()
    user.qtbot.waitUntil(lambda: not any_running())
    user.wait()
    assert not user.document.modified and user.document.playback is None
    assert QApplication.clipboard().text() == "Bw"


def test_a_paste_says_what_it_cancels(start):
    user = start(nx.ladder_graph(4))
    QApplication.clipboard().setText("Bw")
    user.editor.menus.trigger("layout-circular")
    user.do("paste")
    assert "Circular layout was cancelled" in user.notices
