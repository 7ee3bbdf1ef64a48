"""What can be done with the answer on show, and the checking of the user's own."""

import json
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtGui import QGuiApplication

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.looks import effective_style
from clawgui.drawing.restyle import keep_highlight, rows_by_look
from clawgui.errors import InputError
from clawgui.graph.graph import Graph
from clawgui.problems.checking import check_in
from clawgui.problems.pasted import parse_answer
from clawgui.problems.table import Problem
from clawgui.results.run import Run
from clawgui.results.step import Step
from clawgui.ui.dialogs.prompts import TextPrompt
from clawgui.ui.selection import Selection
from clawgui.ui.shown import Playback, Shown, spoken_graph

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

_FORMS = {
    "colors": "One colour class a line, such as: a b c",
    "levels": "One level a line, such as: a b c",
    "arcs": "The arcs, such as: a->b c->b",
    "cycle": "The vertices in order, such as: a b c",
    "vertices": "The vertices, such as: a b c",
}


def toggle_steps(editor: "Editor") -> None:
    if editor.workspace.document.playback is not None:
        editor.workspace.document.play(None)
    else:
        show_steps(editor)


def show_steps(editor: "Editor") -> None:
    document = editor.workspace.document
    shown = document.shown
    if shown is None or shown.source is None:
        return
    source = shown.source

    def done(steps: list[Step]) -> None:
        if document.shown is shown and steps:
            document.play(Playback(source.graph, steps))
            editor.canvas.setFocus()

    editor.workspace.perform("Deriving the steps", lambda _: source.steps, done)


def clear(editor: "Editor") -> None:
    editor.workspace.document.show(None)


def select_answer(editor: "Editor") -> None:
    drawing, highlight = editor.drawing, editor.workspace.document.highlight
    if highlight is None:
        return
    ringed = [mark.rows for mark in highlight.vertices if mark.ring]
    if ringed:
        selection = Selection(np.unique(np.concatenate(ringed)))
    else:
        pairs = np.concatenate([np.empty((0, 2), np.intp), *(m.pairs for m in highlight.edges)])
        edges = np.unique(drawing.edge_rows(*pairs.T))
        selection = Selection(highlight.lit(drawing.n), edges[edges >= 0])
    editor.workspace.document.select(selection)


def keep_as_styles(editor: "Editor") -> None:
    document = editor.workspace.document
    if (highlight := document.highlight) is not None:
        document.edit("Keep as styles", keep_highlight(document.drawing, highlight))
        document.show(None)


def copy_answer(editor: "Editor") -> None:
    shown = editor.workspace.document.shown
    if shown is not None and shown.source is not None:
        text = json.dumps(shown.source.to_json(), ensure_ascii=False, default=str)
        QGuiApplication.clipboard().setText(text)


def wish(editor: "Editor", name: str) -> None:
    """Start LexBFS at the selected vertex, or force the selected vertices in or out."""
    rows, wishes = editor.workspace.selection.vertices, editor.workspace.document.wishes
    names = tuple(editor.drawing.vertices["name"][rows].tolist())
    if name == "start":
        editor.solvers.wish(replace(wishes, start=names[:1]))
        return
    chosen = set(names)
    sides = {
        side: tuple(each for each in getattr(wishes, side) if each not in chosen)
        for side in ("forced_in", "forced_out")
    }
    sides[name] += names
    editor.solvers.wish(replace(wishes, **sides))


def check_selection(editor: "Editor") -> None:
    problem = editor.solvers.current.problem
    drawing, selection = editor.drawing, editor.workspace.selection
    names, field = drawing.vertices["name"], problem.fields[0]
    if field == "vertices" or (field == "cycle" and selection.ordered and not len(selection.edges)):
        _check(editor, problem, names[selection.vertices].tolist())
    elif field == "cycle":
        _check(editor, problem, _walk(drawing, selection.edges.tolist()))
    else:
        raise InputError("A selection cannot say this. Check it from the styles, or as text.")


def check_styles(editor: "Editor") -> None:
    """Read a set from the filled vertices, classes from the fills, and arcs from arrowheads."""
    problem, drawing = editor.solvers.current.problem, editor.drawing
    names, field = drawing.vertices["name"], problem.fields[0]
    fills = rows_by_look(drawing, "vertices", "color")
    fills.pop((effective_style(drawing, "vertices", None)["color"],), None)
    if field == "vertices":
        answer: Any = names[sorted(row for rows in fills.values() for row in rows)].tolist()
    elif field == "colors":
        answer = [names[rows].tolist() for rows in fills.values()]
    elif field == "levels":
        heights = drawing.positions[:, 1]
        answer = [
            names[r].tolist() for r in sorted(fills.values(), key=lambda r: -heights[r].mean())
        ]
    elif field == "arcs":
        arrows = rows_by_look(drawing, "edges", "arrow")
        forward, backward = (drawing.ends[arrows.get((w,), [])] for w in ("forward", "backward"))
        answer = names[np.concatenate((forward, backward[:, ::-1]))].tolist()
    else:
        looks = rows_by_look(drawing, "edges", "color", "width", "dash")
        plain = effective_style(drawing, "edges", None)
        looks.pop((plain["color"], plain["width"], plain["dash"]), None)
        answer = _walk(drawing, [row for rows in looks.values() for row in rows])
    _check(editor, problem, answer)


def check_text(editor: "Editor") -> None:
    problem = editor.solvers.current.problem

    def entered(text: str) -> None:
        _check(editor, problem, parse_answer(problem.name, spoken_graph(editor.drawing), text))

    explanation = f"{_FORMS[problem.fields[0]]}. JSON and Python lists work too."
    TextPrompt(editor, f"Check my {problem.title.lower()}", explanation, entered, long=True).open()


def _check(editor: "Editor", problem: Problem, answer: Any) -> None:
    def question(graph: Graph, run: Run) -> Shown:
        judgement = check_in(run, problem.name, graph, answer)
        return Shown.of_step(f"Your {problem.title.lower()}", judgement.step, graph)

    editor.workspace.ask("Checking your answer", question)


def _walk(drawing: Drawing, edges: list[int]) -> list[Any]:
    """Return the names along edges that form one cycle, in order."""
    around: dict[int, list[int]] = {}
    for u, v in drawing.ends[edges].tolist():
        around.setdefault(u, []).append(v)
        around.setdefault(v, []).append(u)
    if not around:
        raise InputError(
            "Mark the edges of your cycle first, or Shift-click its vertices in order."
        )
    for v, others in around.items():
        if len(others) > 2:
            raise InputError(
                f"That is no cycle: {len(others)} of its edges meet {drawing.label(v)}."
            )
    walk = [min(around, key=lambda v: len(around[v]))]
    while following := [w for w in around[walk[-1]] if w not in (walk[0], *walk[-2:])]:
        walk.append(following[0])
    if len(walk) < len(around):
        raise InputError("That is no cycle: its edges fall into several pieces.")
    if len(edges) < len(walk):
        ends = drawing.label(walk[0]), drawing.label(walk[-1])
        raise InputError("That is a path from {} to {}, not a cycle.".format(*ends))
    return drawing.vertices["name"][walk].tolist()
