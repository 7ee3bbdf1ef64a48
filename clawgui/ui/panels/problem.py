"""One topic's panel: a button for each of its problems, their options, and the answer."""

from functools import partial

from PySide6.QtCore import Qt, Signal, SignalInstance
from PySide6.QtWidgets import QCheckBox, QFrame, QMenu

from clawgui.problems.alternatives import SET_PROBLEMS
from clawgui.problems.table import Problem
from clawgui.ui.questions import Question
from clawgui.ui.shown import Asking, Shown, asked
from clawgui.ui.widgets import (
    Chooser,
    Progress,
    button,
    column,
    described,
    holding,
    row,
    set_role,
    text_label,
)
from clawgui.ui.workers import Worker, explain
from clawgui.ui.workspace import Workspace

FOLLOW_LIMIT = 20_000
"""Following edits pauses while n + m is more than this."""
_FOLLOW_SECONDS = 3
_LONGEST_TEXT, _MOST_LINES = 260, 5
_TIME_LIMITS = {"no limit": None, "1 s": 1, "10 s": 10, "1 min": 60, "10 min": 600, "1 h": 3600}


class ProblemPanel(QFrame):
    opened = Signal()
    solved = Signal(object)
    steps_wanted = Signal()
    arrangement_wanted = Signal()

    def __init__(self, workspace: Workspace, topic: str, problems: list[Problem]) -> None:
        super().__init__()
        self._workspace = workspace
        self.problems = {problem.name: problem for problem in problems}
        self.problem = problems[0]
        self.worker = Worker(self)
        self.is_open = False
        self._trouble = ""
        self._asked = workspace.document, -1
        tip = "Show or hide the method, the options and the answer"
        self.header = button(topic, tip, lambda: self.set_open(not self.is_open))
        self.header.setAccessibleName(f"{topic} options")
        self.header.setProperty("role", "topic")
        self.header.setFixedWidth(
            self.fontMetrics().horizontalAdvance("▸ Independence") * 9 // 8 + 8
        )
        self._topic = topic
        self.buttons = {
            p.name: button(p.short_title or p.title, p.description, partial(self.solve, p.name))
            for p in problems
        }
        for name, each in self.buttons.items():
            each.setCheckable(True)
            each.setAccessibleName(f"Solve: {self.problems[name].title}")
        self._build_body()
        self.progress = Progress(self.worker)
        layout = column(row(self.header, *self.buttons.values()), self.progress, self.body)
        layout.setContentsMargins(8, 5, 8, 5)
        layout.setSpacing(3)
        self.setLayout(layout)
        self._choose(self.problem.name)
        self.set_open(False)
        workspace.graph_changed.connect(self._graph_changed)
        workspace.shown_changed.connect(self._refresh)

    def _build_body(self) -> None:
        self.description = text_label(role="muted")
        tip = "The method: auto takes the best exact one that applies"
        self.method = described(Chooser(), "Method", tip)
        tip = "Stop after this long, with the best answer so far"
        self.time_limit = described(Chooser(), "Time limit", tip)
        for title, seconds in _TIME_LIMITS.items():
            self.time_limit.addItem(title, seconds)
        self.method.activated.connect(lambda: self.solve())
        self.run_button = button("Run", "Solve with this method", self.solve)
        self.follow = QCheckBox("Follow edits")
        self.follow.setToolTip("Solve again after every edit")
        self.follow.toggled.connect(lambda on: self.solve() if on else None)
        self.headline = text_label()
        self.text = text_label()
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.steps = button(
            "Steps", "Step through this run", partial(self._want, self.steps_wanted)
        )
        self.next = button("Next", "Show another optimum, or that it is unique", self.next_optimum)
        self.arrange = button(
            "Arrange", "Arrange by levels", partial(self._want, self.arrangement_wanted)
        )
        self.check_menu, self.more_menu = QMenu(self), QMenu(self)
        check = button("Check mine ▾", "Judge your own answer to this problem", str)
        check.setMenu(self.check_menu)
        more = button("More ▾", "Do more with the answer", str)
        more.setMenu(self.more_menu)
        self.more_menu.aboutToShow.connect(self._show_again)
        options = row(self.method, self.time_limit, self.run_button)
        options.setStretch(0, 1)
        tools = row(self.steps, self.next, self.arrange, check, more, None)
        parts = self.description, options, self.follow, self.headline, self.text, tools
        self.body = holding(column(*parts))
        self.body.setContentsMargins(0, 3, 0, 4)

    def set_open(self, is_open: bool) -> None:
        self.is_open = is_open
        self.header.setText(f"{'▾' if is_open else '▸'} {self._topic}")
        self.body.setVisible(is_open)
        set_role(self, "open card" if is_open else "card")
        self._refresh()
        if is_open:
            self.opened.emit()

    def _choose(self, name: str) -> None:
        if self.problem.name == name and self.method.count():
            return
        self.problem = self.problems[name]
        self.description.setText(self.problem.description)
        self.method.clear()
        self.method.addItem("auto")
        for place, method in enumerate(self.problem.methods, 1):
            self.method.addItem(method.name)
            self.method.setItemData(place, method.description, Qt.ItemDataRole.ToolTipRole)

    def solve(self, name: str | None = None, method: str | None = None) -> None:
        self._workspace.settling.emit()
        self._choose(name or self.problem.name)
        if method is not None:
            self.method.setCurrentText(method)
        self.set_open(True)
        self._start(self._question().answer)

    def adopt(self, shown: Shown) -> None:
        """Take a result that was computed elsewhere as this panel's answer."""
        if shown.result is not None:
            self._choose(shown.result.problem)
            self._workspace.document.answers[self.problem.name] = shown
            self.set_open(True)

    @property
    def has_alternatives(self) -> bool:
        result = answer.result if (answer := self._answer()) else None
        return result is not None and result.status == "solved" and result.problem in SET_PROBLEMS

    def next_optimum(self) -> None:
        if current := self._answer():
            self._start(partial(self._question().next_optimum, current))

    def _question(self, most_seconds: float | None = None) -> Question:
        document = self._workspace.document
        limit = self.time_limit.currentData() or most_seconds
        method = self.method.currentText()
        return Question(self.problem.name, method, limit, document.drawing, document.wishes)

    def _start(self, question: Asking, following: bool = False) -> None:
        document, name = self._workspace.document, self.problem.name
        self._asked = document, revision = document, document.revision

        def done(shown: Shown) -> None:
            if document.revision != revision:
                return
            document.answers[name] = shown
            if not following or (self.is_open and document.shown is None):
                document.show(shown)
            self._refresh()
            self.solved.emit(shown.result)

        def failed(error: Exception) -> None:
            self._trouble = explain(error)
            self._refresh()

        self._trouble = ""
        document.answers.pop(name, None)
        self.worker.start(partial(asked, question, document.drawing), done, failed)
        self._refresh()

    def _graph_changed(self) -> None:
        document, revision = self._asked
        if document.revision != revision or document not in self._workspace.documents:
            self.worker.abandon()
        if document not in self._workspace.documents:
            self._asked = self._workspace.document, -1
        self._trouble = ""
        drawing = self._workspace.drawing
        if self.follow.isChecked() and self._answer() is None and not self.worker.busy:
            if drawing.n + drawing.m > FOLLOW_LIMIT:
                self._trouble = "The graph is too large to follow edits. Press Run."
            else:
                # A large graph's first run waits for the compiler, which no limit should cut.
                limit = _FOLLOW_SECONDS if drawing.n <= 100 else 10 * _FOLLOW_SECONDS
                self._start(self._question(limit).answer, following=True)
        self._refresh()

    def _answer(self) -> Shown | None:
        return self._workspace.document.answers.get(self.problem.name)

    def _show_again(self) -> None:
        if (answer := self._answer()) and self._workspace.document.shown is not answer:
            self._workspace.document.show(answer)

    def _want(self, signal: SignalInstance) -> None:
        self._show_again()
        signal.emit()

    def _refresh(self) -> None:
        for name, each in self.buttons.items():
            each.setChecked(self.is_open and name == self.problem.name)
        if not self.is_open:
            return
        answer = self._answer()
        result = answer.result if answer else None
        solved = result is not None and result.status == "solved"
        if answer is None or result is None:
            stale = self._asked[0] is self._workspace.document and self._asked[1] >= 0
            idle = "The graph has changed. Press Run." if stale else "Not run yet."
            self.headline.setText(self._trouble or ("Solving…" if self.worker.busy else idle))
            set_role(self.headline, "bad" if self._trouble else "muted")
            self.text.hide()
        else:
            self.headline.setText(answer.headline)
            good = solved and result.checked
            set_role(self.headline, "good" if good else "bad" if result.witness else "heading")
            text = "\n".join(answer.text[:_LONGEST_TEXT].split("\n")[:_MOST_LINES])
            text += " …" * (text != answer.text)
            self.text.setText(f"Method: {result.method}.\n{text}".strip())
            self.text.show()
        self.steps.setEnabled(answer is not None and answer.has_steps)
        self.next.setVisible(self.problem.name in SET_PROBLEMS)
        self.next.setEnabled(solved)
        self.arrange.setVisible("levels" in self.problem.fields)
        self.arrange.setEnabled(solved)
