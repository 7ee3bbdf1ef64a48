import random
import re
import shutil
import subprocess
from itertools import cycle

import numpy as np
import pytest
from PySide6.QtGui import QImage

from clawgui.drawing.drawing import Drawing, Note
from clawgui.drawing.formulas import ARGUMENTS, SYMBOLS, TEXT_COMMANDS, checked_formula
from clawgui.export.latex import Escaper
from clawgui.export.options import ExportOptions
from clawgui.export.rendering import picture, render
from clawgui.formats.reading import AmbiguousFormat, read_text
from clawgui.formats.writing import write_text
from tests.formats.samples import WORDS
from tests.pictures import every_highlight, ornate, pixels, strip

pytestmark = pytest.mark.usefixtures("qapp")
needs_latex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="pdflatex or pdftotext is not installed (Debian: texlive-pictures, poppler-utils)",
)


def tikz(drawing, highlight=None, **options):
    return picture(drawing, highlight, "tikz", ExportOptions(**options)).decode()


def compiled(folder, source):
    (folder / "paper.tex").write_text(source)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    assert "Missing character" not in (folder / "paper.log").read_text(errors="replace")
    return folder / "paper.pdf"


def paper(folder, bodies, packages="tikz"):
    """Compile each body from a file of its own, inside a group, as a paper's figures are."""
    for number, body in enumerate(bodies):
        (folder / f"{number}.tikz").write_text(body)
    inputs = "\n".join(rf"{{\input{{{i}.tikz}}}}\newpage" for i in range(len(bodies)))
    preamble = rf"\documentclass{{article}}\usepackage{{{packages}}}\pagestyle{{empty}}"
    return compiled(folder, f"{preamble}\\begin{{document}}\n{inputs}\n\\end{{document}}")


def text_of(pdf):
    return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True).stdout


@needs_latex
def test_every_highlight_compiles_with_tikz_alone(tmp_path):
    themes = cycle(("light", "print", "dark"))
    cases = [(*case, next(themes)) for case in every_highlight().values()]
    cases += [(ornate(), None, "dark"), (Drawing(), None, "light")]
    bodies = [
        render(d, h, "tikz", ExportOptions(legend=True, theme=t)).decode() for d, h, t in cases
    ]
    assert text_of(paper(tmp_path, bodies)).count("\f") >= len(cases) - 1


@needs_latex
def test_the_standalone_file_has_the_width_and_matches_the_canvas(tmp_path):
    drawing, options = ornate(), ExportOptions(width=10, dpi=100, theme="print")
    pdf = compiled(tmp_path, render(drawing, None, "tex", options).decode())
    subprocess.run(["pdftoppm", "-r", "100", "-png", "-singlefile", pdf, tmp_path / "tex"])
    typeset = pixels(QImage(str(tmp_path / "tex.png")))[..., 1] < 160
    painted = pixels(QImage.fromData(picture(drawing, None, "png", options)))[..., 1] < 160
    assert np.abs(np.subtract(typeset.shape, painted.shape)).max() <= 4
    assert abs(typeset.shape[1] - 394) <= 1
    ours, theirs = (np.argwhere(each) @ (1, 1j) for each in (painted, typeset))
    distance = np.abs(ours[::3, None] - theirs).min(axis=1)
    assert (distance <= 4).mean() > 0.95


