"""The steps of recognising a P4-comparability graph, replayed from the links that it made."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from clawgui.classes.p4_forcing import Forcing
from clawgui.graph.arrays import IntArray
from clawgui.graph.graph import Graph
from clawgui.graph.search import groups
from clawgui.results.step import BY_EYE, Step
from clawgui.results.witness import Witness

Arcs = list[tuple[int, int]]


def recognition_steps(forcing: Forcing, witness: Witness | None) -> Iterator[Step]:
    graph = forcing.graph
    yield Step("At first, each edge is a P4-component by itself.", phase="Forcing")
    if graph.n <= BY_EYE:
        yield from _merges(forcing)
    state = _state(forcing, forcing.label)
    count = len(state[1])
    if forcing.conflict:
        path = forcing.paths(np.array([-1]))[0]
        yield Step(
            f"The P4 {graph.spell_path(path)} needs its first two edges to point alike at "
            f"{graph.spell(path[1])}, but their component already directs them otherwise.",
            {"wrong": path},
            {"wrong": list(pairwise(path))},
            {"forced": state[0]},
            components=state[1],
            phase="Forcing",
        )
    else:
        yield Step(
            f"After {len(forcing.links):,} merges, every P4 alternates, and {count:,} "
            f"{'component holds' if count == 1 else 'components hold'} a P4; sorting each "
            f"topologically by itself finds {'a' if witness else 'no'} directed cycle.",
            arcs={"forced": state[0]},
            components=state[1],
            phase="Forcing",
        )
    if witness is not None:
        yield from _argument(graph, witness)


def by_component(arcs: IntArray, component: IntArray) -> tuple[Arcs, list[Arcs]]:
    """Return the arcs whose component is not -1, all together and component by component."""
    pairs = [(u, v) for u, v in arcs.tolist()]
    parts = [[pairs[row] for row in rows.tolist()] for rows in groups(component)]
    return [arc for part in parts for arc in part], parts


def _state(forcing: Forcing, label: IntArray) -> tuple[Arcs, list[Arcs]]:
    label = label[::2]
    shown = np.bincount(label >> 1) > 1
    component = np.where(shown, np.cumsum(shown) - 1, -1)[label >> 1]
    return by_component(forcing.ends[2 * np.arange(len(label)) + (label & 1)], component)


def _merges(forcing: Forcing) -> Iterator[Step]:
    graph, label = forcing.graph, np.arange(len(forcing.label))
    merges = np.arange(len(forcing.links) - forcing.conflict)
    for (ab, cb, _), path in zip(forcing.links[merges], forcing.paths(merges), strict=True):
        first, second = (label >> 1 == label[arc] >> 1 for arc in (ab, cb))
        sizes = int(first.sum()) // 2, int(second.sum()) // 2
        label[first if sizes[0] < sizes[1] else second] ^= label[ab] ^ label[cb]
        (u, v), (x, y) = (
            map(graph.spell, forcing.ends[arc ^ (label[arc] & 1)]) for arc in (ab, cb)
        )
        arcs, components = _state(forcing, label)
        yield Step(
            f"The P4 {graph.spell_path(path)} ties {u} → {v} to {x} → {y}, so their "
            f"components merge into one of {sum(sizes)} edges.",
            {"current": path},
            {"current": list(pairwise(path))},
            {"forced": arcs},
            components=components,
            phase="Forcing",
        )


def _argument(graph: Graph, witness: Witness) -> Iterator[Step]:
    """Follow the witness from its seed, P4 by P4."""

    def spell(arcs: Arcs) -> str:
        return " and ".join(f"{graph.spell(u)} → {graph.spell(v)}" for u, v in arcs)

    (u, v), phase = witness.arcs[0], "Witness"
    known = [(u, v)]
    text = f"Suppose {spell(known)}; the other choice only reverses every arc."
    yield Step(text, arcs={"current": known}, phase=phase)
    for a, b, c, d in witness.paths if len(witness.paths) <= 3 * BY_EYE else ():
        patterns = [(a, b), (c, b), (c, d)], [(b, a), (b, c), (d, c)]
        for pattern in [each for each in patterns if not set(each).isdisjoint(known)]:
            given = next(arc for arc in pattern if arc in known)
            if new := [arc for arc in pattern if arc not in known]:
                yield Step(
                    f"In the P4 {graph.spell_path([a, b, c, d])}, {spell([given])} forces "
                    f"{spell(new)}.",
                    {"current": [a, b, c, d]},
                    arcs={"forced": known, "current": new},
                    phase=phase,
                )
                known += new
    wrong = list(pairwise([*witness.vertices, witness.vertices[0]]))
    forced = sorted({(x, y) for x, y in witness.arcs}.difference(wrong))
    arcs = {"forced": forced, "wrong": wrong}
    yield Step(witness.text, {"wrong": witness.vertices}, arcs=arcs, phase=phase)
