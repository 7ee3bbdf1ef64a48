"""Inputs that reach the revision, and oracles that share nothing with the solver."""

import functools
import random
from fractions import Fraction
from itertools import combinations

import networkx as nx

from clawgui.graph.graph import Graph
from clawgui.problems.solving import solve_in
from clawgui.results.run import Run
from tests.graphs import from_graph6

# graph6, weights, optimum. Each defeats the mistake that it is named for.
TRAPS = {
    "a lone free vertex as a path": ("A_", "3 2", 3),
    "reading the whole matching": ("NcG@_WaWkiWh@??GYQ?", "3 4 3 4 3 4 1 3 3 1 1 1 3 2 5", 19),
    "one of parallel chains": ("GCQeeK", "8 12 8 12 9 12 11 10", 39),
    "a chain back to its start": ("M@q??AEG?I?AS?O@_", "1 4 2 1 2 3 3 4 4 1 5 1 4 1", 19),
    "revising ties": (
        "WE[AK@A?HO?@??cKD@??@@__??O?_Io?g?r?Oh?AD?Kco@?",
        "6 5 4 5 5 5 4 4 5 5 5 5 5 5 6 5 5 6 5 5 5 4 6 5",
        44,
    ),
    "a perfect matching": ("NO?LY@PW[AG_baA?SJ?", "6 3 5 3 4 4 4 1 5 5 5 4 1 3 6", 24),
    "3.2 skipped": ("MOKD?sgO?gOA_pEW?", "4 4 5 3 5 5 7 1 6 5 6 3 5 6", 28),
    "3.2 at the wrong side": ("OcOD_QQD???H?AoGHG_q_", "3 3 1 3 5 3 1 5 4 4 4 3 3 4 4 1", 22),
    "3.4 skipped": ("KWi?OD@Y_bG]", "3 4 1 2 3 2 4 4 2 4 3 5", 15),
    "3.4 deleting all edges": ("LRSAYSCPxq?CV_", "3 6 4 1 6 5 5 5 5 1 3 3 5", 20),
    "3.5 skipped": ("OBOGCCA[C?UG?G?ACUCEO", "7 3 6 5 5 4 3 4 4 6 1 5 3 1 1 5", 27),
    "3.5 with a shared vertex": (
        "POg??_OO?d?ggCCW?EXS?aP?",
        "4 3 3 4 4 3 5 3 4 4 4 4 3 4 1 4 1",
        25,
    ),
    "3.5 always at the first wing": (
        "WAHPOc?????@A?GGAGE??a?_?W@S?C??e??J??g?G_?G_A@",
        "6 7 5 1 6 5 1 1 4 5 5 3 1 6 1 6 4 4 5 7 5 1 5 5",
        41,
    ),
}


def trap(name):
    text, weights, _ = TRAPS[name]
    return Graph.from_networkx(from_graph6(text, map(int, weights.split())))


def solve(graph, shortcuts=None, method="claw-free", problem="weighted-independent-set"):
    return solve_in(Run(shortcuts=shortcuts), problem, graph, method)


def reweighted(graph, weights):
    return Graph.from_edges(graph.n, graph.edges, weights)


def relabelled(graph, seed):
    shuffled = graph.induced(random.Random(seed).sample(range(graph.n), graph.n))
    return reweighted(shuffled, shuffled.weights)


def neighbor_sets(graph):
    return [set(graph.neighbors(v).tolist()) for v in range(graph.n)]


def has_claw(graph):
    near = neighbor_sets(graph)
    return any(
        around - near[u] - near[v] - {u, v}
        for around in near
        for u, v in combinations(around, 2)
        if v not in near[u]
    )


