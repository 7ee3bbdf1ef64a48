import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QAbstractSpinBox, QComboBox, QDialog, QFileDialog

from clawgui.export.options import ExportOptions
from clawgui.ui.export_dialog import ExportDialog
from tests.pictures import every_highlight, pixels


@pytest.fixture
def opened(qtbot, tmp_path):
    def make(options=None, rows=(), name="figure.svg", **more):
        subject = every_highlight()["center"]
        dialog = ExportDialog(
            None, *subject, rows, options or ExportOptions(), tmp_path / name, **more
        )
        qtbot.addWidget(dialog)
        dialog.show()
        qtbot.waitUntil(lambda: dialog.preview.image is not None)
        return dialog

    return make


def test_the_choices_come_back(opened, qtbot, tmp_path):
    dialog = opened(rows=[0, 2])
    assert not dialog.dpi.isEnabled() and not dialog.length.isEnabled()
    dialog.kind.setCurrentIndex(dialog.kind.findData("png"))
    dialog.theme.setCurrentIndex(dialog.theme.findData("print"))
    for box in (dialog.scaled, dialog.transparent, dialog.legend, dialog.selection):
        box.click()
    dialog.unit.setCurrentText("in")
    dialog.length.setValue(2)
    dialog.dpi.setValue(150)
    qtbot.waitUntil(lambda: "in, 300 × " in dialog.message.text())
    qtbot.keyClick(dialog.file, Qt.Key.Key_Return)
    assert dialog.result() == QDialog.DialogCode.Accepted
    assert dialog.path == tmp_path / "figure.png"
    assert dialog.options == ExportOptions(5.08, 150, True, True, ("a", "c"), "print")


def test_it_opens_on_the_last_options(opened):
    options = ExportOptions(7.5, 600, True, True, None, "dark")
    dialog = opened(options, name="a.tikz")
    assert dialog.chosen_options() == options and dialog.kind.currentData() == "tikz"
    assert not dialog.selection.isEnabled()


def test_the_preview_follows_the_options_on_a_checkerboard(opened, qtbot):
    dialog = opened()

    def has_squares():
        return (pixels(dialog.preview.grab().toImage()) == (213, 216, 220, 255)).all(2).sum() > 5000

    assert not has_squares()
    dialog.transparent.click()
    qtbot.waitUntil(has_squares)


def test_the_name_and_the_format_agree(opened, tmp_path, monkeypatch):
    dialog = opened()
    dialog.file.setText("other.PDF")
    assert dialog.kind.currentData() == "pdf"
    chosen = str(tmp_path / "picked"), "PNG (*.png)"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: chosen)
    dialog.browse.click()
    assert dialog.file.text() == str(tmp_path / "picked.png")
    dialog.file.setText("v1.2")
    dialog.accept()
    assert dialog.path == tmp_path / "v1.2.png"


def test_it_asks_before_replacing_any_file_but_the_last_export(opened, tmp_path, monkeypatch):
    asked = []
    monkeypatch.setattr(ExportDialog, "confirm_replacing", lambda _, path: asked.append(path.name))
    for name in ("figure.svg", "other.svg"):
        (tmp_path / name).write_text("precious")
    opened().accept()
    dialog = opened(last=tmp_path / "figure.svg")
    dialog.file.setText("other.svg")
    dialog.accept()
    assert asked == ["figure.svg", "other.svg"] and dialog.isVisible()
    dialog.file.setText("figure.svg")
    dialog.accept()
    assert len(asked) == 2 and dialog.result() == QDialog.DialogCode.Accepted


def test_what_cannot_be_exported_is_explained_as_plain_text(opened, qtbot):
    dialog = opened()
    dialog.file.setText("<b>missing/a.svg")
    dialog.accept()
    assert dialog.isVisible() and "no folder" in dialog.message.text()
    assert dialog.message.textFormat() == Qt.TextFormat.PlainText
    dialog.styles.setText("absent.claw")
    qtbot.waitUntil(lambda: "absent.claw: cannot be read" in dialog.message.text())
    assert not dialog.export.isEnabled()
    dialog.styles.clear()
    qtbot.waitUntil(dialog.export.isEnabled)


def test_every_control_has_a_name_and_a_tooltip(opened):
    dialog = opened()
    kinds = (QAbstractButton, QAbstractSpinBox, QComboBox)
    controls = [dialog.file, *(each for kind in kinds for each in dialog.findChildren(kind))]
    bare = [each.text() for each in controls if not (each.accessibleName() and each.toolTip())]
    assert bare == ["Cancel"]
