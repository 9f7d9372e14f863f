"""NC1 files written from the format's description, each with its volume by formula; and a plain reading of such files."""
import json
import math
import re

from command_line import CommandLineTest


def disc(diameter):
    return math.pi * diameter ** 2 / 4


def corner(radius):
    """What a fillet adds to a square corner."""
    return radius ** 2 * (1 - math.pi / 4)


def nc1(mark, code, sizes, *blocks, quantity=1, angles=(0, 0, 0, 0), weight=0, grade="S355", remark=""):
    """`sizes` are the length, height, width, flange, web and radius. A block is its code and its lines, parted by |."""
    header = ["Job", mark, "1", mark, grade, quantity, f"{code}-section", code, *sizes, weight, 0, *angles, remark, "", "", ""]
    lines = ["ST", *(f"  {value}" for value in header)]
    for block in blocks:
        name, *rows = block.split("|")
        lines += [name, *(f"  {row}" for row in rows)]
    return "\n".join([*lines, "EN", ""])


def outline(face, *points, block="AK"):
    return "|".join([block, *(f"{face} {point}" for point in (*points, " ".join(points[0].split()[:2]) + " 0"))])


def rectangle(face, start, end, breadth):
    points = [f"{start} 0 0", f"{end} 0 0", f"{end} {breadth} 0", f"{start} {breadth} 0"]
    return outline(face, *(points if face in "vu" else points[::-1]))


def drilled_plate(kind="", **more):
    """One hole in the middle of its width. The kind "g" is a tapped one."""
    return nc1("P1", "B", (200, 100, 0, 0, 10, 0), f"BO|v 50 50{kind} 20", **more)


BEAM = (2000, 300, 150, 10, 7, 15)
BEAM_AREA = 2 * 150 * 10 + 280 * 7 + 4 * corner(15)
COPE = outline("v", "0 0 0", "2000 0 0", "2000 300 0", "120 300 0", "120 262 -12", "108 250 0", "0 250 0")
BENT_WIDTH = 80 + 50 + math.pi / 2 * (10 + 0.4 * 6)

