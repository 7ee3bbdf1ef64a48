"""The pieces of H between its bridges, each with its paths of degree 2 made single links.

A closed trail crosses no bridge. Within a piece the aim is to lose the fewest of the edges that
touch it.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from clawgui.graph.blocks import blocks
from clawgui.graph.lists import Check, component_lists, polled
from clawgui.solvers.longest_cycle.root import Root, Trail


class Piece(NamedTuple):
    vertices: list[int]
    reach: int
    """How many edges touch it: no trail in it dominates more."""


class Link(NamedTuple):
    """A path of H between two nodes. A single edge is lost if neither node is on the trail."""

    a: int
    b: int
    edges: list[int]
    loss: int
    """How many edges only its inner vertices touch."""


class Tour(NamedTuple):
    """A closed trail of a skeleton."""

    start: int
    links: Collection[int]


@dataclass(frozen=True)
class Skeleton:
    """A multigraph on the vertices of a piece that have degree 3 or more in it."""

    nodes: list[int]
    node_loss: list[int]
    """How many edges are lost if the node is off the trail, whatever else is on it."""
    loops: list[list[int]]
    """The edges of the paths that return to each node. A trail through the node takes them."""
    links: list[Link]

    @cached_property
    def incident(self) -> list[list[tuple[int, int]]]:
        """Each node's links, with their other ends."""
        rows: list[list[tuple[int, int]]] = [[] for _ in self.nodes]
        for number, link in enumerate(self.links):
            rows[link.a].append((number, link.b))
            rows[link.b].append((number, link.a))
        return rows

    def nodes_of(self, tour: Tour) -> set[int]:
        return {tour.start, *(end for number in tour.links for end in self.links[number][:2])}

    def score(self, tour: Tour) -> int:
        """Return how many edges of H the tour dominates."""
        on = self.nodes_of(tour)
        touched = {number for v in on for number, _ in self.incident[v]}
        return (
            sum(self.node_loss[v] for v in on)
            + sum(self.links[number].loss for number in tour.links)
            + sum(len(self.links[number].edges) == 1 for number in touched)
        )

    def trail(self, tour: Tour) -> Trail:
        edges = [edge for number in tour.links for edge in self.links[number].edges]
        edges += [edge for v in self.nodes_of(tour) for edge in self.loops[v]]
        return Trail(self.nodes[tour.start], edges)

    def tours(self, even: Iterable[int]) -> list[Tour]:
        """Return the components of an even set of links."""
        left = set(even)
        found = []
        for first in sorted(left):
            if first not in left:
                continue
            queue, links = [self.links[first].a], []
            seen = set(queue)
            for v in queue:
                for number, w in self.incident[v]:
                    if number in left:
                        left.remove(number)
                        links.append(number)
                        if w not in seen:
                            seen.add(w)
                            queue.append(w)
            found.append(Tour(queue[0], links))
        return found


def split_at_bridges(root: Root, check: Check) -> tuple[list[Piece], list[list[int]]]:
    """Return the pieces with a cycle, widest reach first, and each vertex's edges in its piece."""
    bridges = {
        frozenset(block) for block in blocks(root.neighbors(check), check) if len(block) == 2
    }
    is_inner = [frozenset(ends) not in bridges for ends in polled(root.ends, check)]
    inner = [[edge for edge in row if is_inner[edge]] for row in polled(root.incident, check)]
    pieces = [
        Piece(part, sum(2 * len(root.incident[v]) - len(inner[v]) for v in part) // 2)
        for part in component_lists(Root(root.ends, inner).neighbors(check), check)
        if len(part) > 1
    ]
    return sorted(pieces, key=lambda piece: -piece.reach), inner


def skeleton_of(root: Root, inner: list[list[int]], piece: Piece, check: Check) -> Skeleton:
    nodes = [v for v in piece.vertices if len(inner[v]) > 2] or piece.vertices[:1]
    number = {v: place for place, v in enumerate(nodes)}
    node_loss = [len(root.incident[v]) - len(inner[v]) for v in nodes]
    loops: list[list[int]] = [[] for _ in nodes]
    links = []
    walked = set()
    for a, start in enumerate(nodes):
        for first in inner[start]:
            if first in walked:
                continue
            edges, v, loss = [first], root.across(first, start), -1
            while v not in number:
                check()
                edges.append(sum(inner[v]) - edges[-1])
                loss += len(root.incident[v]) - 1
                v = root.across(edges[-1], v)
            walked.add(edges[-1])
            b = number[v]
            if len(edges) > 1:
                node_loss[a] += 1
                node_loss[b] += 1
            if a == b:
                loops[a] += edges
                node_loss[a] += loss
            else:
                links.append(Link(a, b, edges, max(loss, 0)))
        check()
    return Skeleton(nodes, node_loss, loops, links)
