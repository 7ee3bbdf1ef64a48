"""The steps of a run, derived from its rounds."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.search import groups
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Auxiliary, Step
from clawgui.solvers.weighted_independent_set.pair_steps import PairSteps
from clawgui.solvers.weighted_independent_set.reduction import Weights
from clawgui.solvers.weighted_independent_set.scheme import Round
from clawgui.solvers.weighted_independent_set.shortcuts import Shortcuts
from clawgui.solvers.weighted_independent_set.strips import Assembly
from clawgui.solvers.weighted_independent_set.structure import Instance, Kinds, Structure
from clawgui.solvers.weighted_independent_set.wording import Wording

BATCHES = 50
"""A long run's rounds are shown in this many steps at most."""
LAST_IN_FULL = 10
"""A long run that tried every pair shows this many rounds move by move."""


def full_steps(
    words: Wording, instance: Instance, played: list[Round], revised: bool
) -> Iterator[Step]:
    """Show each round: the kinds of vertex, the pairs that matter most, and the path taken."""
    early = 0 if words.graph.n <= BY_EYE else max(len(played) - LAST_IN_FULL, 0)
    moves = [each.move.vertices for each in played[:early] if each.move]
    yield from _batches(words, instance.weight, moves)
    for number, each in enumerate(played[early:], early + 1):
        phase = f"Round {number}"
        kinds = Kinds(instance, each.black)
        yield _kinds(words, instance, kinds, phase)
        for pair in dict.fromkeys((each.cyclic_pair, each.pair)):
            if pair is not None:
                structure = Structure(instance, kinds, *pair)
                yield from PairSteps(words, structure, kinds, phase).steps(revised)
        if each.move:
            yield _choice(words, instance, each, phase)
    yield _ending(words, instance, played[-1], revised)


def grouped_steps(words: Wording, weight: Weights, route: Shortcuts) -> Iterator[Step]:
    """Show a run with the speed-ups: what was set aside, the rounds in batches, the strips."""
    if len(dropped := np.flatnonzero(~route.needed).tolist()) > 0:
        yield Step(
            f"Set aside {counted(len(dropped), 'vertex', 'vertices')}: each has no positive "
            "weight, or a neighbour as heavy whose neighbours are all its own too.",
            {"done": dropped},
            phase="Reduction",
        )
    yield from _batches(words, weight.tolist(), [path.tolist() for path in route.ascent.paths()])
    if route.assembly is not None:
        yield from _assembly(words, route.stalled, route.assembly)
    black = route.black
    yield _optimum(words, black.tolist(), weight[black].sum())


def _kinds(words: Wording, instance: Instance, kinds: Kinds, phase: str) -> Step:
    bounded = sorted(v for wing in kinds.wings.values() for v in wing)
    roles = {
        "black": sorted(kinds.black),
        "super free": kinds.super_free,
        "free": list(kinds.free),
        "bounded": bounded,
    }
    text = "S is empty, so no vertex is black and every vertex is super free."
    if kinds.black:
        text = (
            f"The black set S is {words.graph.spell_all(sorted(kinds.black))}, of weight "
            f"{words.number(instance.total(kinds.black))}; the white vertices are "
            f"{len(kinds.super_free)} super free (no black neighbour), {len(kinds.free)} free "
            f"(one) and {len(bounded)} bounded (two)."
        )
    return Step(text, {role: each for role, each in roles.items() if each}, phase=phase)


def _choice(words: Wording, instance: Instance, played: Round, phase: str) -> Step:
    move, graph, black = played.move, words.graph, played.black
    assert move is not None
    white = [v for v in move.vertices if v not in black]
    moved = set(move.vertices)
    if len(move.vertices) == 1:
        what = f"the super free vertex {graph.spell(white[0])}"
    elif len(white) * 2 == len(moved) + 1 and all(
        v in instance.neighbors[u] and (u in black or v in black)
        for u, v in pairwise(move.vertices)
    ):
        what = f"the augmenting path {graph.spell_path(move.vertices)}"
    else:
        what = f"{graph.spell_all(white)} in place of {graph.spell_all(sorted(moved & black))}"
    best = "The best move"
    if played.pairs:
        best = f"With {counted(played.pairs, 'pair')} of free vertices tried, the best move"
    return Step(
        f"{best} is {what}, for a gain of "
        f"{words.number(move.gain)}: S then weighs {words.number(instance.total(played.after))}.",
        {"black": sorted(black), "current": white},
        {"current": [(v, x) for v in white for x in sorted(instance.neighbors[v] & moved & black)]},
        phase=phase,
    )


