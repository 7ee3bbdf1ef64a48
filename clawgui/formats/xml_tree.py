"""XML through expat, with no entities and no other files; and typed values to and from it.

ElementTree is not used: its elements do not know their lines, which messages name.
"""

from collections.abc import Iterable, Iterator
from typing import Any
from xml.parsers import expat

from clawgui.errors import InputError
from clawgui.formats.names import printable
from clawgui.formats.numerals import spell
from clawgui.formats.refusals import MAX_DEPTH, shown, too_deep
from clawgui.formats.source import Source

_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": "&#10;", "\t": "&#9;"}
)
_CUT = ("no element found", "unclosed token", "unclosed CDATA section")


class Element:
    """An element under its local name, since real files misspell their namespaces."""

    __slots__ = ("attributes", "children", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line = tag, attributes, line
        self.children: list[Element] = []
        self.text = ""

    @property
    def place(self) -> str:
        return f"line {self.line}"

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def require(self, name: str) -> str:
        if name not in self.attributes:
            raise InputError(f"{self.place}: <{self.tag}> has no {name}")
        return self.attributes[name]

    def all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            yield child
            yield from child.descendants()

    def find(self, tag: str) -> "Element":
        """Return the first such element inside, or else an empty one with no tag."""
        found = (each for each in self.descendants() if each.tag == tag)
        return next(found, None) or Element("", {}, self.line)


class _Root(Element):
    __slots__ = ()

    def __del__(self) -> None:
        # Freeing a large tree at one stroke would hold the GIL, and so the window, for long.
        doomed = self.children
        while doomed:
            if len(children := doomed.pop().children) > 100:
                doomed += children


def parse(source: Source, root: str) -> Element:
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    stack = [Element("", {}, 0)]
    texts: list[list[str]] = [[]]
    first, *rest = source.all_blocks() or [b""]
    start = first.lstrip()
    skipped = first.count(b"\n", 0, len(first) - len(start))

    def place() -> str:
        return f"line {parser.CurrentLineNumber + skipped}"

    def open_element(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_DEPTH:
            raise too_deep(place())
        kind = Element if len(stack) > 1 else _Root
        element = kind(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber + skipped)
        stack[-1].children.append(element)
        stack.append(element)
        texts.append([])

    def close_element(_: str) -> None:
        stack.pop().text = "".join(texts.pop())

    def check_doctype(_name: str, _system: str | None, _public: str | None, internal: int) -> None:
        if internal:
            raise InputError(f"{place()}: a DOCTYPE that declares entities or defaults is refused")

    def refuse_entity(name: str, _: int) -> None:
        raise InputError(f"{place()}: the entity &{name}; is not defined")

    parser.StartElementHandler, parser.EndElementHandler = open_element, close_element
    parser.CharacterDataHandler = lambda text: texts[-1].append(text)
    parser.StartDoctypeDeclHandler, parser.SkippedEntityHandler = check_doctype, refuse_entity
    try:
        for block in (start, *rest):
            parser.Parse(block, False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        cause = "the XML is cut short" if cause in _CUT else f"not valid XML: {cause}"
        raise InputError(
            f"line {error.lineno + skipped}, column {error.offset + 1}: {cause}"
        ) from None
    (element,) = stack.pop().children
    if element.tag != root:
        raise InputError(f"{element.place}: expected <{root}>, not {shown(element.tag)}")
    return element


def typed(text: str, kind: str) -> Any:
    """Return the value of a declared type. An empty number is None; a misfit stays text."""
    if kind in ("int", "integer", "long", "short", "byte", "float", "double", "boolean"):
        bare = text.strip().lower()
        if not bare:
            return None
        if kind == "boolean":
            return {"true": True, "1": True, "false": False, "0": False}.get(bare, text)
        if "_" in bare:  # Python alone reads 1_5 as 15.
            return text
        for convert in (float,) if kind in ("float", "double") else (int, float):
            try:
                return convert(bare)
            except ValueError:
                continue
    return text


def declared_types(rows: Iterable[dict[str, Any]]) -> dict[str, str]:
    """Return the XML type that holds all the values of each attribute."""
    kinds: dict[str, set[type]] = {}
    for data in rows:
        for key, value in data.items():
            kinds.setdefault(key, set()).add(type(value))
    names = (({bool}, "boolean"), ({int}, "long"), ({int, float}, "double"))
    return {
        key: next((name for fit, name in names if found <= fit), "string")
        for key, found in kinds.items()
    }


def escaped(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and abs(value) < 1e15:
        return spell(value)
    return printable(str(value)).translate(_ESCAPES)


def tag(name: str, /, **attributes: Any) -> str:
    """Return an empty element with those of the attributes that are not None."""
    given = "".join(
        f' {key}="{escaped(value)}"' for key, value in attributes.items() if value is not None
    )
    return f"<{name}{given}/>"


def enclosing(empty: str, content: str) -> str:
    """Return the element that `tag` made, with `content` inside."""
    return f"{empty[:-2]}>{content}</{empty[1:-2].partition(' ')[0]}>" if content else empty
