"""Basics, induced copies, "what if", and shrinking."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from clawgui.drawing.drawing import Part
from clawgui.drawing.edits import Remove
from clawgui.drawing.named import NAMED
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.basics import BASICS, induced_copy
from clawgui.problems.classes import CLASSES
from clawgui.problems.criticality import critical
from clawgui.problems.shrinking import minimal_disagreement, minimal_outside
from clawgui.problems.table import PROBLEMS
from clawgui.results.run import Run
from clawgui.ui.commands.clipboard import selected_part
from clawgui.ui.dialogs.prompts import ChoicePrompt
from clawgui.ui.selection import Selection
from clawgui.ui.shown import Shown, spoken_graph

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

SUBJECTS = {name: f"Being {each.title}" for name, each in CLASSES.items()} | {
    name: each.title for name, each in PROBLEMS.items()
}


def basic(editor: "Editor", name: str) -> None:
    entry, rows = BASICS[name], editor.workspace.selection.vertices.tolist()

    def question(graph: Graph, run: Run) -> Shown:
        return Shown.of_step("", entry.run(graph, rows, run), graph)

    editor.workspace.ask(entry.title, question)


def find_copy(editor: "Editor") -> None:
    """Look for a named graph, for the drawing in another tab, or for the selection elsewhere."""
    workspace = editor.workspace
    tabs = [
        each for each in workspace.documents if each is not workspace.document and each.drawing.n
    ]
    patterns = [(f"The drawing in {each.name}", lambda each=each: each.drawing) for each in tabs]
    patterns += NAMED.items()  # type: ignore[arg-type]
    selected = workspace.selection.vertices
    titles = [title for title, _ in patterns]
    if len(selected):
        titles.insert(0, "The selection, in the rest of the graph")

    def chosen(place: int) -> None:
        place -= bool(len(selected))
        pattern = selected_part(editor) if place < 0 else patterns[place][1]()

        def question(graph: Graph, run: Run) -> Shown:
            rest = np.delete(np.arange(graph.n), selected if place < 0 else [])
            step = induced_copy(graph.induced(rest), spoken_graph(pattern), run)
            return Shown.of_step("", step.renamed(rest.tolist().__getitem__), graph)

        workspace.ask("Looking for an induced copy", question)

    explanation = "To look for a graph of your own, draw it in another tab, or select it."
    ChoicePrompt(editor, "Find an induced copy", explanation, {"Graph": titles}, chosen).open()


def what_if(editor: "Editor", part: Part) -> None:
    def question(subject: str, graph: Graph, run: Run) -> Shown:
        return Shown.of_step("", critical(graph, subject, part, run), graph)

    def chosen(place: int) -> None:
        editor.workspace.ask("What if", partial(question, list(SUBJECTS)[place]))

    explanation = f"Mark the {part} whose removal, one at a time, changes this."
    lists = {"Class or value": list(SUBJECTS.values())}
    prompt = ChoicePrompt(editor, f"Critical {part}", explanation, lists, chosen)
    if editor.result is not None:
        prompt.lists[0].setCurrentIndex(list(SUBJECTS).index(editor.result.problem))
    prompt.open()


def shrink_outside(editor: "Editor") -> None:
    def chosen(place: int) -> None:
        name = list(CLASSES)[place]
        _shrink(editor, lambda graph, run: minimal_outside(graph, name, run), name)

    explanation = "Delete vertices for as long as the graph stays outside the class."
    lists = {"Class": [each.title for each in CLASSES.values()]}
    ChoicePrompt(editor, "Shrink, staying outside a class", explanation, lists, chosen).open()


def shrink_disagreement(editor: "Editor") -> None:
    problems = [each for each in PROBLEMS.values() if len(each.methods) > 1]

    def chosen(place: int, one: int, other: int) -> None:
        if one == other:
            raise InputError("Choose two different methods.")
        problem = problems[place]
        names = problem.methods[one].name, problem.methods[other].name
        _shrink(editor, lambda graph, run: minimal_disagreement(graph, problem.name, *names, run))

    def list_methods(place: int) -> None:
        names = [method.name for method in problems[place].methods]
        for box, first in zip(prompt.lists[1:], (len(names) - 1, 0), strict=True):
            box.clear()
            box.addItems(names)
            box.setCurrentIndex(first)

    explanation = "Delete vertices for as long as the two methods still disagree."
    lists = {"Problem": [each.title for each in problems], "Method": [], "Against": []}
    prompt = ChoicePrompt(editor, "Shrink a disagreement", explanation, lists, chosen)
    prompt.lists[0].currentIndexChanged.connect(list_methods)
    flawed = next(i for i, each in enumerate(problems) if any(m.referee for m in each.methods))
    prompt.lists[0].setCurrentIndex(flawed)
    prompt.open()


def _shrink(
    editor: "Editor", kept_of: Callable[[Graph, Run], IntArray], class_name: str | None = None
) -> None:
    document = editor.workspace.document
    drawing = document.drawing

    def done(kept: IntArray) -> None:
        if len(kept) == drawing.n:
            editor.workspace.tell("The graph is minimal already: no vertex can go.")
            return
        document.edit("Shrink", Remove(np.delete(np.arange(drawing.n), kept)), Selection())
        editor.workspace.tell(
            f"Shrunk from {drawing.n:,} vertices to {len(kept):,}. Undo restores them."
        )
        if class_name is not None and document is editor.workspace.document:
            editor.solvers.classes.explain(class_name)

    editor.workspace.perform("Shrinking", lambda run: kept_of(spoken_graph(drawing), run), done)
