from itertools import pairwise

import networkx as nx

from clawgui import Graph
from clawgui.graph.closure import Closure
from clawgui.solvers.longest_cycle.lift import lift, lifting
from tests.cycles import claw_free_atlas, random_claw_free
from tests.graphs import from_graph6


def no_check():
    pass


def is_cycle(graph, cycle):
    pairs = pairwise([*cycle, cycle[0]])
    return len(set(cycle)) == len(cycle) > 2 and all(graph.has_edge(*pair) for pair in pairs)


def completed_at(graph, x):
    """A closure that has made one completion only."""

    class Once(Closure):
        def _settle(self, v, check):
            return v != x or super()._settle(v, check)

    return Once(Graph.from_networkx(graph))


def test_each_kind_of_move():
    for text, x, cycle, wanted in [
        ("DV{", 3, [0, 1, 3, 2, 4], {"rotate"}),
        ("FEh}w", 4, [0, 2, 4, 6, 1, 5, 3], {"cut"}),
        ("FQjVw", 6, [0, 2, 1, 5, 3, 6, 4], {"rotate"}),
        ("DV{", 3, [0, 1, 2], {"append"}),
    ]:
        graph = from_graph6(text)
        moves = list(lifting(completed_at(graph, x), cycle, no_check))
        assert wanted <= {move.kind for move in moves}, text
        assert is_cycle(graph, moves[-1].paths[0]) and set(moves[-1].paths[0]) >= {x, *cycle}


def test_cycles_of_the_closure_lift_and_lose_no_vertex():
    kinds = set()
    for graph in [*claw_free_atlas(), *(random_claw_free(14, seed) for seed in range(40))]:
        closure = Closure(Graph.from_networkx(graph))
        closed = nx.Graph((u, v) for u in graph for v in sorted(closure.neighbors(u)))
        for number, cycle in zip(range(200), nx.simple_cycles(closed), strict=False):
            if number % 5 == 0:
                kinds.update(move.kind for move in lifting(closure, cycle, no_check))
                lifted = lift(closure, cycle, no_check)
                assert is_cycle(graph, lifted) and set(cycle) <= set(lifted), (graph.edges, cycle)
    assert kinds == {"break", "join", "rotate", "cut", "append", "close"}
