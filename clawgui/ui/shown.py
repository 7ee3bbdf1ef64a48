"""An answer on show: its sentence, its highlight, and its steps as they are played."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.highlight import Highlight
from clawgui.drawing.labels import as_plain_text
from clawgui.drawing.showing import highlight_of, of_step, resolve
from clawgui.errors import InputError
from clawgui.graph.graph import Graph
from clawgui.problems.classes import CLASSES
from clawgui.problems.summary import details, summary
from clawgui.results.result import Result, Verdict
from clawgui.results.run import Run
from clawgui.results.step import Step

_QUICK_SECONDS = 10


def labels_of(drawing: Drawing) -> object:
    """Return something that stays the very same object for as long as no vertex is relabelled."""
    return drawing.vertices.columns.get("label")


def spoken_graph(drawing: Drawing) -> Graph:
    """Return a drawing's graph, set to call vertices in sentences what the canvas calls them."""
    if not drawing.vertices.uses("label"):
        return drawing.graph
    labels = [label and as_plain_text(label) for label in drawing.vertices["label"].tolist()]
    return replace(drawing.graph, labels=labels)


@dataclass(frozen=True, eq=False)
class Shown:
    """Built in a worker, since the highlight of a large graph takes a while."""

    headline: str
    text: str
    highlight: Highlight | None
    source: Result | Verdict | None = None
    earlier: tuple[Result, ...] = ()
    """The other optima that were shown before this one."""
    question: "Asking | None" = None
    """What gave it, if that is quick enough to ask again for the sake of new labels."""
    labels: object = None
    """The drawing's column of labels when its sentences were made."""

    @classmethod
    def of(cls, show: Any, graph: Graph) -> "Shown":
        """Return the showing of a result, a verdict, a step, a witness or some vertices."""
        show = resolve(show, graph)
        highlight = highlight_of(show, graph)
        if isinstance(show, Result):
            unbroken = details(show).replace(" → ", "\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}")
            return cls(summary(show), unbroken, highlight, show)
        if isinstance(show, Verdict):
            graph_class = CLASSES[show.name]
            headline = f"{graph_class.title}: {'yes' if show else 'no'}"
            text = show.witness.text if show.witness else graph_class.description
            return cls(headline[0].upper() + headline[1:], text, highlight, show)
        return cls("", show.text, highlight)

    @classmethod
    def of_step(cls, headline: str, step: Step, graph: Graph) -> "Shown":
        """Return the showing of a step that is in vertex numbers."""
        return cls(headline, step.text, of_step(step, graph.n))

    @property
    def result(self) -> Result | None:
        return self.source if isinstance(self.source, Result) else None

    @property
    def has_steps(self) -> bool:
        if isinstance(self.source, Verdict):
            return self.source.recognition.steps is not None
        return self.source is not None and self.source.answer.steps is not None


Asking = Callable[[Graph, Run], Shown]


def asked(question: Asking, drawing: Drawing, run: Run) -> Shown:
    """Put a question to a drawing, and return an answer that remembers it."""
    start = time.monotonic()
    shown = question(spoken_graph(drawing), run)
    cut_short = shown.result is not None and shown.result.status == "stopped"
    quick = not cut_short and time.monotonic() - start < _QUICK_SECONDS
    return replace(shown, question=question if quick else None, labels=labels_of(drawing))


@dataclass(frozen=True, eq=False)
class Playback:
    """A place among some steps, which are in the names of `graph`."""

    graph: Graph
    steps: Sequence[Step]
    index: int = 0

    def at(self, index: int) -> "Playback":
        return Playback(self.graph, self.steps, max(0, min(index, len(self.steps) - 1)))

    @cached_property
    def step(self) -> Step:
        """The current step, in vertex numbers. A user's own may name a vertex that is not there."""
        step = self.steps[self.index]
        try:
            return step.renamed(self.graph.index)
        except InputError as error:
            return Step(f"{step.text} (Not drawn: {error}.)", phase=step.phase)

    @cached_property
    def highlight(self) -> Highlight:
        return of_step(self.step, self.graph.n)
