"""A result in words, for the window and the command line alike."""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import groups
from clawgui.problems.classes import CLASSES
from clawgui.problems.table import PROBLEMS
from clawgui.results.result import Result

_MOST_VERTICES = 40
_MOST_GROUPS = 12
_NONE = {
    "center": "No centre",
    "perfect-code": "No perfect code",
    "transitive-orientation": "No transitive orientation",
    "p4-orientation": "No P4-transitive orientation",
    "longest-cycle": "No cycle",
}


def summary(result: Result) -> str:
    """Return one line, such as "γ = 3, checked, 0.4 ms"."""
    time = spell_seconds(result.seconds)
    if result.status == "stopped":
        return f"Stopped after {time}: {_so_far(result)}"
    if result.status == "failed":
        claim = "the answer" if result.value is None else _value(result)
        return f"Failed the check: {claim} is refused, {time}"
    if result.status == "solved":
        outcome = _solved(result)
    elif result.status == "no-solution":
        outcome = _NONE.get(result.problem, "No solution")
    else:
        needs = PROBLEMS[result.problem].method(result.method).needs or ""
        outcome = f"Not applicable: the graph is not {CLASSES[needs].title}"
    return f"{outcome}, {'checked' if result.checked else 'not independently checked'}, {time}"


def details(result: Result) -> str:
    """Return the answer in words, cut short when long; or the witness's sentence; or ""."""
    return "\n".join(line.replace("\n", " ") for line in _lines(result))


def _lines(result: Result) -> list[str]:
    answer, graph = result.answer, result.graph
    if answer.witness is not None:
        return [answer.witness.text]
    if "levels" in result.fields and answer.level is not None:
        lines = _classes(graph, answer.level, "Level", 0)
        if answer.vertices is not None and (count := len(answer.vertices)):
            pairs = "Dominating pairs" if count > 2 else "Dominating pair"
            title = "Ends of the sweeps" if result.method == "general" else pairs
            lines.insert(0, f"{title}: {graph.spell_all(answer.vertices)}.")
        return lines
    if "colors" in result.fields and answer.color is not None:
        return _classes(graph, answer.color, "Colour", 1)
    if "arcs" in result.fields and answer.arcs is not None:
        return [_arcs(graph, answer.arcs)]
    if answer.cycle is not None:
        closed = [*answer.cycle.tolist(), *answer.cycle[:1].tolist()]
        return [f"Cycle: {graph.spell_path(closed, _MOST_VERTICES)}."]
    if answer.vertices is not None:
        title = "Centre" if result.problem == "center" else "Vertices"
        return [f"{title}: {graph.spell_all(np.sort(answer.vertices), _MOST_VERTICES)}."]
    return []


def spell_seconds(seconds: float) -> str:
    """Return a duration as "0.4 ms", "23 ms", "1.5 s" or "2 min 5 s"."""
    if seconds < 0.00995:
        return f"{max(seconds * 1000, 0.1):.1f} ms"
    if seconds < 0.9995:
        return f"{seconds * 1000:.0f} ms"
    if seconds < 59.95:
        return f"{seconds:.1f} s"
    return "{} min {} s".format(*divmod(round(seconds), 60))


def _value(result: Result) -> str:
    if result.problem in ("levels", "p4-orientation"):
        noun = PROBLEMS[result.problem].symbol
        return f"{result.value} {noun.removesuffix('s') if result.value == 1 else noun}"
    return f"{PROBLEMS[result.problem].symbol} = {result.value}"


def _solved(result: Result) -> str:
    if result.value is None:
        return f"{PROBLEMS[result.problem].title} found"
    if result.problem == "longest-cycle":
        return f"{_value(result)}, {'' if result.value == result.graph.n else 'not '}Hamiltonian"
    if result.diameter is not None:
        return f"{_value(result)}, diameter = {result.diameter}"
    return _value(result)


def _so_far(result: Result) -> str:
    problem = PROBLEMS[result.problem]
    best = "no answer yet" if result.value is None else f"best so far {result.value}, checked"
    if result.bound is None:
        return best
    return f"{best}; {problem.symbol} {'≤' if problem.goal == 'max' else '≥'} {result.bound}"


def _classes(graph: Graph, label: IntArray, noun: str, first: int) -> list[str]:
    count = int(label.max(initial=-1)) + 1
    shown = min(count, _MOST_GROUPS)
    members = groups(np.where(label < shown, label, -1), shown)
    lines = [f"{noun} {i}: {graph.spell_all(each)}." for i, each in enumerate(members, first)]
    return lines + [f"And {count - shown:,} more."] * (count > shown)


def _arcs(graph: Graph, arcs: IntArray) -> str:
    words = [f"{graph.spell(u)} → {graph.spell(v)}" for u, v in arcs[:_MOST_VERTICES].tolist()]
    if len(arcs) > len(words):
        words.append(f"and {len(arcs) - len(words):,} more")
    return f"Arcs: {', '.join(words) or 'none'}."
