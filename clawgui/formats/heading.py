"""What stands above the edges of an edge list: titles, a header row or a line of counts."""

import re
from dataclasses import dataclass, field

from clawgui.errors import InputError
from clawgui.formats.numerals import is_number
from clawgui.formats.refusals import AmbiguousFormat, check_size, whole
from clawgui.formats.rows import Row, Rows, trimmed

_REACH = 12
"""A heading has fewer rows than this."""
_THING = "(?:node|vertex|id|name|nid|nodeid|label)"
_TAIL = re.compile(
    rf"{_THING}?(?:source|src|from|tail|start|origin|parent){_THING}?|[ui]"
    rf"|(?:{_THING}|end|endpoint)[1au]"
)
_HEAD = re.compile(
    rf"{_THING}?(?:target|tgt|dst|dest|destination|to|head|end|child){_THING}?|[vj]"
    rf"|(?:{_THING}|end|endpoint)[2bv]"
)
_WEIGHT = (
    "weight",
    "weights",
    "w",
    "wt",
    "cost",
    "length",
    "distance",
    "dist",
    "capacity",
    "value",
)


@dataclass
class Heading:
    start: int = 0
    """The first row of edges."""
    header: Row | None = None
    ends: tuple[int, int] = (0, 1)
    count: int | None = None
    """The number of vertices, where a line gives it."""
    notices: list[str] = field(default_factory=list)

    def column(self, *words: str) -> int | None:
        """Return the column, not one of the ends, under the first of these words that is there."""
        names = [
            _word(name) if at not in self.ends else "" for at, name in enumerate(self.header or ())
        ]
        return next((names.index(word) for word in words if word in names), None)

    @property
    def weight(self) -> int | None:
        return self.column(*_WEIGHT, "edgeweight")


def _word(name: str) -> str:
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", name[:100].lower())


def find_heading(rows: Rows, told: str | None) -> Heading:
    """Return the heading. `told` is the format that was named, which leaves no question open."""
    if rows.declared or not rows.fields:
        return Heading()
    if told == "edgelist-counts":
        return _counts(rows, _title_rows(rows, numeric=True), stated=True)
    if heading := named_header(rows):
        return heading
    if told == "edgelist-header":
        return _under_header(rows, max(_title_rows(rows, numeric=False), 0) + 1)
    _refuse_vertex_table(rows)
    if heading := triples(rows) or _numbered_columns(rows):
        return heading
    if start := _title_rows(rows, numeric=True):
        return _above_numbers(rows, start, told)
    if _is_numeric(rows.fields[0]):
        return _counts_or_edges(rows, 0, told)
    return _above_names(rows, told)


def named_header(rows: Rows) -> Heading | None:
    """Return the heading that ends in a row such as "source, target"."""
    for row, fields in enumerate(rows.fields[:_REACH]):
        words = [_word(name) for name in fields[:100]]
        tails = [at for at, word in enumerate(words) if _TAIL.fullmatch(word)]
        heads = [at for at, word in enumerate(words) if _HEAD.fullmatch(word)]
        if not (tails and heads):
            continue
        tail = max(tails, key=lambda at: words[at] == "source")
        head = max(heads, key=lambda at: words[at] == "target")
        plain = row == 0 and rows.delimiter and (words[tail], words[head]) == ("source", "target")
        above = [len(trimmed(each)) for each in rows.fields[:row]]
        among_edges = len(trimmed(fields)) in above and len(words[tail]) == 1
        if plain or not (among_edges or _recurs(rows, row, (fields[tail], fields[head]))):
            if row and len(trimmed(fields)) in above and not _is_title(rows, row):
                continue
            return _shifted(rows, Heading(row + 1, fields, (tail, head)))
    return None


def triples(rows: Rows) -> Heading | None:
    """Return the heading of rows that have a relation between the ends, as in Cytoscape's SIF."""
    if any(len(fields) != 3 for fields in rows.fields) or is_number(rows.fields[-1][2]):
        return None
    tails, relations, heads = (set(column) for column in zip(*rows.fields, strict=True))
    if not tails & heads or relations & (tails | heads) or len(relations) == len(rows.fields):
        return None
    notice = "The ends were taken from columns 1 and 3, and the edge's label from column 2."
    return Heading(0, ("source", "label", "target"), (0, 2), notices=[notice])


