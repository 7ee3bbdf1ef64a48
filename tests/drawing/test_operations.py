import contextlib
import random

import networkx as nx
import numpy as np
import pytest

from clawgui import InputError
from clawgui.drawing.drawing import Drawing, Outline
from clawgui.drawing.edits import Assign
from clawgui.drawing.families import FAMILIES, NAMED
from clawgui.drawing.operations import OPERATIONS
from clawgui.graph import operations
from clawgui.results.run import Run, Stopped
from tests.drawing.test_layouts import least_gap

SAMPLES = [FAMILIES["gnp"].build(n=n, p=0.35, seed=n) for n in range(4, 12)]


def applied(name, drawing, vertices=(), edges=(), **options):
    """Apply an operation, and hold it to what all of them promise."""
    result, undo = OPERATIONS[name].edit(drawing, vertices, edges, **options).apply(drawing)
    assert undo.apply(result)[0] == drawing
    assert result.graph.m == result.m
    assert len(set(result.vertices["name"].tolist())) == result.n
    assert result.placed
    assert least_gap(result.positions) >= 0.549
    return result


def edge_set(graph):
    graph = graph.to_networkx() if isinstance(graph, Drawing) else graph
    return set(map(frozenset, graph.edges))


def styled(drawing, part, **values):
    return Assign(part, np.arange(len(drawing.table(part))), values).apply(drawing)[0]


@pytest.mark.parametrize("drawing", SAMPLES)
def test_whole_graph_operations_agree_with_networkx(drawing, monkeypatch):
    monkeypatch.setattr(operations, "BATCH", 7)
    graph = drawing.to_networkx()
    assert edge_set(applied("complement", drawing)) == edge_set(nx.complement(graph))
    for k in (1, 2, 3, 50):
        assert edge_set(applied("power", drawing, k=k)) == edge_set(nx.power(graph, k))
    assert nx.is_isomorphic(applied("line-graph", drawing).to_networkx(), nx.line_graph(graph))
    doubled = applied("disjoint-union", drawing)
    assert nx.is_isomorphic(doubled.to_networkx(), nx.disjoint_union(graph, graph))
    assert doubled.positions[drawing.n :, 0].min() > drawing.positions[:, 0].max() + 1
    divided = applied("subdivide", drawing).to_networkx()
    assert {frozenset(divided[v]) for v in set(divided) - set(graph)} == edge_set(graph)
    assert divided.number_of_edges() == 2 * drawing.m


@pytest.mark.parametrize("drawing", SAMPLES)
def test_operations_on_a_selection_agree_with_networkx(drawing):
    graph, rows = drawing.to_networkx(), [3, 0, 2]
    old, triangle = edge_set(graph), edge_set(nx.complete_graph(rows))
    assert edge_set(applied("complement", drawing, rows)) == old ^ triangle
    assert edge_set(applied("clique", drawing, rows)) == old | triangle
    assert edge_set(applied("cycle", drawing, rows)) == old | triangle
    assert edge_set(applied("path", drawing, rows)) == old | edge_set(nx.path_graph(rows))
    assert edge_set(applied("induced", drawing, rows)) == old & triangle
    across = {frozenset((u, v)) for u in rows for v in graph if v not in rows}
    assert edge_set(applied("join", drawing, rows)) == old | across
    merged = nx.relabel_nodes(graph, {2: 0, 3: 0})
    assert edge_set(applied("contract", drawing, rows)) == edge_set(merged) - {frozenset([0])}
    for name, closed in (("true-twin", True), ("false-twin", False)):
        result = applied(name, drawing, rows).to_networkx()
        assert edge_set(result.subgraph(graph)) == old
        for twin, v in enumerate(rows, drawing.n):
            assert result.has_edge(v, twin) == closed
            assert set(result[v]) - {twin} == set(result[twin]) - {v}


