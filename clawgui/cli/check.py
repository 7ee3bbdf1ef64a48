"""`clawgui check PROBLEM FILE --answer JSON`."""

import argparse
import json
import os
from functools import partial

from clawgui.cli.files import add_file, add_json, headed
from clawgui.cli.listings import problems
from clawgui.cli.terminal import INTERRUPTED, say, say_json
from clawgui.cli.watching import add_time_limit, watched
from clawgui.errors import InputError
from clawgui.formats.source import name_of, opened
from clawgui.problems.checking import check_in
from clawgui.problems.pasted import parse_answer
from clawgui.problems.table import find_problem


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help="one of the problems below")
    add_file(parser)
    parser.add_argument(
        "--answer",
        required=True,
        metavar="JSON",
        help="a list of vertices, of colour classes or of arcs, or a line of solve --json; "
        "@PATH reads it from a file, and - from standard input",
    )
    add_time_limit(parser)
    add_json(parser)
    parser.epilog = problems()


def run(args: argparse.Namespace) -> int:
    find_problem(args.problem)
    text = _answer_text(args)
    _refuse_cut_json(text)
    rest = headed(args)
    for drawing in rest:
        try:
            answer = parse_answer(args.problem, drawing, text)
        except InputError as error:
            hint = f"; for a file, write --answer @{text}" if os.path.isfile(text) else ""
            raise InputError(f"{name_of(args.file)}: {error}{hint}") from None
        limit = args.time_limit
        judgement, interrupted = watched(
            partial(check_in, problem=args.problem, graph=drawing, answer=answer, time_limit=limit)
        )
        if args.json:
            say_json(judgement.to_json())
        else:
            say(judgement.text)
        if interrupted:
            return 0 if next(rest, None) is None else INTERRUPTED
    return 0


def _refuse_cut_json(text: str) -> None:
    """Plain text would be read past its brackets, and half an answer judged."""
    if text.lstrip()[:1] in "[{" and sum(map(text.count, "[{")) != sum(map(text.count, "]}")):
        try:
            json.loads(text)
        except (ValueError, RecursionError):
            raise InputError("--answer: the brackets do not match") from None


def _answer_text(args: argparse.Namespace) -> str:
    if args.answer != "-" and not args.answer.startswith("@"):
        return args.answer
    path = args.answer.removeprefix("@")
    if path == args.file == "-":
        raise InputError("the graph and the answer cannot both come from standard input")
    with opened(path) as source:
        return source.text()
