"""What is selected in a drawing."""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from clawgui.drawing.edits import no_rows
from clawgui.graph.arrays import IntArray

Kind = Literal["vertices", "edges", "notes", "outlines"]
KINDS: tuple[Kind, ...] = ("vertices", "edges", "notes", "outlines")


class Item(NamedTuple):
    kind: Kind
    row: int


@dataclass(frozen=True, eq=False)
class Selection:
    vertices: IntArray = field(default_factory=no_rows)
    edges: IntArray = field(default_factory=no_rows)
    notes: IntArray = field(default_factory=no_rows)
    outlines: IntArray = field(default_factory=no_rows)
    ordered: bool = False
    """Whether the vertices were clicked one by one, so that their order means something."""

    @classmethod
    def of(cls, item: Item) -> "Selection":
        return cls(ordered=True).toggled(item)

    def __len__(self) -> int:
        return sum(len(self.rows(kind)) for kind in KINDS)

    def __contains__(self, item: Item) -> bool:
        return item.row in self.rows(item.kind)

    def rows(self, kind: Kind) -> IntArray:
        return getattr(self, kind)

    def only(self) -> Item | None:
        """Return the one selected item, if there is just one."""
        if len(self) != 1:
            return None
        return next(Item(kind, int(self.rows(kind)[0])) for kind in KINDS if len(self.rows(kind)))

    def toggled(self, item: Item) -> "Selection":
        rows = self.rows(item.kind)
        rows = rows[rows != item.row] if item in self else np.append(rows, item.row)
        return replace(self, ordered=self.ordered or not len(self.vertices), **{item.kind: rows})

    def joined(self, other: "Selection") -> "Selection":
        vertices, edges, notes, outlines = (np.union1d(self.rows(k), other.rows(k)) for k in KINDS)
        return Selection(vertices, edges, notes, outlines)
