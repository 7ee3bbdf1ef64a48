"""Maximum weight matching, exact for weights of any size, and never a stall.

rustworkx holds the GIL and cannot be interrupted, so a large graph goes to a child process,
which a cancel kills. The child runs this file, which therefore imports nothing of clawgui.
"""

import json
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from clawgui.results.run import Run

WeightedEdge = tuple[int, int, int]

BRIEF = 1_000_000
"""rustworkx matches within about 40 ms while nodes × (nodes + edges / 4) is at most this."""
WIDEST = 2**120
"""rustworkx computes in 128 bits."""
BRIEF_WIDE = 20_000
"""As `BRIEF`, for networkx, which takes over for wider weights."""


def heaviest_matching(edges: Sequence[WeightedEdge], run: "Run") -> list[int]:
    """Return the rows of a maximum weight matching of a simple graph on the nodes from 0."""
    row_of = {(min(u, v), max(u, v)): row for row, (u, v, w) in enumerate(edges) if w > 0}
    useful = [edges[row] for row in row_of.values()]
    nodes = 1 + max((v for _, v in row_of), default=0)
    brief = nodes * (nodes + len(useful) // 4) <= (BRIEF_WIDE if _is_wide(useful) else BRIEF)
    pairs = _match(useful) if brief else _match_in_child(useful, run)
    return sorted(row_of[min(pair), max(pair)] for pair in pairs)


def _is_wide(edges: Sequence[WeightedEdge]) -> bool:
    return any(weight > WIDEST for _, _, weight in edges)


def _match(edges: Sequence[WeightedEdge]) -> list[tuple[int, int]]:
    if _is_wide(edges):
        import networkx as nx

        wide: nx.Graph[int] = nx.Graph()
        wide.add_weighted_edges_from(edges)
        return list(nx.max_weight_matching(wide))
    import rustworkx

    graph: rustworkx.PyGraph[None, int] = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(edges)
    return list(rustworkx.max_weight_matching(graph, weight_fn=int))


def _match_in_child(edges: Sequence[WeightedEdge], run: "Run") -> list[tuple[int, int]]:
    from subprocess import PIPE, Popen

    request = "".join(f"{u} {v} {weight:x}\n" for u, v, weight in edges)
    command = [sys.executable, "-P", __file__]
    with Popen(command, stdin=PIPE, stdout=PIPE, stderr=PIPE, text=True) as child:
        try:
            with run.interrupting(child.kill):
                reply, complaint = child.communicate(request)
        finally:
            child.kill()
    run.check()
    if child.returncode:
        raise RuntimeError(f"the matching process ended with {child.returncode}: {complaint}")
    return json.loads(reply)


if __name__ == "__main__":
    _rows = [(int(u), int(v), int(weight, 16)) for u, v, weight in map(str.split, sys.stdin)]
    json.dump(_match(_rows), sys.stdout)
