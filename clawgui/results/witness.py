"""The evidence for a "no"."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Witness:
    """Why a graph is outside a class, a problem has no solution, or an answer is wrong.

    `text` is one sentence. Beside `vertices`, a kind uses what it needs of `paths` (lists of
    vertices), `edges` and `arcs` (pairs).
    """

    kind: str
    vertices: Sequence[Any]
    text: str
    paths: Sequence[Sequence[Any]] = ()
    edges: Sequence[Sequence[Any]] = ()
    arcs: Sequence[Sequence[Any]] = ()

    def renamed(self, name: Callable[[Any], Any]) -> "Witness":
        return Witness(
            self.kind,
            [name(v) for v in self.vertices],
            self.text,
            [[name(v) for v in path] for path in self.paths],
            [(name(u), name(v)) for u, v in self.edges],
            [(name(u), name(v)) for u, v in self.arcs],
        )

    def to_json(self) -> dict[str, Any]:
        extras = {"paths": self.paths, "edges": self.edges, "arcs": self.arcs}
        used = {key: [list(each) for each in value] for key, value in extras.items() if value}
        return {"kind": self.kind, "vertices": list(self.vertices), **used, "text": self.text}
