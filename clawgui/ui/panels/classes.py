"""Live badges: which classes the drawing is in."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from clawgui.drawing.drawing import Drawing
from clawgui.graph.graph import Graph
from clawgui.problems.classes import CLASSES
from clawgui.problems.recognition import recognize_in
from clawgui.results.result import Verdict
from clawgui.results.run import Run
from clawgui.ui.shown import Shown, asked
from clawgui.ui.widgets import button, column, plain_tooltip, set_role, text_label
from clawgui.ui.workers import Worker, explain
from clawgui.ui.workspace import Workspace

DELAY_MS = 60
"""From an edit to the first test, so that a quick run of edits starts none."""


class ClassBadges(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.worker = Worker(self)
        self.members: dict[str, bool] = {}
        self.badges = {name: button("", "", partial(self.explain, name)) for name in CLASSES}
        grid = QGridLayout()
        grid.setSpacing(3)
        for place, badge in enumerate(self.badges.values()):
            grid.addWidget(badge, *divmod(place, 3))
            # The marks differ in width, and the grid must hold still as they change.
            badge.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.note = text_label(role="muted")
        self.setLayout(column(grid, self.note, margin=8))
        self._waiting: list[str] = []
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._test_next)
        workspace.graph_changed.connect(self._restart)
        self._restart()

    @property
    def pending(self) -> bool:
        return self._timer.isActive() or self.worker.busy

    def explain(self, name: str) -> None:
        """Test a class now, whatever the size of the graph, and light the witness."""
        document, drawing = self._workspace.document, self._workspace.drawing
        start = drawing.rows_of(document.wishes.start) if document.wishes.start else ()

        def show(shown: Shown) -> None:
            document.show(shown)
            if isinstance(shown.source, Verdict) and document is self._workspace.document:
                self._record(shown.source)

        def question(graph: Graph, run: Run) -> Shown:
            run.start = next(map(int, start), None)
            return Shown.of(recognize_in(run, name, graph), graph)

        work = partial(asked, question, drawing)
        self._workspace.perform(f"Testing for {CLASSES[name].title}", work, show)

    def stop(self) -> None:
        self._timer.stop()
        self.worker.abandon()

    def _restart(self) -> None:
        self.worker.abandon()
        self.members = {}
        size = self._workspace.drawing.n + self._workspace.drawing.m
        self._waiting = [name for name, each in CLASSES.items() if size <= each.live_limit]
        for name in CLASSES:
            mark = "…" if name in self._waiting else "?"
            self._set(name, mark, "unknown", "Click to test.")
        self.note.setText("The graph is too large to test the classes marked ? live. Click one.")
        self.note.setVisible(len(self._waiting) < len(CLASSES))
        self._timer.start()

    def _test_next(self) -> None:
        if self._waiting:
            name = self._waiting.pop(0)
            work = partial(_test, name, self._workspace.drawing)
            self.worker.start(work, self._tested, partial(self._failed, name))

    def _tested(self, verdict: Verdict) -> None:
        self._record(verdict)
        self._test_next()

    def _failed(self, name: str, error: Exception) -> None:
        self._set(name, "!", "unknown", explain(error))
        self._test_next()

    def _record(self, verdict: Verdict) -> None:
        self.members[verdict.name] = verdict.member
        if verdict.witness is None:
            self._set(verdict.name, "✓", "member", "Yes.")
        else:
            self._set(verdict.name, "✗", "outside", "No. Click to see why.")

    def _set(self, name: str, mark: str, role: str, remark: str) -> None:
        badge, graph_class = self.badges[name], CLASSES[name]
        badge.setText(f"{mark} {graph_class.title}")
        badge.setToolTip(plain_tooltip(f"{graph_class.description} {remark}"))
        badge.setAccessibleName(f"{graph_class.title}: {remark}")
        set_role(badge, role)


def _test(name: str, drawing: Drawing, run: Run) -> Verdict:
    return recognize_in(run, name, drawing.graph)
