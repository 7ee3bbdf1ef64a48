"""Forcing chains: why a graph H has no transitive orientation.

The arc a → b forces a → c, and b → a forces c → a, when b and c are not adjacent in H. A chain
of such moves from an arc to its reverse rules out every orientation (Gallai). Here the chain is
read from the history of an `Extension`, so the edges of H are never listed.
"""

from collections import deque
from collections.abc import Iterator

import numpy as np

from clawgui.classes.extension import Extension, extension_steps, numbered
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.kernel import kernel
from clawgui.graph.ordering import places
from clawgui.graph.search import shortest_path
from clawgui.results.run import Run
from clawgui.results.step import BY_EYE, Step
from clawgui.results.witness import Witness

Arc = tuple[int, int]
Triple = tuple[int, int, int]
"""Places i < j < k in an ordering such that H has the edges ij and jk, but not ik."""


def forcing_chain(extension: Extension, triple: Triple, run: Run) -> Witness:
    """Return the chain that an intransitive triple leads to, in O(m + n log n).

    Both arcs of the triple were forced by arcs that leave one source s, say s → y and s → z.
    As s ends a LexBFS of its module, arcs at s that are related by forcing are so related
    through arcs at s alone, and those close the chain.
    """
    graph, complement, order = extension.graph, extension.complement, extension.order
    i, j, k = triple
    pivots = places(order)[extension.pivots]
    first = order[_trace_back(extension.cuts, pivots, i, j)]
    second = order[_trace_back(extension.cuts, pivots, j, k)]
    (source, y), z = first[-1].tolist(), int(second[-1, 1])
    if complement:
        closing = _path_outside(graph, source, z, y)
    else:
        closing = _antipath_inside(graph, source, z, y, run)
    chain = [(u, v) for u, v in np.concatenate((first[::-1], second[:, ::-1])).tolist()]
    chain += [(v, source) for v in closing[1:]]
    if len({v for arc in chain for v in arc}) <= BY_EYE:
        chain = _shortest_within(graph, complement, chain)
    u, v = map(graph.spell, chain[0])
    text = (
        f"{'In the complement, the' if complement else 'The'} arc {u} → {v} forces {v} → {u} "
        f"through a chain of {len(chain) - 2:,} other arcs."
    )
    kind = "complement-forcing-chain" if complement else "forcing-chain"
    return Witness(kind, list(chain[0]), text, arcs=chain)


def chain_steps(extension: Extension, triple: Triple, witness: Witness) -> Iterator[Step]:
    """Show how the ordering is found and where it fails, and then the chain, arc by arc."""
    yield from extension_steps(extension)
    graph, chain, phase = extension.graph, witness.arcs, "Forcing chain"
    a, b, c = extension.order[list(triple)].tolist()
    first, middle, last = map(graph.spell, (a, b, c))
    fault = (
        f"{middle} lies between the ends of the edge {first}–{last} and is next to neither"
        if extension.complement
        else f"it has {first} → {middle} → {last} but no edge {first}–{last}"
    )
    yield Step(
        f"The ordering fails: {fault}.",
        {"wrong": [a, b, c]},
        arcs={"wrong": [(a, b), (b, c)]},
        labels=numbered(extension.order),
        phase=phase,
    )
    for index in range(1, len(chain) if len(chain) <= 3 * BY_EYE else 0):
        (u, v), (x, y) = chain[index - 1], chain[index]
        ends = graph.spell_all((v, y) if u == x else (u, x))
        yield Step(
            f"{graph.spell(u)} → {graph.spell(v)} forces {graph.spell(x)} → {graph.spell(y)}, "
            f"since {ends} are {'adjacent' if extension.complement else 'not adjacent'}.",
            arcs={"forced": chain[:index], "current": [(x, y)]},
            phase=phase,
        )
    arcs = {"forced": chain[1:-1], "wrong": [chain[0], chain[-1]]}
    yield Step(witness.text, {"wrong": witness.vertices}, arcs=arcs, phase=phase)


@kernel(small=1000)
def _trace_back(cuts: IntArray, pivots: IntArray, left: int, right: int) -> IntArray:
    """Return the arc between two places, the arc that forced it, and so on to a source's."""
    n = len(cuts) + 1
    earliest = np.full(2 * n, n, np.int32)  # A segment tree: when each place was cut off.
    for time in range(n - 1):
        earliest[n + cuts[time]] = time
    for node in range(n - 1, 0, -1):
        earliest[node] = min(earliest[2 * node], earliest[2 * node + 1])
    arcs = np.empty((n, 2), np.int32)
    count = 0
    while True:
        arcs[count, 0], arcs[count, 1] = left, right
        count += 1
        time, lo, hi = n, n + left + 1, n + right
        while lo <= hi:
            time = min(time, earliest[lo], earliest[hi])
            lo, hi = (lo + 1) >> 1, (hi - 1) >> 1
        pivot = pivots[time]
        if pivot == left:
            return arcs[:count]
        # The pivot that parted the two is joined in H to the one that is farther from it.
        if pivot < left:
            left = pivot
        else:
            right = pivot


def _path_outside(graph: Graph, source: int, start: int, end: int) -> list[int]:
    """Return a path that avoids the neighbours of `source`."""
    blocked = np.zeros(graph.n, np.bool_)
    blocked[graph.neighbors(source)] = True
    return shortest_path(graph, start, end, blocked) or []


def _antipath_inside(graph: Graph, source: int, start: int, end: int, run: Run) -> list[int]:
    """Return a path of the complement among the neighbours of `source`."""
    unseen = graph.neighbors(source)
    unseen = unseen[unseen != end]
    parent = np.full(graph.n, -1, np.int32)
    beside = np.full(graph.n, -1, np.int32)
    queue = deque([end])
    while start != end and parent[start] < 0:
        run.check()
        v = queue.popleft()
        beside[graph.neighbors(v)] = v
        reached = beside[unseen] != v
        parent[unseen[reached]] = v
        queue.extend(unseen[reached].tolist())
        unseen = unseen[~reached]
    path = [start]
    while path[-1] != end:
        path.append(int(parent[path[-1]]))
    return path


def _shortest_within(graph: Graph, complement: bool, chain: list[Arc]) -> list[Arc]:
    """Return the shortest chain from the same arc, among the same few vertices."""
    vertices = {v for arc in chain for v in arc}
    joined = {v: vertices.intersection(graph.neighbors(v).tolist()) for v in vertices}
    if complement:
        joined = {v: vertices - joined[v] - {v} for v in vertices}
    seed, goal = chain[0], chain[-1]
    parent = {seed: seed}
    queue = deque([seed])
    while goal not in parent:
        u, v = arc = queue.popleft()
        by_tail = [(u, w) for w in sorted(joined[u] - joined[v])]
        for forced in by_tail + [(w, v) for w in sorted(joined[v] - joined[u])]:
            if forced not in parent:
                parent[forced] = arc
                queue.append(forced)
    shortest = [goal]
    while shortest[-1] != seed:
        shortest.append(parent[shortest[-1]])
    return shortest[::-1]
