"""How vertices and edges can look, and the ready palette of named styles.

An item's look comes from its own columns, then its named style, then the style called
"default", then the defaults here. Lengths are in cm, line widths in points, colours "#rrggbb".
"""

from collections.abc import Mapping
from typing import Any

Style = Mapping[str, Any]
Styles = Mapping[str, Style]

DEFAULT_STYLE = "default"

SHAPES = ("circle", "square", "diamond", "triangle", "hexagon")
LABEL_POSITIONS = ("center", "above", "below", "left", "right", "hidden")
DASHES = ("solid", "dashed", "dotted")
ARROWS = ("none", "forward", "backward", "both")

VERTEX_LOOK: Style = {
    "color": None,  # The theme's.
    "border": None,
    "shape": "circle",
    "size": 0.5,
    "label_position": "center",
}
EDGE_LOOK: Style = {"color": None, "width": 0.8, "dash": "solid", "arrow": "none"}

# Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness.
ORANGE = "#e69f00"
SKY = "#56b4e9"
GREEN = "#009e73"
YELLOW = "#f0e442"
BLUE = "#0072b2"
VERMILION = "#d55e00"
PURPLE = "#cc79a7"

VERTEX_PALETTE: Styles = {
    "dot": {"color": "#000000", "border": "#000000", "size": 0.18, "label_position": "above"},
    "hollow": {"color": "#ffffff", "border": "#000000", "size": 0.18, "label_position": "above"},
    "black": {"color": "#000000"},
    "orange": {"color": ORANGE},
    "sky": {"color": SKY},
    "green": {"color": GREEN},
    "yellow": {"color": YELLOW},
    "purple": {"color": PURPLE},
    "box": {"shape": "square"},
}
EDGE_PALETTE: Styles = {
    "bold": {"width": 2.0},
    "non-edge": {"dash": "dashed"},
    "optional": {"dash": "dotted"},
    "arc": {"arrow": "forward"},
    "matching": {"color": VERMILION, "width": 2.4},
    "path": {"color": BLUE, "width": 2.4},
}
