"""Writing TikZ in TikZiT's own form, which needs the layers and the style `none` of tikzit.sty."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.styles import DEFAULT_STYLE
from clawgui.formats.looks import LOOKS, look_column
from clawgui.formats.names import as_text, distinct
from clawgui.formats.properties import items_of
from clawgui.formats.tex_text import from_tex, only_typesets, to_tex
from clawgui.formats.tikz_looks import BASE_STYLES, PLAIN
from clawgui.formats.tikz_syntax import SHAPE_OPTIONS

_NAME = re.compile(r"[A-Za-z0-9_]+(?:[ -][A-Za-z0-9_]+)*|-[0-9]+")
_TIKZ_KEYS = re.compile(
    r"none|default edge|style|circle|rectangle|diamond|draw|fill|shape|label|align|solid|dashed"
    r"|dotted|to|in|out|at|name|color|(bend|line|minimum|inner|text|every|regular) .*"
    r"|[xyz]|[xy]?(shift|scale)|rotate|anchor|arrows|auto|bend|distance|font|looseness|opacity|pos"
    r"|text|dash|prefix|controls|(in|out) (distance|looseness)|to path|curve to"
)
_ARROWS = {"none": "-", "forward": "->", "backward": "<-", "both": "<->"}


def write(drawing: Drawing) -> str:
    names = _node_names(drawing)
    definitions = ", ".join(_definitions(drawing))
    lines = [
        r"\begin{tikzpicture}" + (f"[{definitions}]" if definitions else ""),
        "\t\\begin{pgfonlayer}{nodelayer}",
        *(f"\t\t{line}" for line in _nodes(drawing, names)),
        "\t\\end{pgfonlayer}",
        "\t\\begin{pgfonlayer}{edgelayer}",
        *(f"\t\t{line}" for line in _edges(drawing, names)),
        "\t\\end{pgfonlayer}",
        r"\end{tikzpicture}",
    ]
    return "\n".join([*lines, ""])


def _node_names(drawing: Drawing) -> list[str]:
    texts = enumerate(as_text(drawing))
    return distinct(text if _NAME.fullmatch(text) else f"v{row}" for row, text in texts)


def _is_named(drawing: Drawing, part: Part, style: str | None) -> bool:
    """Return whether TikZ can have this style under its name. Others are spelt out."""
    if style is None or style == DEFAULT_STYLE or not _NAME.fullmatch(style):
        return False
    return not _TIKZ_KEYS.fullmatch(style) and (
        part == "vertices" or style not in drawing.vertex_styles
    )


def _base(drawing: Drawing, part: Part) -> list[str]:
    return (
        [BASE_STYLES[part]] if part == "vertices" or drawing.edge_styles.get(DEFAULT_STYLE) else []
    )


def _definitions(drawing: Drawing) -> Iterator[str]:
    """Yield the styles in use. An empty one is left to the user's .tikzstyles."""
    for part in LOOKS:
        styles, used = drawing.styles(part), dict.fromkeys(drawing.table(part)["style"].tolist())
        own = [name for name in used if _is_named(drawing, part, name) and styles.get(name)]
        if _base(drawing, part) and (own or not all(_is_named(drawing, part, s) for s in used)):
            look = {k: v for k, v in styles.get(DEFAULT_STYLE, {}).items() if v is not None}
            options = _look(part, (PLAIN if part == "vertices" else {}) | look)
            options += ["inner sep=1pt"] * (part == "vertices")
            yield f"{BASE_STYLES[part]}/.style={{{', '.join(options)}}}"
        for name in own:
            yield f"{name}/.style={{{', '.join(_base(drawing, part) + _look(part, styles[name]))}}}"


def _look(part: Part, look: Mapping[str, Any]) -> list[str]:
    spellings: dict[str, Any] = {
        "shape": SHAPE_OPTIONS.get,
        "color": lambda color: f"{'fill' if part == 'vertices' else 'draw'}={_color(color)}",
        "border": lambda color: f"draw={_color(color)}",
        "size": lambda size: f"minimum size={_decimal(size)}cm",
        "width": lambda width: f"line width={_decimal(width)}pt",
        "dash": str,
        "arrow": _ARROWS.get,
    }
    return [spell(look[key]) for key, spell in spellings.items() if look.get(key) is not None]