@needs_latex
def test_awkward_text_compiles_and_reads_as_typed(tmp_path):
    typed = [r"\input{x}", "<b>", "#1 & 50%", "a--b", r"$\input{x}$", "$a^b^c$", "$5 and $6", "x]"]
    awkward = [*typed, "a_b", '~^|"`', "é ñ ő ß ç í", "γ ⋯ ≤ x₁ x² → ∅", "Жук ℝ", "a\n[b]\n\n*c"]
    awkward += [
        "\x00\x1b\ud800",
        r"\end{tikzpicture}",
        "}{",
        "^^5c",
        "a.b",
        "a b",
        "a-b",
        "",
        "1.5",
    ]
    names = ["draw", "every node", "a,b=c", "ü", "fill", "vertex", "edge", "%"]
    styles = {name: {"color": f"#1020{i}0"} for i, name in enumerate(names)}
    count = len(awkward)
    drawing = Drawing.build(
        awkward,
        [(i, i + 1) for i in range(count - 1)],
        [(4 * (i % 3), -1.5 * (i // 3)) for i in range(count)],
        {"style": [names[i % 8] for i in range(count)], "label_position": "above"},
        {"style": [names[i % 8] for i in range(count - 1)], "label": awkward[1:]},
    ).changed(vertex_styles=styles, edge_styles=styles, notes=(Note(" ".join(awkward), 4, 2),))
    source = tikz(drawing, width=12)
    assert source.isascii() and "\\input" not in source
    text = text_of(paper(tmp_path, [source])).replace(" ", "").replace("ˆ", "^")
    assert [each for each in typed if each.replace(" ", "") not in text] == []


@needs_latex
def test_every_formula_that_is_let_through_compiles(tmp_path):
    rng = random.Random(0)
    formulas = [f"a{name} b" for name in sorted(SYMBOLS)]
    formulas += [name + "{A}" * count for name, count in ARGUMENTS.items()]
    formulas += [f"{name}{{a_b é}}" for name in sorted(TEXT_COMMANDS)] + [
        r"{\hat x^2}^3",
        "x²^3",
        "^~",
    ]
    pieces = [*"AB{}{}^_^_'' []()é≤~", r"\left", r"\right", r"\big", r"\hat ", r"\text", r"\,"]
    pieces += [r"\sqrt", r"\frac", r"\ldots ", r"\mathbb ", r"\sum ", r"\not ", r"\neq "]
    fuzzed = ("".join(rng.choices(pieces, k=rng.randint(2, 7))) for _ in range(6000))
    formulas += [each.strip() for each in fuzzed if each.strip() and checked_formula(each.strip())]
    assert len(formulas) > 700
    escaper = Escaper()
    lines = [rf"\hbox{{{escaper.label(f'${each}$')}}}" for each in formulas]
    assert not any("textbackslash" in line for line in lines[: len(SYMBOLS)])
    assert escaper.needs_ams
    paper(tmp_path, ["\n".join([*escaper.definitions(), *lines])], "tikz,amsmath,amssymb")


@needs_latex
def test_symbols_and_accents_need_no_package(tmp_path):
    escaper = Escaper()
    codes = [*range(0xA0, 0x250), *range(0x391, 0x3F6), *range(0x2010, 0x2300)]
    signs = [sign for sign in map(chr, codes) if "glyph" not in Escaper().label(sign)]
    assert len(signs) > 350
    lines = [rf"\hbox{{{escaper.label(sign)}}}" for sign in signs if sign.isprintable()]
    assert not escaper.needs_ams
    paper(tmp_path, ["\n".join([*escaper.definitions(), *lines])])


@needs_latex
def test_drawings_past_the_reach_of_tex_compile(tmp_path):
    far = strip().moved(strip().positions + 9000)
    bent = strip().edges.with_columns(bend=20.0)
    wide = strip().moved(strip().positions * 400).changed(edges=bent)
    assert "a" in text_of(paper(tmp_path, [tikz(far), tikz(wide, width=10)]))


@needs_latex
def test_tikzit_s_form_compiles_with_awkward_names(tmp_path):
    tikzit = (  # What tikzit.sty provides.
        r"\usetikzlibrary{shapes.geometric}\tikzset{none/.style={inner sep=0mm}}"
        r"\pgfdeclarelayer{edgelayer}\pgfdeclarelayer{nodelayer}"
        r"\pgfsetlayers{edgelayer,nodelayer,main}"
    )
    names = [name for name in WORDS if name != "图"]
    every = Drawing.build(names, [(0, 1)], [(3 * (i % 4), -i / 4) for i in range(len(names))])
    keys = ["scale", "font", "text", "pos", "x", "bend", "arrows"]  # TikZ's own.
    vertices = {"style": keys, "label": r"$\mbox{a_b #1 5%}$"}
    edges = {"label": ["e"], "bend": [30], "arrow": ["forward"]}
    styled = Drawing.build(range(7), [(0, 1)], None, vertices, edges).changed(
        vertex_styles={key: {"color": "#ff0000"} for key in keys}
    )
    bodies = [write_text(each, "tikz") for each in (every, styled, ornate().changed(notes=()))]
    text = text_of(paper(tmp_path, [tikzit + "".join(bodies).replace("γ", "g")]))
    assert all(name in text for name in (r"\input{x}", "<b>", "50%", "C#"))


def test_an_edited_export_opens_as_it_stands_or_as_it_was():
    for name, (drawing, highlight) in every_highlight().items():
        options = ExportOptions(legend=True, width=8)
        source = render(drawing, highlight, "tex", options).decode()
        edited = source.replace("\\end{tikzpicture}", "\\node[draw] (new) {};\\end{tikzpicture}")
        with pytest.raises(AmbiguousFormat, match="edited since its export"):
            read_text(edited)
        assert read_text(edited, "figure") == drawing
        standing = read_text(edited, "tikz")
        assert standing.n == drawing.n + 1, name
        assert (standing.edge_rows(*drawing.ends.T) >= 0).all(), name


def test_it_reads_as_if_typed():
    drawing = ornate()
    source = tikz(drawing)
    assert "\\node[orange] (h) at (4.5,-0.7) {h};" in source
    assert "\\node[vertex] (a) at (0,0) {$v_1$};" in source
    assert "\\draw[edge] (d) -- (e);" in source
    assert "(a) to[bend left=30] (b);" in source and "(a) to[bend right=30] (c);" in source
    assert "matching/.style={draw=OkabeVermilion, line width=2.4pt}" in source
    assert r"a\_b \& 50\%" in source and r"$\cdots$ and $x^2$\\ Erd\H{o}s" in source
    assert source.count("\\draw") == drawing.m
    assert not re.search(r"\.\d{3}", source)


def test_a_highlight_is_a_style_named_for_its_role():
    source = tikz(*every_highlight()["center"])
    assert "\\node[vertex, central] (f)" in source and "\\node[vertex, faded] (a)" in source


def test_packages_are_named_only_where_a_label_needs_them():
    assert tikz(strip()).startswith("% Needs \\usepackage{tikz}.")
    real = strip().changed(notes=(Note(r"$\mathbb{R}$", 0, 2),))
    assert tikz(real).startswith("% Needs \\usepackage{tikz, amsmath, amssymb}.")
    assert b"\\usepackage{amssymb}" in picture(real, None, "tex", ExportOptions())
