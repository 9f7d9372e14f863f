#!/usr/bin/env python3
"""make_tables.py SOURCE_FOLDER: writes american.tsv and metric.tsv beside this script.

README.md names the source files and describes the output. Where two sources give one name, the first is kept, and a
disagreement that KNOWN_CONFLICTS does not explain stops the script. The tests weigh each row's outline.
"""

import csv
import json
import math
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

HERE = Path(__file__).parent
INCH = 25.4
POUND_PER_FOOT = 1.488164
KG_PER_M_PER_MM2 = 0.00785

Record = dict[str, str]

# The weights in these names are 2 to 7 % below AISC's own areas, so their masses are taken from the areas.
UNDERWEIGHT = {"C3X3.5", "MC10X6.5", "M4X4.08", "M4X3.2", "M3X2.9"}
# AISC has revised these, and the newest edition counts.
KNOWN_CONFLICTS = {"C4X6.25", "C4X4.5"}
# AISC gives this name to Pipe10XS, whose wall is that of schedule 60.
MENDED_ALIASES = {"Pipe10SCH80": "Pipe10SCH60"}

# The HL sections are rolled to the dimensions of the W section of the same metric depth and mass.
HL_LETTERS = {"W1000X296": "HL1000AA", "W1000X321": "HL1000A", "W1000X371": "HL1000B", "W1000X412": "HL1000M",
              "W1100X343": "HL1100A", "W1100X390": "HL1100B", "W1100X433": "HL1100M", "W1100X499": "HL1100R"}


@dataclass
class Row:
    """Millimetres and kg/m. `web` is also a wall; a tube's `root` is its inner radius and `edge` its outer one."""

    name: str
    shape: str
    mass: float
    depth: float
    width: float = 0
    web: float = 0
    flange: float = 0
    root: float = 0
    edge: float = 0
    slope: float = 0
    lip: float = 0
    aliases: list[str] = field(default_factory=list)

    def sizes(self) -> list[float]:
        return [self.depth, self.width, self.web, self.flange]

    def line(self) -> str:
        degrees = math.degrees(math.atan(self.slope))
        values = [f"{round(v, 4):.10g}" for v in [*self.sizes(), self.root, self.edge, degrees, self.lip]]
        while values[-1] == "0":
            values.pop()
        return "\t".join(["|".join([self.name, *self.aliases]), self.shape, f"{self.mass:.4g}", *values])


def key_of(name: str) -> tuple[str, tuple[float, ...]]:
    """The letters and numbers of a name, so that HE200A and HEA200 are one."""
    number = r"\d+-\d+/\d+|\d+/\d+|[\d.]+"
    letters = "".join(group for group in re.split(number, name.upper().replace(" ", "")) if group != "X")
    return letters, tuple(round(float(sum(map(Fraction, n.split("-")))), 5) for n in re.findall(number, name))


class Tables:
    def __init__(self) -> None:
        self.by_key: dict[tuple[str, tuple[float, ...]], Row] = {}
        self.by_title: dict[str, list[Row]] = {}
        self.conflicts: list[str] = []

    def add(self, title: str, rows: Iterator[Row]) -> None:
        for row in rows:
            kept = self.by_key.setdefault(key_of(row.name), row)
            if kept is row:
                self.by_title.setdefault(title, []).append(row)
            elif any(abs(a - b) > 0.03 * a for a, b in zip(kept.sizes(), row.sizes())):
                if row.name not in KNOWN_CONFLICTS:
                    self.conflicts.append(f"{row.name}: {kept.sizes()}, but {row.sizes()} in {title}")

    def alias(self, name: str, other: str) -> None:
        row = self.by_key[key_of(name)]
        other = MENDED_ALIASES.get(other, other)
        # Pipe20STD is both 20 inches and 20 mm, and Gusset must know of both.
        is_twofold = other in ("Pipe20STD", "Pipe20XS") and other not in (name, *row.aliases)
        if key_of(other) not in self.by_key or is_twofold:
            self.by_key.setdefault(key_of(other), row)
            row.aliases.append(other)

    def write(self, path: Path, titles: list[str]) -> None:
        lines = [line for title in titles for line in [f"[{title}]", *(row.line() for row in self.by_title[title])]]
        path.write_text("\n".join(lines) + "\n", newline="\n")


