"""`clawgui solve PROBLEM FILE`."""

import argparse
from collections.abc import Iterator

from clawgui.cli.files import add_file, add_json, drawings, headed, vertices_named
from clawgui.cli.listings import methods, problems
from clawgui.cli.terminal import INTERRUPTED, notify, say, say_json
from clawgui.cli.watching import add_time_limit, watched
from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.export.slides import export_steps
from clawgui.formats.source import name_of
from clawgui.problems.solving import solve_in
from clawgui.problems.summary import details, summary
from clawgui.problems.table import find_problem
from clawgui.results.result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help="one of the problems below")
    add_file(parser)
    add_solver_options(parser)
    parser.add_argument("--steps", action="store_true", help="also print each step's sentence")
    parser.add_argument("--slides", metavar="OUT.pdf", help="write the steps as a PDF, one a page")
    add_json(parser)
    parser.epilog = f"{problems()}\n\n{methods()}"


def add_solver_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--method", default="auto", metavar="NAME", help="auto, or one of the methods below"
    )
    add_time_limit(parser)
    parser.add_argument("--start", metavar="VERTEX", help="the vertex at which LexBFS starts")


def run(args: argparse.Namespace) -> int:
    check_names(args.problem, args.method)
    if args.slides is not None and not args.slides.lower().endswith(".pdf"):
        raise InputError(f"--slides {args.slides}: the name must end in .pdf")
    rest = headed(args) if args.slides is None else _only_drawing(args)
    for drawing in rest:
        result, interrupted = solved(args.problem, drawing, args)
        _report(result, args)
        if interrupted:
            return 0 if next(rest, None) is None and args.slides is None else INTERRUPTED
        if args.slides is not None:
            _write_slides(drawing, result, args.slides)
    return 0


def check_names(problem: str, method: str) -> None:
    """Refuse a wrong name before any input is waited for."""
    entry = find_problem(problem)
    if method != "auto":
        entry.method(method)


def solved(problem: str, drawing: Drawing, args: argparse.Namespace) -> tuple[Result, bool]:
    """Return the result under the solver's options, and whether Ctrl+C stopped it."""
    start = None if args.start is None else vertices_named(drawing, [args.start], "--start")[0]
    return watched(lambda run: solve_in(run, problem, drawing, args.method, args.time_limit, start))


def why_no_steps(result: Result) -> str:
    if result.status == "stopped":
        return "a run that was stopped has no steps"
    return f"the method {result.method} has no steps on this graph"


def _only_drawing(args: argparse.Namespace) -> Iterator[Drawing]:
    every = drawings(args)
    first = next(every)
    if next(every, None) is not None:
        name = name_of(args.file)
        raise InputError(f"{name}: --slides takes one graph: choose it with --graph N")
    yield first


def _report(result: Result, args: argparse.Namespace) -> None:
    steps = result.steps if args.steps else []
    if args.steps and not steps:
        notify(why_no_steps(result))
    if args.json:
        listed = [{"phase": step.phase, "text": step.text} for step in steps]
        say_json(result.to_json() | ({"steps": listed} if args.steps else {}))
        return
    phase, width = "", len(str(len(steps)))
    for number, step in enumerate(steps, 1):
        if step.phase not in ("", phase):
            say(phase := step.phase)
        say(f"  {number:{width}}. {step.text}")
    words = details(result)
    say(summary(result), *(words.split("\n") if words else ()), f"Method: {result.method}.")


def _write_slides(drawing: Drawing, result: Result, path: str) -> None:
    if not result.steps:
        raise InputError(f"--slides {path}: {why_no_steps(result)}")
    export_steps(drawing, result.steps, path)
