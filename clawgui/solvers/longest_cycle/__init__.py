"""Longest cycles in claw-free graphs.

Broersma, Fomin, van 't Hof and Paulusma, "Exact algorithms for finding longest cycles in
claw-free graphs": a longest cycle is an optimum closed trail of the closure's root graph.
"""
