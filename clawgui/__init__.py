"""clawgui: draw a graph, ask, see why, export."""

from clawgui.errors import InputError
from clawgui.graph.graph import Graph
from clawgui.problems.recognition import recognize
from clawgui.problems.solving import solve
from clawgui.results.result import Result, Verdict
from clawgui.results.step import Step
from clawgui.results.witness import Witness

__version__ = "1.0.0"
__all__ = ["Graph", "InputError", "Result", "Step", "Verdict", "Witness", "recognize", "solve"]
