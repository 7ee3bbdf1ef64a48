"""Browsing a file of many graphs, and replacing a file."""

import io
import os
import stat

import pytest

from clawgui.errors import InputError
from clawgui.formats.collection import Collection
from clawgui.formats.reading import MORE_GRAPHS, read, read_all, read_text
from clawgui.formats.snippets import networkx_code
from clawgui.formats.table import FORMATS
from clawgui.formats.writing import write, write_all
from tests.formats.samples import bare, edge_set, rich


@pytest.mark.parametrize("record", [b"Cs\n", b"0111\n1000\n1000\n1000\n\n"])
def test_a_collection_reads_only_as_far_as_it_is_asked(record):
    stream = io.BytesIO(record * 1_000_000)
    collection = Collection(stream)
    assert [collection.get(index).m for index in (0, 300, 5)] == [3, 3, 3]
    assert collection.count is None and stream.tell() < 1 << 20


def test_a_bad_line_spoils_only_its_own_graph():
    collection = Collection(io.BytesIO(b">>graph6<<Cs\nC\n\n:Bc\nBw\n"))
    with pytest.raises(InputError, match="line 2"):
        collection.get(1)
    assert (collection.get(3).m, collection.get(4), collection.count) == (3, None, 4)


@pytest.mark.parametrize("format", [each for each in FORMATS if each.many], ids=lambda f: f.name)
def test_many_graphs_in_one_file(format, tmp_path):
    drawings, path = [bare(seed) for seed in range(8)], tmp_path / f"a{format.extensions[0]}"
    write_all(drawings, path)
    assert [(each.n, each.m) for each in read_all(path)] == [(d.n, d.m) for d in drawings]
    assert read(path).notices == (MORE_GRAPHS,)


def test_a_failure_leaves_the_old_file(tmp_path):
    def failing():
        yield bare(0)
        raise InputError("no more")

    (path := tmp_path / "a.g6").write_text("Cs\n")
    with pytest.raises(InputError, match="no more"):
        write_all(failing(), path)
    with pytest.raises(InputError, match="holds exactly one graph"):
        write_all([bare(0), bare(1)], path, "gml")
    assert path.read_text() == "Cs\n" and os.listdir(tmp_path) == ["a.g6"]


@pytest.mark.skipif(os.name != "posix", reason="needs symbolic links and permissions")
def test_writing_keeps_a_link_and_permissions(tmp_path):
    (real := tmp_path / "real.g6").touch(0o600)
    (link := tmp_path / "link.g6").symlink_to(real)
    write(read_text("Cs"), link)
    assert link.is_symlink() and real.read_text() == "Cs\n"
    assert stat.S_IMODE(real.stat().st_mode) == 0o600


def test_copied_networkx_code_builds_the_graph():
    for seed in range(10):
        scope = {}
        exec(networkx_code(drawing := rich(seed)), scope)
        assert list(scope["G"]) == list(drawing.graph.names)
        assert set(map(frozenset, scope["G"].edges)) == set(map(frozenset, edge_set(drawing)))
