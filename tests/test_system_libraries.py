import shutil
import sys

import networkx as nx
import pytest

import clawgui
from clawgui import system_libraries

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks them")


@pytest.mark.parametrize(
    ("manager", "package"),
    [("apt-get", "libegl1"), ("dnf", "'libEGL.so.1()(64bit)'"), ("pacman", "libglvnd")],
)
def test_a_missing_library_is_named_with_its_command(monkeypatch, tmp_path, manager, package):
    monkeypatch.setattr(system_libraries, "_loads", lambda name: name != "libEGL.so.1")
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    with pytest.raises(clawgui.InputError, match=f"sudo {manager}") as refusal:
        clawgui.export(nx.path_graph(2), tmp_path / "a.svg")
    assert str(refusal.value).endswith(package)
