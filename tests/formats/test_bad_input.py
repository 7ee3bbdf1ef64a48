"""Damaged and outsized input ends in a graph or in our own error, and in little memory."""

import gzip
import io
import os
import random
import re
import tracemalloc

import pytest

from clawgui.errors import InputError
from clawgui.formats.embedded import with_drawing
from clawgui.formats.reading import read, read_all
from clawgui.formats.table import FORMATS
from clawgui.formats.writing import write_text
from tests.formats.samples import FILES, bare, rich

ROUNDS = int(os.environ.get("CLAWGUI_MUTATIONS", 150))
PIECES = [*b"\0\xff\n\t \"'{}[]()<>&,;:#%\\-=.*$0"]
WORDS = [b"nan", b"-1", b"1e999", b"9" * 30, b"null", b"[]", b"{}", b'""', "²٣".encode(), b"true"]

SAMPLES = {
    **{each.name: write_text(rich(11), each.name).encode() for each in FORMATS if each.writable},
    **{path.name: path.read_bytes() for path in sorted(FILES.iterdir())},
    "figure": with_drawing(b'<svg width="1"></svg>', "svg", bare(3)),
    "python": b"Graph({'a': [('b', 3)], 'b': {'c': {'weight': 2}}, (0, 1): []})",
    "headed table": b'Title;;\nfrom;to;weight\n"a b";c;1,5\nc;d;2\nd;"a b";3\n',
    "named matrix": b",a,b,c\na,0,1,0\nb,1,0,2.5\nc,0,2.5,0\n",
    "series": b"Graph 1, order 2.\n 0 : 1;\n 1 : 0;\n\nGraph 2, order 3.\n3 2\n0 1  0 2\n",
}


def mutated(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(data) + 1)
        stop = start + rng.choice([0, 1, 1, 5, 40, len(data)])
        words = list(re.finditer(rb'"[^"\n]*"|[\w.]+', data))
        if words and rng.random() < 0.5:
            start, stop = rng.choice(words).span()
        other = rng.choice(words)[0] if words else b""
        new = rng.choice([b"", bytes([rng.choice(PIECES)]), rng.choice(WORDS), other])
        data = data[:start] + new + data[stop:]
    return data


@pytest.mark.parametrize("name", SAMPLES)
def test_mutations_end_in_a_graph_or_one_line(name):
    rng, refused = random.Random(name), 0
    named = [name] * any(each.name == name for each in FORMATS)
    for _ in range(ROUNDS):
        data = mutated(SAMPLES[name], rng)
        try:
            for drawing in read_all(io.BytesIO(data), rng.choice([None, *named])):
                assert drawing.graph.m == drawing.m, data
                if drawing.n < 100:
                    write_text(drawing, "claw")
        except InputError as error:
            assert str(error).startswith("input: ") and "\n" not in str(error), data
            refused += 1
        except Exception as error:
            error.add_note(repr(data))
            raise
    assert refused


@pytest.mark.parametrize(
    "format", ["claw", "graph6", "dimacs", "pace", "graphml", "gml", "gexf", "dot", "mtx", "json"]
)
def test_a_file_cut_in_half_is_refused_by_place(format, tmp_path):
    data = write_text(
        bare(0).changed(edges=bare(0).edges.with_columns(weight=2.0)), format
    ).encode()
    (path := tmp_path / f"cut.{format}").write_bytes(data[: len(data) // 2])
    with pytest.raises(InputError, match=rf"cut\.{format}: line \d+"):
        read(path, format)


ENTITIES = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(10))
DEEP = 20_000
REFUSED = {
    "dimacs": ("p edge 100000000000 1\ne 1 2\n", "vertices are over the limit"),
    "dimacs edges": ("p edge 5 100000000000\ne 1 2\n", "edges are over the limit"),
    "sparse6": (":~~~~~~~~\n", "vertices are over the limit"),
    "graph6": ("~~?@????\n", "the line is cut short"),
    "graph6 range": ("Cs\nC!\n", "line 2: column 2: the byte 33 ('!') is outside graph6's range"),
    "pajek": ("*Vertices 100000000000\n", "vertices are over the limit"),
    "pajek unnamed": ("*Vertices 19000000\n", "vertices that no line names"),
    "counts": ("100000000000\n1 2\n2 3\n", "vertices are over the limit"),
    "mtx": ("%%MatrixMarket matrix array real general\n999999 999999\n1\n", "the matrix needs"),
    "entity bomb": (
        f'<!DOCTYPE graphml [<!ENTITY e0 "ha">{ENTITIES}]><graphml><graph>&e10;</graph></graphml>',
        "declares entities",
    ),
    "deep graphml": ("<graphml>" + "<graph><node id='a'>" * DEEP, "nested deeper"),
    "deep gml": ("graph [" + " a [" * DEEP, "nested deeper"),
    "deep dot": ("graph {" + "{" * DEEP, "nested deeper"),
    "deep json": ('{"nodes": ' + "[" * DEEP + "]" * DEEP + "}", "nested deeper"),
    "deep python": ("[" * DEEP + "]" * DEEP, "nested deeper"),
    "deep tikz": ("\\begin{tikzpicture}\\node " + "{" * DEEP, "nested deeper"),
    "tikz style": (
        "\\begin{tikzpicture}[a/.style={a, a}]\\node[a] (0) {};\\end{tikzpicture}",
        "defined by itself",
    ),
    "dot product": (
        "graph {{ {{{0}}} -- {{{0}}} }}".format(" ".join(map(str, range(3000)))),
        "over the limit of 1,000,000 edges",
    ),
    "dot nan": ("graph { a -- b [weight=nan] }", "line 1: the weight 'nan' is not a finite"),
    "gml inf": ("graph [ node [ id 1 weight INF ] ]", "line 1: the weight inf is not a finite"),
    "json nan": ('{"edges": [[1, 2, NaN]]}', "edges[0]: the weight nan is not a finite"),
    "blank lines": ("\n" * 200_000, "it is empty"),
    "spreadsheet": ("PK\x03\x04....", "save it as CSV"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_past_a_limit_is_refused_in_little_memory(name):
    text, message = REFUSED[name]
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=re.escape(message)):
            list(read_all(io.BytesIO(text.encode())))
        assert tracemalloc.get_traced_memory()[1] < 30 << 20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("unit", [b"1 2\n", b"\n\n\n\n", b"aaaa"])
def test_gzip_that_unpacks_too_far_or_is_cut(unit):
    packed = gzip.compress(unit * (1 << 18)) * 1000
    with pytest.raises(InputError, match="unpacks to over the limit"):
        read(io.BytesIO(packed))
    with pytest.raises(InputError, match="gzip data is cut short"):
        read(io.BytesIO(packed[:100]))


@pytest.mark.parametrize(
    "text",
    [
        '<!DOCTYPE graphml [<!ENTITY x SYSTEM "{uri}">]><graphml><graph>&x;</graph></graphml>',
        '<!DOCTYPE graphml SYSTEM "{uri}"><graphml><graph>&x;</graph></graphml>',
        '<graphml><graph><locator href="{uri}"/></graph></graphml>',
        "\\begin{{tikzpicture}}\\input{{{path}}}\\end{{tikzpicture}}",
    ],
)
def test_no_file_makes_us_read_another(text, tmp_path):
    (other := tmp_path / "other").write_text('<!ENTITY x "">')
    with pytest.raises(InputError, match=r"is refused|is not defined|is not read"):
        read(io.BytesIO(text.format(uri=other.as_uri(), path=other).encode()))
