import psutil
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QLineEdit, QSpinBox

import clawgui
from clawgui.drawing.colors import DARK
from clawgui.sweep import findings
from clawgui.sweep.findings import subject
from clawgui.sweep.parser import parse_condition
from clawgui.ui.panels.sweep import SweepPanel

PATIENCE = 120_000


@pytest.fixture
def panel(qtbot):
    panel = SweepPanel()
    qtbot.addWidget(panel, before_close_func=SweepPanel.stop)
    panel.resize(900, 600)
    panel.show()
    panel.supplies.most.setValue(5)
    return panel


def finish(qtbot, panel):
    qtbot.waitUntil(lambda: not panel.worker.busy, timeout=PATIENCE)


def run(qtbot, panel, condition):
    panel.condition.setText(condition)
    qtbot.mouseClick(panel.run_button, Qt.MouseButton.LeftButton)
    finish(qtbot, panel)


def opened_by_click(qtbot, panel, view, point):
    with qtbot.waitSignal(panel.opened, timeout=PATIENCE) as signal:
        qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)
    return signal.args


def click_first_thumbnail(qtbot, panel):
    place = panel.gallery.visualRect(panel.gallery.hit_model.index(0)).center()
    return opened_by_click(qtbot, panel, panel.gallery, place)


def counts(panel):
    return {pair: point.count for pair, point in panel.scatter.points.items()}


def test_hits_become_thumbnails_and_points_that_open_their_graphs(qtbot, panel, tmp_path):
    run(qtbot, panel, "not chordal and coloring >= clique-number")
    model = panel.gallery.hit_model
    assert panel.status.text().startswith("7 hits in 31 graphs") and model.rowCount() == 7
    assert counts(panel) == {(2, 2): 3, (3, 3): 3, (3, 2): 1}

    drawing, lit = click_first_thumbnail(qtbot, panel)
    assert (drawing.n, drawing.m, drawing.placed, lit) == (4, 4, True, "coloring")
    dot = panel.plot.mapFromScene(panel.plot.dots.mapToScene(QPointF(3, 2)))
    drawing, lit = opened_by_click(qtbot, panel, panel.plot, dot)
    assert (drawing.graph.degrees.tolist(), lit) == ([2] * 5, "coloring")

    panel.set_theme(DARK)
    qtbot.waitUntil(lambda: len(model.pictures) == 7, timeout=PATIENCE)
    picture = model.pictures[0]
    assert picture.pixelColor(0, 0).name() == DARK.paper
    assert len({picture.pixel(x, y) for x in range(96) for y in range(96)}) > 10

    panel.x_axis.setCurrentText("perfect-code")
    panel.x_axis.activated.emit(panel.x_axis.currentIndex())
    finish(qtbot, panel)
    assert counts(panel) == {(1, 3): 1, (2, 2): 1}
    assert panel.plot_note.text() == "2 of 7 hits plotted: 5 lack a value."

    panel.save(str(tmp_path / "hits.g6"))
    qtbot.waitUntil(lambda: panel.status.text().startswith("Saved 7 hits"))
    assert len((tmp_path / "hits.g6").read_text().split()) == 7


def test_a_mistake_shows_beside_the_condition_and_starts_nothing(qtbot, panel):
    run(qtbot, panel, "planar and <b>chordl")
    assert panel.condition.note.text().startswith("At position 13: unknown name 'b'")
    assert panel.condition.cursorPosition() == 12 and panel.sweep is None


def test_a_name_is_inserted_at_the_cursor(panel):
    panel.condition.setText("not")
    panel.names.itemActivated.emit(panel.names.findItems("planar", Qt.MatchFlag.MatchExactly)[0])
    assert panel.condition.text() == "not planar "


def test_a_file_keeps_its_hits_before_a_bad_line(qtbot, panel, tmp_path):
    panel.supplies.kind.setCurrentText("A file")
    run(qtbot, panel, "")
    assert panel.status.text() == "Choose a file of graphs first."
    path = tmp_path / "graphs.g6"
    path.write_text("Bw\nCs\nDh\n")
    panel.supplies.path.setText(str(path))
    run(qtbot, panel, "not claw-free")
    assert f"{path}: line 3: " in panel.status.text()
    assert panel.gallery.hit_model.index(0).data() == "line 2"
    assert click_first_thumbnail(qtbot, panel)[1] == "claw-free"


def test_cancel_keeps_a_bounded_number_of_hits_and_ends_the_workers(qtbot, panel, monkeypatch):
    monkeypatch.setattr(findings, "MOST_HITS", 100)
    before = set(psutil.Process().children())
    panel.supplies.kind.setCurrentText("Random graphs")
    panel.supplies.family.setCurrentText("interval")
    panel.supplies.count.setValue(100_000_000)
    panel.condition.clear()
    qtbot.keyClick(panel.condition, Qt.Key.Key_Return)
    assert panel.run_button.text() == "Cancel"
    qtbot.waitUntil(lambda: panel.sweep.count > 100, timeout=PATIENCE)
    qtbot.keyClick(panel.condition, Qt.Key.Key_Escape)
    finish(qtbot, panel)
    assert panel.status.text().startswith("Cancelled.") and "first 100 are" in panel.status.text()
    assert sum(counts(panel).values()) == panel.sweep.count
    assert set(psutil.Process().children()) <= before
    drawing, lit = click_first_thumbnail(qtbot, panel)
    assert clawgui.recognize("interval", drawing) and (drawing.n, lit) == (12, None)
    assert len(panel.gallery.hit_model.pictures) < 30  # Only those in view are painted.


def test_every_control_has_an_accessible_name(panel):
    for kind in (QAbstractItemView, QComboBox, QLineEdit, QSpinBox):
        for control in panel.findChildren(kind):
            inner = control.window() is not panel or isinstance(control.parent(), QSpinBox)
            assert inner or control.accessibleName(), control


@pytest.mark.parametrize(
    ("condition", "name"),
    [
        ("claw-free and dominating-set < independent-set", "dominating-set"),
        ("chordal and not interval", "interval"),
        ("planar and diameter > 3", "center"),
        ("m > n", None),
    ],
)
def test_what_is_lit_follows_the_condition(condition, name):
    assert subject(parse_condition(condition)) == name
