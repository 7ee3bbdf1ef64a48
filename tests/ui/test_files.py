import errno
import gc
import os
import subprocess
import sys
import weakref

import networkx as nx
import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QMessageBox

import clawgui
from clawgui.export.options import ExportOptions
from clawgui.ui import storage
from clawgui.ui.commands import building, files
from tests.ui.user import CTRL, PLAIN, Button, Key


@pytest.fixture
def saved(user, tmp_path):
    """The path of the user's drawing, which has one more vertex than the file."""
    user.draw_path(3)
    user.do("save")
    user.choose_file(tmp_path / "a.claw")
    user.click((500, 100))
    return tmp_path / "a.claw"


@pytest.mark.parametrize(
    ("choice", "closed", "n"), [("Cancel", 0, 3), ("Discard", 1, 3), ("Save", 1, 4)]
)
def test_closing_asks_about_unsaved_work(user, saved, choice, closed, n):
    user.editor.close()
    user.press(choice, user.dialog(QMessageBox))
    assert (user.editor.isHidden(), clawgui.read(saved).n) == (closed, n)


def test_a_value_still_being_typed_is_saved(user, saved):
    user.double_click(0)
    user.type("half a wor", enter=False)
    user.key(Key.Key_S, CTRL)
    user.wait()
    assert clawgui.read(saved).label(0) == "half a wor"
    user.click(1)
    user.editor.docks.inspect("weight")
    user.type("12", enter=False)
    user.key(Key.Key_S, CTRL)
    user.wait()
    assert clawgui.read(saved).graph.weights[1] == 12


