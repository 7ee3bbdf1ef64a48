"""Seeded drawings with awkward names and every kind of detail."""

import random
from itertools import combinations
from pathlib import Path

from clawgui.drawing.drawing import Drawing, Note, Outline
from clawgui.drawing.styles import ARROWS, DASHES, LABEL_POSITIONS, SHAPES

FILES = Path(__file__).parent / "files"

WORDS = [
    "a", "b", "source", "target", "New York", "#1", "C#", "a_b & 50%", r"\input{x}", "<b>",
    'say "hi"', "O'Neil", "x,y", "x;y", "a\tb", "two\nlines", " padded ", "Gödel", "图",
    "007", "7", "1.0", "-", "--", "a->b", "node", "graph", "$v_1$", "&amp;", "back\\", "(0, 1)",
    "{}", "p", "e", "%", "a: b", "1-2", "*",
]  # fmt: skip


def pairs(rng, n):
    density = rng.random()
    chosen = [pair for pair in combinations(range(n), 2) if rng.random() < density]
    rng.shuffle(chosen)
    return [pair if rng.random() < 0.5 else pair[::-1] for pair in chosen]


def bare(seed):
    rng = random.Random(seed)
    n = rng.choice([0, 1, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6, 8, 16])
    ends = pairs(rng, n)
    names = rng.choice(
        [range(n), range(1, n + 1), rng.sample(WORDS, n), list("abcdefghijklmnop")[:n]]
    )
    weights = [rng.choice([1, 2, 3, 0, -1.5, 1e-7]) for _ in ends] if rng.random() < 0.4 else None
    return Drawing.build(names, ends, edge_columns={"weight": weights})


def rich(seed):
    rng = random.Random(seed)
    n = rng.randint(2, 7)
    ends = pairs(rng, n)
    names = rng.choice([list(range(n)), rng.sample(WORDS, n)])

    def some(count, values):
        return [rng.choice([None, *values]) for _ in range(count)] if rng.random() < 0.7 else None

    colors = ["#e69f00", "#0072b2", "#123456"]
    kept = [{"town": "Jena", "year": 1999}, {"share": 0.25}]
    vertices = {
        "label": some(n, WORDS),
        "weight": [rng.choice([1, 2.5, -3, 1 / 3]) for _ in range(n)] if seed % 2 else None,
        "color": some(n, colors),
        "border": some(n, colors),
        "shape": some(n, SHAPES),
        "size": some(n, [0.25, 0.8]),
        "label_position": some(n, LABEL_POSITIONS),
        "style": some(n, ["dot", "odd, name"]),
        "attributes": some(n, kept),
    }
    m = len(ends)
    edges = {
        "label": some(m, WORDS),
        "weight": [rng.choice([0, 1, 1e20, -0.1]) for _ in ends] if seed % 3 else None,
        "bend": [rng.choice([0, 30, -45]) for _ in ends],
        "color": some(m, colors),
        "width": some(m, [0.4, 2.0]),
        "dash": some(m, DASHES),
        "arrow": some(m, ARROWS),
        "style": some(m, ["bold"]),
        "attributes": some(m, kept),
    }
    positions = [(1.25 * (v % 3), v // 3 + rng.randint(0, 20) / 100) for v in range(n)]
    return Drawing.build(names, ends, positions if seed % 5 else None, vertices, edges).changed(
        vertex_styles={"dot": {"color": "#000000", "size": 0.18}, "odd, name": {"shape": "square"}},
        edge_styles={"bold": {"width": 2.5}},
        notes=(Note("$K_n$ & more", 0.5, -1.0),),
        outlines=(Outline("left side", tuple(names[:2]), "#56b4e9"),),
        attributes={"title": "A sample"},
    )


def edge_set(drawing):
    """Return the edges as a set of sorted pairs of names."""
    names = drawing.vertices["name"].tolist()
    return {tuple(sorted((names[u], names[v]), key=str)) for u, v in drawing.ends.tolist()}


def weight_of(drawing):
    names = drawing.vertices["name"].tolist()
    edges = zip(drawing.ends.tolist(), drawing.edges["weight"].tolist(), strict=True)
    return {tuple(sorted((names[u], names[v]), key=str)): weight for (u, v), weight in edges}
