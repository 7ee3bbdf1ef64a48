"""The FILE that every command reads, and the vertices that options name in it."""

import argparse
import os
from collections.abc import Generator, Hashable, Iterator
from contextlib import closing
from itertools import chain, islice

from clawgui.cli.terminal import notify, say
from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.reading import read_all
from clawgui.formats.source import name_of


def add_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a graph's file, or - for standard input")
    parser.add_argument("--format", metavar="NAME", help="the format of FILE, if not detected")
    parser.add_argument(
        "--graph", type=from_one, metavar="N", help="take only the Nth graph of FILE, from 1"
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print a line of JSON for each graph")


def from_one(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 19 and int(text)):
        raise argparse.ArgumentTypeError(f"expected a whole number from 1, not {text!r}")
    return int(text)


def drawings(args: argparse.Namespace) -> Generator[Drawing, None, None]:
    """Yield the graphs as they are read, and pass on what reading had to change."""
    name, count = name_of(args.file), 0
    with closing(read_all(args.file, args.format)) as every:
        for count, drawing in enumerate(islice(every, args.graph), 1):
            if args.graph in (None, count):
                for notice in drawing.notices:
                    notify(f"{name}: {f'graph {count}: ' * (count > 1)}{notice}")
                if drawing.notices or args.graph is not None:
                    _keep_source(args)
                yield drawing
    if not count:
        raise InputError(f"{name}: there is no graph in it")
    if args.graph is not None and count < args.graph:
        raise InputError(f"{name}: there is no graph {args.graph}: the last is {count}")


def _keep_source(args: argparse.Namespace) -> None:
    """Refuse to write over the file that is read, which holds more than was taken from it."""
    out = getattr(args, "out", None) or "-"
    if "-" not in (args.file, out) and os.path.exists(out) and os.path.samefile(args.file, out):
        raise InputError(f"{out}: writing over it would lose what was not read: name another OUT")


def headed(args: argparse.Namespace) -> Iterator[Drawing]:
    """Yield the graphs. Where there are several and people will read, each gets a heading."""
    rest = drawings(args)
    if args.json:
        yield from rest
        return
    first = next(rest)
    try:
        second = next(rest, None)
    except InputError:
        yield first
        raise
    if second is None:
        yield first
        return
    for number, drawing in enumerate(chain((first, second), rest), 1):
        say(*[""] * (number > 1), f"Graph {number}")
        yield drawing


def first_drawing(args: argparse.Namespace) -> Drawing:
    with closing(drawings(args)) as every:
        first = next(every)
        if next(every, None) is not None:
            _keep_source(args)
            notify(f"{name_of(args.file)}: this is its first graph; --graph N takes another")
    return first


def vertices_named(drawing: Drawing, words: list[str], option: str) -> list[Hashable]:
    """Return the vertices with these names, or else these labels."""
    names = drawing.vertices["name"].tolist()
    known = dict(zip(drawing.vertices["label"].tolist(), names, strict=True))
    known |= {str(name): name for name in names}
    for word in words:
        if word not in known:
            raise InputError(f"{option}: the graph has no vertex {word!r}")
    return [known[word] for word in words]
