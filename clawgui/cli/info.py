"""`clawgui info FILE`."""

import argparse
from typing import Any

from clawgui.cli.files import add_file, add_json, headed
from clawgui.cli.terminal import say, say_json
from clawgui.drawing.drawing import Drawing
from clawgui.graph.search import components


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_file(parser)
    add_json(parser)


def run(args: argparse.Namespace) -> int:
    for drawing in headed(args):
        facts = _facts(drawing)
        if args.json:
            say_json(facts)
        else:
            say(*(f"{key.replace('_', ' '):16}{_spelt(value)}" for key, value in facts.items()))
    return 0


def _facts(drawing: Drawing) -> dict[str, Any]:
    graph = drawing.graph
    return {
        "vertices": graph.n,
        "edges": graph.m,
        "components": int(components(graph)[0]),
        "min_degree": int(graph.degrees.min()) if graph.n else None,
        "max_degree": int(graph.degrees.max()) if graph.n else None,
        "vertex_weights": drawing.vertices.uses("weight"),
        "edge_weights": drawing.edges.uses("weight"),
        "positions": drawing.vertices.uses("position"),
    }


def _spelt(value: int | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "none" if value is None else str(value)
