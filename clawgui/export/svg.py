"""A sheet as SVG: one element a line, with plain text as text and math as outlines."""

import math
from collections.abc import Iterator
from html import escape

from clawgui.drawing.figure import Edges, Figure, dash_pattern
from clawgui.drawing.geometry import CORNERS, POINT
from clawgui.drawing.looks import EdgeLook
from clawgui.drawing.regions import Region
from clawgui.drawing.texts import Text, edge_texts, free_texts, vertex_texts
from clawgui.export.numbers import rounded
from clawgui.export.sheet import Sheet
from clawgui.export.typeset import EM, placed, segments, typeset
from clawgui.export.view import View
from clawgui.graph.arrays import FloatArray

_PER_POINT = 10
"""Units to a point of the drawing. Some viewers round the size of text to whole units."""
_FONTS = "'DejaVu Sans', Verdana, sans-serif"


def svg(sheet: Sheet) -> str:
    per_cm = _PER_POINT / POINT / sheet.scale
    view = sheet.view(per_cm)
    width, height = (_number(side * per_cm) for side in sheet.size)
    outer = [rounded(side, 3) for side in sheet.size]
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{outer[0]}cm" height="{outer[1]}cm" '
        f'viewBox="0 0 {width} {height}" stroke-linejoin="round">'
    ]
    if sheet.paper:
        lines.append(f'<rect width="{width}" height="{height}" fill="{sheet.paper}"/>')
    for figure in sheet.figures.values():
        lines += _figure(figure, view)
    return "\n".join([*lines, "</svg>", ""])


def _figure(figure: Figure, view: View) -> Iterator[str]:
    pixels = view.pixels(figure.positions)
    for region in figure.regions:
        yield _region(region, view)
    for edges in figure.edges:
        if len(edges.ends):
            yield from _edges(figure, edges, view)
    yield from _texts([t for edges in figure.edges for t in edge_texts(figure, edges)], view)
    for ring, rows, gap in figure.rings:
        yield f'<g fill="none" {_stroke(ring)}>'
        for row in rows.tolist():
            yield _shape("circle", pixels[row], (figure.reach[row] + gap) * view.scale)
        yield "</g>"
    for look, rows in figure.vertices:
        if look.size and len(rows):
            yield f'<g fill="{look.fill}" {_stroke(EdgeLook(look.border, look.border_width))}>'
            yield from (_shape(look.shape, at, look.size / 2 * view.scale) for at in pixels[rows])
            yield "</g>"
    yield from _texts([*vertex_texts(figure), *free_texts(figure)], view)


def _texts(texts: list[Text], view: View) -> Iterator[str]:
    if texts:
        yield f'<g font-family="{_FONTS}" text-anchor="middle">'
        for text in texts:
            yield from _text(text, view)
        yield "</g>"


def _number(value: float) -> str:
    return rounded(value, 1)


def _stroke(look: EdgeLook) -> str:
    dashes = " ".join(_number(_PER_POINT * each) for each in dash_pattern(look.dash, look.width))
    stroke = f'stroke="{look.color}" stroke-width="{_number(_PER_POINT * look.width)}"'
    return f'{stroke} stroke-dasharray="{dashes}"' if dashes else stroke


def _points(points: FloatArray) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points.tolist())


def _region(region: Region, view: View) -> str:
    radius = region.radius * view.scale
    moves: list[str] = []
    for arc in region.arcs:
        x, y = view.pixel(arc.x, arc.y)
        # In two halves, since an arc between opposite points is ill-conditioned.
        angles = [math.radians(arc.start + arc.sweep * share) for share in (0, 0.5, 1)]
        start, *ends = (
            f"{_number(x + radius * math.cos(a))},{_number(y - radius * math.sin(a))}"
            for a in angles
        )
        moves.append(f"{'L' if moves else 'M'}{start}")
        moves += [f"A{_number(radius)},{_number(radius)} 0 0 0 {end}" for end in ends]
    border = f" {_stroke(EdgeLook(region.color, 0.6, region.border))}" if region.border else ""
    fill = f'fill="{region.color}" fill-opacity="{rounded(region.opacity)}"'
    return f'<path d="{" ".join(moves)} Z" {fill}{border}/>'


def _edges(figure: Figure, edges: Edges, view: View) -> Iterator[str]:
    shafts, heads = map(view.pixels, figure.shafts_and_heads(edges))
    yield f'<g fill="none" {_stroke(edges.look)}>'
    for i, curve in enumerate(shafts):
        if edges.bends is not None and edges.bends[i]:
            yield f'<path d="M{_points(curve[:1])} C{_points(curve[1:])}"/>'
        else:
            x1, y1, x2, y2 = map(_number, curve[::3].ravel().tolist())
            yield f'<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>'
    yield "</g>"
    if len(heads):
        yield f'<g fill="{edges.look.color}">'
        yield from (f'<polygon points="{_points(head)}"/>' for head in heads)
        yield "</g>"


def _shape(shape: str, centre: FloatArray, radius: float) -> str:
    if shape != "circle":
        return f'<polygon points="{_points(centre + CORNERS[shape] * (radius, -radius))}"/>'
    x, y = map(_number, centre.tolist())
    return f'<circle cx="{x}" cy="{y}" r="{_number(radius)}"/>'


def _text(text: Text, view: View) -> Iterator[str]:
    *origin, box = placed(text)
    left, top = view.pixel(*origin)
    size = text.size * view.scale
    unit = size / EM
    if text.box:
        yield (
            f'<rect x="{_number(left + box.x() * unit)}" y="{_number(top + box.y() * unit)}" '
            f'width="{_number(box.width() * unit)}" height="{_number(box.height() * unit)}" '
            f'rx="{_number(0.4 * size)}" fill="{text.box}"/>'
        )
    for run in typeset(text.text).runs:
        x, y = left + run.x * unit, top + run.y * unit
        if run.outline is None:
            # Centred, so that it keeps its place in another font.
            spaced = ' xml:space="preserve"' * (" ".join(run.text.split()) != run.text)
            yield (
                f'<text x="{_number(x + run.width * unit / 2)}" y="{_number(y)}" '
                f'font-size="{_number(size)}" fill="{text.color}"{spaced}>'
                f"{escape(run.text, quote=False)}</text>"
            )
        else:
            path = " ".join(
                move + " ".join(f"{_number(x + u * unit)},{_number(y + v * unit)}" for u, v in to)
                for move, to in segments(run.outline)
            )
            yield f'<path aria-label="{escape(run.text)}" fill="{text.color}" d="{path}"/>'
