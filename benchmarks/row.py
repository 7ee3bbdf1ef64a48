"""One line of a table: what was measured, against what, and whether the target is met."""

from dataclasses import dataclass
from typing import Literal

Unit = Literal["seconds", "bytes", "ratio"]


@dataclass(frozen=True)
class Peer:
    """What our figure is set against, in the same unit."""

    name: str
    value: float
    capped: bool = False
    """The peer was stopped before it finished, so its true time is longer."""


@dataclass(frozen=True)
class Target:
    """`under` a value, `within` so many times the peer's, or so many times `faster` than it."""

    kind: Literal["under", "within", "faster"]
    limit: float


@dataclass(frozen=True)
class Row:
    work: str
    graph: str
    value: float
    target: Target | None = None
    peer: Peer | None = None
    unit: Unit = "seconds"
    capped: bool = False
    """We were stopped before we finished, which meets no target."""

    @property
    def met(self) -> bool | None:
        """Whether the target is met, or None for a figure that is only reported."""
        if self.target is None:
            return None
        if self.capped:
            return False
        if self.target.kind == "under":
            return self.value < self.target.limit
        if self.peer is None:
            raise ValueError(f"{self.work}: the target needs a peer")
        if self.target.kind == "within":
            return self.value <= self.target.limit * self.peer.value
        return self.peer.value >= self.target.limit * self.value
