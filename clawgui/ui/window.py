"""The editor's window: it holds the parts and connects them."""

import traceback
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, ClassVar

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QGuiApplication,
    QIcon,
    QKeyEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QSizePolicy, QSplitter

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.interchange import as_drawing
from clawgui.errors import InputError
from clawgui.graph.arrays import FloatArray
from clawgui.problems.table import find_problem
from clawgui.results.result import Result
from clawgui.results.step import Step
from clawgui.ui import storage
from clawgui.ui.actions import CONTEXT_MENUS
from clawgui.ui.auxiliary import AuxiliaryView
from clawgui.ui.canvas.canvas import HINTS, Canvas
from clawgui.ui.canvas.picking import item_at
from clawgui.ui.commands import answers, clipboard, files
from clawgui.ui.docks import Docks
from clawgui.ui.document import Document
from clawgui.ui.examples import RESOURCES
from clawgui.ui.menus import Menus
from clawgui.ui.notices import Notices
from clawgui.ui.opening import Opener
from clawgui.ui.pacing import Pacing
from clawgui.ui.panels.solvers import Solvers
from clawgui.ui.recovery import Recovery
from clawgui.ui.selection import Selection
from clawgui.ui.shown import Playback, Shown, labels_of, spoken_graph
from clawgui.ui.tabs import DocumentTabs
from clawgui.ui.theme import adopt, chosen_theme, style_sheet
from clawgui.ui.timeline import Timeline
from clawgui.ui.widgets import Progress, column, holding, text_label
from clawgui.ui.wording import Wording
from clawgui.ui.workers import Worker, explain
from clawgui.ui.workspace import Notice, Workspace

MOST_STEPS = 20_000
"""Of a user's own algorithm, which may never end."""


