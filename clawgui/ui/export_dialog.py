"""The export dialog: the format, the file and the options, beside a live preview."""

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFileDialog,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QSpinBox,
    QWidget,
)

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.export.options import (
    DPI_RANGE,
    KINDS,
    LONGEST_SIDE,
    SMALLEST_WIDTH,
    UNITS,
    ExportOptions,
)
from clawgui.graph.arrays import IntArray
from clawgui.results.step import Auxiliary
from clawgui.ui.export_preview import ExportPreview, Preview, preview_of
from clawgui.ui.widgets import described
from clawgui.ui.workers import Worker, explain

_THEMES = {"light": "Colour", "print": "Black and white", "dark": "Colour on dark"}
_PAUSE = 80
"""Milliseconds of quiet before the preview is redrawn."""


class ExportDialog(QDialog):
    """Once it is accepted, `path` and `options` hold the choices. It writes nothing itself.

    It asks before it replaces any file but `last`, that of the drawing's last export.
    """

    def __init__(
        self,
        parent: QWidget | None,
        drawing: Drawing,
        highlight: Highlight | None,
        selected_rows: IntArray | Sequence[int],
        options: ExportOptions,
        path: Path,
        *,
        last: Path | None = None,
        auxiliary: Auxiliary | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle("Export figure")
        self.path, self.options = path, options
        self._subject = drawing, highlight, auxiliary
        self._selected = tuple(drawing.vertices["name"][np.asarray(selected_rows, int)].tolist())
        self._last, self._folder = last, path.absolute().parent
        self._unit = "cm"
        self.worker = Worker(self)
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE)
        self._timer.timeout.connect(self._redraw)
        self._make_controls()
        self._lay_out()
        self._load(options, path)
        self._connect()
        self._changed()
        self._redraw()

    def _make_controls(self) -> None:
        self.kind = described(QComboBox(), "Format", "All but PNG stay sharp at any size")
        for kind, title in KINDS.items():
            self.kind.addItem(f"{title} (.{kind})", kind)
        self.file = described(QLineEdit(), "File", "Where the figure is written")
        self.file.setMinimumWidth(230)
        self.browse = described(QPushButton("&Browse…"), "Browse for the file", "Choose the file")
        self.scaled = described(
            QCheckBox("&Width"), "Set the width", "Scale the picture; else it keeps its own size"
        )
        self.length = described(QDoubleSpinBox(), "Width", "The width of the picture on paper")
        self.length.setRange(SMALLEST_WIDTH, LONGEST_SIDE)
        self.unit = described(QComboBox(), "Unit of width", "Centimetres or inches")
        self.unit.addItems(["cm", "in"])
        self.dpi = described(QSpinBox(), "Resolution", "The pixels to an inch of a PNG")
        self.dpi.setRange(*DPI_RANGE)
        self.dpi.setSingleStep(50)
        self.dpi.setSuffix(" dpi")
        self.theme = described(
            QComboBox(), "Colours", "Every highlight also reads in black and white"
        )
        for name, title in _THEMES.items():
            self.theme.addItem(title, name)
        self.styles = described(
            QLineEdit(), "Styles file", "A .claw file whose named styles replace this drawing's"
        )
        self.browse_styles = described(
            QPushButton("Browse…"), "Browse for styles", "Choose the file of shared styles"
        )
        self.transparent = described(
            QCheckBox("&Transparent background"), "Transparent background", "Paint no background"
        )
        self.legend = described(
            QCheckBox("&Legend"), "Legend", "Say what the colours and rings mean"
        )
        self.selection = described(
            QCheckBox("Selection &only"), "Selection only", "Show the selected vertices alone"
        )
        self.preview = ExportPreview()
        self.message = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.message.setAccessibleName("Size of the figure, or what is wrong")
        self.buttons = QDialogButtonBox()
        self.buttons.addButton("Cancel", QDialogButtonBox.ButtonRole.RejectRole)
        self.export = self.buttons.addButton("&Export", QDialogButtonBox.ButtonRole.AcceptRole)
        described(self.export, "Export", "Write the figure")
        for button in (self.browse, self.browse_styles):
            button.setAutoDefault(False)

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setSpacing(8)
        for title, widgets in (
            ("For&mat", [self.kind]),
            ("&File", [self.file, self.browse]),
            (self.scaled, [self.length, self.unit]),
            ("&Resolution", [self.dpi]),
            ("&Colours", [self.theme]),
            ("&Styles from", [self.styles, self.browse_styles]),
            ("", [self.transparent]),
            ("", [self.legend]),
            ("", [self.selection]),
        ):
            row = QHBoxLayout()
            for place, widget in enumerate(widgets):
                row.addWidget(widget, 0 if place else 1)
            label = title if isinstance(title, QWidget) else QLabel(title)
            if isinstance(label, QLabel):
                label.setBuddy(widgets[0])
            form.addRow(label, row)
        grid = QGridLayout(self)
        grid.addWidget(self.preview, 0, 0)
        grid.addLayout(form, 0, 1)
        grid.addWidget(self.message, 1, 0)
        grid.addWidget(self.buttons, 1, 1)
        grid.setColumnStretch(0, 1)
        grid.setRowStretch(0, 1)
        grid.setHorizontalSpacing(16)
        self.export.setDefault(True)
        self.file.setFocus()

    def _load(self, options: ExportOptions, path: Path) -> None:
        self.kind.setCurrentIndex(max(0, self.kind.findData(path.suffix.lower()[1:])))
        self.file.setText(str(path))
        self.file.setText(self._with_extension())
        self.scaled.setChecked(options.width is not None)
        self.length.setValue(options.width or 8)
        self.dpi.setValue(round(options.dpi))
        self.theme.setCurrentIndex(self.theme.findData(options.theme))
        self._given_styles = options.styles if isinstance(options.styles, Drawing) else None
        if options.styles is not None and not isinstance(options.styles, Drawing):
            self.styles.setText(os.fspath(options.styles))
        self.styles.setPlaceholderText("another drawing" if self._given_styles else "this drawing")
        self.transparent.setChecked(options.transparent)
        self.legend.setChecked(options.legend)
        self.legend.setEnabled(any(each is not None for each in self._subject[1:]))
        self.selection.setEnabled(bool(self._selected))
        self.selection.setChecked(bool(self._selected) and options.only is not None)

    def _connect(self) -> None:
        self.kind.currentIndexChanged.connect(self._kind_chosen)
        self.file.textChanged.connect(self._file_typed)
        self.unit.currentTextChanged.connect(self._unit_chosen)
        self.browse.clicked.connect(self._browse)
        self.browse_styles.clicked.connect(self._browse_styles)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        boxes = (self.scaled, self.transparent, self.legend, self.selection)
        for signal in (
            self.kind.currentIndexChanged,
            self.theme.currentIndexChanged,
            self.length.valueChanged,
            self.dpi.valueChanged,
            self.styles.textChanged,
            *(box.toggled for box in boxes),
        ):
            signal.connect(self._changed)

    def chosen_options(self) -> ExportOptions:
        width = min(max(self.length.value() * UNITS[self._unit], SMALLEST_WIDTH), LONGEST_SIDE)
        styles = self.styles.text().strip()
        return ExportOptions(
            width if self.scaled.isChecked() else None,
            self.dpi.value(),
            self.transparent.isChecked(),
            self.legend.isChecked(),
            self._selected if self.selection.isChecked() else None,
            self.theme.currentData(),
            self._resolved(styles) if styles else self._given_styles,
        )

    def accept(self) -> None:
        path = self._resolved(self._with_extension())
        if not self.file.text().strip() or os.path.isdir(self._resolved(self.file.text())):
            self.message.setText("Give the file a name.")
        elif not os.path.isdir(path.parent):
            self.message.setText(f"There is no folder {path.parent}.")
        elif self._may_write(path):
            self.path, self.options = path, self.chosen_options()
            super().accept()

    def done(self, result: int) -> None:
        self._timer.stop()
        self.worker.abandon()
        super().done(result)

    def confirm_replacing(self, path: Path) -> bool:
        buttons = QMessageBox.StandardButton
        box = QMessageBox(QMessageBox.Icon.Warning, "Replace the file?", "", buttons.Cancel, self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(f"{path.name} is already in {path.parent}.")
        replace = box.addButton("&Replace", QMessageBox.ButtonRole.AcceptRole)
        box.setDefaultButton(buttons.Cancel)
        box.exec()
        return box.clickedButton() is replace

    def _may_write(self, path: Path) -> bool:
        is_last = self._last is not None and path == self._last.absolute()
        return is_last or not os.path.exists(path) or self.confirm_replacing(path)

    def _resolved(self, text: str) -> Path:
        """A bare name means the suggested folder, not the one that the program started in."""
        return self._folder / os.path.expanduser(text.strip())

    def _with_extension(self) -> str:
        text, kind = self.file.text().strip(), self.kind.currentData()
        stem, extension = os.path.splitext(text)
        if not text or extension.lower() == f".{kind}":
            return text
        return f"{stem if extension.lower()[1:] in KINDS else text}.{kind}"

    def _kind_chosen(self) -> None:
        if (text := self._with_extension()) != self.file.text().strip():
            self.file.setText(text)

    def _file_typed(self, text: str) -> None:
        if (index := self.kind.findData(os.path.splitext(text.strip())[1].lower()[1:])) >= 0:
            self.kind.setCurrentIndex(index)

    def _unit_chosen(self, unit: str) -> None:
        length = self.length.value() * UNITS[self._unit] / UNITS[unit]
        self._unit = unit
        self.length.setMaximum(LONGEST_SIDE / UNITS[unit])
        self.length.setValue(length)

    def _browse(self) -> None:
        filters = {f"{title} (*.{kind})": kind for kind, title in KINDS.items()}
        name, chosen = QFileDialog.getSaveFileName(
            self,
            "Export figure",
            str(self._resolved(self.file.text())),
            ";;".join(filters),
            list(filters)[self.kind.currentIndex()],
            QFileDialog.Option.DontConfirmOverwrite,  # Export asks.
        )
        if name:
            self.kind.setCurrentIndex(
                self.kind.findData(filters.get(chosen, self.kind.currentData()))
            )
            self.file.setText(name)
            self._kind_chosen()

    def _browse_styles(self) -> None:
        kinds = "clawgui drawings (*.claw);;All files (*)"
        if name := QFileDialog.getOpenFileName(self, "Styles from", str(self._folder), kinds)[0]:
            self.styles.setText(name)

    def _changed(self) -> None:
        for widget in (self.length, self.unit):
            widget.setEnabled(self.scaled.isChecked())
        self.dpi.setEnabled(self.kind.currentData() == "png")
        self._timer.start()

    def _redraw(self) -> None:
        self._timer.stop()
        if self.preview.image is None:
            self.message.setText("Drawing the preview…")
        work = partial(preview_of, *self._subject, self.kind.currentData(), self.chosen_options())
        self.worker.start(work, self._drawn, self._refused)

    def _drawn(self, preview: Preview) -> None:
        self.preview.show_image(preview.image)
        self.export.setEnabled(True)
        width, height = (side / UNITS[self._unit] for side in preview.size)
        text = f"{width:.1f} × {height:.1f} {self._unit}"
        if self.kind.currentData() == "png":
            pixels = (max(1, round(side * self.dpi.value() / 2.54)) for side in preview.size)
            text += ", {:,} × {:,} pixels".format(*pixels)
        self.message.setText(text)
        if not self.scaled.isChecked():
            with QSignalBlocker(self.length):
                self.length.setValue(width)

    def _refused(self, error: Exception) -> None:
        self.preview.show_image(None)
        self.export.setEnabled(False)
        self.message.setText(explain(error))
