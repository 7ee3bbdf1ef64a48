"""Graphs typed in Python, Sage, GAP or Mathematica: pairs, a dict of lists, or a matrix."""

import ast
import re
import warnings
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np

from clawgui.drawing.drawing import Drawing
from clawgui.errors import InputError
from clawgui.formats.names import packed
from clawgui.formats.reduction import simple_drawing
from clawgui.formats.refusals import MAX_DEPTH, AmbiguousFormat, finite, shown, too_deep
from clawgui.formats.source import Source

MAX_LENGTH = 2_000_000
"""Python's parser takes a hundred times the memory of its text, and holds up other threads."""

_WRAPPED = re.compile(r"(?:\w+\s*=\s*)?(?:([\w.]+)\(\s*(?=[\[{])(.*)\)|(.*))", re.DOTALL)
_STRING = r"""'(?:[^'\\\n]|\\.)*+'?|"(?:[^"\\\n]|\\.)*+"?"""
_SEQUENCES = (list, tuple)
_FIELD = re.compile(
    r"edges?(?:_?list)?|links|arcs|adj(?:acency)?(?:_?(?:list|matrix))?|matrix", re.IGNORECASE
)


def python_value(text: str, place: str = "") -> Any:
    """Return the value of a literal, in which a bare word is a string. Nothing is run."""
    if len(text) > MAX_LENGTH:
        raise InputError(
            f"{place or 'line 1'}: a Python literal is read up to {MAX_LENGTH:,} bytes"
        )
    text = re.sub(rf"({_STRING})|\bnp\.\w+\(([^()]*)\)", lambda match: match[1] or match[2], text)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(f"({text}\n)", mode="eval").body
        return _value(tree, place, 0)
    except SyntaxError as error:
        where = place or f"line {min(error.lineno or 1, text.count(chr(10)) + 1)}"
        if "nested" in error.msg:
            raise too_deep(where) from None
        raise InputError(f"{where}: not a Python list or dict: {error.msg}") from None
    except (MemoryError, RecursionError):
        raise too_deep(place or "line 1") from None


def _value(node: ast.expr, place: str, depth: int) -> Any:
    where = place or f"line {node.lineno}"
    if depth >= MAX_DEPTH:
        raise too_deep(where)
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.List | ast.Tuple | ast.Set):  # Mathematica's lists look like sets.
        items = [_value(item, place, depth + 1) for item in node.elts]
        return tuple(items) if isinstance(node, ast.Tuple) else items
    if isinstance(node, ast.Dict) and None not in node.keys:
        keys = [_name(_value(key, place, depth + 1)) for key in node.keys if key]
        if len(set(keys)) < len(keys):
            raise InputError(f"{where}: a key comes twice in one dict")
        return {
            key: _value(item, place, depth + 1) for key, item in zip(keys, node.values, strict=True)
        }
    negative = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub)
    inner = node.operand if isinstance(node, ast.UnaryOp) and negative else node
    if isinstance(inner, ast.Constant):
        value = inner.value
        if isinstance(value, int | float) and abs(value) < 10**400:
            return -value if negative else value
        if not negative and (value is None or isinstance(value, str)):
            return value
    raise InputError(f"{where}: only finite numbers, strings, lists and dicts are read")


def read(source: Source, told: str | None = None) -> Iterator[Drawing]:
    text = source.text().strip().rstrip("; \t\n")
    directed = False
    if len(text) <= MAX_LENGTH and (match := _WRAPPED.fullmatch(text)):
        text, directed = match[2] or match[3], "digraph" in (match[1] or "").lower()
        if re.fullmatch(r"\[[-\d\s.,]+(;[-\d\s.,]+)+\]", text):  # MATLAB's.
            text = "[" + text.replace(",", " ").replace(";", "] [") + "]"
        if re.fullmatch(r"[-+\d\s.e\[\]]+", text):  # As numpy and Sage print a matrix.
            text = re.sub(r"(?<=[\d.\]])\s+(?=[-\d\[])", lambda gap: "," + gap[0], text)
        text = re.sub(
            rf"({_STRING})|(?<=[)\]}}])(?=\s*[(\[{{])", lambda match: match[1] or ",", text
        )
    yield from_value(python_value(text), told, directed)


def from_value(value: Any, told: str | None = None, directed: bool = False) -> Drawing:
    """Return the graph of a dict of neighbours, a list of edges, or the rows of a matrix."""
    if isinstance(value, dict):
        _refuse_record(value)
        return _from_dict(value, directed)
    if isinstance(value, tuple) and len(value) == 2 and not isinstance(value[0], _SEQUENCES):
        value = [value]
    if not isinstance(value, _SEQUENCES) or not all(isinstance(row, _SEQUENCES) for row in value):
        raise InputError(f"expected pairs, a dict of lists or a matrix, not {shown(value)}")
    kind = told or _kind(value)
    if kind == "matrix":
        return _from_matrix(value)
    if kind == "adjlist":
        return _from_dict(dict(enumerate(value)), directed)
    for number, row in enumerate(value, 1):
        if len(row) not in (2, 3):
            raise InputError(f"item {number}: {shown(row)} is no edge, and the whole is no matrix")
    return _from_edges([], [(*row, None)[:3] for row in value], directed, two_way=False)


