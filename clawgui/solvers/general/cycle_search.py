"""Long cycles of a block without CP-SAT: by Pósa's rotations, and by branch and bound."""

import random
from collections.abc import Callable, Iterator

from clawgui.graph.lists import Lists, mask_of, members_of
from clawgui.results.run import Run
from clawgui.solvers.general.budget import Budget

_MOST_ROTATIONS = 20_000


def cycles_by_rotation(neighbors: Lists, run: Run) -> Iterator[list[int]]:
    """Yield ever longer cycles of a block, at least one, closed off the end of a path.

    The path grows into the vertex with the fewest ways on. When it is stuck, an edge back into
    the path reverses its tail and gives it a new end.
    """
    n = len(neighbors)
    choose = random.Random(0).choice
    ways = [len(row) for row in neighbors]
    place = [-1] * n
    path: list[int] = []
    longest = 0
    ahead = [min(range(n), key=ways.__getitem__)]
    for turn in range(min(n * n // 2, 20 * n, _MOST_ROTATIONS)):
        while ahead:
            if n > 128:
                run.check()
            v = min(ahead, key=ways.__getitem__)
            place[v] = len(path)
            path.append(v)
            for w in neighbors[v]:
                ways[w] -= 1
            ahead = [w for w in neighbors[v] if place[w] < 0]
        back = [place[w] for w in neighbors[path[-1]] if w != path[-2]]
        if len(path) - min(back) > longest:
            longest = len(path) - min(back)
            yield path[min(back) :]
        run.check()
        first = 0 if turn % 8 == 7 else choose(back) + 1  # Now and then, work at the other end.
        path[first:] = reversed(path[first:])
        for number in range(first, len(path)):
            place[path[number]] = number
        ahead = [w for w in neighbors[path[-1]] if place[w] < 0]


class CycleSearch:
    """Grows paths from each vertex in turn, and calls `found` with each longer cycle."""

    def __init__(
        self,
        neighbors: Lists,
        independent: list[int],
        budget: Budget,
        found: Callable[[list[int]], object],
    ) -> None:
        self.adjacent = [mask_of(row) for row in neighbors]
        self.independent = sorted(independent, key=lambda v: len(neighbors[v]))
        self.budget, self.found = budget, found
        self.length = 0
        self.tried: set[tuple[int, int, int]] = set()

    def beat(self, length: int) -> None:
        self.length = length
        free = (1 << len(self.adjacent)) - 1
        for start in sorted(members_of(free), key=lambda v: -self.adjacent[v].bit_count()):
            free ^= 1 << start
            self.tried.clear()
            self._extend([start], free)

    def _extend(self, path: list[int], free: int) -> None:
        adjacent, end = self.adjacent, path[-1]
        if len(path) > self.length and adjacent[end] >> path[0] & 1:
            self.length = len(path)
            self.found(path[:])
        free = self._usable(path[0], end, free)
        room = free.bit_count() - self._crowded_out(path[0], end, free)
        state = (end, free, len(path))
        if len(path) + room <= self.length or not adjacent[path[0]] & free or state in self.tried:
            return
        self.tried.add(state)
        for v in sorted(
            members_of(adjacent[end] & free), key=lambda v: (adjacent[v] & free).bit_count()
        ):
            self._extend([*path, v], free ^ 1 << v)

    def _crowded_out(self, start: int, end: int, free: int) -> int:
        """Return how many vertices of the independent set the rest of the cycle must miss.

        Each needs two edges, and a free neighbour has only two to give, an end of the path one.
        """
        once = twice = needed = lacking = 0
        for v in self.independent:
            if free >> v & 1:
                twice |= once & self.adjacent[v]
                once |= self.adjacent[v]
                needed += 2
                given = (once & free).bit_count() + (twice & free).bit_count()
                lacking = max(lacking, needed - given - (once >> start & 1) - (once >> end & 1))
        return (lacking + 1) // 2

    def _usable(self, start: int, end: int, free: int) -> int:
        """Return the free vertices that the end reaches and that have a way in and a way out."""
        adjacent = self.adjacent
        while True:
            self.budget.spend(free.bit_count() + 4)
            once, twice = adjacent[end], 0
            reached = waiting = once & free
            while waiting:
                low = waiting & -waiting
                row = adjacent[low.bit_length() - 1]
                twice |= once & row
                once |= row
                waiting ^= low | row & free & ~reached
                reached |= row & free
            if start != end:
                twice |= once & adjacent[start]
            free = reached & twice
            if free == reached:
                return free
