"""New, Open, Save and Close, and the versions that saves replace."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.restyle import adopt_styles
from clawgui.errors import InputError
from clawgui.formats.reading import read
from clawgui.formats.table import FORMATS, Format, format_for, format_named
from clawgui.formats.writing import losses, write
from clawgui.ui import storage
from clawgui.ui.dialogs.prompts import ChoicePrompt, ask, choose_files, choose_target
from clawgui.ui.document import Document
from clawgui.ui.workers import explain

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

Then = Callable[[], object]
AT_ONCE = 3000
"""A drawing of more vertices and edges is saved in the background."""


def _filter(each: Format) -> str:
    return f"{each.title.split(' (')[0]} ({' '.join(f'*{ending}' for ending in each.extensions)})"


def folder(document: Document) -> Path:
    path = document.path or next(iter(storage.recent_files()), None)
    return path.parent if path and path.parent.is_dir() else Path.cwd()


def suggested(document: Document, suffix: str) -> Path:
    stem = Path(document.name.replace("/", " ")).stem or "Untitled"
    return folder(document) / f"{stem}{suffix}"


def new(editor: "Editor") -> None:
    editor.workspace.add(Document(Drawing()))


def new_window(editor: "Editor") -> None:
    type(editor)().show_on_its_own()


def open_files(editor: "Editor") -> None:
    filters = ["All files (*)", *(_filter(each) for each in FORMATS if each.extensions)]
    choose_files(editor, "Open", folder(editor.workspace.document), filters, editor.opener.open)


def save(editor: "Editor", document: Document | None = None, then: Then = str) -> None:
    # The document is fixed now: a file that is still loading may become the current one.
    document = document or editor.workspace.document
    chosen = format_named(document.format or "claw")
    if document.path is None or not chosen.writable:
        save_as(editor, document, then)
    elif document.outdated:
        question = f"{document.name} has changed on disk since it was read."
        detail = "If you replace it, File › Open an earlier version brings it back."
        elsewhere = "Save as…", partial(save_as, editor, document, then)
        anyway = "Replace it", partial(save_to, editor, document, document.path, chosen, then)
        ask(editor, question, detail, elsewhere, anyway)
    else:
        save_to(editor, document, document.path, chosen, then)


def save_as(editor: "Editor", document: Document | None = None, then: Then = str) -> None:
    saved = document or editor.workspace.document

    def chosen(path: Path) -> None:
        save_to(editor, saved, path, format_for(path) or format_named("claw"), then)

    suffixes = {_filter(each): each.extensions[0] for each in FORMATS if each.writable}
    choose_target(editor, "Save As", suggested(saved, ".claw"), suffixes, chosen)


def save_to(editor: "Editor", document: Document, path: Path, chosen: Format, then: Then) -> None:
    """Save a document, asking first if that would drop anything."""
    if not chosen.writable:
        editor.workspace.complain(InputError(f"{path.name} would be a figure: use File › Export."))
        return
    warnings = []
    if lost := losses(document.drawing, chosen.name):
        warnings.append(f"{chosen.title} cannot hold {', '.join(lost)}.")
    if document.source_notices and document.is_of(path):
        warnings.append(f"The file holds more than was read: {' '.join(document.source_notices)}")
    proceed = partial(_write, editor, document, path.absolute(), chosen.name, then)
    if warnings:
        question = f"Saving as {path.name} would drop something."
        safely = "Save as .claw…", partial(save_as, editor, document, then)
        ask(editor, question, "\n".join(warnings), safely, ("Save anyway", proceed))
    else:
        proceed()


def _write(editor: "Editor", document: Document, path: Path, format_name: str, then: Then) -> None:
    drawing, workspace = document.drawing, editor.workspace

    def done(remark: str) -> None:
        document.saved_as(path, format_name, drawing)
        storage.remember_file(path)
        editor.statusBar().showMessage(f"Saved {path}", 4000)
        if remark:
            workspace.tell(remark)
        if not document.modified:
            then()

    def failed(error: Exception) -> None:
        editor.statusBar().clearMessage()
        workspace.complain(InputError(f"Not saved. {explain(error)}"))

    if editor.saver.busy:  # The older of two writes could end last.
        failed(InputError("Another save is still being written."))
    elif drawing.n + drawing.m > AT_ONCE:
        editor.statusBar().showMessage(f"Saving {path}…")
        editor.saver.start(lambda _: _replace(path, drawing, format_name), done, failed)
    else:
        try:
            remark = _replace(path, drawing, format_name)
        except InputError as error:
            failed(error)
        else:
            done(remark)


def _replace(path: Path, drawing: Drawing, format_name: str) -> str:
    """Write a file, keeping the version that it replaces. Return what went wrong with that."""
    remark = ""
    try:
        storage.keep_version(path)
    except OSError as error:
        remark = f"Saved, but the version it replaced could not be kept: {error.strerror}."
    write(drawing, path, format_name)
    return remark


def when_safe(editor: "Editor", document: Document, then: Then) -> None:
    """Call `then` once a document's changes are saved or given up."""
    editor.workspace.settling.emit()
    if not document.at_risk:
        then()
        return
    editor.workspace.switch(document)
    question, detail = f"Save the changes to {document.name}?", "Otherwise they are lost."
    ask(
        editor, question, detail, ("Save", partial(save, editor, document, then)), ("Discard", then)
    )


def close(editor: "Editor", document: Document | None = None) -> None:
    document = document or editor.workspace.document
    if document.returned and len(editor.workspace.documents) == 1:
        editor.close()
    else:
        when_safe(editor, document, partial(editor.workspace.remove, document))


def earlier_version(editor: "Editor") -> None:
    document = editor.workspace.document
    copies = storage.versions(document.path) if document.path else []
    if not copies:
        raise InputError("No save has replaced a version of this file yet.")
    dates = [f"{datetime.fromtimestamp(each.stat().st_mtime):%Y-%m-%d %H:%M:%S}" for each in copies]

    def chosen(place: int) -> None:
        editor.opener.open(copies[place], None, f"{Path(document.name).stem} (earlier)")

    explanation = "It opens in a tab of its own, and the file stays as it is."
    ChoicePrompt(editor, "Open an earlier version", explanation, {"Saved at": dates}, chosen).open()


def load_styles(editor: "Editor") -> None:
    document = editor.workspace.document

    def adopt(path: Path, sheet: Drawing) -> None:
        if sheet.vertex_styles or sheet.edge_styles:
            document.edit("Load styles", adopt_styles(document.drawing, sheet))
        else:
            editor.workspace.tell(f"{path.name} has no named styles.")

    def chosen(path: Path) -> None:
        editor.workspace.perform("Reading styles", lambda _: read(path), partial(adopt, path))

    filters = ["Style sheet or drawing (*.claw)", "All files (*)"]
    choose_files(editor, "Load styles", folder(document), filters, chosen)


def save_styles(editor: "Editor") -> None:
    drawing = editor.drawing
    sheet = Drawing(vertex_styles=drawing.vertex_styles, edge_styles=drawing.edge_styles)

    def chosen(path: Path) -> None:
        try:
            editor.workspace.tell(_replace(path, sheet, "claw") or f"Saved the styles to {path}.")
        except InputError as error:
            editor.workspace.complain(InputError(f"Not saved. {error}"))

    suffixes = {"Style sheet (*.claw)": ".claw"}
    target = folder(editor.workspace.document) / "styles.claw"
    choose_target(editor, "Save styles", target, suffixes, chosen)
