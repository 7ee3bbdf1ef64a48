"""The triangle-free root graph H of a closure, and its closed trails."""

from collections.abc import Collection
from dataclasses import dataclass

from clawgui.graph.closure import Closure
from clawgui.graph.lists import Check, polled


@dataclass(frozen=True)
class Trail:
    """A closed trail of H: a connected even set of edges through `start`, or `start` alone."""

    start: int
    edges: Collection[int] = ()


@dataclass(frozen=True)
class Root:
    """The graph H whose line graph is the closure. Edge number v of H is vertex v of G."""

    ends: list[list[int]]
    incident: list[list[int]]
    """The edges at each vertex of H: a maximal clique of the closure, or one edge at a leaf."""

    def across(self, edge: int, v: int) -> int:
        a, b = self.ends[edge]
        return a + b - v

    def neighbors(self, check: Check) -> list[list[int]]:
        rows = polled(enumerate(self.incident), check)
        return [[self.across(edge, v) for edge in row] for v, row in rows]

    def vertices_of(self, trail: Trail) -> set[int]:
        return {trail.start, *(v for edge in trail.edges for v in self.ends[edge])}

    def dominated(self, trail: Trail) -> set[int]:
        """Return the edges with an end on the trail. The paper calls their number β."""
        return {edge for v in self.vertices_of(trail) for edge in self.incident[v]}


def root_graph(closure: Closure, check: Check) -> Root:
    """Return H. Each neighbourhood of the closure is one clique or two, so its cells are forced."""
    ends: list[list[int]] = [[] for _ in polled(closure.given, check)]
    incident: list[list[int]] = []

    def add_vertex(clique: list[int]) -> None:
        for member in clique:
            ends[member].append(len(incident))
        incident.append(clique)

    for x, own in enumerate(ends):
        check()
        if len(own) < (1 if closure.is_simplicial(x) else 2):
            for side in closure.sides(x):
                if set(own).isdisjoint(ends[min(side)]):
                    add_vertex(sorted(side | {x}))
        while len(own) < 2:
            add_vertex([x])
    return Root(ends, incident)


def cycle_of_closure(root: Root, trail: Trail, check: Check) -> list[int]:
    """Return the dominated edges in the order of a walk round the trail, each once."""
    cycle: list[int] = []
    listed = set(trail.edges)
    for v, leaving in polled(_euler_tour(root, trail, check), check):
        cycle += [edge for edge in root.incident[v] if edge not in listed]
        listed.update(root.incident[v])
        if leaving >= 0:
            cycle.append(leaving)
    return cycle


def _euler_tour(root: Root, trail: Trail, check: Check) -> list[tuple[int, int]]:
    """Return each vertex with the edge by which Hierholzer's tour leaves it; -1 at the end."""
    unused = set(trail.edges)
    rest = {v: iter(root.incident[v]) for v in root.vertices_of(trail)}
    walk, tour = [(trail.start, -1)], []
    while walk:
        check()
        v = walk[-1][0]
        edge = next((edge for edge in rest[v] if edge in unused), -1)
        if edge < 0:
            tour.append(walk.pop())
        else:
            unused.remove(edge)
            walk.append((root.across(edge, v), edge))
    return tour