def read(path: Path) -> list[Record]:
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def number(record: Record, *columns: str) -> float:
    """The first of the columns that holds a number other than 0."""
    cells = (record.get(column, "") for column in columns)
    return next((float(cell) for cell in cells if re.fullmatch(r"[\d.]+", cell) and float(cell)), 0)


def mc_slope(record: Record, depth: float, width: float, web: float, flange: float) -> float:
    """AISC tables no slope for MC channels. It is 1 in 6 or 2 degrees, and the tabled centroid tells which."""
    if not number(record, "x"):
        return math.tan(math.radians(2))
    outstand = width - web
    area = depth * web + 2 * outstand * flange
    if_parallel = (depth * web**2 / 2 + outstand * flange * (width + web)) / area
    implied = (if_parallel - number(record, "x") * INCH) * 6 * area / outstand**3
    return 1 / 6 if implied > 0.12 else math.tan(math.radians(2))


def aisc_root_radius(record: Record, thickness: float, sharp_area: float, fillets: int) -> float:
    """What kdes leaves of the thickness. On the lightest shapes kdes is generous, and the tabled area decides."""
    radius = max(number(record, "kdes", "k") * INCH - thickness, 0)
    area = number(record, "area", "A") * INCH**2
    per_radius_squared = fillets * (1 - math.pi / 4)
    if radius and sharp_area + per_radius_squared * radius**2 > 1.02 * area:
        return math.sqrt(max(area - sharp_area, 0) / per_radius_squared)
    return radius


def aisc_row(name: str, record: Record) -> Row:
    """Angles and tubes take their sizes from their names, which are not rounded as the columns are."""
    family, numbers = key_of(name)
    sizes = [n * INCH for n in numbers]
    mass = number(record, "weight", "W") * POUND_PER_FOOT
    if name in UNDERWEIGHT:
        mass = number(record, "area", "A") * INCH**2 * KG_PER_M_PER_MM2
    if family == "L":
        sharp_area = (sizes[0] + sizes[1] - sizes[2]) * sizes[2]
        return Row(name, "angle", mass, *sizes, root=aisc_root_radius(record, sizes[2], sharp_area, fillets=1))
    if family == "HSS" and len(sizes) == 3:
        return Row(name, "tube", mass, *sizes, root=sizes[2], edge=2 * sizes[2])
    if family == "HSS":
        return Row(name, "pipe", mass, sizes[0], web=sizes[1])
    if family.startswith("PIPE"):
        return Row(name, "pipe", mass, number(record, "OD") * INCH, web=number(record, "tnom") * INCH)
    depth, width, web, flange = (number(record, column) * INCH for column in ("d", "bf", "tw", "tf"))
    shape = "channel" if family.endswith("C") else "tee" if family.endswith("T") else "i"
    slope = 1 / 6 if family in ("C", "S", "ST") else 0
    if family == "MC":
        slope = mc_slope(record, depth, width, web, flange)
    at_root = flange + slope * (width - web) / (2 if shape == "channel" else 4)
    sharp_area = depth * web + (1 if shape == "tee" else 2) * (width - web) * flange
    root = aisc_root_radius(record, at_root, sharp_area, fillets=4 if shape == "i" else 2)
    return Row(name, shape, mass, depth, width, web, flange, root, slope=slope)


def aisc_v16(folder: Path) -> Iterator[Row]:
    for stem in ("w", "m", "s", "hp", "c", "mc", "l", "wt", "mt", "st", "hss", "hss-r"):
        for record in read(folder / "aisc-v16" / f"{stem}.csv"):
            name = record["shape"]
            if stem in ("l", "hss"):
                name = re.sub(r"(\d+)_(\d+)_(\d+)", r"\1-\2/\3", name).replace("_", "/")
            yield aisc_row(name.replace("_", "."), record)


