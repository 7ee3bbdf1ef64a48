from clawgui.classes.connected import disconnection
from clawgui.graph.graph import Graph


def test_disconnection():
    assert disconnection(Graph.from_edges(0, [])).kind == "empty"
    assert disconnection(Graph.from_edges(2, [(0, 1)])) is None
    assert disconnection(Graph.from_edges(4, [(0, 1), (2, 3)])).vertices == [0, 2]
