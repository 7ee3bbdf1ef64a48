"""A user of the window: real mouse and key events, and patience."""

import time

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QFileDialog, QLineEdit

Key, Button = Qt.Key, Qt.MouseButton
PLAIN = Qt.KeyboardModifier.NoModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
CTRL = Qt.KeyboardModifier.ControlModifier


class User:
    """A place on the canvas is a pair of pixels, or the row of a vertex."""

    def __init__(self, qtbot, editor):
        self.qtbot, self.editor, self.canvas = qtbot, editor, editor.canvas

    @property
    def document(self):
        return self.editor.workspace.document

    @property
    def drawing(self):
        return self.editor.drawing

    @property
    def edges(self):
        return {tuple(sorted(pair)) for pair in self.drawing.ends.tolist()}

    @property
    def selected(self):
        return self.document.selection.vertices.tolist()

    @property
    def notices(self):
        return " ".join(self.editor.notices.texts)

    @property
    def sentence(self):
        return self.editor.timeline.sentence.text()

    def at(self, place):
        return QPoint(*place) if isinstance(place, tuple) else self.canvas.pixel(place).toPoint()

    def between(self, u, v):
        return ((self.at(u) + self.at(v)) / 2).toTuple()

    def hover(self, place):
        QTest.mouseMove(self.canvas, self.at(place))

    def click(self, *places, holding=PLAIN):
        for place in places:
            QTest.mouseClick(self.canvas, Button.LeftButton, holding, self.at(place))

    def select(self, *rows):
        self.click(rows[0])
        self.click(*rows[1:], holding=SHIFT)

    def double_click(self, place):
        point = self.at(place)
        self.click(place)
        QTest.mouseDClick(self.canvas, Button.LeftButton, PLAIN, point)
        QTest.mouseRelease(self.canvas, Button.LeftButton, PLAIN, point)

    def drag(self, start, end, holding=PLAIN, button=Button.LeftButton):
        start, end = self.at(start), self.at(end)
        QTest.mousePress(self.canvas, button, holding, start)
        QTest.mouseMove(self.canvas, (start + end) / 2)
        QTest.mouseMove(self.canvas, end)
        QTest.mouseRelease(self.canvas, button, holding, end)

    def draw_path(self, count, y=300):
        self.click((100, y))
        for i in range(1, count):
            self.drag(self.drawing.n - 1, (100 + 90 * i, y))

    def key(self, key, holding=PLAIN):
        QTest.keyClick(self.editor.focusWidget() or self.canvas, key, holding)

    def type(self, text, enter=True):
        QTest.keyClicks(self.editor.focusWidget(), text)
        if enter:
            self.key(Key.Key_Return)

    def press(self, button, within=None):
        """Click a button, or the visible one with this text."""
        if isinstance(button, str):
            buttons = (within or self.editor).findChildren(QAbstractButton)
            (button,) = (
                b for b in buttons if b.text().replace("&", "") == button and b.isVisible()
            )
        assert button.isEnabled()
        QTest.mouseClick(button, Button.LeftButton)
        self.wait()

    def do(self, *names):
        """Choose menu entries, waiting for each."""
        for name in names:
            action = self.editor.menus.actions[name]
            assert action.isEnabled(), name
            action.trigger()
            self.wait()

    def wait(self):
        """Return once no worker is busy and nothing glides."""
        deadline = time.monotonic() + 90
        QApplication.processEvents()
        while self.editor.busy:
            assert time.monotonic() < deadline
            time.sleep(0.001)
            QApplication.processEvents()

    def dialog(self, kind=QDialog):
        return [each for each in self.editor.findChildren(kind) if each.isVisible()][-1]

    def choose_file(self, path):
        dialog = self.dialog(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()
        self.wait()

    def open(self, path):
        self.editor.opener.open(path)
        self.wait()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.do("paste")

    def color_at(self, row, dx=0.0, dy=0.0):
        """Return the colour that the screen has so many cm from a vertex."""
        pixel = self.canvas.pixel(row) + QPointF(dx, -dy) * self.canvas.view.scale
        return self.canvas.grab().toImage().pixelColor(pixel.toPoint()).name()