def _options(drawing: Drawing, part: Part, row: int) -> list[str]:
    table = drawing.table(part)
    style, kept = table["style"][row], (table["attributes"][row] or {}).get("tikz")
    look = {key: table[key][row] for key in LOOKS[part] if key in table.columns}
    look = {key: value for key, value in look.items() if value is not None}
    named = [style]
    if not _is_named(drawing, part, style):
        look = {**drawing.styles(part).get(style, {}), **look} if style != DEFAULT_STYLE else look
        named = _base(drawing, part)
    extra = [kept] if isinstance(kept, str) and only_typesets(kept) and "]" not in kept else []
    return [*(f"style={name}" for name in named), *_look(part, look), *extra]


def _nodes(drawing: Drawing, names: list[str]) -> Iterator[str]:
    sides = look_column(drawing, "vertices", "label_position") or [None] * drawing.n
    for row, (name, point) in enumerate(zip(names, _positions(drawing), strict=True)):
        options, label = _options(drawing, "vertices", row), drawing.label(row)
        tex = (drawing.vertices["attributes"][row] or {}).get("tex")
        if not (isinstance(tex, str) and from_tex(tex) == label and only_typesets(tex)):
            tex = to_tex(label)
        centred = "align=center" * ("\n" in label)
        if sides[row] in ("above", "below", "left", "right") and tex:
            options.append(f"label={{{centred and f'[{centred}]'}{sides[row]}:{{{tex}}}}}")
            tex = ""
        else:
            options += filter(None, [centred, "text opacity=0" * (sides[row] == "hidden")])
        yield rf"\node [{', '.join(options)}] ({name}) at {_point(*point)} {{{tex}}};"
    free = distinct([*names, *(f"note{number}" for number in range(len(drawing.notes)))])
    for name, note in zip(free[len(names) :], drawing.notes, strict=True):
        options = ["style=none", *["align=center"] * ("\n" in note.text)]
        place = _point(note.x, note.y)
        yield rf"\node [{', '.join(options)}] ({name}) at {place} {{{to_tex(note.text)}}};"


def _positions(drawing: Drawing) -> list[list[float]]:
    """Return the positions. TikZ needs one for each vertex, so the others stand on a circle."""
    angles = np.pi / 2 - 2 * np.pi * np.arange(drawing.n) / max(drawing.n, 1)
    ring = max(1.0, drawing.n / 5) * np.column_stack((np.cos(angles), np.sin(angles)))
    return np.where(np.isnan(drawing.positions), ring.round(2), drawing.positions).tolist()


def _edges(drawing: Drawing, names: list[str]) -> Iterator[str]:
    items = zip(drawing.ends.tolist(), items_of(drawing, "edges"), strict=True)
    for row, ((u, v), item) in enumerate(items):
        options = _options(drawing, "edges", row)
        if bend := item.get("bend"):
            options.append(f"bend {'left' if bend > 0 else 'right'}={_decimal(abs(bend))}")
        listed = f" [{', '.join(options)}]" if options else ""
        label = (
            f" node [auto, align=center] {{{to_tex(item['label'])}}}" if item.get("label") else ""
        )
        yield rf"\draw{listed} ({names[u]}) to{label} ({names[v]});"


def _decimal(value: float) -> str:
    return np.format_float_positional(round(value, 6) + 0.0, trim="-")


def _point(x: float, y: float) -> str:
    return f"({_decimal(x)}, {_decimal(y)})"


def _color(color: str) -> str:
    named = {"#000000": "black", "#ffffff": "white"}.get(color.lower())
    return named or "{{rgb,255: red,{}; green,{}; blue,{}}}".format(*bytes.fromhex(color[1:]))


def dropped(drawing: Drawing) -> list[str]:
    lost = []
    if _node_names(drawing) != as_text(drawing):
        lost.append("vertex names that TikZ does not allow (they remain as labels)")
    for part, noun in zip(LOOKS, ("vertex", "edge"), strict=True):
        table = drawing.table(part)
        if any(
            data and data.keys() - {"tex", "tikz"} for data in table.columns.get("attributes", ())
        ):
            lost.append(f"{noun} attributes")
        styles = set(table.columns.get("style", ())) - {None, DEFAULT_STYLE}
        if not all(_is_named(drawing, part, style) for style in styles):
            lost.append(f"{noun} style names that TikZ does not allow")
    return lost
