"""The benchmark's verdicts, its page and its races."""

import time

import pytest

from benchmarks import page
from benchmarks.__main__ import SECTIONS
from benchmarks.race import Rival, race
from benchmarks.row import Peer, Row, Target

# The rivals here take no lock, so another test's threads do no harm.
pytestmark = pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")


@pytest.mark.parametrize(
    ("target", "peer", "cells"),
    [
        (Target("faster", 20), Peer("p", 2.5), "p: 2.5 s | 25 × faster | 20 × faster | met"),
        (
            Target("faster", 20),
            Peer("p", 1, True),
            "p: > 1 s | > 10 × faster | 20 × faster | **missed**",
        ),
        (Target("faster", 1), Peer("p", 0.05), "p: 50 ms | 2 × slower | no slower | **missed**"),
        (Target("within", 25), Peer("p", 0.005), "p: 5 ms | 20 × | within 25 × | met"),
        (Target("within", 2), Peer("p", 0.04), "p: 40 ms | 2.5 × | within 2 × | **missed**"),
        (Target("under", 0.1), None, " |  | under 100 ms | **missed**"),
    ],
)
def test_a_row_says_whether_its_target_is_met(target, peer, cells):
    assert page.line(Row("w", "g", 0.1, target, peer)) == f"| w | g | 100 ms | {cells} |"


def test_each_section_rewrites_only_its_own_table(tmp_path):
    copy, text = tmp_path / "page.md", page.PAGE.read_text("utf-8")
    for section in SECTIONS:
        copy.write_text(text, "utf-8")
        page.rewrite(section, "NEW", copy)
        before, after = copy.read_text("utf-8").split("\nNEW\n\n")
        assert text.startswith(before) and before.endswith(f"<!-- {section} -->\n")
        assert text.endswith(after) and after.startswith(f"<!-- /{section} -->")


def test_a_rival_that_disagrees_fails_the_race():
    with pytest.raises(AssertionError, match="wrong says 2, not 1"):
        race("w", "g", lambda: 1, [Rival("wrong", lambda: lambda: 2)], None, cap=60)


def test_a_rival_that_never_ends_gives_a_lower_bound():
    endless = Rival("endless", lambda: lambda: time.sleep(600))
    assert race("w", "g", lambda: 1, [endless], None, cap=0.05).peer == Peer("endless", 0.05, True)