def test_a_full_disk_leaves_the_old_file_whole(user, saved, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    before = saved.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    user.do("save")
    assert "No space left" in user.notices
    assert (saved.read_bytes(), os.listdir(saved.parent)) == (before, ["a.claw"])
    assert user.document.modified


def test_an_edit_during_a_background_save_is_still_unsaved(user, saved, monkeypatch):
    monkeypatch.setattr(files, "AT_ONCE", 0)
    user.editor.menus.trigger("save")
    user.editor.menus.trigger("undo")
    user.wait()
    assert (clawgui.read(saved).n, user.drawing.n, user.document.modified) == (4, 3, True)
    user.do("save")
    assert (clawgui.read(saved).n, user.document.modified) == (3, False)


def test_the_version_that_a_save_replaced_comes_back(user, saved):
    user.do(*["save"] * 12, "earlier")
    assert user.dialog().lists[0].count() == 2
    user.dialog().lists[0].setCurrentIndex(1)
    user.press(user.dialog().ok)
    assert (user.drawing.n, user.document.path, clawgui.read(saved).n) == (3, None, 4)


KILLED = """
import os, clawgui
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
application = QApplication([])
editor = clawgui.Editor()
editor.show()
for x in (100, 200):
    QTest.mouseClick(editor.canvas, Qt.MouseButton.LeftButton, pos=QPoint(x, 100))
while editor.recovery.pending:
    application.processEvents()
os._exit(9)
"""


def test_unsaved_work_is_offered_back_after_a_kill(start):
    assert subprocess.run([sys.executable, "-c", KILLED], timeout=120).returncode == 9
    user = start()
    user.editor.recovery.offer()
    user.press("Restore")
    assert (user.drawing.n, user.document.modified) == (2, True)
    beside = start()
    beside.editor.recovery.offer()
    assert not beside.notices  # A running window's work is its own.


def test_an_unexpected_exception_is_shown_and_the_drawing_kept(user, monkeypatch):
    user.draw_path(3)
    user.editor.expects_trouble = True
    monkeypatch.setattr(building, "_glide", lambda *_: [][0])
    user.do("arrange-circle")
    assert "IndexError" in user.notices
    assert user.drawing.n == 3


@pytest.mark.parametrize("content", [None, '{"format": "claw", "version": 1', "<graphml><graph"])
def test_a_bad_file_leaves_the_drawing_untouched(user, tmp_path, content):
    user.draw_path(2)
    before, path = user.drawing, tmp_path / "<b>bad"
    if content:
        path.write_text(content)
    user.open(path)
    assert "<b>bad" in user.notices
    assert user.drawing is before


def test_a_reduced_source_is_not_overwritten_in_silence(user, tmp_path):
    path = tmp_path / "multi.graphml"
    nx.write_graphml(nx.MultiDiGraph([(0, 1), (0, 1), (1, 1), (1, 2)]), path)
    before = path.read_bytes()
    user.open(path)
    assert "1 loop" in user.notices
    user.do("save")
    assert "1 loop" in user.dialog(QMessageBox).text()
    user.press("Cancel", user.dialog(QMessageBox))
    assert path.read_bytes() == before


def test_a_format_that_drops_something_says_what(user, tmp_path):
    user.draw_path(3)
    user.do("save-as")
    user.choose_file(tmp_path / "a.g6")
    assert "positions" in user.dialog(QMessageBox).text()
    user.press("Save anyway", user.dialog(QMessageBox))
    assert (tmp_path / "a.g6").read_text() == "Bg\n"


def test_an_ambiguous_table_offers_its_readings(user):
    user.paste("0 1\n1 0")
    assert user.drawing.n == 0
    user.press("Adjacency matrix", user.editor.notices)
    assert user.edges == {(0, 1)}


def test_an_ambiguous_earlier_version_still_opens_as_a_copy(user, tmp_path):
    (path := tmp_path / "a.txt").write_text("0 1\n1 0\n")
    user.editor.opener.open(path, copy_name="a (earlier)")
    user.wait()
    assert user.notices.count("a.txt") == 1
    user.press("Adjacency matrix", user.editor.notices)
    assert (user.edges, user.document.name, user.document.path) == ({(0, 1)}, "a (earlier)", None)


def test_dropped_files_open_in_tabs_and_become_recent(user, tmp_path):
    paths = [tmp_path / f"{n}.txt" for n in (3, 4)]
    for path in paths:
        nx.write_edgelist(nx.cycle_graph(int(path.stem)), path, data=False)
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    copy = Qt.DropAction.CopyAction
    user.editor.dropEvent(QDropEvent(QPointF(9, 9), copy, data, Button.LeftButton, PLAIN))
    user.wait()
    assert [each.drawing.n for each in user.editor.workspace.documents] == [3, 4]
    assert user.editor.menus.recent() == paths[::-1]
    tabs = user.editor.tabs
    user.press(tabs.tabButton(0, tabs.ButtonPosition.RightSide))
    assert [each.name for each in user.editor.workspace.documents] == ["4.txt"]


def test_a_file_of_many_graphs_is_browsed_without_reading_it_all(user, tmp_path):
    lines = [nx.to_graph6_bytes(nx.path_graph(n), header=False) for n in (3, 4, 5)]
    (tmp_path / "many.g6").write_bytes(b"".join(lines) * 100_000)
    user.open(tmp_path / "many.g6")
    browser = user.editor.docks.browser
    assert browser.isVisible()
    assert browser.model.collection.count is None
    user.do("next-graph")
    assert (user.drawing.n, user.document.path) == (4, None)
    third = browser.list.visualRect(browser.model.index(2)).center()
    QTest.mouseClick(browser.list.viewport(), Button.LeftButton, PLAIN, third)
    user.wait()
    assert (user.drawing.n, len(user.editor.workspace.documents)) == (5, 1)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("display", [{}, {"DISPLAY": "nonsense"}])
def test_without_a_display_there_is_one_line_and_no_abort(display):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in unset} | display
    command = [sys.executable, "-m", "clawgui"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "clawgui --help" in done.stderr or "Install" in done.stderr


def test_a_file_changed_by_another_program_is_not_overwritten_in_silence(user, saved):
    clawgui.write(nx.path_graph(9), saved)
    user.do("save")
    assert "changed on disk" in user.dialog(QMessageBox).text()
    assert clawgui.read(saved).n == 9
    user.press("Replace it", user.dialog(QMessageBox))
    assert clawgui.read(saved).n == 4
    user.click((600, 100))
    user.do("save")
    assert clawgui.read(saved).n == 5


def test_the_new_version_of_a_changed_file_opens_beside_unsaved_work(user, saved):
    clawgui.write(nx.path_graph(9), saved)
    user.do("new", "close")
    user.press("Open the new version")
    assert [each.drawing.n for each in user.editor.workspace.documents] == [4, 9]
    clawgui.write(nx.path_graph(7), saved)
    user.open(saved)
    assert [each.drawing.n for each in user.editor.workspace.documents] == [4, 7]


def test_save_as_keeps_to_its_drawing_when_a_file_arrives_meanwhile(user, saved, tmp_path):
    clawgui.write(nx.path_graph(9), tmp_path / "slow.claw")
    user.do("save-as")
    user.open(tmp_path / "slow.claw")
    user.choose_file(tmp_path / "b.claw")
    assert clawgui.read(tmp_path / "b.claw").n == 4


def test_a_figure_is_saved_as_a_drawing_and_exported_back_before_closing(user, tmp_path):
    clawgui.export(nx.path_graph(3), figure := tmp_path / "figure.tikz")
    user.open(figure)
    user.do("save")
    assert user.dialog(QFileDialog).selectedFiles()[0].endswith("figure.claw")
    user.dialog(QFileDialog).reject()
    user.do("export")
    assert user.dialog().path == figure
    user.dialog().reject()
    user.document.last_export = tmp_path / "last.svg", ExportOptions()
    user.editor.menus.trigger("export-again")
    assert not user.editor.close()
    user.qtbot.waitUntil(user.editor.isHidden)
    assert clawgui.read(tmp_path / "last.svg").n == 3


def test_a_tab_goes_while_a_label_is_being_typed_in_it(user):
    user.do("new")
    user.double_click((100, 100))
    user.type("half", enter=False)
    user.editor.workspace.remove(user.document)
    assert (user.editor.tabs.count(), user.drawing.n) == (1, 0)


def test_a_closed_tab_is_let_go(user):
    user.draw_path(2)
    user.wait()
    closed = weakref.ref(user.document)
    user.do("solve-center", "close")
    user.press("Discard", user.dialog(QMessageBox))
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    assert closed() is None


def test_a_window_that_is_shown_again_keeps_unsaved_work_again(user):
    user.editor.close()
    user.editor.show()
    user.click((100, 100))
    user.qtbot.waitUntil(lambda: not user.editor.recovery.pending)
    assert [clawgui.read(each).n for each in storage.home().glob("unsaved/*/*.claw")] == [1]
