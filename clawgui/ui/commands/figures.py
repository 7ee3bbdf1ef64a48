"""Exporting what the canvas shows."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from clawgui.export.options import ExportOptions, kind_of
from clawgui.export.rendering import render
from clawgui.export.slides import export_steps
from clawgui.formats.atomic import write_atomically
from clawgui.results.run import Run
from clawgui.ui.commands.files import suggested
from clawgui.ui.dialogs.prompts import choose_target
from clawgui.ui.workers import Worker

if TYPE_CHECKING:
    from clawgui.ui.window import Editor


def export(editor: "Editor") -> None:
    from clawgui.ui.export_dialog import ExportDialog

    document = editor.workspace.document
    path, options = document.last_export or (suggested(editor, ".pdf"), ExportOptions())
    rows = document.selection.vertices
    dialog = ExportDialog(editor, document.drawing, document.highlight, rows, options, path)
    dialog.accepted.connect(lambda: export_to(editor, dialog.path, dialog.options))
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


def export_again(editor: "Editor") -> None:
    if last := editor.workspace.document.last_export:
        export_to(editor, *last)
    else:
        export(editor)


def export_to(editor: "Editor", path: Path, options: ExportOptions) -> None:
    document = editor.workspace.document
    drawing, highlight, auxiliary = document.drawing, document.highlight, document.auxiliary
    document.last_export = path, options

    def work(run: Run) -> None:
        write_atomically(path, render(drawing, highlight, kind_of(path), options, auxiliary))

    _export(editor, path, work)


def export_slides(editor: "Editor") -> None:
    drawing, playback = editor.drawing, editor.workspace.document.playback
    if playback is None:
        return

    def chosen(path: Path) -> None:
        _export(editor, path, lambda run: export_steps(drawing, playback.steps, path, None, run))

    target = suggested(editor, "-steps.pdf")
    choose_target(editor, "Export all steps", target, {"PDF (*.pdf)": ".pdf"}, chosen)


def _export(editor: "Editor", path: Path, work: Callable[[Run], object]) -> None:
    # A worker of its own, so that no later command can supersede it.
    worker = Worker(editor)
    editor.statusBar().showMessage(f"Exporting {path}…")

    def finish(error: Exception | None) -> None:
        editor.statusBar().showMessage("" if error else f"Exported {path}", 6000)
        if error is not None:
            editor.workspace.complain(error)
        worker.deleteLater()

    worker.start(work, lambda _: finish(None), finish)
