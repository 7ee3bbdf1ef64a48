import itertools
import json
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from clawgui import Graph, InputError, solve
from clawgui.problems.checking import check, check_in
from clawgui.problems.pasted import parse_answer
from clawgui.problems.table import PROBLEMS
from clawgui.results.run import Run
from tests.graphs import atlas

PATH = nx.path_graph("abcd")
GRID = nx.grid_2d_graph(2, 3)


def independent(graph, chosen):
    return not graph.subgraph(chosen).edges


VALID = {
    "dominating-set": nx.is_dominating_set,
    "independent-set": independent,
    "weighted-independent-set": independent,
    "independent-dominating-set": lambda g, s: independent(g, s) and nx.is_dominating_set(g, s),
    "perfect-code": lambda g, s: all(len({v, *g[v]} & set(s)) == 1 for v in g),
    "center": lambda g, s: nx.is_connected(g) and set(s) == set(nx.center(g)),
}


@pytest.mark.parametrize("problem", VALID)
def test_every_set_is_judged_as_brute_force_would(problem):
    entry = PROBLEMS[problem]
    for plain in atlas(5)[1::4]:
        graph = nx.relabel_nodes(plain, lambda v: "vwxyz"[v])
        nx.set_node_attributes(graph, dict(zip(graph, [2, -1, 0.5, 3, 1], strict=False)), "weight")
        nx.set_edge_attributes(graph, 0.25, "weight")

        def value(chosen, graph=graph):
            if not entry.weighted:
                return len(chosen) if entry.goal else nx.radius(graph)
            edges = len(graph.edges(chosen)) / 4 if problem == "perfect-code" else 0
            return sum(graph.nodes[v]["weight"] for v in chosen) + edges

        subsets = [s for k in range(6) for s in itertools.combinations(graph, k)]
        values = {s: value(s) for s in subsets if VALID[problem](graph, s)}
        best = (max if entry.goal == "max" else min)(values.values(), default=None)
        for chosen in subsets:
            judged = check(problem, graph, set(chosen))
            assert (judged.valid, judged.value) == (chosen in values, values.get(chosen))
            assert judged.optimal == (judged.valid and values[chosen] == best)
            assert (judged.witness is None) == judged.optimal
            if judged.valid and not judged.optimal:
                assert judged.witness.kind == "better-answer"
                assert values[tuple(sorted(judged.witness.vertices))] == best == judged.optimum


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_result_and_its_json_are_accepted(problem):
    mixed = nx.disjoint_union(nx.bull_graph(), nx.path_graph(2))
    for graph in (GRID, PATH, nx.cycle_graph(5), mixed, nx.Graph()):
        result = solve(problem, graph)
        printed = json.dumps(result.to_json())
        for answer in (result, json.loads(printed), parse_answer(problem, graph, printed)):
            judged = check(problem, graph, answer)
            assert (judged.valid, judged.optimal, judged.value) == (True, True, result.value)
            assert json.loads(json.dumps(judged.to_json()))["witness"] is None
        if result.value is not None:
            lie = result.to_json() | {"value": result.value + 1}
            for time_limit in (None, 0):
                assert check(problem, graph, lie, time_limit).witness.kind == "wrong-value"
        denial = check(problem, graph, {"status": "no-solution"})
        assert denial.valid == (result.status == "no-solution")


@pytest.mark.parametrize(
    ("problem", "graph", "answer", "kind", "vertices"),
    [
        ("dominating-set", PATH, ["b"], "undominated-vertex", {"d"}),
        ("independent-set", PATH, ["a", "b"], "edge-inside", {"a", "b"}),
        ("coloring", PATH, [["a", "c"], ["b"]], "uncolored-vertex", {"d"}),
        ("coloring", PATH, [["a", "c"], ["b", "d"], ["a"]], "repeated-vertex", {"a"}),
        ("coloring", PATH, dict(zip("abcd", "rggb", strict=True)), "same-color-edge", {"b", "c"}),
        ("p4-orientation", PATH, list(PATH.edges), "bad-p4", set("abcd")),
        (
            "transitive-orientation",
            PATH,
            nx.DiGraph(["ab", "bc", "dc"]),
            "not-transitive",
            set("abc"),
        ),
        ("longest-cycle", PATH, ["a", "b", "c"], "missing-edge", {"a", "c"}),
        ("levels", PATH, [["b"], ["a", "c", "d"]], "wrong-level", {"d"}),
        ("levels", PATH, [["b"], ["a", "c"]], "missing-vertex", {"d"}),
    ],
)
def test_the_witness_points_at_the_fault(problem, graph, answer, kind, vertices):
    judged = check(problem, graph, answer)
    assert (judged.valid, judged.optimal, bool(judged)) == (False, False, False)
    assert (judged.witness.kind, set(judged.witness.vertices)) == (kind, vertices)
    assert {list(graph)[v] for v in judged.step.vertices["wrong"]} == vertices
    assert judged.witness.text in judged.step.text


def test_a_better_colouring_or_cycle_is_itself_optimal():
    judged = check("coloring", PATH, {"a": 1, "b": 2, "c": 3, "d": 1})
    assert (judged.value, judged.optimum, judged.step.colors) == (3, 2, [[0, 3], [1], [2]])
    assert check("coloring", PATH, judged.witness.paths).optimal
    square = [(0, 0), (0, 1), (1, 1), (1, 0)]
    for cycle in (square, square + square[:1], GRID.subgraph(square).edges):
        judged = check("longest-cycle", GRID, cycle)
        assert (judged.value, judged.optimum) == (4, 6)
        assert check("longest-cycle", GRID, judged.witness.vertices).optimal


