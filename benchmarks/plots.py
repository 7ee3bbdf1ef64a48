"""The page's plots, in docs/images."""

from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.page import DOCS

_OKABE_ITO = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#777777")


@contextmanager
def plot(name: str, x_scale: str) -> Iterator[Axes]:
    """Yield axes of seconds against vertices, and then save them as performance-NAME.png."""
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    axes.set_prop_cycle(matplotlib.cycler(color=_OKABE_ITO, marker=list("os^vDPX")))
    axes.set(xscale=x_scale, yscale="log", xlabel="vertices", ylabel="seconds")
    axes.grid(alpha=0.25)
    yield axes
    axes.legend(frameon=False, fontsize="small")
    (DOCS / "images").mkdir(exist_ok=True)
    figure.savefig(DOCS / "images" / f"performance-{name}.png", dpi=120)
