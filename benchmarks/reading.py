"""Reading a file of a million edges."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import igraph
import networkx as nx

import clawgui
from benchmarks.families.unit_interval import connected
from benchmarks.race import Rival, race
from benchmarks.row import Row, Target


def measure() -> Iterator[Row]:
    graph = connected(100_000)
    size = f"{graph.n:,} vertices, {graph.m:,} edges"
    with TemporaryDirectory() as folder:
        for title, (name, read) in _FORMATS.items():
            path = Path(folder, name)
            clawgui.write(graph, path)
            rival = Rival("networkx", partial(partial, read, path), lambda g: (len(g), g.size()))
            yield race(title, size, partial(_counts, path), [rival], Target("faster", 5), cap=20)
        path = Path(folder, _FORMATS["Edge list"][0])
        read = partial(igraph.Graph.Read_Edgelist, str(path), directed=False)
        rival = Rival("igraph", lambda: read, lambda g: (g.vcount(), g.ecount()))
        yield race("Edge list", size, partial(_counts, path), [rival], None)


def _counts(path: Path) -> tuple[int, int]:
    graph = clawgui.read(path).graph
    return graph.n, graph.m


def _dimacs(path: Path) -> nx.Graph:
    """networkx has no reader for it, so this is the loop that its users write."""
    with path.open() as lines:
        rows = (line.split() for line in lines if line[0] == "e")
        return nx.from_edgelist((int(u), int(v)) for _, u, v in rows)


_FORMATS: dict[str, tuple[str, Callable[[Path], nx.Graph]]] = {
    "Edge list": ("graph.edgelist", partial(nx.read_edgelist, data=False)),
    "DIMACS": ("graph.col", _dimacs),
    "sparse6": ("graph.s6", nx.read_sparse6),
}
