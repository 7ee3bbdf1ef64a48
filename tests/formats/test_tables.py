"""Edge lists, adjacency lists and matrices as people and spreadsheets write them."""

import codecs
import csv
import gzip
import io
import random
import re

import networkx as nx
import pytest

import clawgui
from clawgui.errors import InputError
from clawgui.formats import large_edgelist, plain
from clawgui.formats.reading import AmbiguousFormat, read, read_all, read_text
from tests.formats.samples import edge_set, weight_of

PAW = {(1, 2), (2, 3), (1, 3), (3, 4)}
PAW_FROM_0 = {(0, 1), (1, 2), (0, 2), (2, 3)}
ROADS = {("Köln", "New York"): 1.5, ("New York", "Room #1"): 1200.25, ("Köln", "Room #1"): -3}


@pytest.mark.parametrize(
    "text",
    [
        "1 2\n2 3\n1 3\n3 4",
        "# A paw\n\n1\t2  # first\n  2   3\n\n% more\n1 3\n3 4\n\n",
        "1 2\n2 1\n2 3\n3 2\n1 3\n3 1\n3 4\n4 3\n",
        "The paw, drawn in 2020\n1 2\n2 3\n1 3\n3 4\n",
        "Paw,,\n,,\nfrom,to,\n1,2,\n2,3,\n,,\n1,3,\n3,4,\n",
        "id1;id2\n1;2\n2;3\n1;3\n3;4\n",
        "sep=|\n1|2\n2|3\n1|3\n3|4\n",
        ",,\n,source,target\n,1,2\n,2,3\n,1,3\n,3,4\n",
        '"","V1","V2"\n"1",1,2\n"2",2,3\n"3",1,3\n"4",3,4\n',
        ",0,1\n0,1,2\n1,2,3\n2,1,3\n3,3,4\n",
        "1.0,2.0\n2.0,3.0\n1.0,3.0\n3.0,4.0\n",
        "1.00E+00,2.00E+00\n2.00E+00,3.00E+00\n1.00E+00,3.00E+00\n3.00E+00,4.00E+00\n",
        "```csv\n1,2\n2,3\n1,3\n3,4\n```\n",
        "4\n1 2\n2 3\n1 3\n3 4\n",
        "1 2 {}\n2 3 {}\n1 3 {}\n3 4 {}\n",
        "1-2-3-1\n3-4\n",
        "1-2, 2-3, 1-3,\n3-4, 4-3",
        "1 -- 2;\n2 -- 3;\n1 -- 3;\n3 -- 4;\n",
        "1 2, 2 3, 1 3, 3 4",
        "1 2; 2 3; 1 3;\n3 4",
        "1,2 2,3 1,3 3,4",
        "1,2;2,3;1,3;3,4",
        "(1,2),(2,3),(1,3),(3,4)",
        "{1,2}\n{2,3}\n{1,3}\n{3,4}\n",
        "edges = [(1, 2), (2, 3), (1, 3), (3, 4)]",
        "Graph({1: [2, 3], 2: [3], 3: [4]})",
        "1: 2 3\n2: 1 3\n3: 1 2 4\n4: 3\n",
        "1:2,3\n2:3\n3:4\n",
        "1 -> 2, 3\n2 -> 3\n3 -> 4\n",
        "1 2 3\n2 1 3\n3 1 2 4\n4 3\n",
        "1 2 3\n2 3\n3 4\n4\n",
        ",1,2,3,4\n1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0\n",
        "4,3,2,1,\n0,1,1,0,1\n0,1,0,1,2\n1,0,1,1,3\n0,1,0,0,4\n",
        "1 2 # first: one\n2 3 # second: two\n1 3 # third: three\n3 4\n",
        "c A paw\np edge 4 8\n" + "".join(f"e {u} {v}\ne {v} {u}\n" for u, v in PAW),
        "p ds 4 4\n1 2\nc between\n2 3\n1 3\n3 4\n",
    ],
)
def test_ways_to_write_the_paw(text):
    drawing = read_text(text)
    assert (drawing.n, edge_set(drawing)) == (4, PAW)
    assert not drawing.edges.uses("weight")


