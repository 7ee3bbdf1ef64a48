"""`clawgui export FILE OUT`."""

import argparse
from functools import partial
from typing import Any

from clawgui.cli.files import add_file, first_drawing, from_one, vertices_named
from clawgui.cli.listings import classes, methods, problems
from clawgui.cli.solve import add_solver_options, check_names, solved, why_no_steps
from clawgui.cli.terminal import notify
from clawgui.cli.watching import finished
from clawgui.drawing.colors import THEMES
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.layouts.table import LAYOUTS, arrange, laid_out
from clawgui.errors import InputError, unknown_name
from clawgui.export.exporting import export
from clawgui.export.options import ExportOptions, kind_of, width_in_cm
from clawgui.formats.table import format_for
from clawgui.problems.classes import CLASSES
from clawgui.problems.recognition import recognize_in
from clawgui.problems.summary import summary
from clawgui.problems.table import PROBLEMS
from clawgui.results.result import Result, Verdict


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser)
    add = parser.add_argument
    add("out", metavar="OUT", help="ends in .svg, .pdf, .png, .tikz or .tex (standalone)")
    add("--show", metavar="NAME", help="light the answer to a problem, or a class's witness")
    add_solver_options(parser)
    add("--step", type=_step, metavar="N", help="show step N, from 1; or all, as pages of a PDF")
    add("--layout", choices=LAYOUTS, metavar="NAME", help=f"arrange it: {', '.join(LAYOUTS)}")
    add("--width", metavar="LENGTH", help="scale the picture to 8cm, 3in, 80mm or 240pt")
    add("--dpi", type=float, default=300, help="of a PNG; 300 unless given")
    add("--transparent", action="store_true", help="paint no background")
    add("--legend", action="store_true", help="say what the colours and rings mean")
    add("--only", action="append", metavar="VERTEX,...", help="show these vertices alone")
    add("--theme", choices=THEMES, default="light", help="print is black and white")
    add("--styles", metavar="FILE", help="a .claw file whose named styles replace the drawing's")
    parser.epilog = "\n\n".join((problems(), methods(), classes()))


def run(args: argparse.Namespace) -> int:
    _check_usage(args)
    drawing = first_drawing(args)
    only = None if args.only is None else _vertices(drawing, args.only)
    shown = None if args.show is None else _outcome(drawing, args)
    if args.layout is not None:
        drawing = drawing.moved(finished(partial(arrange, args.layout, drawing)))
    export(
        finished(partial(laid_out, drawing)),
        args.out,
        shown if shown is None or args.step is None else _steps(shown, args.step),
        width=args.width,
        dpi=args.dpi,
        transparent=args.transparent,
        legend=args.legend,
        only=only,
        theme=args.theme,
        styles=args.styles,
    )
    return 0


def _check_usage(args: argparse.Namespace) -> None:
    """Refuse wrong options before anything is read or solved."""
    if (format := format_for(args.out)) and format.name not in ("figure", "tikz"):
        raise InputError(f"{args.out}: {format.title} is no figure: use convert to write it")
    if kind_of(args.out) != "pdf" and args.step == "all":
        raise InputError(f"{args.out}: --step all makes a PDF, a page for each step")
    ExportOptions(width_in_cm(args.width), args.dpi)
    if args.show in PROBLEMS:
        check_names(args.show, args.method)
    elif args.show is not None and args.show not in CLASSES:
        raise unknown_name("problem or class", args.show, [*PROBLEMS, *CLASSES])
    elif args.method != "auto" or args.time_limit is not None or args.start is not None:
        raise InputError("--method, --time-limit and --start go with --show PROBLEM")
    elif args.show is None and args.step is not None:
        raise InputError("--step goes with --show")


def _outcome(drawing: Drawing, args: argparse.Namespace) -> Result | Verdict:
    """Return what is to be shown, and say so where that is not the answer one would expect."""
    if args.show in CLASSES:
        verdict = finished(partial(recognize_in, name=args.show, source=drawing))
        if verdict.member and args.step is None:
            notify(f"the graph is in the class {args.show}, so there is no witness to show")
        return verdict
    result, _ = solved(args.show, drawing, args)
    if result.status != "solved":
        notify(f"{summary(result)}. {result.witness.text if result.witness else ''}".strip())
    return result


def _steps(shown: Result | Verdict, wanted: int | str) -> Any:
    steps = shown.steps
    if not steps:
        why = why_no_steps(shown) if isinstance(shown, Result) else "this test has no steps"
        raise InputError(f"--step: {why}")
    if isinstance(wanted, str):
        return steps
    if wanted > len(steps):
        raise InputError(f"--step: there is no step {wanted}: the last is {len(steps)}")
    return steps[wanted - 1]


def _vertices(drawing: Drawing, lists: list[str]) -> list[Any]:
    """A list is split at its commas, unless it is the name of one vertex, such as "(0, 1)"."""
    names = {str(name) for name in drawing.vertices["name"].tolist()}
    words = [w for each in lists for w in ([each] if each in names else each.split(","))]
    return vertices_named(drawing, [w if w in names else w.strip() for w in words], "--only")


def _step(text: str) -> int | str:
    return text if text == "all" else from_one(text)
