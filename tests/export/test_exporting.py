import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

import clawgui
from clawgui.drawing.drawing import Drawing
from clawgui.export.exporting import export
from clawgui.export.notebook import svg_of
from clawgui.export.options import KINDS, ExportOptions, width_in_cm
from clawgui.export.rendering import picture, render
from clawgui.export.slides import export_steps
from clawgui.formats.reading import read
from clawgui.formats.writing import write
from clawgui.results.run import Run, Stopped
from clawgui.results.step import Auxiliary, Step
from tests.pictures import every_highlight, ornate, pixels, strip

pytestmark = pytest.mark.usefixtures("qapp")
needs_poppler = pytest.mark.skipif(
    not shutil.which("pdftotext"), reason="pdftotext is not installed (Debian: poppler-utils)"
)
SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return [each.text for each in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_svg_shows_what_the_painter_paints_for_every_highlight():
    for name, (drawing, highlight) in every_highlight().items():
        options = ExportOptions(legend=True, dpi=150)
        painted = QImage.fromData(picture(drawing, highlight, "png", options))
        drawn = QImage(painted.size(), QImage.Format.Format_RGB32)
        drawn.fill("white")
        with QPainter(drawn) as painter:
            QSvgRenderer(picture(drawing, highlight, "svg", options)).render(painter)
        ours, theirs = pixels(drawn).astype(np.int16), pixels(painted)
        nudged = (np.roll(theirs, shift, (0, 1)) for shift in product((-1, 0, 1), repeat=2))
        error = np.min([np.abs(ours - each).max(axis=2) for each in nudged], axis=0)
        assert (error > 100).mean() < 0.001, name


def test_every_highlight_shows_in_print_without_colour():
    options = ExportOptions(theme="print", dpi=60)
    for name, (drawing, highlight) in every_highlight().items():
        lit, plain = (picture(drawing, each, "png", options) for each in (highlight, None))
        image = pixels(QImage.fromData(lit))[..., :3]
        assert lit != plain and (np.ptp(image, axis=2) == 0).all(), name


def test_the_crop_is_tight_and_cuts_nothing():
    for drawing, highlight in [(ornate(), None), *every_highlight().values()]:
        options = ExportOptions(transparent=True, legend=True, dpi=254)
        ink = pixels(QImage.fromData(picture(drawing, highlight, "png", options)))[..., 3] > 0
        for line in (ink.any(axis=0), ink.any(axis=1)):
            assert not line[0] and not line[-1]
            assert line[:25].any() and line[-25:].any()  # Within 2.5 mm.


@pytest.mark.parametrize("kind", KINDS)
def test_a_figure_opens_as_its_drawing(tmp_path, kind):
    export(ornate(), tmp_path / f"a.{kind}", show="dominating-set", legend=True, width="3in")
    assert read(tmp_path / f"a.{kind}") == ornate()


def test_width_dpi_and_background(tmp_path):
    export(strip(), tmp_path / "a.png", width="2in", dpi=150, theme="dark")
    image = QImage(str(tmp_path / "a.png"))
    assert image.width() == 300 and round(image.dotsPerMeterX() * 0.0254) == 150
    assert image.pixelColor(0, 0).name() == "#1d2025"
    export(strip(), tmp_path / "a.svg", width=8, transparent=True)
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert root.get("width") == "8cm" and root.find(f"{SVG}rect") is None
    export(strip(), tmp_path / "a.pdf", width="8 cm")
    assert b"/MediaBox [0 0 226.772 " in (tmp_path / "a.pdf").read_bytes()
    assert [width_in_cm(each) for each in ("80mm", "8,5", 3, None)] == [8, 8.5, 3, None]


@needs_poppler
def test_names_come_out_as_typed_and_as_text(tmp_path):
    names = ["a_b & 50%", r"\input{x}", "<b>", r"$\input{x}$", "$5 and $6"]
    drawing = Drawing.build([*names, "\x01"], [], [(0, i) for i in range(6)])
    assert texts(picture(drawing, None, "svg", ExportOptions())) == [*names, "\ufffd"]
    export(drawing, tmp_path / "a.pdf")
    assert set(names) <= set(output("pdftotext", tmp_path / "a.pdf", "-").splitlines())
    assert not subprocess.run(["pdfinfo", tmp_path / "a.pdf"], capture_output=True).stderr
    assert b"/Subtype /Image" not in (tmp_path / "a.pdf").read_bytes()


def test_a_pdf_has_no_date_and_its_offsets_are_right():
    data = render(strip(), None, "pdf")
    table = int(data.rsplit(b"startxref", 1)[1].split()[0])
    assert data[table:].startswith(b"xref") and b"Date" not in data[:1000]
    offsets = re.findall(rb"(\d{10}) \d{5} n", data[table:])
    assert len(offsets) > 10
    for number, offset in enumerate(offsets, 1):
        assert data[int(offset) :].startswith(b"%d 0 obj" % number)


def test_the_selection_keeps_its_highlight_and_carries_nothing_else(tmp_path):
    step = Step("", vertices=["a", "f"], edges=["ab", "fg"], labels={"g": "kept", "a": "lost"})
    export(strip(), tmp_path / "a.svg", show=step, only="fgh")
    source = (tmp_path / "a.svg").read_text()
    assert sorted(texts(source)) == ["f", "g", "h", "kept"]
    assert source.count("<circle") == 3 + 1 and source.count("<line") == 3 + 1
    assert list(read(tmp_path / "a.svg").graph.names) == ["f", "g", "h"]


def test_shared_styles_replace_those_of_the_same_name(tmp_path):
    write(Drawing(vertex_styles={"orange": {"color": "#123456"}}), tmp_path / "styles.claw")
    export(ornate(), tmp_path / "a.svg", styles=tmp_path / "styles.claw")
    source = (tmp_path / "a.svg").read_text()
    assert 'fill="#123456"' in source and 'fill="#e69f00"' not in source
    assert 'stroke="#d55e00"' in source


def test_a_graph_with_no_positions_and_the_empty_graph(tmp_path):
    export(nx.path_graph("xyz"), tmp_path / "a.svg", show=["y"], legend=True)
    assert sorted(texts((tmp_path / "a.svg").read_text())) == ["answer", "x", "y", "z"]
    for kind in KINDS:
        export(nx.Graph(), tmp_path / f"empty.{kind}", show="coloring", legend=True)
        assert read(tmp_path / f"empty.{kind}").n == 0


def test_a_step_has_its_auxiliary_graph_beside_it(tmp_path):
    auxiliary = Auxiliary("Root graph", ["s", ""], [(0, 1)], True, edge_labels=["7"])
    export(strip(), tmp_path / "a.svg", show=Step("", auxiliary=auxiliary))
    assert {"Root graph", "s", "7", "a"} <= set(texts((tmp_path / "a.svg").read_text()))


def test_a_vast_drawing_is_scaled_to_what_a_format_holds():
    vast = strip().moved(strip().positions * 1000)
    assert QImage.fromData(picture(vast, None, "png", ExportOptions())).width() == 6000
    assert b'width="500cm"' in picture(vast, None, "svg", ExportOptions())


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.jpg", {}, "must end in one of .svg"),
        ("a.svg", {"width": "wide"}, "such as 8cm"),
        ("a.svg", {"width": float("nan")}, "the width must be"),
        ("a.svg", {"width": 0}, "the width must be"),
        ("a.png", {"dpi": -1}, "the DPI must be"),
        ("a.png", {"width": 400, "dpi": 1200}, "too large"),
        ("a.svg", {"theme": "prnt"}, "did you mean 'print'"),
        ("a.svg", {"only": ["z"]}, "no vertex 'z'"),
        ("a.svg", {"only": []}, "empty"),
        ("a.svg", {"show": "colouring"}, "did you mean 'coloring'"),
        ("a.svg", {"steps": [Step("")]}, "as a PDF"),
        ("a.pdf", {"steps": []}, "no steps"),
        ("a.pdf", {"steps": ["text"]}, "not str"),
        ("missing/a.svg", {}, "cannot be written"),
    ],
)
def test_bad_options_are_refused_and_write_nothing(tmp_path, name, options, message):
    with pytest.raises(clawgui.InputError, match=re.escape(message)):
        export(strip(), tmp_path / name, **options)
    assert not list(tmp_path.iterdir())


