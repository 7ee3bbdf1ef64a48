"""The shaded areas of a figure: the user's outlines, bands of levels, cells of a code."""

from typing import NamedTuple

import numpy as np

from clawgui.drawing.colors import Theme
from clawgui.drawing.drawing import Drawing
from clawgui.drawing.geometry import Arc, rounded_hull
from clawgui.drawing.highlight import Grouping, Highlight
from clawgui.drawing.highlights import CELL_COLORS
from clawgui.drawing.looks import visible
from clawgui.drawing.styles import BLUE, GREEN, ORANGE, PURPLE
from clawgui.graph.arrays import FloatArray, IntArray
from clawgui.graph.search import groups

MOST_GROUPS = 400
"""With more levels or cells than this, badges and colours show them alone."""
_MOST_VERTICES, _MOST_HULLS = 5000, 80
"""Beyond these, hulls would hold up a frame, and only bands are looked for."""
_CORNER = 0.12
"""The radius of a band's corners."""
_OPACITY = 0.13
_LEVEL_COLORS = (BLUE, GREEN, ORANGE, PURPLE)


class Region(NamedTuple):
    """An outline of arcs of one radius, joined by straight lines, with a translucent fill."""

    arcs: list[Arc]
    radius: float
    color: str
    opacity: float
    border: str | None
    """The dash of its border, which is 0.6 points wide, or None for no border."""
    label: str = ""
    label_at: tuple[float, float] = (0.0, 0.0)
    label_side: tuple[int, int] = (0, 1)
    outline: int | None = None
    """Its place among the drawing's outlines, if it is one."""
    group: int | None = None
    """The level or cell that it encloses whole."""


def regions_of(
    drawing: Drawing, highlight: Highlight | None, theme: Theme, clearance: FloatArray
) -> list[Region]:
    regions = []
    if highlight is not None and highlight.grouping is not None:
        regions = _enclose(highlight.grouping, drawing.positions, theme, clearance)
        # A border would strike the weights through.
        if theme.monochrome and drawing.vertices.uses("weight"):
            regions = [each._replace(border=None, opacity=_OPACITY) for each in regions]
    depth = np.zeros(drawing.n, np.int32)
    members = [drawing.rows_of(outline.members) for outline in drawing.outlines]
    for i in sorted(range(len(members)), key=lambda i: len(members[i])):
        outline, rows = drawing.outlines[i], members[i]
        if len(rows):
            # An outline around another stands off from it.
            radius = float(clearance[rows].max() + 0.2 + 0.14 * depth[rows].max())
            depth[rows] = depth[rows].max() + 1
            color = visible(outline.color or theme.muted, theme)
            region = _hull(drawing.positions[rows], radius, color, 0.06, "dashed", outline.label)
            regions.append(region._replace(outline=i))
    return regions


def level_tags(grouping: Grouping, regions: list[Region], positions: FloatArray) -> IntArray:
    """Return the level to write beside each vertex, or -1.

    A band has its own label, and an outline needs one tag, at its topmost vertex.
    """
    if grouping.kind != "levels" or (regions and regions[0].radius == _CORNER):
        return np.broadcast_to(-1, len(positions))
    tags = grouping.group.copy()
    for level in (region.group for region in regions if region.group is not None):
        rows = np.flatnonzero(grouping.group == level)
        tags[np.delete(rows, positions[rows, 1].argmax())] = -1
    return tags


def level_name(level: int) -> str:
    return f"$L_{{{level}}}$"


def _enclose(
    grouping: Grouping, positions: FloatArray, theme: Theme, clearance: FloatArray
) -> list[Region]:
    count = int(grouping.group.max(initial=-1)) + 1
    if count > MOST_GROUPS:
        return []
    members = {i: rows for i, rows in enumerate(groups(grouping.group, count)) if len(rows)}
    if not members:
        return []
    pad = float(clearance.max()) + 0.1
    opacity = 0.08 if theme.monochrome else _OPACITY
    if grouping.kind == "levels":
        for axis in (1, 0):
            if bands := _bands(members, positions, axis, pad, theme, opacity):
                return bands
    if len(positions) > _MOST_VERTICES or count > _MOST_HULLS:
        return []
    colors = CELL_COLORS if grouping.kind == "cells" else _LEVEL_COLORS
    regions = []
    for i, rows in members.items():
        color = visible(colors[i % len(colors)], theme)
        # Round one vertex, a border would pass for a ring.
        border = "solid" if theme.monochrome and len(rows) > 1 else None
        hull = _hull(positions[rows], pad, color, opacity, border, "")
        if not _takes_in(hull, positions[grouping.group != i]):
            regions.append(hull._replace(group=i))
        elif not theme.monochrome and len(positions) <= MOST_GROUPS:
            # An outline round strangers would claim them. Each member gets a halo instead.
            regions += [_hull(positions[[v]], pad, color, 2 * opacity, None, "") for v in rows]
    return regions


def _takes_in(region: Region, points: FloatArray) -> bool:
    """Return whether any of the points lies inside a region."""
    corners = np.array([complex(arc.x, arc.y) for arc in region.arcs])
    x, y = points.T
    reach = region.radius
    near = (x > corners.real.min() - reach) & (x < corners.real.max() + reach)
    near &= (y > corners.imag.min() - reach) & (y < corners.imag.max() + reach)
    offsets = (x[near] + 1j * y[near])[:, None] - corners
    sides = np.roll(corners, -1) - corners
    turned = offsets * sides.conj()
    share = np.clip(turned.real / np.maximum(np.abs(sides) ** 2, 1e-12), 0, 1)
    return bool((np.abs(offsets - share * sides) < reach).any() or (turned.imag > 0).all(1).any())


def _bands(
    members: dict[int, IntArray],
    positions: FloatArray,
    axis: int,
    pad: float,
    theme: Theme,
    opacity: float,
) -> list[Region]:
    """Return a stripe across the drawing for each level, if they lie apart along `axis`."""
    spans = {
        i: (positions[rows, axis].min(), positions[rows, axis].max()) for i, rows in members.items()
    }
    ordered = np.array(sorted(spans.values()))
    gap = (ordered[1:, 0] - ordered[:-1, 1]).min(initial=np.inf)
    if gap < 0.4:
        return []
    across = positions[:, 1 - axis].min() - pad - 0.1, positions[:, 1 - axis].max() + pad + 0.1
    margin = min(pad, gap / 2 - 0.03)
    bands = []
    for i, (low, high) in spans.items():
        span = low - margin, high + margin
        (x0, x1), (y0, y1) = (across, span) if axis else (span, across)
        corners = np.array([(x, y) for x in (x0, x1) for y in (y0, y1)])
        inset = corners + _CORNER * np.sign(corners.mean(axis=0) - corners)
        at, side = ((x0 - 0.1, (y0 + y1) / 2), (-1, 0)) if axis else (((x0 + x1) / 2, y1), (0, 1))
        color = visible((BLUE, GREEN)[i % 2], theme)
        arcs = rounded_hull(inset)
        name = level_name(i)
        bands.append(Region(arcs, _CORNER, color, opacity, None, name, at, side))
    return bands


def _hull(
    points: FloatArray, radius: float, color: str, opacity: float, border: str | None, label: str
) -> Region:
    top = points[points[:, 1] > points[:, 1].max() - 0.05]
    at = float(top[:, 0].mean()), float(top[:, 1].max()) + radius + 0.03
    return Region(rounded_hull(points), radius, color, opacity, border, label, at)
