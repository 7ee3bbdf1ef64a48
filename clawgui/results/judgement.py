"""The word on a user's own answer."""

from dataclasses import dataclass, field
from typing import Any

from clawgui.results.step import Step
from clawgui.results.witness import Witness


@dataclass(frozen=True, eq=False)
class Judgement:
    """Whether an answer is valid and optimal. It is true if the answer is valid.

    `optimal` is None where a stop left that open. The witness, in the caller's names, is the
    fault, or of kind "better-answer": a set or a cycle in `vertices`, colour classes in `paths`,
    an orientation in `arcs`.
    """

    problem: str
    valid: bool | None
    """None only if a stop left open a claim that there is no solution."""
    optimal: bool | None
    value: int | float | None
    """The value of the user's answer, if it is valid."""
    optimum: int | float | None
    """The best value there is, if that was worked out."""
    witness: Witness | None
    text: str
    step: Step = field(repr=False)
    """Shows the answer and the witness, in vertex numbers."""

    def __bool__(self) -> bool:
        return bool(self.valid)

    def to_json(self) -> dict[str, Any]:
        names = ("problem", "valid", "optimal", "value", "optimum", "text")
        witness = self.witness and self.witness.to_json()
        return {name: getattr(self, name) for name in names} | {"witness": witness}
