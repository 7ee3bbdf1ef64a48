"""The Solve tab: the class badges over one panel for each topic in the table of problems."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from clawgui.problems.table import PROBLEMS, Problem, find_problem
from clawgui.ui.document import Wishes
from clawgui.ui.panels.classes import ClassBadges
from clawgui.ui.panels.problem import ProblemPanel
from clawgui.ui.widgets import button, column, holding, row, text_label
from clawgui.ui.workspace import Workspace


class Solvers(QWidget):
    solved = Signal(object)
    steps_wanted = Signal()
    arrangement_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        topics: dict[str, list[Problem]] = {}
        for problem in PROBLEMS.values():
            topics.setdefault(problem.topic, []).append(problem)
        self.classes = ClassBadges(workspace)
        self.panels = [ProblemPanel(workspace, topic, each) for topic, each in topics.items()]
        self.current = self.panels[0]
        """The panel that was opened last."""
        self._wished = text_label()
        clear = button("Clear", "Let the solvers choose again", lambda: self.wish(Wishes()))
        wishes = row(self._wished, clear, margin=8)
        wishes.setStretch(0, 1)
        self._wishes = holding(wishes)
        layout = column(self.classes, self._wishes, *self.panels, None)
        layout.setSpacing(0)
        self.setLayout(layout)
        for panel in self.panels:
            panel.opened.connect(partial(self._opened, panel))
            panel.solved.connect(self.solved)
            panel.steps_wanted.connect(self.steps_wanted)
            panel.arrangement_wanted.connect(self.arrangement_wanted)
        workspace.changed.connect(self._show_wishes)
        self._show_wishes()

    def panel(self, problem: str) -> ProblemPanel:
        name = find_problem(problem).name
        return next(panel for panel in self.panels if name in panel.problems)

    def cancel(self) -> bool:
        """Cancel every run, and return whether there was one."""
        busy = [panel for panel in self.panels if panel.worker.busy]
        for panel in busy:
            panel.worker.cancel()
        return bool(busy)

    def wish(self, wishes: Wishes) -> None:
        """Set the start of LexBFS and the forced vertices, and solve again with them."""
        self._workspace.document.wishes = wishes
        self._workspace.document.answers.clear()
        self._show_wishes()
        if self.current.is_open:
            self.current.solve()

    def _opened(self, opened: ProblemPanel) -> None:
        self.current = opened
        for panel in self.panels:
            if panel is not opened and panel.is_open:
                panel.set_open(False)

    def _show_wishes(self) -> None:
        drawing, wishes = self._workspace.drawing, self._workspace.document.wishes
        lines = []
        for title, names in (
            ("LexBFS starts at", wishes.start),
            ("Forced in:", wishes.forced_in),
            ("Forced out:", wishes.forced_out),
        ):
            if names and len(rows := drawing.rows_of(names)):
                labels = ", ".join(drawing.label(each) for each in rows[:12].tolist())
                lines.append(f"{title} {labels}{'…' if len(rows) > 12 else '.'}")
        self._wished.setText(" ".join(lines))
        self._wishes.setVisible(bool(lines))
