import csv
import gzip
import io
import os
import signal
import subprocess
import sys

import networkx as nx
import pytest

from clawgui.cli.main import main
from tests.graphs import atlas

GRAPHS = atlas(5)
LINES = [nx.to_graph6_bytes(graph, header=False).decode() for graph in GRAPHS]
BIPARTITE = "".join(line for line, g in zip(LINES, GRAPHS, strict=True) if nx.is_bipartite(g))
COMMAND = (sys.executable, "-c", "import sys, clawgui.cli.main as m; sys.exit(m.main())", "sweep")


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "graphs.g6"
    path.write_text("".join(LINES))
    return path


@pytest.fixture
def sweep(capsys):
    def call(*words):
        return main(["sweep", *map(str, words)]), *capsys.readouterr()

    return call


def test_hits_are_printed_in_order_and_the_rate_goes_to_standard_error(sweep, file):
    status, out, err = sweep(file, "--where", "bipartite")
    assert (status, out) == (0, BIPARTITE)
    assert err.startswith("27 hits in 53 graphs") and "graphs/s" in err


def test_count(sweep, file):
    assert sweep(file, "--where", "bipartite", "--count", "--quiet") == (0, "27\n", "")


def test_compute_prints_csv(sweep, file):
    columns = "girth,chordal, max(n, m) / 2,-n"
    _, out, _ = sweep(file, "--where", "n == 3 and connected", "--compute", columns)
    assert list(csv.reader(io.StringIO(out))) == [
        ["graph6", "girth", "chordal", "max(n, m) / 2", "(-n)"],
        ["Bo", "", "true", "1.5", "-3"],
        ["Bw", "3", "true", "1.5", "-3"],
    ]


def test_no_hit_still_has_a_header_and_no_input_counts_zero(sweep, file):
    assert sweep(file, "--where", "n > 9", "--compute", "n")[:2] == (0, "graph6,n\n")
    file.write_text("")
    assert sweep(file, "--count")[:2] == (0, "0\n")


def test_other_formats_and_packing(sweep, tmp_path):
    packed, weighted = tmp_path / "graphs.g6.gz", tmp_path / "path.gml"
    packed.write_bytes(gzip.compress("".join(LINES).replace("\n", "\r\n").encode()))
    assert sweep(packed, "--where", "bipartite")[1] == BIPARTITE
    path = nx.path_graph(3)
    path.nodes[1]["weight"] = 2.5
    nx.write_gml(path, weighted)
    assert sweep(weighted, "--compute", "weighted-independent-set")[1].endswith("\nBg,2.5\n")


@pytest.mark.parametrize("bad", ["Dh", "not a graph", "1,2", "Dh\u00e9"])
def test_a_bad_line_is_reported_with_its_number(sweep, monkeypatch, bad):
    monkeypatch.setattr(sys, "stdin", io.StringIO(f"A_\n\n{bad}\n"))
    status, out, err = sweep("-")
    assert (status, out) == (2, "A_\n")
    assert err.startswith("clawgui: standard input: line 3: ") and err.count("\n") == 1


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--where", "chordl"), "position 1: unknown name 'chordl': did you mean 'chordal'?"),
        (("--compute", "n,,m"), "the columns, position 3"),
        (("--jobs", "0"), "--jobs"),
        (("--skip", "-1"), "--skip"),
        (("--skip", "54"), "it ends after line 53"),
        (("--format", "grph6"), "did you mean 'graph6'?"),
    ],
)
def test_bad_usage_is_one_line(sweep, file, words, message):
    status, out, err = sweep(file, *words)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_out_takes_the_hits_and_a_resume_adds_to_them(sweep, file, tmp_path):
    out, start = tmp_path / "hits.csv", tmp_path / "start.g6"
    start.write_text("".join(LINES[:20]))
    out.write_text("old\n")
    words = "--where", "bipartite", "--compute", "m"
    assert sweep(start, *words, "--out", out, "--count")[1] == "15\n"
    assert sweep(file, *words, "--out", out, "--skip", 20)[1] == ""
    assert out.read_text() == sweep(file, *words)[1]
    assert "columns" in sweep(file, "--compute", "n", "--out", out, "--skip", 20)[2]
    assert out.read_text() == sweep(file, *words)[1]


def test_out_destroys_nothing_by_mistake(sweep, file, tmp_path, monkeypatch):
    assert "overwrite the input" in sweep(file, "--out", file)[2]
    with file.open() as redirected:
        monkeypatch.setattr(sys, "stdin", redirected)
        assert "overwrite the input" in sweep("-", "--out", file)[2]
    assert "cannot be read" in sweep(tmp_path / "absent.g6", "--out", file)[2]
    assert "cannot be written" in sweep(file, "--out", tmp_path / "absent" / "hits.g6")[2]
    assert file.read_text() == "".join(LINES)


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
def test_a_pipe_streams_and_ctrl_c_says_where_to_resume(sweep, file):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "-", "--where", "bipartite"], text=True, **pipes) as process:
        process.stdin.write("".join(LINES[:30]))
        process.stdin.flush()
        first = process.stdout.readline()  # The pipe is still open.
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
        out, err = first + process.stdout.read(), process.stderr.read()
    last_words = err.splitlines()[-1]
    assert last_words.startswith("Interrupted after")
    assert out + sweep(file, "--where", "bipartite", *last_words.split()[-2:])[1] == BIPARTITE


def test_a_few_dozen_graphs_do_not_wait_for_the_compiler(file):
    script = "import sys, clawgui.cli.main as m; m.main(); print('numba' in sys.modules)"
    words = "sweep", file, "--where", "planar and coloring > clique-number", "--count"
    ended = subprocess.run([sys.executable, "-c", script, *words], capture_output=True, text=True)
    assert ended.stdout == "1\nFalse\n"
