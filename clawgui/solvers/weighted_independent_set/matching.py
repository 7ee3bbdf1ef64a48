"""Maximum weight matching, exact for weights of any size, and never a stall.

rustworkx holds the GIL and cannot be interrupted, so a large graph goes to a child process,
which a cancel kills. The child runs this file, so its top imports nothing of clawgui.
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
    run.check()
    pairs: list[tuple[int, int]] = []
    large: list[list[WeightedEdge]] = []
    for part in [useful] if _is_brief(useful) else _components(useful, run):
        run.check()
        if _is_brief(part):
            pairs += _match(part)
        else:
            large.append(part)
    if large:
        pairs += _match_in_child(large, run)
    return sorted(row_of[min(pair), max(pair)] for pair in pairs)


def _components(edges: Sequence[WeightedEdge], run: "Run") -> list[list[WeightedEdge]]:
    from clawgui.graph.graph import Graph
    from clawgui.graph.search import components, groups

    ends = [edge[:2] for edge in edges]
    count, label = components(Graph.from_edges(1 + max(map(max, ends)), ends))
    run.check()
    rows = groups(label[[u for u, _ in ends]], count)
    return [[edges[row] for row in each.tolist()] for each in rows if len(each)]


def _is_brief(edges: Sequence[WeightedEdge]) -> bool:
    nodes = len({end for u, v, _ in edges for end in (u, v)})
    return nodes * (nodes + len(edges) // 4) <= (BRIEF_WIDE if _is_wide(edges) else BRIEF)


def _is_wide(edges: Sequence[WeightedEdge]) -> bool:
    return any(weight > WIDEST for _, _, weight in edges)


def _match(edges: Sequence[WeightedEdge]) -> list[tuple[int, int]]:
    if _is_wide(edges):
        import networkx as nx

        wide: nx.Graph[int] = nx.Graph()
        wide.add_weighted_edges_from(edges)
        return list(nx.max_weight_matching(wide))
    import rustworkx

    number: dict[int, int] = {}
    graph: rustworkx.PyGraph[None, int] = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(
        (number.setdefault(u, len(number)), number.setdefault(v, len(number)), weight)
        for u, v, weight in edges
    )
    node = list(number)
    return [(node[u], node[v]) for u, v in rustworkx.max_weight_matching(graph, weight_fn=int)]


def _match_in_child(parts: list[list[WeightedEdge]], run: "Run") -> list[tuple[int, int]]:
    from subprocess import PIPE, Popen

    # A part a line. Not JSON, whose encoder would hold the GIL throughout.
    request = "\n".join(",".join(f"{u} {v} {w}" for u, v, w in part) for part in parts)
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


def _serve(request: str) -> str:
    pairs = []
    for line in request.splitlines():
        rows = map(str.split, line.split(","))
        pairs += _match([(int(u), int(v), int(weight)) for u, v, weight in rows])
    return json.dumps(pairs)


if __name__ == "__main__":
    sys.stdout.write(_serve(sys.stdin.read()))
