"""The named styles of vertices or of edges: a click gives one to the selection."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap, QShowEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from clawgui.drawing.colors import Theme
from clawgui.drawing.compose import compose
from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.looks import effective_style
from clawgui.drawing.restyle import LOOKS, apply_style, available_styles, delete_style
from clawgui.drawing.styles import DEFAULT_STYLE, Style
from clawgui.export.painter import paint
from clawgui.export.view import View
from clawgui.ui.dialogs.style import StyleDialog
from clawgui.ui.widgets import button, column, row, text_label
from clawgui.ui.workspace import Workspace

_ICON = QSize(40, 26)


class StyleList(QWidget):
    def __init__(self, workspace: Workspace, part: Part) -> None:
        super().__init__()
        self._workspace, self._part = workspace, part
        self._listed: object = None
        title = "Vertex styles" if part == "vertices" else "Edge styles"
        self.list = QListWidget()
        self.list.setAccessibleName(title)
        self.list.setToolTip("Click a style to give it to the selection; double-click to edit it")
        self.list.setViewMode(QListWidget.ViewMode.IconMode)
        self.list.setMovement(QListWidget.Movement.Static)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setIconSize(_ICON)
        self.list.setGridSize(QSize(66, 48))
        self.list.setFixedHeight(104)
        self.list.itemClicked.connect(lambda item: self.apply(item.text()))
        self.list.itemDoubleClicked.connect(lambda _: self.edit())
        tools = row(
            button("New…", "Make a style from the look of the selection", self.new),
            button("Edit…", "Change or rename the style, wherever it is used", self.edit),
            button("Delete", "Remove the style; what uses it gets the default", self.delete),
            None,
        )
        self.setLayout(column(text_label(title, "heading"), self.list, tools, margin=8))
        workspace.changed.connect(self._refresh)
        workspace.theme_changed.connect(self._refresh)
        workspace.selection_changed.connect(self._follow_selection)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()
        self._follow_selection()

    def apply(self, name: str) -> None:
        self._workspace.settling.emit()
        rows = self._workspace.selection.rows(self._part)
        if len(rows):
            edit = apply_style(self._workspace.drawing, self._part, rows, name)
            self._workspace.document.edit("Apply style", edit)

    def new(self) -> None:
        StyleDialog(self, self._workspace, self._part, None).open()

    def edit(self) -> None:
        StyleDialog(self, self._workspace, self._part, self._current()).open()

    def delete(self) -> None:
        drawing, name = self._workspace.drawing, self._current()
        if name in drawing.styles(self._part):
            self._workspace.document.edit("Delete style", delete_style(drawing, self._part, name))
        else:
            self._workspace.tell(
                f"The style {name!r} is built in, and this drawing does not use it."
            )

    def _current(self) -> str:
        item = self.list.currentItem()
        return item.text() if item else DEFAULT_STYLE

    def _follow_selection(self) -> None:
        for first in self._workspace.selection.rows(self._part)[:1]:
            name = self._workspace.drawing.table(self._part)["style"][first] or DEFAULT_STYLE
            for item in self.list.findItems(name, Qt.MatchFlag.MatchExactly):
                self.list.setCurrentItem(item)

    def _refresh(self) -> None:
        drawing, theme = self._workspace.drawing, self._workspace.theme
        styles = available_styles(drawing, self._part)
        if not self.isVisible() or self._listed == (styles, theme):
            return
        self._listed, current = (styles, theme), self._current()
        self.list.clear()
        base = effective_style(drawing, self._part, None)
        for name, style in styles.items():
            picture = _sample(self._part, {**base, **style}, theme, self.devicePixelRatioF())
            item = QListWidgetItem(picture, name, self.list)
            item.setTextAlignment(Qt.AlignmentFlag.AlignHCenter)
            if name == current:
                self.list.setCurrentItem(item)


def _sample(part: Part, style: Style, theme: Theme, ratio: float) -> QIcon:
    look = {key: style[key] for key in LOOKS[part]}
    if part == "vertices":
        look["size"] = min(look["size"], 0.5)
        drawing = Drawing.build([0], [], [(0, 0)], {**look, "label": ""})
    else:
        ends = {"label": "", "size": 0.0}
        drawing = Drawing.build([0, 1], [(0, 1)], [(-0.5, 0), (0.5, 0)], ends, look)
    pixmap = QPixmap(_ICON * ratio)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(QColor(theme.paper))
    with QPainter(pixmap) as painter:
        view = View(36, _ICON.width() / 2, _ICON.height() / 2)
        paint(painter, compose(drawing, None, theme), view, QRectF(0, 0, *_ICON.toTuple()))
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon
