"""A sheet as TikZ that reads as if typed: named styles, named nodes, one line an edge."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from clawgui.drawing.compose import mark_line
from clawgui.drawing.figure import Edges, Figure, Rings, Vertices
from clawgui.drawing.geometry import POINT
from clawgui.drawing.looks import EdgeLook, edge_look, effective_style, vertex_look
from clawgui.drawing.regions import Region
from clawgui.drawing.texts import Text, edge_texts, free_texts, vertex_texts
from clawgui.export.latex import Escaper
from clawgui.export.numbers import rounded
from clawgui.export.sheet import Sheet, shifted
from clawgui.export.tikz_styles import Options, StyleSheet, beyond, font, listed, plain_name, unused

_FARTHEST = 100.0
"""In cm. TeX's arithmetic overflows not far beyond, so a larger picture gets a smaller unit."""
_LONGEST_BEND = 30.0
"""In cm. `bend left` overflows at 36."""
_VERTICAL = {1: "above", 0: "", -1: "below"}
_HORIZONTAL = {1: "right", 0: "", -1: "left"}
_TEXT_STYLES = {"edge": "on edge", "region": "area name", "label": "tag"}

_STANDALONE = r"""\documentclass{article}
\usepackage{tikz}PACKAGES
\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}
PICTURE\end{lrbox}
% A page just as large as the picture, with no need of the standalone class.
\ifdefined\pdfpagewidth\else \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\wd\figurebox
\pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox\relax
\hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
"""


def tikz(sheet: Sheet, width: float | None) -> str:
    picture, packages = _picture(sheet, width)
    return f"% Needs \\usepackage{{{', '.join(['tikz', *packages])}}}.\n{picture}"


def tex(sheet: Sheet, width: float | None) -> str:
    picture, packages = _picture(sheet, width)
    preamble = "".join(f"\n\\usepackage{{{package}}}" for package in packages)
    return _STANDALONE.replace("PACKAGES", preamble).replace("PICTURE", picture)


def _picture(sheet: Sheet, width: float | None) -> tuple[str, list[str]]:
    """Return the tikzpicture, and the packages beside TikZ that its labels need."""
    sheet = _near_origin(sheet)
    unit = min(1.0, _FARTHEST / max(map(abs, sheet.box)))
    styles, escaper = StyleSheet(), Escaper()
    theme = sheet.figures["drawing"].theme
    styles.color(theme.ink, "ink")
    box = "({},{}) rectangle ({},{});".format(*map(rounded, sheet.box))
    body = []
    if sheet.paper not in (None, "#ffffff"):
        fill = rf"\fill[{styles.color(theme.paper, 'paper')}] {box}"
        body += [r"\begin{pgfonlayer}{edges}", f"  {fill}", r"\end{pgfonlayer}"]
    else:
        body += [rf"\path {box} % The picture's extent."]
    for part, figure in sheet.figures.items():
        body += [""] if part == "drawing" else ["", f"% The {part}."]
        body += _Writer(figure, part, styles, escaper, unit).lines()
    layers = r"\pgfdeclarelayer{edges}\pgfsetlayers{edges,main}"
    lines = [*styles.definitions(), *escaper.definitions(), layers, *body]
    options = "line join=round"
    if unit < 1:
        options += ", x={0}cm, y={0}cm, every node/.style={{scale={0}}}".format(rounded(unit, 5))
    inside = "\n".join(f"  {line}" if line else "" for line in lines)
    picture = f"\\begin{{tikzpicture}}[{options}]\n{inside}\n\\end{{tikzpicture}}%\n"
    if width is not None:
        picture = f"\\resizebox{{{rounded(width, 3)}cm}}{{!}}{{%\n{picture}}}%\n"
    return picture, ["amsmath", "amssymb"] if escaper.needs_ams else []


def _near_origin(sheet: Sheet) -> Sheet:
    left, bottom, right, top = sheet.box
    if max(map(abs, sheet.box)) <= _FARTHEST:
        return sheet
    dx, dy = -round((left + right) / 2), -round((bottom + top) / 2)
    figures = {part: shifted(figure, dx, dy) for part, figure in sheet.figures.items()}
    return replace(sheet, figures=figures, box=(left + dx, bottom + dy, right + dx, top + dy))


def _at(x: float, y: float) -> str:
    return f"({rounded(x)},{rounded(y)})"


def _side(text: Text) -> str:
    return f"{_VERTICAL[text.side[1]]} {_HORIZONTAL[text.side[0]]}".strip()


def _joined(*options: str) -> str:
    return ", ".join(option for option in options if option)


