"""An optimum closed trail of a small or narrow skeleton, by a sweep across its links.

What the decided links mean for the rest is all in the frontier, the nodes with links on both
sides: which are on the trail, their parities, and which are connected. States are taken in the
order of the edges that they have lost, so the first complete one is optimal.
"""

import heapq
from collections.abc import Iterator
from itertools import accumulate, product
from typing import NamedTuple

from clawgui.graph.lists import Check, polled
from clawgui.solvers.general.budget import OutOfBudget
from clawgui.solvers.longest_cycle.skeleton import Skeleton, Tour

State = tuple[int, ...]
"""For each frontier node 0 if it is off, else its parity plus twice its component's name. That
is the rank of the member that leaves the frontier last, so equal states are equal tuples."""
_CLOSED: State = (-1,)
_STARTS = 6
_NARROW = 9
_MOST_NODES = 2000
_STATES_IF_NARROW = 300_000
_STATES_IF_WIDE = 4_000


class _Stage(NamedTuple):
    """The decision on one link."""

    link: int
    arrivals: list[tuple[State, int]]
    """The ways for new nodes to enter the frontier, on or off, with what each loses."""
    first: int
    second: int
    """The places of the link's ends in the frontier."""
    departures: list[tuple[int, int]]
    """The places of the nodes that then leave, one after the other, with their names."""
    unreached: int
    """What a trail that closes before this stage loses from here on."""


def sweep(skeleton: Skeleton, limit: int, check: Check) -> Tour | None:
    """Return the tour that loses least, if that is under `limit`. May raise `OutOfBudget`."""
    n = len(skeleton.nodes)
    if n > _MOST_NODES:
        raise OutOfBudget
    starts = range(0, n, -(-n // _STARTS))
    width, _, order = min(_narrow_order(skeleton, start, check) for start in starts)
    stages = _plan(skeleton, order, check)
    budget = _STATES_IF_NARROW if width <= _NARROW else _STATES_IF_WIDE
    seen: list[set[State]] = [set() for _ in stages]
    # An entry is a stage, a state and the links taken, as a chain of pairs.
    waiting: dict[int, list[tuple[int, State, tuple]]] = {0: [(0, (), ())]}
    while waiting:
        lost = min(waiting)
        stack = waiting[lost]
        while stack:
            number, state, taken = stack.pop()
            if state is _CLOSED:
                return _tour(skeleton, taken)
            if number == len(stages) or state in seen[number]:
                continue
            seen[number].add(state)
            check()
            if (budget := budget - 1) < 0:
                raise OutOfBudget
            stage = stages[number]
            for after, loss, takes in _moves(skeleton, stage, state, limit - lost):
                chain = (stage.link, taken) if takes else taken
                if after is _CLOSED:
                    loss += stages[number + 1].unreached if number + 1 < len(stages) else 0
                    if not chain or lost + loss >= limit:
                        continue
                    limit = lost + loss
                waiting.setdefault(lost + loss, []).append((number + 1, after, chain))
        del waiting[lost]
    return None


def _moves(
    skeleton: Skeleton, stage: _Stage, before: State, room: int
) -> Iterator[tuple[State, int, bool]]:
    """Yield each next state, its loss, which is under `room`, and whether it takes the link."""
    link = skeleton.links[stage.link]
    for arrival, loss in stage.arrivals:
        if loss >= room:
            continue
        state = before + arrival
        a, b = state[stage.first], state[stage.second]
        skipping = loss + link.loss + (not a and not b and len(link.edges) == 1)
        if skipping < room and (after := _depart(list(state), stage)) is not None:
            yield after, skipping, False
        if a and b:
            low, high = sorted((a & -2, b & -2))
            joined = [high | (each & 1) if each & -2 == low else each for each in state]
            joined[stage.first] ^= 1
            joined[stage.second] ^= 1
            if (after := _depart(joined, stage)) is not None:
                yield after, loss, True


def _depart(state: list[int], stage: _Stage) -> State | None:
    """Drop the nodes that are done. They must be even, and a finished component the only one."""
    for place, name in stage.departures:
        mark = state.pop(place)
        if mark & 1:
            return None
        if mark == name:
            return None if any(state) else _CLOSED
    return tuple(state)


def _tour(skeleton: Skeleton, chain: tuple) -> Tour:
    links = []
    while chain:
        link, chain = chain
        links.append(link)
    return Tour(skeleton.links[links[0]].a, links)


def _narrow_order(skeleton: Skeleton, start: int, check: Check) -> tuple[int, int, list[int]]:
    """Return the widest frontier, a measure of work, and an order that greedily keeps it small."""
    around = [{w for _, w in row} for row in skeleton.incident]
    left = [len(row) for row in around]
    frees = [0] * len(around)  # How many frontier nodes wait only for this one.
    placed: dict[int, None] = {}
    heap = [(0, 0, 0, start)]
    size = width = work = 0
    while heap:
        v = heapq.heappop(heap)[-1]
        if v in placed:
            continue
        check()
        placed[v] = None
        size += (left[v] > 0) - frees[v]
        width, work = max(width, size), work + 3**size
        changed = set()
        for w in around[v]:
            left[w] -= 1
        for w in (v, *around[v]):
            if w not in placed:
                changed.add(w)
            elif left[w] == 1:
                last = next(x for x in around[w] if x not in placed)
                frees[last] += 1
                changed.add(last)
        for w in changed:
            heapq.heappush(heap, ((left[w] > 0) - frees[w], left[w], len(placed), w))
    return width, work, list(placed)


def _plan(skeleton: Skeleton, order: list[int], check: Check) -> list[_Stage]:
    links = skeleton.links
    place = {v: number for number, v in enumerate(order)}
    numbers = sorted(
        range(len(links)), key=lambda k: sorted((place[links[k].a], place[links[k].b]))[::-1]
    )
    last = {v: number for number in numbers for v in links[number][:2]}
    leaving = [v for number in numbers for v in links[number][:2] if last[v] == number]
    name = {v: 2 * rank for rank, v in enumerate(leaving, 1)}
    frontier: list[int] = []
    rows, losses = [], []
    for number in polled(numbers, check):
        a, b, edges, loss = links[number]
        new = [v for v in (a, b) if v not in frontier]
        frontier += new
        arrivals = [
            (marks, sum(skeleton.node_loss[v] for v, on in zip(new, marks, strict=True) if not on))
            for marks in product(*((0, name[v]) for v in new))
        ]
        first, second, departures = frontier.index(a), frontier.index(b), []
        for v in (a, b):
            if last[v] == number:
                departures.append((frontier.index(v), name[v]))
                frontier.remove(v)
        rows.append((number, arrivals, first, second, departures))
        losses.append(arrivals[0][1] + loss + (len(edges) == 1))
    unreached = list(accumulate(reversed(losses)))[::-1]
    return [_Stage(*row, rest) for row, rest in zip(rows, unreached, strict=True)]
