"""Colours as "#rrggbb", the palette of highlights, and the themes."""

import colorsys
from dataclasses import dataclass
from functools import lru_cache

from clawgui.drawing.styles import BLUE, GREEN, ORANGE, PURPLE, SKY, VERMILION, YELLOW

PALETTE = (ORANGE, SKY, GREEN, PURPLE, YELLOW, BLUE, VERMILION)
LINE_PALETTE = (BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION)
"""Without yellow, which a thin line on white cannot carry."""


@dataclass(frozen=True)
class Theme:
    name: str
    paper: str
    ink: str
    vertex: str
    edge: str
    muted: str

    @property
    def monochrome(self) -> bool:
        return self.name == "print"


LIGHT = Theme("light", "#ffffff", "#22262b", "#ffffff", "#7b838c", "#5b636d")
DARK = Theme("dark", "#1d2025", "#e4e7eb", "#2b3038", "#8a929c", "#a9b1bb")
PRINT = Theme("print", "#ffffff", "#000000", "#ffffff", "#000000", "#000000")
THEMES = {theme.name: theme for theme in (LIGHT, DARK, PRINT)}


def nth_color(number: int, palette: tuple[str, ...] = PALETTE) -> str:
    """Return a palette's colour, and past its end hues a golden angle apart."""
    if number < len(palette):
        return palette[number]
    lightness = (0.42, 0.72, 0.57)[number % 3]
    return _hex(*(255 * c for c in colorsys.hls_to_rgb(number * 0.381966 % 1, lightness, 0.55)))


def channels(color: str) -> tuple[int, int, int]:
    return int(color[1:3], 16), int(color[3:5], 16), int(color[5:7], 16)


@lru_cache(4096)
def mix(color: str, other: str, share: float) -> str:
    """Return `color` moved the given share of the way to `other`."""
    pairs = zip(channels(color), channels(other), strict=True)
    return _hex(*(a + (b - a) * share for a, b in pairs))


def brightness(color: str) -> float:
    red, green, blue = channels(color)
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255


def grey(color: str) -> str:
    return _hex(*[255 * brightness(color)] * 3)


def readable_on(fill: str) -> str:
    return "#000000" if brightness(fill) > 0.52 else "#ffffff"


def _hex(*values: float) -> str:
    return "#" + "".join(f"{round(value):02x}" for value in values)
