"""Operations on the graph or the selection. Each returns an edit, and changes nothing itself."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing import placement
from clawgui.drawing.drawing import EDGE_COLUMNS, VERTEX_COLUMNS, Drawing
from clawgui.drawing.edits import Assign, Edit, Remove, Steps, add_drawing, append, fresh_names
from clawgui.drawing.limits import MOST_EDGES, require_drawable
from clawgui.drawing.table import Table
from clawgui.errors import InputError
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.closure import Closure, closure_edges
from clawgui.graph.graph import Graph
from clawgui.graph.operations import complement_pairs, line_pairs, power_pairs
from clawgui.graph.search import components
from clawgui.problems.recognition import recognize_in
from clawgui.results.run import Run


@dataclass(frozen=True, eq=False)
class Selection:
    """What an operation acts on: rows of vertices, in the order of selection, and of edges."""

    drawing: Drawing
    vertices: IntArray
    edges: IntArray
    run: Run
    """What cancels the operation."""

    @property
    def marked(self) -> BoolArray:
        """The selected vertices and the ends of the selected edges; all, if there are none."""
        marked = np.full(self.drawing.n, not (len(self.vertices) or len(self.edges)))
        marked[self.vertices] = marked[self.drawing.ends[self.edges]] = True
        return marked

    @property
    def rows(self) -> IntArray:
        return np.flatnonzero(self.marked)

    @property
    def inner_edges(self) -> IntArray:
        return np.flatnonzero(self.marked[self.drawing.ends].all(axis=1))

    @property
    def graph(self) -> Graph:
        """The subgraph on `rows`."""
        rows, whole = self.rows, self.drawing.graph
        return whole if len(rows) == whole.n else whole.induced(rows)

    def edges_to_replace(self) -> IntArray:
        rows = self.edges if len(self.edges) else self.inner_edges
        if not len(rows):
            raise InputError(f"The {'selection' if len(self.vertices) else 'graph'} has no edges.")
        return rows


@dataclass(frozen=True)
class Operation:
    name: str
    title: str
    description: str
    least: int
    """The selected vertices it needs. With 0 it takes the selection, or else the whole graph."""
    function: Callable[..., Edit]
    options: tuple[str, ...] = ()

    def edit(
        self,
        drawing: Drawing,
        vertex_rows: ArrayLike = (),
        edge_rows: ArrayLike = (),
        run: Run | None = None,
        **options: Any,
    ) -> Edit:
        """Return the edit. A cancel raises `Stopped`. Options for other operations are ignored.

        `ordered=False` says that the order of `vertex_rows` means nothing, as after a rubber band.
        """
        vertices = np.asarray(vertex_rows, dtype=np.intp)
        vertices = vertices[np.sort(np.unique(vertices, return_index=True)[1])]
        if len(vertices) < self.least:
            wanted = "a vertex" if self.least == 1 else f"at least {self.least} vertices"
            raise InputError(f"Select {wanted} first.")
        edges = np.unique(np.asarray(edge_rows, dtype=np.intp))
        selection = Selection(drawing, vertices, edges, run or Run())
        return self.function(selection, **{k: options[k] for k in self.options if k in options})


def _complement(selection: Selection) -> Edit:
    drawing, rows, inner = selection.drawing, selection.rows, selection.inner_edges
    require_drawable(0, drawing.m - 2 * len(inner) + math.comb(len(rows), 2))
    new = _routed_edges(drawing, rows[complement_pairs(selection.graph)])
    return Steps([append(drawing, new), Remove(edge_rows=inner)])


def _line_graph(selection: Selection) -> Edit:
    """The edges give way to vertices. An old vertex stays only if it has other edges."""
    drawing, rows = selection.drawing, selection.edges_to_replace()
    old = drawing.edges.take(rows)
    degree = np.bincount(old["ends"].ravel(), minlength=drawing.n)
    require_drawable(len(rows), drawing.m - len(rows) + int((degree * (degree - 1) // 2).sum()))
    gone = selection.marked & (degree == drawing.graph.degrees)
    removal = Remove(np.flatnonzero(gone), rows)
    rest = removal.apply(drawing)[0]
    vertices = Table.build(
        VERTEX_COLUMNS,
        len(rows),
        name=fresh_names(rest, len(rows)),
        position=placement.midpoints(drawing, rows, ~gone, selection.run),
        **{name: old[name] for name in ("weight", "label", "color") if old.uses(name)},
    )
    edges = _plain_edges(rest.n + line_pairs(old["ends"]))
    return Steps([removal, append(rest, edges, vertices)])


def _power(selection: Selection, k: int = 2) -> Edit:
    if not isinstance(k, Integral) or k < 1:
        raise InputError(f"The power must be a whole number, 1 or more, not {k!r}.")
    pairs = power_pairs(selection.graph, int(k), MOST_EDGES, selection.run.check)
    return _joined(selection.drawing, selection.rows[pairs])


def _closure(selection: Selection) -> Edit:
    graph, run = selection.graph, selection.run
    if (claw := recognize_in(run, "claw-free", graph).witness) is not None:
        raise InputError(f"Only a claw-free graph has a closure. {claw.text}")
    if math.comb(graph.n, 2) > MOST_EDGES:  # The closure of a sparse graph can be complete.
        degrees = map(len, map(Closure(graph, run.check).neighbors, range(graph.n)))
        if any(total > 2 * MOST_EDGES for total in accumulate(degrees)):
            raise InputError(f"The closure would have more than {MOST_EDGES:,} edges.")
    return _joined(selection.drawing, selection.rows[closure_edges(graph, run.check)])


def _induced(selection: Selection) -> Edit:
    return Remove(np.flatnonzero(~selection.marked))


def _contract(selection: Selection) -> Edit:
    """Each merged set lives on as its first vertex, and repeated edges as one of them."""
    drawing, chosen = selection.drawing, selection.vertices
    ties = np.concatenate((drawing.ends[selection.edges], _along(chosen)))
    if not len(ties):
        raise InputError("Select an edge, or at least 2 vertices, first.")
    group = components(Graph.from_edges(drawing.n, ties))[1]
    survivor = np.unique(group, return_index=True)[1][group]
    merged = np.bincount(group)[group] > 1
    rows = np.flatnonzero(merged[drawing.ends].any(axis=1))
    ends = survivor[drawing.ends[rows]]
    kept = np.unique(ends.min(axis=1) * drawing.n + ends.max(axis=1), return_index=True)[1]
    kept = kept[ends[kept, 0] != ends[kept, 1]]
    stays = survivor == np.arange(drawing.n)
    moving = np.flatnonzero(merged & stays & ~drawing.vertices["pinned"])
    centres = placement.centroids(drawing, group, moving, selection.run)
    return Steps(
        [
            Assign("edges", rows[kept], {"ends": ends[kept]}),
            Assign("vertices", moving, {"position": centres}),
            Remove(np.flatnonzero(~stays), np.delete(rows, kept)),
        ]
    )


def _subdivide(selection: Selection) -> Edit:
    """Both halves look as the edge did. The first keeps its label and its weight."""
    drawing, rows = selection.drawing, selection.edges_to_replace()
    require_drawable(drawing.n + len(rows), drawing.m + len(rows))
    old, new = drawing.edges.take(rows), drawing.n + np.arange(len(rows))
    positions = placement.midpoints(drawing, rows, np.ones(drawing.n, np.bool_), selection.run)
    names = fresh_names(drawing, len(rows))
    vertices = Table.build(VERTEX_COLUMNS, len(rows), name=names, position=positions)
    bend = {"bend": old["bend"] / 2} if old.uses("bend") else {}
    second = _without(old, "label", "weight").with_columns(
        ends=np.column_stack((new, old["ends"][:, 1])), **bend
    )
    first = Assign("edges", rows, {"ends": np.column_stack((old["ends"][:, 0], new)), **bend})
    return Steps([append(drawing, second, vertices), first])


def _clique(selection: Selection) -> Edit:
    drawing, rows = selection.drawing, selection.rows
    require_drawable(0, drawing.m - len(selection.inner_edges) + math.comb(len(rows), 2))
    return _joined(drawing, rows[complement_pairs(selection.graph)])


def _path(selection: Selection, ordered: bool = True) -> Edit:
    drawing, rows = selection.drawing, selection.vertices
    return _joined(drawing, _along(rows if ordered else placement.path_order(drawing, rows)))


def _cycle(selection: Selection, ordered: bool = True) -> Edit:
    drawing, rows = selection.drawing, selection.vertices
    tour = rows if ordered else placement.cycle_order(drawing, rows)
    return _joined(drawing, _along(np.append(tour, tour[0])))


def _join(selection: Selection) -> Edit:
    drawing, marked = selection.drawing, selection.marked
    inside, outside = np.flatnonzero(marked), np.flatnonzero(~marked)
    if not len(outside):
        raise InputError("Everything is selected, so there is nothing to join it to.")
    across = int((marked[drawing.ends].sum(axis=1) == 1).sum())
    require_drawable(0, drawing.m - across + len(inside) * len(outside))
    pairs = np.column_stack((inside.repeat(len(outside)), np.tile(outside, len(inside))))
    return _joined(drawing, pairs)


def _disjoint_union(selection: Selection) -> Edit:
    drawing, rows = selection.drawing, selection.rows
    if not len(rows):
        raise InputError("The graph has no vertices.")
    require_drawable(drawing.n + len(rows), drawing.m + len(selection.inner_edges))
    return add_drawing(drawing, drawing.induced(rows), placement.beside(drawing, rows))


def _twins(selection: Selection, adjacent: bool) -> Edit:
    """The twins of neighbours are neighbours too, so that each is a twin in the result."""
    drawing, rows = selection.drawing, selection.vertices
    twin = np.full(drawing.n, -1)
    twin[rows] = drawing.n + np.arange(len(rows))
    (u, v), (twin_u, twin_v) = drawing.ends.T, twin[drawing.ends].T
    ends = np.concatenate(([twin_u, v], [u, twin_v], [twin_u, twin_v]), axis=1).T
    copies = np.flatnonzero((ends >= 0).all(axis=1))
    require_drawable(drawing.n + len(rows), drawing.m + len(copies) + adjacent * len(rows))
    edges = _without(drawing.edges.take(copies % max(drawing.m, 1)), "label", "bend")
    edges = edges.with_columns(ends=ends[copies])
    if adjacent:
        ties = _plain_edges(np.column_stack((rows, twin[rows])))
        edges = edges.inserted(len(edges) + np.arange(len(rows)), ties)
    vertices = _without(drawing.vertices.take(rows), "pinned").with_columns(
        name=fresh_names(drawing, len(rows)),
        position=placement.next_to(drawing, rows, selection.run),
    )
    if vertices.uses("label"):
        vertices = vertices.with_columns(label=list(map(_primed, vertices["label"].tolist())))
    return append(drawing, edges, vertices)


def _primed(label: str | None) -> str | None:
    return label and (f"{label[:-1]}'$" if label.endswith("$") else f"{label}′")


def _along(rows: IntArray) -> IntArray:
    return np.column_stack((rows[:-1], rows[1:]))


def _without(table: Table, *names: str) -> Table:
    columns = {name: column for name, column in table.columns.items() if name not in names}
    return Table(table.schema, table.length, columns)


def _plain_edges(pairs: IntArray) -> Table:
    return Table.build(EDGE_COLUMNS, len(pairs), ends=pairs)


def _routed_edges(drawing: Drawing, pairs: IntArray) -> Table:
    """The square of a straight path would look like the path, if its new edges did not bend."""
    return _plain_edges(pairs).with_columns(bend=placement.bends(drawing, pairs))


def _joined(drawing: Drawing, pairs: IntArray) -> Edit:
    """Return the edit that adds those of these distinct pairs that are not edges yet."""
    new = pairs[drawing.graph.edge_numbers(*pairs.T) < 0]
    require_drawable(0, drawing.m + len(new))
    return append(drawing, _routed_edges(drawing, new))


_OPERATIONS = (
    Operation("complement", "Complement", "Swap edges and non-edges.", 0, _complement),
    Operation(
        "line-graph",
        "Line graph",
        "Turn each edge into a vertex, next to those with which it shared an end.",
        0,
        _line_graph,
    ),
    Operation("power", "Power", "Join the vertices at most k steps apart.", 0, _power, ("k",)),
    Operation(
        "closure",
        "Claw-free closure",
        "Complete each connected neighbourhood, until all of them are cliques.",
        0,
        _closure,
    ),
    Operation("induced", "Induced subgraph", "Keep only the selected vertices.", 1, _induced),
    Operation(
        "contract",
        "Contract",
        "Merge the ends of each selected edge, and the selected vertices into one.",
        0,
        _contract,
    ),
    Operation("subdivide", "Subdivide", "Put a new vertex on each edge.", 0, _subdivide),
    Operation("clique", "Make a clique", "Join every two selected vertices.", 2, _clique),
    Operation("path", "Make a path", "Join the selected vertices in turn.", 2, _path, ("ordered",)),
    Operation(
        "cycle",
        "Make a cycle",
        "Join the selected vertices in turn, and the last to the first.",
        3,
        _cycle,
        ("ordered",),
    ),
    Operation("join", "Join with the rest", "Join each selected vertex to every other.", 1, _join),
    Operation(
        "disjoint-union",
        "Disjoint union",
        "Add a copy of the selection or the graph, beside it.",
        0,
        _disjoint_union,
    ),
    Operation(
        "true-twin",
        "Add a true twin",
        "Add a vertex with the same neighbours, joined to the original.",
        1,
        lambda selection: _twins(selection, adjacent=True),
    ),
    Operation(
        "false-twin",
        "Add a false twin",
        "Add a vertex with the same neighbours, not joined to the original.",
        1,
        lambda selection: _twins(selection, adjacent=False),
    ),
)

OPERATIONS = {operation.name: operation for operation in _OPERATIONS}
