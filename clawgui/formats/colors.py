"""Colours as other tools spell them."""

import colorsys
import re
from functools import lru_cache
from typing import Any

from clawgui.formats.color_names import CSS_COLORS

_SHADES = {"1": 1.0, "2": 0.932, "3": 0.804, "4": 0.548}
_X11 = {"green": "#00ff00", "gray": "#c0c0c0", "grey": "#c0c0c0", "purple": "#a020f0"}


def from_channels(*channels: Any, top: float = 255) -> str | None:
    """Return the colour with this red, green and blue, each from 0 to `top`, or None."""
    try:
        values = [float(channel) * 255 / top for channel in channels]
    except (TypeError, ValueError, OverflowError):
        return None
    if len(values) != 3 or not all(0 <= value <= 255 for value in values):
        return None
    return "#" + "".join(f"{round(value):02x}" for value in values)


def parse_color(value: Any) -> str | None:
    """Return "#rrggbb" for a CSS colour, or None."""
    return _css(value.strip().lower()) if isinstance(value, str) and len(value) < 60 else None


@lru_cache(1024)
def _css(text: str) -> str | None:
    if re.fullmatch("#[0-9a-f]{6}([0-9a-f]{2})?", text):
        return text[:7]
    if re.fullmatch("#[0-9a-f]{3}", text):
        return "#" + "".join(2 * digit for digit in text[1:])
    if match := re.fullmatch(r"rgba?\((.*)\)", text):
        return from_channels(*match[1].split(",")[:3])
    if match := re.fullmatch(r"gr[ae]y([0-9]{1,3})", text):
        return from_channels(*[match[1]] * 3, top=100)
    return CSS_COLORS.get(text)


def graphviz_color(text: str) -> str | None:
    """Return the first colour of a Graphviz list: X11's names, hexadecimal, or "H S V"."""
    text = re.split("[:;]", text)[0].strip().lower().removeprefix("/x11/")
    if match := re.fullmatch(r"([01]?\.?[0-9]+)[, ]+([01]?\.?[0-9]+)[, ]+([01]?\.?[0-9]+)", text):
        hsv = [min(float(part), 1) for part in match.groups()]
        return from_channels(*colorsys.hsv_to_rgb(*hsv), top=1)
    if color := _X11.get(text) or parse_color(text):
        return color
    base = text[-1:] in _SHADES and (_X11.get(text[:-1]) or parse_color(text[:-1]))
    if not base or not any(channels := bytes.fromhex(base[1:])):
        return None
    # X11's numbered shades are the name at full brightness, dimmed in steps.
    return from_channels(*(each * _SHADES[text[-1]] for each in channels), top=max(channels))
