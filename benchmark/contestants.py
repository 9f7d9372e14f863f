"""The programs that are timed. Each measurement is made once, however many rows need it."""
from __future__ import annotations

import shutil
from abc import ABC, abstractmethod
from functools import cache, cached_property
from pathlib import Path

from timing import Command, Figure, Patience, Unavailable, median, run, total

HERE = Path(__file__).resolve().parent


class Gusset:
    def __init__(self, programs: Path, scratch: Path, patience: Patience) -> None:
        self.programs, self.scratch, self.patience = programs, scratch, patience

    def once(self, *arguments: str | Path) -> Figure:
        # These two end with status 1 when they have done their work and found something.
        statuses = (0, 1) if arguments[0] in ("check", "compare") else (0,)
        return run([self.programs / "gusset", *arguments], keep_output=False, statuses=statuses).figure

    @cache
    def time(self, *arguments: str | Path) -> Figure:
        return median(self.patience.repeat(lambda: self.once(*arguments)))

    def open(self, file: Path) -> Figure:
        return self.time("info", file)

    def mesh(self, *files: Path) -> Figure:
        return total(self.time("info", file, "--json", "--parts") for file in files)

    def convert(self, file: Path, extension: str, *options: str) -> Figure:
        return self.time("convert", file, "-o", self.output(file, extension), *options)

    def output(self, file: Path, extension: str) -> Path:
        return self.scratch / f"{file.stem}.{extension}"

    def translated(self, file: Path) -> Path:
        self.convert(file, "ifc")
        return self.output(file, "ifc")

    @cache
    def as_breps(self, file: Path) -> Path:
        output = self.output(file, "brep.ifc")
        self.once("convert", file, "-o", output, "--shapes", "brep", "--cutouts", "brep", "--no-mapped")
        return output

    def window(self, *arguments: str | Path) -> Command:
        return ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24", self.programs / "gusset-gui",
                *arguments]

    @cache
    def prove_in_window(self, file: Path) -> Figure:
        # With an option set to what it is, the window quits once it has drawn and proved the first result.
        command = self.window(file, "--verify", "--time", "schema=ifc2x3")
        return median(self.patience.repeat(lambda: run(command).figure))

    def toggle(self, file: Path, changes: list[str]) -> dict[str, Figure]:
        """For each change of an option, the time until the window has drawn the new result."""
        command = self.window(file, *(word for change in changes for word in ("--time", change)))
        figures: dict[str, list[Figure]] = {change: [] for change in changes}
        for ran in self.patience.repeat(lambda: run(command)):
            for record in ran.records():
                if record["drawn"] is None:
                    raise Unavailable("the window drew nothing")
                figures[record["change"]].append(Figure(record["drawn"], ran.figure.megabytes))
        return {change: median(found) for change, found in figures.items()}


class Peer(ABC):
    """It times itself, so the start of Python or Node.js is not held against it."""

    name: str

    def __init__(self, home: Path, patience: Patience) -> None:
        self.home, self.patience = home, patience
        self.version = ""

    @abstractmethod
    def command(self, file: Path, meshes: bool, is_large: bool) -> Command: ...

    def time(self, command: Command, patience: Patience) -> Figure:
        figures = []
        for ran in patience.repeat(lambda: run(command)):
            record = ran.records()[-1]
            self.version = record["version"]
            figures.append(Figure(record["open"] + record["mesh"], ran.figure.megabytes))
        return median(figures)

    @cache
    def open(self, file: Path) -> Figure:
        return self.time(self.command(file, False, False), self.patience)

    @cache
    def mesh(self, *files: Path, is_large: bool = False) -> Figure:
        return total(self.time(self.command(file, True, is_large), self.patience.shared(len(files))) for file in files)


class IfcOpenShell(Peer):
    name = "IfcOpenShell"
    SAMPLE = 300

    @cached_property
    def python(self) -> Path:
        python = self.home / "bin/python"
        if not python.exists():
            if not shutil.which("micromamba"):
                raise Unavailable("IfcOpenShell is missing: give --ifcopenshell, or install micromamba")
            run(["micromamba", "create", "-y", "-p", self.home, "-c", "conda-forge", "python=3.11", "ifcopenshell"])
        return python

    def command(self, file: Path, meshes: bool, is_large: bool) -> Command:
        sample = (str(self.SAMPLE) if is_large else "all") if meshes else "0"
        return [self.python, "-B", HERE / "time_ifcopenshell.py", sample, file]


class WebIfc(Peer):
    name = "web-ifc"

    def command(self, file: Path, meshes: bool, is_large: bool) -> Command:
        if not (self.home / "node_modules/web-ifc").exists():
            run(["npm", "install", "--prefix", self.home, "web-ifc"])
        return ["node", HERE / "time_web_ifc.js", self.home, "mesh" if meshes else "open", file]
