"""How long a small search may try before CP-SAT takes over."""

from clawgui.results.run import Run

MOST_VERTICES = 100
"""A larger graph goes straight to CP-SAT. This also bounds the searches' recursion."""
WORK = 800_000
"""In visits to a vertex: less time than CP-SAT takes to load. No clock, so results repeat."""


class OutOfBudget(Exception):
    """A small search gave up."""


class Budget:
    def __init__(self, run: Run, vertices: int) -> None:
        self.run = run
        self.left = WORK if vertices <= MOST_VERTICES else 0
        self.spend(1)

    def spend(self, work: int) -> None:
        self.run.check()
        self.left -= work
        if self.left < 0:
            raise OutOfBudget
