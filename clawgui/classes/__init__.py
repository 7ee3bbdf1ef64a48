"""Recognisers, one class a file. Each has `recognize(graph, run) -> Recognition`."""
