import io
import json
import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import clawgui
from clawgui.cli.main import COMMANDS, main
from clawgui.formats.reading import read
from clawgui.formats.writing import write
from clawgui.problems.classes import CLASSES
from clawgui.problems.table import PROBLEMS, Method
from clawgui.results.answer import Answer
from tests.pictures import strip

CLAW, PATH = "Cs", "Ch"


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys, qapp):
    """Run a command line in a folder that has g.claw, and return its status, output and notices."""
    monkeypatch.chdir(tmp_path)
    write(strip(), "g.claw")

    def run(line, *more, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return main([*line.split(), *more]), *capsys.readouterr()

    return run


def reports(outcome):
    status, out, _ = outcome
    assert status == 0
    return [json.loads(line) for line in out.splitlines()]


def test_info_has_a_line_for_each_graph(cli):
    first, second = reports(cli("info - --json", stdin=f"{CLAW}\n?\n"))
    assert (first["vertices"], first["edges"], first["max_degree"]) == (4, 3, 3)
    assert (second["vertices"], second["components"]) == (0, 0)
    assert "Graph 2\nvertices        0" in cli("info -", stdin=f"{CLAW}\n?\n")[1]
    assert cli("info g.claw")[1].startswith("vertices        9\nedges           14\n")
    assert reports(cli("info - --json --graph 2", stdin=f"{CLAW}\n?\n{CLAW}\n")) == [second]


def test_notices_go_to_standard_error(cli):
    outcome = cli("info - --json --format edgelist", stdin="a b\nb b\nb c\n")
    assert reports(outcome)[0]["edges"] == 2 and "loop" in outcome[2]


def test_classify(cli):
    claw, path = reports(cli("classify - --json", stdin=f"{CLAW}\n{PATH}\n"))
    assert list(claw) == list(CLASSES) and all(each["member"] for each in path.values())
    witness = claw["claw-free"]["witness"]
    assert (witness["kind"], witness["vertices"][0]) == ("claw", 0)
    out = cli("classify - --class planar --class claw-free", stdin=CLAW)[1]
    assert out == f"planar     yes\nclaw-free  no   {witness['text']}\n"


@pytest.mark.parametrize("problem", PROBLEMS)
def test_what_solve_prints_passes_check(cli, problem):
    (result,) = reports(cli(f"solve {problem} g.claw --json"))
    assert result["value"] == clawgui.solve(problem, strip()).value
    (judgement,) = reports(cli(f"check {problem} g.claw --json --answer", json.dumps(result)))
    assert judgement["valid"] and judgement["optimal"]
    status, out, err = cli(f"solve {problem} g.claw")
    assert (status, err) == (0, "") and out.endswith(f"Method: {result['method']}.\n")


def test_solver_options(cli):
    assert cli("solve center g.claw")[1].splitlines()[1] == "Centre: d, e and f."
    (refused,) = reports(cli("solve coloring - --method claw-free-at-free --json", stdin=CLAW))
    assert refused["status"] == "not-applicable"
    assert reports(cli("solve coloring g.claw --time-limit 0 --json"))[0]["status"] == "stopped"
    tops = [reports(cli(f"solve levels - --start {v} --json", stdin=PATH))[0] for v in (0, 3)]
    assert [each["levels"][0] for each in tops] == [[3], [0]]


def test_steps_and_slides(cli):
    sentences = [step.text for step in clawgui.solve("center", strip()).steps]
    out = cli("solve center g.claw --steps --slides run.pdf")[1]
    assert sentences and all(text in out for text in sentences)
    assert Path("run.pdf").read_bytes().count(b"/Type /Page\n") == len(sentences)
    (result,) = reports(cli("solve center g.claw --steps --json"))
    assert [step["text"] for step in result["steps"]] == sentences


def test_slides_take_one_graph(cli):
    status, _, err = cli("solve center - --slides run.pdf", stdin=f"{CLAW}\n{PATH}\n")
    assert status == 2 and err.startswith("clawgui: standard input: --slides takes one graph")


def test_a_wrong_answer_is_an_answered_question(cli):
    Path("answer.json").write_text('["a"]')
    status, out, _ = cli("check dominating-set g.claw --answer @answer.json")
    assert status == 0 and out.startswith("Not valid.")
    assert cli("check dominating-set g.claw --answer -", stdin='["a"]')[1] == out


def test_convert_says_what_it_drops(cli):
    status, out, err = cli("convert g.claw g.g6")
    assert (status, out) == (0, "") and "positions" in err
    assert nx.is_isomorphic(nx.read_graph6("g.g6"), strip().to_networkx())
    assert cli("convert - - --to graph6", stdin=f"{CLAW}\n{PATH}\n") == (0, f"{CLAW}\n{PATH}\n", "")


@pytest.mark.parametrize(
    ("name", "text", "options"),
    [("a.dot", "digraph { a -> b }", ""), ("a.g6", f"{CLAW}\n{PATH}\n", "--graph 2")],
)
def test_a_source_that_holds_more_than_was_read_is_not_overwritten(cli, name, text, options):
    Path(name).write_text(text)
    status, _, err = cli(f"convert {name} ./{name} {options}")
    assert (status, Path(name).read_text()) == (2, text) and "name another OUT" in err


def test_small_questions_load_no_heavy_library():
    script = """if True:
        import sys
        from clawgui.cli.main import main
        for words in (["info"], ["classify", "--class", "at-free"], ["solve", "center"]):
            assert main([*words, sys.argv[1]]) == 0
        heavy = {"PySide6", "networkx", "numba", "ortools", "scipy"} & {*sys.modules}
        assert not heavy, heavy
    """
    example = Path(__file__).parents[2] / "resources/examples/unit-interval.claw"
    done = subprocess.run([sys.executable, "-c", script, example], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_export_is_the_library_s(cli):
    from clawgui.export.exporting import export

    options = "--width 3in --legend --transparent --theme print --only a,b --only c"
    assert cli(f"export g.claw a.svg --show coloring {options}") == (0, "", "")
    chosen = {"legend": True, "transparent": True, "theme": "print", "only": "abc"}
    export(strip(), "b.svg", "coloring", width="3in", **chosen)
    assert Path("a.svg").read_bytes() == Path("b.svg").read_bytes()
    assert cli("export g.claw a.svg --show center --step 2")[0] == 0
    export(strip(), "b.svg", clawgui.solve("center", strip()).steps[1])
    assert Path("a.svg").read_bytes() == Path("b.svg").read_bytes()
    assert "no witness" in cli("export g.claw a.png --show claw-free --layout circular")[2]
    points = read("a.png").positions
    assert np.ptp(np.hypot(*(points - points.mean(axis=0)).T)) < 0.01


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("slove coloring g.claw", "did you mean 'solve'?"),
        ("coloring g.claw", "did you mean 'solve coloring'?"),
        ("frobnicate", "the commands are info"),
        ("solve g.claw coloring", "clawgui solve coloring g.claw"),
        ("--json info g.claw", "the command comes first"),
        ("export g.claw a.graphml", "use convert"),
        ("convert g.claw a.svg", "use export"),
        ("--bogus", "unrecognized arguments: --bogus"),
        ("solve", "required: PROBLEM, FILE"),
        ("solve colouring g.claw", "did you mean 'coloring'?"),
        ("solve coloring g.claw --method fast", "choose from auto"),
        ("solve coloring g.claw --time-limit nan", "0 seconds or more"),
        ("solve levels g.claw --start z", "--start: the graph has no vertex 'z'"),
        ("solve levels g.claw --slides a.svg", "must end in .pdf"),
        ("info missing.g6", "missing.g6: cannot be read"),
        ("info .", ".: cannot be read"),
        ("info -", "standard input"),
        ("info g.claw --format grapml", "did you mean 'graphml'?"),
        ("info g.claw --graph 2", "the last is 1"),
        ("classify g.claw --class clawfree", "did you mean 'claw-free'?"),
        ("check coloring g.claw --answer [[", "brackets do not match"),
        ("check center g.claw --answer [7]", "g.claw: answer: the graph has no vertex"),
        ("check coloring - --answer -", "cannot both"),
        ("convert g.claw a.xyz", "a.xyz"),
        ("convert g.claw -", "--to"),
        ("export g.claw a.jpg", "a.jpg"),
        ("export g.claw a.svg --step 1", "--step goes with --show"),
        ("export g.claw a.svg --method general", "go with --show PROBLEM"),
        ("export g.claw a.svg --show center --step 999", "there is no step 999"),
        ("export g.claw a.svg --show center --step all", "makes a PDF"),
        ("export g.claw a.svg --only a,z", "no vertex 'z'"),
        ("export g.claw a.svg --width 8km", "such as 8cm"),
        ("export g.claw no/a.svg", "cannot be written"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(cli, line, message):
    status, out, err = cli(line)
    assert (status, out, err.count("\n")) == (2, "", 1) and message in err
    assert os.listdir() == ["g.claw"]


def test_graphs_before_a_bad_line_are_answered(cli):
    status, out, err = cli("info - --format graph6", stdin=f"{CLAW}\nC\n")
    assert status == 2 and out.startswith("vertices") and "line 2" in err


def test_control_characters_in_names_are_spelt_out(cli):
    write(nx.star_graph(["\x1b[2J", "a\nb", "\x9b\x07", "\u202e"]), "odd.claw")
    for line in ("solve center", "solve coloring --steps", "classify", "classify --json"):
        out = cli(line, "odd.claw")[1]
        assert "[2J" in out and out.replace("\n", "").isprintable()
    assert cli("info", "\x1b[2J.g6")[2].startswith("clawgui: \\x1b[2J.g6")


def test_help_comes_from_the_tables(cli):
    out = cli("--help")[1]
    assert all(name in out for name in (*COMMANDS, *PROBLEMS, *CLASSES))
    out = cli("help solve")[1]
    assert all(method.name in out for each in PROBLEMS.values() for method in each.methods)
    assert [cli(f"{name} --help")[0] for name in COMMANDS] == [0] * len(COMMANDS)
    assert cli("--version") == (0, f"clawgui {clawgui.__version__}\n", "")


def test_files_go_to_the_editor(cli, monkeypatch):
    calls = []
    monkeypatch.setattr("clawgui.ui.launch.main", lambda *given: calls.append(given) or 0)
    assert cli("")[0] == cli("g.claw --format claw h.claw")[0] == 0
    assert calls == [([], None), (["g.claw", "h.claw"], "claw")]


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(("graphs", "status"), [(1, 0), (2, 130)])
def test_ctrl_c_prints_the_best_answer_so_far(cli, monkeypatch, graphs, status):
    def endless(method, graph, evidence, run):
        cancelled = threading.Event()
        with run.interrupting(cancelled.set):
            run.report(best=Answer(value=4, vertices=np.arange(4)), bound=1)
            threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
            assert cancelled.wait(30)
        run.check()

    monkeypatch.setattr(Method, "solve", endless)
    got, out, err = cli("solve dominating-set - --json", stdin=f"{PATH}\n" * graphs)
    result = json.loads(out)
    assert (got, err) == (status, "")
    assert (result["status"], result["value"], result["bound"]) == ("stopped", 4, 1)


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "many.g6").write_text(f"{CLAW}\n" * 5000)
    command = [sys.executable, "-m", "clawgui", "solve", "coloring", tmp_path / "many.g6"]
    pipe, environment = subprocess.PIPE, os.environ | {"PYTHONIOENCODING": "ascii"}
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, env=environment) as process:
        assert process.stdout.readline() == b"Graph 1\n"
        assert process.stdout.readline().startswith(rb"\u03c7 = 2")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)
