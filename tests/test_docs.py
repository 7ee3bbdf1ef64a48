"""The manual's examples run, in a folder that holds the shipped drawings, and its links work."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from clawgui.cli.main import main

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.S | re.M)


def name_of(page):
    return str(page.relative_to(ROOT))


def examples(page):
    blocks = BLOCK.findall(page.read_text("utf-8"))
    return [(kind, text) for kind, text in blocks if kind in ("python", "console")]


def timeless(text):
    return re.sub(r'[\d.]+ m?s\b|"seconds": [\d.e-]+', "…", text).strip()


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=name_of)
def test_the_examples_run(page, tmp_path, monkeypatch, capfd, qapp):
    monkeypatch.chdir(shutil.copytree(ROOT / "resources/examples", tmp_path / "examples"))
    scope = {}
    for kind, text in examples(page):
        if kind == "python":
            exec(compile(text, name_of(page), "exec"), scope)
            continue
        for example in re.split(r"^\$ ", text, flags=re.M)[1:]:
            command, _, output = example.partition("\n")
            program, *arguments = shlex.split(command, comments=True)
            capfd.readouterr()
            assert (program, main(arguments)) == ("clawgui", 0), command
            if output:
                assert timeless(capfd.readouterr().out) == timeless(output), command


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_links_lead_somewhere(page):
    prose = re.sub(r"`[^`]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    for target in re.findall(r"\]\((?!http)([^)\s]+)\)", prose):
        path, _, anchor = target.partition("#")
        linked = page.parent / path if path else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
