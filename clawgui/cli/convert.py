"""`clawgui convert FILE OUT`."""

import argparse

from clawgui.cli.files import add_file, drawings
from clawgui.cli.listings import formats
from clawgui.cli.terminal import notify
from clawgui.errors import InputError
from clawgui.formats.writing import write_all


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser)
    parser.add_argument("out", metavar="OUT", help="the file to write, or - for standard output")
    parser.add_argument("--to", metavar="NAME", help="the format of OUT, if not its extension's")
    parser.epilog = formats()


def run(args: argparse.Namespace) -> int:
    if args.out == "-" and args.to is None:
        raise InputError("standard output has no extension: name the format with --to")
    if dropped := write_all(drawings(args), args.out, args.to):
        name = "standard output" if args.out == "-" else args.out
        notify(f"{name}: this format does not keep: {', '.join(dropped)}")
    return 0
