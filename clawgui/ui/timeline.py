"""The strip under the canvas: the sentence of what is on show, and the controls of its steps."""

from itertools import groupby

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QComboBox, QFrame, QSizePolicy, QSlider, QToolButton

from clawgui.ui.shown import Playback
from clawgui.ui.widgets import column, holding, plain_tooltip, row, set_role, text_label
from clawgui.ui.workspace import Workspace

_IDLE = "Press a button in the dock to see its answer here, lit up on the drawing."


class Timeline(QFrame):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._steps: object = None
        self.setProperty("role", "card")
        self.sentence = text_label()
        self.sentence.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName("Step")
        self.slider.setMinimumWidth(60)
        self.slider.valueChanged.connect(self.go_to)
        self.phases = QComboBox()
        self.phases.setAccessibleName("Phase")
        self.phases.setToolTip("Jump to a phase of the algorithm")
        self.phases.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.phases.setMaximumWidth(180)
        self.phases.activated.connect(lambda _: self.go_to(self.phases.currentData()))
        self.counter = text_label(role="muted", wrap=False)
        self._transport, self._tools, self._exports = row(), row(), row()
        controls = row(self._transport, self.slider, self.counter, self.phases, self._exports)
        controls.setStretchFactor(self.slider, 3)
        controls.setStretchFactor(self.phases, 2)
        self.controls = holding(controls)
        top = row(self.sentence, column(self._tools, None))
        top.setStretch(0, 1)
        layout = column(top, self.controls)
        layout.setContentsMargins(10, 6, 8, 4)
        self.setLayout(layout)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._advance)
        self.playing = False
        workspace.switched.connect(self.pause)
        workspace.shown_changed.connect(self._refresh)
        self._refresh()

    def set_actions(
        self, transport: list[QAction], tools: list[QAction], exports: list[QAction]
    ) -> None:
        for layout, actions in (
            (self._transport, transport),
            (self._tools, tools),
            (self._exports, exports),
        ):
            for action in actions:
                tool = QToolButton()
                tool.setDefaultAction(action)
                tool.setAccessibleName(action.text())
                tool.setFocusPolicy(Qt.FocusPolicy.TabFocus)
                if action is tools[0]:
                    tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
                layout.addWidget(tool)

    def go_to(self, index: int) -> None:
        self.playing = False
        self._timer.stop()
        self._show(index)

    def step_by(self, count: int) -> None:
        if playback := self._workspace.document.playback:
            self.go_to(playback.index + count)

    def pause(self) -> None:
        self.step_by(0)
        self.playing = False

    def toggle_play(self) -> None:
        playback = self._workspace.document.playback
        if self.playing or playback is None:
            self.pause()
        else:
            self.playing = True
            self._show((playback.index + 1) % len(playback.steps))

    def _advance(self) -> None:
        if self.playing and (playback := self._workspace.document.playback):
            self._show(playback.index + 1)

    def _show(self, index: int) -> None:
        document = self._workspace.document
        if document.playback is not None:
            playback = document.playback.at(index)
            self.playing &= playback.index < len(playback.steps) - 1
            if self.playing:  # Long enough to read the sentence.
                self._timer.start(700 + 14 * min(len(playback.step.text), 200))
            document.play(playback)

    def _refresh(self) -> None:
        document = self._workspace.document
        playback, shown = document.playback, document.shown
        self.controls.setVisible(playback is not None)
        if playback is not None:
            text = playback.step.text
            self._follow(playback)
        else:
            self.playing = False
            idle = f"Try this: {document.advice}" if document.advice else _IDLE
            text = ". ".join(filter(None, (shown.headline, shown.text))) if shown else idle
        self._say(text.replace("\n", " "), *((3, 7) if playback else (2, 2)))
        set_role(self.sentence, "" if playback or shown or document.advice else "muted")

    def _say(self, text: str, lines: int, most_lines: int) -> None:
        """Show a sentence at a steady height, so that the drawing seldom has to move."""
        metrics, width = self.fontMetrics(), self.sentence.width()
        room = int(most_lines * (width - 40))  # Wrapping wastes the end of each line.
        shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
        self.sentence.setText(shown)
        self.sentence.setToolTip("" if shown == text else plain_tooltip(text))
        box = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, shown)
        lines = min(max(lines, round(box.height() / metrics.lineSpacing())), most_lines)
        self.sentence.setFixedHeight(lines * metrics.lineSpacing() + 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._refresh()

    def _follow(self, playback: Playback) -> None:
        if playback.steps is not self._steps:
            self._steps = playback.steps
            self.phases.clear()
            for phase, run in groupby(enumerate(playback.steps), lambda each: each[1].phase):
                self.phases.addItem(phase, next(run)[0])
            self.phases.setVisible(self.phases.count() > 1)
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(playback.steps) - 1)
        self.slider.setValue(playback.index)
        self.slider.blockSignals(False)
        starts = [self.phases.itemData(i) for i in range(self.phases.count())]
        self.phases.setCurrentIndex(sum(start <= playback.index for start in starts) - 1)
        total = f"{len(playback.steps):,}"
        self.counter.setText(f"{playback.index + 1:,} / {total}")
        self.counter.setMinimumWidth(self.fontMetrics().horizontalAdvance(f"{total} / {total}") + 4)