def aisc_v15(records: list[Record], pipes: bool) -> Iterator[Row]:
    for record in records:
        if record["Type"] != "2L" and (record["Type"] == "PIPE") == pipes:
            yield aisc_row(record["AISC_Manual_Label"], record)


def aisc_historic(records: list[Record]) -> Iterator[Row]:
    """The newest edition of each. Only the older editions say where the fillets end."""
    toes = {key_of(r["Designation"]): r["k"] for r in reversed(records) if number(r, "k")}
    for record in records:
        name = record["Designation"].upper()
        # Tubes and angles that v15 lacks are read from their names, and the pipes are all in v15.
        if record["Type"] not in ("2L", "PIPE", "HSS", "L"):
            yield aisc_row(name, record | {"k": toes.get(key_of(name), "")})


def add_aisc_aliases(tables: Tables, v15: list[Record]) -> None:
    metric_depths = {}
    for record in (r for r in v15 if r["Type"] != "2L"):
        name, metric = record["AISC_Manual_Label"], record["AISC_Manual_Label_metric"]
        tables.alias(name, metric)
        family, (depth, *rest) = key_of(metric)
        if family.startswith("PIPE"):
            tables.alias(name, record["EDI_Std_Nomenclature"])
            tables.alias(name, record["EDI_Std_Nomenclature_metric"])
        if family == "W":
            metric_depths[key_of(name)[1][0]] = depth
            if depth in (920, 1000, 1100) and number(record, "bf") > 15:
                tables.alias(name, f"HL{depth:g}x{rest[0]:g}")
                tables.alias(name, HL_LETTERS.get(metric, name))
    for row in [r for r in tables.by_key.values() if key_of(r.name)[0] == "W" and not r.aliases]:
        if depth := metric_depths.get(key_of(row.name)[1][0]):
            tables.alias(row.name, f"W{depth:g}X{row.mass:.0f}")


def full_name(name: str) -> str:
    """Without blanks and idle zeros, and with both sides of an equal angle or a square tube."""
    name = re.sub(r"\.0(?!\d)", "", name.replace(" ", "")).replace("LNP", "L")
    name = re.sub(r"^(L|)([\d.]+)x([\d.]+)(EA|SHS|)$", r"\1\2x\2x\3\4", name)
    return re.sub(r"^TU[BC]", "UKT", re.sub(r"^IPE[a-z]", lambda m: m[0].upper(), name))


def bhom(folder: Path, region: str) -> Iterator[Row]:
    shapes = {"ISection": "i", "Channel": "channel", "Tee": "tee", "Angle": "angle", "Box": "tube", "Tube": "pipe"}
    for path in sorted((folder / "bhom").glob(f"{region}-*.csv")):
        for r in read(path):
            shape = shapes[r["Shape"]]
            yield Row(full_name(r["Name"]), shape, number(r, "Area_mm2") * KG_PER_M_PER_MM2,
                      depth=number(r, "Height_mm", "Diameter_mm"),
                      width=number(r, "Width_mm", "FlangeWidth_mm"),
                      web=number(r, "WebThickness_mm", "Thickness_mm"),
                      flange=0 if shape == "angle" else number(r, "FlangeThickness_mm"),
                      root=number(r, "RootRadius_mm", "InnerRadius_mm"),
                      edge=number(r, "ToeRadius_mm", "OuterRadius_mm"))


def eurocodepy(folder: Path) -> Iterator[Row]:
    for stem in ("i", "chs", "rhs", "shs"):
        for r in json.loads((folder / f"eu-{stem}.json").read_text()):
            name = full_name(r["Section"].replace("_", "."))
            depth, width, web, flange, radius = (10 * r[column] for column in ("h", "b", "tw", "tf", "r"))
            if stem == "i":
                yield Row(name, "i", r["m"], depth, width, web, flange, radius)
            elif stem == "chs":
                yield Row(name, "pipe", r["m"], depth, web=web)
            else:
                yield Row(name, "tube", r["m"], depth, width, web, root=web, edge=radius)


