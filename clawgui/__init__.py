"""clawgui: draw a graph, ask, see why, export. What this module exports is the public API."""

from typing import TYPE_CHECKING, Any

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.shrinking import shrink
from clawgui.errors import InputError

# Importing the subpackage `export` binds that name here first; the function then takes it.
from clawgui.export.exporting import export
from clawgui.export.notebook import svg_of as _svg_of
from clawgui.formats.reading import read, read_all
from clawgui.formats.writing import write
from clawgui.graph.graph import Graph
from clawgui.problems.checking import check
from clawgui.problems.recognition import recognize
from clawgui.problems.solving import solve
from clawgui.results.result import Result, Verdict
from clawgui.results.step import Step
from clawgui.results.witness import Witness
from clawgui.ui.launch import edit

if TYPE_CHECKING:
    from clawgui.ui.window import Editor

__version__ = "1.0.0"
__all__ = [
    "Drawing",
    "Editor",
    "Graph",
    "InputError",
    "Result",
    "Step",
    "Verdict",
    "Witness",
    "check",
    "edit",
    "export",
    "read",
    "read_all",
    "recognize",
    "shrink",
    "solve",
    "write",
]

# Attached here, since these classes lie in layers under the one that draws.
for _shown in (Drawing, Result, Verdict):
    _shown._repr_svg_ = _svg_of  # type: ignore[union-attr]


def __getattr__(name: str) -> Any:
    if name == "Editor":  # A QMainWindow, so it brings in Qt.
        from clawgui.ui.window import Editor

        return Editor
    raise AttributeError(f"module 'clawgui' has no attribute {name!r}")
