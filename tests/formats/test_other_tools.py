"""networkx, igraph and Graphviz read what we write, and we read what they write."""

import json
import shutil
import subprocess
from functools import partial

import igraph
import networkx as nx
import numpy as np
import pytest

from clawgui.drawing.drawing import Drawing
from clawgui.formats.reading import read, read_text
from clawgui.formats.writing import write, write_text
from tests.formats.samples import WORDS, edge_set, rich, weight_of

needs_graphviz = pytest.mark.skipif(
    not shutil.which("dot"), reason="Graphviz is not installed (Debian: graphviz)"
)


def weighted(seed, n=9):
    graph = nx.gnp_random_graph(n, 0.3, seed)
    nx.add_path(graph, range(n))
    nx.set_edge_attributes(graph, {(u, v): u + v / 4 for u, v in graph.edges}, "weight")
    return graph


def pairs(edges, name=str):
    return {frozenset(map(name, edge)) for edge in edges}


def dump_json(data):
    return lambda graph, path: path.write_text(json.dumps(data(graph)))


NETWORKX_WRITERS = {
    "write_edgelist": (nx.write_edgelist, True),
    "write_weighted_edgelist": (nx.write_weighted_edgelist, True),
    "bare edgelist": (partial(nx.write_edgelist, data=False), False),
    "write_adjlist": (nx.write_adjlist, False),
    "write_multiline_adjlist": (nx.write_multiline_adjlist, True),
    "write_graph6": (nx.write_graph6, False),
    "write_sparse6": (nx.write_sparse6, False),
    "write_graphml": (nx.write_graphml, True),
    "write_gml": (nx.write_gml, True),
    "write_gexf": (nx.write_gexf, True),
    "write_pajek": (nx.write_pajek, True),
    "node_link_data": (dump_json(partial(nx.node_link_data, edges="edges")), True),
    "links": (dump_json(partial(nx.node_link_data, edges="links")), True),
    "adjacency_data": (dump_json(nx.adjacency_data), True),
    "cytoscape_data": (dump_json(nx.cytoscape_data), True),
    "savetxt": (lambda graph, path: np.savetxt(path, nx.to_numpy_array(graph)), True),
}


@pytest.mark.parametrize("name", NETWORKX_WRITERS)
def test_we_read_networkx(name, tmp_path):
    writer, keeps_weights = NETWORKX_WRITERS[name]
    for seed in range(5):
        writer(graph := weighted(seed), tmp_path / "graph")
        drawing = read(tmp_path / "graph")
        expected = {(u, v): w * keeps_weights for u, v, w in graph.edges(data="weight")}
        if name == "cytoscape_data":  # Its names are strings.
            expected = {(str(u), str(v)): weight for (u, v), weight in expected.items()}
        assert (drawing.n, weight_of(drawing), drawing.notices) == (9, expected, ())


@pytest.mark.parametrize("format", ["edgelist", "ncol", "graphml", "gml", "dot", "pajek"])
def test_we_read_igraph(format, tmp_path):
    graph = weighted(0)
    weights = {"weight": [weight for *_, weight in graph.edges(data="weight")]}
    names = {"name": [f"v{v}" for v in graph]}
    theirs = igraph.Graph(9, list(graph.edges), vertex_attrs=names, edge_attrs=weights)
    theirs.write(str(tmp_path / "graph"), format)
    drawing = read(tmp_path / "graph")
    shown = [drawing.label(row).removeprefix("v") for row in range(9)]
    assert pairs(drawing.ends.tolist(), shown.__getitem__) == pairs(graph.edges)
    assert format == "edgelist" or sorted(drawing.edges["weight"]) == sorted(weights["weight"])


def read_node_link(path):
    return nx.node_link_graph(json.loads(path.read_text()), edges="edges")


