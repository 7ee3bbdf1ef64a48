"""The Sweep panel: test a condition on many graphs, and browse the hits."""

from collections.abc import Callable
from contextlib import closing
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFileDialog,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from clawgui.drawing.colors import LIGHT, Theme
from clawgui.drawing.layouts.table import laid_out
from clawgui.errors import InputError
from clawgui.formats.atomic import write_atomically
from clawgui.phrases import counted
from clawgui.results.run import Run, Stopped
from clawgui.sweep.batch import Outcome, Query, SweepError
from clawgui.sweep.cores import Cores, core_count
from clawgui.sweep.entries import as_line
from clawgui.sweep.findings import Hit, Kept, Scatter, subject
from clawgui.sweep.quantities import QUANTITIES
from clawgui.sweep.supplies import Listed
from clawgui.sweep.sweeping import Sweep
from clawgui.ui.panels.sweep_condition import ConditionEdit, NameList, say
from clawgui.ui.panels.sweep_gallery import Gallery
from clawgui.ui.panels.sweep_plot import ScatterPlot
from clawgui.ui.panels.sweep_supply import SupplyChooser
from clawgui.ui.widgets import button, column, described, row, text_label
from clawgui.ui.workers import Worker, explain

_NOTHING = "nothing"
_NUMBERS = [name for name, each in QUANTITIES.items() if not each.is_test]
_RESULTS = [name for name, each in QUANTITIES.items() if each.kind != "invariant"]
_REFRESH_MS = 120