def bonsai(path: Path) -> Iterator[Row]:
    """These tables give no masses. Their European tubes have names without letters, and are left out."""
    shapes = {"I": "i", "U": "channel", "L": "angle", "Z": "zed", "C": "lipped", "RECTANGLE": "tube", "CIRCLE": "pipe"}
    for r in (r for r in read(path) if re.search("[A-Z]", r["NAME"])):
        shape = shapes[re.sub("^IFC|(SHAPE|HOLLOW)PROFILEDEF$", "", r["ENTITY"])]
        sides = sorted([number(r, "XDIM"), number(r, "YDIM")])
        depth = number(r, "OVERALLDEPTH", "DEPTH") or sides[1] or 2 * number(r, "RADIUS")
        yield Row(full_name(r["NAME"]), shape, 0, depth,
                  width=number(r, "OVERALLWIDTH", "FLANGEWIDTH", "WIDTH", "DEPTH") or sides[0],
                  web=number(r, "WEBTHICKNESS", "THICKNESS", "WALLTHICKNESS"),
                  flange=number(r, "FLANGETHICKNESS"),
                  root=number(r, "FILLETRADIUS", "INTERNALFILLETRADIUS", "INNERFILLETRADIUS"),
                  edge=number(r, "FLANGEEDGERADIUS", "EDGERADIUS", "OUTERFILLETRADIUS"),
                  lip=number(r, "GIRTH"))


def with_standard_slopes(rows: Iterator[Row]) -> Iterator[Row]:
    """Also turns each standard's flange thickness into the mean one, and takes a mass from a name that has it."""
    for row in rows:
        family, numbers = key_of(row.name)
        if family == "IPN":  # measured a quarter of the width from the tip
            row.slope = 0.14
            row.flange -= row.slope * row.web / 4
        elif family == "UPN" and row.depth <= 300:  # measured halfway across the width
            row.slope = 0.08
            row.flange -= row.slope * row.web / 2
        elif family == "UPN":
            row.slope = 0.05
        elif family == "TFB":
            row.slope = math.tan(math.radians(8))
        elif family in ("UB", "UC", "WB", "WC", "IPE") and len(numbers) == 2 and not row.mass:
            row.mass = numbers[1]
        yield row


def supplement(*families: str) -> Iterator[Row]:
    for r in read(HERE / "supplement.csv"):
        family = key_of(r["name"])[0]
        if family in families:
            values = (number(r, column) for column in ("mass", "depth", "width", "web", "flange", "root", "edge"))
            yield Row(r["name"], "channel" if family == "UPN" else "i", *values)


def main(folder: Path) -> None:
    tables = Tables()
    v15 = read(folder / "aisc-v15.csv")
    tables.add("AISC v16", aisc_v16(folder))
    # The pipes are the same in both, but the source of v16 rounds their diameters.
    tables.add("AISC v16", aisc_v15(v15, pipes=True))
    tables.add("AISC historic", aisc_v15(v15, pipes=False))
    tables.add("AISC historic", aisc_historic(read(folder / "aisc-historic-lrfd2-to-14th.csv")))
    tables.add("AISC historic", (aisc_row(r["Designation"], r) for r in read(HERE / "aisc-7th-edition.csv")))
    for title, rows in [("European", bhom(folder, "eu")),
                        ("European", eurocodepy(folder)),
                        ("European", supplement("HD", "HP", "UPN")),
                        ("British", bhom(folder, "uk")),
                        ("European", bonsai(folder / "bonsai-eu.csv")),
                        ("Australian", bonsai(folder / "bonsai-au.csv")),
                        ("Australian", supplement("TFB"))]:
        tables.add(title, with_standard_slopes(rows))
    add_aisc_aliases(tables, v15)
    tables.write(HERE / "american.tsv", ["AISC v16", "AISC historic"])
    tables.write(HERE / "metric.tsv", ["European", "British", "Australian"])
    if tables.conflicts:
        sys.exit("\n".join(["The sources disagree:", *tables.conflicts]))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
