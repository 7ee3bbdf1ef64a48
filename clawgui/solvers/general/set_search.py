"""Branch and bound on bit masks, for a set problem on a small graph."""

from collections.abc import Callable

from clawgui.graph.lists import mask_of, members_of
from clawgui.solvers.general.budget import Budget
from clawgui.solvers.general.set_problem import SHARE_BITS, SetProblem


class SetSearch:
    """Reaches each feasible set at most once, and calls `found` with each that beats the last.

    While a vertex is undominated it branches on who dominates it. After that, or where nothing
    has to be dominated, it adds vertices under Tomita's bound of one vertex a clique.
    """

    def __init__(
        self, problem: SetProblem, budget: Budget, found: Callable[[list[int]], object]
    ) -> None:
        self.problem, self.budget, self.found = problem, budget, found
        self.gains = problem.gains
        self.closed = [mask_of(row) | 1 << v for v, row in enumerate(problem.neighbors)]
        self.rivals = [self._rivals(v) for v in range(len(self.closed))]
        self.excluded = {mask_of(each) for each in problem.excluded}
        self.best = 0

    def _rivals(self, v: int) -> int:
        """Return the vertices that cannot be added once v is chosen."""
        rivals = self.closed[v] if self.problem.independent else 1 << v
        for w in self.problem.neighbors[v] if self.problem.perfect else ():
            rivals |= self.closed[w]
        return rivals

    def beat(self, gain: int | None) -> None:
        """Search for sets that gain more than this, or for any."""
        problem, n = self.problem, len(self.closed)
        self.best = -sum(map(abs, self.gains)) - 1 if gain is None else gain
        free = mask_of(v for v in range(n) if not problem.useless(v))
        needy = (1 << n) - 1 if problem.dominating else 0
        for v in problem.forced_in:
            if not free >> v & 1:
                return
            free &= ~self.rivals[v]
            needy &= ~self.closed[v]
        self._dominate(mask_of(problem.forced_in), free, needy, problem.gain(problem.forced_in))

    def _dominate(self, chosen: int, free: int, needy: int, gain: int) -> None:
        if not needy:
            self._extend(chosen, free, gain)
            return
        closed, gains = self.closed, self.gains
        self.budget.spend(free.bit_count() + needy.bit_count())
        rates = {
            v: (-gains[v] << SHARE_BITS) // count
            for v in members_of(free)
            if (count := (closed[v] & needy).bit_count())
        }
        order = sorted(rates, key=rates.__getitem__)
        cost, left = 0, needy
        for v in order:
            cost += rates[v] * (closed[v] & left).bit_count()
            left &= ~closed[v]
        bound = gain + (-cost >> SHARE_BITS)
        if left or bound <= self.best:
            return
        options = min((closed[v] & free for v in members_of(needy)), key=int.bit_count)
        for v in order:
            if options >> v & 1 and bound > self.best:
                rest = free & ~self.rivals[v]
                self._dominate(chosen | 1 << v, rest, needy & ~closed[v], gain + gains[v])
                free &= ~(1 << v)

    def _extend(self, chosen: int, free: int, gain: int) -> None:
        if gain > self.best and chosen not in self.excluded:
            self.best = gain
            self.found(members_of(chosen))
        self.budget.spend(free.bit_count() + 1)
        for v, bound in reversed(self._by_cliques(free)):
            if gain + bound <= self.best:
                return
            self._extend(chosen | 1 << v, free & ~self.rivals[v], gain + self.gains[v])
            free &= ~(1 << v)

    def _by_cliques(self, free: int) -> list[tuple[int, int]]:
        """Return the vertices, each with the most that it and those before it can gain."""
        listed = []
        total = 0
        while free:
            common, heaviest = free, 0
            while common:
                low = common & -common
                v = low.bit_length() - 1
                free ^= low
                common &= self.rivals[v] ^ low
                heaviest = max(heaviest, self.gains[v])
                listed.append((v, total + heaviest))
            total += heaviest
        return listed
