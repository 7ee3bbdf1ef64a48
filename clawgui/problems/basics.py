"""The textbook questions about a graph. Each is answered by one step, in vertex numbers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from clawgui.errors import InputError
from clawgui.graph import search
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.patterns import find_induced, shortest_cycle
from clawgui.graph.weights import exact_sum, plain_number
from clawgui.phrases import counted
from clawgui.problems.interruption import with_networkx
from clawgui.results.run import Run
from clawgui.results.step import Step
from clawgui.solvers.claw_free_at_free.blossom_matching import maximum_matching

if TYPE_CHECKING:
    import networkx as nx

LARGE = 500
"""From this many vertices on, matchings come from our kernel: networkx takes cubic time."""


@dataclass(frozen=True)
class Basic:
    name: str
    title: str
    description: str
    selected: int
    """How many selected vertices it takes."""
    function: Callable[..., Step]

    def run(self, graph: Graph, vertices: Sequence[int], run: Run) -> Step:
        """Return the answer. A cancel raises `Stopped`."""
        if self.selected and len(vertices) != self.selected:
            raise InputError(f"Select exactly {self.selected} vertices first.")
        run.check()
        if not graph.n:
            return Step("The graph has no vertices.")
        return self.function(graph, run, *map(int, vertices[: self.selected]))


def induced_copy(graph: Graph, pattern: Graph, run: Run) -> Step:
    """Look for `pattern` as an induced subgraph, and label the copy with the pattern's names."""
    if not pattern.n:
        raise InputError("The pattern has no vertices.")
    image = find_induced(graph, pattern, run.check)
    if image is None:
        return Step("The graph has no induced copy of the pattern.")
    return Step(
        f"There is an induced copy on {graph.spell_all(image)}.",
        vertices=image,
        edges=[(image[u], image[v]) for u, v in pattern.edges.tolist()],
        labels={v: pattern.spell(place) for place, v in enumerate(image)},
    )


def _pairs(pairs: Iterable[tuple[int, int]]) -> IntArray:
    return np.array(list(pairs), np.intp).reshape(-1, 2)


def _listed(pairs: IntArray) -> list[tuple[int, int]]:
    ends = pairs.ravel().tolist()
    return list(zip(ends[::2], ends[1::2], strict=True))


def _degrees(graph: Graph, run: Run) -> Step:
    degrees = graph.degrees
    least, most, labels = degrees.min(), degrees.max(), dict(enumerate(degrees.tolist()))
    if least == most:
        return Step(f"Every vertex has degree {most}.", labels=labels)
    return Step(
        f"The degrees run from δ = {least} to Δ = {most}, with mean {degrees.mean():.2f}.",
        vertices={
            "greatest degree": np.flatnonzero(degrees == most).tolist(),
            "least degree": np.flatnonzero(degrees == least).tolist(),
        },
        labels=labels,
    )


def _components(graph: Graph, run: Run) -> Step:
    count, label = search.components(graph)
    parts = [part.tolist() for part in search.groups(label, count)]
    largest = counted(max(map(len, parts)), "vertex", "vertices")
    text = f"There are {count:,} components, and the largest has {largest}."
    return Step("The graph is connected." if count == 1 else text, colors=parts)


def _blocks(bare: "nx.Graph[int]") -> IntArray:
    """Return a row for each vertex of each block: the vertex, and the size of the block."""
    import networkx as nx

    rows = [(v, len(block)) for block in nx.biconnected_components(bare) for v in sorted(block)]
    return _pairs(rows)


def _cuts(graph: Graph, run: Run) -> Step:
    members, sizes = with_networkx(run, _blocks, graph).T
    cuts = np.flatnonzero(np.bincount(members) > 1).tolist()
    bridges = _listed(members[sizes == 2])
    listed = f" ({graph.spell_all(cuts, 8)})" if cuts else ""
    return Step(
        f"The graph has {counted(len(cuts), 'cut vertex', 'cut vertices')}{listed} "
        f"and {counted(len(bridges), 'bridge')}.",
        vertices=cuts,
        edges=bridges,
    )


def _shortest_path(graph: Graph, run: Run, source: int, target: int) -> Step:
    path = search.shortest_path(graph, source, target)
    ends = graph.spell_all((source, target))
    if path is None:
        return Step(f"No path joins {ends}.", vertices={"wrong": [source, target]})
    return Step(
        f"{ends} are {counted(len(path) - 1, 'edge')} apart, by {graph.spell_path(path)}.",
        vertices=path,
        edges=pairwise(path),
    )


