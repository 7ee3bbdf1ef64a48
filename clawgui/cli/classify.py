"""`clawgui classify FILE`."""

import argparse
from functools import partial

from clawgui.cli.files import add_file, add_json, headed
from clawgui.cli.listings import classes
from clawgui.cli.terminal import say, say_json
from clawgui.cli.watching import finished
from clawgui.problems.classes import CLASSES, find_class
from clawgui.problems.recognition import recognize_in


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser)
    parser.add_argument(
        "--class",
        action="append",
        dest="classes",
        metavar="NAME",
        help="test only this class; may be repeated",
    )
    add_json(parser)
    parser.epilog = classes()


def run(args: argparse.Namespace) -> int:
    names = list(dict.fromkeys(find_class(name).name for name in args.classes or CLASSES))
    width = max(map(len, names)) + 2
    for drawing in headed(args):
        report = {}
        for name in names:
            verdict = finished(partial(recognize_in, name=name, source=drawing))
            if args.json:
                report[name] = verdict.to_json()
            else:
                say(f"{name:{width}}{f'no   {verdict.witness.text}' if verdict.witness else 'yes'}")
        if args.json:
            say_json(report)
    return 0