class Editor(QMainWindow):
    """The editor, in a running QApplication, on a `Graph`, a `Drawing` or a networkx graph.

    For scripts: `drawing`, `result`, `canvas`, `solve`, `cancel` and the signal `solved`.
    The other attributes are the window's own parts, and may change between releases.
    """

    solved = Signal(object)
    closed = Signal()
    _on_their_own: ClassVar[set["Editor"]] = set()

    def __init__(
        self, graph: Any = None, show: Any = None, steps: Iterable[Step] | None = None
    ) -> None:
        if not isinstance(QApplication.instance(), QApplication):
            raise InputError("Editor needs a running QApplication: use clawgui.edit, or %gui qt")
        drawing = None if graph is None else as_drawing(graph)
        choice = str(storage.settings().value("theme", "system"))
        adopt(chosen_theme(choice))  # Before there are widgets to restyle.
        super().__init__()
        self.pacing = Pacing(self)
        self.workspace = Workspace(self)
        self.canvas = Canvas(self.workspace)
        self.notices = Notices(self.canvas)
        self.auxiliary = AuxiliaryView(self.workspace, self.canvas)
        self.timeline = Timeline(self.workspace)
        self.solvers = Solvers(self.workspace)
        self.opener = Opener(self.workspace)
        self.wording = Wording(self.workspace)
        self.saver, self.exporter = Worker(self), Worker(self)
        self.recovery = Recovery(self.workspace)
        self.docks = Docks(self)
        self.menus = Menus(self)
        self.menu_point: FloatArray | None = None
        """Where the open context menu was asked for."""
        self.theme_choice = choice
        self._given_up: set[Document] = set()
        self._closing = False
        self._lay_out()
        self._connect()
        self._restore_settings()
        if drawing is not None:
            self.opener.adopt(Document(drawing))
        try:
            self._present(show, steps)
        except BaseException:
            self.stop()
            self.deleteLater()
            raise
        self._refresh()

    @property
    def drawing(self) -> Drawing:
        return self.workspace.drawing

    @property
    def result(self) -> Result | None:
        """The result on the canvas. An edit of the graph makes it None."""
        shown = self.workspace.document.shown
        return shown.result if shown else None

    @property
    def busy(self) -> bool:
        """Whether anything is still being worked out or animated."""
        working = any(worker.busy for worker in self.findChildren(Worker))
        return working or self.solvers.classes.pending or self.canvas.gliding

    def solve(self, problem: str, method: str | None = None) -> None:
        """Start a solver as its panel's button does. The signal `solved` brings the result."""
        if method not in (None, "auto"):
            find_problem(problem).method(str(method))
        self.solvers.panel(problem).solve(problem, method)
        self.docks.show("solve")

    def cancel(self) -> bool:
        """Stop what is running, as Cancel does, and return whether anything was."""
        busy = [worker for worker in self._jobs() if worker.busy]
        for worker in busy:
            worker.cancel()
        return self.solvers.cancel() or bool(busy)

    def _jobs(self) -> dict[Worker, Callable[[], str]]:
        """Return the workers that the status bar shows, and what each is doing."""
        return {
            self.workspace.worker: lambda: self.workspace.task,
            self.opener.loader: lambda: "Reading",
            self.opener.layouts: lambda: "Laying out the graph",
            self.exporter: lambda: "Exporting",
        }

    def _lay_out(self) -> None:
        self.setWindowIcon(QIcon(str(RESOURCES / "clawgui.svg")))
        self.setAcceptDrops(True)
        views = QSplitter(childrenCollapsible=False)
        views.addWidget(self.canvas)
        views.addWidget(self.auxiliary)
        self.tabs = DocumentTabs(self.workspace, partial(files.close, self))
        centre = column(self.tabs, views, self.timeline)
        centre.setSpacing(0)
        centre.setStretch(1, 1)
        self.setCentralWidget(holding(centre))
        self.timeline.set_actions(
            self.menus.named("first-step previous-step play next-step last-step"),
            self.menus.named("steps clear"),
            self.menus.named("export slides"),
        )
        for panel in self.solvers.panels:
            self.menus.fill(panel.check_menu, "check-selection check-styles check-text")
            more = "select-answer keep copy-answer | force-in force-out start | arrange-by-levels"
            self.menus.fill(panel.more_menu, more)
        self.hint, self.counts = text_label(role="muted", wrap=False), text_label(wrap=False)
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        status = self.statusBar()
        status.setSizeGripEnabled(False)
        status.setContentsMargins(6, 0, 8, 0)
        status.setFixedHeight(self.fontMetrics().height() + 16)
        status.addWidget(self.hint, 1)
        for worker, title in self._jobs().items():
            status.addPermanentWidget(Progress(worker, title))
        status.addPermanentWidget(self.counts)
        self.canvas.setFocus()

    def _connect(self) -> None:
        workspace = self.workspace
        for signal in (
            workspace.changed,
            workspace.selection_changed,
            workspace.shown_changed,
            workspace.listing_changed,
            self.canvas.tool_changed,
        ):
            signal.connect(self._refresh)
            signal.connect(self.pacing.notice_activity)
        self.canvas.hovered.connect(self.pacing.notice_activity)
        workspace.switched.connect(self._check_file)
        for writer in (self.saver, self.exporter):
            writer.busy_changed.connect(self._written, Qt.ConnectionType.QueuedConnection)
        workspace.noticed.connect(self.notices.post)
        self.solvers.solved.connect(self.solved)
        self.solvers.steps_wanted.connect(lambda: answers.show_steps(self))
        self.solvers.arrangement_wanted.connect(lambda: self.menus.trigger("arrange-by-levels"))
        self.opener.laid_out.connect(self.canvas.fit)
        self.canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.canvas.customContextMenuRequested.connect(self._context_menu)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)

    def _present(self, show: Any, steps: Iterable[Step] | None) -> None:
        document = self.workspace.document
        if show is not None:
            shown = Shown.of(show, spoken_graph(document.drawing))
            shown = replace(shown, labels=labels_of(document.drawing))
            if shown.result is not None:
                self.solvers.panel(shown.result.problem).adopt(shown)
            document.show(shown)
        if not isinstance(steps, Iterable | None):
            raise InputError(f"steps must be a list or a generator, not {type(steps).__name__}")
        taken: list[Step] = []
        try:
            for step in islice(() if steps is None else steps, MOST_STEPS):
                if not isinstance(step, Step):
                    raise InputError(
                        f"steps must be clawgui.Step objects, not {type(step).__name__}"
                    )
                taken.append(step)
        except InputError:
            raise
        except Exception as error:  # The user's own algorithm: its last steps show why.
            self.report(error, f"Your steps ended after {len(taken)}.")
        if len(taken) == MOST_STEPS:
            self.workspace.tell(f"Only the first {MOST_STEPS:,} steps are shown.")
        if taken:
            document.play(Playback(spoken_graph(document.drawing), taken))

    def _refresh(self) -> None:
        document, selection = self.workspace.document, self.workspace.selection
        self.setWindowTitle(f"{document.name.replace('[*]', '')}[*] – clawgui")
        self.setWindowModified(document.modified)
        chosen = [
            f"{count:,} {one if count == 1 else many}"
            for rows, one, many in (
                (selection.vertices, "vertex", "vertices"),
                (selection.edges, "edge", "edges"),
            )
            if (count := len(rows))
        ]
        selected = f"Selected: {', '.join(chosen)}      " if chosen else ""
        self.counts.setText(f"{selected}n = {self.drawing.n:,}   m = {self.drawing.m:,}")
        self.hint.setText(HINTS[self.canvas.tool])
        self.menus.refresh()

    def report(self, error: BaseException, remark: str = "Your drawing is kept.") -> None:
        """Show an unexpected exception."""
        details = "".join(traceback.format_exception(error))
        copy = "Copy details", partial(QGuiApplication.clipboard().setText, details)
        self.notices.post(Notice(f"{explain(error)}. {remark}", True, (copy,)))

    def _context_menu(self, place: QPoint) -> None:
        canvas, document = self.canvas, self.workspace.document
        self.workspace.settling.emit()
        canvas.abort()
        self.menu_point = canvas.point(place.toPointF())
        item = item_at(canvas.figure, canvas.view, self.menu_point)
        if item is not None and item not in document.selection:
            document.select(Selection.of(item))
        menu = QMenu(self)
        self.menus.fill(menu, CONTEXT_MENUS[item.kind if item else "nothing"])
        menu.destroyed.connect(lambda: setattr(self, "menu_point", None))
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(canvas.mapToGlobal(place))

    def _restore_settings(self) -> None:
        settings = storage.settings()
        self.canvas.snapping.grid = bool(settings.value("grid", False, bool))
        self.canvas.snapping.guides = bool(settings.value("guides", True, bool))
        self._apply_theme()
        self._default_size()
        if settings.contains("geometry"):
            self.restoreGeometry(settings.value("geometry"))
            self.restoreState(settings.value("docks"))
            self.docks.left.hide()

    def _default_size(self) -> None:
        room = self.screen().availableSize()
        self.resize(min(1280, max(room.width() - 40, 900)), min(820, max(room.height() - 50, 600)))

    def reset_window(self) -> None:
        storage.settings().remove("geometry")
        self.showNormal()
        self._default_size()
        self.docks.reset()

    def choose_theme(self, choice: str) -> None:
        self.theme_choice = choice
        storage.settings().setValue("theme", choice)
        self._apply_theme()

    def _apply_theme(self) -> None:
        theme = chosen_theme(self.theme_choice)
        adopt(theme)
        self.setStyleSheet(style_sheet(theme))
        self.workspace.set_theme(theme)
        self.menus.set_icons()

    def toggle_snapping(self, kind: str) -> None:
        setattr(self.canvas.snapping, kind, on := not getattr(self.canvas.snapping, kind))
        storage.settings().setValue(kind, on)
        self.canvas.update()

    def show_on_its_own(self) -> None:
        """Show the window, and keep it alive until it is closed."""
        self._on_their_own.add(self)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.destroyed.connect(lambda: Editor._on_their_own.discard(self))
        self.show()

    def showEvent(self, event: QShowEvent) -> None:
        self.recovery.resume()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self._check_file()

    def _check_file(self) -> None:
        if not (self.saver.busy or self.exporter.busy):
            self.opener.check_file()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self.menus.press(event):
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.setAccepted(clipboard.accept(self, event.mimeData()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.workspace.settling.emit()
        self._closing = self.saver.busy or self.exporter.busy
        if self._closing:
            event.ignore()
            self.notices.dismiss_all()  # So that an error from now on is this write's.
            self.workspace.tell("The window will close once the file is written.")
            return
        given_up, self._given_up = self._given_up, set()
        for document in self.workspace.documents:
            if document.at_risk and document not in given_up:
                event.ignore()
                files.when_safe(self, document, partial(self._close_without, {*given_up, document}))
                return
        settings = storage.settings()
        settings.setValue("geometry", self.saveGeometry())
        settings.setValue("docks", self.saveState())
        self.stop()
        self.closed.emit()

    def _written(self, busy: bool) -> None:
        if self._closing and not busy:
            self._closing = False
            if not self.notices.has_error:
                self.close()

    def _close_without(self, given_up: set[Document]) -> None:
        self._given_up = given_up
        self.close()

    def stop(self) -> None:
        """End all background work, and drop the copies of unsaved work."""
        self.timeline.pause()
        self.solvers.classes.stop()
        self.opener.stop()
        self.docks.stop()
        self.recovery.close()
        self.pacing.stop()
        for worker in self.findChildren(Worker):
            worker.abandon()
