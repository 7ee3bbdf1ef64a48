"""How large a graph the editor agrees to build."""

from clawgui.errors import InputError

MOST_VERTICES = 1_000_000
MOST_EDGES = 3_000_000


def require_drawable(n: int, m: int) -> None:
    """Refuse a graph of this size, before any of it is built."""
    for count, most, what in ((n, MOST_VERTICES, "vertices"), (m, MOST_EDGES, "edges")):
        if count > most:
            raise InputError(f"That would make {count:,} {what}; at most {most:,} can be drawn.")
