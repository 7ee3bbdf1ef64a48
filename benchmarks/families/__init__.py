"""Seeded graphs, with shuffled vertex numbers."""
