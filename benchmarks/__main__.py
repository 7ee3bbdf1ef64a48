"""Run sections of the benchmark, and rewrite their tables in docs/performance.md.

A section is a module of this package with `measure() -> Iterable[Row]`.
"""

import argparse
import importlib
import subprocess
import sys
import time

from benchmarks import page

SECTIONS = (
    "linear",
    "growth",
    "memory",
    "lexbfs",
    "recognition",
    "problems",
    "weighted",
    "p4",
    "cycles",
    "exponential",
    "reading",
    "sweeps",
    "stopping",
    "window",
)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run benchmark", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    sections = parser.parse_args().sections or SECTIONS
    if unknown := sorted(set(sections) - set(SECTIONS)):
        parser.error(f"no section {unknown[0]}: choose from {', '.join(SECTIONS)}")
    if len(sections) == 1:
        run_section(sections[0])
        return 0
    # A process each, so that no section inherits another's heap, threads or warm kernels.
    command = [sys.executable, "-m", "benchmarks"]
    failed = [name for name in sections if subprocess.run([*command, name]).returncode]
    if failed:
        print(f"Failed, and left as they were: {', '.join(failed)}", file=sys.stderr)
    return 1 if failed else 0


def run_section(name: str) -> None:
    print(f"\n{name}", flush=True)
    began = time.perf_counter()
    rows = []
    for row in importlib.import_module(f"benchmarks.{name}").measure():
        print(page.line(row), flush=True)
        rows.append(row)
    page.rewrite(name, page.table(rows))
    page.rewrite("machine", page.machine())
    print(f"{name} took {time.perf_counter() - began:.0f} s", flush=True)


if __name__ == "__main__":
    sys.exit(main())
