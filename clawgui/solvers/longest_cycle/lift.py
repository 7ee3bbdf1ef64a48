"""From a cycle of the closure to a cycle of the graph, undoing one completion at a time.

The paper only cites this step. No vertex is lost, so a longest cycle stays one.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise, product
from typing import Literal

from clawgui.graph.closure import Closure
from clawgui.graph.lists import Check

Path = list[int]
Adjacent = Callable[[int, int], bool]


@dataclass(frozen=True)
class Move:
    """A move in undoing the completion `time`, and the paths that it leaves."""

    kind: Literal["break", "join", "rotate", "cut", "append", "close"]
    time: int
    paths: list[Path]
    """After "close", the cycle."""
    vertex: int = -1


def lift(closure: Closure, cycle: list[int], check: Check) -> list[int]:
    for move in lifting(closure, cycle, check):
        cycle = move.paths[0]
    return cycle


def lifting(closure: Closure, cycle: list[int], check: Check) -> Iterator[Move]:
    """Yield the moves that undo the completions, last first. The last move holds the cycle."""
    place = dict(zip(cycle, range(len(cycle)), strict=True))
    for time in reversed(range(len(closure.log))):
        check()
        gaps = {
            gap % len(cycle)
            for v in closure.log[time].newcomers
            if v in place
            for gap in (place[v], place[v] + 1)
            if not closure.adjacent(cycle[gap - 1], cycle[gap % len(cycle)], time)
        }
        if gaps:
            center = closure.log[time].center
            for move in _undo(closure, time, _broken(cycle, gaps, place.get(center)), check):
                yield move
            cycle = move.paths[0]
            place = dict(zip(cycle, range(len(cycle)), strict=True))


def _broken(cycle: list[int], gaps: set[int], center: int | None) -> list[Path]:
    """Return the paths left by cutting before each of `gaps` and removing the place `center`."""
    cuts = sorted(gaps if center is None else gaps | {center, (center + 1) % len(cycle)})
    twice = cycle + cycle
    return [twice[a:b] for a, b in pairwise([*cuts, cuts[0] + len(cycle)]) if a != center]


def _undo(closure: Closure, time: int, paths: list[Path], check: Check) -> Iterator[Move]:
    """Make one path of paths whose ends are all next to the centre x, and close it through x."""
    x = closure.log[time].center
    adjacent = partial(closure.adjacent, time=time)
    yield Move("break", time, paths)
    left = _join_all(paths, adjacent, check)
    if len(left) < len(paths):
        yield Move("join", time, left)
    while len(left) == 2:
        # No end of one path sees an end of the other, so each path's own ends are adjacent.
        move = _approach(closure, time, left[0], left[1], check)
        yield move
        left = _join_all(move.paths, adjacent, check)
        if len(left) == 1:
            yield Move("join", time, left)
    yield Move("close", time, [[x, *left[0]]])


def _join_all(paths: list[Path], adjacent: Adjacent, check: Check) -> list[Path]:
    """Join paths end to end. At most two are left, or three of their ends would make a claw."""
    apart: list[Path] = []
    for path in paths:
        check()
        for other in apart[:]:
            if joined := _join(other, path, adjacent):
                apart.remove(other)
                path = joined
        apart.append(path)
    return _join_all(apart, adjacent, check) if 1 < len(apart) < len(paths) else apart


def _join(p: Path, q: Path, adjacent: Adjacent) -> Path | None:
    for p_end, q_end in product((-1, 0), (0, -1)):
        if adjacent(p[p_end], q[q_end]):
            return (p if p_end else p[::-1]) + (q[::-1] if q_end else q)
    return None


def _approach(closure: Closure, time: int, p: Path, q: Path, check: Check) -> Move:
    """Bring an end of P or Q one edge along a shortest path between them in N(x)."""
    around = closure.neighbors(closure.log[time].center, time)
    y = _next_toward(closure, time, around, p, q, check)
    if not closure.adjacent(p[-1], y, time):
        p = p[::-1]
    for path in (p, q):
        if y not in path:
            continue
        place = path.index(y)
        for gap, z in ((place, path[place - 1]), (place + 1, path[place + 1])):
            if z in around:
                turned = path[gap:] + path[:gap]
                return Move("rotate", time, [turned, q] if path is p else [p, turned], y)
        # Neither neighbour of y on its path sees x, so they see each other.
        return Move("cut", time, [[*(v for v in p if v != y), y], [v for v in q if v != y]], y)
    return Move("append", time, [[*p, y], q], y)


def _next_toward(
    closure: Closure, time: int, around: set[int], p: Path, q: Path, check: Check
) -> int:
    """Return the second vertex of a shortest path in N(x) from an end of P to an end of Q."""
    near_p, near_q = (
        around & (closure.neighbors(path[0], time) | closure.neighbors(path[-1], time))
        for path in (p, q)
    )
    if near_p & near_q:
        return min(near_p & near_q)
    fewer, more = sorted((near_p, near_q), key=len)
    for v in sorted(fewer):
        check()
        if seen := more & closure.neighbors(v, time):
            return v if fewer is near_p else min(seen)
    raise AssertionError("a completed neighbourhood is connected")
