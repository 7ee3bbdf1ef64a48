import random

import networkx as nx
import numpy as np

from clawgui.graph.graph import Graph
from clawgui.results.run import Run
from clawgui.solvers.claw_free_at_free import blossom_matching
from clawgui.solvers.claw_free_at_free.bipartite_matching import hopcroft_karp
from tests.graphs import shuffled


def sparse_graphs(count):
    for seed in range(count):
        n = 4 + seed % 50
        yield nx.gnm_random_graph(n, int(n * (1 + seed % 7 / 4)), seed)


def test_blossom_matching_is_maximum(mode):
    for source in sparse_graphs(150):
        graph = Graph.from_networkx(source)
        mate = blossom_matching.maximum_matching(graph.indptr, graph.indices, Run()).tolist()
        pairs = [(v, w) for v, w in enumerate(mate) if w >= 0]
        assert all(mate[w] == v and source.has_edge(v, w) for v, w in pairs), source.edges
        assert len(pairs) == 2 * len(nx.max_weight_matching(source)), source.edges


def test_each_phase_lengthens_the_shortest_augmenting_path(compiled, monkeypatch):
    """That is what bounds the phases by O(√n)."""
    search, deltas = blossom_matching._edmonds_search, []

    def recorded(*args):
        deltas.append(search(*args))
        return deltas[-1]

    monkeypatch.setattr(blossom_matching, "_edmonds_search", recorded)
    for seed in range(40):
        graph = Graph.from_networkx(shuffled(nx.random_regular_graph(3, 200, seed), seed))
        deltas.clear()
        blossom_matching.maximum_matching(graph.indptr, graph.indices, Run())
        assert len(deltas) > 2
        assert deltas[:-1] == sorted(set(deltas[:-1]))


def test_hopcroft_karp_is_maximum():
    for seed in range(100):
        rng = random.Random(seed)
        left, right = rng.randint(1, 25), rng.randint(1, 25)
        rows = [rng.sample(range(right), min(right, rng.randint(0, 3))) for _ in range(left)]
        indptr = np.cumsum([0, *map(len, rows)])
        indices = np.array([w for row in rows for w in row], np.int32)
        mate, scratch = np.empty(right, np.int32), np.empty((4, left), np.int64)
        hopcroft_karp(indptr, indices, left, right, mate, scratch, Run().stop)
        matched = {v: w for w, v in enumerate(mate.tolist()) if v >= 0}
        assert all(w in rows[v] for v, w in matched.items())
        graph = nx.Graph((v, left + w) for v, row in enumerate(rows) for w in row)
        assert len(matched) == (mate >= 0).sum() == len(nx.max_weight_matching(graph))