def _forest(bare: "nx.Graph[int]") -> IntArray:
    import networkx as nx

    if nx.is_weighted(bare):
        return _pairs(nx.minimum_spanning_edges(bare, data=False))
    hub, roots = len(bare), [min(part) for part in nx.connected_components(bare)]
    bare.add_edges_from((hub, root) for root in roots)
    return _pairs(edge for edge in nx.bfs_edges(bare, hub) if edge[0] != hub)


def _spanning_tree(graph: Graph, run: Run) -> Step:
    edges = with_networkx(run, _forest, graph)
    count = graph.n - len(edges)
    kind = "tree" if count == 1 else f"forest of {count:,} trees"
    text = f"A spanning {kind} has {counted(len(edges), 'edge')}."
    if graph.edge_weights.any():
        weight = exact_sum(graph.edge_weights[graph.edge_numbers(*edges.T)])
        text = f"{text[:-1]}, and the lightest weighs {plain_number(weight)}."
    return Step(text, edges=_listed(edges))


def _matched_pairs(bare: "nx.Graph[int]") -> IntArray:
    import networkx as nx

    return _pairs(sorted(nx.max_weight_matching(bare, weight=None)))


def _matching(graph: Graph, run: Run) -> Step:
    if graph.n < LARGE:
        pairs = _listed(with_networkx(run, _matched_pairs, graph))
    else:
        mate = maximum_matching(graph.indptr, graph.indices, run)
        pairs = [(v, w) for v, w in enumerate(mate.tolist()) if v < w]
    missed = np.setdiff1d(np.arange(graph.n), pairs).tolist()
    rest = f"misses {counted(len(missed), 'vertex', 'vertices')}" if missed else "is perfect"
    return Step(
        f"A maximum matching has {counted(len(pairs), 'edge')}, and {rest}.",
        vertices={"unmatched": missed} if missed else {},
        edges=pairs,
    )


def _clique(graph: Graph, run: Run) -> Step:
    clique = with_networkx(run, _largest_clique, graph).tolist()
    inside = np.isin(graph.edges, clique).all(axis=1)
    return Step(
        f"ω = {len(clique)}: a largest clique is {graph.spell_all(clique)}.",
        vertices=clique,
        edges=_listed(graph.edges[inside]),
    )


def _largest_clique(bare: "nx.Graph[int]") -> IntArray:
    """Search each vertex's earlier neighbours, by falling degree, so a sparse graph is quick."""
    import networkx as nx

    best: list[int] = []
    earlier: dict[int, set[int]] = {}
    near = {v: set(row) for v, row in bare.adjacency()}
    for v in sorted(bare, key=lambda v: -len(near[v])):
        around = earlier[v] = {w for w in near[v] if w in earlier}
        # Only a clique one larger than the best can be new.
        if around.issuperset(best):
            best.append(v)
            continue
        around = {w for w in around if len(near[w] & around) >= len(best) - 1}
        if len(around) >= len(best):
            # Vertices next to all the others are in the clique, and would deepen the recursion.
            sure = {w for w in around if len(near[w] & around) == len(around) - 1}
            rest = around - sure
            part = nx.from_dict_of_lists({w: earlier[w] & rest for w in sorted(rest)})
            best = max(best, [v, *sure, *nx.max_weight_clique(part, None)[0]], key=len)
    return np.sort(best)


def _girth(graph: Graph, run: Run) -> Step:
    cycle = shortest_cycle(graph, run.check)
    if cycle is None:
        return Step("The graph has no cycle, so its girth is infinite.")
    closed = [*cycle, cycle[0]]
    return Step(
        f"The girth is {len(cycle)}: a shortest cycle is {graph.spell_path(closed)}.",
        vertices=cycle,
        edges=pairwise(closed),
    )


_BASICS = (
    Basic("degrees", "Degrees", "The number of neighbours of each vertex.", 0, _degrees),
    Basic("components", "Components", "The parts that paths hold together.", 0, _components),
    Basic(
        "cuts",
        "Cut vertices and bridges",
        "The vertices and edges whose removal splits a component.",
        0,
        _cuts,
    ),
    Basic(
        "shortest-path",
        "Shortest path",
        "The fewest edges between two selected vertices.",
        2,
        _shortest_path,
    ),
    Basic(
        "spanning-tree",
        "Spanning tree",
        "A tree through each component: the lightest, if edges have weights.",
        0,
        _spanning_tree,
    ),
    Basic("matching", "Maximum matching", "The most edges that share no end.", 0, _matching),
    Basic("clique", "Maximum clique", "The most vertices that are all adjacent.", 0, _clique),
    Basic("girth", "Girth", "The length of a shortest cycle.", 0, _girth),
)

BASICS = {basic.name: basic for basic in _BASICS}
