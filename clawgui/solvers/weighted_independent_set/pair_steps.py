"""The steps for one pair of free vertices, from its wings to its matching."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from clawgui.phrases import counted, listed
from clawgui.results.run import Run
from clawgui.results.step import Step
from clawgui.solvers.weighted_independent_set.edmonds import EdmondsGraph
from clawgui.solvers.weighted_independent_set.edmonds_view import EdmondsView
from clawgui.solvers.weighted_independent_set.revision import (
    Cycle,
    Repair,
    augmenting_cycles,
    repair,
)
from clawgui.solvers.weighted_independent_set.structure import Kinds, Structure
from clawgui.solvers.weighted_independent_set.wording import Wording


class PairSteps:
    """Builds the pair's Edmonds graph again, by the solver's own functions, and tells of it."""

    def __init__(self, words: Wording, structure: Structure, kinds: Kinds, phase: str) -> None:
        self._words, self._graph, self._phase = words, words.graph, phase
        self._structure, self._kinds = structure, kinds
        self._edmonds = EdmondsGraph(structure)
        self._view = EdmondsView(words, self._edmonds)
        self._title = "Edmonds graph"
        self._ends = self._graph.spell_all([structure.a, structure.b])

    def steps(self, revised: bool) -> Iterator[Step]:
        yield self._wings()
        if len(self._structure.sides) > 2:
            yield self._sides()
        cycles = list(augmenting_cycles(self._edmonds))
        yield self._built(cycles)
        for cycle in cycles:
            yield self._cycle(cycle, revised)
            if revised:
                yield self._repaired(repair(self._edmonds, cycle))
        yield self._matched() if revised else self._matched_by_minty(cycles)

    def _step(self, text: str, roles: dict[str, Any] | None = None, **state: Any) -> Step:
        structure = self._structure
        vertices = {"black": sorted(self._kinds.black), "current": [structure.a, structure.b]}
        return Step(text, vertices | (roles or {}), phase=self._phase, **state)

    def _wings(self) -> Step:
        structure = self._structure
        wings = [wing for x, at in structure.wings.items() for y, wing in at.items() if x < y]
        labels = {
            x: {0: "useless", 1: "useless", 2: "irregular"}.get(len(at), "regular II")
            for x, at in structure.wings.items()
        } | dict.fromkeys((structure.xa, structure.xb), "regular I")
        kept = {structure.a, structure.b, *labels}.union(*wings)
        return self._step(
            f"For the free vertices {self._ends}, the bounded vertices adjacent to neither form "
            f"{counted(len(wings), 'wing')}, and the regular vertices are "
            f"{self._graph.spell_all(structure.sides)}.",
            {"done": [v for v in range(self._graph.n) if v not in kept]},
            colors=wings,
            labels=labels,
        )

    def _sides(self) -> Step:
        structure, graph = self._structure, self._graph
        sides: dict[int, list[str]] = {}
        for x, halves in structure.sides.items():
            for p, half in enumerate(halves):
                for v in sorted(half):
                    sides.setdefault(v, []).append(self._words.side((x, p)))
        x = next(x for x in structure.sides if x not in (structure.xa, structure.xb))
        first, second = (graph.spell_all(sorted(half)) for half in structure.sides[x])
        return self._step(
            "A path enters a regular vertex on one side and leaves on the other: at "
            f"{graph.spell(x)}, side 1 has {first}, and side 2 has {second}.",
            labels={v: " ".join(names) for v, names in sides.items()},
        )

    def _built(self, cycles: list[Cycle]) -> Step:
        edmonds = self._edmonds
        passed = {v for path in edmonds.white.values() for v in path.vertices[::2]}
        return self._step(
            f"The Edmonds graph of {self._ends} has {len(edmonds.black)} black edges (one for "
            f"each regular vertex), {len(edmonds.white)} white edges (one for each end, and for "
            "the best path between each two sides) and "
            f"{counted(len(cycles), 'augmenting cycle')}.",
            {"candidate": sorted(passed - {self._structure.a, self._structure.b})},
            auxiliary=self._view.show(self._title, {}),
        )

    def _cycle(self, cycle: Cycle, revised: bool) -> Step:
        words, graph, instance = self._words, self._graph, self._structure.instance
        p, q = (self._edmonds.white[edge] for edge in cycle.white)
        white = frozenset(p.vertices[::2] + q.vertices[::2])
        # Never empty (Lemma 3.8): paths that share a white vertex are adjacent where they part.
        clashes = instance.edges_inside(white)
        loop = [*cycle.white, *(((v, 0), (v, 1)) for v in (cycle.x, cycle.y))]
        walks = [(cycle.x, *path.vertices, cycle.y) for path in (p, q)]
        return self._step(
            f"The white edges for {graph.spell_path(p.vertices)} and "
            f"{graph.spell_path(q.vertices)} weigh {words.number(p.gain + q.gain)}, against "
            f"{words.number(p.gain + q.gain - cycle.gain)} for the black edges of "
            f"{graph.spell_all([cycle.x, cycle.y])}, which makes an augmenting cycle; "
            f"it is spurious, as {graph.spell_all(clashes[0])} are adjacent"
            + ("." if revised else ", and Minty's algorithm leaves it in."),
            {"wrong": sorted(white)},
            edges={"candidate": [e for walk in walks for e in pairwise(walk)], "wrong": clashes},
            auxiliary=self._view.show(self._title, {"wrong": loop}),
        )

    def _repaired(self, done: Repair) -> Step:
        words, graph, cycle = self._words, self._graph, done.cycle
        deleted = listed([words.edge(edge) for edge in done.deleted])
        between = graph.spell_all([cycle.x, cycle.y])
        touched = [cycle.x, cycle.y]
        marked = {"wrong": done.deleted}
        if done.z is not None:
            self._view.add_black_edge(done.z, cycle.x, cycle.y)
            touched.append(done.z)
            marked = {"candidate": [e for e in self._edmonds.white if done.z in (e[0][0], e[1][0])]}
            reason = (
                f"the two paths can swap halves at {graph.spell(done.z)}, so its own black edge "
                f"and four white edges for the halves replace {deleted}"
            )
        elif done.enclosed:
            reason = (
                f"the wings between {between} hold all of "
                f"{listed([words.side(node) for node in done.enclosed])}, so a path that "
                f"arrives on the other side could only turn back: delete {deleted}"
            )
        else:
            reason = (
                f"both paths are single vertices, and a path between {self._ends} through "
                f"either would pass a black vertex twice: delete {deleted}"
            )
        self._title = "Revised Edmonds graph"
        return self._step(
            f"By Lemma {done.lemma}, {reason}.",
            {"revised": touched},
            auxiliary=self._view.show(self._title, marked),
        )

    def _matched(self) -> Step:
        matching = self._edmonds.match(Run())
        auxiliary = self._view.show(self._title, {"matching": matching})
        move = self._edmonds.augmenting_path(matching)
        if move is None:
            return self._step(
                "No matching is heavier than the black edges, so no path between "
                f"{self._ends} gains.",
                auxiliary=auxiliary,
            )
        return self._step(
            "A maximum weight matching and the black edges alternate along the path "
            f"{self._graph.spell_path(move.vertices)}, which gains "
            f"{self._words.number(move.gain)}.",
            {"candidate": move.vertices[2:-1:2]},
            edges={"candidate": list(pairwise(move.vertices))},
            auxiliary=auxiliary,
        )

    def _matched_by_minty(self, cycles: list[Cycle]) -> Step:
        matching = self._edmonds.match(Run())
        move = self._edmonds.difference(matching)
        if move is None:
            return self._matched()
        graph, black = self._graph, self._kinds.black
        spurious = [e for cycle in cycles if set(cycle.white) <= set(matching) for e in cycle.white]
        clashes = self._structure.instance.edges_inside(black.symmetric_difference(move.vertices))
        white = [v for v in move.vertices if v not in black]
        wrong = {v for edge in clashes for v in edge}
        marked = {"matching": [e for e in matching if e not in spurious], "wrong": spurious}
        return self._step(
            f"A maximum weight matching{' takes the augmenting cycle and' if spurious else ''} "
            f"beats the black edges by {self._words.number(move.gain)}: it offers "
            f"{graph.spell_all(white)} for "
            f"{graph.spell_all(v for v in move.vertices if v in black)}.",
            {"candidate": [v for v in white if v not in wrong], "wrong": sorted(wrong)},
            edges={"wrong": clashes},
            auxiliary=self._view.show(self._title, marked),
        )
