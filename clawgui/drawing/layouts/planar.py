"""Straight-line drawings with no crossing.

The first that works is taken of: the stress layout; Tutte's barycentric drawing, opened out by
forces that cannot make a crossing; and networkx's grid drawing, after Chrobak and Payne.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from clawgui.drawing.layouts.plane import (
    CLEARANCE,
    EDGE,
    GAP,
    Points,
    as_points,
    edge_offsets,
    is_plane,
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
from clawgui.problems.interruption import with_networkx
from clawgui.results.run import Run

if TYPE_CHECKING:
    import networkx as nx

NOT_PLANAR = "The graph is not planar, so every drawing of it has a crossing."
OPENED = 150
"""The most vertices of a drawing that is opened out."""
COUNTED = 50_000
"""The most edges among which crossings are looked for."""


def planar(graph: Graph, run: Run) -> Points:
    return by_component(graph, lambda part: _place(part, run, graph.n > CROWD), run)


def _place(graph: Graph, run: Run, hurried: bool) -> Points:
    if graph.m == graph.n - 1:
        return tidy(graph, run)
    if graph.m > 3 * graph.n - 6:
        raise InputError(NOT_PLANAR)
    if graph.m <= COUNTED:
        points = stress(graph, run, hurried)
        if is_plane(points, graph.edges, run) and (
            graph.n > OPENED or edge_offsets(points, graph.edges)[1].min() > 0.3
        ):
            return points
    grid = as_points(with_networkx(run, _grid_drawing, graph))
    if not len(grid):
        raise InputError(NOT_PLANAR)
    if hurried or graph.n > OPENED:
        return 1.05 * GAP * grid
    for points, outer in _barycentric(graph):
        sound = edge_offsets(points, graph.edges)[1].min() > 1e-4
        if sound and is_plane(points, graph.edges, run):
            return _opened(graph, points, outer, run)
    return upright(_opened(graph, grid, [], run), graph.edges)


def _grid_drawing(bare: "nx.Graph[int]") -> IntArray:
    """Return a row of whole coordinates for each vertex, or no row if the graph is not planar."""
    import networkx as nx

    is_planar, embedding = nx.check_planarity(bare)
    grid = nx.combinatorial_embedding_to_pos(embedding) if is_planar else {}
    return np.array([grid[v] for v in range(len(grid))], np.intp)


def _barycentric(graph: Graph) -> Iterator[tuple[Points, list[int]]]:
    """Yield Tutte's drawing of the graph, then of a triangulation, with the vertices to hold."""
    import networkx as nx
    from networkx.algorithms.planar_drawing import triangulate_embedding

    embedding = nx.check_planarity(nx.Graph(graph.edges.tolist()))[1]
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
