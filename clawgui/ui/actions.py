"""The table of actions. Menus, the toolbar, Ctrl+K and the sheet of keys all read it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QKeySequence

from clawgui.drawing.arrange import ARRANGEMENTS
from clawgui.drawing.families import FAMILIES, NAMED
from clawgui.drawing.layouts.table import LAYOUTS
from clawgui.drawing.operations import OPERATIONS
from clawgui.problems.basics import BASICS
from clawgui.problems.classes import CLASSES
from clawgui.problems.table import PROBLEMS
from clawgui.ui.commands import (
    answers,
    building,
    clipboard,
    editing,
    exploring,
    figures,
    files,
    window,
)
from clawgui.ui.document import Wishes
from clawgui.ui.examples import EXAMPLES
from clawgui.ui.theme import CHOICES

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

Key = QKeySequence.StandardKey
Test = Callable[["Editor"], object]


@dataclass(frozen=True)
class Action:
    name: str
    title: str
    do: Callable[["Editor"], object]
    keys: tuple[str | Key, ...] = ()
    icon: str = ""
    when: Test | None = None
    checked: Test | None = None
    tip: str = ""
    menu: str = ""
    """A path such as "Edit/Copy as"."""
    group: int = 0
    """A line parts the groups of a menu."""


def _selected(editor: "Editor") -> int:
    return len(editor.workspace.selection)


def _vertices(editor: "Editor", least: int = 1) -> bool:
    return len(editor.workspace.selection.vertices) >= least


def _drawn(editor: "Editor") -> bool:
    return bool(editor.drawing.n or editor.drawing.notes)


def _lit(editor: "Editor") -> bool:
    return editor.workspace.document.highlight is not None


def _stepping(editor: "Editor") -> bool:
    return editor.workspace.document.playback is not None


def _has_steps(editor: "Editor") -> bool:
    shown = editor.workspace.document.shown
    return _stepping(editor) or (shown is not None and shown.has_steps)


def _with(command: Callable[..., object], *arguments: Any) -> Callable[["Editor"], object]:
    return lambda editor: command(editor, *arguments)


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]


Group = tuple[str, list[Action]]
A = Action


# fmt: off
def _file() -> Iterator[Group]:
    yield "File", [
        A("new", "New", files.new, (Key.New,), "file-outline"),
        A("new-window", "New window", files.new_window, ("Ctrl+Shift+N",)),
        A("open", "Open…", files.open_files, (Key.Open,), "folder-open-outline"),
    ]
    yield "File", [
        A("save", "Save", files.save, (Key.Save,), "content-save-outline"),
        A("save-as", "Save as…", files.save_as, ("Ctrl+Shift+S",)),
        A("earlier", "Open an earlier version…", files.earlier_version,
          when=lambda e: e.workspace.document.path),
        A("restore", "Restore unsaved work", lambda e: e.recovery.restore()),
    ]
    yield "File", [
        A("export", "Export figure…", figures.export, ("Ctrl+E",), "image-outline", _drawn),
        A("export-again", "Export again", figures.export_again, ("F9",), when=_drawn),
        A("slides", "Export all steps as slides…", figures.export_slides, (), "presentation",
          _stepping),
    ]
    yield "File", [
        A("next-graph", "Next graph in the file", lambda e: e.docks.browser.step_by(1),
          ("PgDown",), when=lambda e: e.docks.browser.model),
        A("previous-graph", "Previous graph in the file", lambda e: e.docks.browser.step_by(-1),
          ("PgUp",), when=lambda e: e.docks.browser.model),
    ]
    yield "File", [
        A("close", "Close tab", files.close, ("Ctrl+W",)),
        A("quit", "Close window", lambda e: e.close(), ("Ctrl+Q",)),
    ]


def _edit() -> Iterator[Group]:
    yield "Edit", [
        A("undo", "Undo", lambda e: e.workspace.document.undo_stack.undo(), (Key.Undo,), "undo",
          lambda e: e.workspace.document.undo_stack.canUndo()),
        A("redo", "Redo", lambda e: e.workspace.document.undo_stack.redo(),
          (Key.Redo, "Ctrl+Shift+Z", "Ctrl+Y"), "redo",
          lambda e: e.workspace.document.undo_stack.canRedo()),
    ]
    yield "Edit", [
        A("cut", "Cut", clipboard.cut, (Key.Cut,), when=_selected),
        A("copy", "Copy", clipboard.copy, (Key.Copy,), when=_drawn),
        A("paste", "Paste", clipboard.paste, (Key.Paste,)),
        A("duplicate", "Duplicate", clipboard.duplicate, ("Ctrl+D",), when=_selected),
        A("delete", "Delete", editing.delete, ("Del", "Backspace"), when=_selected),
    ]
    yield "Edit/Copy as", [
        A(f"copy-{form}", f"Copy as {title}", _with(clipboard.copy_as, form), when=_drawn)
        for form, title in clipboard.COPY_FORMS.items()
    ]
    yield "Edit", [
        A("label", "Label", _with(editing.type_in_place, "label"), ("F2",), when=_drawn),
        A("weight", "Weight", _with(editing.type_in_place, "weight"), ("W",), when=_drawn),
        A("inspect", "Colour, shape and style", lambda e: e.docks.inspect(), ("I",)),
        A("straighten", "Straighten edges", editing.straighten,
          when=lambda e: len(e.workspace.selection.edges)),
        A("text", "Add text", editing.add_text, ("T",), "format-text"),
        A("outline", "Outline the selection", editing.add_outline, ("O",), "vector-ellipse",
          _vertices),
    ]
    yield "Edit/Named styles", [
        *(A(f"{verb}-style-{part}", f"{_capital(verb)} {noun} style{dots}",
            partial(lambda verb, part, e: e.docks.style_command(part, verb), verb, part))
          for part, noun in (("vertices", "vertex"), ("edges", "edge"))
          for verb, dots in (("new", "…"), ("edit", "…"), ("delete", ""))),
        A("load-styles", "Load styles…", files.load_styles),
        A("save-styles", "Save styles…", files.save_styles),
    ]
    yield "Select", [
        A("draw", "Draw tool", lambda e: e.canvas.set_tool("draw"), ("D",), "pencil-outline",
          checked=lambda e: e.canvas.tool == "draw"),
        A("select", "Select tool", lambda e: e.canvas.set_tool("select"), ("S",),
          "cursor-default-outline", checked=lambda e: e.canvas.tool == "select"),
    ]
    yield "Select", [
        A("select-all", "Select all", editing.select_all, (Key.SelectAll,)),
        A("invert", "Invert the selection", editing.invert_selection, ("Ctrl+I",), when=_drawn),
        A("neighbourhood", "Select the neighbourhood", editing.select_neighbourhood, ("N",),
          when=_vertices),
        A("component", "Select the component", editing.select_component, ("C",), when=_vertices),
        A("select-answer", "Select the answer", answers.select_answer, when=_lit),
        A("find", "Find a vertex…", editing.find_vertex, (Key.Find,), when=_drawn),
    ]
    yield "Select", [A("escape", "Cancel, deselect or clear", window.escape, ("Esc",))]


def _build() -> Iterator[Group]:
    yield "Build", [
        A("family", "Insert a family…", building.insert_family, ("G",), "shape-polygon-plus"),
    ]
    yield "Build/Insert named graph", [
        A(f"named-{name}", _capital(name), _with(building.insert_named, name)) for name in NAMED
    ]
    yield "Build/Insert family", [
        A(f"family-{name}", f"{each.title}…", _with(building.insert_family, name))
        for name, each in FAMILIES.items() if name != "named"
    ]
    yield "Build", [
        A(name, each.title + "…" * (name == "power"),
          building.power if name == "power" else _with(building.operate, name),
          when=partial(_vertices, least=each.least) if each.least else _drawn, tip=each.description)
        for name, each in OPERATIONS.items()
    ]
    yield "Arrange", [
        *(A(f"layout-{name}", f"{each.title} layout", _with(building.lay_out, name),
            ("L",) if name == "force" else (), "graph-outline" if name == "force" else "", _drawn)
          for name, each in LAYOUTS.items() if name != "levels"),
        A("arrange-by-levels", "Arrange by levels", building.arrange_by_levels, when=_drawn),
        A("pin", "Pin or unpin", editing.toggle_pins, when=_vertices,
          tip="Layouts leave pinned vertices where they are"),
    ]
    for menu, stems in (
        ("Arrange/Align", ("align", "distribute")),
        ("Arrange/Transform", ("rotate", "flip", "scale")),
        ("Arrange", ("circle", "line", "snap")),
    ):
        yield menu, [
            A(f"arrange-{name}", each.title, _with(building.transform, name), when=_drawn)
            for name, each in ARRANGEMENTS.items() if name.startswith(stems)
        ]


def _solve() -> Iterator[Group]:
    yield "Solve", [
        A(f"solve-{name}", each.title, _with(lambda e, name: e.solve(name), name),
          tip=each.description)
        for name, each in PROBLEMS.items()
    ]
    yield "Solve/Test a class", [
        A(f"class-{name}", f"Is it {each.title}?",
          _with(lambda e, name: e.solvers.classes.explain(name), name), tip=each.description)
        for name, each in CLASSES.items()
    ]
    yield "Solve", [
        A("again", "Run again", lambda e: e.solvers.current.solve(), ("F5",)),
        A("follow", "Follow edits", lambda e: e.solvers.current.follow.toggle(),
          checked=lambda e: e.solvers.current.follow.isChecked()),
        A("next-optimum", "Next optimum", lambda e: e.solvers.current.next_optimum(),
          when=lambda e: e.solvers.current.has_alternatives),
        A("force-in", "Force the selection in", _with(answers.wish, "forced_in"), when=_vertices),
        A("force-out", "Force the selection out", _with(answers.wish, "forced_out"),
          when=_vertices),
        A("start", "Start LexBFS at the selected vertex", _with(answers.wish, "start"),
          when=lambda e: len(e.workspace.selection.vertices) == 1),
        A("unwish", "Clear forced and start vertices", lambda e: e.solvers.wish(Wishes()),
          when=lambda e: e.workspace.document.wishes != Wishes()),
    ]
    yield "Solve/Check my answer", [
        A("check-selection", "Check the selection", answers.check_selection),
        A("check-styles", "Check my colours, arrows or marked edges", answers.check_styles),
        A("check-text", "Check pasted text…", answers.check_text),
    ]
    yield "Solve", [
        A("keep", "Keep the answer as styles", answers.keep_as_styles, when=_lit),
        A("copy-answer", "Copy the answer as JSON", answers.copy_answer,
          when=lambda e: (shown := e.workspace.document.shown) and shown.source is not None),
        A("clear", "Clear the answer", answers.clear, (), "close",
          lambda e: e.workspace.document.shown or _stepping(e)),
    ]
    yield "Solve/Steps", [
        A("steps", "Steps", answers.toggle_steps, ("F10",), "debug-step-over", _has_steps,
          _stepping, "Step through the run that gave this answer"),
        A("first-step", "First step", lambda e: e.timeline.go_to(0), ("Home",), "page-first",
          _stepping),
        A("previous-step", "Previous step", lambda e: e.timeline.step_by(-1), (",",),
          "chevron-left", _stepping),
        A("play", "Play or pause", lambda e: e.timeline.toggle_play(), ("P",), "play-pause",
          _stepping, lambda e: e.timeline.playing),
        A("next-step", "Next step", lambda e: e.timeline.step_by(1), (".",), "chevron-right",
          _stepping),
        A("last-step", "Last step", lambda e: e.timeline.step_by(10**9), ("End",), "page-last",
          _stepping),
        A("open-auxiliary", "Open the auxiliary graph as a drawing",
          lambda e: e.auxiliary.open_as_drawing(), when=lambda e: e.auxiliary.auxiliary),
    ]


def _explore() -> Iterator[Group]:
    yield "Explore", [
        *(A(f"basic-{name}", each.title, _with(exploring.basic, name), tip=each.description)
          for name, each in BASICS.items()),
        A("find-copy", "Find an induced copy…", exploring.find_copy,
          tip="Look for a named or drawn graph as an induced subgraph"),
    ]
    yield "Explore", [
        A(f"critical-{part}", f"Critical {part}…", _with(exploring.what_if, part),
          tip=f"What if: mark the {part} whose removal changes a class or a value")
        for part in ("vertices", "edges")
    ]
    yield "Explore", [
        A("shrink-outside", "Shrink outside a class…", exploring.shrink_outside,
          tip="Find a minimal induced subgraph that is outside a class"),
        A("shrink-disagreement", "Shrink a disagreement…", exploring.shrink_disagreement,
          tip="Find a minimal induced subgraph on which two methods disagree"),
    ]
    yield "Explore", [
        A("sweep", "Sweep many graphs…", lambda e: e.docks.show_sweep(), (), "radar",
          tip="Hunt for graphs that meet a condition"),
    ]


def _view() -> Iterator[Group]:
    yield "View", [
        A("fit", "Fit", lambda e: e.canvas.fit(), ("F",), "fit-to-screen-outline"),
        A("zoom-in", "Zoom in", lambda e: e.canvas.zoom(1.25), (Key.ZoomIn, "+", "=")),
        A("zoom-out", "Zoom out", lambda e: e.canvas.zoom(0.8), (Key.ZoomOut, "-")),
        A("grid", "Snap to a grid", lambda e: e.toggle_snapping("grid"), ("#",), "grid",
          checked=lambda e: e.canvas.snapping.grid),
        A("guides", "Snap to other vertices", lambda e: e.toggle_snapping("guides"),
          checked=lambda e: e.canvas.snapping.guides),
    ]
    yield "View", [
        A(f"show-{name}", title, _with(lambda e, name: e.docks.toggle(name), name), keys, icon,
          checked=_with(lambda e, name: e.docks.shows(name), name))
        for name, title, keys, icon in (
            ("solve", "Solve panels", ("Ctrl+1",), ""),
            ("style", "Style panel", ("Ctrl+2",), ""),
            ("explore", "Explore panel", ("Ctrl+3",), ""),
            ("vertices", "Table of vertices", ("Ctrl+4",), "table"),
            ("edges", "Table of edges", ("Ctrl+5",), ""),
            ("matrix", "Adjacency matrix", ("Ctrl+6",), "checkerboard"),
            ("browser", "Graphs in the file", (), ""),
        )
    ]
    yield "View/Theme", [
        A(f"theme-{name}", f"{_capital(name)} theme", _with(lambda e, n: e.choose_theme(n), name),
          checked=_with(lambda e, name: e.theme_choice == name, name))
        for name in CHOICES
    ]
    yield "View", [
        A("next-tab", "Next tab", _with(window.next_tab, 1), ("Ctrl+Tab",)),
        A("previous-tab", "Previous tab", _with(window.next_tab, -1), ("Ctrl+Shift+Tab",)),
        A("reset", "Reset the window", lambda e: e.reset_window()),
    ]
    yield "Examples", [
        A(f"example-{each.name}", each.title, _with(lambda e, x: e.opener.open_example(x), each),
          tip=each.advice)
        for each in EXAMPLES
    ]
    yield "Help", [
        A("find-command", "Find a command…", window.find_command, ("Ctrl+K",), "magnify"),
        A("shortcuts", "Gestures and keys", window.show_shortcuts, ("F1",)),
        A("about", "About clawgui", window.about),
    ]
# fmt: on


def all_actions() -> Iterator[Action]:
    sections = (*_file(), *_edit(), *_build(), *_solve(), *_explore(), *_view())
    for group, (menu, actions) in enumerate(sections):
        yield from (replace(action, menu=menu, group=group) for action in actions)


TOOLBAR = (
    "new open save export | undo redo | draw select | text outline family layout-force | "
    "fit grid | show-vertices show-matrix sweep | find-command"
)
CONTEXT_MENUS = {
    "vertices": "label weight inspect pin | neighbourhood component outline | "
    "clique path cycle contract induced true-twin | force-in force-out start | "
    "cut copy duplicate delete",
    "edges": "label weight inspect straighten | subdivide contract | cut copy delete",
    "notes": "label | cut copy duplicate delete",
    "outlines": "label inspect | delete",
    "nothing": "paste text family | select-all layout-force fit | export",
}