def test_any_operation_on_any_selection_is_undone_or_refused():
    rng, done = random.Random(1), set()
    for _ in range(300):
        drawing = rng.choice([*SAMPLES[:4], NAMED["gem"](), Drawing(), FAMILIES["empty"].build()])
        if drawing.n:
            drawing = drawing.changed(outlines=(Outline("S", (0, 1)),))
        vertices = rng.sample(range(drawing.n), rng.randint(0, drawing.n))
        edges = rng.sample(range(drawing.m), min(drawing.m, rng.randint(0, 2)))
        name = rng.choice(list(OPERATIONS))
        with contextlib.suppress(InputError):
            applied(name, drawing, vertices, edges, ordered=rng.random() < 0.5)
            done.add(name)
    assert done == set(OPERATIONS)


def test_contracting_the_spokes_of_the_petersen_graph_gives_k5():
    petersen = NAMED["Petersen"]()
    result = applied("contract", petersen, edges=petersen.edge_rows(range(5), range(5, 10)))
    assert (result.n, result.m) == (5, 10)


def test_the_closure_of_a_gem_is_complete_and_a_claw_has_none():
    assert applied("closure", NAMED["gem"]()).m == 10
    with pytest.raises(InputError, match="Only a claw-free graph"):
        applied("closure", NAMED["claw"]())


def test_a_line_graph_stands_on_the_midpoints_and_takes_the_edges_data():
    drawing = styled(NAMED["C4"](), "edges", weight=[2, 3, 4, 5], label=list("abcd"))
    result = applied("line-graph", drawing)
    assert np.allclose(result.positions, drawing.positions[drawing.ends].mean(axis=1))
    assert result.graph.weights.tolist() == [2, 3, 4, 5]
    assert result.vertices["label"].tolist() == list("abcd")


def test_styles_weights_and_labels_survive():
    drawing = styled(NAMED["P4"](), "vertices", weight=3, style="sky", label="$v$")
    drawing = styled(drawing, "edges", weight=2, dash="dotted")
    twinned = applied("true-twin", drawing, [1])
    assert [twinned.vertices[c][4] for c in ("weight", "style", "label")] == [3, "sky", "$v'$"]
    assert twinned.edges["dash"].tolist() == ["dotted"] * 5 + [None]
    divided = applied("subdivide", drawing)
    assert set(divided.edges["dash"]) == {"dotted"}
    assert divided.edges["weight"].sum() == 6
    assert applied("contract", drawing, edges=[0]).edges["weight"].tolist() == [2, 2]


def test_a_new_edge_bends_round_a_vertex_in_its_way():
    assert applied("power", NAMED["P4"]()).edges["bend"].tolist() == [0, 0, 0, 35, 35]
    assert not applied("complement", NAMED["C5"]()).edges.uses("bend")


def test_a_rubber_band_goes_by_geometry():
    ring, rows = FAMILIES["empty"].build(n=7), [3, 1, 5, 0, 2, 6, 4]
    assert edge_set(applied("cycle", ring, rows, ordered=False)) == edge_set(nx.cycle_graph(7))
    assert edge_set(applied("path", ring, rows, ordered=False)) < edge_set(nx.cycle_graph(7))
    zigzag = Drawing.build(range(7), (), [(x, x % 2 / 2) for x in range(7)])
    assert edge_set(applied("path", zigzag, rows, ordered=False)) == edge_set(nx.path_graph(7))


@pytest.mark.parametrize("name", ["subdivide", "line-graph", "true-twin", "closure", "power"])
def test_a_cancel_reaches_the_slow_part_of_an_operation(name):
    cycle, run = FAMILIES["cycle"].build(n=400), Run()
    run.cancel()
    with pytest.raises(Stopped):
        OPERATIONS[name].edit(cycle, range(400), run=run)


@pytest.mark.parametrize("name", ["complement", "line-graph", "power", "clique", "join"])
def test_a_result_too_large_is_refused(name):
    star = FAMILIES["star"].build(leaves=6000)
    with pytest.raises(InputError, match="3,000,000"):
        OPERATIONS[name].edit(star, range(3000))


@pytest.mark.parametrize(
    ("name", "rows", "options"),
    [
        ("cycle", [0, 1, 1], {}),
        ("contract", [0], {}),
        ("join", range(4), {}),
        ("power", [], {"k": 0}),
    ],
)
def test_an_unsuitable_request_is_refused(name, rows, options):
    with pytest.raises(InputError):
        OPERATIONS[name].edit(NAMED["claw"](), rows, (), **options)
