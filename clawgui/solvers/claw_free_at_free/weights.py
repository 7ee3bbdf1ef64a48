"""What DOMINATING SET records about each place, for the walk back and for its steps."""

from typing import NamedTuple

from clawgui.graph.arrays import IntArray

INFINITE = 2**31 - 1
RULE_7, RULE_8, RULE_9B, RULE_9C, RULE_9D, RULE_9E, RULE_9F = range(1, 8)


class Weights(NamedTuple):
    weight: IntArray
    source: IntArray
    """The place of the next vertex up in the set that has this weight, or -1."""
    rule: IntArray
    """The step of the algorithm that set the weight."""
