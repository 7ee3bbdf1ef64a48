"""Searches for small subgraphs: an induced copy of a pattern, and a shortest cycle."""

import functools
from collections import deque
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from clawgui.graph.graph import Graph
from clawgui.graph.lists import Check, Lists, neighbor_lists


def find_induced(graph: Graph, pattern: Graph, check: Check) -> list[int] | None:
    """Return the image of each vertex of `pattern` in an induced copy, by backtracking."""
    if pattern.n > graph.n or pattern.m > graph.m:
        return None
    near = functools.cache(lambda v: frozenset(graph.neighbors(v).tolist()))
    order = _most_constrained_first(pattern, check)
    image: dict[int, int] = {}
    waiting = [_candidates(graph, pattern, order[0], image, near)]
    while waiting:
        check()
        p = order[len(waiting) - 1]
        image.pop(p, None)
        if (v := next(waiting[-1], None)) is None:
            waiting.pop()
            continue
        image[p] = v
        if len(image) == pattern.n:
            return [image[p] for p in range(pattern.n)]
        waiting.append(_candidates(graph, pattern, order[len(image)], image, near))
    return None


def _most_constrained_first(pattern: Graph, check: Check) -> list[int]:
    """Take next the vertex with the most neighbours taken, and then with the most in all."""
    score, order = pattern.degrees.astype(np.float64), []
    for _ in range(pattern.n):
        check()
        order.append(p := int(score.argmax()))
        score[p] = -np.inf
        score[pattern.neighbors(p)] += pattern.n
    return order


def _candidates(
    graph: Graph,
    pattern: Graph,
    p: int,
    image: dict[int, int],
    near: Callable[[int], frozenset[int]],
) -> Iterator[int]:
    """Return the vertices that stand to the images so far as p stands to their originals."""
    wanted = set(pattern.neighbors(p).tolist())
    joined = [near(v) for q, v in image.items() if q in wanted]
    apart = [near(v) for q, v in image.items() if q not in wanted]
    pool: Iterable[int] = range(graph.n)
    if joined:
        pool = sorted(frozenset.intersection(*joined).difference(*apart))
        apart = []
    used = set(image.values())
    return (
        v
        for v in pool
        if graph.degrees[v] >= len(wanted) and v not in used and not any(v in a for a in apart)
    )


def shortest_cycle(graph: Graph, check: Check) -> list[int] | None:
    """Return a shortest cycle, in O(nm) time.

    Each vertex is searched from and then deleted, with every vertex that this leaves on no
    cycle, so long cycles and trees take linear time.
    """
    neighbors = neighbor_lists(graph, check)
    degree, alive = graph.degrees.tolist(), [True] * graph.n
    doomed = [v for v in range(graph.n) if degree[v] < 2]
    best: list[int] | None = None
    for root in range(graph.n):
        while doomed:
            check()
            if alive[v := doomed.pop()]:
                alive[v] = False
                for w in neighbors[v]:
                    degree[w] -= 1
                    if degree[w] == 1:
                        doomed.append(w)
        if alive[root]:
            longest = graph.n if best is None else len(best) - 1
            best = _cycle_near(neighbors, alive, root, longest, check) or best
            if best is not None and len(best) == 3:
                break
            doomed.append(root)
    return best


def _cycle_near(
    neighbors: Lists, alive: list[bool], root: int, longest: int, check: Check
) -> list[int] | None:
    """Return a cycle no longer than `longest`, nor than any through `root`, if one is met."""
    parent, depth, queue = {root: root}, {root: 0}, deque([root])
    closing = None
    while queue and 2 * depth[queue[0]] < longest:
        check()
        v = queue.popleft()
        for w in neighbors[v]:
            if not alive[w] or w == parent[v]:
                continue
            if w not in depth:
                parent[w], depth[w] = v, depth[v] + 1
                queue.append(w)
            elif depth[v] + depth[w] < longest:
                closing, longest = (v, w), depth[v] + depth[w]
    if closing is None:
        return None
    one, other = [closing[0]], [closing[1]]
    while one[-1] != other[-1]:
        deeper = one if depth[one[-1]] >= depth[other[-1]] else other
        deeper.append(parent[deeper[-1]])
    return one[::-1] + other[:-1]
