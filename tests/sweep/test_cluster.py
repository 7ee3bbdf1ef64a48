"""A real scheduler and two worker processes, all on loopback."""

import socket
import subprocess
import sys
import threading

import pytest

from clawgui import InputError
from clawgui.cli.main import main
from clawgui.results.run import Run
from clawgui.sweep import cluster
from clawgui.sweep.batch import Query, SweepError
from clawgui.sweep.cluster import Cluster
from clawgui.sweep.cores import Cores
from clawgui.sweep.output import lines
from clawgui.sweep.supplies import Listed, SmallGraphs
from clawgui.sweep.sweeping import Sweep

distributed = pytest.importorskip("distributed")

LINES = [line for chunk in SmallGraphs(1, 6).chunks() for line in chunk]
LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
WORKER = (
    *(sys.executable, "-m", "distributed.cli.dask_worker", "--no-nanny", "--nthreads", "1"),
    *("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"),
)


@pytest.fixture
def local():
    with distributed.LocalCluster(
        n_workers=0, protocol="tcp", scheduler_kwargs={"dashboard": False}, **LOOPBACK
    ) as made:
        yield made


@pytest.fixture
def workers(local, tmp_path):
    command = [*WORKER, "--local-directory", tmp_path, local.scheduler_address]
    started = [subprocess.Popen(command, stderr=subprocess.DEVNULL) for _ in range(2)]
    try:
        local.wait_for_workers(2, timeout=120)
        yield started
    finally:
        for worker in started:
            worker.kill()
            worker.wait()


def test_a_killed_worker_loses_nothing_and_counts_nothing_twice(local, workers, tmp_path, capsys):
    query = Query("claw-free and dominating-set < independent-set", "coloring, m / n")
    expected = "".join(map(lines, Sweep(Listed(LINES)).outcomes(Cores(query, 1), Run())))
    sweep, text, lost = Sweep(Listed(LINES * 9)), "", 0
    for outcome in sweep.outcomes(Cluster(query, local.scheduler_address), Run()):
        text += lines(outcome)
        held = [len(each.processing) for each in local.scheduler.workers.values()]
        if not lost and sweep.end > 20 and all(held):
            workers[0].kill()
            lost = sweep.end
    assert 0 < lost < sweep.graphs == 9 * len(LINES)
    assert len(local.scheduler.workers) == 1
    assert text == expected * 9

    path = tmp_path / "graphs.g6"
    path.write_bytes(b"\n".join([*LINES, b"Dh"]))
    words = ["sweep", str(path), "--where", "chordal", "--compute", "girth"]
    capsys.readouterr()
    here = main(words), capsys.readouterr()
    there = main([*words, "--scheduler", local.scheduler_address]), capsys.readouterr()
    assert (there[0], there[1].out) == (here[0], here[1].out)
    assert "line 209" in here[1].err and here[1].err in there[1].err


def test_a_scheduler_that_goes_away_is_an_error_and_not_a_hang(local, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 3)  # The client tries this long to reconnect.
    crew, sweep = Cluster(Query(), local.scheduler_address), Sweep(Listed(LINES))
    closer = threading.Thread(target=local.close)
    with pytest.raises(SweepError, match="lost the scheduler"):
        for _ in sweep.outcomes(crew, Run()):
            assert not sweep.workers
            if closer.ident is None:
                closer.start()
    closer.join()


def test_a_scheduler_that_is_not_there(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as held:  # Bound, so that the port is ours, but not listening.
        held.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match=r"cannot reach a scheduler at tcp://127\.0\.0\.1:"):
            Cluster(Query(), f"tcp://127.0.0.1:{held.getsockname()[1]}")


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"clawgui\[cluster\]"):
        Cluster(Query(), "")