@needs_poppler
def test_slides_have_a_page_and_a_caption_for_each_step(tmp_path):
    steps = [*clawgui.solve("independent-set", strip()).steps, Step("word " * 300 + "end.")]
    export_steps(strip(), iter(steps), tmp_path / "run.pdf")
    pages = output("pdftotext", "-raw", tmp_path / "run.pdf", "-").split("\f")[:-1]
    assert len(pages) == len(steps) and any(step.auxiliary for step in steps)
    for page, step in zip(pages, steps, strict=True):
        words = re.sub(r"\s", "", page)
        assert step.text.replace(" ", "") in words
        assert not step.auxiliary or step.auxiliary.title.replace(" ", "") in words
    assert read(tmp_path / "run.pdf") == strip()


def test_cancelled_slides_leave_no_file(tmp_path):
    run = Run()
    run.cancel()
    with pytest.raises(Stopped):
        export_steps(strip(), [Step("One.")], tmp_path / "run.pdf", run=run)
    assert not list(tmp_path.iterdir())


def test_notebook_pictures():
    graph = nx.star_graph(3)
    verdict = clawgui.recognize("claw-free", graph)
    graph.add_edge(7, 8)  # The verdict is for the graph as it was.
    assert sorted(texts(svg_of(verdict))) == ["0", "1", "2", "3", "claw", "its centre"]
    assert "central" in texts(svg_of(clawgui.solve("center", strip())))
    assert texts(svg_of(strip())) == list("abcdefghi")
    assert svg_of(Drawing.build(range(5000), [])) is None


SCRIPT = """
import sys
import clawgui
from clawgui.export.exporting import export
from clawgui.export.notebook import svg_of
assert "PySide6" not in sys.modules
from tests.pictures import EVERY_ROLE, ornate
for kind in sys.argv[2:]:
    export(ornate(), f"{sys.argv[1]}/a.{kind}", show=EVERY_ROLE, legend=True)
svg_of(ornate())
from PySide6.QtWidgets import QApplication
assert QApplication.instance() is None
print(QApplication(["test", "-platform", "minimal"]).platformName())
"""


def test_a_script_with_no_display_gets_the_same_bytes_and_can_still_open_a_window(tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in hidden}
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT, tmp_path, *KINDS],
        env=environment | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"},
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
    )
    assert (done.stdout, done.stderr) == ("minimal\n", "")
    highlight, options = every_highlight()["roles"][1], ExportOptions(legend=True)
    with ThreadPoolExecutor(1) as worker:
        for kind in KINDS:
            here = worker.submit(render, ornate(), highlight, kind, options).result()
            assert here == (tmp_path / f"a.{kind}").read_bytes(), kind