def test_levels_need_no_order():
    graph = nx.union(PATH, nx.path_graph(3))
    assert check("levels", graph, [["b", 2], ["c", 1, "a"], ["d", 0]]).value == 3
    assert check("levels", PATH, {"d": 0, "c": 1, "b": 2, "a": 3}).valid


def test_the_ends_of_a_sweep_need_no_order():
    graph = nx.union(nx.cycle_graph("abcde"), nx.path_graph("xy"))
    levels = [["a", "x"], ["b", "e", "y"], ["c", "d"]]
    for ends in ("acxy", "adxy", "xyac"):
        assert check("levels", graph, {"levels": levels, "vertices": list(ends)}).valid
    for ends in ("abxy", "caxy", "ayxc", "acac", "acx", "ac", ""):
        judged = check("levels", graph, {"levels": levels, "vertices": list(ends)})
        assert judged.witness.kind == "wrong-pair"


def test_names_as_json_writes_them():
    assert check("dominating-set", nx.path_graph(3), ["1"]).optimal
    assert check("dominating-set", nx.path_graph(3), np.array([1])).optimal
    assert check("dominating-set", nx.path_graph("012"), [1]).optimal
    assert check("dominating-set", GRID, [[0, 0], [1, 2]]).optimal
    assert check("coloring", GRID, {str(v): sum(v) % 2 for v in GRID}).optimal
    both = nx.path_graph([0, "3", 3])
    assert check("dominating-set", both, ["3"]).valid
    assert not check("dominating-set", both, [3]).valid


def test_a_stop_leaves_optimality_open():
    run = Run()
    run.cancel()
    judged = check_in(run, "dominating-set", PATH, ["b", "c"])
    assert (judged.valid, judged.optimal, judged.value, judged.optimum) == (True, None, 2, None)


@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        ("dominating-set", [9]),
        ("dominating-set", [True, False]),
        ("dominating-set", [{}]),
        ("dominating-set", "12"),
        ("dominating-set", 1),
        ("dominating-set", None),
        ("dominating-set", {1: 1}),
        ("dominating-set", {"vertices": [1], "value": "one"}),
        ("dominating-set", {"problem": "dominating-set", "status": "stopped"}),
        ("coloring", [0, 1, 0]),
        ("coloring", {0: {}}),
        ("levels", {0: -1}),
        ("transitive-orientation", [(0, 1, 2)]),
        ("transitive-orientation", [{0, 1}]),
        ("longest-cycle", {0, 1, 2}),
        ("longest-cycle", [(0, 1), (1, 2)]),
    ],
)
def test_a_wrong_shape_is_bad_input(problem, answer):
    with pytest.raises(InputError, match=r"^answer: "):
        check(problem, nx.path_graph(3), answer)


@pytest.mark.parametrize(
    ("problem", "graph", "text", "expected"),
    [
        *(
            ("dominating-set", PATH, text, ["a", "c"])
            for text in ("a c", " a,c\n", "a\nc", "{a, c}", "['a', 'c']", '["a","c"]', "S = {a, c}")
        ),
        ("dominating-set", PATH, "{}", []),
        ("dominating-set", GRID, "(0, 1)", [(0, 1)]),
        ("dominating-set", GRID, "(0,1) (1, 2)", [(0, 1), (1, 2)]),
        (
            "dominating-set",
            nx.Graph([("St. Ives", "x-ray")]),
            "St. Ives, x-ray",
            ["St. Ives", "x-ray"],
        ),
        ("dominating-set", nx.path_graph([-1, 0, 1]), "-1 1", [-1, 1]),
        *(
            ("coloring", PATH, text, [["a", "c"], ["b", "d"]])
            for text in (
                "a c\nb d",
                "a c | b d",
                "red: a, c\nblue: b, d",
                "{a, c} {b, d}",
                "[[a,c],[b,d]]",
            )
        ),
        ("coloring", PATH, "a: red\nb: blue", {"a": "red", "b": "blue"}),
        ("coloring", PATH, "{a: 1, 'b': 2}", {"a": 1, "b": 2}),
        ("coloring", PATH, '\ufeff\n{"a": 1, "b": 2}', {"a": 1, "b": 2}),
        pytest.param("coloring", PATH, f"a: {'9' * 5000}", {"a": "9" * 5000}, id="many digits"),
        *(
            ("p4-orientation", PATH, text, [("a", "b"), ("c", "b")])
            for text in ("a->b, c->b", "a → b ← c", "a b\nc b", "a->b c->b")
        ),
        ("p4-orientation", PATH, "[(a, b), (c, b)]", [["a", "b"], ["c", "b"]]),
        *(("longest-cycle", PATH, text, list("abc")) for text in ("a-b-c", "a–b–c", "a -> b -> c")),
    ],
)
def test_pasted_text(problem, graph, text, expected):
    assert parse_answer(problem, graph, text) == expected


def test_one_vertex_in_round_brackets():
    graph = Graph.from_edges(4, [], names=["a", "b", "ab", 0])
    assert parse_answer("independent-set", graph, "(ab)") == ["ab"]
    assert parse_answer("independent-set", graph, "(0)") == [0]


def test_pasted_labels():
    graph = replace(Graph.from_edges(4, []), labels=["1", "2", "$v_{3}$", None])
    assert parse_answer("independent-set", graph, "1 v3 3") == [0, 2, 3]
    assert parse_answer("independent-set", graph, "[1, '$v_{3}$']") == [1, 2]


@pytest.mark.parametrize("problem", ["dominating-set", "coloring", "p4-orientation"])
@pytest.mark.parametrize(
    "text", ["", "[", "z", "[a, z]", "[len('a')]", "[" * 5000, "[1e999]", "[\0]"]
)
def test_unreadable_text_is_bad_input(problem, text):
    with pytest.raises(InputError):
        parse_answer(problem, PATH, text)
