import shutil

import networkx as nx
import pytest

import clawgui
from clawgui.sweep import enumeration, supplies
from clawgui.sweep.entries import as_graph, as_line
from clawgui.sweep.supplies import FileGraphs, RandomGraphs, SmallGraphs
from tests.graphs import atlas


def entries(supply):
    return [entry for chunk in supply.chunks() for entry in chunk]


@pytest.fixture
def without_nauty(monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda name: None)


def test_the_small_graphs_are_those_of_the_atlas(without_nauty):
    ours = [nx.from_graph6_bytes(line) for line in entries(SmallGraphs(1, 6))]
    assert len(ours) == len(atlas(6)) - 1
    for graph in atlas(6)[1:]:
        assert any(nx.is_isomorphic(graph, other) for other in ours if len(other) == len(graph))


@pytest.mark.parametrize(("connected", "count"), [(False, 1044 + 12346), (True, 853 + 11117)])
def test_the_small_graphs_reach_the_known_counts(without_nauty, connected, count):
    supply = SmallGraphs(7, 8, connected)
    assert len(set(entries(supply))) == supply.expected == count


def test_ten_vertices_need_nauty(without_nauty):
    with pytest.raises(clawgui.InputError, match="1 to 9"):
        SmallGraphs(1, 10)


@pytest.mark.skipif(supplies._geng() is None, reason="nauty is not installed")
def test_geng_supplies_the_larger_graphs():
    assert len(set(entries(SmallGraphs(9, 9, True)))) == enumeration.CONNECTED_COUNTS[9]
    chunks = SmallGraphs(11, 11).chunks()
    assert as_graph(next(chunks)[-1]).n == 11
    chunks.close()  # That must end geng, and not wait for its billion graphs.


def test_random_members_repeat_for_a_seed():
    first, again, other = (entries(RandomGraphs("interval", 9, 5, seed)) for seed in (1, 1, 2))
    assert [*map(as_line, first)] == [*map(as_line, again)] != [*map(as_line, other)]
    assert all(clawgui.recognize("interval", as_graph(entry)) for entry in first)


def test_a_hit_of_a_file_opens_with_its_names(tmp_path):
    path = tmp_path / "two.dot"
    path.write_text("graph { a -- b }\ngraph { x -- y -- z }\n")
    supply = FileGraphs(str(path))
    assert list(supply.drawing(1, as_line(entries(supply)[1])).graph.names) == ["x", "y", "z"]
