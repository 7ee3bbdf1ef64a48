"""Graphs that have names, in their usual drawings."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from clawgui.drawing.drawing import Drawing
from clawgui.drawing.layouts.plane import EDGE, polygon
from clawgui.drawing.textbook import (
    complete,
    complete_multipartite,
    cycle,
    drawn,
    generalized_petersen,
    hypercube,
    jumps,
    path,
    ring,
    star,
)

H = 0.75**0.5 * 1j
"""The height of an equilateral triangle of side 1."""


def _walked(points: ArrayLike, walks: str) -> Callable[[], Drawing]:
    """Points in edge lengths, and walks that cover the edges, a hexadecimal digit a vertex."""
    pairs = [(int(u, 16), int(v, 16)) for walk in walks.split() for u, v in pairwise(walk)]
    return partial(drawn, EDGE * np.asarray(points), pairs)


def _hamiltonian(n: int, *chords: int) -> Drawing:
    """A cubic graph from its LCF notation."""
    own = np.arange(n)
    across = np.column_stack((own, (own + np.resize(chords, n)) % n))
    return drawn(polygon(n, 1.2), np.concatenate((jumps(n, 1), across)))


def _grotzsch() -> Drawing:
    shadows = [(5 + i, v) for i in range(5) for v in ((i + 1) % 5, (i - 1) % 5, 10)]
    return drawn([*ring(5, 2.9), *ring(5, 1.5), 0], [*jumps(5, 1), *shadows])


def _dodecahedron() -> Drawing:
    waist = ring(5, 2.4).repeat(2) * np.tile([1, 0.85 * np.exp(-0.2j * np.pi)], 5)
    points = [*ring(5, 3.7), *waist, *(ring(5, 1.0) * np.exp(-0.2j * np.pi))]
    spokes = [pair for i in range(5) for pair in ((i, 5 + 2 * i), (6 + 2 * i, 15 + i))]
    return drawn(points, [*jumps(5, 1), *(jumps(10, 1) + 5), *(jumps(5, 1) + 15), *spokes])


NAMED: dict[str, Callable[[], Drawing]] = {
    "claw": partial(star, 3),
    "net": _walked([*ring(3, 0.62), *ring(3, 1.55)], "30120 14 25"),
    "bull": _walked([-H, -0.5, 0.5, -0.9 + 0.9j, 0.9 + 0.9j], "310212 24"),
    "paw": _walked([0, -0.5 - H, 0.5 - H, 1j], "30120"),
    "diamond": _walked([-H * 1j, 0.5j, H * 1j, -0.5j], "012301 13"),
    "house": _walked([0, 1, 1 + 1j, 1j, 0.5 + 1j + H], "301234 42"),
    "gem": _walked([-1.3j, -1.1 - 0.2j, -0.5 + 0.5j, 0.5 + 0.5j, 1.1 - 0.2j], "012340 203"),
    "fork": _walked([0, 1, 2, 2 - H * 1j + 0.5j, 2 - H * 1j - 0.5j], "0123 24"),
    "butterfly": _walked(
        [0, H * 1j + 0.5j, H * 1j - 0.5j, 0.5j - H * 1j, -0.5j - H * 1j], "0120340"
    ),
    "dart": _walked([0, 0.8 + 0.7j, 1.6, 0.8 - 0.7j, -1], "401230 02"),
    "domino": _walked([0, 1, 2, 2 - 1j, 1 - 1j, -1j], "0123450 14"),
    "P4": partial(path, 4),
    "C4": partial(cycle, 4),
    "C5": partial(cycle, 5),
    "2K2": _walked([0, -1j, 1, 1 - 1j], "01 23"),
    "3-sun": _walked([-0.5, 0.5, -H, H, 1 - H, -1 - H], "0120 0314250"),
    "long claw": _walked([0, *ring(3, 0.9), *ring(3, 1.8)], "014 025 036"),
    "prism": partial(generalized_petersen, 3, 1),
    "K5": partial(complete, 5),
    "K3,3": partial(complete_multipartite, (3, 3)),
    "Petersen": partial(generalized_petersen, 5, 2),
    "Heawood": partial(_hamiltonian, 14, 5, -5),
    "Grötzsch": _grotzsch,
    "Wagner": partial(_hamiltonian, 8, 4),
    "Frucht": partial(_hamiltonian, 12, -5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2),
    "Möbius–Kantor": partial(generalized_petersen, 8, 3),
    "Pappus": partial(_hamiltonian, 18, 5, 7, -7, 7, -7, -5),
    "Desargues": partial(generalized_petersen, 10, 3),
    "Tutte–Coxeter": partial(_hamiltonian, 30, -13, -9, 7, -7, 9, 13),
    "tetrahedron": _walked([0, *ring(3, 1.1)], "012302 13"),
    "cube": partial(hypercube, 3),
    "octahedron": _walked([*ring(3, 2.4), *-ring(3, 0.55)], "0120 3453 0423150"),
    "dodecahedron": _dodecahedron,
    "icosahedron": _walked(
        [*ring(3, 4.4), *-ring(3, 1.35), *ring(3, 1.75), *-ring(3, 0.6)],
        "0120 0423150 06 17 28 6483756 9ab9 39 4a 5b 6a897b6",
    ),
}
