"""The steps of DOMINATING SET: each weight with the rule that set it, then the walk back."""

from collections.abc import Iterator

import numpy as np

from clawgui.classes.scheme import Scheme
from clawgui.classes.scheme_steps import bands, batches, indexed
from clawgui.graph.arrays import BoolArray, IntArray
from clawgui.graph.graph import Graph
from clawgui.phrases import counted
from clawgui.results.step import BY_EYE, Step
from clawgui.solvers.claw_free_at_free import weights as rules
from clawgui.solvers.claw_free_at_free.weights import Weights

_REASONS = {
    rules.RULE_7: ("Step 7", "it dominates L₀ and L₁"),
    rules.RULE_8: ("Step 8", "no vertex of L₁ dominates L₁"),
    rules.RULE_9B: ("Rule 9b", "it is in the level after {v}"),
    rules.RULE_9C: ("Rule 9c", "it is two levels after {v} and dominates {between}"),
    rules.RULE_9D: ("Rule 9d", "it shares a neighbour with {v}, and they dominate {between}"),
    rules.RULE_9E: ("Rule 9e", "it dominates just the part of {between} that {v} leaves"),
    rules.RULE_9F: ("Rule 9f", "it dominates {beyond}, and {v} dominates {between}"),
}


def domination_steps(
    graph: Graph, scheme: Scheme, weights: Weights, chosen: BoolArray, independent: bool
) -> Iterator[Step]:
    levels, turns = bands(scheme.sweep), _in_turn(scheme, weights)
    if graph.n <= BY_EYE:
        yield from _each_weight(graph, scheme, weights, turns.tolist(), independent)
        yield from _walk_back(graph, scheme, weights, chosen)
    else:
        for low, high in batches(len(turns), graph.n):
            new = turns[low:high]
            text = (
                f"The rules weigh {counted(len(new), 'more vertex', 'more vertices')}, up to "
                f"{graph.spell(scheme.order[new[-1]])} with weight {weights.weight[new[-1]]:,}."
            )
            roles, labels = (
                {"current": scheme.order[new].tolist()},
                _labels(scheme, weights, turns[:high]),
            )
            yield Step(text, roles, labels=labels, levels=levels, phase="Weights")
    vertices = scheme.members(chosen).tolist()
    kind, symbol = ("independent dominating", "i") if independent else ("dominating", "γ")
    text = f"A minimum {kind} set is {graph.spell_all(vertices)}, so {symbol} = {len(vertices):,}."
    yield Step(
        text if vertices else f"With no vertices, {symbol} = 0.",
        vertices,
        levels=levels,
        phase="Answer",
    )


def _in_turn(scheme: Scheme, weights: Weights) -> IntArray:
    """Return the places of finite weight in the order in which they got it."""
    places = np.flatnonzero(weights.weight < rules.INFINITE)
    source = weights.source[places]
    tier = np.searchsorted(scheme.starts, np.where(source < 0, places, source), "right")
    return places[np.lexsort((weights.rule[places], tier))]


def _labels(scheme: Scheme, weights: Weights, places: IntArray | list[int]) -> dict[int, str]:
    texts = map(str, weights.weight[places].tolist())
    return dict(zip(scheme.order[places].tolist(), texts, strict=True))


def _each_weight(
    graph: Graph, scheme: Scheme, weights: Weights, turns: list[int], independent: bool
) -> Iterator[Step]:
    levels, order = bands(scheme.sweep), scheme.order.tolist()
    if turns:
        text = (
            "The weight of a vertex counts the members of a small set that ends with it and "
            "dominates every level down to its own."
        )
        yield Step(text, levels=levels, phase="Weights")
    for turn, u in enumerate(turns):
        v, (rule, reason) = weights.source[u], _REASONS[weights.rule[u]]
        roles, arcs = {"current": [order[u]]}, {}
        weight = str(weights.weight[u])
        if v >= 0:
            i, tier = scheme.sweep.level[v], np.searchsorted(scheme.starts, v, "right") - 1
            lightest = [p for p in scheme.places(tier) if weights.weight[p] == weights.weight[v]]
            roles[f"{indexed('A', i)}: least weight"] = [order[p] for p in lightest]
            arcs["pointer"] = [(order[u], order[v])]
            weight = f"{weights.weight[v]} + 1 = {weight}"
            between, beyond = indexed("L", i + 1), indexed("L", i + 2)
            reason = reason.format(v=graph.spell(order[v]), between=between, beyond=beyond)
            reason += ", and not next to it" * (independent and rule == "Rule 9b")
        yield Step(
            f"{rule} gives {graph.spell(order[u])} weight {weight}, as {reason}.",
            roles,
            arcs=arcs,
            labels=_labels(scheme, weights, turns[: turn + 1]),
            levels=levels,
            phase="Weights",
        )


def _walk_back(graph: Graph, scheme: Scheme, weights: Weights, chosen: BoolArray) -> Iterator[Step]:
    levels, order = bands(scheme.sweep), scheme.order.tolist()
    labels = _labels(scheme, weights, np.flatnonzero(weights.weight < rules.INFINITE))
    taken: list[int] = []
    pointers = []
    for v in np.flatnonzero(chosen)[::-1].tolist():
        name = f"{graph.spell(order[v])}, of weight {weights.weight[v]}"
        if taken and weights.source[taken[-1]] == v:
            pointers.append((order[taken[-1]], order[v]))
            text = f"The pointer of {graph.spell(order[taken[-1]])} leads back to {name}."
        else:
            text = f"Step 10 takes {name}: the lightest vertex that dominates the last level."
        taken.append(v)
        yield Step(
            text,
            [order[p] for p in taken],
            arcs={"pointer": pointers} if pointers else {},
            labels=labels,
            levels=levels,
            phase="Walk back",
        )
