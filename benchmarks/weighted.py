"""`weighted-independent-set` by `claw-free`, against CP-SAT with a constraint for each clique."""

from collections.abc import Iterator
from functools import partial

from benchmarks.calls import value
from benchmarks.families import claw_free
from benchmarks.peers import cpsat
from benchmarks.race import race
from benchmarks.row import Row, Target

FAMILIES = {
    "circular interval": claw_free.circular_interval,
    "strip composition": claw_free.strip_composition,
    "near-line": claw_free.near_line,
    "line graph": claw_free.line_graph,
}
TARGETS = {200: Target("faster", 1), 1000: Target("within", 2)}


def measure() -> Iterator[Row]:
    for n, target in TARGETS.items():
        graphs = {
            f"{name}, weights {low} to {high}": family(n, 0, (low, high))
            for name, family in FAMILIES.items()
            for low, high in (claw_free.WIDE, claw_free.NARROW)
        }
        graphs["heavy odd cycles"] = claw_free.heavy_odd_cycles(n)
        for name, graph in graphs.items():
            ours = partial(value, "weighted-independent-set", graph, "claw-free")
            rivals = cpsat.rivals(cpsat.independent_set, graph)[::-1]
            yield race(f"{graph.n:,} vertices", name, ours, rivals, target)
