import networkx as nx
import numpy as np
import pytest

from clawgui import InputError
from clawgui.drawing.families import FAMILIES, NAMED
from clawgui.results.run import Run, Stopped
from tests.drawing.test_layouts import clearance, least_gap

NETWORKX = {
    "claw": nx.star_graph(3),
    "net": nx.corona_product(nx.complete_graph(3), nx.empty_graph(1)),
    "bull": nx.bull_graph(),
    "paw": nx.lollipop_graph(3, 1),
    "diamond": nx.diamond_graph(),
    "house": nx.house_graph(),
    "gem": nx.full_join(nx.path_graph(4), nx.empty_graph([4])),
    "fork": nx.Graph(["ab", "ac", "ad", "de"]),
    "butterfly": nx.windmill_graph(2, 3),
    "dart": nx.full_join(
        nx.disjoint_union(nx.path_graph(3), nx.path_graph(1)), nx.empty_graph([4])
    ),
    "domino": nx.grid_2d_graph(2, 3),
    "P4": nx.path_graph(4),
    "C4": nx.cycle_graph(4),
    "C5": nx.cycle_graph(5),
    "2K2": nx.complement(nx.cycle_graph(4)),
    "3-sun": nx.complement(nx.corona_product(nx.complete_graph(3), nx.empty_graph(1))),
    "long claw": nx.Graph(["oa", "ob", "oc", "ax", "by", "cz"]),
    "prism": nx.circular_ladder_graph(3),
    "K5": nx.complete_graph(5),
    "K3,3": nx.complete_bipartite_graph(3, 3),
    "Petersen": nx.petersen_graph(),
    "Heawood": nx.heawood_graph(),
    "Grötzsch": nx.mycielski_graph(4),
    "Wagner": nx.circulant_graph(8, [1, 4]),
    "Frucht": nx.frucht_graph(),
    "Möbius–Kantor": nx.moebius_kantor_graph(),
    "Pappus": nx.pappus_graph(),
    "Desargues": nx.desargues_graph(),
    "Tutte–Coxeter": nx.LCF_graph(30, [-13, -9, 7, -7, 9, 13], 5),
    "tetrahedron": nx.tetrahedral_graph(),
    "cube": nx.cubical_graph(),
    "octahedron": nx.octahedral_graph(),
    "dodecahedron": nx.dodecahedral_graph(),
    "icosahedron": nx.icosahedral_graph(),
}


def assert_tidy(drawing):
    assert np.allclose(drawing.positions.min(0), -drawing.positions.max(0))
    assert least_gap(drawing.positions) >= 0.699


@pytest.mark.parametrize("name", NAMED)
def test_a_named_graph_is_that_graph_and_no_edge_meets_a_vertex(name):
    drawing = NAMED[name]()
    assert nx.is_isomorphic(drawing.to_networkx(), NETWORKX[name])
    assert_tidy(drawing)
    assert clearance(drawing.ends, drawing.positions) > 0.27


@pytest.mark.parametrize(
    ("name", "values", "expected"),
    [
        ("path", {"n": 6}, nx.path_graph(6)),
        ("cycle", {"n": "7"}, nx.cycle_graph(7)),
        ("complete", {"n": 6}, nx.complete_graph(6)),
        ("empty", {"n": 4}, nx.empty_graph(4)),
        ("complete-multipartite", {"parts": "1, 2 3"}, nx.complete_multipartite_graph(1, 2, 3)),
        ("complete-multipartite", {"parts": [3]}, nx.empty_graph(3)),
        ("star", {"leaves": 12}, nx.star_graph(12)),
        ("wheel", {"spokes": 5}, nx.wheel_graph(6)),
        ("grid", {"rows": 2, "columns": 5}, nx.grid_2d_graph(2, 5)),
        ("hypercube", {"dimension": 6}, nx.hypercube_graph(6)),
        ("circulant", {"n": 10, "steps": (2, 5, 8)}, nx.circulant_graph(10, [2, 5])),
        ("generalized-petersen", {"n": 10, "k": 2}, nx.dodecahedral_graph()),
    ],
)
def test_families_agree_with_networkx(name, values, expected):
    drawing = FAMILIES[name].build(**values)
    assert drawing.m == expected.number_of_edges()
    assert nx.vf2pp_is_isomorphic(drawing.to_networkx(), expected)
    assert_tidy(drawing)


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_defaults_and_least_values_build(family):
    assert_tidy(family.build())
    assert family.build() == family.build()
    assert_tidy(family.build(**{p.name: p.low for p in family.parameters if p.kind != "choice"}))


@pytest.mark.parametrize("name", ["gnp", "interval"])
def test_a_cancel_stops_the_layout_of_a_random_graph(name):
    run = Run()
    run.cancel()
    with pytest.raises(Stopped):
        FAMILIES[name].build(run)


@pytest.mark.parametrize(
    ("name", "values", "message"),
    [
        ("cycle", {"n": 2}, "Vertices: expected a whole number from 3"),
        ("cycle", {"n": 4.5}, "whole number"),
        ("cycle", {"size": 4}, "unknown cycle parameter"),
        ("complete", {"n": 100_000}, "4,999,950,000 edges"),
        ("grid", {"rows": 10_000, "columns": 10_000}, "100,000,000 vertices"),
        ("complete-multipartite", {"parts": "2, x"}, "not 'x'"),
        ("complete-multipartite", {"parts": ""}, "at least one"),
        ("circulant", {"n": 4, "steps": [4]}, "loops"),
        ("generalized-petersen", {"n": 6, "k": 3}, "at most 2"),
        ("gnp", {"p": float("nan")}, "Probability"),
        ("gnp", {"n": 100_000, "p": 0.5}, "edges"),
        ("named", {"name": "Peterson"}, "did you mean 'Petersen'"),
    ],
)
def test_bad_values_are_refused(name, values, message):
    with pytest.raises(InputError, match=message):
        FAMILIES[name].build(**values)
