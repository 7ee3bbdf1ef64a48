"""Straight-line drawings with no crossing.

The first that works is taken of: the stress layout; Tutte's barycentric drawing, opened out by
forces that cannot make a crossing; and networkx's grid drawing, after Chrobak and Payne.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from clawgui.drawing.layouts.plane import (
    CLEARANCE,
    EDGE,
    GAP,
    Points,
    crossings,
    edge_offsets,
    least_distance,
    polygon,
    sums,
    upright,
)
from clawgui.drawing.layouts.spacing import by_component
from clawgui.drawing.layouts.stress import CROWD, stress
from clawgui.drawing.layouts.tree import tidy
from clawgui.errors import InputError
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.problems.interruption import interruptibly
from clawgui.results.run import Run

OPENED = 150
"""The most vertices of a drawing that is opened out."""
COUNTED = 6000
"""The most edges among which crossings are looked for."""


def planar(graph: Graph, run: Run) -> Points:
    return by_component(graph, lambda part: _place(part, run, graph.n > CROWD), run)


def _place(graph: Graph, run: Run, hurried: bool) -> Points:
    import networkx as nx

    if graph.m == graph.n - 1:
        return tidy(graph, run)
    embedding = interruptibly(run, lambda: _embedding(graph))
    if graph.m <= COUNTED:
        points = stress(graph, run, hurried)
        if not crossings(points, graph.edges, run) and (
            graph.n > OPENED or edge_offsets(points, graph.edges)[1].min() > 0.3
        ):
            return points
    if graph.n <= OPENED and not hurried:
        for points, outer in _barycentric(graph, embedding):
            sound = edge_offsets(points, graph.edges)[1].min() > 1e-4
            if sound and not crossings(points, graph.edges, run):
                return _opened(graph, points, outer, run)
    grid = interruptibly(run, lambda: nx.combinatorial_embedding_to_pos(embedding))
    points = np.array([complex(*grid[v]) for v in range(graph.n)])
    if graph.n <= OPENED and not hurried:
        return upright(_opened(graph, points, [], run), graph.edges)
    return 1.05 * GAP * points


def _embedding(graph: Graph) -> Any:
    import networkx as nx

    if graph.m <= 3 * graph.n - 6:
        is_planar, embedding = nx.check_planarity(nx.Graph(map(np.ndarray.tolist, graph.edges)))
        if is_planar:
            return embedding
    raise InputError("The graph is not planar, so every drawing of it has a crossing.")


def _barycentric(graph: Graph, embedding: Any) -> Iterator[tuple[Points, list[int]]]:
    """Yield Tutte's drawing of the graph, then of a triangulation, with the vertices to hold."""
    from networkx.algorithms.planar_drawing import triangulate_embedding

    seen: set[tuple[int, int]] = set()
    faces = [embedding.traverse_face(*arc, seen) for arc in embedding.edges if arc not in seen]
    outer = max(faces, key=len)
    if len(set(outer)) == len(outer):
        yield _tutte(graph.n, graph.edges, outer), outer
    filled, outer = triangulate_embedding(embedding, fully_triangulate=False)
    yield _tutte(graph.n, np.array(list(filled.edges)), outer), []


def _tutte(n: int, edges: IntArray, outer: list[int]) -> Points:
    """Put `outer` on a regular polygon and every other vertex at its neighbours' mean."""
    system = np.zeros((n, n))
    system[edges[:, 0], edges[:, 1]] = system[edges[:, 1], edges[:, 0]] = -1
    np.fill_diagonal(system, -system.sum(axis=1))
    system[outer] = np.eye(n)[outer]
    rim = polygon(len(outer))
    target = np.zeros(n, np.complex128)
    target[outer] = rim * max(1, 0.85 * np.sqrt(n) / abs(rim[0]))
    return np.linalg.solve(system, target).astype(np.complex128)


def _opened(graph: Graph, points: Points, held: list[int], run: Run) -> Points:
    """Even out a plane drawing in the manner of Bertault's PrEd, and bring it to size.

    No vertex or edge moves half way to another in one round, so none ever passes another.
    """
    n, edges = graph.n, graph.edges
    ends = edges.T.ravel()
    for heat in np.geomspace(0.5, 0.01, 200):
        run.check()
        offset, length = edge_offsets(points, edges)
        push = offset * (1 / length - 1 / EDGE).clip(0) ** 2 / length
        between = points[:, None] - points
        along = points[edges[:, 1]] - points[edges[:, 0]]
        pull, recoil = along * np.abs(along) / EDGE, push.sum(axis=0) / 2
        force = 3 * push.sum(axis=1) + (between / (np.abs(between) ** 3 + 1e-12)).sum(axis=1)
        force += sums(ends, np.concatenate((0.3 * pull - 3 * recoil, -0.3 * pull - 3 * recoil)), n)
        force[held] = 0
        room = length.min(axis=1)
        np.minimum.at(room, ends, np.tile(length.min(axis=0), 2))
        step = np.minimum(0.1 * np.abs(force), np.minimum(room / 3, heat))
        points = points + step * np.exp(1j * np.angle(force))
    clearance = edge_offsets(points, edges)[1].min()
    return points * max(1.0 / least_distance(points), min(CLEARANCE / clearance, 5))
