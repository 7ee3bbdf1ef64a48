"""The recognisers interval, chordal, comparability and cocomparability.

`recognize` raises unless the checker accepts a witness, so a "no" is proved by the call, and a
"yes" by `assert_certified`.
"""

import random
from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import pytest

import clawgui
from clawgui import Graph
from clawgui.graph.kernel import kernel_mode
from clawgui.problems.recognition import recognize_in
from clawgui.results.run import Run, Stopped
from tests.graphs import atlas, from_graph6
from tests.ordered_graphs import (
    has_umbrella,
    is_transitive,
    numbered,
    overlaps,
    random_chordal_graph,
    random_cocomparability_graph,
    random_interval_graph,
    substituted,
    toggled,
)

COUNTS = {
    "interval": [1, 1, 2, 4, 10, 27, 92, 369],
    "chordal": [1, 1, 2, 4, 10, 27, 94, 393],
    "comparability": [1, 1, 2, 4, 11, 33, 144, 824],
    "cocomparability": [1, 1, 2, 4, 11, 33, 144, 824],
}
MEMBERS = {
    "interval": random_interval_graph,
    "chordal": random_chordal_graph,
    "comparability": lambda n, seed: nx.complement(random_cocomparability_graph(n, seed)),
    "cocomparability": random_cocomparability_graph,
}


def assert_certified(verdict):
    if not verdict.member:
        return
    graph, order = verdict.graph.to_networkx(), verdict.order
    assert sorted(order) == sorted(graph)
    if verdict.name == "interval":
        assert nx.utils.graphs_equal(overlaps(list(verdict.intervals.values())), graph)
        assert [verdict.intervals[v][1] for v in order] == list(range(len(graph)))
    elif verdict.name == "chordal":
        for i, v in enumerate(order):
            later = set(graph[v]).intersection(order[i:])
            assert all(graph.has_edge(*pair) for pair in combinations(later, 2))
    else:
        tested = graph if verdict.name == "cocomparability" else nx.complement(graph)
        assert not has_umbrella(tested, order)


@pytest.mark.parametrize("name", COUNTS)
def test_all_small_graphs(name, mode):
    members = Counter()
    for seed, graph in enumerate(atlas()):
        verdict = clawgui.recognize(name, numbered(graph, seed))
        assert_certified(verdict)
        members[len(graph)] += verdict.member
    assert list(members.values()) == COUNTS[name]


@pytest.mark.parametrize("name", COUNTS)
def test_members_and_near_members(name, mode):
    refused = 0
    for seed in range(60 if mode == "compiled" else 12):
        graph = MEMBERS[name](10 + seed % 20, seed)
        verdict = clawgui.recognize(name, numbered(graph, seed))
        assert verdict.member, graph.edges
        assert_certified(verdict)
        nested = substituted(graph, MEMBERS[name](7, seed + 1), seed)
        for other in (nested, toggled(nested, seed)):
            verdict = clawgui.recognize(name, numbered(other, seed))
            assert_certified(verdict)
            refused += not verdict.member
    assert refused


def test_a_chordal_graph_is_refused_with_an_asteroidal_triple(mode):
    kinds = Counter()
    for seed in range(120 if mode == "compiled" else 10):
        verdict = clawgui.recognize("interval", numbered(random_chordal_graph(25, seed), seed))
        assert_certified(verdict)
        kinds[verdict.witness and verdict.witness.kind] += 1
    assert kinds["asteroidal-triple"] and not kinds["chordless-cycle"]


@pytest.mark.parametrize("name", COUNTS)
def test_every_start_gives_the_same_verdict(name, compiled):
    for seed in range(8):
        graph = numbered(toggled(MEMBERS[name](12, seed), seed))
        verdicts = [recognize_in(Run(start=v), name, graph) for v in range(graph.n)]
        assert len({verdict.member for verdict in verdicts}) == 1
        for v, verdict in enumerate(verdicts):
            assert verdict.steps[0].labels[v] == 1