# By mark: the text and the volume.
PIECES = {
    "coped": (nc1("coped", "I", BEAM, COPE, rectangle("o", 120, 2000, 150), rectangle("u", 0, 2000, 150),
                  "BO|v 50o 200 22|v 50 130 22|o 600s 30 18|u 900s 120 18 0l 30 0 0", quantity=3),
              BEAM_AREA * 2000 - 120 * (1500 + 2 * corner(15) + 40 * 7) + corner(12) * 7
              - 2 * disc(22) * 7 - 2 * disc(18) * 10 - 30 * 18 * 10),
    "mitred": (nc1("mitred", "I", BEAM, angles=(30, 0, 0, 45)),
               BEAM_AREA * (2000 - 150 * math.tan(math.radians(30)) - 75)),
    "channel": (nc1("channel", "U", (900, 200, 75, 11, 8, 0), "BO|v 100 60 14|u 300 45 14"),
                (200 * 8 + 2 * 67 * 11) * 900 - disc(14) * 19),
    "angle": (nc1("angle", "L", (500, 100, 65, 8, 8, 10), "BO|v 40 55 18|u 200 38 14"),
              (157 * 8 + corner(10)) * 500 - (disc(18) + disc(14)) * 8),
    "tee": (nc1("tee", "T", (700, 160, 90, 12, 8, 0), "BO|v 60 30 18|o 300 55 14"),
            (160 * 12 + 78 * 8) * 700 - disc(18) * 12 - disc(14) * 8),
    "tube": (nc1("tube", "M", (800, 120, 80, 5, 5, 10), "BO|v 100 60 20|h 100 60 20|o 400 40 12",
                 outline("u", "500 25 0", "500 55 0", "600 55 0", "600 25 0", block="IK")),
             (120 * 80 - 110 * 70 - 4 * corner(10) + 4 * corner(5)) * 800 - (2 * disc(20) + disc(12) + 3000) * 5),
    "lipped": (nc1("lipped", "C", (1200, 200, 70, 2, 2, 0), "BO|v 80 100 14", remark="LIP 20"),
               (200 + 2 * 68 + 2 * 18) * 2 * 1200 - disc(14) * 2),
    "pipe": (nc1("pipe", "RO", (1000, 100, 100, 5, 5, 0), angles=(0, 45, 0, 0)), (disc(100) - disc(90)) * 950),
    "rod": (nc1("rod", "RU", (400, 30, 30, 0, 0, 0)), disc(30) * 400),
    "special": (nc1("special", "SO", (600, 60, 40, 0, 0, 0),
                    "PR|+ 0 0 0|+ 60 0 0|+ 60 6 0|+ 30 9 0|+ 28 40 0|+ 20 40 0|+ 20 12 0|+ 0 12 0|+ 0 0 0", "BO|v 100 10 8"),
                (20 * 12 + 8 * 40 + 2 * (40 + 9) / 2 + 30 * (9 + 6) / 2) * 600 - disc(8) * 12),
    "gusset": (nc1("gusset", "B", (300, 200, 0, 0, 12, 0), outline("v", "0 0 0", "300 0 0", "300 150 50", "250 200 0", "0 200 0"),
                   outline("v", "40 40 0", "40 90 0", "120 90 0", "120 40 0", block="IK"),
                   "BO|v 200 60 22|v 180 130 18 0l 40 0 0"),
               (60000 - corner(50) - 4000 - disc(22) - disc(18) - 40 * 18) * 12),
    "bevelled": (nc1("bevelled", "B", (250, 100, 0, 0, 20, 0),
                     outline("v", "0 0 0 45 12 -30 6", "250 0 0", "250 100 0", "0 100 0")),
                 250 * (2000 - 8 * 8 / 2 - 6 * 6 * math.tan(math.radians(30)) / 2)),
    "sunk": (nc1("sunk", "B", (150, 100, 0, 0, 20, 0), "BO|v 50 50 18|v 50 50s 32 7|v 110 50 12 10"),
             300000 - disc(18) * 13 - math.pi * 7 / 3 * (16 ** 2 + 16 * 9 + 9 ** 2) - disc(12) * 10),
    "bent": (nc1("bent", "B", (400, f"{BENT_WIDTH:.3f}", 0, 0, 6, 0), "BO|v 60 35 14|v 200 125 14",
                 f"KA|0 {80 + math.pi / 4 * 12.4:.3f} 400 {80 + math.pi / 4 * 12.4:.3f} 90 10", remark="K-FACTOR 0.4"),
             (130 + math.pi / 2 * 13) * 6 * 400 - 2 * disc(14) * 6),
}


class Written:
    """An NC1 file: its header's lines, and for each block's code the lines of numbers with their faces."""

    def __init__(self, path):
        self.text = path.read_text(encoding="utf-8")
        lines = self.text.splitlines()
        self.header = [line.strip() for line in lines[1:25]]
        self.mark, self.quantity, self.code = self.header[3], int(self.header[5]), self.header[7]
        self.sizes = [float(value) for value in self.header[8:14]]
        self.angles = [float(value) for value in self.header[16:20]]
        self.remarks = " ".join(self.header[20:])
        self.blocks = {}
        code = None
        for line in lines[25:]:
            if line.startswith(" "):
                self.blocks[code].append((line[2], *map(float, re.findall(r"-?\d+\.\d+", line))))
            else:
                code = line
                self.blocks.setdefault(code, [])


class MachineTest(CommandLineTest):
    def saved(self, texts, name="in"):
        """A folder with a file for each name."""
        (self.folder / name).mkdir()
        for stem, text in texts.items():
            (self.folder / name / f"{stem}.nc1").write_text(text, encoding="utf-8")
        return self.folder / name

    def all_pieces(self):
        return self.saved({mark: text for mark, (text, _) in PIECES.items()})

    def as_faces(self, source):
        return self.convert(source, "faces.ifc", "--shapes", "brep", "--cutouts", "brep")

    def export(self, source, *options, to="nc1", name="out", status=0):
        """The files by their names without extension."""
        ran = self.gusset("convert", source, "-o", name, "--to", to, "--report", "report.json", *options, status=status)
        self.said, self.report = ran.stdout, (self.folder / "report.json").read_text(encoding="utf-8")
        return {path.stem: path for path in (self.folder / name).iterdir() if not path.name.startswith(".")}

    def info(self, source, *options):
        return json.loads(self.gusset("info", source, "--json", "--parts", *options).stdout)
