"""The table of file formats. It names each reader and writer, and imports none."""

import os
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from clawgui.errors import unknown_name


@dataclass(frozen=True)
class Format:
    """A way to read or write a file.

    `reader` names a function from a `Source` to its drawings, and `writer` one from a drawing to
    its text. `keeps` holds the keys of `losses.FEATURES` that survive writing, and `many` says
    whether one file can be written with several graphs.
    """

    name: str
    title: str
    extensions: tuple[str, ...]
    reader: str
    writer: str | None = None
    keeps: frozenset[str] = frozenset()
    many: bool = False

    @property
    def writable(self) -> bool:
        return self.writer is not None


def function(place: str) -> Any:
    """Return the function that the table calls "module.function"."""
    module, name = place.split(".")
    return getattr(import_module(f"clawgui.formats.{module}"), name)


def _keeps(*groups: str) -> frozenset[str]:
    return frozenset(" ".join(groups).split())


_DRAWN = "names positions vertices.label edges.label vertices.color edges.color edges.width"
_WEIGHTS = "vertices.weight edges.weight"
_SHAPES = "vertices.border vertices.shape vertices.size edges.dash"
_KEPT = "vertices.attributes edges.attributes"
_FINE = "vertices.label_position edges.arrow edges.bend"
_RICH = _keeps(_DRAWN, _WEIGHTS, _SHAPES, _KEPT, _FINE, "attributes")
_TABLE = _keeps("names edges.weight edges.label edges.attributes")

FORMATS = (
    Format(
        "claw",
        "clawgui drawing",
        (".claw",),
        "claw.read",
        "claw.dumps",
        _RICH | _keeps("name_types values styles notes outlines vertices.pinned"),
    ),
    Format("graph6", "graph6", (".g6", ".graph6"), "graph6.read", "graph6.write", many=True),
    Format(
        "sparse6", "sparse6", (".s6", ".sparse6"), "graph6.read", "graph6.write_sparse", many=True
    ),
    Format(
        "edgelist",
        "Edge list",
        (".edgelist", ".edges", ".el", ".ncol", ".txt"),
        "plain.read_edges",
        "edgelist.write",
        _keeps("names edges.weight"),
    ),
    Format("csv", "Edge table (CSV)", (".csv",), "plain.read", "edgelist.write_csv", _TABLE),
    Format("tsv", "Edge table (TSV)", (".tsv",), "plain.read", "edgelist.write_tsv", _TABLE),
    Format(
        "adjlist",
        "Adjacency list",
        (".adjlist",),
        "plain.read_lists",
        "adjlist.write",
        _keeps("names"),
    ),
    Format(
        "matrix",
        "Adjacency matrix",
        (".matrix", ".mat", ".am"),
        "plain.read_matrix",
        "matrix.write",
        _keeps("edges.weight"),
    ),
    Format(
        "dimacs",
        "DIMACS",
        (".col", ".clq", ".dimacs"),
        "dimacs.read",
        "dimacs.write",
        _keeps(_WEIGHTS, "from_one"),
    ),
    Format("pace", "PACE", (".gr",), "dimacs.read", "dimacs.write_pace", _keeps("from_one")),
    Format("graphml", "GraphML", (".graphml",), "graphml.read", "graphml_writer.write", _RICH),
    Format("gml", "GML", (".gml",), "gml.read", "gml_writer.write", _RICH),
    Format("gexf", "GEXF", (".gexf",), "gexf.read", "gexf.write", _RICH - {"attributes"}),
    Format(
        "dot",
        "Graphviz DOT",
        (".dot", ".gv"),
        "dot.read",
        "dot_writer.write",
        _RICH | {"outlines"},
        many=True,
    ),
    Format(
        "pajek",
        "Pajek",
        (".net", ".paj"),
        "pajek.read",
        "pajek.write",
        _keeps(_DRAWN, "edges.weight vertices.border vertices.shape edges.dash"),
    ),
    Format(
        "mtx",
        "Matrix Market",
        (".mtx",),
        "matrix_market.read",
        "matrix_market.write",
        _keeps("edges.weight from_one"),
    ),
    Format(
        "json",
        "Node-link JSON",
        (".json", ".jsonl"),
        "node_link.read",
        "node_link.write",
        _RICH | {"name_types"},
        many=True,
    ),
    Format(
        "tikz",
        "TikZ (TikZiT)",
        (".tikz",),
        "tikz.read",
        "tikz_writer.write",
        _keeps(_DRAWN, _SHAPES, _FINE, _KEPT, "styles notes"),
    ),
    Format(
        "figure", "Figure exported by clawgui", (".svg", ".pdf", ".png", ".tex"), "embedded.read"
    ),
    Format("python", "Python list or dict", (), "literal.read"),
    Format("edgelist-header", "Edge list under a header row", (), "plain.read_headed_edges"),
    Format("edgelist-counts", "Edge list under a line of counts", (), "plain.read_counted_edges"),
)


def format_named(name: str) -> Format:
    """Return the format with this name, or with this extension."""
    wanted = name.lower().removeprefix(".")
    for each in FORMATS:
        if wanted == each.name or f".{wanted}" in each.extensions:
            return each
    raise unknown_name("format", name, (each.name for each in FORMATS))


def extension_of(path: str | os.PathLike[str]) -> str:
    """Return the extension in lower case, looking under a ".gz"."""
    return os.path.splitext(os.fspath(path).lower().removesuffix(".gz"))[1]


def format_for(path: str | os.PathLike[str]) -> Format | None:
    """Return the format that the extension of `path` suggests, if any."""
    extension = extension_of(path)
    return next((each for each in FORMATS if extension in each.extensions), None)
