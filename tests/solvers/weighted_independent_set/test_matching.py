import random
import subprocess

import networkx as nx
import pytest

from clawgui.results.run import Run, Stopped
from clawgui.solvers.weighted_independent_set import matching
from clawgui.solvers.weighted_independent_set.matching import heaviest_matching


def random_edges(scale=1):
    rng = random.Random(0)
    graph = nx.disjoint_union_all(nx.gnm_random_graph(k, 2 * k, k) for k in (3, 30, 5, 40))
    return [(u, v, rng.randint(-3, 30) * scale + 1) for u, v in graph.edges]


@pytest.mark.parametrize("brief", [10**9, 200], ids=["in process", "large parts in a child"])
@pytest.mark.parametrize("scale", [1, 2**114, 2**300])
def test_matchings_are_heaviest(scale, brief, monkeypatch):
    monkeypatch.setattr(matching, "BRIEF", brief)
    monkeypatch.setattr(matching, "BRIEF_WIDE", brief)
    edges = random_edges(scale)
    graph = nx.Graph()
    graph.add_weighted_edges_from(edges)
    found = [edges[row] for row in heaviest_matching(edges, Run())]
    assert nx.is_matching(graph, {(u, v) for u, v, _ in found})
    expected = sum(graph.edges[edge]["weight"] for edge in nx.max_weight_matching(graph))
    assert sum(weight for _, _, weight in found) == expected


def test_no_edges_match_nothing():
    assert heaviest_matching([], Run()) == []


def test_a_cancel_kills_the_child(monkeypatch):
    run, children = Run(), []

    class CancelledAtOnce(subprocess.Popen):
        def communicate(self, request):
            children.append(self)
            run.cancel()
            return super().communicate(request)

    monkeypatch.setattr(matching, "BRIEF", 0)
    monkeypatch.setattr(subprocess, "Popen", CancelledAtOnce)
    with pytest.raises(Stopped):
        heaviest_matching(random_edges(), run)
    assert children[0].returncode not in (None, 0)


def test_a_failed_child_is_an_error_not_an_empty_matching(monkeypatch, tmp_path):
    monkeypatch.setattr(matching, "BRIEF", 0)
    monkeypatch.setattr(matching, "__file__", str(tmp_path / "missing.py"))
    with pytest.raises(RuntimeError, match="matching process"):
        heaviest_matching(random_edges(), Run())
