"""Exact answers on any graph: a small search first, and CP-SAT where that runs out."""
