"""What is compared with what, and the goal of each comparison."""
from __future__ import annotations

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator

from contestants import Gusset, Peer
from timing import Figure, Patience, Unavailable, median, run


@dataclass(frozen=True)
class Line:
    work: str
    ours: str
    against: str
    theirs: str
    ratio: str
    goal: str
    is_met: bool


def described(figure: Figure) -> str:
    seconds = f"{figure.seconds:.3g}" if figure.seconds < 100 else f"{figure.seconds:,.0f}"
    return f"{seconds} s, {figure.megabytes:,.0f} MB ({figure.runs})"


def faster(work: str, ours: Figure, against: str, theirs: Figure, times: float) -> Line:
    ratio = theirs.seconds / ours.seconds
    return Line(work, described(ours), against, described(theirs), f"{ratio:,.1f} × as fast", f"≥ {times:g}",
                ratio >= times)


def within(work: str, ours: Figure, against: str, theirs: Figure, times: float) -> Line:
    ratio = ours.seconds / theirs.seconds
    return Line(work, described(ours), against, described(theirs), f"{ratio:.2f} × the time", f"≤ {times:g}",
                ratio <= times)


def smaller(work: str, ours: float, against: str, theirs: float, times: float) -> Line:
    return Line(work, f"{ours:,.0f} MB", against, f"{theirs:,.0f} MB", f"{ours / theirs:.2f} × the memory",
                f"≤ {times:g}", ours / theirs <= times)


@dataclass
class Bench:
    gusset: Gusset
    ifcopenshell: Peer
    web_ifc: Peer
    reference: Path
    cache: Path
    own_frame: Path | None
    parts: int
    baseline: Gusset | None

    def given(self, pattern: str) -> list[Path]:
        if not (files := sorted(self.reference.glob(pattern))):
            raise Unavailable(f"{self.reference / pattern} is missing")
        return files

    def made(self, name: str, tool: str, *arguments: str) -> Path:
        path = self.cache / name
        if not path.exists():
            unfinished = path.with_suffix(".part")
            run([sys.executable, "-B", *self.given(f"tools/{tool}"), *arguments, unfinished])
            unfinished.rename(path)
        return path

    def generated(self, storeys: int, bays: int) -> Path:
        return self.made(f"frame-{storeys}-{bays}.stp", "make-frame", str(storeys), str(bays))

    def distinct(self, parts: int) -> Path:
        return self.made(f"distinct-{parts}.stp", "make-distinct", str(parts))

    def moved(self, parts: int) -> Path:
        return self.made(f"moved-{parts}.stp", "make-distinct", "--shift", "100", "50", "25", str(parts))

    @property
    def many_parts(self) -> int:
        return 10 * self.parts

    def yardstick(self) -> Figure:
        """W: web-ifc opens and meshes the default IFC of the distinct model."""
        return self.web_ifc.mesh(self.gusset.translated(self.distinct(self.parts)))

    def frame(self) -> Path:
        return self.own_frame or self.generated(20, 11)

    def frame_as_ifc(self) -> Path:
        return self.gusset.translated(self.frame())

    def meshing(self) -> Figure:
        return self.gusset.mesh(self.frame_as_ifc())


@dataclass(frozen=True)
class Work:
    """Something that Gusset does to the distinct model of so many parts."""

    name: str
    measure: Callable[[Bench, int], Figure]

    def on(self, parts: int) -> str:
        return f"{self.name}, {parts:,} parts"


def conversion(name: str, extension: str, *options: str) -> Work:
    return Work(name, lambda bench, parts: bench.gusset.convert(bench.distinct(parts), extension, *options))


CONVERT = conversion("`convert`", "ifc")
MEASURE = Work("mesh", lambda bench, parts: bench.gusset.mesh(bench.distinct(parts)))
VERIFY = conversion("`convert --verify`", "ifc", "--verify")
RECOGNISE = Work("recognise from B-reps",
                 lambda bench, parts: bench.gusset.convert(bench.gusset.as_breps(bench.distinct(parts)), "stp"))
SHEETS = conversion("all sheets as PDF", "pdf")
CHECK = Work("`check`", lambda bench, parts: bench.gusset.time("check", bench.distinct(parts)))
NC1 = Work("NC1 with its proof", lambda bench, parts: bench.gusset.time(
    "convert", bench.distinct(parts), "-o", bench.gusset.scratch / f"nc1-{parts}.zip", "--to", "nc1"))
VALIDATE = Work("`validate`", lambda bench, parts: bench.gusset.time("validate", bench.distinct(parts)))
COMPARE = Work("`compare`, all moved",
               lambda bench, parts: bench.gusset.time("compare", bench.distinct(parts), bench.moved(parts)))
BILL = conversion("the bill as `.xlsx`", "xlsx")
SCENE = conversion("the scene as `.glb`", "glb")
WINDOW = Work("the window, until proved", lambda bench, parts: bench.gusset.prove_in_window(bench.distinct(parts)))

Row = Callable[[Bench], Iterator[Line]]


def against_yardstick(work: Work, times: float) -> Row:
    def row(bench: Bench) -> Iterator[Line]:
        yield faster(work.on(bench.parts), work.measure(bench, bench.parts), "W", bench.yardstick(), times)
    return row


def peak_of(bench: Bench, work: Work, megabytes: float) -> Line:
    return smaller(work.on(bench.many_parts), work.measure(bench, bench.many_parts).megabytes, "its limit", megabytes, 1)


