from fractions import Fraction

import numpy as np
import pytest

from clawgui.graph.graph import Graph
from clawgui.results.answer import Answer
from clawgui.results.checks import sets

PATH = Graph.from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)], [0.1, 1, 0.2, 1, -1])


@pytest.mark.parametrize(
    ("problem", "vertices", "value", "fault"),
    [
        ("dominating_set", [3, 0], 2, None),
        ("dominating_set", [1, 2, 3], None, None),
        ("dominating_set", [0, 4], 2, ("undominated-vertex", [2])),
        ("dominating_set", [], None, ("undominated-vertex", [0])),
        ("dominating_set", [1, 3], 1, ("wrong-value", [1, 3])),
        ("independent_set", [], 0, None),
        ("independent_set", [0, 3, 2], 3, ("edge-inside", [2, 3])),
        ("independent_set", [0, 2, 0], 3, ("repeated-vertex", [0])),
        ("independent_dominating_set", [1, 3], 2, None),
        ("independent_dominating_set", [1, 2, 4], 3, ("edge-inside", [1, 2])),
        ("independent_dominating_set", [1], 1, ("undominated-vertex", [3])),
        ("weighted_independent_set", [0, 2], Fraction(3, 10), None),
        ("weighted_independent_set", [], 0, None),
        ("weighted_independent_set", [1, 4], 1, ("wrong-value", [1, 4])),
        ("weighted_independent_set", [3, 4], None, ("edge-inside", [3, 4])),
    ],
)
def test_sets(mode, problem, vertices, value, fault):
    witness = getattr(sets, f"check_{problem}")(
        PATH, Answer(value=value, vertices=np.array(vertices))
    )
    assert (witness and (witness.kind, witness.vertices)) == fault
