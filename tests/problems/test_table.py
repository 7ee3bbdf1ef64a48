"""The tables name their functions in strings, so only a test can tell that they exist."""

import re
from pathlib import Path
from typing import get_args

import networkx as nx
import pytest

import clawgui
from clawgui.drawing import highlights
from clawgui.problems.classes import CLASSES, WITNESS_CHECKERS
from clawgui.problems.reference import load
from clawgui.problems.table import PROBLEMS
from clawgui.results.answer import Status
from clawgui.sweep.quantities import QUANTITIES

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("problem", PROBLEMS.values(), ids=PROBLEMS)
def test_every_entry_of_a_problem_resolves(problem):
    assert callable(load(f"results.checks.{problem.checker}"))
    assert callable(getattr(highlights, problem.highlight))
    names = [method.name for method in problem.methods]
    assert len(set(names)) == len(names)
    for method in problem.methods:
        assert callable(load(f"solvers.{method.solver}"))
        assert method.suits is None or callable(load(method.suits))
        assert method.needs in (None, *CLASSES) and method.referee in (None, *names)
    result = clawgui.solve(problem.name, nx.complete_graph(3))
    assert all(result.to_json()[field] is not None for field in problem.fields)


@pytest.mark.parametrize("name", CLASSES)
def test_every_class_has_a_member_and_a_witness_that_a_checker_knows(name):
    assert clawgui.recognize(name, nx.path_graph(4)).member
    verdict = clawgui.recognize(name, nx.petersen_graph())
    assert not verdict and verdict.witness.kind in WITNESS_CHECKERS


def test_every_checker_of_witnesses_resolves():
    assert all(callable(load(f"results.checks.{each}")) for each in WITNESS_CHECKERS.values())


def documented(page, heading):
    """The names in backquotes in each cell of the table under a heading."""
    section = (DOCS / page).read_text("utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    rows = [line.split("|")[1:-1] for line in section.splitlines() if line.startswith("| `")]
    return [[re.findall("`([^`]+)`", cell) for cell in row] for row in rows]


def test_the_docs_list_the_problems_with_their_fields_and_methods():
    rows = documented("algorithms/README.md", "Problems")
    assert [(name, fields, methods) for (name,), _, fields, methods in rows] == [
        (name, list(problem.fields), [method.name for method in problem.methods])
        for name, problem in PROBLEMS.items()
    ]


def test_the_docs_list_the_classes_statuses_and_kinds_of_witness():
    classes = documented("algorithms/README.md", "Classes")
    statuses = documented("algorithms/README.md", "Statuses")
    assert [row[0][0] for row in classes] == list(CLASSES)
    assert [row[0][0] for row in statuses] == list(get_args(Status))
    kinds = {kind for row in (*classes, *statuses) for kind in row[-1]}
    assert kinds == set(WITNESS_CHECKERS)


def test_the_docs_list_the_invariants_of_sweeps():
    listed = [name for row in documented("sweeps.md", "Names") for name in row[0]]
    assert listed == [name for name, each in QUANTITIES.items() if each.kind == "invariant"]


def test_the_docs_list_all_that_the_package_exports():
    listed = [name for row in documented("python.md", "Names") for name in row[0]]
    assert sorted(listed) == sorted(clawgui.__all__)
