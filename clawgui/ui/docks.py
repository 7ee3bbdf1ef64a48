"""The docks around the canvas. A page that needs pyqtgraph is built when first shown."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDockWidget, QLineEdit, QTabWidget, QWidget

from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.restyle import PARTS
from clawgui.formats.collection import Collection
from clawgui.problems.classes import CLASSES
from clawgui.ui.document import Document
from clawgui.ui.panels.browser import Browser
from clawgui.ui.panels.explore import ExplorePanel
from clawgui.ui.panels.inspector import Inspector
from clawgui.ui.panels.styles import StyleList
from clawgui.ui.panels.tables import ItemTable
from clawgui.ui.selection import KINDS
from clawgui.ui.widgets import column, holding, scrolling

if TYPE_CHECKING:
    from clawgui.ui.panels.sweep import SweepPanel
    from clawgui.ui.window import Editor

_SIDE_WIDTH = 384


class Lazy(QWidget):
    def __init__(self, build: Callable[[], QWidget]) -> None:
        super().__init__()
        self._build = build
        self._layout = column()
        self.setLayout(self._layout)
        self.page: QWidget | None = None

    def showEvent(self, event: QShowEvent) -> None:
        if self.page is None:
            self.page = self._build()
            self._layout.addWidget(self.page)
            self.page.show()


class Docks:
    def __init__(self, editor: "Editor") -> None:
        self._editor, workspace = editor, editor.workspace
        self.inspector = Inspector(workspace)
        self.styles = {part: StyleList(workspace, part) for part in PARTS}
        self.tables = {part: ItemTable(workspace, part) for part in PARTS}
        self.matrix = Lazy(self._matrix)
        self.browser = Browser(workspace, editor.opener.turn_to)
        self.sweep: SweepPanel | None = None
        self._page: Document | None = None
        self._places: dict[str, tuple[QDockWidget, QTabWidget, int]] = {}
        style = holding(column(self.inspector, *self.styles.values(), None))
        areas = Qt.DockWidgetArea
        self.side = self._dock(
            "Panels",
            areas.RightDockWidgetArea,
            solve=scrolling(editor.solvers),
            style=scrolling(style),
            explore=scrolling(Lazy(lambda: ExplorePanel(editor.menus))),
        )
        self.side.setMinimumWidth(_SIDE_WIDTH)
        self.bottom = self._dock(
            "Tables",
            areas.BottomDockWidgetArea,
            vertices=self.tables["vertices"],
            edges=self.tables["edges"],
        )
        self.left = self._dock("Graphs in the file", areas.LeftDockWidgetArea, browser=self.browser)
        beside = self._dock("Adjacency matrix", areas.LeftDockWidgetArea, matrix=self.matrix)
        editor.splitDockWidget(self.left, beside, Qt.Orientation.Horizontal)
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        self._sizes = {
            self.side: (_SIDE_WIDTH, across),
            self.bottom: (220, down),
            self.left: (150, across),
            beside: (360, across),
        }
        editor.setCorner(Qt.Corner.BottomRightCorner, areas.RightDockWidgetArea)
        editor.setCorner(Qt.Corner.BottomLeftCorner, areas.LeftDockWidgetArea)
        for form in self.inspector.forms.values():
            form.entered.connect(editor.canvas.setFocus)
        editor.opener.browsing.connect(self._browse)
        editor.opener.browsed.connect(self.browser.arrived)
        self.reset()

    def _dock(self, title: str, area: Qt.DockWidgetArea, **pages: QWidget) -> QDockWidget:
        dock, tabs = QDockWidget(title), QTabWidget()
        dock.setObjectName(title)
        dock.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        dock.setTitleBarWidget(QWidget())
        tabs.setTabBarAutoHide(True)
        tabs.setAccessibleName(title)
        tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for name, page in pages.items():
            self._places[name] = dock, tabs, tabs.addTab(page, name.capitalize())
        dock.setWidget(tabs)
        self._editor.addDockWidget(area, dock)
        tabs.currentChanged.connect(lambda: self._editor.menus.refresh())
        return dock

    def reset(self) -> None:
        for dock in self._sizes:
            dock.hide()
        self.show("solve")

    def shows(self, name: str) -> bool:
        dock, tabs, place = self._places[name]
        return not dock.isHidden() and tabs.currentIndex() == place

    def show(self, name: str) -> None:
        dock, tabs, place = self._places[name]
        tabs.setCurrentIndex(place)
        if dock.isHidden():
            dock.show()
            size, direction = self._sizes[dock]
            self._editor.resizeDocks([dock], [size], direction)

    def toggle(self, name: str) -> None:
        if self.shows(name):
            self._places[name][0].hide()
        else:
            self.show(name)

    def inspect(self, field: str | None = None) -> None:
        """Show the inspector, with the keyboard in the selection's `field` if one is named."""
        self.show("style")
        selection = self._editor.workspace.selection
        kind = next((each for each in KINDS if len(selection.rows(each))), KINDS[0])
        if widget := self.inspector.forms[kind].fields.get(field or ""):
            widget.setFocus()
            if isinstance(widget, QLineEdit):
                widget.selectAll()

    def style_command(self, part: Part, verb: str) -> None:
        self.show("style")
        getattr(self.styles[part], verb)()

    def _matrix(self) -> QWidget:
        from clawgui.ui.panels.matrix import MatrixView

        return MatrixView(self._editor.workspace)

    def _browse(self, collection: Collection) -> None:
        self.browser.browse(collection)
        self.show("browser")

    def show_sweep(self) -> None:
        workspace = self._editor.workspace
        if self.sweep is None:
            from clawgui.ui.panels.sweep import SweepPanel

            sweep = self.sweep = SweepPanel()
            holder = QDialog(self._editor)
            holder.setWindowTitle("Sweep")
            holder.setLayout(column(sweep))
            holder.resize(900, 600)
            holder.finished.connect(sweep.stop)
            sweep.condition.selectAll()  # It holds an example, to be run or typed over.
            sweep.set_theme(workspace.theme)
            sweep.opened.connect(self._open_hit)
            workspace.theme_changed.connect(lambda: sweep.set_theme(workspace.theme))
        self.sweep.window().show()
        self.sweep.window().raise_()

    def _open_hit(self, drawing: Drawing, subject: str | None) -> None:
        editor = self._editor
        self._page = editor.opener.adopt(Document(drawing, "Sweep hit"), self._page)
        if subject in CLASSES:
            editor.solvers.classes.explain(subject)
        elif subject is not None:
            editor.solve(subject)

    def stop(self) -> None:
        self.browser.stop()
        if self.sweep is not None:
            self.sweep.stop()
            self.sweep.window().close()