def _numbered_columns(rows: Rows) -> Heading | None:
    """Return the header "0,1" that pandas gives to columns with no names, where it is no edge."""
    first, body = rows.fields[0], rows.fields[1:]
    indexed = int(not first[0])
    if not rows.delimiter or first[indexed:] not in (("0", "1"), ("0", "1", "2")) or not body:
        return None
    if not indexed and any(is_number(name) for fields in body for name in fields[:2]):
        return None
    header = (*first[:indexed], *("source", "target", "weight")[: len(first) - indexed])
    return Heading(1, header, (indexed, indexed + 1), notices=[_taken(rows, 0, "a header")])


def _refuse_vertex_table(rows: Rows) -> None:
    if [_word(name) for name in rows.fields[0][:2]] in (["id", "label"], ["id", "name"]):
        raise InputError(f"{rows.place(0)}: {rows.spelt(0)} heads a table of vertices, not edges")


def _is_title(rows: Rows, stop: int) -> bool:
    """Return whether the rows before `stop` are cut off from the rest, as no edges would be."""
    names = {name for fields in rows.fields[:stop] for name in fields[:2] if name}
    apart = rows.lines[stop] > rows.lines[stop - 1] + 1
    return apart or not any(name in names for fields in rows.fields[stop:] for name in fields[:2])


def _shifted(rows: Rows, heading: Heading) -> Heading:
    """Allow for R, which numbers its rows in a column that has no header."""
    header, body = heading.header or (), rows.fields[heading.start :]
    if body and all(
        len(fields) == len(header) + 1 and fields[0] == str(number)
        for number, fields in enumerate(body, 1)
    ):
        heading.header, heading.ends = ("", *header), (heading.ends[0] + 1, heading.ends[1] + 1)
    return heading


def _under_header(rows: Rows, start: int) -> Heading:
    header = rows.fields[start - 1]
    numbered = len(header) > 2 and _word(header[0]) in ("", "index", "edge", "edgeid", "row", "no")
    return _shifted(rows, Heading(start, header, (1, 2) if numbered else (0, 1)))


def _recurs(rows: Rows, row: int, names: Row) -> bool:
    own = rows.fields[row]
    return any(name in fields for fields in rows.fields if fields != own for name in names if name)


def _is_numeric(fields: Row) -> bool:
    return all(is_number(name) for name in fields[:2] if name)


def _title_rows(rows: Rows, numeric: bool) -> int:
    """Return how many rows precede a body of numbers, or else a body of wider rows."""
    if numeric:
        start = next((row for row, each in enumerate(rows.fields[:_REACH]) if _is_numeric(each)), 0)
        if not start:
            return 0
        words = {
            name for fields in rows.fields[:start] for name in fields[:2] if not is_number(name)
        }
        later = {
            name for fields in rows.fields[start:] for name in fields[:2] if not name.isdigit()
        }
        texts = {name for name in later if name and not is_number(name)}
        return (
            start
            if len(texts) <= (start == 1) * (len(rows.fields) > 4) and not texts & words
            else 0
        )
    widths = [len(trimmed(fields)) for fields in rows.fields[: 4 * _REACH]]
    usual = max(widths[::-1], key=widths.count)
    start = widths.index(usual)
    return start if usual > 1 and 0 < start < _REACH and _is_title(rows, start) else 0


def _above_numbers(rows: Rows, start: int, told: str | None) -> Heading:
    last, first = trimmed(rows.fields[start - 1]), trimmed(rows.fields[start])
    if len(last) == len(first) > 1 and any(map(is_number, last[:2])):
        if told is None:
            raise _header_or_edge(rows, start - 1)
        return Heading()
    if len(last) == len(first) > 1 and not any(map(is_number, last)):
        heading = _under_header(rows, start)
        if all(len(name) == 1 for name in last[:2]) and last[:2] not in (("x", "y"), ("s", "t")):
            heading.notices.append(_taken(rows, start - 1, "a header"))
        return heading
    heading = _counts_or_edges(rows, start, told)
    heading.notices.append(_taken(rows, start - 1, "a title"))
    return heading


