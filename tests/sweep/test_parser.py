from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clawgui import InputError
from clawgui.problems.classes import CLASSES
from clawgui.problems.table import PROBLEMS
from clawgui.sweep.parser import parse_columns, parse_condition
from clawgui.sweep.quantities import QUANTITIES

KNOWN = {"n": 7, "m": 9, "girth": None, "chordal": True, "planar": False}


def value(text):
    [(_, expression)] = parse_columns(text)
    return expression.value(KNOWN)


def test_every_class_and_every_problem_with_a_value_is_a_name():
    assert set(QUANTITIES) >= {*CLASSES, *PROBLEMS} - {"transitive-orientation"}


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("claw-free-at-free", ("claw-free-at-free",)),
        ("n-m>0", ("n", "m")),
        ("independent-set-dominating-set>1", ("independent-set", "dominating-set")),
        ("max-degree-1<min(min-degree,n-1)", ("max-degree", "min-degree", "n")),
        ("p4-orientation-n==0", ("p4-orientation", "n")),
    ],
)
def test_a_hyphen_inside_a_known_name_is_part_of_it(text, names):
    assert parse_condition(text).names == names


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("n - 2 - 1", 4),
        ("1 + 2 * n", 15),
        ("n / 2", Fraction(7, 2)),
        ("n // 2 + m % 2", 4),
        ("-2^2", -4),
        ("2**3^2", 512),
        ("2^-1 * 4", 2),
        ("1^(10^50)", 1),
        ("0.1 + 0.2 == .3", True),
        ("n / 49 * 49 = n", True),
        ("10^30 + 1 > 10^30", True),
        ("ceil(n / 2) + floor(-n / 2) + abs(n - m) + max(1, n, 3)", 9),
        ("1 < n ≤ 7 ≠ m", True),
        ("1 < m < n", False),
        ("chordal or planar and planar", True),
        ("not planar and planar", False),
        ("not n > m", True),
        ("chordal + chordal + planar", 2),
        ("chordal != planar", True),
    ],
)
def test_arithmetic_is_exact_and_binds_as_usual(text, expected):
    assert value(text) == expected


def test_a_missing_value_spreads_through_arithmetic_and_fails_every_comparison():
    for text in ("girth + 1", "n / 0", "n % (m - 9)", "0^-1", "min(girth, 3)"):
        assert value(text) is None
        assert value(f"missing({text})") is True
        for sign in ("<", "<=", "==", "!=", ">=", ">"):
            assert value(f"{text} {sign} 3") is False
            assert value(f"not {text} {sign} 3") is True


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("n > 2 and claw-fre", "11: unknown name 'claw-fre': did you mean 'claw-free'?"),
        ("max-degre > 3", "1: unknown name 'max-degre': did you mean 'max-degree'?"),
        ("n-girt > 3", "3: unknown name 'girt': did you mean 'girth'?"),
        ("claw-free-at-fre", "1: unknown name 'claw-free-at-fre': did you mean 'claw-free-at-"),
        ("Planar", "1: unknown name 'Planar': did you mean 'planar'?"),
        ("transitive-orientation", "1: transitive-orientation has no value: test for 'compar"),
        ("", "1: expected a name, a number or '(', but the text ends"),
        ("(n > 2", "7: expected ')' to close the bracket at position 1"),
        ("n > 2 planar", "7: expected an operator"),
        ("planar && chordal", "8: unexpected '&': write 'and'"),
        ("planar and coloring", "12: coloring is a number, not a test"),
        ("n + 1", "3: this gives a number, not a test"),
        ("__import__('os')", "1: unknown name '__import__'"),
        ("n.real > 1", "2: unexpected '.'"),
        ("n - radius > 2", "5: unknown name 'radius': did you mean 'center'?"),
        ("chromatic-number > 2", "1: unknown name 'chromatic-number': did you mean 'coloring'?"),
        ("n < 9^9^9", "6: the result is too large"),
        ("n < 2^0.5", "6: an exponent must be a whole number"),
        pytest.param("n < " + "9" * 5000, "5: a number may have at most", id="digits"),
        pytest.param("(" * 5000, "61: nested more than 60 deep", id="brackets"),
        pytest.param("not " * 5000, "241: nested more than 60 deep", id="nots"),
        pytest.param("n+" * 5000 + "n", "120: nested more than 60 deep", id="sum"),
    ],
)
def test_a_mistake_is_named_with_its_position(text, message):
    with pytest.raises(InputError) as caught:
        parse_condition(text)
    assert str(caught.value).startswith(f"the condition, position {message}")


def test_a_long_list_of_tests_is_not_deep():
    assert parse_condition(" or ".join(f"n == {k}" for k in range(200))).value(KNOWN)


def test_columns_split_at_commas_outside_brackets():
    assert [title for title, _ in parse_columns("n, max(n,  m) ,chordal")] == [
        "n",
        "max(n, m)",
        "chordal",
    ]


PIECES = [*KNOWN, *"()+-*/^%<=,.02 é", "and ", "or ", "not ", "min(", "missing("]


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_parsed_or_refused_in_one_line(text):
    try:
        assert parse_condition(text).is_test
    except InputError as error:
        assert "position" in str(error) and "\n" not in str(error)
