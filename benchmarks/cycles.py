"""`longest-cycle` by `claw-free`, against CP-SAT's circuit constraint on the graph itself."""

from collections.abc import Iterator
from functools import partial
from statistics import median_low

from benchmarks.calls import value
from benchmarks.families.cycles import HAMILTONIAN, NON_HAMILTONIAN, Family
from benchmarks.peers import cpsat
from benchmarks.race import race
from benchmarks.row import Peer, Row, Target

SIZES = (60, 150, 300)


def measure() -> Iterator[Row]:
    yield from _rows("Hamiltonian", HAMILTONIAN)
    speed_ups = []
    for row in _rows("Not Hamiltonian", NON_HAMILTONIAN):
        assert row.peer is not None
        speed_ups.append((row.peer.value / row.value, row.value, row.peer.capped))
        yield row
    factor, seconds, capped = median_low(speed_ups)
    peer = Peer("CP-SAT", factor * seconds, capped)
    graph = f"the median speed-up of those {len(speed_ups)}"
    yield Row("Not Hamiltonian", graph, seconds, Target("faster", 10), peer)


def _rows(kind: str, families: dict[str, Family]) -> Iterator[Row]:
    for name, family in families.items():
        for n in SIZES:
            graph = family(n, 0)
            ours = partial(value, "longest-cycle", graph, "claw-free")
            if (ours() == graph.n) != (families is HAMILTONIAN):
                raise AssertionError(f"{name}, {n}: listed wrongly as {kind}")
            rivals = cpsat.rivals(cpsat.longest_cycle, graph)
            size = f"{name}, {graph.n} vertices"
            yield race(
                kind,
                size,
                ours,
                rivals,
                Target("faster", 1),
                cap=2 if families is HAMILTONIAN else 4,
            )
