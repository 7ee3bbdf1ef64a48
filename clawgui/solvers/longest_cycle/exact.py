"""Section 5: the paper's two algorithms for an optimum closed trail. Neither prunes by score."""

from collections.abc import Iterator

from clawgui.graph.lists import component_lists
from clawgui.solvers.longest_cycle.branching import Branches, Peeling, peel
from clawgui.solvers.longest_cycle.search import TrailSearch
from clawgui.solvers.longest_cycle.table import Table, refuse_large_table


def search_with_table(search: TrailSearch, threshold: int) -> None:
    """Section 5.2, in O*(1.6818ⁿ) time at a threshold of 4, and 3^p bytes for a core of p."""
    peelings = _peel_components(search, threshold)
    for peeling in peelings:
        refuse_large_table(peeling)
    for peeling in _worth_searching(search, peelings, threshold):
        branches, table = Branches(peeling, None, search.run), Table(peeling, search.run)
        while search.score < len(peeling.edges) and branches.advance(search.score):
            # The paper scores W on its own only if it dominates everything, and so loses optima.
            if trail := branches.closed_trail():
                search.offer(trail, "branch", branches.tuples)
                search.publish(len(peeling.edges))
            for trail in table.better_trails(branches, search.score) if peeling.core else ():
                search.offer(trail, "table", branches.tuples, old=branches.chosen())
                search.publish(len(peeling.edges))
        if peeling.core:
            search.note("options", table.options, vertices=peeling.core)
        _note_end(search, peeling, branches)


def search_in_polynomial_space(search: TrailSearch, threshold: int) -> None:
    """Section 5.3, in O*(1.8878ⁿ) time at a threshold of 12, and linear space."""
    for peeling in _worth_searching(search, _peel_components(search, threshold), threshold):
        # Some optimum trail is 2-degenerate, so it has at most this many edges in the core.
        most = max(0, 2 * len(peeling.core) - 3)
        branches = Branches(peeling, most, search.run)
        inner = set(peeling.edges[peeling.peeled_edges :])
        while search.score < len(peeling.edges) and branches.advance(search.score):
            trail = branches.closed_trail()
            assert trail is not None
            if guessed := inner.intersection(trail.edges):
                old = [edge for edge in trail.edges if edge not in guessed]
                search.offer(trail, "guess", branches.tuples, len(guessed), most, old=old)
            else:
                search.offer(trail, "branch", branches.tuples)
            search.publish(len(peeling.edges))
        _note_end(search, peeling, branches)


def _peel_components(search: TrailSearch, threshold: int) -> list[Peeling]:
    """Peel the components that could beat one vertex, largest first. A tree cannot."""
    root, check = search.root, search.run.check
    peelings = []
    for component in component_lists(root.neighbors(check), check):
        edges = sum(len(root.incident[v]) for v in component) // 2
        if edges >= len(component) and edges > search.score:
            peelings.append(peel(root, component, threshold, check))
    return sorted(peelings, key=lambda peeling: -len(peeling.edges))


def _worth_searching(
    search: TrailSearch, peelings: list[Peeling], threshold: int
) -> Iterator[Peeling]:
    for peeling in peelings:
        if len(peeling.edges) <= search.score:
            return
        kind = "core" if peeling.core else "no-core"
        peeled = peeling.vertices[: peeling.peeled]
        search.note(kind, threshold, peeling.peeled, len(peeling.core), vertices=peeled)
        search.run.report("Branching")
        search.publish(len(peeling.edges))
        yield peeling


def _note_end(search: TrailSearch, peeling: Peeling, branches: Branches) -> None:
    search.note(
        "dominating" if search.score == len(peeling.edges) else "exhausted", branches.tuples
    )
