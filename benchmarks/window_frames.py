"""Frames while panning and dragging, beside two other ways to draw a graph in Qt."""

import statistics
from collections.abc import Callable, Iterator
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QGraphicsItem, QGraphicsScene, QGraphicsView, QWidget

import clawgui
from benchmarks.row import Peer, Row, Target
from benchmarks.timing import timed
from benchmarks.window_driver import idle, lattice, open_editor, spin

Frame = Callable[[int], object]
LEFT, MIDDLE = Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton


def median_time(frame: Frame, count: int = 21) -> float:
    """Return the median time of an input together with the painting that it causes."""

    def painted(number: int) -> None:
        frame(number)
        QApplication.processEvents()

    return statistics.median(timed(lambda i=i: painted(i))[0] for i in range(count))


def dragging(widget: QWidget, button: Qt.MouseButton, start: QPoint) -> float:
    QTest.mousePress(widget, button, pos=start)
    seconds = median_time(lambda i: QTest.mouseMove(widget, start + QPoint(12 + i, i % 5)))
    QTest.mouseRelease(widget, button, pos=start)
    return seconds


def graph_item(drawing: clawgui.Drawing, like: QWidget) -> tuple[float, float]:
    """Return the times of a frame of pyqtgraph's own item, panned and with a vertex moved."""
    view, item, positions = pg.GraphicsLayoutWidget(), pg.GraphItem(), drawing.positions.copy()
    box = view.addViewBox(lockAspect=True)
    box.addItem(item)
    item.setData(pos=positions, adj=drawing.ends, size=3)
    view.resize(like.size())
    view.show()
    QApplication.processEvents()

    def move(number: int) -> None:
        positions[0] += 0.1
        item.setData(pos=positions, adj=drawing.ends, size=3)

    times = median_time(lambda i: box.translateBy(x=0.2)), median_time(move, 7)
    view.close()
    return times


class _Item(QGraphicsItem):
    def __init__(self, box: QRectF, draw: Callable[[QPainter], object]) -> None:
        super().__init__()
        self._box, self._draw = box, draw

    def boundingRect(self) -> QRectF:
        return self._box

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setPen(QPen(Qt.GlobalColor.gray, 0))
        self._draw(painter)


def item_each(drawing: clawgui.Drawing, like: QWidget) -> float:
    """Return the time of a frame of a scene with a Python item for each vertex and edge."""
    scene, points = QGraphicsScene(), [QPointF(*each) for each in drawing.positions.tolist()]
    for u, v in drawing.ends.tolist():
        box = QRectF(points[u], points[v]).normalized().adjusted(-0.1, -0.1, 0.1, 0.1)
        scene.addItem(_Item(box, lambda p, u=u, v=v: p.drawLine(points[u], points[v])))
    for point in points:
        box = QRectF(point.x() - 0.25, point.y() - 0.25, 0.5, 0.5)
        scene.addItem(_Item(box, lambda p, box=box: p.drawEllipse(box)))
    view = QGraphicsView(scene)
    view.resize(like.size())
    view.show()
    view.fitInView(scene.itemsBoundingRect(), Qt.AspectRatioMode.KeepAspectRatio)
    seconds = median_time(lambda i: view.viewport().update(), 5)
    view.close()
    return seconds


def ten_thousand() -> Iterator[Row]:
    drawing = lattice(100)
    for problem in ("coloring", "levels"):
        result = clawgui.solve(problem, drawing)
        assert result.checked
        editor = open_editor(drawing, result)
        spin(idle(editor))
        canvas, size = editor.canvas, f"10,000 vertices, {drawing.m:,} edges, `{problem}` lit"
        canvas.set_tool("select")
        panning = dragging(canvas, MIDDLE, QPoint(300, 300))
        moving = dragging(canvas, LEFT, canvas.pixel(0).toPoint())
        assert editor.result is result
        editor.stop()
        editor.hide()
        panned, moved = (Peer("`GraphItem`", each) for each in graph_item(drawing, canvas))
        items = Peer("an item each", item_each(drawing, canvas))
        yield Row("A frame, panning", size, panning, Target("within", 1), panned)
        yield Row("A frame, dragging", size, moving, Target("within", 1), moved)
        yield Row("The slower of those", size, max(panning, moving), Target("faster", 20), items)


def hundred_thousand() -> Iterator[Row]:
    editor = open_editor(lattice(317))
    canvas, size = editor.canvas, f"{editor.drawing.n:,} vertices, {editor.drawing.m:,} edges"
    spin(idle(editor))
    frames = Target("under", 2 / 60)
    yield Row("A frame, panning", size, dragging(canvas, MIDDLE, QPoint(300, 300)), frames)
    yield Row("A frame, zooming", size, median_time(lambda i: canvas.zoom(1.2)), frames)

    def sharp(number: int) -> None:
        canvas.set_view(canvas.fitting(canvas.figure).panned(number, 0))
        spin(lambda: not canvas.backdrop.busy)

    yield Row("The sharp picture that follows from a thread", size, median_time(sharp, 7))
    canvas.look_at(editor.drawing.positions.max(axis=0))
    spin(idle(editor))
    n, stack = editor.drawing.n, editor.workspace.document.undo_stack

    def add_vertex(number: int) -> None:
        QTest.mouseClick(canvas, LEFT, pos=QPoint(30 + 40 * number, 60))

    def delete_vertex(number: int) -> None:
        QTest.mouseClick(canvas, LEFT, pos=canvas.pixel(number).toPoint())
        editor.menus.trigger("delete")

    yield Row("Adding a vertex", size, median_time(add_vertex, 15), frames)
    yield Row("Deleting a vertex", size, median_time(delete_vertex, 15), frames)
    assert (editor.drawing.n, stack.count()) == (n, 30)
    yield Row("Undoing that", size, median_time(lambda i: stack.undo(), 15), frames)
    editor.stop()
    editor.hide()


def measure() -> Iterator[Row]:
    yield from ten_thousand()
    yield from hundred_thousand()
