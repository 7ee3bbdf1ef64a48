"""Looks with their named styles resolved, for formats that have no styles."""

from typing import Any

from clawgui.drawing.drawing import Drawing, Part
from clawgui.drawing.styles import DEFAULT_STYLE, EDGE_LOOK, VERTEX_LOOK, Style

LOOKS: dict[Part, Style] = {"vertices": VERTEX_LOOK, "edges": EDGE_LOOK}


def look_column(drawing: Drawing, part: Part, key: str) -> list[Any] | None:
    """Return each row's own or styled value, None where it has neither; or None if no row has."""
    table, styles = drawing.table(part), drawing.styles(part)
    styled = {name: style[key] for name, style in styles.items() if style.get(key) is not None}
    if not styled and key not in table.columns:
        return None
    default = styled.get(DEFAULT_STYLE)
    rows = zip(table[key].tolist(), table["style"].tolist(), strict=True)
    values = [styled.get(style, default) if own is None else own for own, style in rows]
    return values if any(value is not None for value in values) else None
