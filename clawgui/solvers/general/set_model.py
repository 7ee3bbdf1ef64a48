"""The CP-SAT model of a set problem."""

from clawgui.graph.lists import polled
from clawgui.results.run import Run
from clawgui.solvers.general import cpsat
from clawgui.solvers.general.cliques import clique_cover
from clawgui.solvers.general.set_problem import SetProblem


def best_set(
    problem: SetProblem, start: list[int] | None, run: Run, progress: cpsat.Progress
) -> list[int] | None:
    """Return a set of the greatest gain, or None if there is no feasible set."""
    model = cpsat.new_model(run)
    chosen = cpsat.new_literals(model, len(problem.neighbors), run)
    for v, row in enumerate(problem.neighbors):
        run.check()
        if problem.useless(v):
            model.add_bool_or([~chosen[v]])
        if v in problem.forced_in:
            model.add_bool_or([chosen[v]])
        if problem.dominating:
            add = model.add_exactly_one if problem.perfect else model.add_bool_or
            add([chosen[w] for w in (v, *row)])
    if problem.independent and not problem.perfect:
        for clique in clique_cover(problem.neighbors, run.check):
            model.add_at_most_one([chosen[v] for v in clique])
    for other in sorted(problem.excluded, key=sorted):
        model.add_bool_or(
            [~x if v in other else x for v, x in polled(enumerate(chosen), run.check)]
        )
    if start is not None:
        cpsat.hint(model, chosen, start, run)
    # At the default level, the linear relaxation leaves out clauses and so has no bound.
    return cpsat.maximize(model, chosen, problem.gains, run, progress, linearization_level=2)
