"""Good closed trails, fast: an even set of links stays even when a cycle is toggled."""

from collections.abc import Iterable
from functools import cached_property

from clawgui.graph.lists import Check, polled
from clawgui.solvers.longest_cycle.skeleton import Skeleton, Tour

_NEARBY = 60
"""The search for a short cycle gives up after this many nodes."""


def large_even_set(skeleton: Skeleton, check: Check) -> set[int]:
    """Return the links outside a depth-first tree, with those of the tree that make it even.

    Links that are dear to lose stay out of the tree where they can.
    """
    links = skeleton.links
    rest = [
        iter(sorted(row, key=lambda pair: links[pair[0]].loss))
        for row in polled(skeleton.incident, check)
    ]
    even = set(range(len(links)))
    is_odd = [len(row) % 2 == 1 for row in skeleton.incident]
    path, seen = [(-1, 0)], {0}
    while path:
        check()
        number, v = path[-1]
        if step := next((pair for pair in rest[v] if pair[1] not in seen), None):
            seen.add(step[1])
            path.append(step)
            continue
        path.pop()
        if is_odd[v]:
            even.remove(number)
            is_odd[path[-1][1]] ^= True
    return even


class Toggler:
    """Toggles short cycles while that dominates more edges or joins components."""

    def __init__(self, skeleton: Skeleton, check: Check) -> None:
        self.skeleton, self.check = skeleton, check
        self.even: set[int] = set()
        self.degree: list[int] = []

    def improve(self, even: Iterable[int]) -> list[Tour]:
        """Return the components of an even set at least as good. One costs one and a half edges."""
        self.even, self.degree = set(), [0] * len(self.skeleton.nodes)
        self._toggle(even)
        tours, tour_of = self._tours()
        changed = True
        while changed:
            changed = False
            for nodes, cycle in self._short_cycles:
                self.check()
                meets = len({tour_of[v] for v in nodes if v in tour_of})
                gain = self._toggle(cycle)
                if 2 * gain + 3 * (meets - 1) > 0:
                    after, after_of = self._tours()
                    if 2 * gain + 3 * (len(tours) - len(after)) > 0:
                        tours, tour_of, changed = after, after_of, True
                        continue
                self._toggle(cycle)
        return tours

    def _tours(self) -> tuple[list[Tour], dict[int, int]]:
        tours = self.skeleton.tours(self.even)
        return tours, {v: tour.start for tour in tours for v in self.skeleton.nodes_of(tour)}

    def _toggle(self, numbers: Iterable[int]) -> int:
        """Toggle the links, and return how many more edges the set dominates."""
        skeleton, degree, gain = self.skeleton, self.degree, 0
        for number in numbers:
            a, b, _, loss = skeleton.links[number]
            change = -1 if number in self.even else 1
            self.even ^= {number}
            gain += change * loss
            for v in (a, b):
                if not degree[v] or not degree[v] + change:
                    gain += change * self._only_at(v)
                degree[v] += change
        return gain

    def _only_at(self, v: int) -> int:
        """Return how many edges no node of the set but v would dominate."""
        links, count = self.skeleton.links, self.skeleton.node_loss[v]
        for number, w in self.skeleton.incident[v]:
            count += not self.degree[w] and len(links[number].edges) == 1
        return count

    @cached_property
    def _short_cycles(self) -> list[tuple[list[int], frozenset[int]]]:
        """A shortest cycle through each link, as its nodes and its links."""
        found: dict[frozenset[int], list[int]] = {}
        for closing, (a, b, _, _) in enumerate(self.skeleton.links):
            self.check()
            came = {a: (closing, b)}
            queue = [a]
            for v in queue:
                for number, w in self.skeleton.incident[v]:
                    if w not in came and number != closing:
                        came[w] = number, v
                        queue.append(w)
                if b in came or len(queue) > _NEARBY:
                    break
            if b in came:
                nodes = [b]
                while nodes[-1] != a:
                    nodes.append(came[nodes[-1]][1])
                found[frozenset(came[v][0] for v in nodes)] = nodes
        return [(nodes, cycle) for cycle, nodes in found.items()]