@pytest.mark.parametrize(
    "text",
    [
        "0 1\n1 2\n0 2\n2 3\n",
        "p edge 4 4\ne 0 1\ne 1 2\ne 0 2\ne 2 3\n",
        "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
        "4\n0 1 1 0 \n0 0 1 0 \n0 0 0 1 \n0 0 0 0",
        "0110\n1010\n1101\n0010\n",
        "0 1 1 0\n\n1 0 1 0\n\n1 1 0 1\n\n0 0 1 0\n",
        "FALSE;TRUE;TRUE;FALSE\nTRUE;FALSE;TRUE;FALSE\nTRUE;TRUE;FALSE;TRUE\nFALSE;FALSE;TRUE;FALSE",
        "[[0. 1. 1. 0.]\n [1. 0. 1. 0.]\n [1. 1. 0. 1.]\n [0. 0. 1. 0.]]",
        "A = [0 1 1 0; 1 0 1 0; 1 1 0 1; 0 0 1 0];",
        "0 1 1 0; 1 0 1 0; 1 1 0 1; 0 0 1 0",
        ">A geng -c\nCx\n>Z 1 graphs generated\n",
    ],
)
def test_ways_to_write_the_paw_from_0(text):
    drawing = read_text(text)
    assert (drawing.n, edge_set(drawing)) == (4, PAW_FROM_0)


@pytest.mark.parametrize(
    "text",
    [
        "source,target,weight\nKöln,New York,1.5\nNew York,Room #1,1200.25\nRoom #1,Köln,-3\n",
        'Köln "New York" 3/2\n"New York" "Room #1" 1200.25\n"Room #1" Köln −3\n',
        "Roads;;\nvon;nach;Weight\nKöln;New York;1,5\nNew York;Room #1;1.200,25\nRoom #1;Köln;-3\n",
        'Cost,To,From\n1.5,Köln,New York\n"1,200.25",New York,Room #1\n-3,Room #1,Köln\n',
        "Köln\tNew York\t1,5\nNew York\tRoom #1\t1200,25\nRoom #1\tKöln\t-3\n",
        ",Köln,New York,Room #1\nKöln,,1.5,-3\nNew York,1.5,,1200.25\nRoom #1,-3,1200.25,\n",
        "KÖLN,,NEW YORK,ROOM #1\n0,Köln,1.5,-3\n1.5,New York,0,1200.25\n-3,Room #1,1200.25,0\n",
    ],
)
def test_ways_to_write_names_and_weights(text):
    assert weight_of(read_text(text)) == ROADS


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1252"),
        (b"", "utf-16"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-32"),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_line_endings_and_gzip(mark, encoding, newline):
    texts = (
        "Köln,Šal€\nŠal€,Lima\nLima,Köln\n",
        'graph {\n"Köln" -- "Šal€" -- Lima -- "Köln"\n}\n',
        '<?xml version="1.0"?>\n<graphml><graph><edge source="Köln" target="Šal€"/>\n'
        '<edge source="Lima" target="Šal€"/><edge source="Köln" target="Lima"/></graph></graphml>',
    )
    for text in texts:
        data = mark + text.replace("\n", newline).encode(encoding)
        for packed in (data, gzip.compress(data)):
            edges = edge_set(read(io.BytesIO(packed)))
            assert edges == {("Köln", "Šal€"), ("Lima", "Šal€"), ("Köln", "Lima")}


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("0 1\n1 0\n", {"matrix": (2, 1), "edgelist": (2, 1)}),
        ("0 1 0\n0 0 1\n0 0 0\n", {"matrix": (3, 2), "edgelist": (2, 1)}),
        ("5 3\n1 2\n2 3\n3 4\n", {"edgelist": (5, 4), "edgelist-counts": (5, 3)}),
        ("1 2 4\n2 3\n3 4\n", {"adjlist": (4, 4), "edgelist": (4, 3)}),
        ("Kin,Kith\nAl,Bo\nBo,Cy\n", {"edgelist-header": (3, 2), "edgelist": (5, 3)}),
    ],
)
def test_an_ambiguous_table_names_the_formats_that_settle_it(text, sizes):
    with pytest.raises(AmbiguousFormat, match=r"line 1: .* may be .*--format") as refusal:
        read_text(text)
    assert refusal.value.choices == tuple(sizes)
    for format, size in sizes.items():
        drawing = read_text(text, format)
        assert (drawing.n, drawing.m) == size


