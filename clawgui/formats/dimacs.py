"""DIMACS ("p edge n m", then "e u v") and its PACE form, whose edges have no "e".

Neither networkx nor rustworkx reads them.
"""

from collections.abc import Iterator

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.numbered import NumberedEdges, header_and_body
from clawgui.formats.numerals import spell
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import check_size, finite, shown, whole
from clawgui.formats.source import Source
from clawgui.phrases import counted

_NETWORKS = ("sp", "max", "asn")
_NOT_GRAPHS = ("cnf", "wcnf", "sat", "hs", "htd")


def read(source: Source) -> Iterator[Drawing]:
    words, line, body = header_and_body(source, lambda each: each[0].lower() in ("p", "e", "a"))
    kind, n, m = _problem_line(words, f"line {line or 1}")
    edges = NumberedEdges(n, b"a" if kind in _NETWORKS else b"e")
    given: dict[int, tuple[float, str]] = {}
    directed, skipped = kind in _NETWORKS, 0
    for place, words in edges.other_lines(body, line):
        letter = words[0].lower()
        if letter in ("e", "a") or letter[0].isdigit():
            edges.add(place, words[letter.isalpha() :])
            directed |= letter == "a"
        elif letter in ("n", "v") and len(words) == 3 and kind not in _NETWORKS:
            given[edges.vertex(place, words[1])] = finite(words[2], place), place
        elif letter in ("n", "v", "d", "x"):
            skipped += 1
        elif letter[0] not in "c#%":
            raise InputError(f"{place}: {shown(' '.join(words))} is no edge, weight or comment")
    first, ends, edge_weights = edges.gathered()
    weights = np.ones(n) if given else None
    for vertex, (weight, place) in given.items():
        if weights is None or not 0 <= vertex - first < n:
            raise InputError(
                f"{place}: the edges count vertices from {first}, so there is no {vertex}"
            )
        weights[vertex - first] = weight
    drawing = simple_drawing(
        range(first, first + n),
        ends,
        {"weight": weights},
        {"weight": edge_weights},
        arcs=len(ends) if directed else 0,
        notices=[f"Skipped {counted(skipped, 'line')} of n, v, d or x data."] if skipped else [],
    )
    yield _counted(drawing, len(ends), m, edges.last_line)


def _problem_line(words: list[str], place: str) -> tuple[str, int, int]:
    if len(words) != 4 or words[0].lower() != "p":
        raise InputError(f"{place}: a line such as 'p edge 5 4' must come before the edges")
    if words[1].lower() in _NOT_GRAPHS:
        raise InputError(f"{place}: 'p {words[1]}' is not a graph")
    n, m = whole(words[2], place, "number of vertices"), whole(words[3], place, "number of edges")
    check_size(place, n, m)
    return words[1].lower(), n, m


def _counted(drawing: Drawing, listed: int, announced: int, last_line: int) -> Drawing:
    """Compare with the header, which in well-known benchmarks counts edges once or twice."""
    if announced in (listed, drawing.m):
        return drawing
    counts = f"the header announces {counted(announced, 'edge')}, and the file lists {listed:,}"
    if listed < announced and (announced != 2 * listed or listed < 20):
        raise InputError(f"line {last_line}: {counts}: it is cut short")
    return drawing.changed(notices=(*drawing.notices, f"{counts.capitalize()}."))


def edge_lines(drawing: Drawing, prefix: str, weighted: bool) -> list[str]:
    pairs = zip(*(drawing.ends + 1).T.tolist(), strict=True)
    if not weighted:
        return [f"{prefix}{u} {v}\n" for u, v in pairs]
    weights = map(spell, drawing.edges["weight"].tolist())
    return [f"{prefix}{u} {v} {weight}\n" for (u, v), weight in zip(pairs, weights, strict=True)]


def write(drawing: Drawing) -> str:
    weights = drawing.vertices["weight"].tolist() if drawing.vertices.uses("weight") else []
    vertices = [f"n {v} {spell(weight)}\n" for v, weight in enumerate(weights, 1)]
    edges = edge_lines(drawing, "e ", drawing.edges.uses("weight"))
    return "".join([f"p edge {drawing.n} {drawing.m}\n", *vertices, *edges])


def write_pace(drawing: Drawing) -> str:
    return "".join([f"p tw {drawing.n} {drawing.m}\n", *edge_lines(drawing, "", False)])
