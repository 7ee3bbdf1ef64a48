"""Exact values for graphs of 1 to 62 vertices, in about a microsecond each.

A graph is its `rows`: bit w of `rows[v]` is set where v and w are adjacent. Each measure is a
kernel `(rows, n) -> int` that builds no witness, and `batches.over_batch` runs it on many graphs.
"""