def best_by_size(graph):
    """The weight of the heaviest independent set of each size, by branching on every vertex."""
    closed = [sum(1 << u for u in near | {v}) for v, near in enumerate(neighbor_sets(graph))]
    weight = [int(w) if w.is_integer() else Fraction(repr(w)) for w in graph.weights.tolist()]
    # Neighbours come close together in this order, which keeps the table small.
    order = list(nx.utils.cuthill_mckee_ordering(nx.Graph(dict(enumerate(neighbor_sets(graph))))))

    @functools.cache
    def best(left):
        if not left:
            return {0: 0}
        v = next(v for v in order if left >> v & 1)
        table = dict(best(left & ~(1 << v)))
        for size, total in best(left & ~closed[v]).items():
            table[size + 1] = max(total + weight[v], table.get(size + 1, total + weight[v]))
        return table

    return best((1 << graph.n) - 1)


def optimum(graph):
    return max(best_by_size(graph).values())


def best_path_gain(graph, black, a, b):
    """The best gain of all alternating paths from a to b, or 0, by listing them."""
    near, weight = neighbor_sets(graph), graph.weights

    def onward(white, passed, gain):
        if white[-1] == b:
            yield gain
        for x in (near[white[-1]] & black) - passed:
            for v in near[x] - set(white):
                if near[v].isdisjoint(white):
                    yield from onward([*white, v], passed | {x}, gain - weight[x] + weight[v])

    return max([0, *onward([a], set(), weight[a])])


def planted(seed):
    """A claw-free graph built round a heavy black set, with chains of two heavier lanes."""
    rng = random.Random(seed)
    while has_claw(graph := _Planting(rng).graph()):
        pass
    return relabelled(graph, seed)


class _Planting:
    def __init__(self, rng):
        self.rng, self.weight, self.edges = rng, [], []
        regular = [self.vertex(20, 21) for _ in range(rng.randint(3, 5))]
        self.sides = {(x, p): [x] for x in regular for p in (0, 1)}
        x, y = regular[:2]
        length = rng.choice((1, 2, 2, 3, 4))
        self.double_chain(x, y, length)
        if length == 1:  # Lemma 3.9: the sides that a lane joins lead to one black vertex.
            for p in 0, 1:
                v = self.vertex(20, 21)
                self.sides[v, 0], self.sides[v, 1] = [v], [v]
                self.chain((x, p), (v, 0), 1)
                self.chain((y, p), (v, 0), 1)
        else:
            for end in (x, 0), (x, 1), (y, 0), (y, 1):
                if rng.random() < 0.85:
                    self.chain(end, (rng.choice(regular[2:]), rng.randrange(2)), rng.randint(1, 2))
        rest = [side for side in self.sides if side[0] not in (x, y)]
        for side in rng.sample(rest, min(len(rest), 3)):
            stem, leaf = self.vertex(20, 21), self.vertex(12, 15)
            self.sides[stem, 0] = [stem]
            self.edges.append((stem, leaf))
            self.chain(side, (stem, 0), 1)
        for _ in range(rng.randint(0, 2)):
            self.chain(*rng.sample(rest, 2), rng.randint(1, 2))

    def vertex(self, low, high):
        self.weight.append(self.rng.randint(low, high))
        return len(self.weight) - 1

    def chain(self, start, end, length):
        path = [self.vertex(*((20, 21) if i % 2 else (16, 19))) for i in range(2 * length - 1)]
        self.edges += nx.utils.pairwise(path)
        self.sides[start].append(path[0])
        self.sides[end].append(path[-1])

    def double_chain(self, x, y, length):
        """Each wing has an adjacent pair, so that the black vertices are the better choice."""
        wings = [[self.vertex(20, 22), self.vertex(20, 22)] for _ in range(length)]
        for k in range(1, length - 1):
            if self.rng.random() < 0.3:
                self.weight[wings[k][1]] = 1
        self.edges += map(tuple, wings)
        for before, after in nx.utils.pairwise(wings):
            z = self.vertex(21, 24)
            self.edges += [(z, v) for v in before + after]
            self.edges += [(u, v) for u in before for v in after if self.rng.random() < 0.1]
        for p in 0, 1:
            self.sides[x, p].append(wings[0][p])
            self.sides[y, p].append(wings[-1][p])

    def graph(self):
        cliques = [pair for side in self.sides.values() for pair in combinations(side, 2)]
        return Graph.from_edges(len(self.weight), self.edges + cliques, self.weight)
