"""The files that ship with the editor: example drawings and the icon."""

from pathlib import Path
from typing import NamedTuple

_PACKAGE = Path(__file__).parent.parent
# A wheel has the folder inside the package, and a checkout beside it.
RESOURCES = next(p for p in (_PACKAGE / "resources", _PACKAGE.parent / "resources") if p.is_dir())


class Example(NamedTuple):
    name: str
    title: str
    advice: str

    @property
    def path(self) -> Path:
        return RESOURCES / "examples" / f"{self.name}.claw"


EXAMPLES = (
    Example(
        "unit-interval",
        "Claw-free AT-free: a unit interval graph",
        "Press Dominating set in the dock, then Steps. Tick Follow edits and draw on.",
    ),
    Example(
        "asteroidal-triple",
        "Claw-free, with an asteroidal triple",
        "Click the AT-free badge to see the triple and its three paths.",
    ),
    Example(
        "minty",
        "Weighted independent set: where Minty's algorithm fails",
        "Run Weighted with the method minty-original, then with claw-free, and compare the steps.",
    ),
    Example(
        "perfect-code",
        "Perfect code: the paper's example, reconstructed",
        "Press Perfect code: the cost is 6. Hover a vertex and press W to change its weight.",
    ),
    Example(
        "sun",
        "P4-comparability: the 3-sun",
        "Press P4-transitive to see its three P4-components. It has no transitive orientation.",
    ),
    Example(
        "antihole",
        "P4-comparability: a forced cycle",
        "Press P4-transitive. No edge is forced both ways, yet the forced arcs close a cycle.",
    ),
    Example(
        "longest-cycle",
        "Longest cycle: 2-connected, claw-free, not Hamiltonian",
        "Run Longest cycle with claw-free-dp, then Steps, to see the closure and the root graph.",
    ),
    Example(
        "petersen",
        "The Petersen graph",
        "Press Colouring, then take Build › Line graph and colour that: it needs four colours.",
    ),
)
