"""Whether so many colours suffice: by backtracking on a small graph, or by CP-SAT.

Both fix the colours of a clique, and open the other colours in order, so that no colouring is
met again under other names.
"""

from collections.abc import Sequence

from clawgui.graph.lists import Lists, mask_of, members_of
from clawgui.results.run import Run
from clawgui.solvers.general import cpsat
from clawgui.solvers.general.budget import Budget
from clawgui.solvers.general.cliques import clique_cover


def color_by_search(
    count: int, neighbors: Lists, clique: Sequence[int], budget: Budget
) -> list[int] | None:
    """Return a colouring or None, branching on the vertex with the fewest colours left."""
    adjacent = [mask_of(row) for row in neighbors]
    color = [0] * len(neighbors)

    def extend(waiting: int, barred: list[int]) -> bool:
        """`barred` holds, for each colour in use, the vertices next to it."""
        if not waiting:
            return True
        most = _most_barred(waiting, barred)
        budget.spend(2 * len(barred) + most.bit_count())
        v = max(members_of(most), key=lambda v: (adjacent[v] & waiting).bit_count())
        for given, mask in enumerate([*barred, 0][:count]):
            if not mask >> v & 1:
                color[v] = given
                after = [*barred[:given], mask | adjacent[v], *barred[given + 1 :]]
                if extend(waiting ^ 1 << v, after):
                    return True
        return False

    for given, v in enumerate(clique):
        color[v] = given
    waiting = (1 << len(neighbors)) - 1 - mask_of(clique)
    return color if extend(waiting, [adjacent[v] for v in clique]) else None


def _most_barred(waiting: int, barred: list[int]) -> int:
    """Return those of `waiting` that are in the most masks, by counting in bit planes."""
    planes = [0] * len(barred).bit_length()
    for carry in barred:
        place = 0
        while carry:
            planes[place], carry = planes[place] ^ carry, planes[place] & carry
            place += 1
    for plane in reversed(planes):
        waiting = waiting & plane or waiting
    return waiting


def color_by_model(
    count: int, neighbors: Lists, clique: Sequence[int], run: Run
) -> list[int] | None:
    """Return a colouring or None, from a model with a literal for each vertex and colour."""
    model = cpsat.new_model(run)
    has = []
    for _ in neighbors:
        run.check()
        has.append(cpsat.new_literals(model, count, run))
        model.add_exactly_one(has[-1])
    model.add_bool_and([has[v][given] for given, v in enumerate(clique)])
    for members in clique_cover(neighbors, run.check):
        add = model.add_exactly_one if len(members) == count else model.add_at_most_one
        for given in range(count):
            run.check()
            add([has[v][given] for v in members])
    order = sorted(range(len(neighbors)), key=lambda v: -len(neighbors[v]))
    for given in range(len(clique) + 1, count):
        opened = model.new_constant(0)  # Whether an earlier vertex has the colour before.
        for v in order:
            run.check()
            model.add_implication(has[v][given], opened)
            before, opened = opened, model.new_bool_var("")
            model.add_bool_or([~opened, before, has[v][given - 1]])
    literals = [literal for row in has for literal in row]
    true = cpsat.satisfy(model, literals, run, linearization_level=0)
    return None if true is None else [number % count for number in true]
