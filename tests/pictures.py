"""A drawing with every look, and a highlight of every kind, for the tests of figures."""

from functools import cache

import networkx as nx
import numpy as np

import clawgui
from clawgui.drawing.drawing import Drawing, Note, Outline
from clawgui.drawing.showing import highlight_of
from clawgui.drawing.styles import EDGE_PALETTE, VERTEX_PALETTE


def strip():
    """Return a unit interval graph on a to i, which has a perfect code."""
    edges = ["ab", "ac", "bc", "bd", "cd", "ce", "de", "ef", "df", "fg", "fh", "gh", "gi", "hi"]
    positions = [(0, 0), (1, 0.7), (1, -0.7), (2.3, 0.7), (2.3, -0.7), (3.4, 0)]
    positions += [(4.5, 0.7), (4.5, -0.7), (5.5, 0)]
    names = list("abcdefghi")
    return Drawing.build(names, [[names.index(end) for end in edge] for edge in edges], positions)


def on_circle(graph, radius=1.4):
    angles = np.pi / 2 - 2 * np.pi * np.arange(len(graph)) / len(graph)
    positions = radius * np.column_stack((np.cos(angles), np.sin(angles)))
    return Drawing.build(range(len(graph)), list(graph.edges), positions)


def petersen():
    outer = on_circle(nx.empty_graph(5), 1.8).positions
    return Drawing.build(range(10), list(nx.petersen_graph().edges), [*outer, *outer / 2])


def net():
    inner = on_circle(nx.empty_graph(3), 0.8).positions
    edges = [(0, 1), (1, 2), (0, 2), (0, 3), (1, 4), (2, 5)]
    return Drawing.build(range(6), edges, [*inner, *inner * 2.4])


def ornate():
    """Return a drawing with every shape, dash and arrow, and with bends, notes and an outline."""
    plain = strip()
    vertices = plain.vertices.assigned(
        np.arange(5),
        {
            "label": ["$v_1$", r"$\alpha$", "a_b & 50%", r"$\frac{1}{2}$", "γö"],
            "shape": ["circle", "square", "diamond", "triangle", "hexagon"],
            "weight": [1, 2, 1 / 3, -4, 2.5],
        },
    ).assigned(np.array([7, 8]), {"style": ["orange", "dot"]})
    edges = plain.edges.assigned(
        np.arange(4),
        {
            "bend": [30, -30, 0, 70],
            "arrow": ["forward", "both", "backward", None],
            "dash": [None, None, "dashed", "dotted"],
            "label": [None, None, None, "$e$"],
        },
    ).assigned(np.array([12]), {"style": ["matching"], "weight": [7]})
    return plain.changed(
        vertices=vertices,
        edges=edges,
        vertex_styles=VERTEX_PALETTE,
        edge_styles=EDGE_PALETTE,
        notes=(Note("⋯ and $x^2$\nErdős", 4, -1.9),),
        outlines=(Outline("$K$", tuple("ghi")),),
    )


EVERY_ROLE = clawgui.Step(
    "Every role.",
    vertices={
        "done": "a",
        "black": "b",
        "candidate": "c",
        "answer": "d",
        "wrong": "e",
        "current": "df",
        "plummet": "g",
        "super free": "h",
    },
    edges={"done": ["ab"], "answer": ["bd"], "wrong": ["ce"], "wing": ["gh", "fg"]},
    arcs={"current": ["df"], "candidate": ["eh"]},
    labels={"i": "9 8"},
)


@cache
def every_highlight():
    """Return (drawing, highlight) by name: each problem, each kind of witness, and steps."""
    line, cycle = strip(), on_circle(nx.cycle_graph(5))
    paths = Drawing.build(
        range(8),
        [(0, 1), (1, 2), (2, 3), (4, 5), (5, 6), (6, 7)],
        [(1.2 * x, y) for y in (1.2, 0) for x in range(4)],
    )
    coloured = clawgui.Step(
        "", {"current": "d", "free": "e", "tight": "f"}, colors=["ad", "be", "c"]
    )
    cases = {
        "levels": (line, "levels"),
        "scattered levels": (petersen(), "levels"),
        "center": (line, "center"),
        "dominating-set": (petersen(), "dominating-set"),
        "independent-set": (line, "independent-set"),
        "coloring": (petersen(), "coloring"),
        "weighted-independent-set": (ornate(), "weighted-independent-set"),
        "perfect-code": (net(), "perfect-code"),
        "transitive-orientation": (on_circle(nx.cycle_graph(6)), "transitive-orientation"),
        "p4-orientation": (paths, "p4-orientation"),
        "longest-cycle": (petersen(), "longest-cycle"),
        "claw": (petersen(), "claw-free"),
        "asteroidal-triple": (net(), "at-free"),
        "chordless-cycle": (petersen(), "chordal"),
        "forcing-chain": (cycle, "comparability"),
        "complement-forcing-chain": (cycle, "cocomparability"),
        "p4-forcing-chain": (cycle, "p4-comparability"),
        "kuratowski-subgraph": (petersen(), "planar"),
        "roles": (line, EVERY_ROLE),
        "roles on colours": (line, coloured),
    }
    return {
        name: (drawing, highlight_of(show, drawing.graph))
        for name, (drawing, show) in cases.items()
    }


def pixels(image):
    """Return a QImage as rows of red, green, blue and alpha."""
    image = image.convertToFormat(image.Format.Format_RGBA8888)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)
