"""Exporting what the canvas shows."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from clawgui.errors import InputError
from clawgui.export.options import ExportOptions, kind_of
from clawgui.export.rendering import render
from clawgui.export.slides import export_steps
from clawgui.formats.atomic import write_atomically
from clawgui.results.run import Run
from clawgui.ui import storage
from clawgui.ui.commands.files import suggested
from clawgui.ui.dialogs.prompts import choose_target
from clawgui.ui.document import Document
from clawgui.ui.workers import explain

if TYPE_CHECKING:
    from clawgui.ui.window import Editor


def export(editor: "Editor") -> None:
    from clawgui.ui.export_dialog import ExportDialog

    document = editor.workspace.document
    figure = document.path if document.format == "figure" else None
    first = figure or suggested(document, ".pdf"), ExportOptions()
    path, options = document.last_export or first
    dialog = ExportDialog(
        editor,
        document.drawing,
        document.highlight,
        document.selection.vertices,
        options,
        path,
        last=path if document.last_export else None,
        auxiliary=document.auxiliary,
    )
    dialog.accepted.connect(lambda: _export(editor, document, dialog.path, dialog.options))
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


def export_again(editor: "Editor") -> None:
    document = editor.workspace.document
    if document.last_export:
        _export(editor, document, *document.last_export)
    else:
        export(editor)


def _export(editor: "Editor", document: Document, path: Path, options: ExportOptions) -> None:
    drawing, highlight, auxiliary = document.drawing, document.highlight, document.auxiliary
    document.last_export = path, options

    def work(run: Run) -> None:
        data = render(drawing, highlight, kind_of(path), options, auxiliary)
        run.check()
        write_atomically(path, data)

    _write(editor, document, path, work)


def export_slides(editor: "Editor") -> None:
    document = editor.workspace.document
    drawing, playback = document.drawing, document.playback
    if playback is None:
        return

    def chosen(path: Path) -> None:
        _write(editor, document, path, partial(export_steps, drawing, playback.steps, path, None))

    target = suggested(document, "-steps.pdf")
    choose_target(editor, "Export all steps", target, {"PDF (*.pdf)": ".pdf"}, chosen)


def _write(editor: "Editor", document: Document, path: Path, work: Callable[[Run], object]) -> None:
    def done(_: object) -> None:
        editor.statusBar().showMessage(f"Exported {path}", 6000)
        if document.format == "figure" and document.is_of(path):
            document.stamp = storage.stamp(path)

    def failed(error: Exception) -> None:
        editor.workspace.complain(InputError(f"Not exported. {explain(error)}"))

    if editor.exporter.busy:  # The older of two writes could end last.
        failed(InputError("Another figure is still being written."))
    else:
        editor.exporter.start(work, done, failed)
