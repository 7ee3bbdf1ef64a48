"""Writing the tables of docs/performance.md, each between the markers of its section."""

import os
import platform
import re
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from benchmarks.row import Row, Unit

DOCS = Path(__file__).resolve().parent.parent / "docs"
PAGE = DOCS / "performance.md"
PACKAGES = (
    "clawgui numpy numba scipy ortools rustworkx PySide6-Essentials pyqtgraph "
    "networkx igraph passagemath-graphs"
)
_SCALES: dict[Unit, list[tuple[float, str]]] = {
    "seconds": [(1, "s"), (1e-3, "ms")],
    "bytes": [(1e9, "GB"), (1e6, "MB")],
    "ratio": [(1, "×")],
}
_HEAD = ("Work", "Graph", "clawgui", "Against", "Figure", "Target", "Result")


def rewrite(section: str, text: str, page: Path = PAGE) -> None:
    """Replace what stands between `<!-- section -->` and `<!-- /section -->`."""
    before, opening, rest = page.read_text("utf-8").partition(f"<!-- {section} -->\n")
    _, closing, after = rest.partition(f"<!-- /{section} -->")
    if not closing:
        raise ValueError(f"{page} has no markers for the section {section}")
    page.write_text(f"{before}{opening}\n{text}\n\n{closing}{after}", "utf-8")


def table(rows: Iterable[Row]) -> str:
    return "\n".join([_joined(_HEAD), _joined(["---"] * len(_HEAD)), *map(line, rows)])


def line(row: Row) -> str:
    ours = "> " * row.capped + amount(row.value, row.unit)
    peer = row.peer
    against = f"{peer.name}: {'> ' * peer.capped}{amount(peer.value, row.unit)}" if peer else ""
    result = {True: "met", False: "**missed**", None: ""}[row.met]
    return _joined([row.work, row.graph, ours, against, _figure(row), _target(row), result])


def amount(value: float, unit: Unit) -> str:
    scales = _SCALES[unit]
    scale, symbol = next((each for each in scales if value >= each[0]), scales[-1])
    return f"{_rounded(value / scale)} {symbol}"


def machine() -> str:
    """Return a sentence on the hardware and the versions."""
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    versions = ", ".join(f"{name} {metadata.version(name)}" for name in PACKAGES.split())
    return (
        f"Measured on {model[1] if model else platform.machine()} with {os.cpu_count()} cores and "
        f"{memory / 2**30:.0f} GiB, under {platform.system()} and "
        f"Python {platform.python_version()}, with {versions}."
    )


def _figure(row: Row) -> str:
    if row.peer is None or (row.capped and row.peer.capped):
        return ""
    ratio = row.value / row.peer.value
    if row.unit != "seconds" or (row.target and row.target.kind == "within"):
        return f"{'< ' * row.peer.capped}{'> ' * row.capped}{_rounded(ratio)} ×"
    if ratio <= 1:
        return f"{'> ' * row.peer.capped}{_rounded(1 / ratio)} × faster"
    return f"{'> ' * row.capped}{_rounded(ratio)} × slower"


def _target(row: Row) -> str:
    if row.target is None:
        return ""
    kind, limit = row.target.kind, row.target.limit
    if kind == "under":
        return f"under {amount(limit, row.unit)}"
    if kind == "within":
        return f"within {limit:g} ×"
    return "no slower" if limit == 1 else f"{limit:g} × faster"


def _rounded(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def _joined(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"