def _refuse_record(lists: dict[Any, Any]) -> None:
    """Refuse {"V": […], "E": […]} and the like, whose keys would pass for vertices."""
    is_pair = {str(key).upper() for key in lists} == {"V", "E"}
    for key, rows in lists.items():
        if not (_FIELD.fullmatch(str(key)) or (is_pair and key in ("E", "e"))):
            continue
        items = rows if isinstance(rows, _SEQUENCES) else ()
        firsts = [_name(item[0]) for item in items if isinstance(item, _SEQUENCES) and item]
        if firsts and not any(name in lists for name in firsts):
            raise InputError(
                f"the key {shown(key)} seems to name a part of the graph, not a vertex: "
                'give its value alone, or JSON with "nodes" and "edges"'
            )


def _kind(rows: Any) -> str:
    n = len(rows)
    numeric = all(isinstance(cell, int | float) for row in rows for cell in row)
    if not n or not numeric or (n < 4 and isinstance(rows[0], tuple)):
        return "edgelist"
    lists = all(
        type(u) is int and 0 <= u < n and u != v and v in rows[u]
        for v, row in enumerate(rows)
        for u in row
    )
    if lists and any(len(row) != 2 for row in rows):
        return "adjlist"
    if lists:
        raise AmbiguousFormat("these pairs may be edges, or neighbours", ("edgelist", "adjlist"))
    if any(len(row) != n for row in rows):
        return "edgelist"
    hollow = not any(row[v] for v, row in enumerate(rows))
    symmetric = all(row[u] == rows[u][v] for v, row in enumerate(rows) for u in range(n))
    if n > 3 or n == 1 or (n == 3 and hollow and symmetric):
        return "matrix"
    if all(cell in (0, 1) for row in rows for cell in row) or (hollow and (symmetric or n == 3)):
        cause = f"this {n} × {n} table may be an adjacency matrix or a list of {n} edges"
        raise AmbiguousFormat(cause, ("matrix", "edgelist"))
    return "edgelist"


def _from_matrix(rows: Any) -> Drawing:
    from clawgui.formats.matrix import from_entries

    n = len(rows)
    for number, row in enumerate(rows, 1):
        if len(row) != n:
            raise InputError(f"row {number}: {len(row)} entries in a matrix of {n} rows")
    entries = [[finite(cell, f"row {v}") for cell in row] for v, row in enumerate(rows, 1)]
    return from_entries(np.array(entries).reshape(n, n), range(n))


def _from_dict(lists: dict[Any, Any], directed: bool) -> Drawing:
    edges: list[Any] = []
    for name, neighbors in lists.items():
        if not isinstance(neighbors, dict | list | tuple):
            raise InputError(
                f"the neighbours of {shown(name)} must be a list, not {shown(neighbors)}"
            )
        if isinstance(neighbors, dict):
            edges += [(name, other, data) for other, data in neighbors.items()]
            continue
        for other in neighbors:  # {"a": [("b", 3)]} is the textbooks' weighted form.
            weighted = isinstance(other, _SEQUENCES) and len(other) == 2
            weighted = weighted and not isinstance(name, tuple) and _name(other) not in lists
            edges.append((name, *other) if weighted else (name, other, None))
    return _from_edges(list(lists), edges, directed, two_way=True)


def _from_edges(vertices: list[Any], edges: list[Any], directed: bool, two_way: bool) -> Drawing:
    names: list[Any] = list(
        dict.fromkeys(map(_name, [*vertices, *(end for each in edges for end in each[:2])]))
    )
    if all(type(name) is int for name in names):
        names.sort()
    index = {name: row for row, name in enumerate(names)}
    data = [_edge_data(each[2]) for each in edges]
    columns: dict[str, Any] = {}
    if any("weight" in each for each in data):
        places = (f"edge {shown(each[:2])}" for each in edges)
        columns["weight"] = [finite(each.pop("weight", 0), next(places)) for each in data]
    columns["label"] = [str(each.pop("label")) if "label" in each else None for each in data]
    columns["attributes"] = [each or None for each in data]
    ends = [(index[_name(u)], index[_name(v)]) for u, v, _ in edges]
    arcs = len(ends) if directed else 0
    return simple_drawing(packed(names), ends, None, columns, arcs=arcs, two_way=two_way)


def _edge_data(third: Any) -> dict[Any, Any]:
    if third is None or isinstance(third, dict):
        return dict(third or {})
    is_label = isinstance(third, str) and third.lower() not in ("nan", "inf")
    return {"label" if is_label else "weight": third}


def _name(value: Any) -> Hashable:
    if isinstance(value, dict) or value is None:
        raise InputError(f"{shown(value)} cannot be a vertex name")
    return tuple(map(_name, value)) if isinstance(value, _SEQUENCES) else value


def is_literal(head: str) -> bool:
    """Return whether a text begins as a literal, and not as rows of names like "(0, 1)"."""
    start = head.lstrip()
    if re.match(r"(?:\([^()\n]*\)[ \t]*){3}", start):
        return True
    opening = r"(?:\w+\s*=\s*)?(?:[\w.]+\(\s*)?[\[{]|\(\s*\(|\([^()\n]*\)\s*(?:,|\n\(|$)"
    two_names = r"(?:\([^()\n]*\)|\[[^\[\]\n]*\])[ \t]+[^\s,#]"
    return bool(re.match(opening, start)) and not re.match(two_names, start)
