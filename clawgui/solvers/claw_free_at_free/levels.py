"""The levels of two LexBFS sweeps, and the dominating pair at their ends."""

from collections.abc import Iterator

import numpy as np

from clawgui.classes.scheme import Scheme, first_sweep
from clawgui.classes.scheme_steps import bands, sweep_steps
from clawgui.graph.arrays import BoolArray
from clawgui.graph.graph import Graph
from clawgui.graph.lexbfs import Sweep, lexbfs, renumbered
from clawgui.phrases import counted
from clawgui.results.answer import Answer
from clawgui.results.levels import DominatingLevels
from clawgui.results.run import Run
from clawgui.results.step import Step, StepSource


def levels(graph: Graph, scheme: Scheme, run: Run) -> Answer:
    """Return the scheme's levels and each component's dominating pair (Theorem 2), in O(n)."""
    sweep = scheme.sweep
    return DominatingLevels(
        value=_count(sweep),
        vertices=sweep.ends(),
        level=sweep.level_by_vertex(),
        order=sweep.order,
        steps=lambda: [_conclusion(graph, sweep, "the dominating pair")],
    )


def set_answer(scheme: Scheme, chosen: BoolArray, steps: StepSource) -> Answer:
    """Return the answer for a set that is marked along the scheme's order."""
    vertices, level = scheme.members(chosen), scheme.sweep.level_by_vertex()
    return Answer(
        value=len(vertices), vertices=vertices, level=level, order=scheme.order, steps=steps
    )


def sweep_twice(graph: Graph, evidence: None, run: Run) -> Answer:
    """Return the levels of the same sweeps on any graph, in O(n + m), with no pair promised."""
    first = first_sweep(graph, run)
    in_places = renumbered(graph, first.order, run.stop)
    run.check()
    back = lexbfs(in_places, first.backward(), run.stop)
    run.check()
    second = Sweep(first.order[back.order], back.level)

    def steps() -> Iterator[Step]:
        yield from sweep_steps(graph, first, "First sweep", again=False)
        yield from sweep_steps(graph, second, "Second sweep", again=True)
        yield _conclusion(graph, second, "the ends")

    return Answer(
        value=_count(second),
        vertices=second.ends(),
        level=second.level_by_vertex(),
        order=second.order,
        steps=steps,
    )


def _count(sweep: Sweep) -> int:
    return int(np.max(sweep.level, initial=-1)) + 1


def _conclusion(graph: Graph, sweep: Sweep, pair: str) -> Step:
    ends = sweep.ends().tolist()
    text = f"The second sweep has {counted(_count(sweep), 'level')}"
    if len(ends) == 2:
        text += f", with {pair} {graph.spell_all(ends)}"
    elif ends:
        text += f", and gives {pair} of each of the {len(ends) // 2:,} components"
    return Step(f"{text}.", dict.fromkeys(ends).keys(), levels=bands(sweep), phase="Answer")
