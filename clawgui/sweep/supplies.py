"""Where a sweep's graphs come from: a file, all small graphs, or random members of a class."""

import io
import os
import shutil
import subprocess
import sys
from abc import ABC, abstractmethod
from collections.abc import Generator, Iterable, Iterator
from itertools import islice

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError, unknown_name
from clawgui.formats import graph6
from clawgui.formats.detection import detect
from clawgui.formats.reading import read_all
from clawgui.formats.source import Origin, Source, name_of, opened
from clawgui.formats.table import Format, format_named, function
from clawgui.graph.families import RANDOM_MEMBERS
from clawgui.graph.graph import Graph
from clawgui.sweep import enumeration
from clawgui.sweep.batch import Entry, RandomMember, SweepError
from clawgui.sweep.entries import as_graph

Chunks = Generator[list[Entry], None, None]

_CHUNK_SIZE = 2_000
"""How many random members, or vertices and edges of graphs, are handed on together."""


class Supply(ABC):
    """A run of entries. A file's `unit` and `expected` are known once it has given a chunk."""

    name = ""
    unit = "graph"
    """What an entry is called in a message."""
    expected: int | None = None
    """About how many entries there are."""

    @abstractmethod
    def chunks(self) -> Chunks: ...

    def drawing(self, place: int, hit: Entry) -> Drawing:
        """Return the hit that `place` entries came before, with all that the input says of it."""
        return Drawing.from_graph(as_graph(hit))


class FileGraphs(Supply):
    """The graphs in a file of any format. "-" is standard input."""

    def __init__(self, path: str, format: str | None = None) -> None:
        self.path, self.name = path, name_of(path)
        self._format = None if format is None else format_named(format)

    def chunks(self) -> Chunks:
        with opened(self._origin()) as source:
            if not source.head(1):  # A generator that finds no graph prints nothing.
                return
            format = self._format or _format_of(source)
            if format.reader != "graph6.read":
                yield from _gathered(_bare(each.graph) for each in function(format.reader)(source))
                return
            self.unit = "line"
            for block in source.blocks():
                lines: list[Entry] = list(block.removesuffix(b"\n").split(b"\n"))
                if self.expected is None and block and self._is_plain_file():
                    self.expected = os.path.getsize(self.path) * len(lines) // len(block)
                yield lines

    def drawing(self, place: int, hit: Entry) -> Drawing:
        if self.unit == "graph":
            format = self._format.name if self._format else None
            for drawing in islice(read_all(self.path, format), place, place + 1):
                if drawing.graph.edges.tolist() == as_graph(hit).edges.tolist():
                    return drawing  # Else the file has changed since.
        return super().drawing(place, hit)

    def _is_plain_file(self) -> bool:
        return os.path.isfile(self.path) and not self.path.lower().endswith(".gz")

    def _origin(self) -> Origin:
        if self.path != "-":
            return self.path
        try:
            # Python cannot exit while a thread waits inside the buffer of `sys.stdin`.
            unbuffered = io.FileIO(sys.stdin.fileno(), closefd=False)
        except (OSError, ValueError):
            return self.path
        unbuffered.name = self.name
        return unbuffered


class SmallGraphs(Supply):
    """One of each graph on `least` to `most` vertices, up to isomorphism."""

    name = "all small graphs"

    def __init__(self, least: int, most: int, connected: bool = False) -> None:
        if not 1 <= least <= most <= self.limit():
            raise InputError(f"{self.name}: the vertices must range within 1 to {self.limit()}")
        self._orders, self._connected = range(least, most + 1), connected
        counts = enumeration.CONNECTED_COUNTS if connected else enumeration.COUNTS
        self.expected = sum(counts[n] for n in self._orders)

    @staticmethod
    def limit() -> int:
        """Return the most vertices: nauty's geng reaches further than our own enumeration."""
        return len(enumeration.COUNTS) - 1 if _geng() else enumeration.MOST_VERTICES

    def chunks(self) -> Chunks:
        geng = _geng()
        for n in self._orders:
            if geng and n >= enumeration.MOST_VERTICES:
                yield from self._generated(geng, n)
            else:
                yield from map(list, enumeration.all_graphs(n, self._connected))

    def _generated(self, geng: str, n: int) -> Chunks:
        command = [geng, "-cq" if self._connected else "-q", str(n)]
        no_window = getattr(subprocess, "CREATE_NO_WINDOW", 0)
        with subprocess.Popen(command, stdout=subprocess.PIPE, creationflags=no_window) as process:
            assert process.stdout is not None
            while block := process.stdout.read(1 << 18):
                yield list((block + process.stdout.readline()).split())
        if process.returncode:
            raise SweepError(f"{geng} ended with status {process.returncode}")


class RandomGraphs(Supply):
    """Random members of a class. Member i is the same for the same `seed`."""

    def __init__(self, family: str, n: int, count: int, seed: int = 0) -> None:
        if family not in RANDOM_MEMBERS:
            raise unknown_name("family", family, RANDOM_MEMBERS)
        self.name, self.expected = f"random {family} graphs", count
        self._family, self._n = family, n
        self._seeds = range(seed << 32, (seed << 32) + count)

    def chunks(self) -> Chunks:
        for start in range(0, len(self._seeds), _CHUNK_SIZE):
            seeds = self._seeds[start : start + _CHUNK_SIZE]
            yield [RandomMember(self._family, self._n, seed) for seed in seeds]


class Listed(Supply):
    """Entries that are already at hand, such as the hits of an earlier sweep."""

    name = "the list"

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = list(entries)
        self.expected = len(self._entries)

    def chunks(self) -> Chunks:
        yield self._entries


def _format_of(source: Source) -> Format:
    """Take a file that starts as graph6 for graph6, so that a bad line is named as one."""
    first = graph6.records(1, source.head(1).lstrip().partition(b"\n")[0])
    dense = format_named("graph6")
    if source.extension in dense.extensions or (first and graph6.is_well_formed(first[0][1])):
        return detect(source) if source.extension == ".adjlist" else dense
    return detect(source)


def _bare(graph: Graph) -> Graph:
    """Return the graph without names and labels, which no worker needs."""
    weights = graph.given_weights, graph.given_edge_weights
    return Graph(graph.indptr, graph.indices, range(graph.n), *weights)


def _gathered(graphs: Iterator[Graph]) -> Chunks:
    chunk: list[Entry] = []
    size = 0
    try:
        for graph in graphs:
            chunk.append(graph)
            size += 1 + graph.n + graph.m
            if size >= _CHUNK_SIZE:
                yield chunk
                chunk, size = [], 0
    except InputError:
        yield chunk  # The graphs before a bad one still count.
        raise
    yield chunk


def _geng() -> str | None:
    return shutil.which("nauty-geng") or shutil.which("geng")
