#!/usr/bin/env python3
"""Times Gusset beside IfcOpenShell and web-ifc, and prints a table in Markdown. docs/speed.md gives the method.

The status is 0 if every row has its figures, whether or not they meet their goals.
"""
from __future__ import annotations

import argparse
import os
import platform
import re
import sys
import tempfile
import time
from pathlib import Path

from contestants import Gusset, IfcOpenShell, WebIfc
from rows import MAIN_ROWS, ROWS, Bench, Line
from timing import Patience, Unavailable

ROOT = Path(__file__).resolve().parent.parent
FIGURES = re.compile(r"(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)", re.DOTALL)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW", help=f"by default {', '.join(MAIN_ROWS)}; "
        f"also {', '.join(name for name in ROWS if name not in MAIN_ROWS)}; or all")
    add("--parts", type=int, default=1000, metavar="N",
        help="the size of the distinct model, for which the goals assume 1000; the larger one has ten times as many")
    add("--baseline", type=Path, metavar="DIR", help="where the gusset of commit 70a7b79 is")
    add("--programs", type=Path, default=ROOT / "build/bin", metavar="DIR", help="where gusset and gusset-gui are")
    add("--reference", type=Path, default=ROOT.parent / "shared", metavar="DIR",
        help="holds the real files and the generators of models")
    add("--frame", type=Path, metavar="FILE", help="a CIS/2 file of your own, instead of the large frame")
    add("--cache", type=Path, default=ROOT / "build/benchmark", metavar="DIR", help="keeps the frames and the peers")
    add("--ifcopenshell", type=Path, metavar="DIR", help="a Python environment that has IfcOpenShell")
    add("--web-ifc", type=Path, metavar="DIR", help="a folder whose node_modules has web-ifc")
    add("--runs", type=int, default=7, metavar="N", help="the most runs of one measurement (7)")
    add("--patience", type=float, default=4, metavar="SECONDS", help="the time into which those runs must fit (4)")
    add("--into", type=Path, metavar="PAGE", help="also replace the figures in this page, such as docs/speed.md")
    options = parser.parse_args()
    if options.rows == ["all"]:
        options.rows = list(ROWS)
    if unknown := [name for name in options.rows if name not in ROWS]:
        parser.error(f"there is no row {unknown[0]}; choose from {', '.join(ROWS)}")
    if options.into and not (options.into.is_file() and FIGURES.search(options.into.read_text(encoding="utf-8"))):
        parser.error(f"{options.into} has no place marked for the figures")
    return options


def processor() -> str:
    description = Path("/proc/cpuinfo")
    named = description.exists() and re.search(r"model name\s*: (.*)", description.read_text(encoding="utf-8"))
    return named[1] if named else platform.machine()


def table(lines: list[Line]) -> list[str]:
    cells = [("work", "Gusset", "against", "its figure", "ratio", "goal", "met")]
    cells += [(line.work, line.ours, line.against, line.theirs, line.ratio, line.goal,
               "yes" if line.is_met else "**no**") for line in lines]
    widths = [max(map(len, column)) for column in zip(*cells)]
    cells.insert(1, tuple("-" * width for width in widths))
    return ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in cells]


def main() -> int:
    options = arguments()
    options.cache.mkdir(parents=True, exist_ok=True)
    patience = Patience(options.runs, options.patience)
    peers = (IfcOpenShell(options.ifcopenshell or options.cache / "ifcopenshell", patience),
             WebIfc(options.web_ifc or options.cache / "web-ifc", patience))
    lines: list[Line] = []
    gaps: list[str] = []
    with tempfile.TemporaryDirectory(dir=options.cache) as scratch:
        old = options.baseline and Gusset(options.baseline, Path(tempfile.mkdtemp(dir=scratch)), patience)
        bench = Bench(Gusset(options.programs, Path(scratch), patience), *peers, options.reference, options.cache,
                      options.frame, options.parts, old)
        for name in options.rows or MAIN_ROWS:
            start = time.perf_counter()
            try:
                lines += ROWS[name](bench)
            except Unavailable as cause:
                gaps.append(f"The row `{name}` is not measured: {cause}")
            print(f"{name} took {time.perf_counter() - start:.0f} s", file=sys.stderr)

    setting = [f"{os.cpu_count()} cores of {processor()}"]
    setting += [f"{peer.name} {peer.version}" for peer in peers if peer.version]
    legend = f"Median time, peak memory and, in brackets, the number of runs. {'; '.join(setting)}."
    if any(line.against == "W" for line in lines):
        legend += f"\nW is the time that web-ifc takes to open and mesh Gusset's default IFC of the {options.parts:,} parts."
    text = "\n".join([*table(lines), "", legend, *gaps, ""])
    print(text, end="")
    if options.into:
        page = options.into.read_text(encoding="utf-8")
        options.into.write_text(FIGURES.sub(lambda _: text, page), encoding="utf-8")
    return 1 if gaps else 0


if __name__ == "__main__":
    sys.exit(main())
