"""The state of a search for an optimum closed trail, whichever algorithm drives it."""

from collections.abc import Collection
from dataclasses import dataclass

from clawgui.graph.closure import Closure
from clawgui.results.run import Run
from clawgui.solvers.general.cycle import cycle_answer
from clawgui.solvers.longest_cycle.lift import lift
from clawgui.solvers.longest_cycle.root import Root, Trail, cycle_of_closure


@dataclass(frozen=True)
class Event:
    """Something that the search did in H. `steps.SENTENCES` has the words for each kind."""

    kind: str
    numbers: tuple[int, ...] = ()
    trail: Trail | None = None
    vertices: Collection[int] = ()
    edges: Collection[int] = ()


class TrailSearch:
    """Holds the best closed trail, starting from a vertex of maximum degree on its own."""

    def __init__(self, closure: Closure, root: Root, run: Run) -> None:
        self.closure, self.root, self.run = closure, root, run
        self.events: list[Event] = []
        self.trail: Trail | None = None
        self.score = 0
        self._lifted: tuple[int, list[int]] = (0, [])
        if root.incident:
            degrees = list(map(len, root.incident))
            self.offer(Trail(degrees.index(max(degrees))), "star")

    def note(
        self, kind: str, *numbers: int, vertices: Collection[int] = (), edges: Collection[int] = ()
    ) -> None:
        self.events.append(Event(kind, numbers, None, vertices, edges))

    def offer(self, trail: Trail, kind: str, *numbers: int, old: Collection[int] = ()) -> None:
        """Keep the trail if it dominates more edges than the best so far."""
        score = len(self.root.dominated(trail))
        if score > self.score:
            self.trail, self.score = trail, score
            self.events.append(Event(kind, (score, *numbers), trail, edges=old))

    def cycle(self) -> list[int]:
        """Return the best trail as a cycle of the graph, or no vertex if it makes none."""
        if self.trail is not None and self.score >= 3 and self._lifted[0] < self.score:
            self._lifted = self.score, self.report(self.trail)
        return self._lifted[1]

    def report(self, trail: Trail) -> list[int]:
        """Return the trail's cycle in the graph, and leave it for a stop if it is the longest."""
        run = self.run
        cycle = lift(self.closure, cycle_of_closure(self.root, trail, run.check), run.check)
        if run.best is None or len(cycle) > (run.best.value or 0):
            run.report(best=cycle_answer(cycle))
        return cycle

    def publish(self, bound: int) -> None:
        """Report the best cycle, before work that may be stopped, and a bound on any other."""
        self.run.report(bound=max(bound, self.score))
        self.cycle()