@pytest.mark.parametrize(
    ("extension", "reader"),
    [
        ("g6", nx.read_graph6),
        ("s6", nx.read_sparse6),
        ("edgelist", nx.read_weighted_edgelist),
        ("adjlist", nx.read_adjlist),
        ("graphml", nx.read_graphml),
        ("gml", nx.read_gml),
        ("gexf", nx.read_gexf),
        ("net", nx.read_pajek),
        ("json", read_node_link),
    ],
)
def test_networkx_reads_ours(extension, reader, tmp_path):
    for n in (2, 4, 8, 9, 16, 70):  # sparse6 pads powers of two apart, and 63 needs more bytes.
        lost = write(graph := weighted(n, n), path := tmp_path / f"a.{extension}")
        theirs = nx.Graph(reader(path))
        assert len(theirs) == n and pairs(theirs.edges) == pairs(graph.edges)
        assert "edge weights" in lost or theirs.size("weight") == graph.size("weight")


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # igraph says that it skips yEd's graphics.
@pytest.mark.parametrize(
    ("extension", "networkx_reads", "igraph_reads"),
    [
        ("graphml", nx.read_graphml, igraph.Graph.Read_GraphML),
        ("gml", nx.read_gml, igraph.Graph.Read_GML),
        ("gexf", nx.read_gexf, None),
        ("json", read_node_link, None),
        ("net", None, igraph.Graph.Read_Pajek),
    ],
)
def test_others_read_drawings_with_awkward_names(extension, networkx_reads, igraph_reads, tmp_path):
    for seed in range(25):
        write(drawing := rich(seed), path := tmp_path / f"a.{extension}")
        if networkx_reads:
            theirs = networkx_reads(path)
            assert (len(theirs), pairs(theirs.edges)) == (drawing.n, pairs(edge_set(drawing)))
        if igraph_reads:
            theirs = igraph_reads(str(path))
            assert theirs.vcount() == drawing.n
            assert pairs(theirs.get_edgelist()) == pairs(drawing.ends.tolist())


def test_scipy_and_we_agree_on_matrix_market(tmp_path):
    from scipy.io import mmread, mmwrite

    matrix = nx.to_scipy_sparse_array(graph := weighted(0))
    write(graph, tmp_path / "ours.mtx")
    assert np.array_equal(mmread(tmp_path / "ours.mtx").toarray(), matrix.toarray())
    for theirs in (matrix, matrix.toarray()):
        for symmetry in ("general", "symmetric"):
            mmwrite(tmp_path / "theirs.mtx", theirs, symmetry=symmetry)
            drawing = read(tmp_path / "theirs.mtx")
            assert weight_of(drawing) == weight_of(read(tmp_path / "ours.mtx"))
            assert not drawing.notices


def graphviz(text, *options):
    done = subprocess.run(["dot", *options], input=text.encode(), capture_output=True, check=True)
    return done.stdout.decode()


@needs_graphviz
def test_graphviz_shows_awkward_names_as_typed():
    names = [name for name in WORDS if name.isprintable()]
    path = [(v, v + 1) for v in range(len(names) - 1)]
    for columns in ({}, {"label": names[::-1]}):
        drawing = Drawing.build(names, path, vertex_columns=columns)
        theirs = json.loads(graphviz(write_text(drawing, "dot"), "-Tjson"))
        drawn = [step for node in theirs["objects"] for step in node["_ldraw_"] if "text" in step]
        assert [step["text"] for step in drawn] == columns.get("label", names)
        assert [(edge["tail"], edge["head"]) for edge in theirs["edges"]] == path


@needs_graphviz
def test_a_drawing_comes_back_from_neato_as_it_stood():
    for seed in (1, 2, 3, 4):
        drawing = rich(seed)
        again = read_text(graphviz(write_text(drawing, "dot"), "-Kneato", "-n", "-Tdot"))
        rows = [again.graph.index(name) for name in drawing.graph.names]
        assert edge_set(again) == edge_set(drawing)
        assert np.ptp(again.positions[rows] - drawing.positions, axis=0).max() < 0.01


@needs_graphviz
def test_we_read_a_layout_by_dot_the_right_way_up():
    source = """digraph { top [style=filled, fillcolor=lightblue, shape=box]
        subgraph cluster_low { label="Low"; left; right } top -> {left right} [color=red] }"""
    drawing = read_text(graphviz(source, "-Tdot"))
    top, left = map(drawing.graph.index, ("top", "left"))
    assert drawing.n == 3 and drawing.positions[top, 1] > drawing.positions[left, 1]
    assert (drawing.vertices["color"][top], drawing.vertices["shape"][top]) == ("#add8e6", "square")
    assert drawing.edges["color"].tolist() == ["#ff0000"] * 2
    assert [(each.label, each.members) for each in drawing.outlines] == [("Low", ("left", "right"))]
