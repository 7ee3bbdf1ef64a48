"""Why a graph has no acyclic P4-transitive orientation.

The merges of the forcing form a forest on the edges. A witness is a seed arc and the P4s along
paths of that forest, so it has at most m of them.
"""

import numpy as np

from clawgui.classes.p4_forcing import Forcing
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import breadth_first
from clawgui.results.witness import Witness


def conflict_witness(forcing: Forcing) -> Witness:
    """Return the P4s that force the first edge of the failed link both ways."""
    seed, other, _ = forcing.links[-1].tolist()
    links, arcs = _derive(forcing, seed, [other >> 1])
    paths = _distinct(forcing.paths(np.append(links, len(forcing.links) - 1)))
    ends = forcing.ends[seed].tolist()
    u, v = map(forcing.graph.spell, ends)
    text = f"Through {len(paths):,} induced P4s, the arc {u} → {v} forces {v} → {u}."
    return Witness("p4-forcing-chain", ends, text, paths, arcs=_pairs(forcing, [*arcs, seed ^ 1]))


def cycle_witness(forcing: Forcing, cycle: IntArray) -> Witness:
    """Return the P4s through which one arc of a directed cycle forces the others."""
    links, arcs = _derive(forcing, int(cycle[0]), (cycle >> 1).tolist())
    paths = _distinct(forcing.paths(links))
    vertices, graph = forcing.ends[cycle, 0].tolist(), forcing.graph
    text = (
        f"Through {len(paths):,} induced P4s, the arc {graph.spell(vertices[0])} → "
        f"{graph.spell(vertices[1])} forces the directed cycle "
        f"{graph.spell_path([*vertices, vertices[0]])}."
    )
    return Witness("p4-forced-cycle", vertices, text, paths, arcs=_pairs(forcing, arcs))


def _derive(forcing: Forcing, seed: int, edges: list[int]) -> tuple[IntArray, list[int]]:
    """Return the links from the seed's edge to `edges`, parents first, and the arcs forced."""
    m = forcing.graph.m
    merges = forcing.links[: len(forcing.links) - forcing.conflict, :2] >> 1
    forest = Graph.from_edges(m, merges)
    depth, parent = breadth_first(forest.indptr, forest.indices, seed >> 1, np.zeros(m, np.bool_))
    link_above = np.empty(m, np.intp)
    one, other = merges.T
    link_above[np.where(parent[one] == other, one, other)] = np.arange(len(merges))
    needed = {seed >> 1}
    for edge in edges:
        while edge not in needed:
            needed.add(edge)
            edge = int(parent[edge])
    reached = np.array(sorted(needed))
    reached = reached[np.argsort(depth[reached], kind="stable")]
    arcs = 2 * reached + (forcing.label[2 * reached] != forcing.label[seed])
    return link_above[reached[1:]], arcs.tolist()


def _distinct(paths: list[list[int]]) -> list[list[int]]:
    return [list(path) for path in dict.fromkeys(min(tuple(p), tuple(p[::-1])) for p in paths)]


def _pairs(forcing: Forcing, arcs: list[int]) -> list[tuple[int, int]]:
    return [(u, v) for u, v in forcing.ends[arcs].tolist()]
