"""The fast route to an optimum closed trail: each piece of H by the cheapest means that works."""

from collections.abc import Iterable
from dataclasses import dataclass

from clawgui.graph.lists import polled
from clawgui.solvers.general.budget import OutOfBudget
from clawgui.solvers.longest_cycle.frontier import sweep
from clawgui.solvers.longest_cycle.search import TrailSearch
from clawgui.solvers.longest_cycle.skeleton import Skeleton, Tour, skeleton_of, split_at_bridges
from clawgui.solvers.longest_cycle.toggling import Toggler, large_even_set
from clawgui.solvers.longest_cycle.trail_model import TrailModel

ROUNDS = 10
"""After this many disconnected solutions, a circuit constraint settles the piece."""


def search_by_pieces(search: TrailSearch) -> None:
    root, check = search.root, search.run.check
    pieces, inner = split_at_bridges(root, check)
    for number, piece in enumerate(pieces):
        if piece.reach <= search.score:
            search.note("outreached", piece.reach)
            return
        search.note("piece", piece.reach, vertices=piece.vertices)
        others = pieces[number + 1].reach if number + 1 < len(pieces) else 0
        search.run.report(bound=piece.reach)
        _PieceSearch(search, skeleton_of(root, inner, piece, check), piece.reach, others).solve()


@dataclass
class _PieceSearch:
    search: TrailSearch
    skeleton: Skeleton
    bound: int
    others: int
    """The bound for the pieces still to come."""

    def solve(self) -> None:
        search, skeleton, check = self.search, self.skeleton, self.search.run.check
        toggler = Toggler(skeleton, check)
        even = large_even_set(skeleton, check)
        singles = (Tour(v, ()) for v in range(len(skeleton.nodes)))
        if self._settles([*singles, *skeleton.tours(even)], "even"):
            return search.note("reached")
        if self._settles(toggler.improve(even), "toggled"):
            return search.note("reached")
        self._publish()
        try:
            if tour := sweep(skeleton, self.bound - search.score, check):
                self._settles([tour], "swept")
            search.note("sweep-proof", search.score)
        except OutOfBudget:
            self._solve_by_model(toggler)
            search.note("model-proof", search.score)

    def _solve_by_model(self, toggler: Toggler) -> None:
        search, skeleton = self.search, self.skeleton
        model = TrailModel(skeleton, search.run)
        for _ in range(ROUNDS):
            even = model.solve(search.score + 1, self.bound, self._progress)
            if even is None:
                return
            tours = skeleton.tours(even)
            self.bound = skeleton.score(Tour(tours[0].start, even))
            search.note(
                "relaxed",
                self.bound,
                len(tours),
                edges=skeleton.trail(Tour(tours[0].start, even)).edges,
            )
            if self._settles(tours, "modelled") or self._settles(toggler.improve(even), "toggled"):
                return
            self._publish()
            model.separate(tours)
        model.connect()
        even = model.solve(search.score + 1, self.bound, self._progress)
        self._settles(skeleton.tours(even or ()), "modelled")

    def _progress(self, even: list[int] | None, bound: int | None) -> None:
        """Keep a stop up to date. The search itself is left alone, so that it repeats exactly."""
        if bound is not None:
            self.search.run.report(
                bound=max(min(bound, self.bound), self.others, self.search.score)
            )
        for tour in self.skeleton.tours(even or ()):
            if self.skeleton.score(tour) > self.search.score:
                self.search.report(self.skeleton.trail(tour))

    def _settles(self, tours: Iterable[Tour], kind: str) -> bool:
        """Offer the best of the tours, and return whether nothing in the piece can beat it."""
        best = max(polled(tours, self.search.run.check), key=self.skeleton.score, default=None)
        if best is not None:
            self.search.offer(self.skeleton.trail(best), kind)
        return self.search.score >= self.bound

    def _publish(self) -> None:
        self.search.publish(max(self.bound, self.others))
