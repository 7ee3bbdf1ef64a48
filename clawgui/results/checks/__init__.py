"""Checkers that share no logic with the solvers and recognisers.

An answer checker is `(graph, answer) -> Witness | None`: it returns what is wrong with the
answer or its value, if anything, and assumes nothing about where the answer came from. That of
a problem with nothing to optimise also takes the run, and a cancel raises `Stopped` in it.

A witness checker is `(graph, witness) -> bool | None`: whether the witness holds, or None
where the claim has no short proof and a bounded search could not decide it.
"""
