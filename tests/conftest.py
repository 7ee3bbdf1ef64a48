import os
import uuid

os.environ["QT_QPA_PLATFORM"] = "offscreen"

import pytest

from clawgui.graph.kernel import kernel_mode


@pytest.fixture(autouse=True)
def own_home(tmp_path_factory, monkeypatch):
    """Keep the editor's settings and unsaved work out of the developer's own."""
    home = tmp_path_factory.getbasetemp() / "homes" / uuid.uuid4().hex
    monkeypatch.setenv("CLAWGUI_HOME", str(home))


@pytest.fixture(params=["interpreted", "compiled"])
def mode(request):
    """Run the test twice: with every kernel interpreted, and with every kernel compiled."""
    with kernel_mode(request.param):
        yield request.param


@pytest.fixture
def compiled():
    with kernel_mode("compiled"):
        yield
