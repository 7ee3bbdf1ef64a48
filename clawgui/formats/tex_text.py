"""Labels to and from TeX."""

import re

from clawgui.drawing.formulas import TEXT_COMMANDS, checked_formula
from clawgui.drawing.labels import split_math
from clawgui.formats.names import printable

ESCAPES = {
    **{sign: f"\\{sign}" for sign in "#%&_{}$"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\n": r"\\{}",
}
_SIGNS = {code.removesuffix("{}"): sign for sign, code in ESCAPES.items()} | {
    "~": "\u00a0",
    "\\ ": " ",
}
_PIECE = re.compile(r"\$(?:[^$\\]|\\.)+\$|(\\text[a-z]+|\\\\)(?:\{\}| )?|\\.|~", re.DOTALL)
_TEXT_COMMAND = rf"((?:{'|'.join(map(re.escape, sorted(TEXT_COMMANDS)))}) *\{{)"
_CODE = re.compile("|".join(re.escape(ESCAPES[sign]) for sign in "#%&_~^<>|"))
_WORDS = re.compile(rf"{_TEXT_COMMAND}((?:{_CODE.pattern}|[^{{}}\\$])*+)(?=\}})")
"""The inside of \\text in a formula, which is plain text like any other."""
_PROGRAMMING = re.compile(
    r"\^\^|%|\\[a-zA-Z]*(?i:input|include|open|read|write|def|let|code|csname|lua|special|pdf|file"
    r"|command|usepackage|begin|expl|makeat|case|scantokens|use|verbatim|pgf)"
)


def to_tex(label: str) -> str:
    """Return TeX that shows the label as typed. Only math that we can show stays math."""
    runs = []
    for run, is_math in split_math(printable(label)):
        if is_math and checked_formula(run) is not None:
            runs.append(_WORDS.sub(lambda words: words[1] + _escaped(words[2]), f"${run}$"))
        else:
            text = _escaped(f"${run}$" if is_math else run)
            runs.append(re.sub(r"(?<= ) |\A |(?<!\\) \Z", r"\\ ", text))
    return "".join(runs)


def _escaped(text: str) -> str:
    return "".join(ESCAPES.get(each, each) for each in text)


def from_tex(tex: str) -> str:
    """Return the label that the TeX shows. Macros that we do not know stay as they are."""
    tex = re.sub(r"\s+", lambda space: " " if "\n" in space[0] else space[0], tex).lstrip()
    tex = tex.rstrip() + " " * (tex.rstrip().endswith("\\") and tex[-1].isspace())
    return _PIECE.sub(_unescaped, tex)


def _unescaped(piece: re.Match[str]) -> str:
    if piece[0].startswith("$"):
        return _WORDS.sub(lambda words: words[1] + _CODE.sub(_sign, words[2]), piece[0])
    return _SIGNS.get(piece[1] or piece[0], piece[0])


def _sign(code: re.Match[str]) -> str:
    return _SIGNS[code[0].removesuffix("{}")]


def only_typesets(tex: str) -> bool:
    """Return whether TeX from a file may be written back: balanced, and not a program."""
    depth = 0
    for brace in re.findall(r"\\.|[{}]|\\", tex):
        depth += {"{": 1, "}": -1, "\\": -1}.get(brace, 0)
        if depth < 0:
            return False
    return depth == 0 and not _PROGRAMMING.search(tex.replace(r"\%", ""))