def _above_names(rows: Rows, told: str | None) -> Heading:
    start = _title_rows(rows, numeric=False)
    title = [_taken(rows, start - 1, "a title")] if start else []
    first, body = rows.fields[start], rows.fields[start + 1 :]
    apart = bool(body) and len(trimmed(first)) > 1 and not _recurs(rows, start, first[:2])
    if apart and _heads_numbers(first, body):
        heading = _under_header(rows, start + 1)
        heading.notices = [*title, _taken(rows, start, "a header")] * (heading.weight is None)
        return heading
    if start and all(re.fullmatch(r"\S+", " ".join(trimmed(each))) for each in rows.fields[:start]):
        # Single words are read as vertices, with a notice.
        return _counts_or_edges(rows, 0, told)
    if apart and told is None and min(map(len, first[:2])) > 1:
        names = [name for fields in body for name in fields[:2]]
        set_off = rows.delimiter or rows.lines[start + 1] > rows.lines[start] + 1
        if set_off and len(set(names)) < len(names):
            raise _header_or_edge(rows, start)
        advice = " If it is a header, use the format edgelist-header."
        title.append(_taken(rows, start, "an edge") + advice)
    return Heading(start, notices=title)


def _heads_numbers(first: Row, body: list[Row]) -> bool:
    """Return whether the row has a word on top of a column of numbers."""
    for at, name in enumerate(first):
        if name and not is_number(name):
            below = [fields[at] for fields in body if len(fields) > at and fields[at]]
            if below and all(map(is_number, below)):
                return True
    return False


def _counts_or_edges(rows: Rows, start: int, told: str | None) -> Heading:
    """Tell "n m", "n" or "n" over "m" from an edge or an isolated vertex."""
    first, body = trimmed(rows.fields[start]), rows.fields[start + 1 :]
    if not (body and len(first) <= 2 and all(_is_count(name) for name in first)):
        return Heading(start)
    if len(first) == 2 and int(first[1]) != len(body):
        return Heading(start)
    if len(first) == 1:
        if len(rows.fields[start]) > 1 and told:
            return Heading(start)
        second = trimmed(body[0])
        if len(second) == 1 and second[0] == str(len(body) - 1):
            body = body[1:]
        if any(len(trimmed(fields)) < 2 for fields in body):
            return Heading(start)
    names = {name for fields in body for name in fields[:2]}
    n, numbers = int(first[0]), [int(name) for name in names if _is_count(name)]
    fits = len(numbers) == len(names) and max(numbers, default=0) <= n - (0 in numbers)
    if len(first) == 2 and all(len(trimmed(fields)) == 2 for fields in body):
        if fits and told is None:
            raise AmbiguousFormat(
                f"{rows.place(start)}: {rows.spelt(start)} may be an edge, or the numbers of "
                "vertices and edges",
                ("edgelist", "edgelist-counts"),
            )
        return Heading(start)
    if fits and (len(first) == 2 or n != len(body) or len(names) == n):
        heading = _counts(rows, start, stated=False)
    elif len(first) == 1 and n == len(body):
        heading = Heading(start + 1)
    else:
        return Heading(start)
    heading.notices.append(_taken(rows, start, "a count"))
    return heading


def _is_count(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 19


def _counts(rows: Rows, start: int, stated: bool) -> Heading:
    place, counts = rows.place(start), trimmed(rows.fields[start])
    start += 1
    if len(counts) == 1 and start < len(rows.fields) and len(trimmed(rows.fields[start])) == 1:
        counts, start = (*counts, rows.fields[start][0]), start + 1
    n = whole(counts[0], place, "number of vertices")
    check_size(place, n)
    found = len(rows.fields) - start
    if stated and len(counts) > 1 and (m := whole(counts[1], place, "number of edges")) != found:
        raise InputError(f"{place}: it announces {m:,} edges, and {found:,} follow")
    return Heading(start, count=n)


def _taken(rows: Rows, row: int, what: str) -> str:
    return f"Line {rows.lines[row]}, {rows.spelt(row)}, was taken for {what}."


def _header_or_edge(rows: Rows, row: int) -> AmbiguousFormat:
    cause = f"{rows.place(row)}: {rows.spelt(row)} may be a header or an edge"
    return AmbiguousFormat(cause, ("edgelist-header", "edgelist"))
