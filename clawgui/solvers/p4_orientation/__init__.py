"""Acyclic P4-transitive orientations, after Nikolopoulos and Palios."""
