"""The grammar of conditions and columns, by precedence climbing. Nothing is run as Python."""

from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction

from clawgui.errors import InputError
from clawgui.sweep.expression import COMPARISONS, FUNCTIONS, Expression, Mistake
from clawgui.sweep.quantities import QUANTITIES
from clawgui.sweep.tokens import END, Token, tokens

DEEPEST = 60

_NOT, _COMPARISON, _NEGATIVE = 3, 4, 7
_PRECEDENCE = {
    "or": 1,
    "and": 2,
    **dict.fromkeys(COMPARISONS, _COMPARISON),
    **dict.fromkeys(("+", "-"), 5),
    **dict.fromkeys(("*", "/", "//", "%"), 6),
    "^": 8,
}


def parse_condition(text: str) -> Expression:
    """Return the tree of a test, such as "claw-free and coloring > clique-number"."""
    with _placed("the condition"):
        parser = _Parser(text)
        condition = parser.expression()
        parser.expect(END, "an operator, 'and' or 'or'")
        return _test(condition)


def parse_columns(text: str) -> list[tuple[str, Expression]]:
    """Return the title and the tree of each name or expression in a list with commas."""
    with _placed("the columns"):
        parser = _Parser(text)
        columns = []
        while True:
            start = parser.next.position
            column = parser.expression()
            columns.append((" ".join(text[start : parser.next.position].split()), column))
            if not parser.accept(","):
                parser.expect(END, "an operator or a comma")
                return columns


@contextmanager
def _placed(place: str) -> Iterator[None]:
    try:
        yield
    except Mistake as mistake:
        raise InputError(f"{place}, {mistake}") from mistake


class _Parser:
    def __init__(self, text: str) -> None:
        self._tokens = iter(list(tokens(text)))  # An unknown name explains most other mistakes.
        self._nesting = 0
        self.next = next(self._tokens)

    def take(self) -> Token:
        taken, self.next = self.next, next(self._tokens, self.next)
        return taken

    def accept(self, text: str) -> bool:
        return self.next.text == text and bool(self.take())

    def expect(self, text: str, wanted: str) -> None:
        if not self.accept(text):
            raise _unexpected(self.next, wanted)

    def expression(self, above: int = 0) -> Expression:
        """Read on while the operators bind more tightly than `above`."""
        self._nesting += 1
        _limit_depth(self._nesting, self.next)
        left = self._operand()
        while (precedence := _PRECEDENCE.get(self.next.text, 0)) > above:
            if precedence == _COMPARISON:
                left = self._comparisons(left)
                continue
            sign = self.take()
            # A power groups to the right, and its exponent may have a sign.
            left = _apply(sign, left, self.expression(precedence - (sign.text == "^")))
        self._nesting -= 1
        return left

    def _comparisons(self, left: Expression) -> Expression:
        """Read a < b <= c as a < b and b <= c."""
        links = []
        while self.next.text in COMPARISONS:
            sign, right = self.take(), self.expression(_COMPARISON)
            links.append(_apply(sign, left, right))
            left = right
        return links[0] if len(links) == 1 else _apply(Token("and", sign.position), *links)

    def _operand(self) -> Expression:
        token = self.take()
        text, position = token
        if text in QUANTITIES:
            return Expression(text, position)
        if text == "not":
            return _apply(token, self.expression(_NOT))
        if text == "-":
            return _apply(Token("negative", position), self.expression(_NEGATIVE))
        if text == "(":
            inner = self.expression()
            self.expect(")", f"')' to close the bracket at position {position + 1}")
            return inner
        if text in FUNCTIONS:
            return self._call(token)
        if text.lstrip(".")[:1].isdigit():
            return Expression("number", position, number=Fraction(text))
        raise _unexpected(token, "a name, a number or '('")

    def _call(self, function: Token) -> Expression:
        self.expect("(", f"'(' after {function.text}")
        arguments = [self.expression()]
        while function.text in ("min", "max") and self.accept(","):
            arguments.append(self.expression())
        self.expect(")", f"')' to close {function.text}")
        return _apply(function, *arguments)


def _apply(sign: Token, *operands: Expression) -> Expression:
    if sign.text in ("and", "or", "not"):
        operands = tuple(map(_test, operands))
    if sign.text in ("and", "or"):  # One flat list, so that any of its tests can go first.
        operands = tuple(
            part
            for each in operands
            for part in (each.operands if each.symbol == sign.text else (each,))
        )
    result = Expression(sign.text, sign.position, operands)
    _limit_depth(result.depth, sign)
    if not result.names:
        result.value({})  # A constant that is too large is refused before any graph is read.
    return result


def _test(expression: Expression) -> Expression:
    if expression.is_test:
        return expression
    name = expression.symbol
    if name in QUANTITIES:
        cause = f"{name} is a number, not a test: compare it, as in '{name} > 2'"
    else:
        cause = "this gives a number, not a test: compare it with <, == or >"
    raise Mistake(expression.position, cause)


def _limit_depth(depth: int, token: Token) -> None:
    if depth > DEEPEST:
        raise Mistake(token.position, f"nested more than {DEEPEST} deep")


def _unexpected(token: Token, wanted: str) -> Mistake:
    found = "the text ends" if token.text == END else f"found {token.text!r}"
    return Mistake(token.position, f"expected {wanted}, but {found}")
