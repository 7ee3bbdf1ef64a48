import itertools
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from scipy.spatial import cKDTree

from clawgui import InputError, solve
from clawgui.drawing.edits import Assign
from clawgui.drawing.families import NAMED
from clawgui.drawing.interchange import as_drawing
from clawgui.drawing.layouts.table import LAYOUTS, arrange, by_levels, laid_out
from clawgui.results.run import Run, Stopped
from tests.graphs import atlas, shuffled

APPLIES = {
    "planar": nx.is_planar,
    "bipartite": nx.is_bipartite,
    "tree": lambda graph: not graph or nx.is_forest(graph),
}
FOREST = nx.disjoint_union_all([nx.random_labeled_tree(n, seed=n) for n in (9, 1, 14, 2, 5)])


def least_gap(positions):
    return cKDTree(positions).query(positions, 2)[0][:, 1].min(initial=np.inf)


def lengths(drawing, positions):
    return np.linalg.norm(np.subtract(*positions[drawing.ends.T]), axis=1)


def side(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def crossings(drawing, positions):
    return sum(
        side(a, b, c) * side(a, b, d) < -1e-9 and side(c, d, a) * side(c, d, b) < -1e-9
        for (a, b), (c, d) in itertools.combinations(positions[drawing.ends].tolist(), 2)
    )


def clearance(ends, positions):
    least = np.inf
    for u, v in ends:
        a, along = positions[u], positions[v] - positions[u]
        others = np.delete(positions, [u, v], axis=0) - a
        share = (others @ along / (along @ along)).clip(0, 1)
        least = np.linalg.norm(others - share[:, None] * along, axis=1).min(initial=least)
    return least


def components_are_apart(graph, positions):
    row = {name: v for v, name in enumerate(graph)}
    parts = [positions[[row[v] for v in part]] for part in nx.connected_components(graph)]
    return all(
        max(*(a.min(0) - b.max(0)), *(b.min(0) - a.max(0))) > 0.5
        for a, b in itertools.combinations(parts, 2)
    )


@pytest.mark.parametrize("name", LAYOUTS)
def test_small_graphs_are_laid_out_or_refused(name):
    for graph in atlas(5) + atlas()[53::23]:
        drawing = as_drawing(graph)
        if not APPLIES.get(name, lambda _: True)(graph):
            with pytest.raises(InputError, match="The graph"):
                arrange(name, drawing, Run())
            continue
        positions = arrange(name, drawing, Run())
        assert positions.shape == (len(graph), 2)
        assert least_gap(positions) >= 0.699, graph.edges
        assert not graph.edges or components_are_apart(graph, positions), graph.edges
        if name in ("planar", "tree"):
            assert crossings(drawing, positions) == 0, graph.edges
            assert clearance(drawing.ends, positions) > 0.25, graph.edges


@pytest.mark.parametrize("name", LAYOUTS)
def test_layouts_repeat_keep_pins_and_cancel(name):
    drawing = laid_out(as_drawing(FOREST))
    assert np.array_equal(arrange(name, drawing, Run()), arrange(name, drawing, Run()))
    pins = np.array([0, 4, 12])
    pinned = Assign("vertices", pins, {"pinned": True}).apply(drawing)[0]
    positions = arrange(name, pinned, Run())
    assert np.array_equal(positions[pins], drawing.positions[pins])
    assert least_gap(positions) >= 0.699
    assert not np.allclose(positions, drawing.positions)
    run = Run()
    run.cancel()
    with pytest.raises(Stopped):
        arrange(name, drawing, run)


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_selection_moves_alone_and_stays_about_where_it_was(name):
    drawing = laid_out(as_drawing(FOREST))
    drawing = drawing.moved(drawing.positions + 100)
    rows = np.arange(10, 24)
    positions = arrange(name, drawing, Run(), rows)
    assert np.array_equal(np.delete(positions, rows, 0), np.delete(drawing.positions, rows, 0))
    assert np.linalg.norm(positions[rows].mean(0) - drawing.positions[rows].mean(0)) < 6
    assert components_are_apart(FOREST, positions)
    assert np.array_equal(arrange(name, drawing, Run(), []), drawing.positions)


def test_force_unfolds_a_grid(mode):
    size = 6 if mode == "interpreted" else 30
    drawing = as_drawing(shuffled(nx.grid_2d_graph(size, size + 2), 1))
    positions = arrange("force", drawing, Run())
    assert 1.1 < lengths(drawing, positions).min() < lengths(drawing, positions).max() < 1.7
    assert np.allclose(np.ptp(positions, axis=0), [1.4 * (size + 1), 1.4 * (size - 1)], rtol=0.1)


@pytest.mark.parametrize(
    "graph",
    [nx.star_graph(1500), nx.gnm_random_graph(2500, 2000, seed=1), nx.barbell_graph(170, 5)],
)
def test_crowded_vertices_do_not_overlap(graph):
    assert least_gap(arrange("force", as_drawing(graph), Run())) >= 0.699


@pytest.mark.parametrize(
    "graph",
    [
        nx.icosahedral_graph(),
        nx.tutte_graph(),
        nx.complete_bipartite_graph(2, 9),
        nx.wheel_graph(160),
    ],
)
def test_planar_has_no_crossing(graph):
    drawing = as_drawing(shuffled(graph, 2))
    positions = arrange("planar", drawing, Run())
    assert crossings(drawing, positions) == 0
    assert least_gap(positions) >= 0.699


def test_tidy_trees_have_no_crossing():
    for seed in range(8):
        drawing = as_drawing(nx.random_labeled_tree(60, seed=seed))
        positions = arrange("tree", drawing, Run())
        assert crossings(drawing, positions) == 0
        assert least_gap(positions) > 1.09


def test_circular_untangles_a_cycle_with_a_chord():
    graph = nx.cycle_graph(12)
    graph.add_edge(0, 5)
    for seed in range(5):
        drawing = as_drawing(shuffled(graph, seed))
        assert crossings(drawing, arrange("circular", drawing, Run())) == 0


def test_bipartite_puts_the_sides_in_two_rows():
    drawing = as_drawing(shuffled(nx.path_graph(11), 3))
    positions = arrange("bipartite", drawing, Run())
    assert len(set(positions[:, 1])) == 2
    assert np.not_equal(*positions[drawing.ends.T, 1]).all()
    assert crossings(drawing, positions) == 0


@pytest.mark.parametrize("k", [2, 3, 4])
def test_edges_within_a_clique_level_pass_its_vertices(k):
    result = solve("levels", nx.power(nx.path_graph(3 * k + 1), k))
    graph, level = result.graph, result.answer.level
    positions = by_levels(graph, level, result.answer.order)
    assert np.ptp(positions[:, 1] + 1.7 * level) <= 0.45 + 1e-9
    inside = graph.edges[level[graph.edges[:, 0]] == level[graph.edges[:, 1]]]
    assert clearance(inside, positions) > 0.25


@pytest.mark.parametrize("n", [8, 400])
def test_laid_out_places_only_what_lacks_a_position(n):
    graph = nx.path_graph(n)
    nx.set_node_attributes(graph, {v: (1.5 * v, 7) for v in range(n) if v != 3}, "pos")
    graph.add_edges_from([(5, "leaf"), ("a", "b")])
    before = as_drawing(graph)
    after = laid_out(before)
    known = ~np.isnan(before.positions)
    assert np.array_equal(after.positions[known], before.positions[known])
    assert lengths(after, after.positions).max() < 2.2
    assert least_gap(after.positions) >= 0.699
    assert components_are_apart(graph, after.positions)
    assert laid_out(after) is after


def test_a_small_layout_imports_nothing_heavy():
    script = """
import sys
from clawgui.drawing.families import FAMILIES
assert FAMILIES["gnp"].build(n=100, p=0.5).placed and FAMILIES["gnp"].build(n=100, p=0.02).placed
assert not {"numba", "scipy", "networkx"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_an_unknown_layout_is_refused():
    with pytest.raises(InputError, match="did you mean 'circular'"):
        arrange("circle", NAMED["claw"](), Run())
