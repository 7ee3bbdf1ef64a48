import numpy as np
import pytest

from clawgui.graph.graph import Graph
from clawgui.results.answer import Answer
from clawgui.results.checks.coloring import check_coloring


@pytest.mark.parametrize(
    ("color", "value", "fault"),
    [
        ([0, 1, 0], 2, None),
        ([0, 2**32, 0], 2, None),
        ([2, 0, 2], None, None),
        ([0, 1, 1], 2, ("same-color-edge", [1, 2])),
        ([0, -1, 0], None, ("uncolored-vertex", [1])),
        ([0, 1, 2], 2, ("wrong-value", [])),
        ([0, 1], 2, ("wrong-length", [])),
    ],
)
def test_colorings(mode, color, value, fault):
    path = Graph.from_edges(3, [(0, 1), (1, 2)])
    witness = check_coloring(path, Answer(value=value, color=np.array(color)))
    assert (witness and (witness.kind, witness.vertices)) == fault