def _ending(words: Wording, instance: Instance, last: Round, revised: bool) -> Step:
    graph, black = words.graph, sorted(last.after)
    total = instance.total(black)
    if revised:
        return _optimum(words, black, total)
    ends = f"ends with {graph.spell_all(black)}, of weight {words.number(total)}"
    if clashes := instance.edges_inside(last.after):
        return Step(
            f"Minty's algorithm {ends}, which is not independent: "
            f"{graph.spell_all(clashes[0])} are adjacent.",
            {"answer": black, "wrong": sorted({v for edge in clashes for v in edge})},
            {"wrong": clashes},
            phase="Answer",
        )
    return Step(
        f"Nothing offers a gain, so Minty's algorithm {ends}.", {"answer": black}, phase="Answer"
    )


def _optimum(words: Wording, black: Collection[int], total: int) -> Step:
    members = words.graph.spell_all(black) if black else "the empty set"
    return Step(
        f"No white augmenting path is left, so a heaviest independent set is {members}, "
        f"of weight {words.number(total)}.",
        {"answer": black},
        phase="Answer",
    )


def _batches(
    words: Wording, weight: Sequence[int], moves: Sequence[Sequence[int]]
) -> Iterator[Step]:
    black: set[int] = set()
    total = 0
    size = max(-(-len(moves) // BATCHES), 1)
    for first in range(0, len(moves), size):
        batch, before, earlier = moves[first : first + size], set(black), total
        for move in batch:
            total += sum(-weight[v] if v in black else weight[v] for v in move)
            black.symmetric_difference_update(move)
        longest = counted(max(map(len, batch)), "vertex", "vertices")
        took = f"Round {first + 1:,} takes an augmenting path of {longest}"
        if len(batch) > 1:
            took = (
                f"Rounds {first + 1:,} to {first + len(batch):,} take augmenting paths of "
                f"at most {longest}"
            )
        yield Step(
            f"{took}, for a gain of {words.number(total - earlier)}: S then weighs "
            f"{words.number(total)}.",
            {
                "black": sorted(black & before),
                "current": sorted(black - before),
                "done": sorted(before - black),
            },
            phase="Rounds",
        )


def _assembly(words: Wording, vertices: IntArray, assembly: Assembly) -> Iterator[Step]:
    strips = assembly.strips
    in_strip = [vertices[each].tolist() for each in groups(strips.strip, len(strips.ends))]
    slots = strips.hubs.ravel()
    in_hub = [vertices[each // 2].tolist() for each in groups(slots)]
    nodes = [in_hub[node] if node >= 0 else in_strip[-1 - node] for node in assembly.nodes]
    edges = [(u, v) for u, v, _ in assembly.edges]

    def hub_graph(matching: list[int]) -> Auxiliary:
        return Auxiliary(
            "Hubs and strips",
            [""] * len(nodes),
            edges,
            edge_labels=[words.number(worth) for _, _, worth in assembly.edges],
            counterparts=nodes,
            edge_counterparts=[in_strip[strip] for strip, _ in assembly.offers],
            marks=Step("", edges={"matching": [edges[row] for row in matching]}),
        )

    yield Step(
        "In place of the rounds that are left, cut the graph at "
        f"{counted(sum(map(bool, in_hub)), 'clique')}, the hubs, into "
        f"{counted(int((strips.ends[:, 0] >= 0).sum()), 'strip')}, and play the rounds in "
        "each strip with and without its ends.",
        {"in a hub": vertices[(strips.hubs >= 0).any(axis=1)].tolist()},
        phase="Strips",
        auxiliary=hub_graph([]),
    )
    gain = sum(assembly.edges[row][2] for row in assembly.matching)
    yield Step(
        f"A maximum weight matching of {counted(len(assembly.matching), 'edge')} gives each hub "
        f"to one strip at most, which gains {words.number(gain)} over using no hub.",
        {"black": vertices[assembly.black].tolist()},
        phase="Strips",
        auxiliary=hub_graph(assembly.matching),
    )
