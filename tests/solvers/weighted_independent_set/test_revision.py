"""The Edmonds graph and its revision, pair by pair, with no speed-up in the way."""

from collections import Counter
from itertools import combinations, product

import pytest

from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set.edmonds import EdmondsGraph
from clawgui.solvers.weighted_independent_set.revision import revise
from clawgui.solvers.weighted_independent_set.scheme import rounds
from clawgui.solvers.weighted_independent_set.structure import Instance, Kinds, Structure
from tests.solvers.weighted_independent_set.cases import (
    TRAPS,
    best_by_size,
    best_path_gain,
    planted,
    relabelled,
    trap,
)


def examine(graph):
    """Check every round and every pair against brute force, and return the repairs made."""
    instance = Instance(graph, graph.weights.astype(int).tolist(), Run())
    best, repairs = best_by_size(graph), []
    for size, played in enumerate(rounds(instance, True, Run())):
        assert len(played.black) == size and not instance.edges_inside(played.black)
        assert instance.total(played.black) == best[size]
        kinds = Kinds(instance, played.black)
        for a, b in combinations(kinds.free, 2):
            if kinds.free[a] != kinds.free[b] and not graph.has_edge(a, b):
                repairs += examine_pair(graph, Structure(instance, kinds, a, b), played.black)
    assert best[size] == max(best.values())
    return repairs


def examine_pair(graph, structure, black):
    for x in set(structure.sides) - {structure.xa, structure.xb}:
        first = structure.sides[x][0]
        for wings in combinations(structure.wings[x].values(), 2):
            for u, v in product(*wings):
                assert graph.has_edge(u, v) == ((u in first) == (v in first))
    edmonds = EdmondsGraph(structure)
    repairs = revise(edmonds)
    matching = edmonds.match(Run())
    move = edmonds.augmenting_path(matching)
    gain = best_path_gain(graph, black, structure.a, structure.b)
    assert (move.gain if move else 0) == gain
    # Lemma 3.6: nothing but that path improves on the black edges.
    weights = edmonds.weights()
    assert sum(map(weights.get, matching)) == sum(map(weights.get, edmonds.black_edges())) + gain
    return repairs


def test_planted_graphs_reach_each_lemma_in_both_cases():
    seen = Counter()
    for seed in range(100):
        for repair in examine(planted(seed)):
            (_, p), (_, q) = repair.cycle.white[0]
            seen[repair.lemma, "A" if p == q else "B"] += 1
    # Under Lemma 3.5 both cases hold at once, and A is tried first.
    assert set(seen) == {*product(["3.2", "3.4"], "AB"), ("3.5", "A")}


@pytest.mark.parametrize("name", TRAPS)
def test_traps_reach_their_lemma(name):
    lemmas = {each.lemma for seed in range(8) for each in examine(relabelled(trap(name), seed))}
    assert name[:3] in lemmas or not name.startswith("3.")
