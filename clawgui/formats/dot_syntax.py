"""The DOT language, with Graphviz's rules for defaults and subgraphs.

pydot gives the statements only, and its parser takes time exponential in their nesting.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from clawgui.errors import InputError
from clawgui.formats.refusals import MAX_DEPTH, line_at, shown, too_deep

Attributes = dict[str, str]

MAX_PRODUCT = 1_000_000
"""How many edges one graph may get from subgraphs as ends, as in {a b} -- {c d}."""

_SPACE = r"(?:\s++|//[^\n]*+|/\*.*?\*/|#[^\n]*+)*+"
_TOKEN = re.compile(
    rf'{_SPACE}(?:"(?P<string>(?:[^"\\]|\\.)*+)"|(?P<mark>--|->|[{{}}\[\];,=:+<])'
    r"|(?P<word>-?(?:\.\d++|\d++\.\d*+|\d++)(?![\w.])|[\w\x80-\U0010ffff]++(?!\.))|(?P<end>\Z)|)",
    re.DOTALL,
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_BRACKET = re.compile("[<>]")


class Html(str):
    """A string that was written between angle brackets."""


@dataclass
class Subgraph:
    attributes: Attributes = field(default_factory=dict)
    members: dict[str, None] = field(default_factory=dict)
    node: Attributes = field(default_factory=dict)
    edge: Attributes = field(default_factory=dict)


@dataclass
class DotGraph:
    """A graph with every default applied. Each node and edge has its line."""

    directed: bool
    root: Subgraph = field(default_factory=Subgraph)
    nodes: dict[str, tuple[Attributes, int]] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes, int]] = field(default_factory=list)
    subgraphs: dict[str, Subgraph] = field(default_factory=dict)


def parse(text: str) -> Iterator[DotGraph]:
    parser = _Parser(text)
    while parser.kind != "end":
        yield parser.graph()


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.offset, self.line, self.start = text, 0, 1, 0
        self.kind = self.value = ""
        self.multiplied = 0
        self.advance()

    def advance(self) -> str:
        """Move to the next token, and return the value of the one that is left."""
        left = self.value
        token = _TOKEN.match(self.text, self.offset)
        assert token is not None  # Its last alternative is empty.
        kind = token.lastgroup
        start = token.start(kind) if kind else token.end()
        self.line += self.text.count("\n", self.start, start)
        self.start, self.offset = start, token.end()
        if kind is None:
            rest = self.text[start : start + 30].partition("\n")[0]
            unclosed = rest.startswith(('"', "/*"))
            raise self.error(
                f"{shown(rest)} {'is never closed' if unclosed else 'is not DOT: quote it'}"
            )
        self.value = token[kind]
        if kind == "string":
            self.kind, self.value = "id", re.sub(r"\\.", _unescaped, self.value, flags=re.DOTALL)
        elif kind == "word":
            self.kind = self.value.lower() if self.value.lower() in _KEYWORDS else "id"
        elif self.value == "<":
            self.kind, self.value = "id", self.html()
        else:
            self.kind = self.value or "end"
        return left

    def html(self) -> Html:
        depth = 1
        for bracket in _BRACKET.finditer(self.text, self.offset):
            depth += 1 if bracket[0] == "<" else -1
            if not depth:
                self.offset = bracket.end()
                return Html(self.text[self.start + 1 : bracket.start()])
        raise self.error("'<' is never closed")

    def error(self, cause: str) -> InputError:
        return InputError(f"{line_at(self.text, self.start)}: {cause}")

    def accept(self, *kinds: str) -> bool:
        if found := self.kind in kinds:
            self.advance()
        return found

    def expect(self, kind: str) -> str:
        if self.kind != kind:
            wanted = "a name" if kind == "id" else repr(kind)
            found = "the file is cut short" if self.kind == "end" else f"found {shown(self.value)}"
            raise self.error(f"expected {wanted}, but {found}")
        return self.advance()

    def name(self) -> str:
        name = self.expect("id")
        while self.accept("+"):
            name += self.expect("id")
        return name

    def graph(self) -> DotGraph:
        self.accept("strict")
        directed = self.kind == "digraph"
        self.expect("digraph" if directed else "graph")
        if self.kind == "id":
            self.name()
        self.result = DotGraph(directed)
        self.block([self.result.root])
        self.accept(";")
        return self.result

    def block(self, scopes: list[Subgraph]) -> None:
        if len(scopes) > MAX_DEPTH:
            raise too_deep(f"line {self.line}")
        self.expect("{")
        while not self.accept("}"):
            if not self.accept(";"):
                self.statement(scopes)

    def statement(self, scopes: list[Subgraph]) -> None:
        scope, line = scopes[-1], self.line
        defaults = {"graph": scope.attributes, "node": scope.node, "edge": scope.edge}
        if (target := defaults.get(self.kind)) is not None:
            self.advance()
            if self.kind != "[":
                self.expect("[")
            target.update(self.attributes())
            return
        first = None if self.kind in ("{", "subgraph") else self.name()
        if first is not None and self.accept("="):
            scope.attributes[first] = self.name()
            return
        ends = [self.end(scopes, first)]
        while self.kind in ("--", "->"):
            if (self.kind == "->") != self.result.directed:
                raise self.error(f"{self.kind} belongs in a {'di' * (self.kind == '->')}graph")
            self.advance()
            ends.append(self.end(scopes, None if self.kind in ("{", "subgraph") else self.name()))
        attributes = self.attributes()
        for name in ends[0] if len(ends) == 1 and first is not None else ():
            self.result.nodes[name][0].update(attributes)
        attributes = {**scope.edge, **attributes}
        for tails, heads in pairwise(ends):
            self.multiplied += max(len(tails) * len(heads) - len(tails) - len(heads), 0)
            if self.multiplied > MAX_PRODUCT:
                raise self.error(f"subgraphs as ends make over the limit of {MAX_PRODUCT:,} edges")
            self.result.edges += [(u, v, attributes, line) for u, v in product(tails, heads)]

    def end(self, scopes: list[Subgraph], name: str | None) -> list[str]:
        """Return the nodes of a subgraph, or of a list that begins with `name`."""
        if name is None:
            return self.subgraph(scopes)
        names = [name]
        while self.kind in (":", ","):
            is_port = self.advance() == ":"
            following = self.name()
            names += [] if is_port else [following]
        for each in names:
            if each not in self.result.nodes:
                self.result.nodes[each] = dict(scopes[-1].node), self.line
            for scope in scopes[1:]:
                scope.members[each] = None
        return names

    def subgraph(self, scopes: list[Subgraph]) -> list[str]:
        inner = Subgraph(node=dict(scopes[-1].node), edge=dict(scopes[-1].edge))
        if self.accept("subgraph") and self.kind == "id":
            inner = self.result.subgraphs.setdefault(self.name(), inner)
        self.block([*scopes, inner])
        return list(inner.members)

    def attributes(self) -> Attributes:
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                found[key] = self.name() if self.accept("=") else "true"
                self.accept(",", ";")
        return found


def _unescaped(escape: re.Match[str]) -> str:
    return {'\\"': '"', "\\\n": ""}.get(escape[0], escape[0])
