import threading

import numpy as np

from clawgui.graph.kernel import kernel
from clawgui.graph.primitives import bit, lowest_bit, popcount, stop_requested


@kernel
def bits_of(members):
    word = np.uint64(0)
    for member in members:
        word |= bit(member)
    return popcount(word), lowest_bit(word)


@kernel
def spin(stop):
    while not stop_requested(stop):
        pass
    return True


def test_primitives_agree_in_both_modes(mode):
    assert bits_of(np.array([63, 5, 70], np.int32)) == (3, 5)
    assert bits_of(np.array([63], np.int32)) == (1, 63)


def test_a_kernel_sees_the_stop_flag_change(mode):
    assert spin(np.ones(1, np.uint8))
    stop = np.zeros(1, np.uint8)
    threading.Timer(0.02, stop.fill, [1]).start()
    assert spin(stop)


def test_small_input_never_compiles():
    total = kernel(lambda values: values.sum())
    assert total(np.arange(10)) == 45
    assert total._dispatcher is None


def test_python_integers_stay_exact(compiled):
    total = kernel(lambda values: values.sum())
    assert total(np.array([10**30, 1], dtype=object)) == 10**30 + 1