def test_long_witnesses_need_no_complement(compiled):
    n = 50_001
    path = list(pairwise(random.Random(0).sample(range(n), n)))
    cycle = Graph.from_edges(n, [*path, (path[-1][1], path[0][0])])
    assert len(clawgui.recognize("interval", cycle).witness.vertices) == n
    assert len(clawgui.recognize("comparability", cycle).witness.arcs) > n
    assert len(clawgui.recognize("cocomparability", cycle).witness.arcs) < 3 * n
    spider = Graph.from_edges(n + 2, [*path, (path[n // 2][0], n), (n, n + 1)])
    assert n + 1 in clawgui.recognize("interval", spider).witness.vertices
    for edges in ([], [(0, v) for v in range(1, n)], path):
        assert all(clawgui.recognize(name, Graph.from_edges(n, edges)) for name in COUNTS)


def test_transitive_orientation(compiled):
    for seed, graph in enumerate(atlas(6)):
        result = clawgui.solve("transitive-orientation", numbered(graph, seed))
        assert result.checked
        if result.status == "solved":
            assert len(result.arcs) == len(graph.edges) and is_transitive(result.arcs)
            assert result.steps[-1].arcs["answer"] == result.arcs
        else:
            assert (result.status, result.witness.kind) == ("no-solution", "forcing-chain")


@pytest.mark.parametrize("name", COUNTS)
def test_steps_end_in_the_verdict(name, compiled):
    for graph in [*atlas(7)[::9], from_graph6("ECqg"), nx.path_graph(90), nx.cycle_graph(201)]:
        verdict = clawgui.recognize(name, numbered(graph))
        last = verdict.steps[-1]
        assert len(verdict.steps) < 40
        if verdict.member:
            assert list(last.labels) == verdict.order
        else:
            assert last.text == verdict.witness.text
            assert last.vertices["wrong"] == verdict.witness.vertices


@pytest.mark.parametrize("name", ["comparability", "cocomparability"])
def test_each_step_splits_one_class_as_its_sentence_says(name):
    verdict = clawgui.recognize(name, numbered(MEMBERS[name](18, 3)))
    splits = [step for step in verdict.steps if step.colors]
    assert [len(step.colors) for step in splits] == list(range(2, 19))
    for before, step in pairwise(splits):
        assert [v for part in step.colors for v in part] == verdict.order
        (pivot,) = step.vertices["current"]
        parts = [part for part in step.colors if part not in before.colors]
        if [pivot] not in parts:
            (inside,) = [p for p in parts if all(verdict.graph.has_edge(pivot, v) for v in p)]
            assert f"is next to {verdict.graph.spell_all(inside)} but" in step.text


def test_the_picture_of_the_intervals_has_the_graph_as_its_overlaps():
    graph = numbered(random_interval_graph(15, 1))
    model = clawgui.recognize("interval", graph).steps[-1].auxiliary
    lines = {
        v: [model.positions[end] for end in edge]
        for (v,), edge in zip(model.edge_counterparts, model.edges, strict=True)
    }
    drawn = overlaps([(lines[v][0][0], lines[v][1][0]) for v in range(graph.n)])
    assert nx.utils.graphs_equal(drawn, graph.to_networkx())
    assert all(lines[u][0][1] != lines[v][0][1] for u, v in drawn.edges)


@pytest.mark.parametrize("name", [*COUNTS, "p4-comparability"])
@pytest.mark.parametrize("shortcuts", [False, True])
def test_a_stop_at_any_poll_leaves_no_verdict(name, shortcuts):
    class Fuse(list):
        """A flag that rises after it has been read a number of times."""

        def __getitem__(self, index):
            self.append(0)
            return len(self) > self.reads

    def attempt(reads):
        run = Run(shortcuts=shortcuts)
        run.stop = Fuse()
        run.stop.reads = reads
        with kernel_mode("interpreted"):
            recognize_in(run, name, graph)
        return len(run.stop)

    graph = numbered(nx.path_graph(7) if shortcuts else nx.wheel_graph(6))
    for reads in range(attempt(10**9)):
        with pytest.raises(Stopped):
            attempt(reads)
