"""The steps of the independent set: the auxiliary digraph and its longest path."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.classes.scheme_steps import bands, batches, in_columns, indexed
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Auxiliary, Step


def independent_set_steps(
    graph: Graph, scheme: Scheme, length: IntArray, source: IntArray, chosen: BoolArray
) -> Iterator[Step]:
    levels, digraph = bands(scheme.sweep), None
    if graph.n <= BY_EYE:
        for component in range(len(scheme.depths)):
            for step in _component_steps(graph, scheme, component, length, source, chosen):
                digraph = step.auxiliary
                yield replace(step, levels=levels, phase="Longest path")
    else:
        reached = np.flatnonzero(length)
        for low, high in batches(len(reached), graph.n):
            last, more = reached[high - 1], counted(high - low, "more vertex", "more vertices")
            text = (
                f"Longest paths from s reach {more}, "
                f"up to {graph.spell(scheme.order[last])} at length {length[last]:,}."
            )
            roles = {"current": scheme.order[reached[low:high]].tolist()}
            labels = _lengths(scheme, length, reached[:high].tolist())
            yield Step(text, roles, labels=labels, levels=levels, phase="Longest path")
    vertices = scheme.members(chosen).tolist()
    text = f"A maximum independent set is {graph.spell_all(vertices)}, so α = {len(vertices):,}."
    yield Step(
        text if vertices else "With no vertices, α = 0.",
        vertices,
        levels=levels,
        phase="Answer",
        auxiliary=digraph if len(scheme.depths) == 1 else None,
    )


def _lengths(scheme: Scheme, length: IntArray, places: list[int]) -> dict[int, str]:
    return dict(zip(scheme.order[places].tolist(), map(str, length[places].tolist()), strict=True))


def _component_steps(
    graph: Graph,
    scheme: Scheme,
    component: int,
    length: IntArray,
    source: IntArray,
    chosen: BoolArray,
) -> Iterator[Step]:
    top, r = int(scheme.tops[component]), int(scheme.depths[component])
    order, level = scheme.order.tolist(), scheme.sweep.level.tolist()
    x, end = scheme.starts[top], scheme.starts[top + r + 1]
    if r < 2:
        text = (
            f"With r = {r}, the component of {graph.spell(order[x])} is complete: take that vertex."
        )
        yield Step(text, [order[x]])
        return
    digraph, node = _digraph(graph, scheme, top, r)

    def route(v: int) -> list[Hashable]:
        """Return the longest path from s to v."""
        path: list[Hashable] = [v]
        while (u := int(source[v])) >= 0:
            path += [u] if level[u] == level[v] - 1 else [indexed("d", level[u] + 1), u]
            v = u
        return ["s", *path[::-1]]

    def marked(path: list[Hashable], role: str, done: list[int]) -> Auxiliary:
        nodes = [node[each] for each in path]
        labels = {node[p]: str(length[p]) for p in done}
        marks = Step("", {role: nodes}, arcs={role: list(pairwise(nodes))}, labels=labels)
        return replace(digraph, marks=marks)

    text = (
        f"The auxiliary digraph has {counted(len(digraph.edges), 'arc')}: they join non-adjacent "
        "vertices of consecutive levels, or skip a level through a node d."
    )
    yield Step(text, auxiliary=digraph)
    reached = [p for p in range(x, end) if length[p]]
    for turn, v in enumerate(reached, 1):
        path, u = route(v), source[v]
        if u < 0:
            how = "straight from s, which stands for " + (
                f"x = {graph.spell(order[x])}" if level[v] == 2 else "two vertices of L₁"
            )
        else:
            how = f"from {graph.spell(order[u])}"
            how += ", which is not next to it" if path[-2] == u else f" through {path[-2]}"
        yield Step(
            f"The longest path to {graph.spell(order[v])} has length {length[v]}, and comes {how}.",
            {
                "candidate": [order[p] for p in path[:-1] if isinstance(p, int)],
                "current": [order[v]],
            },
            labels=_lengths(scheme, length, reached[:turn]),
            auxiliary=marked(path, "current", reached[:turn]),
        )
    taken = [p for p in range(x, end) if chosen[p]]
    path = [*route(taken[-1]), *[indexed("d", r)] * (level[taken[-1]] < r), "t"]
    names = " → ".join(digraph.nodes[node[each]] for each in path)
    yield Step(
        f"A longest path from s to t is {names}, of length {len(taken)}.",
        [order[p] for p in taken],
        labels=_lengths(scheme, length, reached),
        auxiliary=marked(path, "answer", reached),
    )


def _digraph(
    graph: Graph, scheme: Scheme, top: int, r: int
) -> tuple[Auxiliary, dict[Hashable, int]]:
    """Return one component's digraph, and the node of each place and of "s", "t", "d₃", ..."""
    level = [scheme.places(top + i) for i in range(r + 1)]
    column: dict[Hashable, int] = {"s": 0}
    arcs: list[tuple[Hashable, Hashable, int]] = [("s", v, 2) for v in level[2]]
    for i in range(2, r + 1):
        column |= dict.fromkeys([*level[i], *[indexed("d", i)] * (i > 2)], i - 1)
    for i in range(2, r):
        for u in level[i]:
            apart = [(u, v, 1) for v in level[i + 1] if not scheme.graph.has_edge(u, v)]
            arcs += apart or [(u, indexed("d", i + 1), 0)]
        arcs += [(indexed("d", i), v, 1) for v in level[i + 1] if i > 2]
    if r > 2 and not scheme.clique[top + 1]:
        arcs += [("s", v, 3) for v in level[3]]
    arcs += [(each, "t", 0) for each, at in column.items() if at == r - 1]
    column["t"] = r
    node = {each: number for number, each in enumerate(column)}
    behind: dict[Hashable, list[int]] = {"s": [*level[0], *level[1]], "t": []}
    behind |= {indexed("d", i): list(level[i]) for i in range(3, r + 1)}
    behind |= {v: [v] for places in level[2:] for v in places}
    digraph = Auxiliary(
        "Auxiliary digraph",
        [graph.spell(scheme.order[each]) if isinstance(each, int) else str(each) for each in node],
        [(node[tail], node[head]) for tail, head, _ in arcs],
        directed=True,
        positions=in_columns(list(column.values())),
        edge_labels=[str(length) for _, _, length in arcs],
        counterparts=[scheme.order[behind[each]].tolist() for each in node],
    )
    return digraph, node
