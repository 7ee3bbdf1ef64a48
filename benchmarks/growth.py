"""What ten times the graph costs the linear algorithms, against what it costs one search."""

from collections.abc import Iterator

from benchmarks.families.unit_interval import SHAPES
from benchmarks.linear import times_on
from benchmarks.row import Peer, Row, Target


def measure() -> Iterator[Row]:
    for shape, (family, n) in SHAPES.items():
        (search, ours), (larger_search, larger) = times_on(family(n)), times_on(family(10 * n))
        peer = Peer(search.name, larger_search.value / search.value)
        for problem in ours:
            factor = larger[problem] / ours[problem]
            graph = f"{shape}, from {n:,} vertices"
            yield Row(f"`{problem}`", graph, factor, Target("within", 1.5), peer, "ratio")