class _Writer:
    """Writes one figure of a sheet."""

    def __init__(
        self, figure: Figure, part: str, styles: StyleSheet, escaper: Escaper, unit: float
    ) -> None:
        self.figure, self.styles, self.escaper, self.unit = figure, styles, escaper, unit
        self.part = part
        self.names = _node_names(figure, part)
        directed = [each.ends for each in figure.edges if each.look.arrow != "none"]
        self.arrows = {frozenset(pair) for ends in directed for pair in ends.tolist()}
        texts = list(vertex_texts(figure))
        self.labels = {text.row: text for text in texts if text.kind == "label"}
        self.beside = [text for text in texts if text.kind != "label"]
        inside = Counter(font(t.size) for t in self.labels.values() if t.side == (0, 0))
        self.font = inside.most_common(1)[0][0] if inside else ""

    def lines(self) -> Iterator[str]:
        figure = self.figure
        if self.part == "legend":
            yield from self._samples()
        else:
            nodes = {row: line for group in figure.vertices for row, line in self._nodes(group)}
            yield from (nodes[row] for row in sorted(nodes))
        # A highlight's lines would cover a label that is written with its edge.
        inline = all(edges.rows is not None for edges in figure.edges)
        own = [each for edges in figure.edges for each in self._edges(edges, inline)]
        below = [
            *map(self._region, figure.regions),
            *(line for _, line in sorted(own, key=lambda each: each[0])),
            *(line for edges in figure.edges if not inline for line in self._edge_labels(edges)),
            *(line for rings in figure.rings for line in self._rings(rings)),
        ]
        if below:
            yield r"\begin{pgfonlayer}{edges}"
            yield from (f"  {line}" for line in below)
            yield r"\end{pgfonlayer}"
        for text in self.beside:
            x, y = figure.positions[text.row].tolist()
            place = f"([shift={{{_at(text.x - x, text.y - y)}}}]{self.names[text.row]}.center)"
            yield self._node(text, place)
        yield from (self._node(text, _at(text.x, text.y)) for text in free_texts(figure))

    def _samples(self) -> Iterator[str]:
        for look, rows in self.figure.vertices:
            for row in rows.tolist():
                if look.size:
                    options = listed(self.styles.vertex(look, "sample"))
                    yield rf"\node[{options}] at ({self.names[row]}) {{}};"
                elif label := self.labels.get(row):
                    yield self._node(label, f"({self.names[row]})")

    def _nodes(self, group: Vertices) -> Iterator[tuple[int, str]]:
        if not len(group.rows):
            return
        figure, look, styles = self.figure, group.look, self.styles
        named = vertex_look(effective_style(figure.drawing, "vertices", look.style), figure.theme)
        name, role = look.style or "vertex", self._role(int(group.rows[0]))
        if not (look.size and named.size):
            style = styles.define("point", styles.vertex(look, "point"))
        else:
            base = styles.vertex(named, name)
            extra = beyond(styles.vertex(look, role or name), base)
            style = self._styled(styles.define(name, {**base, "font": self.font}), role, extra)
        for row in group.rows.tolist():
            label, words, options = self.labels.get(row), "", ""
            if label and label.side == (0, 0) and look.shape in ("circle", "square"):
                words = self.escaper.label(label.text)
                options = "" if font(label.size) == self.font else font(label.size)
            elif label:  # Text inside a polygon would make it grow.
                options = self._label(label)
            place = _at(*figure.positions[row].tolist())
            node = rf"\node[{_joined(style, options)}] ({self.names[row]}) at {place} {{{words}}};"
            yield row, node

    def _role(self, row: int) -> str:
        """Return what the highlight makes of a vertex, as the name of a style."""
        highlight = self.figure.highlight
        if highlight is None:
            return ""
        marks = [mark for mark in highlight.vertices if mark.strength and row in mark.rows]
        if marks:
            return marks[-1].legend or "marked"
        lit = not highlight.fade_vertices or row in highlight.lit(self.figure.drawing.n)
        return "" if lit else "faded"

    def _label(self, text: Text) -> str:
        rings = self.figure.clearance[text.row] - self.figure.reach[text.row]
        distance = f"label distance={rounded(rings)}cm" if rings and text.side != (0, 0) else ""
        options = _joined(self._text_style(text), distance)
        words = self.escaper.label(text.text)
        return f"label={{[{options}]{_side(text) or 'center'}:{{{words}}}}}"

    def _text_style(self, text: Text) -> str:
        options = {"font": font(text.size), "text": f"text={self.styles.color(text.color, 'text')}"}
        options["sep"] = f"inner sep={2 if text.kind == 'label' else 1.2}pt"
        if text.box:
            options["box"] = f"fill={self.styles.color(text.box, text.kind)}, rounded corners=2pt"
        name = self.styles.define(_TEXT_STYLES.get(text.kind, text.kind), options)
        return _joined(name, "align=center" * ("\n" in text.text))

    def _node(self, text: Text, place: str) -> str:
        # The names of a legend share a baseline, whatever their letters.
        side = "anchor=mid west" if self.part == "legend" and text.side == (1, 0) else _side(text)
        options = _joined(self._text_style(text), side)
        return rf"\node[{options}] at {place} {{{self.escaper.label(text.text)}}};"

    def _edges(self, edges: Edges, inline: bool) -> Iterator[tuple[float, str]]:
        """Yield each edge's line after its row, or after infinity for those of a highlight."""
        if not len(edges.ends):
            return
        style = self._edge_style(edges)
        texts = {text.row: text for text in edge_texts(self.figure, edges)} if inline else {}
        rings = (self.figure.clearance - self.figure.reach) * self.unit
        for i, (u, v) in enumerate(edges.ends.tolist()):
            row = math.inf if edges.rows is None else int(edges.rows[i])
            ends = (("<", u, "backward"), (">", v, "forward"))
            options = [
                f"shorten {sign}={rounded(rings[end] / POINT, 1)}pt"
                for sign, end, arrow in ends
                if rings[end] and edges.look.arrow in (arrow, "both")
            ]
            text = texts.get(row)  # type: ignore[arg-type]
            yield row, rf"\draw[{_joined(style, *options)}] {self._path(edges, i, text)};"

    def _edge_labels(self, edges: Edges) -> Iterator[str]:
        if edges.rows is None:
            yield from (self._node(t, _at(t.x, t.y)) for t in edge_texts(self.figure, edges))
            return
        place = {row: i for i, row in enumerate(edges.rows.tolist())}
        for text in edge_texts(self.figure, edges):
            yield rf"\path {self._path(edges, place[text.row], text)};"

    def _edge_style(self, edges: Edges) -> str:
        figure, look, styles = self.figure, edges.look, self.styles
        highlight = figure.highlight
        if edges.rows is None:
            noun = "edge" if look.arrow == "none" else "arc"
            name = f"{self._line_role(look) or 'marked'} {noun}"
            return styles.define(name, styles.line(look, name), reuse=self.part == "legend")
        named = edge_look(effective_style(figure.drawing, "edges", look.style), figure.theme)
        name = look.style or "edge"
        role = f"faded {name}" if highlight and (highlight.fade_edges or highlight.edges) else ""
        base = styles.line(named, name)
        extra = beyond(styles.line(look, role or name), base)
        return self._styled(styles.define(name, base), role, extra)

    def _line_role(self, look: EdgeLook) -> str:
        highlight, theme = self.figure.highlight, self.figure.theme
        if highlight is None:
            return ""
        named = (mark for mark in highlight.edges if mark.legend and len(mark.pairs))
        return next((m.legend for m in named if mark_line(m, highlight, theme) == look), "")

    def _styled(self, style: str, role: str, extra: Options) -> str:
        """Return a style, the highlight's colours as a style of their own, and what is left."""
        keys: list[str] = ["draw", "fill", "text"] if role else []
        colors = {key: extra.pop(key) for key in keys if key in extra}
        return _joined(style, self.styles.define(role, colors) if colors else "", listed(extra))

    def _path(self, edges: Edges, i: int, text: Text | None) -> str:
        u, v = edges.ends[i].tolist()
        bend = 0.0 if edges.bends is None else float(edges.bends[i])
        way, anchor = "--", ""
        if rounded(bend, 1) != "0":
            way = f"to[bend {'left' if bend > 0 else 'right'}={rounded(abs(bend), 1)}]"
            # The canvas bends from centre to centre, but an arrow must end at the border.
            anchor = "" if frozenset((u, v)) in self.arrows else ".center"
            if math.dist(*self.figure.positions[[u, v]]) * self.unit > _LONGEST_BEND:
                _, first, second, _ = self.figure.curves(edges.taken(np.array([i])))[0].tolist()
                way = f".. controls {_at(*first)} and {_at(*second)} .."
        if text is not None:
            way += f" node[{self._text_style(text)}] {{{self.escaper.label(text.text)}}}"
        return f"({self.names[u]}{anchor}) {way} ({self.names[v]}{anchor})"

    def _rings(self, rings: Rings) -> Iterator[str]:
        style = self.styles.define("ring", self.styles.line(rings.look, "ring"))
        for row in rings.rows.tolist():
            radius = rounded(self.figure.reach[row] + rings.gap)
            yield rf"\draw[{style}] ({self.names[row]}) circle[radius={radius}];"

    def _region(self, region: Region) -> str:
        options = {
            "fill": f"fill={self.styles.color(region.color, 'area')}, fill opacity={region.opacity}"
        }
        if region.border:
            options |= self.styles.line(EdgeLook(region.color, 0.6, region.border), "area")
        corners = []
        for x, y, start, sweep in region.arcs:
            angle, radius = math.radians(start), region.radius
            point = _at(x + radius * math.cos(angle), y + radius * math.sin(angle))
            arc = ":".join((rounded(start, 1), rounded(start + sweep, 1), rounded(radius)))
            corners.append(f"{point} arc ({arc})")
        style = self.styles.define("area" if region.outline is None else "outline", options)
        return rf"\path[{style}] {' -- '.join(corners)} -- cycle;"


def _node_names(figure: Figure, part: str) -> list[str]:
    """Return a name for each node: the vertex's own, as far as TikZ allows."""
    if part == "legend":  # Its samples go by their coordinates.
        return [_at(x, y)[1:-1] for x, y in figure.positions.tolist()]
    prefix = "" if part == "drawing" else "aux-"
    taken: dict[str, None] = {}
    for row, name in enumerate(figure.drawing.vertices["name"].tolist()):
        plain = plain_name(str(name)).replace(" ", "-")
        if not plain or plain in taken or plain.startswith(("intersection", "aux-")):
            plain = f"v{row}"
        taken[unused(plain, taken, "-")] = None
    return [prefix + name for name in taken]
