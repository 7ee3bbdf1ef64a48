"""Plain text cut into rows of fields, as people and spreadsheets write them.

The `csv` module is not used: it knows no comments, one kind of quote at a time, and no names in
brackets.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from clawgui.errors import InputError
from clawgui.formats.refusals import shown
from clawgui.formats.spreadsheet import restored
from clawgui.formats.typed import as_lines, has_short_names
from clawgui.phrases import counted

Row = tuple[str, ...]

_COMMENT = ("#", "%", "//")
_QUOTED = r'"((?:[^"]|"")*+)"'
_WORD = re.compile(
    rf"{_QUOTED}(?=[\s:;,]|$)|(?:'([^']*)'|“([^”]*)”)(?=\s|$)|(#.*|%\s.*|//\s.*)"
    r"|(\([^()]*\)(?=[\s:]|$)|\{(?:.*\}|.*)|\S+)",
    re.DOTALL,
)
_SPECIAL = re.compile(r"[\"'“#%/({;>→–—]|-[-\s]")
_LINK = r"<->|-->|->|--|→|–|—|-"
_CHAIN = re.compile(rf"\b\w++(?:\s*+(?:{_LINK})\s*+\w++)++")
_HEAD = re.compile(
    rf"({_QUOTED}|\([^()]*\)|[^\s\"](?:(?!\s[#{{])[^:\"])*?)"
    r"(?:\s*:(?:\s|$)|(?<=\d):(?=[\d,;\s]*$))(.*)"
)
_WORD_HEAD = re.compile(r"(\w+)()\s*(?:->|→|:)\s*((?:\w+(?:\s*,\s*\w+)*)?)$")
_DECIMAL_COMMA = re.compile(r"[^\s,]+(?:\s+[^\s,]+)+?(?:\s+[-+]?\d+(?:,\d+)?)+")
_DECLARATIONS = {
    "# edge list": "edgelist",
    "# adjacency list": "adjlist",
    "# adjacency matrix": "matrix",
}
ISOLATED = "# isolated vertices"


@dataclass
class Rows:
    """The fields of each line that has any, and its number."""

    fields: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    delimiter: str | None = None
    declared: str | None = None
    """The format that a comment, or the colons of an adjacency list, name."""
    directed: bool = False
    lists_isolated: bool = False
    quotes_numbers: bool = False
    notices: list[str] = field(default_factory=list)

    def add(self, line: int, fields: Sequence[str]) -> None:
        if any(fields):
            self.fields.append(tuple(fields))
            self.lines.append(line)

    def place(self, row: int) -> str:
        return f"line {self.lines[row]}"

    def spelt(self, row: int) -> str:
        return shown((self.delimiter or " ").join(trimmed(self.fields[row])))


def trimmed(row: Row) -> Row:
    while row and not row[-1]:
        row = row[:-1]
    return row


def split_rows(text: str, first_line: int = 1) -> Rows:
    rows = Rows(lists_isolated=ISOLATED in text)
    rows.quotes_numbers = '"' in text and bool(re.search(r'"\d+[.,eE][\deE+]+"', text))
    lines = _content(text, first_line, rows)
    if rows.declared is None and (_add_chains(lines, rows) or _add_lists(lines, rows)):
        return rows
    if rows.declared is None and rows.delimiter is None:
        lines = as_lines(lines)
        rows.delimiter = _delimiter([line for _, line in lines[:40] + lines[40:][-10:]])
    for number, line in lines:
        if rows.delimiter:
            rows.add(number, _cells(line, rows.delimiter, number))
        elif _SPECIAL.search(line):
            _add_words(number, line, rows)
        else:
            rows.add(number, line.split())
    if re.match(r"#.*\n# GMT ", text):
        _join_multiline_lists(rows)
    if rows.delimiter and rows.fields:
        _drop_empty_columns(rows)
        _note_hashed_rows(text, rows)
    return rows


def _content(text: str, first_line: int, rows: Rows) -> list[tuple[int, str]]:
    """Return the lines that are neither blank nor comments, with quoted line breaks rejoined."""
    lines: list[tuple[int, str]] = []
    numbered = enumerate(_lines(text), first_line)
    for number, line in numbered:
        bare = line.strip()
        if bare.startswith(_COMMENT):
            if not lines:
                rows.declared = _DECLARATIONS.get(bare, rows.declared)
                rows.directed |= bool(re.match(r"[#%]\s*(Directed graph|asym\b)", bare))
        elif not lines and re.fullmatch(r"sep=.", line):  # Excel's way to name the delimiter.
            rows.delimiter = line[-1]
        elif bare:
            if '"' in line and _opens_quote(line):
                line = _closed(line, numbered, number)
            lines.append((number, line))
    return lines


def _lines(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start + (1 << 18)) % (len(text) + 1)
        yield from text[start:end].split("\n")
        start = end + 1


def _opens_quote(line: str) -> bool:
    outside = re.sub(rf"(?<![^\s,;|]){_QUOTED}", "", line)
    return bool(re.match(r'[^#]*?(?<![^\s,;|])"', outside))


def _closed(line: str, rest: Iterator[tuple[int, str]], number: int) -> str:
    for _, (_, more) in zip(range(200), rest, strict=False):
        line += "\n" + more
        if '"' in more and not _opens_quote(line):
            return line
    raise InputError(f"line {number}: a quote is opened and never closed")


def _add_chains(lines: list[tuple[int, str]], rows: Rows) -> bool:
    """Add edges that are typed as "a--b, b--c" or "1-2-3", if all are."""
    if all(re.fullmatch(r"\s*\w+\s+-\d+\s*", line) for _, line in lines):
        return False  # These are signs: "1 -2" joins 1 to −2.
    found: list[tuple[int, str]] = []
    heads: set[str] = set()
    sure = len(lines) == 1 and has_short_names(lines[0][1])
    for number, line in lines:
        line = line.partition(" #")[0]
        chains = _CHAIN.findall(line) if len(line) < 1 << 20 else []
        if not chains or _CHAIN.sub("", line).strip(",; \t"):
            return False
        # "node-1 node-2" is one edge between two names.
        sure |= len(chains) > 2
        if len(chains) == 2 and not sure and not re.search(r"--|[>→]|\s[-–—]", line):
            return False
        found += [(number, chain) for chain in chains]
        heads.add(chains[0])
        rows.directed |= bool(re.search("(?<!<)->|→", line))
    if len(found) > len(heads) == len(lines) > 2 and all(chain in heads for _, chain in found):
        return False  # Each has a row of its own: this is an adjacency list with such names.
    for number, chain in found:
        for pair in pairwise(re.findall(r"\w+", chain)):
            rows.add(number, pair)
    rows.declared = "edgelist" if found else None
    return bool(found)


def _add_lists(lines: list[tuple[int, str]], rows: Rows) -> bool:
    """Add rows that are typed as "a: b, c", if all are, but for a title."""
    found: list[tuple[int, re.Match[str]]] = []
    for index, (number, line) in enumerate(lines):
        match = _HEAD.match(line.strip()) or _WORD_HEAD.match(line.strip())
        if match is None and (found or index > 2):
            return False
        if match is not None:
            found.append((number, match))
    if 2 * len(found) <= len(lines):
        return False
    if len(found) < len(lines):
        rows.notices.append(f"Line {lines[0][0]}, {shown(lines[0][1])}, was taken for a title.")
    lists = [re.sub(r"(^|\s)#.*", "", match[3]).strip().rstrip(";") for _, match in found]
    lists = [text[1:-1] if text[:1] + text[-1:] in ("[]", "{}") else text for text in lists]
    commas = any("," in _outside(text) for text in lists)
    for (number, match), text in zip(found, lists, strict=True):
        head = match[2].replace('""', '"') if match[2] else match[1].strip("'")
        neighbors = _cells(text, ",", number) if commas else _words(text, number)
        rows.add(number, [head, *filter(None, neighbors)])
    rows.declared = "adjlist"
    return True


def _outside(line: str) -> str:
    """Return the line without what is quoted, bracketed or a comment."""
    return re.sub(rf"{_QUOTED}|\([^()]*\)|\{{(?:.*\}}|.*)|\s#\s.*", "x", line, flags=re.DOTALL)


def _delimiter(sample: list[str]) -> str | None:
    """Return what separates the fields of most of these lines; None is any white space."""
    lines = [_outside(line[:10_000]) for line in sample]
    for delimiter in ";\t,|":
        having = [line for line in lines if delimiter in line.rstrip().removesuffix(delimiter)]
        ending = [line for line in lines if line.rstrip().endswith(delimiter)]
        named = bool(lines) and re.fullmatch(f"source[{delimiter}]target.*", lines[0])
        if not named and (not having or 2 * len({*having, *ending}) < len(set(lines))):
            continue
        if delimiter == "," and all(_DECIMAL_COMMA.fullmatch(line.strip()) for line in having):
            return None
        if delimiter == "\t" and not named and _only_aligns(lines):
            return None
        return delimiter
    return None


def _only_aligns(lines: list[str]) -> bool:
    """Return whether tabs are mere white space here: mixed with spaces, or doubled up."""
    rows = [[cell.strip() for cell in line.split("\t")] for line in lines]
    if any(re.fullmatch(r"\d+ +[-\d.eE ]+", cell) for row in rows for cell in row):
        return True
    if any(re.fullmatch(r"\S+ +\S+", line.strip()) for line in lines[1:]):
        return True
    return len({len(line.split()) for line in lines}) == 1 and len(set(map(len, rows))) > 1


def _cells(line: str, delimiter: str, number: int) -> list[str]:
    if not re.search(r"[\"'#({]", line):
        return [cell.strip() for cell in line.split(delimiter)]
    mark, space = re.escape(delimiter), rf"[^\S{re.escape(delimiter)}]*"
    cell = re.compile(
        rf"{space}(?:{_QUOTED}|'([^']*)'|(\([^()]*\)|\{{.*\}}|(?:(?!\s#\s)[^{mark}])*+))"
        rf"{space}(?:({mark})|(?:#.*)?\Z)",
        re.DOTALL,
    )
    cells, start = [], 0
    while match := cell.match(line, start):
        quoted, single, bare, more = match.groups()
        if bare is not None and bare.startswith('"'):
            break
        text = quoted.replace('""', '"') if quoted is not None else single or (bare or "").strip()
        cells.append(restored(text))
        if not more:
            return cells
        start = match.end()
    raise InputError(f"line {number}, column {start + 1}: text follows a closing quote")


def _words(line: str, number: int) -> list[str]:
    words = []
    for match in _WORD.finditer(line):
        quoted, single, curly, comment, bare = match.groups()
        if comment is not None:
            break
        if bare is not None and bare.startswith('"'):
            raise InputError(f"line {number}, column {match.start() + 1}: text follows a quote")
        words.append(quoted.replace('""', '"') if quoted is not None else single or curly or bare)
    return [word or "" for word in words]


def _add_words(number: int, line: str, rows: Rows) -> None:
    words = _words(line.rstrip().removesuffix(";"), number)
    if rows.declared is None and len(words) >= 3 and re.fullmatch(_LINK, words[1]):
        rows.directed |= words[1] in ("->", "-->", "→")
        while len(words) >= 5 and re.fullmatch(_LINK, words[3]):
            rows.add(number, (words[0], words[2]))
            del words[:2]
        del words[1]
    rows.add(number, words)


def _join_multiline_lists(rows: Rows) -> None:
    """Make edges of networkx's multiline lists: a vertex and its degree, then a neighbour a row."""
    if not any(len(row) == 2 and row[1].startswith("{") for row in rows.fields):
        return
    listed, tail = list(zip(rows.lines, rows.fields, strict=True)), ""
    rows.fields, rows.lines, rows.declared, rows.lists_isolated = [], [], "edgelist", True
    for line, row in listed:
        if row[-1].startswith("{"):
            rows.add(line, (tail, *row))
        else:
            tail = row[0]
            rows.add(line, row[:1] if row[1:] == ("0",) else ())


def _drop_empty_columns(rows: Rows) -> None:
    """Drop the margins that a spreadsheet saves with a table that does not start in A1."""
    left = 0
    while not any(len(row) > left and row[left] for row in rows.fields):
        left += 1
    right = max(2, max(len(trimmed(row)) for row in rows.fields) - left) + left
    if left or any(len(row) > right for row in rows.fields):
        rows.fields = [row[left:right] for row in rows.fields]


def _note_hashed_rows(text: str, rows: Rows) -> None:
    """Mention rows such as "#python,#java", which may be data although they look like comments."""
    mark = re.escape(str(rows.delimiter))
    if "#" in text and (hashed := re.findall(rf"(?m)^#[^\s#{mark}][^\n{mark}]*{mark}.*", text)):
        rows.notices.append(
            f"Skipped {counted(len(hashed), 'line')} with # in front, such as {shown(hashed[-1])}: "
            "put a name that starts with # in quotes."
        )


def quoted(text: str) -> str:
    """Return a field as `split_rows` needs it, under any delimiter."""
    if re.fullmatch(r"(?!\d+\.\d|\d[eE]\+)\w[\w.+@=]*|-\d+", text):
        return text
    return '"' + text.replace('"', '""') + '"'
