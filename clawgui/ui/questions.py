"""A panel's question to the solvers, as it runs in a worker."""

from dataclasses import dataclass, replace

from clawgui.drawing.drawing import Drawing
from clawgui.graph.graph import Graph
from clawgui.problems.alternatives import SET_PROBLEMS, best_other
from clawgui.problems.solving import solve_in
from clawgui.results.result import Result
from clawgui.results.run import Run
from clawgui.ui.document import Wishes
from clawgui.ui.shown import Shown


@dataclass(frozen=True)
class Question:
    problem: str
    method: str
    time_limit: float | None
    drawing: Drawing
    wishes: Wishes

    def answer(self, graph: Graph, run: Run) -> Shown:
        if self.problem in SET_PROBLEMS and any(self._forced()):
            shown = Shown.of(self._best_other(run, graph, ()), graph)
            return replace(shown, text=f"{self._terms(graph)} {shown.text}")
        start = self.wishes.start
        name = start[0] if start and len(self.drawing.rows_of(start)) else None
        return Shown.of(
            solve_in(run, self.problem, graph, self.method, self.time_limit, name), graph
        )

    def next_optimum(self, current: Shown, graph: Graph, run: Run) -> Shown:
        """Return an optimum that has not been shown, or the first again once all have been."""
        assert current.result is not None
        seen = (*current.earlier, current.result)
        first, other = seen[0], self._best_other(run, graph, seen)
        if other.status in ("stopped", "failed"):
            remark = f"The search for another optimum {other.status}."
            return replace(Shown.of(seen[-1], graph), text=remark, earlier=current.earlier)
        if other.status == "solved" and other.answer.value == first.answer.value:
            shown = replace(Shown.of(other, graph), earlier=seen)
            remark = f"The optimum is not unique: this is number {len(seen) + 1}, found by general."
        else:
            shown = Shown.of(first, graph)
            remark = (
                "The optimum is unique, as general shows."
                if len(seen) == 1
                else f"There are exactly {len(seen)} optima, as general shows. This is the first."
            )
        return replace(shown, text=" ".join(filter(None, (remark, self._terms(graph), shown.text))))

    def _forced(self) -> list[list[int]]:
        wished = self.wishes.forced_in, self.wishes.forced_out
        return [self.drawing.rows_of(names).tolist() if names else [] for names in wished]

    def _best_other(self, run: Run, graph: Graph, seen: tuple[Result, ...]) -> Result:
        excluded = [[graph.index(name) for name in each.vertices or ()] for each in seen]
        forced_in, forced_out = self._forced()
        return best_other(
            run, self.problem, graph, forced_in, forced_out, excluded, self.time_limit
        )

    def _terms(self, graph: Graph) -> str:
        sides = zip(self._forced(), ("in", "out"), strict=True)
        terms = [f"{graph.spell_all(rows)} forced {side}" for rows, side in sides if rows]
        return f"With {', and '.join(terms)}, solved by general." if terms else ""
