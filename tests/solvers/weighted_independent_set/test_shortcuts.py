"""Each speed-up by itself."""

import random

import networkx as nx
import numpy as np
import pytest

from benchmarks.families import claw_free as families
from clawgui.graph.graph import Graph
from clawgui.results.run import Run
from clawgui.solvers.weighted_independent_set import ascent, hubs
from clawgui.solvers.weighted_independent_set.ascent import Ascent
from clawgui.solvers.weighted_independent_set.hubs import find_strips
from clawgui.solvers.weighted_independent_set.reduction import estimate, needed_vertices
from clawgui.solvers.weighted_independent_set.strips import assemble
from tests.graphs import atlas
from tests.solvers.weighted_independent_set.cases import (
    TRAPS,
    best_by_size,
    has_claw,
    optimum,
    planted,
    relabelled,
    reweighted,
    solve,
    trap,
)


def whole(graph):
    return graph.weights.astype(np.int64)


def is_independent(graph, vertices):
    return graph.induced(vertices).m == 0


def awkward():
    yield from map(trap, TRAPS)
    yield from map(planted, range(40))
    # With the last four seeds, only an Edmonds graph finds some round's best path.
    for seed in *range(30), 36, 287, 843, 1285:
        yield families.heavy_odd_cycles(30, seed)
        yield families.line_graph(30, seed, (90, 100), degree=3)
        yield families.line_graph(30, seed, (9, 10), degree=3)
        yield families.circular_interval(23, seed, (9, 10), degree=6)


def test_bounded_rounds_stay_semi_optimal_where_walks_fail(mode, monkeypatch):
    matched = []
    best_path = ascent.best_path
    monkeypatch.setattr(
        ascent, "best_path", lambda *args: matched.append(best_path(*args)) or matched[-1]
    )
    for graph in awkward():
        if not nx.is_connected(graph.to_networkx()):
            graph = graph.induced(
                sorted(max(nx.connected_components(graph.to_networkx()), key=len))
            )
        rounds = Ascent(graph, whole(graph), np.ones(graph.n, bool), Run())
        rounds.climb()
        rounds.finish()
        best, black = best_by_size(graph), set()
        for size, path in enumerate(rounds.paths(), 1):
            black ^= set(path.tolist())
            assert is_independent(graph, list(black))
            assert whole(graph)[list(black)].sum() == best[size]
        assert black == set(rounds.black) and best[len(black)] == max(best.values())
    assert None in matched and any(matched)


def test_rounds_alone_agree_with_strips_across_components(compiled):
    parts = [families.heavy_odd_cycles(120, seed).to_networkx() for seed in (0, 4, 7)]
    graph = relabelled(Graph.from_networkx(nx.disjoint_union_all(parts)), 0)
    rounds = Ascent(graph, whole(graph), np.ones(graph.n, bool), Run())
    rounds.climb()
    rounds.finish()
    assert is_independent(graph, rounds.black)
    assert whole(graph)[rounds.black].sum() == solve(graph).value


def test_components_with_and_without_hubs_are_put_together(mode):
    parts = [nx.circulant_graph(11, [1, 2]), nx.cycle_graph(7), nx.path_graph(4)] * 3
    result = solve(relabelled(Graph.from_networkx(nx.disjoint_union_all(parts)), 0))
    assert result.checked and result.value == 3 * (3 + 3 + 2)


def assembled_weight(graph):
    """Return the weight by strips and the optimum, both of the components that have hubs."""
    strips = find_strips(graph, Run())
    black = np.flatnonzero(assemble(graph, whole(graph), strips, Run()).black)
    assert is_independent(graph, black)
    cut = np.flatnonzero(strips.ends[strips.strip, 0] >= 0)
    return whole(graph)[black].sum(), optimum(graph.induced(cut))


def test_strips_give_the_optimum(compiled):
    rng = random.Random(0)
    small = [each for each in map(Graph.from_networkx, atlas()[1:]) if not has_claw(each)]
    graphs = [reweighted(each, rng.choices(range(1, 9), k=each.n)) for each in small]
    graphs += [*awkward(), *(families.strip_composition(40, seed) for seed in range(10))]
    weights = [assembled_weight(graph) for graph in graphs]
    assert all(found == best for found, best in weights)
    assert sum(best > 0 for _, best in weights) > 200


def test_any_cliques_will_do_for_hubs(monkeypatch):
    """Missing hubs leave strips with too many, which are merged or given up."""
    rng = random.Random(0)
    find = hubs._find_hubs

    def forgetful(*args):
        found = find(*args)
        return np.where(np.isin(found, rng.sample(range(12), 2)), -1, found)

    monkeypatch.setattr(hubs, "_find_hubs", forgetful)
    weights = [assembled_weight(families.line_graph(24, seed, degree=2)) for seed in range(40)]
    assert all(found == best for found, best in weights)
    assert {best > 0 for _, best in weights} == {True, False}


@pytest.mark.parametrize(
    "root",
    [nx.complete_graph(7), nx.triangular_lattice_graph(4, 6), nx.icosahedral_graph()],
    ids=["complete", "lattice", "icosahedron"],
)
def test_the_hubs_of_a_line_graph_are_its_stars_not_its_triangles(root, mode):
    for seed in range(3):
        graph = relabelled(Graph.from_networkx(nx.line_graph(root)), seed)
        strips = find_strips(graph, Run())
        assert np.bincount(strips.strip).max() <= 3 and (strips.ends[:, 0] >= 0).all()


def test_the_reduction_keeps_an_optimum_and_the_estimates_enclose_it(mode):
    rng = random.Random(0)
    for graph in map(Graph.from_networkx, atlas(6)):
        graph = reweighted(graph, rng.choices(range(-1, 4), k=graph.n))
        kept = np.flatnonzero(needed_vertices(graph, whole(graph), Run()))
        assert optimum(graph.induced(kept)) == optimum(graph)
        greedy, bound = estimate(graph, whole(graph))
        assert is_independent(graph, greedy)
        assert whole(graph)[greedy].sum() <= optimum(graph) <= bound


def test_of_a_clique_only_the_heaviest_vertex_is_needed():
    graph = reweighted(Graph.from_networkx(nx.complete_graph(4)), [2, 5, 0, 4])
    assert needed_vertices(graph, whole(graph), Run()).tolist() == [False, True, False, False]
