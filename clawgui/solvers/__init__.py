"""Solvers, one subpackage a paper, and `general` for any graph."""
