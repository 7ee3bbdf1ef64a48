"""Closed trails of a skeleton in CP-SAT. Connectivity is left out until a solution lacks it."""

from itertools import product
from typing import Any

from clawgui.graph.lists import polled
from clawgui.results.run import Run
from clawgui.solvers.general import cpsat
from clawgui.solvers.longest_cycle.skeleton import Skeleton, Tour


class TrailModel:
    """The even set of links that dominates the most edges."""

    def __init__(self, skeleton: Skeleton, run: Run) -> None:
        self.skeleton, self.run = skeleton, run
        model = self.model = cpsat.new_model(run)
        self.used = cpsat.new_literals(model, len(skeleton.links), run)
        self.on = cpsat.new_literals(model, len(skeleton.nodes), run)
        for on, row in zip(self.on, skeleton.incident, strict=True):
            run.check()
            own = [self.used[number] for number, _ in row]
            visits = on if len(own) < 4 else model.new_int_var(0, len(own) // 2, "")
            model.add(cpsat.weighted_sum(own) == 2 * visits)
            if visits is not on:
                model.add(visits >= on)
            for used in own:
                model.add_implication(used, on)
        literals = [*self.on, *self.used]
        gains = [*skeleton.node_loss, *(link.loss for link in skeleton.links)]
        for link in polled(skeleton.links, run.check):
            if len(link.edges) == 1:
                literals.append(model.new_bool_var(""))
                gains.append(1)
                model.add_bool_or([~literals[-1], self.on[link.a], self.on[link.b]])
        self.score = cpsat.weighted_sum(literals, gains)
        model.maximize(self.score)

    def solve(
        self, least: int, most: int, progress: cpsat.Progress | None = None
    ) -> list[int] | None:
        """Return the links of a best even set that scores within these limits, or None."""
        self.model.add_linear_constraint(self.score, least, most)
        return cpsat.satisfy(self.model, self.used, self.run, progress, linearization_level=2)

    def separate(self, tours: list[Tour]) -> None:
        """Demand two links out of each component's nodes, if the trail is on both sides."""
        model = self.model
        for tour in tours:
            nodes = self.skeleton.nodes_of(tour)
            inside, outside = cpsat.new_literals(model, 2, self.run)
            for v, on in polled(enumerate(self.on), self.run.check):
                model.add_implication(on, inside if v in nodes else outside)
            rows = (self.skeleton.incident[v] for v in sorted(nodes))
            leaving = [self.used[number] for row in rows for number, w in row if w not in nodes]
            model.add(cpsat.weighted_sum(leaving) >= 2 * (inside + outside - 1))

    def connect(self) -> None:
        """Demand one circuit through copies of the nodes, one for each visit that a node allows."""
        model, count = self.model, 0
        copies: list[range] = []
        arcs: list[tuple[int, int, Any]] = []
        for on, row in zip(self.on, self.skeleton.incident, strict=True):
            self.run.check()
            copies.append(range(count, count + len(row) // 2))
            count += len(row) // 2
            visited = [on, *cpsat.new_literals(model, len(row) // 2 - 1, self.run)]
            for later, earlier in zip(visited[1:], visited, strict=False):
                model.add_implication(later, earlier)
            arcs += [(copy, copy, ~each) for copy, each in zip(copies[-1], visited, strict=True)]
        for link, used in zip(self.skeleton.links, self.used, strict=True):
            self.run.check()
            pairs = list(product(copies[link.a], copies[link.b]))
            pairs += [(head, tail) for tail, head in pairs]
            ways = cpsat.new_literals(model, len(pairs), self.run)
            model.add_exactly_one([~used, *ways])
            arcs += [(*pair, way) for pair, way in zip(pairs, ways, strict=True)]
        cpsat.add_circuit(model, arcs, self.run)
