"""Recognisers and what they share. A class's own file has `recognize(graph, run)`."""
