"""Reading an answer from pasted text. Nothing in it is ever evaluated."""

import ast
import json
import re
import warnings
from collections.abc import Hashable, Iterator
from itertools import pairwise
from reprlib import repr as brief
from typing import Any

from clawgui.errors import InputError
from clawgui.problems.claims import Names, as_text, frozen, is_report, read_claim, unambiguous
from clawgui.problems.inputs import as_graph
from clawgui.problems.table import Problem, find_problem

_FORWARD, _BACKWARD = ("->", "→", ">"), ("<-", "←", "<")
_PIECE = re.compile(
    r"""\([^()]*\)|"[^"]*"|\$[^$]*\$|->|<-|[→←<>]|(?:(?!->)[^,\t()\[\]{}"$→←<>])+"""
)
_PREFIX = re.compile(r"(.+?)\s*[:=]\s*(.*)")


def parse_answer(problem: str, graph: Any, text: str) -> Any:
    """Return the answer written in `text`, in the graph's names, as `check` takes it.

    The text is JSON, a Python literal, or plain: "a b c" for a set or a cycle, "a->b" for arcs,
    and a colour class or a level on each line, or "vertex: colour". Labels stand for their
    vertices. Where a word is one vertex's label and another's name, plain text means the label,
    as the canvas does, and JSON or a literal means the name.
    """
    entry, names = find_problem(problem), Names(as_graph(graph))
    written = text.strip().lstrip("\ufeff").lstrip()
    if not written:
        raise InputError("answer: the text is empty")
    try:
        answer = _read(entry, names, written)
    except (RecursionError, MemoryError):
        raise InputError("answer: the brackets are nested too deeply") from None
    read_claim(entry, names.graph, answer)
    return answer


def _read(problem: Problem, names: Names, written: str) -> Any:
    field = problem.fields[0]
    literal = _literal(written) if written[0] in "[{(" else None
    if literal is None and written[0] in "[{" and not _PIECE.search(written):
        raise InputError("answer: the brackets do not pair up, or are nested too deeply")
    if is_report(problem, literal):
        return literal
    if isinstance(literal, list | dict):  # To Python, "(a)" is no list.
        try:
            return _Words(names, labels_first=False).from_literal(field, literal)
        except InputError:
            if written[0] != "(":  # "(0, 1)" may be one vertex, or one arc.
                raise
    return _Words(names, labels_first=True).from_plain(field, written)


def _literal(written: str) -> Any:
    """Return the JSON or Python value, with bare words as strings; or None if it is neither."""
    try:
        return json.loads(written)
    except ValueError:
        pass
    try:
        with warnings.catch_warnings(action="ignore"):  # Such as for the backslash in '$\phi$'.
            return _value(ast.parse(written, mode="eval").body)
    except (SyntaxError, ValueError, TypeError):
        return None


def _value(node: ast.AST | None) -> Any:
    match node:
        case ast.List(elts=items) | ast.Tuple(elts=items) | ast.Set(elts=items):
            return [_value(item) for item in items]
        case ast.Dict(keys=keys, values=values):
            return {frozen(_value(k)): _value(v) for k, v in zip(keys, values, strict=True)}
        case ast.Name(id=word):
            return word
        case ast.Constant(value=value):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(size) | float(size))):
            return -size
    raise ValueError


def _number_or_word(word: str) -> int | str:
    return int(word) if re.fullmatch(r"\d{1,18}", word) else word


class _Words:
    """Reads words as vertices, by name or by label."""

    def __init__(self, names: Names, labels_first: bool) -> None:
        self.names, self.labels_first = names, labels_first
        self.labelled = unambiguous(
            (form, v)
            for v, label in enumerate(names.graph.labels or ())
            if label
            for form in (label, label.strip("$"), re.sub(r"[$_{}\\]", "", label))
        )

    def find(self, word: Any) -> int | None:
        named, labelled = self.names.find(word), self.labelled.get(as_text(frozen(word)))
        first, second = (labelled, named) if self.labels_first else (named, labelled)
        return second if first is None else first

    def name(self, word: Any) -> Hashable:
        if (v := self.find(word)) is None:
            raise InputError(f"answer: the graph has no vertex {brief(word)}")
        return self.names.graph.names[v]

    def from_literal(self, field: str, value: Any) -> Any:
        if isinstance(value, dict):
            if not value and field not in ("colors", "levels"):
                return []
            return {self.name(word): key for word, key in value.items()}
        nested = field != "vertices" and all(
            isinstance(item, list) and (field != "cycle" or self.find(item) is None)
            for item in value
        )
        if nested:
            return [[self.name(word) for word in item] for item in value]
        if field not in ("vertices", "cycle"):
            raise InputError(f"answer: expected a list of lists, not {brief(value)}")
        return [self.name(word) for word in value]

    def from_plain(self, field: str, written: str) -> Any:
        rows = re.split(r"[\n;|]|(?<=[}\]])\s*,?\s*(?=[{\[])", written)
        lines = [self._headed(line) for row in rows if (line := row.strip())]
        if field == "arcs":
            return [arc for _, line in lines for arc in self._arcs(line)]
        if field not in ("colors", "levels"):
            return [name for _, line in lines for name in self._vertices(line)]
        heads = [
            self.find(head) if head and len(line.split()) == 1 else None for head, line in lines
        ]
        if None not in heads and len(set(heads)) == len(heads):
            return {self.name(head): _number_or_word(key) for head, key in lines}
        return [self._vertices(line) for _, line in lines]

    def _headed(self, line: str) -> tuple[str, str]:
        """Split off what stands before a colon or an equals sign, unless a name holds it."""
        match = _PREFIX.fullmatch(line)
        if match is None or all(self.find(w) is not None for w in self._words(line)):
            return "", line
        return match[1], match[2]

    def _words(self, line: str) -> Iterator[Any]:
        """Yield arrows and names, cutting a piece smaller only while it names no vertex."""
        for piece in [line] if self.find(line) is not None else _PIECE.findall(line):
            piece = piece.strip()
            if piece in _FORWARD + _BACKWARD or self.find(piece) is not None:
                yield piece
            elif piece.startswith('"'):
                yield piece[1:-1]
            elif piece.startswith("("):
                parts = [part.strip(" '\"") for part in piece[1:-1].split(",")]
                yield from [parts] if self.find(parts) is not None else self._words(piece[1:-1])
            else:
                for word in piece.split():
                    known = self.find(word) is not None
                    cut = [word] if known else re.split(r"--|(?<=.)-|[–—]|^-$", word.strip("'"))
                    yield from filter(None, cut)

    def _vertices(self, line: str) -> list[Hashable]:
        return [self.name(word) for word in self._words(line) if word not in _FORWARD + _BACKWARD]

    def _arcs(self, line: str) -> list[tuple[Hashable, Hashable]]:
        words = list(self._words(line))
        arrows = [place for place, word in enumerate(words) if word in _FORWARD + _BACKWARD]
        if not arrows and len(words) % 2 == 0:
            return list(pairwise(map(self.name, words)))[::2]
        if {place + step for place in arrows for step in (-1, 0, 1)} != set(range(len(words))):
            raise InputError(f"answer: expected arcs such as a->b, not {brief(line)}")
        ends = [(words[place - 1], words[place + 1], words[place] in _FORWARD) for place in arrows]
        return [
            (self.name(u), self.name(v)) if forward else (self.name(v), self.name(u))
            for u, v, forward in ends
        ]
