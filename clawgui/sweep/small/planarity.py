"""Planarity of a small graph, by Demoucron, Malgrange and Pertuiset's addition of paths.

A fragment is an edge between placed vertices, or a component of the others. It fits the faces
that hold all its attachments, and a path of a fragment that fits fewest is drawn next.
"""

import numpy as np

from clawgui.graph.arrays import IntArray
from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import lowest_bit
from clawgui.sweep.small.bits import around, reach
from clawgui.sweep.small.invariants import size

_NO_FRAGMENT, _NO_FACE = -1, -2


@kernel
def planar(rows: IntArray, n: int) -> int:
    m = size(rows, n)
    if m < 9 or m > 3 * n - 6:
        return m < 9
    space = np.empty((2 * n + 3, n), np.int64)
    undrawn, path, parent, faces = space[0], space[1], space[2], space[3:]
    members = np.empty(2 * n, np.int64)
    for v in range(n):
        undrawn[v] = rows[v]
    for u in range(n):
        while undrawn[u]:
            if not _draw_block(undrawn, u, faces, members, path, parent):
                return False
    return True


@kernel
def _draw_block(
    undrawn: IntArray, u: int, faces: IntArray, members: IntArray, path: IntArray, parent: IntArray
) -> bool:
    """Draw the block of an undrawn edge at u. `faces[f]` has each vertex's successor round f."""
    v = lowest_bit(undrawn[u])
    undrawn[u] ^= 1 << v
    undrawn[v] ^= 1 << u
    placed = members[0] = 1 << u | 1 << v
    faces[0, u], faces[0, v] = v, u
    count = 1
    while True:
        face, inside, attachments = _tightest_fragment(undrawn, placed, members, count)
        if face < 0:
            return face == _NO_FRAGMENT
        length = _cross(undrawn, inside, attachments, path, parent)
        _split(faces[face], faces[count], path, length)
        members[face] = _round(faces[face], path[0])
        members[count] = _round(faces[count], path[0])
        placed |= members[count]
        count += 1
        for i in range(1, length):
            undrawn[path[i]] ^= 1 << path[i - 1]
            undrawn[path[i - 1]] ^= 1 << path[i]


@kernel(inline=True)
def _tightest_fragment(
    undrawn: IntArray, placed: int, members: IntArray, count: int
) -> tuple[int, int, int]:
    """Return a face, and the inside and attachments of a fragment that fits fewest."""
    best, fewest = (_NO_FRAGMENT, 0, 0), count + 1
    starts, seen = placed, 0
    while starts and fewest > 1:
        start = starts & -starts
        steps = undrawn[lowest_bit(start)] & ~seen
        seen |= start
        starts ^= start
        while steps:
            step = steps & -steps
            inside = 0 if step & placed else reach(undrawn, step, ~placed)
            attachments = (start | step | around(undrawn, inside)) & placed
            seen |= inside
            steps &= ~(step | inside)
            if attachments == start:  # It belongs to other blocks.
                continue
            face, fits = _NO_FACE, 0
            for each in range(count):
                if not attachments & ~members[each]:
                    face, fits = each, fits + 1
            if fits < fewest:
                best, fewest = (face, inside, attachments), fits
    return best


@kernel(inline=True)
def _cross(
    undrawn: IntArray, inside: int, attachments: int, path: IntArray, parent: IntArray
) -> int:
    """Fill in a path through a fragment between two attachments, and return its length."""
    v = start = lowest_bit(attachments)
    ends = attachments & (attachments - 1)
    unseen, waiting = inside, 0
    while inside and (v == start or not undrawn[v] & ends):
        new = undrawn[v] & unseen
        unseen ^= new
        waiting |= new
        while new:
            parent[lowest_bit(new)] = v
            new &= new - 1
        v = lowest_bit(waiting)
        waiting &= waiting - 1
    path[0], path[1], length = lowest_bit(undrawn[v] & ends), v, 2
    while v != start:
        v = path[length] = parent[v]
        length += 1
    return length


@kernel(inline=True)
def _split(face: IntArray, other: IntArray, path: IntArray, length: int) -> None:
    for v in range(len(face)):
        other[v] = face[v]
    for i in range(1, length):
        face[path[i - 1]] = path[i]
        other[path[i]] = path[i - 1]


@kernel(inline=True)
def _round(face: IntArray, v: int) -> int:
    members = 0
    while not members >> v & 1:
        members |= 1 << v
        v = face[v]
    return members
