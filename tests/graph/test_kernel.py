import threading

import numpy as np

from clawgui.graph.kernel import Kernel, hurried_by, kernel, kernel_mode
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


def test_a_stop_ends_the_wait_for_the_compiler(monkeypatch):
    total, stop, finished = (
        kernel(lambda values: values.sum()),
        np.zeros(1, np.uint8),
        threading.Event(),
    )
    monkeypatch.setattr(Kernel, "_compile", lambda *_: (stop.fill(1), finished.wait()))
    try:
        with hurried_by(stop):
            assert total(np.ones(10_000)) == 10_000
    finally:
        finished.set()
    assert total._dispatcher is None


def test_a_wait_that_is_not_stopped_compiles_once():
    total = kernel(lambda values, start: start + values.sum())
    with kernel_mode("auto"), hurried_by(np.zeros(1, np.uint8)):
        assert total(np.ones(10_000), 1) == 10_001
    assert len(total.dispatcher.signatures) == 1


def test_python_integers_stay_exact(compiled):
    total = kernel(lambda values: values.sum())
    assert total(np.array([10**30, 1], dtype=object)) == 10**30 + 1