def growth_of(bench: Bench, work: Work) -> Iterator[Line]:
    small, large = work.measure(bench, bench.parts), work.measure(bench, bench.many_parts)
    name, against = work.on(bench.many_parts), f"{bench.parts:,} parts"
    yield within(name, large, against, small, 12)
    yield smaller(name, large.megabytes, against, small.megabytes, 12)


def peaks(bench: Bench) -> Iterator[Line]:
    for work, megabytes in ((VALIDATE, 400), (CHECK, 400), (COMPARE, 500)):
        yield peak_of(bench, work, megabytes)


def window(bench: Bench) -> Iterator[Line]:
    yield peak_of(bench, WINDOW, 900)
    yield from growth_of(bench, WINDOW)


def against_converting(bench: Bench, name: str, figure: Figure) -> Line:
    return within(f"{name}, {bench.many_parts:,} parts", figure, CONVERT.name, CONVERT.measure(bench, bench.many_parts), 2)


def picture(bench: Bench) -> Iterator[Line]:
    figure = bench.gusset.toggle(bench.distinct(bench.many_parts), ["open"])["open"]
    yield against_converting(bench, "the window's first picture", figure)


def toggle(bench: Bench) -> Iterator[Line]:
    changes = ["schema=ifc4", "mapped=false", "assemblies=group"]
    for change, figure in bench.gusset.toggle(bench.distinct(bench.many_parts), changes).items():
        yield against_converting(bench, f"set `{change}` in the window", figure)


def growth(bench: Bench) -> Iterator[Line]:
    for work in (CONVERT, MEASURE, VERIFY, RECOGNISE, SHEETS, CHECK, NC1, VALIDATE, COMPARE, BILL, SCENE):
        yield from growth_of(bench, work)


def baseline(bench: Bench) -> Iterator[Line]:
    """The builds take turns, and get more time than other rows, since a tenth is less than a machine drifts."""
    if not (old := bench.baseline):
        raise Unavailable("give --baseline, the programs of a build of commit 70a7b79")
    frame = bench.frame()
    patience = Patience(old.patience.most_runs, 4 * old.patience.seconds)

    def in_turns(work: str, measure: Callable[[Gusset], Figure]) -> Line:
        ours, theirs = zip(*patience.repeat(lambda: (measure(bench.gusset), measure(old))))
        return within(work, median(list(ours)), "the baseline", median(list(theirs)), 1.1)

    yield in_turns("convert the frame", lambda build: build.once("convert", frame, "-o", build.output(frame, "ifc")))
    yield in_turns("read the frame's IFC", lambda build: build.once("info", old.output(frame, "ifc")))


def read(bench: Bench) -> Iterator[Line]:
    file = bench.frame_as_ifc()
    yield faster("read the frame's IFC", bench.gusset.open(file), bench.ifcopenshell.name, bench.ifcopenshell.open(file), 10)


def convert(bench: Bench) -> Iterator[Line]:
    yield faster("convert the frame", bench.gusset.convert(bench.frame(), "ifc"), "IfcOpenShell opens the result",
                 bench.ifcopenshell.open(bench.frame_as_ifc()), 5)


def mesh(bench: Bench) -> Iterator[Line]:
    for peer, against, times in ((bench.ifcopenshell, "IfcOpenShell, from a sample", 100),
                                 (bench.web_ifc, "web-ifc", 20)):
        yield faster("mesh the frame's IFC", bench.meshing(), against, peer.mesh(bench.frame_as_ifc(), is_large=True),
                     times)


def steel(bench: Bench) -> Iterator[Line]:
    files = bench.given("real/ifc/steel/*.ifc")
    for peer, times in ((bench.ifcopenshell, 5), (bench.web_ifc, 1)):
        yield faster(f"mesh {len(files)} real steel files", bench.gusset.mesh(*files), peer.name, peer.mesh(*files),
                     times)


def memory(bench: Bench) -> Iterator[Line]:
    size = bench.frame().stat().st_size / 1e6
    yield smaller("convert the frame", bench.gusset.convert(bench.frame(), "ifc").megabytes,
                  f"5 × its {size:.0f} MB + 50 MB", 5 * size + 50, 1)


def scale(bench: Bench) -> Iterator[Line]:
    small, large = (bench.gusset.convert(bench.generated(*size), "ifc") for size in ((20, 11), (40, 25)))
    yield within("convert ten times the parts", large, "the frame", small, 12)
    yield smaller("convert ten times the parts", large.megabytes, "the frame", small.megabytes, 12)


def exports(bench: Bench) -> Iterator[Line]:
    for extension in ("glb", "xlsx"):
        yield within(f"write the frame as `.{extension}`", bench.gusset.convert(bench.frame(), extension), "meshing it",
                     bench.meshing(), 3)


def fire(bench: Bench) -> Iterator[Line]:
    [duplex] = bench.given("real/ifc/buildings/revit-duplex.ifc")
    yield faster("the duplex to FDS, `--cell 0.1`", bench.gusset.convert(duplex, "fds", "--cell", "0.1"),
                 "IfcOpenShell meshes it", bench.ifcopenshell.mesh(duplex), 1)


MAIN_ROWS: dict[str, Row] = {
    "measure": against_yardstick(MEASURE, 60),
    "verify": against_yardstick(VERIFY, 30),
    "recognise": against_yardstick(RECOGNISE, 5),
    "sheets": against_yardstick(SHEETS, 1),
    "check": against_yardstick(CHECK, 10),
    "nc1": against_yardstick(NC1, 10),
    **{row.__name__: row for row in (peaks, window, picture, toggle, growth, baseline)}}
ROWS: dict[str, Row] = MAIN_ROWS | {
    row.__name__: row for row in (read, convert, mesh, steel, memory, scale, exports, fire)}
