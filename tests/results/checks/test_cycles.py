import networkx as nx
import numpy as np
import pytest

from clawgui import Graph, Witness
from clawgui.results.answer import Answer
from clawgui.results.checks.cycles import check_cycle, is_forest
from tests.graphs import atlas


@pytest.mark.parametrize(
    ("cycle", "value", "fault"),
    [
        ([1, 2, 3, 4], 4, None),
        ([0, 1, 2], None, None),
        ([0, 1, 2], 4, ("wrong-value", [0, 1, 2])),
        ([1, 2, 3], 3, ("missing-edge", [3, 1])),
        ([0, 1, 2, 0, 3, 4], 6, ("repeated-vertex", [0])),
        ([0, 1], 2, ("short-cycle", [0, 1])),
        ([], None, ("short-cycle", [])),
    ],
)
def test_points_at_the_fault(cycle, value, fault):
    answer = Answer(value=value, cycle=np.array(cycle, int))
    witness = check_cycle(Graph.from_networkx(nx.wheel_graph(5)), answer)
    assert (witness and (witness.kind, witness.vertices)) == fault


def test_forests(mode):
    for graph in atlas(6):
        verdict = is_forest(Graph.from_networkx(graph), Witness("forest", [], ""))
        assert verdict == (not nx.cycle_basis(graph)), graph.edges
