import networkx as nx

from clawgui import Graph, Witness
from clawgui.results.checks.subgraphs import is_kuratowski_subgraph, is_odd_cycle
from tests.graphs import atlas


def test_odd_cycles():
    graph = Graph.from_networkx(nx.wheel_graph(5))
    assert is_odd_cycle(graph, Witness("odd-cycle", [0, 1, 2], ""))
    for false in ([], [0], [1, 2, 3, 4], [1, 2, 3], [0, 1, 0, 1, 2], [0, 1, 7]):
        assert not is_odd_cycle(graph, Witness("odd-cycle", false, ""))


def as_witness(graph):
    corners = [v for v, degree in graph.degree if degree not in (0, 2)]
    return Witness("kuratowski-subgraph", corners, "", edges=list(graph.edges))


def test_accepts_exactly_the_minimal_non_planar_edge_sets():
    for graph in atlas():
        minimal = (
            graph.size() >= 9
            and not nx.is_planar(graph)
            and all(nx.is_planar(nx.restricted_view(graph, [], [edge])) for edge in graph.edges)
        )
        assert is_kuratowski_subgraph(Graph.from_networkx(graph), as_witness(graph)) == minimal


def test_refuses_missing_and_stray_edges():
    k5 = nx.complete_graph(5)
    assert not is_kuratowski_subgraph(Graph.from_edges(5, list(k5.edges)[1:]), as_witness(k5))
    stray = nx.disjoint_union(k5, nx.cycle_graph(3))
    assert not is_kuratowski_subgraph(Graph.from_networkx(stray), as_witness(stray))
