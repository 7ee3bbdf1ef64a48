"""The part of LaTeX's math that labels may use: harmless, and sure to compile.

The canvas and every export set a formula only if it passes here, and else show it as typed.
"""

import re
from collections.abc import Callable

LONGEST = 400
_DEEPEST = 12


def _commands(names: str) -> frozenset[str]:
    return frozenset(f"\\{name}" for name in names.split())


KERNEL_SYMBOLS = _commands("""
    alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi
    pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta
    Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell aleph hbar imath jmath wp Re Im partial infty
    prime emptyset nabla top bot angle triangle forall exists neg lnot flat natural sharp clubsuit
    diamondsuit heartsuit spadesuit pm mp times div ast star circ bullet cdot cap cup uplus sqcap
    sqcup vee wedge lor land setminus wr diamond bigtriangleup bigtriangledown triangleleft
    triangleright oplus ominus otimes oslash odot dagger ddagger leq le geq ge neq ne equiv sim
    simeq approx cong asymp propto prec succ preceq succeq ll gg subset supset subseteq supseteq
    sqsubseteq sqsupseteq in notin ni vdash dashv models perp mid parallel bowtie not colon
    leftarrow gets rightarrow to leftrightarrow Leftarrow Rightarrow Leftrightarrow mapsto
    longleftarrow longrightarrow longleftrightarrow Longleftarrow Longrightarrow
    Longleftrightarrow longmapsto iff hookleftarrow hookrightarrow uparrow downarrow updownarrow
    Uparrow Downarrow nearrow searrow swarrow nwarrow ldots cdots vdots ddots dots sum prod coprod
    int oint bigcap bigcup bigsqcup bigvee bigwedge bigoplus bigotimes langle rangle lfloor rfloor
    lceil rceil vert Vert backslash min max inf sup lim liminf limsup log ln lg exp sin cos tan deg
    det dim gcd hom ker arg Pr bmod quad qquad { } | , ; : ! _ % # & $
""") | {"\\ "}
_AMS_SYMBOLS = _commands("""
    varnothing square blacksquare boxtimes leqslant geqslant nleq ngeq nsim ncong nmid subsetneq
    supsetneq nsubseteq nexists smallsetminus preccurlyeq rightsquigarrow twoheadrightarrow
    implies checkmark
""")
_ACCENTS = _commands("hat bar tilde vec dot ddot check breve acute grave widehat widetilde")
ARGUMENTS = {
    **dict.fromkeys(_ACCENTS | _commands("overline underline overrightarrow sqrt pmod"), 1),
    **dict.fromkeys(_commands("mathrm mathbf mathit mathsf mathtt mathcal mathbb mathfrak"), 1),
    **dict.fromkeys(_commands("boldsymbol operatorname"), 1),
    **dict.fromkeys(_commands("frac tfrac dfrac binom stackrel overset underset"), 2),
}
SYMBOLS = KERNEL_SYMBOLS | _AMS_SYMBOLS
NEEDS_AMS = _AMS_SYMBOLS | _commands(
    "mathbb mathfrak boldsymbol operatorname tfrac dfrac binom overset underset text"
)
TEXT_COMMANDS = _commands("text textrm textbf textit textsf texttt mbox")
_SIZES = _commands("big Big bigg Bigg bigl bigr Bigl Bigr")
_DELIMITERS = _commands("{ } | langle rangle lfloor rfloor lceil rceil vert Vert") | set("()[]|/.")
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|.", re.DOTALL)


class _Refused(Exception):
    pass


def checked_formula(
    source: str, words: Callable[[str], str] = str, letter: Callable[[str], str] = str
) -> str | None:
    r"""Return a formula with its arguments in braces, or None if it is not in the subset.

    `words` rewrites the inside of `\text`, and `letter` each character outside ASCII.

    >>> checked_formula(r"x^\frac12"), checked_formula(r"\input{x}"), checked_formula("a^b^c")
    ('x^{\\frac{1}{2}}', None, None)
    """
    if len(source) > LONGEST or not source.isprintable():
        return None
    try:
        return _Parser(source, words, letter).sequence("", 0)
    except _Refused:
        return None


class _Parser:
    def __init__(
        self, source: str, words: Callable[[str], str], letter: Callable[[str], str]
    ) -> None:
        self.tokens = ["", *reversed(_TOKEN.findall(source))]
        self.words, self.letter = words, letter

    def take(self) -> str:
        """Return the next token that is no space."""
        while self.tokens[-1] == " ":
            self.tokens.pop()
        if not self.tokens[-1]:
            raise _Refused
        return self.tokens.pop()

    def sequence(self, end: str, depth: int) -> str:
        result, scripts = "", ""
        while (token := self.tokens.pop()) != end:
            if token == " ":
                result += " " * (not scripts.endswith("'"))
            elif token in ("^", "_", "'"):
                scripts += token
                if not re.fullmatch(r"_?'*\^?|'*\^?_", scripts):  # A double script.
                    raise _Refused
                result += token if token == "'" else token + self.argument(depth, bare=True)
            else:
                if re.search(r"\\[a-zA-Z]+$", result) and token.isalpha():
                    result += " "
                result, scripts = result + self.atom(token, depth), ""
        return result

    def argument(self, depth: int, bare: bool = False) -> str:
        token = self.take()
        text = self.atom(token, depth)
        return text if token == "{" or (bare and len(text) == 1 and text != "~") else f"{{{text}}}"

    def atom(self, token: str, depth: int) -> str:
        if depth > _DEEPEST or token in ("", "}", "^", "_", "'", "%", "#", "&", "$"):
            raise _Refused
        if token == "{":
            inside = self.sequence("}", depth + 1)
            # TeX drops the braces round a lone accent, and its scripts would meet the next.
            first = re.match(r"\\[a-z]+", inside.lstrip(" {"))
            guard = first and first[0] in _ACCENTS and re.search("[_^']", inside)
            return f"{{{'{}' if guard else ''}{inside}}}"
        if token in SYMBOLS:
            return token
        if token.startswith("\\"):
            return self.command(token, depth + 1)
        return token if token.isascii() else self.letter(token)

    def command(self, name: str, depth: int) -> str:
        if name == "\\sqrt" and self.tokens[-1] == "[":
            self.tokens.pop()
            index = self.sequence("]", depth)
            name += f"[{index}]" if index.isalnum() else f"[{{{index}}}]"
            return name + self.argument(depth)
        if name in ARGUMENTS:
            return name + "".join(self.argument(depth) for _ in range(ARGUMENTS[name]))
        if name in TEXT_COMMANDS and self.take() == "{":
            return f"{name}{{{self.words(self.text())}}}"
        if name in _SIZES:
            return name + self.delimiter()
        if name == "\\left":
            opening, inside = self.delimiter(), self.sequence("\\right", depth)
            return f"\\left{opening} {inside}\\right{self.delimiter()}"
        raise _Refused

    def delimiter(self) -> str:
        if (token := self.take()) not in _DELIMITERS:
            raise _Refused
        return token

    def text(self) -> str:
        result = ""
        while (token := self.tokens.pop()) != "}":
            if len(token) != 1 or token in "{\\$":
                raise _Refused
            result += token
        return result
