"""Reading TikZ as TikZiT writes it, and pictures that are typed in the same plain way.

TikZ has no grammar apart from TeX itself, and running TeX on a file is not safe.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from clawgui.drawing.drawing import Drawing, Note
from clawgui.drawing.styles import DEFAULT_STYLE
from clawgui.errors import InputError
from clawgui.formats.builder import Builder, Item
from clawgui.formats.refusals import shown
from clawgui.formats.source import Source
from clawgui.formats.tex_text import from_tex, to_tex
from clawgui.formats.tikz_looks import PLAIN, Definitions, bend
from clawgui.formats.tikz_syntax import (
    Options,
    Scanner,
    coordinate,
    defined_color,
    split_options,
    unbraced,
)
from clawgui.phrases import counted

Point = tuple[float, float]

_PATHS = (r"\draw", r"\path", r"\fill", r"\filldraw", r"\clip", r"\useasboundingbox", r"\shade")
_HARMLESS = re.compile(
    r"\\(pgfdeclarelayer|pgfsetlayers|use(tikz|pgf)library|centering|small|footnotesize|scriptsize"
    r"|tiny|large|Large)"
)
_OUTSIDE = re.compile(r"\\(?:begin\s*\{tikzpicture\}|(?:tikzset|tikzstyle|definecolor|node)\b)")
_LABEL = re.compile(r"(?:\[[^\]]*\])?\s*(?:([\w -]*):)?(.*)", re.DOTALL)
_SIDES = {"90": "above", "270": "below", "-90": "below", "180": "left", "0": "right"}
_MOVES = ("shift", "xshift", "yshift", "rotate", "xscale", "yscale")


@dataclass
class Picture:
    nodes: dict[str, Item] = field(default_factory=dict)
    bare: set[str] = field(default_factory=set)
    """The nodes that have no shape of their own. With text and no edge, they are notes."""
    edges: list[tuple[str, str, Item]] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    at: dict[Point, str] = field(default_factory=dict)
    skipped: list[str] = field(default_factory=list)
    notices: dict[str, None] = field(default_factory=dict)


def read(source: Source) -> Iterator[Drawing]:
    scanner, definitions = Scanner(source.text()), Definitions()
    found = False
    while command := _OUTSIDE.search(scanner.text, scanner.offset):
        framed = command[0].startswith(r"\begin")
        if command[0] == r"\node" and "tikzpicture" in scanner.text:
            scanner.offset = command.end()
        elif framed or command[0] == r"\node":
            scanner.offset, found = command.end() if framed else command.start(), True
            yield _Reader(scanner, definitions).picture(framed)
        else:
            scanner.offset = command.end()
            _define(command[0], scanner, definitions)
    if not found:
        raise InputError(r"line 1: there is no \begin{tikzpicture}")


def _define(command: str, scanner: Scanner, definitions: Definitions) -> None:
    first = scanner.group("{") or ""
    if command == r"\tikzset":
        definitions.define(split_options(first))
    elif command == r"\tikzstyle":
        scanner.take(r"\+?=")
        definitions.styles[first.strip()] = scanner.options()
    elif color := defined_color(scanner.group("{") or "", scanner.group("{") or ""):
        definitions.colors[first.strip()] = color


class _Reader:
    def __init__(self, scanner: Scanner, outer: Definitions) -> None:
        self.scanner, self.found = scanner, Picture()
        self.definitions = Definitions(dict(outer.styles), dict(outer.colors))

    def picture(self, framed: bool) -> Drawing:
        scanner = self.scanner
        self.definitions.define(scanner.options())
        while scanner.take(r"\\end\s*\{tikzpicture\}" if framed else r"\Z") is None:
            command = scanner.take(r"\\[a-zA-Z]+|;")
            if command is None:
                raise scanner.unexpected(r"\node, \draw or \end{tikzpicture}")
            if command in (r"\node", r"\coordinate", *_PATHS):
                self.path(command)
            elif command in (r"\tikzset", r"\tikzstyle", r"\definecolor"):
                _define(command, scanner, self.definitions)
            elif command in (r"\begin", r"\end"):
                self.environment(command)
            elif _HARMLESS.fullmatch(command):
                scanner.group("{")
            elif command != ";":
                raise InputError(
                    f"{scanner.place}: {command} is not read: only TeX can tell what it draws"
                )
        return self.drawing()

    def environment(self, command: str) -> None:
        name = self.scanner.group("{")
        if name not in ("pgfonlayer", "scope"):
            raise InputError(f"{self.scanner.place}: the environment {shown(name)} is not read")
        if command == r"\begin":
            self.scanner.group("{")
            self.definitions.define(options := self.scanner.options())
            if any(key in (*_MOVES, "scale") for key, _ in options):
                self.found.notices["A scope's shift, rotation or scale was not applied."] = None

    def path(self, command: str) -> None:
        """Follow a path to its semicolon, adding its nodes, and its lines between nodes."""
        scanner, place = self.scanner, self.scanner.place
        here: str | Point | None = None if command in _PATHS else self.node(command[1:], None)
        start = here
        options = scanner.options()
        drawn = command in (r"\draw", r"\filldraw") or any(
            key == "draw" for key, _ in self.definitions.expanded(options)
        )
        link: str | None = None
        own: Options = []
        last_edge: Item | None = None
        label, other = None, False
        while not scanner.take(";"):
            options += scanner.options()
            if word := scanner.take(r"--|-\||\|-|to\b|edge\b|\.\."):
                link, own, label, last_edge = word, self.link_options(word), None, None
            elif word := scanner.take(r"node\b|coordinate\b"):
                if link is None and last_edge is None:
                    here = start = self.node(word, here) or here
                elif (label := self.edge_label(word)) and last_edge is not None:
                    last_edge.setdefault("label", label)
            elif scanner.take(r"(?:rectangle|circle|ellipse|arc|grid)\b"):
                scanner.options()
                scanner.group("(")
                other, link = True, None
            elif (there := self.target(here, start)) is not None:
                looks = self.definitions.expanded(own if link == "edge" else options + own)
                if link is None:  # A move: the next node is no label of the last edge.
                    last_edge = None
                elif dict(looks).get("draw") == "none":
                    last_edge = {}  # It takes any label that follows.
                    self.found.notices["Lines with draw=none were not taken for edges."] = None
                elif link == "edge" or drawn:
                    last_edge = self.edge(here, there, options + own, label)
                    other |= last_edge is None
                here = here if link == "edge" else there
                start, link = start if link else there, None
            elif scanner.take("(?=;)") is None:
                raise scanner.unexpected("a node in brackets, 'to', '--' or ';'")
        if other and (drawn or command == r"\fill"):
            self.found.skipped.append(place)

    def link_options(self, word: str) -> Options:
        if word == ".." and not self.scanner.take(r"controls\b[^;]*?\.\."):
            raise self.scanner.unexpected("controls")
        return self.scanner.options()

    def edge_label(self, word: str) -> str | None:
        self.scanner.options()
        self.scanner.group("(")
        self.scanner.options()
        return from_tex(self.scanner.group("{") or "") or None if word == "node" else None

    def target(self, here: str | Point | None, start: str | Point | None) -> str | Point | None:
        """Return the node or the point that comes next, if one does."""
        if self.scanner.take(r"cycle\b"):
            return start
        relative = self.scanner.take(r"\+\+?")
        if (text := self.scanner.group("(")) is None:
            return None
        if not text.strip():  # TikZiT's way to end a loop.
            return here
        target = self.resolve(text)
        return target if target is not None and not relative else (float("nan"), float("nan"))

    def resolve(self, text: str) -> str | Point | None:
        """Return the node or the point; None if only TeX can work it out."""
        if (point := coordinate(text)) is not None:
            return point
        for name in (text.strip(), text.rpartition(".")[0].strip()):
            if name in self.found.nodes:
                return name
        if re.fullmatch(r"[\w .'-]+", text):
            raise InputError(f"{self.scanner.place}: there is no node {shown(text)}")
        return None

    def position(self, target: str | Point | None) -> Point | None:
        if isinstance(target, str):
            return self.found.nodes[target]["position"]
        return target if target is not None and target[0] == target[0] else None

    def node(self, word: str, here: str | Point | None) -> str | None:
        """Add the node that is described next, and return its name if it is a vertex."""
        scanner, name, options = self.scanner, None, []
        position = (0.0, 0.0) if here is None else self.position(here)
        while True:
            options += scanner.options()
            if scanner.take(r"at\b"):
                position = self.position(self.resolve(scanner.group("(") or ""))
            elif (text := scanner.group("(")) is not None:
                name = text.strip()
            else:
                break
        tex = scanner.group("{") if word == "node" else ""
        if tex is None:
            raise scanner.unexpected("the node's text in braces")
        every = [("every node", "")] * ("every node" in self.definitions.styles and word == "node")
        given = dict(self.definitions.expanded(every + options))
        if any(re.search(r"\bof\b", f"{key} {value}") for key, value in options):
            position = None
        name = name or given.get("name")
        shaped = bool(given.keys() & {"draw", "fill"}) or given.get("style", "none") != "none"
        if name is None:
            if from_tex(tex) and position:
                self.found.notes.append(Note(from_tex(tex), *position))
            if shaped and not from_tex(tex):
                self.found.skipped.append(scanner.place)
            return None
        if name in self.found.nodes:
            raise InputError(f"{scanner.place}: the node {shown(name)} is declared twice")
        self.found.nodes[name] = self.vertex(
            self.definitions.expanded(every) + options, tex, position
        )
        self.found.bare.update([] if shaped else [name])
        if position:
            self.found.at.setdefault(position, name)
        return name

    def vertex(self, options: Options, tex: str, position: Point | None) -> Item:
        item = self.definitions.item("vertices", options)
        beside = _LABEL.fullmatch(dict(options).get("label", ""))
        if beside and beside[2] and not tex.strip():
            side = (beside[1] or "above").strip()
            sides = re.findall("above|below|left|right|center", side) or [_SIDES.get(side, "above")]
            tex, item["label_position"] = unbraced(beside[2]), sides[0]
        item.update(position=position, label=from_tex(tex))
        if to_tex(item["label"]) != tex and "\\" in tex:
            item["attributes"]["tex"] = tex
        return item

    def edge(
        self, here: str | Point | None, there: str | Point, options: Options, label: str | None
    ) -> Item | None:
        u, v = (
            end if isinstance(end, str) else end and self.found.at.get(end) for end in (here, there)
        )
        if not (isinstance(u, str) and isinstance(v, str)):
            return None
        item = self.definitions.item("edges", options) | ({"label": label} if label else {})
        tail, head = self.position(u) or (0, 0), self.position(v) or (1, 0)
        item["bend"] = bend(self.definitions.expanded(options), tail, head) or None
        self.found.edges.append((u, v, item))
        return item

    def drawing(self) -> Drawing:
        found, builder = (
            self.found,
            Builder(notes=self.found.notes, notices=list(self.found.notices)),
        )
        joined = {name for u, v, _ in found.edges for name in (u, v)}
        texts = found.bare - joined if len(found.bare) < len(found.nodes) else set()
        for name, item in found.nodes.items():
            if name in texts and item["label"] and item["position"]:
                builder.notes.append(Note(item["label"], *item["position"]))
            elif name not in texts:
                builder.add_vertex(name, item, "")
        if invisible := sum(
            not (found.nodes[name]["label"] and found.nodes[name]["position"]) for name in texts
        ):
            builder.notices.append(
                f"Skipped {counted(invisible, 'node')} with no shape and no edge."
            )
        for u, v, item in found.edges:
            builder.add_edge((u, v), item, directed=False)
        if found.skipped:
            shapes = counted(len(found.skipped), "shape or line", "shapes or lines")
            builder.notices.append(
                f"Skipped {shapes} not joining named nodes, from {found.skipped[0]}."
            )
        used = self.definitions.used
        if (default := used["vertices"].pop(DEFAULT_STYLE, PLAIN)) != PLAIN:
            used["vertices"][DEFAULT_STYLE] = {
                k: v for k, v in default.items() if PLAIN.get(k) != v
            }
        drawing = builder.finish(in_cm=True)
        return drawing.changed(vertex_styles=used["vertices"], edge_styles=used["edges"])
