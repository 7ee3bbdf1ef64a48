"""How the marks of a highlight differ in black and white: by grey, dash, width and number."""

from clawgui.drawing.colors import mix
from clawgui.drawing.highlight import EdgeMark, Highlight, VertexMark
from clawgui.drawing.highlights import NEUTRAL
from clawgui.drawing.styles import ORANGE

# Greys run from 0, black, to 1, white.
_CLASS_GREYS = (0.0, 0.82, 0.45, 1.0, 0.65, 0.25)
_ROLE_GREYS = (0.68, 0.38, 0.54, 0.22, 0.78)
_PATH_GREYS = (0.72, 0.42, 0.0)
_FIXED_FILLS = {"#000000": 0.0, NEUTRAL: 0.88}
_RING_DASHES = ("solid", "dashed", "dotted", "dash-dotted")
# Dashes come last, since they also mean a pair that is no edge.
_LINES = [
    (grey, dash) for dash in ("solid", "dotted", "dash-dotted", "dashed") for grey in (0, 0.5)
]


def fill_in_print(mark: VertexMark, highlight: Highlight) -> str:
    if mark.ring:
        return _grey(0 if mark.strength == 1 else 1 - 0.65 * mark.strength)
    if mark.strength <= 0.3:  # A tint that goes with a line, which shows the same.
        return _grey(1)
    if mark.color in _FIXED_FILLS:
        return _grey(_FIXED_FILLS[mark.color])
    full = mark.strength == 1
    peers = [
        each
        for each in highlight.vertices
        if not each.ring and each.color not in _FIXED_FILLS
        if each.strength > 0.3 and (each.strength == 1) == full
    ]
    # Colour classes are numbered too, so one of them may be white.
    greys = _CLASS_GREYS if full else _ROLE_GREYS
    return _grey(greys[peers.index(mark) % len(greys)])


def ring_in_print(mark: VertexMark, highlight: Highlight) -> str:
    """Return a ring's dash. Where marks have no fill, it alone tells them apart."""
    bare = [m for m in highlight.vertices if m.ring == mark.ring and not m.strength and m.legend]
    shift = bare.index(mark) if mark in bare else 0
    return _RING_DASHES[(_RING_DASHES.index(str(mark.ring)) + shift) % len(_RING_DASHES)]


def line_in_print(mark: EdgeMark, highlight: Highlight) -> tuple[str, str]:
    """Return a line's colour and dash."""
    marks = highlight.edges
    if mark.color == NEUTRAL:
        return _grey(0.4), "solid"
    if mark.arrow and marks[-1].arrow and any(each.legend == "forced" for each in marks):
        return _grey(0.35 if mark.legend == "forced" else 0), "solid"
    if mark.number is not None or marks[0].legend == "dominates":
        return _grey(0), "solid"  # Numbered components and stars read as they are.
    peers = [m for m in marks if len(m.pairs) and m.arrow == mark.arrow and m.color != NEUTRAL]
    if is_path(mark):
        paths = list(dict.fromkeys(each.color for each in peers if is_path(each)))
        # They overlap, each thinner and darker than the last.
        return _grey(_PATH_GREYS[paths.index(mark.color) % 3] if len(paths) > 1 else 0), "solid"
    colors = sorted(dict.fromkeys(each.color for each in peers), key=lambda each: each != ORANGE)
    grey, dash = _LINES[colors.index(mark.color) % len(_LINES)]
    return _grey(grey), dash


def is_path(mark: EdgeMark) -> bool:
    """Return whether a mark is one of a witness's paths, which have no name and no number."""
    return not (mark.legend or mark.arrow) and mark.number is None


def _grey(shade: float) -> str:
    return mix("#000000", "#ffffff", shade)
