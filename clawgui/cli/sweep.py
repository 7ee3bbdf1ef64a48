"""`clawgui sweep`: test a condition on every graph in a file or a pipe."""

import argparse
import atexit
import gc
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from typing import TextIO

from clawgui.cli.files import from_one
from clawgui.cli.listings import table
from clawgui.cli.terminal import INTERRUPTED, notify
from clawgui.errors import InputError
from clawgui.results.run import Run, Stopped
from clawgui.sweep.batch import Query, SweepError
from clawgui.sweep.cluster import Cluster
from clawgui.sweep.cores import Cores, core_count
from clawgui.sweep.output import header, lines
from clawgui.sweep.quantities import QUANTITIES
from clawgui.sweep.supplies import FileGraphs
from clawgui.sweep.sweeping import Crew, Sweep


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help="a file of graphs, or - for standard input")
    add("--format", metavar="NAME", help="the format of FILE, instead of detecting it")
    add(
        "--where",
        metavar="CONDITION",
        help='keep the graphs that meet it, as in "claw-free and coloring > clique-number"',
    )
    add("--compute", metavar="NAME,…", help="print CSV, with these names or expressions as columns")
    add("--count", action="store_true", help="print only the number of hits")
    add("--out", metavar="FILE", help="write the hits to FILE; with --skip, add them to it")
    add("--skip", metavar="N", type=int, default=0, help="resume after N lines, or N graphs")
    add("--jobs", metavar="N", type=from_one, help="use N cores (default: all)")
    add("--scheduler", metavar="ADDRESS", help="run on the dask.distributed cluster at ADDRESS")
    add("--checked", action="store_true", help="have a checker accept every answer (slower)")
    add("--quiet", action="store_true", help="print no progress")
    parser.epilog = table("names", {name: each.description for name, each in QUANTITIES.items()})


def run(args: argparse.Namespace) -> int:
    if args.skip < 0:
        raise InputError(f"--skip must be 0 or more, not {args.skip}")
    query = Query(args.where, args.compute, args.out is not None or not args.count, args.checked)
    sweep = Sweep(FileGraphs(args.file, args.format), args.skip)
    _refuse_to_overwrite(args.file, args.out)
    atexit.register(gc.freeze)  # Collecting numba's objects at exit outlasts many a sweep.
    status, last_words = 0, ""
    try:
        _write_hits(sweep, query, args)
    except Stopped:
        status = INTERRUPTED
        last_words = f"Interrupted after {sweep.summary()}. Resume with --skip {sweep.end}"
    except SweepError as error:
        notify(f"{error}; resume with --skip {sweep.end}")
        return 1
    if args.count:
        print(sweep.count, flush=True)
    if last_words or not args.quiet:
        print(last_words or sweep.summary(), file=sys.stderr)
    return status


def _write_hits(sweep: Sweep, query: Query, args: argparse.Namespace) -> None:
    crew, stop = _crew(query, args), Run()
    with (
        _interrupt_cancels(stop),
        closing(_Listing(args.out, header(query) if query.listing else "", args.skip > 0)) as out,
        closing(_Progress(args.quiet)) as progress,
        closing(sweep.outcomes(crew, stop)) as outcomes,
    ):
        for outcome in outcomes:
            if outcome.graphs:
                if outcome.hits and args.out is None and sys.stdout.isatty():
                    progress.erase()
                out.write(lines(outcome))
            progress.show(sweep)
        out.write("")


def _crew(query: Query, args: argparse.Namespace) -> Crew:
    if args.scheduler is None:
        return Cores(query, args.jobs or core_count())
    return Cluster(query, args.scheduler)


def _refuse_to_overwrite(file: str, out: str | None) -> None:
    if out is None or not os.path.isfile(out):
        return
    try:
        source = os.fstat(sys.stdin.fileno()) if file == "-" else os.stat(file)
    except OSError:
        return
    if os.path.samestat(source, os.stat(out)):
        raise InputError(f"{out}: --out would overwrite the input")


@contextmanager
def _interrupt_cancels(stop: Run) -> Iterator[None]:
    """Have Ctrl+C take effect between batches, so that the output ends where the resume starts."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return

    def interrupt(*_: object) -> None:
        stop.cancel()
        signal.signal(signal.SIGINT, before)  # A second one does not wait.

    before = signal.getsignal(signal.SIGINT)
    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


class _Listing:
    """Where hits go. A file is not touched until the input has proved readable."""

    def __init__(self, path: str | None, header: str, resuming: bool) -> None:
        self._path = None if path == "-" else path
        self._header, self._resuming = header, resuming
        self._stream: TextIO | None = None

    def write(self, text: str) -> None:
        try:
            if self._stream is None:
                self._stream = self._open()
            self._stream.write(text)
            self._stream.flush()
        except OSError as error:
            if self._path is None:
                raise
            raise InputError(f"{self._path}: cannot be written: {error.strerror}") from None

    def close(self) -> None:
        if self._stream is not None and self._path is not None:
            with suppress(OSError):  # Every write was flushed, or its failure reported.
                self._stream.close()

    def _open(self) -> TextIO:
        path, first = self._path, ""
        if path is not None and self._resuming and os.path.isfile(path):
            with open(path, encoding="utf-8", errors="replace") as earlier:
                first = earlier.readline()
            if first and (first if "," in first else "") != self._header:
                raise InputError(f"{path}: its columns are not those of this sweep")
        stream = sys.stdout
        if path is not None:
            stream = open(path, "a" if self._resuming else "w", encoding="utf-8", newline="\n")  # noqa: SIM115
        if not first:
            stream.write(self._header)
        return stream


class _Progress:
    """One line on standard error: redrawn on a terminal, and repeated now and then in a log."""

    def __init__(self, quiet: bool) -> None:
        self._live = sys.stderr.isatty()
        self._interval = 0.2 if self._live else 5.0
        self._due = float("inf") if quiet else self._interval
        self._width = 0

    def show(self, sweep: Sweep) -> None:
        if sweep.seconds < self._due:
            return
        self._due = sweep.seconds + self._interval
        text = sweep.summary() + ("" if sweep.workers else ": waiting for workers")
        if self._live:
            text, self._width = f"\r{text:<{self._width}}", len(text)
        print(text, end="" if self._live else "\n", file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._width:
            print(f"\r{'':<{self._width}}\r", end="", file=sys.stderr, flush=True)
            self._width = 0

    close = erase
