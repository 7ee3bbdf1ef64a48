"""Hertz and de Werra's tabu search, which finds most colourings long before an exact search."""

import random

from clawgui.graph.lists import Check, Lists, polled

_PASSES = 400
"""The search gives up after the work of this many passes over the edges."""


def color_by_tabu(count: int, neighbors: Lists, start: list[int], check: Check) -> list[int] | None:
    """Return a colouring with `count` colours, by repairing `start`, or None if none turns up."""
    rng = random.Random(0)
    color = [given if given < count else rng.randrange(count) for given in start]
    clashes = [[0] * count for _ in polled(neighbors, check)]
    for v, row in polled(enumerate(neighbors), check):
        for w in row:
            clashes[w][color[v]] += 1
    troubled = {v for v, given in enumerate(color) if clashes[v][given]}
    barred_until: dict[tuple[int, int], int] = {}
    work, turn = _PASSES * sum(map(len, neighbors)), 0
    while troubled and work > 0:
        turn += 1
        check()
        least = len(neighbors)
        moves: list[tuple[int, int]] = []
        for v in polled(troubled, check):
            row = clashes[v]
            own = row[color[v]]
            for given, others in enumerate(row):
                change = others - own
                if change <= least and given != color[v] and barred_until.get((v, given), 0) < turn:
                    if change < least:
                        least, moves = change, []
                    moves.append((v, given))
        work -= len(troubled) * count + 20
        if not moves:
            continue
        v, given = rng.choice(moves)
        barred_until[v, color[v]] = turn + rng.randrange(10) + len(troubled) * 3 // 5
        before, color[v] = color[v], given
        for w in neighbors[v]:
            clashes[w][before] -= 1
            clashes[w][given] += 1
        for w in (v, *neighbors[v]):
            (troubled.add if clashes[w][color[w]] else troubled.discard)(w)
        work -= 2 * len(neighbors[v])
    return None if troubled else color
