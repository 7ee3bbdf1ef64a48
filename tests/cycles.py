"""The oracle for longest cycles."""


def circumference(graph):
    """The length of a longest cycle, or None, by Held and Karp's table of paths."""
    number = {v: place for place, v in enumerate(graph)}
    rows = [[number[w] for w in graph[v]] for v in graph]
    best = None
    for start in range(len(rows)):
        paths, size = {(1 << start, start)}, 1
        while paths:
            if size >= 3 and any(start in rows[end] for _, end in paths):
                best = max(best or 0, size)
            paths = {
                (seen | 1 << w, w)
                for seen, end in paths
                for w in rows[end]
                if w > start and not seen >> w & 1
            }
            size += 1
    return best
