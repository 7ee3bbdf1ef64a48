"""The `clawgui` command: which command runs, and how it ends."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from difflib import get_close_matches
from importlib import import_module
from typing import NoReturn

from clawgui import __version__
from clawgui.cli.listings import classes, problems, table
from clawgui.cli.terminal import INTERRUPTED, notify, prepare_streams
from clawgui.errors import InputError
from clawgui.formats.table import format_named
from clawgui.problems.table import PROBLEMS
from clawgui.ui import launch

COMMANDS = {
    "info": "Count the vertices, edges and components of each graph in a file.",
    "classify": "Say which classes a graph is in, with a witness for each that it is not.",
    "solve": "Solve a problem exactly, and have the answer checked.",
    "check": "Judge your own answer: is it valid, and is it optimal?",
    "convert": "Write a file's graphs in another format.",
    "export": "Make a figure: SVG, PDF, PNG or TikZ.",
    "sweep": "Filter, count and tabulate many graphs at once.",
}
"""Each is a module of this package, with `add_arguments(parser)` and `run(args) -> int`."""
BAD_INPUT = 2
_PIPE_CLOSED = 141
_YOUNG_OBJECTS = 20_000


class _Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, description: str) -> None:
        raw = argparse.RawDescriptionHelpFormatter
        super().__init__(prog, description=description, formatter_class=raw, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command line and return its exit status."""
    prepare_streams()
    if argv is None:  # The process is ours, and collecting while libraries load is time wasted.
        gc.set_threshold(_YOUNG_OBJECTS)
    try:
        try:
            return _dispatch(list(sys.argv[1:] if argv is None else argv))
        except SystemExit as end:  # After --help or --version.
            return end.code if isinstance(end.code, int) else 0
        finally:
            sys.stdout.flush()
    except InputError as error:
        notify(str(error))
    except MemoryError:
        notify("there is not enough memory for this input")
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except OSError as error:
        notify(f"{error.filename or 'standard output'}: {error.strerror or error}")
        if error.filename is None:
            _discard_output()
    return BAD_INPUT


def _dispatch(words: list[str]) -> int:
    if words[:1] == ["help"] and not os.path.exists("help"):
        words = [*words[1:2], "--help"]
    if words and words[0].startswith("-") and not {"-h", "--help"} & {*words}:
        for word in words:
            if word in COMMANDS and not os.path.exists(word):
                raise InputError(f"the command comes first: clawgui {word} ... {words[0]}")
    if not words or words[0] not in COMMANDS:
        return _edit(words)
    name = words[0]
    command = import_module(f"clawgui.cli.{name}")
    parser = _Parser(f"clawgui {name}", COMMANDS[name])
    command.add_arguments(parser)
    args = parser.parse_args(words[1:])
    if hasattr(args, "problem") and args.problem not in PROBLEMS and args.file in PROBLEMS:
        raise InputError(f"the problem comes first: clawgui {name} {args.file} {args.problem}")
    return command.run(args)


def _edit(words: list[str]) -> int:
    if words:
        _refuse_mistyped_command(words[0])
    parser = _Parser("clawgui", "Open the editor on these files, or run a command.")
    parser.usage = "clawgui [FILE ...]\n       clawgui COMMAND [--help] ..."
    parser.epilog = "\n\n".join((table("commands", COMMANDS), problems(), classes()))
    parser.add_argument("files", nargs="*", metavar="FILE", help="a graph in any known format")
    parser.add_argument("--format", metavar="NAME", help="the files' format, if not detected")
    parser.add_argument("--version", action="version", version=f"clawgui {__version__}")
    args = parser.parse_intermixed_args(words)
    if args.format is not None:
        format_named(args.format)
    return launch.main(args.files, args.format)


def _refuse_mistyped_command(word: str) -> None:
    if word.startswith("-") or "." in word or os.sep in word or os.path.exists(word):
        return
    if word in PROBLEMS:
        advice = f"did you mean 'solve {word}'?"
    elif nearest := get_close_matches(word.lower(), COMMANDS, n=1):
        advice = f"did you mean {nearest[0]!r}?"
    else:
        advice = f"the commands are {', '.join(COMMANDS)}"
    raise InputError(f"{word!r} is neither a command nor a file: {advice}")


def _discard_output() -> None:
    """Keep Python from reporting the same failure again when it flushes at exit."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
