import itertools
import subprocess
import sys
from contextlib import closing

import psutil
import pytest

from clawgui.results.run import Run, Stopped
from clawgui.sweep.batch import Query, SweepError
from clawgui.sweep.cores import Cores
from clawgui.sweep.process import WorkerProcess
from clawgui.sweep.supplies import Listed, SmallGraphs, Supply
from clawgui.sweep.sweeping import Sweep

LINES = [line for chunk in SmallGraphs(1, 6).chunks() for line in chunk]
QUERY = Query("chordal")


class Endless(Supply):
    given = 0

    def chunks(self):
        while True:
            self.given += len(LINES)
            yield LINES


def hits(outcomes):
    return [hit for outcome in outcomes for hit in outcome.hits]


def alone(lines):
    return hits(Sweep(Listed(lines)).outcomes(Cores(QUERY, 1), Run()))


def test_workers_join_a_long_sweep_keep_its_order_and_end_with_it():
    crew, run, sweep, found = Cores(QUERY, 2, here=False), Run(), Sweep(Endless()), []
    with pytest.raises(Stopped):
        for outcome in sweep.outcomes(crew, run):
            found += outcome.hits
            if len(crew.processes) == 2 and sweep.end > 300_000:
                run.cancel()
    rounds, rest = divmod(sweep.end, len(LINES))
    assert found == alone(LINES) * rounds + alone(LINES[:rest])
    assert not any(psutil.pid_exists(process.pid) for process in crew.processes)


def test_input_is_read_only_a_little_ahead():
    supply = Endless()
    sweep = Sweep(supply)
    with closing(sweep.outcomes(Cores(Query("levels > 2", listing=False), 1), Run())) as outcomes:
        for _ in itertools.takewhile(lambda _: sweep.end < 100, outcomes):
            assert supply.given - sweep.end < 50 * len(LINES)


def test_a_killed_worker_is_replaced():
    crew, found, killed = Cores(QUERY, 1, here=False), [], False
    for outcome in Sweep(Listed(LINES)).outcomes(crew, Run()):
        found += outcome.hits
        if found and not killed:
            psutil.Process(crew.processes[0].pid).kill()
            killed = True
    assert found == alone(LINES)
    assert len(crew.processes) == 2


def test_a_batch_that_kills_every_worker_ends_the_sweep(monkeypatch):
    monkeypatch.setattr("clawgui.sweep.process._START", "raise SystemExit(3)")
    with pytest.raises(SweepError, match="died twice"):
        hits(Sweep(Listed(LINES)).outcomes(Cores(QUERY, 1, here=False), Run()))


def test_a_worker_ends_when_its_parent_does():
    script = (
        f"import os; from {WorkerProcess.__module__} import *\n"
        "worker = WorkerProcess(); worker.prepare(Query(), False); print('ready', flush=True)\n"
        "os._exit(0)"
    )
    # The worker shares standard error, so this returns only once both have ended.
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
    assert (ended.stdout.strip(), ended.stderr) == (b"ready", b"")
