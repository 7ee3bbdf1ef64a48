"""Small graphs for exhaustive tests."""

import functools
import random

import networkx as nx


@functools.cache
def atlas(most=7):
    """Every graph on at most `most` vertices, the empty graph included."""
    return [graph for graph in nx.graph_atlas_g() if len(graph) <= most]


def shuffled(graph, seed):
    """The same graph with its vertices in another order, which decides ties."""
    copy = nx.Graph()
    copy.add_nodes_from(random.Random(seed).sample(list(graph.nodes(data=True)), len(graph)))
    copy.add_edges_from(graph.edges(data=True))
    return copy


def from_graph6(text, weights=()):
    graph = nx.from_graph6_bytes(text.encode())
    nx.set_node_attributes(graph, dict(enumerate(weights)), "weight")
    return graph
