"""Telling a format from the content. The extension decides only what the content leaves open."""

import re

from clawgui.errors import InputError
from clawgui.formats import graph6
from clawgui.formats.literal import is_literal
from clawgui.formats.source import Source
from clawgui.formats.table import FORMATS, Format, format_named

_SAMPLE = 1 << 18
_COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+"
_ID = r'(?:[\w.-]++|"(?:[^"\\]|\\.)*+"|<[^>]*+>)'
_SIGNS = (
    ("mtx", r"\s*+%%?MatrixMarket"),
    ("dot", rf"{_COMMENTS}(?:strict\s++)?(?:di)?graph\b{_COMMENTS}{_ID}?{_COMMENTS}\{{(?!\s*')"),
    ("gml", rf'{_COMMENTS}(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[\d.]++){_COMMENTS})*+graph\s*+\['),
    ("pajek", r"(?:[^\n]*+\n){0,200}?[ \t]*+\*(?:vertices[ \t]++\d|network\b)"),
    (
        "dimacs",
        r"(?:(?![ \t]*+\d)[^\n]*+\n)*?[ \t]*+p[ \t]++[a-z]++[ \t]++\d++[ \t]++\d++[ \t]*+(?:\n|$)",
    ),
)
_TABLES = ("edgelist", "csv", "tsv", "adjlist", "matrix")
_TIKZ = re.compile(r"\\begin\s*\{tikzpicture\}|\\documentclass|^[ \t]*\\node\b", re.MULTILINE)
_XML_ROOT = re.compile(r"<(?:\w+:)?(graphml|gexf|svg)[\s>/]")


def detect(source: Source) -> Format:
    """Return the format of `source`, from its beginning unless it is a plain table."""
    if source.binary:
        return format_named("figure")
    hint = next((each for each in FORMATS if source.extension in each.extensions), None)
    # A pipe of graph6 lines is told from what has come so far, so that it streams.
    for size in (1, _SAMPLE):
        if name := _graph6(source.head(size), hint):
            return format_named(name)
    head = source.head(_SAMPLE)[: 4 * _SAMPLE].decode(errors="ignore")
    if name := _by_content(head, source):
        return format_named(name)
    if hint is not None and hint.name not in _TABLES and not _is_table(head, hint):
        return hint  # Its reader will say what is wrong.
    if not head.strip() and not any(block.strip() for block in source.all_blocks()):
        raise InputError("it is empty")
    if re.fullmatch(r"\s*[:&;]?[^\s,;]{2,}\s*", head) and not re.search(r"\d\s*-|-\s*\w", head):
        return format_named("graph6")  # One word is no table, but may be damaged graph6.
    from clawgui.formats.plain import table_format

    return table_format(source)


def _graph6(head: bytes, hint: Format | None) -> str | None:
    lines = [line for _, line in graph6.records(1, head[: head.find(b"\n", 2000) + 1 or None])]
    sparse = bool(lines) and lines[0].startswith(b":")
    name = "sparse6" if sparse else "graph6"
    if re.match(rb"\s*>>(graph6|sparse6|digraph6)<<", head):
        return name
    if not lines or (hint and hint.name in ("adjlist", "claw", "json")):
        return None
    good = sum(map(graph6.is_well_formed, lines))
    one_word = all(len(line.split(None, 1)) == 1 and b"," not in line for line in lines)
    return name if 2 * good > len(lines) or (good and one_word) else None


def _by_content(head: str, source: Source) -> str | None:
    start = head.lstrip()
    if re.match(r"<[?!]|<[\w:]+\s+[\w:]+=|<(graphml|gexf|svg)>", start):
        if root := _XML_ROOT.search(re.sub(r"<!--.*?(?:-->|\Z)", "", start, flags=re.DOTALL)):
            return {"svg": "figure"}.get(root[1], root[1])
        return "graphml"
    if re.match(r'\{\s*"|\[\s*\{\s*"', start):
        if re.search(r'"format"\s*:\s*"clawgui"', start[:200]) or source.extension == ".claw":
            return "claw"
        return "json"
    for name, sign in _SIGNS:
        if re.match(sign, head, re.IGNORECASE | re.DOTALL):
            return "pace" if name == "dimacs" and re.search(r"(?m)^\s*\d+ \d+", head) else name
    if _TIKZ.search(head):
        from clawgui.formats.embedded import tikz_format

        return tikz_format(source)
    if is_literal(head):
        return "python"
    return None


def _is_table(head: str, hint: Format) -> bool:
    """Return whether this is rows of numbers, under an extension that promises something else."""
    rows = re.match(r"(?:\s++|[#%][^\n]*+)*+(?:\d++[ \t,;]++\d[^\n]*+\s*+)", head)
    return bool(rows) and hint.name not in ("mtx", "claw")
