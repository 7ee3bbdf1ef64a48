import numpy as np
import pytest

from clawgui.drawing.arrange import ARRANGEMENTS, rotated, scaled
from clawgui.drawing.families import FAMILIES

POINTS = np.array([[0, 0], [6, 1], [3, 5]], float)
EXPECTED = {
    "align-left": [[0, 0], [0, 1], [0, 5]],
    "align-right": [[6, 0], [6, 1], [6, 5]],
    "align-top": [[0, 5], [6, 5], [3, 5]],
    "align-bottom": [[0, 0], [6, 0], [3, 0]],
    "align-column": [[3, 0], [3, 1], [3, 5]],
    "align-row": [[0, 2.5], [6, 2.5], [3, 2.5]],
    "distribute-vertically": [[0, 0], [6, 2.5], [3, 5]],
    "rotate-left": [[5, -1], [4, 5], [0, 2]],
    "flip-horizontally": [[6, 0], [0, 1], [3, 5]],
    "flip-vertically": [[0, 5], [6, 4], [3, 0]],
}


def arranged(name, positions):
    return ARRANGEMENTS[name].transform(np.array(positions, float))


@pytest.mark.parametrize("name", EXPECTED)
def test_known_positions(name):
    assert arranged(name, POINTS).tolist() == EXPECTED[name]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("rotate-left", "rotate-right"),
        ("rotate-left-15", "rotate-right-15"),
        ("scale-up", "scale-down"),
    ],
)
def test_opposites_cancel(one, other):
    assert not np.allclose(arranged(one, POINTS), POINTS)
    assert np.allclose(arranged(other, arranged(one, POINTS)), POINTS)


@pytest.mark.parametrize("arrangement", ARRANGEMENTS.values(), ids=ARRANGEMENTS)
def test_coincident_points_are_taken_and_the_input_is_left_alone(arrangement):
    positions = np.ones((arrangement.least, 2))
    positions.flags.writeable = False
    assert np.allclose(arrangement.transform(positions).mean(axis=0), 1)


@pytest.mark.parametrize("n", [3, 4, 7, 10])
def test_a_shaken_polygon_goes_back_on_its_circle(n):
    rng = np.random.default_rng(n)
    polygon = rng.permutation(FAMILIES["cycle"].build(n=n).positions)
    result = arranged("circle", polygon + rng.uniform(-0.1, 0.1, (n, 2)))
    assert np.abs(result - polygon).max() < 0.2
    assert np.ptp(np.linalg.norm(result - result.mean(axis=0), axis=1)) < 1e-9


def test_lines_distribution_and_snapping():
    line = arranged("line", [[4, 0.2], [0, 0], [1, -0.2]])
    assert np.allclose(line, [[4, 0], [0, 0], [2, 0]])
    assert arranged("distribute-horizontally", [[4, 1], [0, 2], [1, 3]])[:, 0].tolist() == [4, 0, 2]
    assert arranged("snap", [[0.3, -0.8]]).tolist() == [[0.5, -1]]
    assert np.allclose(rotated(POINTS, 180), scaled(POINTS, -1))
