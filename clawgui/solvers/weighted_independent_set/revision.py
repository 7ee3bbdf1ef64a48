"""Nakamura and Tamura's revision, which rids the Edmonds graph of its augmenting cycles.

While S is semi-optimal such a cycle has length 4 (Lemma 3.1): it is two white edges between
the same two regular vertices, whose paths cannot both be taken.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from clawgui.solvers.weighted_independent_set.edmonds import Edge, EdmondsGraph, Node


@dataclass(frozen=True)
class Cycle:
    """An augmenting cycle: the black edges of x and y, and two white edges between them."""

    x: int
    y: int
    white: tuple[Edge, Edge]
    gain: int


@dataclass(frozen=True)
class Repair:
    """What one lemma did about one cycle."""

    cycle: Cycle
    lemma: str
    deleted: list[Edge]
    enclosed: tuple[Node, ...] = ()
    """For Lemma 3.2, the sides that lie inside W(x, y)."""
    z: int | None = None
    """For Lemma 3.5, the irregular vertex that got a black edge."""


def revise(edmonds: EdmondsGraph) -> list[Repair]:
    """Remove every augmenting cycle, keeping the gain of the best path from â to b̂."""
    return [repair(edmonds, cycle) for cycle in list(augmenting_cycles(edmonds))]


def augmenting_cycles(edmonds: EdmondsGraph) -> Iterator[Cycle]:
    """Yield one cycle for each pair of regular vertices in Case A or Case B."""
    weight, white = edmonds.structure.instance.weight, edmonds.white
    for x, y in edmonds.between:
        for q in 0, 1:
            first, second = ((x, 0), (y, q)), ((x, 1), (y, 1 - q))
            if first in white and second in white:
                gain = white[first].gain + white[second].gain - weight[x] - weight[y]
                if gain > 0:  # The lemmas do not hold for a tie.
                    yield Cycle(x, y, (first, second), gain)
                    break


def repair(edmonds: EdmondsGraph, cycle: Cycle) -> Repair:
    """Apply the first of Lemmas 3.2, 3.4 and 3.5 that fits."""
    x, y = cycle.x, cycle.y
    sides, between = edmonds.structure.sides, edmonds.between[x, y]
    joining = [
        edge for p, q in product((0, 1), repeat=2) if (edge := ((x, p), (y, q))) in edmonds.white
    ]
    enclosed = tuple((v, p) for v in (x, y) for p in (0, 1) if sides[v][p] <= between)
    if enclosed:
        # A path that arrives at the other side would have to turn back.
        dead_ends = {(v, 1 - p) for v, p in enclosed}
        done = Repair(cycle, "3.2", [e for e in joining if dead_ends.intersection(e)], enclosed)
    elif len(edmonds.white[cycle.white[0]].vertices) == 1:
        done = Repair(cycle, "3.4", list(cycle.white))
    else:
        done = Repair(cycle, "3.5", joining, z=_split_at_crossing(edmonds, cycle))
    for edge in done.deleted:
        del edmonds.white[edge]
    return done


def _split_at_crossing(edmonds: EdmondsGraph, cycle: Cycle) -> int:
    """Give a black edge to the first irregular vertex where the two paths can swap halves."""
    instance = edmonds.structure.instance
    p, q = (edmonds.white[edge].vertices for edge in cycle.white)
    k = next(
        k
        for k in range(1, len(p), 2)
        if q[k + 1] not in instance.neighbors[p[k - 1]]
        and p[k + 1] not in instance.neighbors[q[k - 1]]
    )
    z = p[k]
    edmonds.black.append(z)
    for (start, end), path in zip(cycle.white, (p, q), strict=True):
        edmonds.white[start, (z, 0)] = instance.path(path[:k])
        edmonds.white[(z, 1), end] = instance.path(path[k + 1 :])
    return z
