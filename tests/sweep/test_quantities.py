"""The small measures against the solvers, and the invariants against networkx."""

import random

import networkx as nx
import numpy as np
import pytest

from clawgui import Graph
from clawgui.formats import graph6
from clawgui.graph.families import RANDOM_MEMBERS
from clawgui.graph.kernel import kernel_mode
from clawgui.results.run import Run
from clawgui.sweep import enumeration
from clawgui.sweep.batch import Batch
from clawgui.sweep.quantities import QUANTITIES
from clawgui.sweep.sheet import Sheet
from clawgui.sweep.small import sets
from clawgui.sweep.small.batches import decode_lines, graph_of
from tests.graphs import atlas, shuffled

SMALL = [name for name, each in QUANTITIES.items() if each.small]
ATLAS = [Graph.from_networkx(shuffled(graph, seed)) for seed, graph in enumerate(atlas())]
MEMBERS = [member(n, n) for member in RANDOM_MEMBERS.values() for n in (9, 12, 15)]


def swept(name, graphs, compiled):
    lines = [graph6.encode(graph).encode() for graph in graphs]
    sheet = Sheet(Batch(0, lines, compiled), False, Run())
    return sheet.values(name, sheet.rows)


@pytest.mark.parametrize("name", SMALL)
def test_small_measures_agree_with_the_solvers(name):
    graphs = ATLAS[:209] + ATLAS[209::4] + MEMBERS  # All of up to 6 vertices, and some of 7.
    expected = [QUANTITIES[name].measure(graph, Run(shortcuts=True)) for graph in graphs]
    for graph, found, right in zip(graphs, swept(name, graphs, True), expected, strict=True):
        assert (found, type(found)) == (right, type(right)), graph6.encode(graph)
    assert swept(name, graphs[::12], False) == expected[::12]


ORACLES = {
    "connected": nx.is_connected,
    "components": nx.number_connected_components,
    "connectivity": nx.node_connectivity,
    "min-degree": lambda graph: min(degree for _, degree in graph.degree),
    "max-degree": lambda graph: max(degree for _, degree in graph.degree),
    "diameter": lambda graph: nx.diameter(graph) if nx.is_connected(graph) else None,
    "girth": lambda graph: min(map(len, nx.minimum_cycle_basis(graph)), default=None),
    "clique-number": lambda graph: max(map(len, nx.find_cliques(graph))),
}


@pytest.mark.parametrize("name", ORACLES)
def test_invariants_agree_with_networkx(name):
    graphs = [*atlas(5)[1:], nx.cycle_graph(62), nx.cycle_graph(63), nx.petersen_graph()]
    found = swept(name, map(Graph.from_networkx, graphs), False)
    assert found == list(map(ORACLES[name], graphs))


def test_the_graph_with_no_vertex():
    found = {name: swept(name, ATLAS[:1], False)[0] for name in ORACLES}
    assert [name for name in found if found[name] is None] == [
        "min-degree",
        "max-degree",
        "diameter",
        "girth",
    ]
    assert not any(found.values())


def test_the_clique_number_of_a_large_graph():
    graph = nx.gnm_random_graph(400, 700, seed=1)
    graph.add_edges_from(nx.complete_graph([3, 77, 150, 222, 399]).edges)
    assert swept("clique-number", [Graph.from_networkx(graph)], False) == [5]


def test_the_last_bit_of_a_row():
    cycle = Graph.from_networkx(shuffled(nx.cycle_graph(62), 0))
    expected = {
        **dict.fromkeys(("planar", "line-graph", "bipartite", "p4-comparability"), True),
        **dict.fromkeys(("at-free", "chordal", "cocomparability"), False),
        **dict.fromkeys(("independent-set", "center", "diameter"), 31),
        **dict.fromkeys(("coloring", "connectivity", "clique-number"), 2),
        **dict.fromkeys(("longest-cycle", "girth"), 62),
        "dominating-set": 21,
        "perfect-code": None,
    }
    assert {name: swept(name, [cycle], True)[0] for name in expected} == expected


def test_a_search_that_gives_up_leaves_the_graph_to_the_solvers(monkeypatch):
    monkeypatch.setattr(sets, "BUDGET", 1)
    assert swept("dominating-set", [Graph.from_networkx(nx.petersen_graph())], False) == [3]


@pytest.mark.parametrize(
    ("name", "members"),
    [
        ("claw-free", 881),
        ("line-graph", 227),
        ("chordal", 1614),
        ("interval", 1328),
        ("bipartite", 182),
        ("planar", 5974),
        ("comparability", 5797),
    ],
)
def test_the_known_numbers_of_connected_members_on_8_vertices(name, members):
    lines = [line for chunk in enumeration.all_graphs(8, connected=True) for line in chunk]
    sheet = Sheet(Batch(0, lines, True), False, Run())
    assert sum(sheet.values(name, sheet.rows)) == members


def test_lines_decode_as_the_reader_has_them_or_are_left_to_it(mode):
    rng = random.Random(0)
    graphs = [*ATLAS[1:209], *(RANDOM_MEMBERS["gnp"](n, 0) for n in (8, 16, 17, 32, 62))]
    good = [write(g).encode() for g in graphs for write in (graph6.encode, graph6.encode_sparse)]
    damaged = [line[:-1] + rng.randbytes(rng.randrange(3)).replace(b"\n", b"") for line in good]
    noise = [b":" + bytes(rng.choices(range(63, 127), k=4)) for _ in range(300)]
    with kernel_mode(mode):
        orders, rows = decode_lines(good + damaged + noise)
    assert orders[: len(good)].all()
    for line, n, row in zip(good + damaged + noise, orders, rows, strict=True):
        if n:
            ours, theirs = graph_of(row[:n]), graph6.decode(line)
            assert ours.n == theirs.n and np.array_equal(ours.edges, theirs.edges), line