class SweepPanel(QWidget):
    opened = Signal(object, object)
    """A hit's Drawing, and the name of the problem or class to light on it, or None."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.worker, self._opener, self._saver = Worker(self), Worker(self), Worker(self)
        self.sweep: Sweep | None = None
        self._replotting: Sweep | None = None
        self._kept, self.scatter = Kept(), Scatter()
        self._plotted: tuple[Scatter, int] | None = None
        self._axes_chosen = False
        self._make_controls()
        self._lay_out()
        self._connect()
        self.set_theme(LIGHT)
        self._refresh()

    def set_theme(self, theme: Theme) -> None:
        self._theme = theme
        self.plot.set_theme(theme)
        self._relight()

    def start(self) -> None:
        """Run the condition over the chosen graphs, in place of the last sweep."""
        if not self.condition.check(point=True):
            return
        try:
            sweep = Sweep(self.supplies.supply())
        except InputError as error:
            say(self.status, str(error), error=True)
            return
        self._follow(Query(self.condition.condition))
        self.sweep, self._replotting = sweep, None
        self._kept, self.scatter = Kept(), Scatter()
        self.gallery.hit_model.reset(self._kept)
        self._launch(sweep, self.condition.condition, self._kept.add, self.scatter.add)

    def stop(self) -> None:
        """Cancel all work. The hits so far stay."""
        self.worker.cancel()
        self._opener.abandon()
        self.gallery.hit_model.worker.abandon()

    def save(self, path: str) -> None:
        """Write the hits that are kept, as graph6."""
        hits = list(self._kept.entries)

        def write(run: Run) -> None:
            write_atomically(path, (as_line(hit) + b"\n" for hit in hits))

        saved = f"Saved {counted(len(hits), 'hit')} to {path}."
        self._saver.start(write, lambda _: say(self.status, saved), self._complain)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.worker.busy:
            self.worker.cancel()
        else:
            super().keyPressEvent(event)

    def _make_controls(self) -> None:
        self.condition = ConditionEdit()
        self.supplies = SupplyChooser()
        tip = "Start the sweep (Enter), or cancel it and keep its hits (Esc)"
        self.run_button = button("Run", tip, self._run_or_cancel)
        self.run_button.setMinimumWidth(80)
        self.names = NameList()
        self.lit = _choice("The result to light on each hit", [_NOTHING, *_RESULTS], _NOTHING)
        self.gallery = Gallery(LIGHT)
        self.y_axis = _choice("The value on the vertical axis", _NUMBERS, "independent-set")
        self.x_axis = _choice("The value on the horizontal axis", _NUMBERS, "dominating-set")
        self.plot = ScatterPlot()
        self.plot_note = text_label(role="muted")
        self.status = text_label(role="muted")
        self.progress = described(QProgressBar(textVisible=False), "Share of the graphs swept")
        self.progress.setFixedSize(180, 6)
        self.save_button = button("Save hits…", "Write the hits as graph6", self._ask_to_save)
        self._clock = QTimer(self, interval=_REFRESH_MS)

    def _lay_out(self) -> None:
        question = QGridLayout()
        question.addWidget(_label("&Condition", self.condition), 0, 0)
        question.addWidget(self.condition, 0, 1)
        question.addWidget(self.run_button, 0, 2)
        question.addWidget(self.condition.note, 1, 1, 1, 2)
        question.addWidget(_label("&Graphs", self.supplies), 2, 0)
        question.addWidget(self.supplies, 2, 1, 1, 2)
        question.setColumnStretch(1, 1)
        axes = _label("&Plot", self.y_axis), self.y_axis, QLabel("against"), self.x_axis
        body = QGridLayout()
        body.addWidget(_label("&Names", self.names), 0, 0)
        body.addLayout(row(_label("High&light", self.lit), self.lit), 0, 1)
        body.addLayout(row(*axes), 0, 2)
        body.addWidget(self.names, 1, 0)
        body.addWidget(self.gallery, 1, 1)
        body.addLayout(column(self.plot, self.plot_note), 1, 2)
        body.setColumnStretch(1, 11)
        body.setColumnStretch(2, 10)
        foot = QHBoxLayout()
        foot.addWidget(self.status, 1)
        foot.addWidget(self.progress)
        foot.addWidget(self.save_button)
        page = QVBoxLayout(self)
        page.addLayout(question)
        page.addSpacing(6)
        page.addLayout(body, 1)
        page.addLayout(foot)
        self.setFocusProxy(self.condition)

    def _connect(self) -> None:
        self.condition.returnPressed.connect(self.start)
        self.supplies.path.returnPressed.connect(self.start)
        self.names.chosen.connect(self.condition.insert_name)
        self.lit.currentTextChanged.connect(self._relight)
        self.x_axis.activated.connect(self._replot)
        self.y_axis.activated.connect(self._replot)
        self.gallery.chosen.connect(self._open)
        self.plot.chosen.connect(self._open)
        self._clock.timeout.connect(self._refresh)

    def _follow(self, query: Query) -> None:
        """Light what the condition is about, and plot its numbers unless others were picked."""
        self.lit.setCurrentText(subject(query.condition) or _NOTHING)
        if not self._axes_chosen:
            named = [name for each in query.expressions() for name in each.names]
            numbers = [name for name in named if name in _NUMBERS]
            x, y, *_ = dict.fromkeys(numbers if len(numbers) > 1 else ["m", *numbers, "max-degree"])
            self.x_axis.setCurrentText(x)
            self.y_axis.setCurrentText(y)

    def _replot(self) -> None:
        """Work out other values for the hits that are kept, without sweeping again."""
        self._axes_chosen = True
        hits, self.scatter = self._kept, Scatter()
        if hits:
            self._replotting = Sweep(Listed(hits.entries))
            self._launch(self._replotting, None, partial(self.scatter.add, hits=hits))
        self._refresh()

    def _launch(self, sweep: Sweep, where: str | None, *takers: Callable[[Outcome], None]) -> None:
        query = Query(where, f"{self.x_axis.currentText()},{self.y_axis.currentText()}")

        def work(run: Run) -> None:
            crew = Cores(query, max(1, core_count() - 1), here=False)  # One core is the window's.
            with closing(sweep.outcomes(crew, run)) as outcomes:
                for outcome in outcomes:
                    for take in takers:
                        take(outcome)

        self.worker.start(work, self._ended, self._ended)
        self._clock.start()
        self._refresh()

    def _ended(self, error: Exception | None) -> None:
        self._clock.stop()
        self._refresh()
        if isinstance(error, Stopped):
            say(self.status, f"Cancelled. {self.status.text()}")
        elif error is not None:
            self._complain(error)

    def _complain(self, error: Exception) -> None:
        say(
            self.status, str(error) if isinstance(error, SweepError) else explain(error), error=True
        )

    def _refresh(self) -> None:
        busy, sweep, kept = self.worker.busy, self.sweep, len(self._kept)
        self.run_button.setText("Cancel" if busy else "Run")
        self.save_button.setEnabled(kept > 0)
        self.progress.setVisible(busy)
        for axis in (self.x_axis, self.y_axis):
            axis.setEnabled(not busy or self._replotting is not None)
        self._refresh_plot()
        if sweep is None:
            return
        going = self._replotting or sweep
        expected = going.supply.expected if going.end else None
        self.progress.setMaximum(1000 if expected else 0)
        self.progress.setValue(min(1000 * going.end // (expected or 1), 1000))
        shown = f" The first {kept:,} are kept." if kept < sweep.count and not busy else ""
        say(self.status, f"{sweep.summary()}.{shown}")
        self.gallery.show_hits(sweep.supply.unit, "Searching…" if busy else "No hits.")

    def _refresh_plot(self) -> None:
        scatter = self.scatter
        if self._plotted != (scatter, scatter.plotted):
            self._plotted = scatter, scatter.plotted
            self.plot.show_scatter(scatter, self.x_axis.currentText(), self.y_axis.currentText())
        hits = 0 if self.sweep is None or self.worker.busy else self.sweep.count
        lacking = f": {scatter.missing:,} lack a value" if scatter.missing else ""
        self.plot_note.setText(f"{scatter.plotted:,} of {counted(hits, 'hit')} plotted{lacking}.")
        self.plot_note.setVisible(scatter.plotted < hits)

    def _lit_name(self) -> str | None:
        return None if self.lit.currentText() == _NOTHING else self.lit.currentText()

    def _relight(self) -> None:
        self.gallery.hit_model.restyle(self._theme, self._lit_name())

    def _open(self, hit: Hit) -> None:
        assert self.sweep is not None
        supply, name = self.sweep.supply, self._lit_name()
        self._opener.start(
            lambda run: laid_out(supply.drawing(*hit), run),
            lambda drawing: self.opened.emit(drawing, name),
            self._complain,
        )

    def _run_or_cancel(self) -> None:
        if self.worker.busy:
            self.worker.cancel()
        else:
            self.start()

    def _ask_to_save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(self, "Save hits", "hits.g6", "graph6 (*.g6)")
        if path:
            self.save(path)


def _choice(name: str, items: list[str], first: str) -> QComboBox:
    box = described(QComboBox(minimumContentsLength=10), name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    box.addItems(items)
    box.setCurrentText(first)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
    return box


def _label(text: str, buddy: QWidget) -> QLabel:
    label = QLabel(text)
    label.setBuddy(buddy)
    return label
