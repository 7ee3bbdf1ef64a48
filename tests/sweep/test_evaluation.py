from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest

from clawgui import Graph, InputError
from clawgui.problems.table import Method
from clawgui.results.answer import Answer
from clawgui.results.run import Run, Stopped
from clawgui.sweep.batch import Batch, Query, SweepError
from clawgui.sweep.evaluation import evaluate
from clawgui.sweep.quantities import QUANTITIES
from tests.graphs import atlas

GRAPHS = atlas(5)[1:]
LINES = [nx.to_graph6_bytes(graph, header=False).strip() for graph in GRAPHS]


def answer(where=None, compute=None, entries=LINES, **options):
    return evaluate(Query(where, compute, **options), Batch(0, entries), Run())


@pytest.mark.parametrize(
    ("where", "oracle"),
    [
        ("1 < 2", lambda g: True),
        ("not (chordal or n > 4)", lambda g: not (nx.is_chordal(g) or len(g) > 4)),
        (
            "bipartite and not connected or m / n > 1.5",
            lambda g: (nx.is_bipartite(g) and not nx.is_connected(g)) or g.size() > 1.5 * len(g),
        ),
        ("not diameter > 2", lambda g: not nx.is_connected(g) or nx.diameter(g) <= 2),
        ("missing(longest-cycle)", nx.is_forest),
    ],
)
@pytest.mark.parametrize("checked", [False, True])
def test_hits_are_the_graphs_that_meet_the_condition(where, oracle, checked):
    outcome = answer(where, checked=checked)
    assert outcome.places == [place for place, graph in enumerate(GRAPHS) if oracle(graph)]
    assert outcome.hits == [LINES[place] for place in outcome.places]


def test_cheap_tests_run_first_and_no_value_is_worked_out_twice(monkeypatch):
    asked, levels = [], QUANTITIES["levels"]

    def counting(graph, run):
        asked.append(graph.n)
        return levels.measure(graph, run)

    monkeypatch.setitem(QUANTITIES, "levels", replace(levels, measure=counting))
    answer("(levels > 1 and levels < 9) and n == 3", "levels")
    assert asked == [3] * 4


def test_weights_count_exactly():
    path = Graph.from_edges(3, [(0, 1), (1, 2)], [0.1, 0.25, 0.2])
    outcome = answer(None, "weighted-independent-set, independent-set", [path, b"Bg"])
    assert outcome.columns == [[Fraction(3, 10), 2], [2, 2]]
    assert outcome.hits == [path, b"Bg"]


def test_headers_comments_and_sparse6_are_read_and_hits_are_plain_graph6():
    outcome = answer(entries=[b">>graph6<<A_", b"", b"# note", b" Bw ", b":An", b"?"])
    assert (outcome.hits, outcome.places) == ([b"A_", b"Bw", b"A_", b"?"], [0, 3, 4, 5])
    assert (outcome.graphs, outcome.end) == (4, 6)


def test_a_fault_keeps_the_hits_before_it():
    outcome = answer("2^(n^7) > 0", entries=[b"A_", b"Bw", b"C~", b"A_", b"bad"])
    assert (outcome.hits, outcome.end) == ([b"A_", b"Bw"], 2)
    assert isinstance(outcome.fault, InputError)
    assert str(outcome.fault).startswith("the condition, position 2: the result is too large")


def test_an_answer_that_the_checker_refuses_is_a_fault(monkeypatch):
    def first_vertex(self, graph, evidence, run):
        return Answer(value=1, vertices=graph.indptr[:1])

    monkeypatch.setattr(Method, "solve", first_vertex)
    outcome = answer("dominating-set == 1", entries=[b"Bw", b"Ch", b"Bw"], checked=True)
    assert (outcome.count, outcome.end) == (1, 1)
    assert isinstance(outcome.fault, SweepError) and "checker refused" in str(outcome.fault)


@pytest.mark.parametrize("where", ["planar", "levels > 1"])
def test_a_cancelled_batch_has_no_outcome(where):
    run = Run()
    run.cancel()
    with pytest.raises(Stopped):
        evaluate(Query(where), Batch(0, LINES), run)
