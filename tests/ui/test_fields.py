from PySide6.QtCore import Qt
from PySide6.QtWidgets import QColorDialog

from clawgui.drawing.styles import BLUE
from clawgui.ui.panels.fields import Form


def test_a_cancelled_colour_dialog_leaves_the_colour_on_show(qtbot):
    form = Form(["color"])
    qtbot.addWidget(form)
    form.set_values({"color": BLUE})
    form.show()
    box = form.fields["color"]
    qtbot.keyClick(box, Qt.Key.Key_End)
    assert box.currentText() == "Other…"
    qtbot.keyClick(form.findChild(QColorDialog), Qt.Key.Key_Escape)
    assert box.currentText() == "blue"