@pytest.mark.parametrize(
    ("text", "size", "notice"),
    [
        ("a -> b\nb -> a\nb -> b\n", (2, 1), "directions of 3 arcs, 1 loop and 1 parallel edge"),
        ("a b 1\na b 2\nb c 3\nc d 1\n", (4, 3), "first weights are kept"),
        ("1 2\n2 3\n3", (3, 2), "read as an adjacency list"),
        ("1 2\n1 3\n4\n", (4, 2), "single name"),
        ("1 2\n2 3\nTotal 2\n", (4, 3), "'Total' was read as a name"),
        ("Lima,Oslo\noslo,Rome\nRome,Lima\n", (4, 3), "'Oslo' and 'oslo' were read as different"),
        ("Köln,Oslo\nOslo,Ko\u0308ln\n", (3, 2), "were read as different"),
        ("source,target,weight\na,b,\nb,c,1\n", (3, 2), "No weight is given for 1 edge"),
        ("a;b;1.500\nb;c;2\n", (3, 2), "if it marks thousands"),
        ("0,1\na,b\nb,c\n", (3, 2), "taken for a header"),
        ("A\tpp\tB\nB\tpp\tC\nA\tpd\tC\n", (3, 3), "columns 1 and 3"),
    ],
)
def test_a_guess_or_a_reduction_has_one_notice(text, size, notice):
    drawing = read_text(text)
    assert (drawing.n, drawing.m) == size
    assert len(drawing.notices) == 1 and notice in drawing.notices[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b 1\nb c nan\n", "line 2: the weight 'nan' is not a finite number"),
        ("a,b,1\nb,c,-inf\n", "line 2: the weight '-inf' is not a finite number"),
        ("a b 1/0\nb c 1\n", "line 1: the weight '1/0' is not a finite number"),
        ('a,b,"1,500"\nb,c,2\n', "line 1: the comma in '1,500' may be decimal or mark thousands"),
        ("source,target\na,b\nb,\nc,d,e\n", "line 4: 3 fields where there should be 2"),
        ("1 2\n1 3\n2 3\n3", "line 4: '3' lacks the other end"),
        ('a b\n"b c\n', "line 2: a quote is opened and never closed"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n", "line 3: the matrix ends after 3 rows"),
        (",A,B,C\na,0,1,n/a\nb,1,0,1\nc,0,1,0\n", "line 2: the entry 'n/a' is not a number"),
        ("id,label\n1,Al\n2,Bo\n", "line 1: 'id,label' heads a table of vertices"),
        ("4 3\n2\n1 3\n2 4\n3\n", "METIS"),
        ("# nothing\n", "nothing in it but comments"),
    ],
)
def test_a_damaged_table_is_refused_by_place_and_cause(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_text(text)


@pytest.mark.parametrize(
    "text",
    [
        "0 1 1\n1 0 0\n1 0 0\n\n0 1 1\n1 0 1\n1 1 0\n",
        "0: 1 2\n1: 0\n2: 0\n\n0: 1 2\n1: 0 2\n2: 0 1\n",
        "\nGraph 1, order 3.\n011\n100\n100\n\nGraph 2, order 3.\n011\n101\n110\n",
        "\nGraph 1, order 3.\n3 2\n0 1  0 2\n\nGraph 2, order 3.\n3 3\n0 1  0 2\n1 2\n",
        "Graph 1, order 3.\n  0 : 1\n   2;\n  1 : 0;\n  2 : 0;\n"
        "Graph 2, order 3.\n  0 : 1 2;\n  1 : 0 2;\n  2 : 0 1;\n",
    ],
)
def test_a_series_of_tables_is_many_graphs(text):
    graphs = [edge_set(each) for each in read_all(io.BytesIO(text.encode()))]
    assert graphs == [{(0, 1), (0, 2)}, {(0, 1), (0, 2), (1, 2)}]


def test_a_fault_in_a_series_has_the_line_of_the_file():
    with pytest.raises(InputError, match="line 8"):
        list(read_all(io.BytesIO(b"01\n10\n\n01\n10\n\n011\n10\n110\n")))


@pytest.mark.parametrize(
    ("top", "row", "bottom"),
    [
        ("", "{u} {v}", "# isolated vertices\n5000\n"),
        ("# Directed graph\n", "{u}\t{v}", ""),
        ("source,target,weight\n", "{u},{v},{w}", "5000,,\n5001,,\n"),
        ("", "v{u} v{v} {w}", ""),
        ("", "a_rather_long_name_{u};a_rather_long_name_{v}", ""),
        ("", "{u} {v} {{}}", ""),
        ("", "v{u} v{v} {{'weight': {w}}}", "v1 v5000 {}\n"),
    ],
)
def test_the_quick_way_through_a_large_list_agrees_with_the_careful_one(
    top, row, bottom, monkeypatch
):
    rng = random.Random(0)
    numbers = ({end: rng.randrange(1500) for end in "uv"} for _ in range(9000))
    rows = "".join(row.format(**ends, w=rng.randint(1, 99) / 4) + "\n" for ends in numbers)
    quick = large_edgelist.read_large([(top + rows + bottom).encode()], None)
    monkeypatch.setattr(plain, "read_large", lambda *_: None)
    careful = read_text(top + rows + bottom)
    assert quick is not None and quick[1] == careful and quick[1].notices == careful.notices


@pytest.mark.parametrize(
    ("odd", "message"), [("7 8 nan", "'nan' is not a finite"), ("7 8 9 10", "4 fields")]
)
def test_a_fault_deep_in_a_large_list_is_found(odd, message):
    rows = [f"{v // 2} {v + 1} 0.5" for v in range(9000)]
    with pytest.raises(InputError, match=f"line 8001: .*{message}"):
        read_text("\n".join([*rows[:8000], odd, *rows[8000:]]))


@pytest.mark.parametrize(
    ("top", "row", "odd"),
    [
        ("source,target\n", "v{u},v{v}", "source,target\n"),
        ("source,target\n", "v{u},v{v}", "New York,\n"),
        ("source,target\n", "v{u}, v{v}", ""),
        ("", "v{u}\tv{v}", "New York\t\n"),
        ("", "v{u} v{v} {w}", "a - 5\n"),
        ("", "{u};{v};{w}", "1;2;1.500\n"),
        ("#a,b\n", "{u},{v}", ""),
    ],
)
def test_an_odd_row_means_the_same_in_a_large_list(top, row, odd, monkeypatch):
    rng = random.Random(0)
    numbers = ({key: rng.randrange(1500) for key in "uvw"} for _ in range(12_000))
    rows = [row.format(**each) + "\n" for each in numbers]
    text = "".join([top, *rows[:8000], odd, *rows[8000:]])
    drawing = read_text(text)
    monkeypatch.setattr(plain, "read_large", lambda *_: None)
    careful = read_text(text)
    assert drawing == careful and drawing.notices == careful.notices


def test_an_adjacency_list_of_hyphenated_names_is_no_list_of_typed_edges():
    drawing = read_text("v-1 v-2 v-3\nv-2 v-3\nv-3\n")
    assert edge_set(drawing) == {("v-1", "v-2"), ("v-1", "v-3"), ("v-2", "v-3")}


@pytest.mark.parametrize(
    "text",
    [
        "{'nodes': [1, 2, 3], 'edges': [(1, 2), (2, 3)]}",
        '{"V": [1, 2, 3], "E": [[1, 2], [2, 3]]}',
        '{"matrix": [[0, 1, 1], [1, 0, 1], [1, 1, 0]]}',
        '{"adjacency": [[1, 2], [0, 2], [0, 1]]}',
    ],
)
def test_the_fields_of_a_record_are_not_taken_for_vertices(text):
    with pytest.raises(InputError, match="seems to name a part of the graph"):
        read_text(text)


def test_vertices_may_be_called_v_and_e():
    assert weight_of(read_text("{'V': [('E', 3)], 'E': [('V', 3)]}")) == {("E", "V"): 3}


@pytest.mark.parametrize("ending", ["csv", "tsv"])
def test_text_is_no_formula_to_a_spreadsheet_and_reads_back(tmp_path, ending):
    names = ["=1+1", "+x", "-x", "@x", "'=x", "''-x", "'x", "'-1", "-1", "x"]
    graph = nx.path_graph(names)
    graph.add_node("=alone")
    nx.set_edge_attributes(graph, "=A1", "label")
    nx.set_edge_attributes(graph, "@note", "=key")
    path = tmp_path / f"graph.{ending}"
    clawgui.write(graph, path)
    rows = csv.reader(path.read_text().splitlines(), delimiter="," if ending == "csv" else "\t")
    signed = {cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))}
    assert signed == {"-1"}
    again = read(path)
    assert again.vertices["name"].tolist() == [*names, "=alone"]
    assert set(again.edges["label"]) == {"=A1"}
    assert again.edges["attributes"][0] == {"=key": "@note"}


@pytest.mark.parametrize("text", ["DiGraph([(1, 2), (2, 3)])", "G = nx.DiGraph({1: [2], 2: [3]})"])
def test_a_typed_digraph_has_the_notice_of_directions(text):
    notice = "Reduced to a simple graph: dropped the directions of 2 arcs."
    assert read_text(text).notices == (notice,)
    assert read_text(text.replace("Di", "")).notices == ()


def test_a_sign_is_no_link():
    assert read_text("1 -2\n2 -3\n").vertices["name"].tolist() == [-3, -2, 1, 2]
    assert read_text("1 - 2\n2 -3\n").vertices["name"].tolist() == [1, 2, 3]
