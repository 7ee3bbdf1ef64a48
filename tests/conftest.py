import os

os.environ["QT_QPA_PLATFORM"] = "offscreen"

import pytest

from clawgui.graph.kernel import kernel_mode


@pytest.fixture(params=["interpreted", "compiled"])
def mode(request):
    """Run the test twice: with every kernel interpreted, and with every kernel compiled."""
    with kernel_mode(request.param):
        yield request.param


@pytest.fixture
def compiled():
    with kernel_mode("compiled"):
        yield
