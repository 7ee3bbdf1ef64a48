from dataclasses import replace

import networkx as nx
import pytest

import clawgui
from clawgui.problems.summary import details, spell_seconds, summary
from clawgui.results.answer import Answer


def line(result):
    return summary(replace(result, seconds=0.0004))


@pytest.mark.parametrize(
    ("problem", "graph", "expected"),
    [
        ("dominating-set", nx.path_graph(9), "γ = 3, checked"),
        ("levels", nx.path_graph(1), "1 level, checked"),
        ("center", nx.path_graph(5), "radius = 2, diameter = 4, checked"),
        ("center", nx.empty_graph(2), "No centre, checked"),
        ("longest-cycle", nx.cycle_graph(5), "length = 5, Hamiltonian, checked"),
        ("longest-cycle", nx.lollipop_graph(3, 1), "length = 3, not Hamiltonian, checked"),
        ("transitive-orientation", nx.path_graph(3), "Transitive orientation found, checked"),
    ],
)
def test_summaries(problem, graph, expected):
    assert line(clawgui.solve(problem, graph)) == f"{expected}, 0.4 ms"


def test_other_statuses_never_read_as_answers():
    result = clawgui.solve("coloring", nx.star_graph(3), "claw-free-at-free")
    assert line(result) == "Not applicable: the graph is not claw-free AT-free, checked, 0.4 ms"
    assert details(result) == result.witness.text
    stopped = replace(result, answer=Answer("stopped", 7, 5))
    assert line(stopped) == "Stopped after 0.4 ms: best so far 7, checked; χ ≥ 5"
    assert line(replace(result, answer=Answer("stopped"))).endswith("no answer yet")
    assert line(replace(result, answer=Answer("failed", 7))).startswith("Failed the check")
    unproved = replace(result, problem="perfect-code", checked=False, answer=Answer("no-solution"))
    assert line(unproved) == "No perfect code, not independently checked, 0.4 ms"


def test_details_use_names_and_are_cut_short():
    assert details(clawgui.solve("center", nx.path_graph("abcd"))) == "Centre: b and c."
    assert details(clawgui.solve("independent-set", nx.empty_graph(100))).endswith("60 more.")
    assert details(clawgui.solve("coloring", nx.complete_graph(20))).endswith("\nAnd 8 more.")


def test_durations():
    spelt = [spell_seconds(each) for each in (0, 0.0234, 0.9999, 125)]
    assert spelt == ["0.1 ms", "23 ms", "1.0 s", "2 min 5 s"]
