"""Small IFC files drawn by hand, and a look into the CIS/2 that comes of them."""
import json
import math
import re
from collections import Counter

from command_line import CommandLineTest


class Ifc:
    """An IFC2x3 file in millimetres, from a program that Gusset does not know."""

    def __init__(self):
        self.lines = []
        self.context = self.add("IFCGEOMETRICREPRESENTATIONCONTEXT", "$", "'Model'", 3, "1.E-05", self.axes(), "$")
        units = self.add("IFCUNITASSIGNMENT", [self.add("IFCSIUNIT", "*", ".LENGTHUNIT.", ".MILLI.", ".METRE."),
                                               self.add("IFCSIUNIT", "*", ".PLANEANGLEUNIT.", "$", ".RADIAN.")])
        self.root("IFCPROJECT", "Test", "$", "$", "$", "$", [self.context], units)

    def add(self, entity, *values):
        def text(value):
            if isinstance(value, (list, tuple)):
                return "(" + ",".join(map(text, value)) + ")"
            return f"{value:.9f}" if isinstance(value, float) else str(value)
        self.lines.append(f"#{len(self.lines) + 1}={entity}{text(values)};")
        return f"#{len(self.lines)}"

    def root(self, entity, name, *values):
        return self.add(entity, f"'{len(self.lines):022d}'", "$", f"'{name}'", *values)

    def point(self, at):
        return self.add("IFCCARTESIANPOINT", [float(x) for x in at])

    def direction(self, along):
        return self.add("IFCDIRECTION", [float(x) for x in along])

    def axes(self, origin=(0, 0, 0), z=(0, 0, 1), x=(1, 0, 0)):
        return self.add("IFCAXIS2PLACEMENT3D", self.point(origin), self.direction(z), self.direction(x))

    def polyline(self, corners):
        points = [self.point(corner) for corner in corners]
        return self.add("IFCPOLYLINE", points + points[:1])

    def outline(self, corners, *holes, name=""):
        if holes:
            return self.add("IFCARBITRARYPROFILEDEFWITHVOIDS", ".AREA.", f"'{name}'", self.polyline(corners),
                            [self.polyline(hole) for hole in holes])
        return self.add("IFCARBITRARYCLOSEDPROFILEDEF", ".AREA.", f"'{name}'", self.polyline(corners))

    def circle(self, diameter):
        return self.add("IFCCIRCLEPROFILEDEF", ".AREA.", "$", self.add("IFCAXIS2PLACEMENT2D", self.point((0, 0)), "$"),
                        diameter / 2)

    def extrusion(self, profile, depth, *axes):
        return self.add("IFCEXTRUDEDAREASOLID", profile, self.axes(*axes), self.direction((0, 0, 1)), float(depth))

    def clipped(self, solid, point, normal, x):
        """Takes away the side to which the normal points."""
        space = self.add("IFCHALFSPACESOLID", self.add("IFCPLANE", self.axes(point, normal, x)), ".F.")
        return self.add("IFCBOOLEANCLIPPINGRESULT", ".DIFFERENCE.", solid, space)

    def less(self, solid, tool):
        return self.add("IFCBOOLEANRESULT", ".DIFFERENCE.", solid, tool)

    def brep(self, *stations):
        """The solid through rings of points. Seen from the next one, they run anticlockwise."""
        levels = [[self.point(at) for at in ring] for ring in stations]
        rings = [levels[0][::-1], levels[-1]] + [[below[i - 1], below[i], above[i], above[i - 1]]
                                                 for below, above in zip(levels, levels[1:]) for i in range(len(below))]
        faces = [self.add("IFCFACE", [self.add("IFCFACEOUTERBOUND", self.add("IFCPOLYLOOP", ring), ".T.")])
                 for ring in rings]
        return self.add("IFCFACETEDBREP", self.add("IFCCLOSEDSHELL", faces))

    def prism(self, corners, start, end, place=lambda x, y, z: (x, y, z)):
        return self.brep(*([place(x, y, z) for x, y in corners] for z in (start, end)))

    def element(self, entity, name, *solids, more=(), material=None):
        body = self.add("IFCSHAPEREPRESENTATION", self.context, "'Body'", "'CSG'", list(solids))
        element = self.root(entity, name, "$", "$", self.add("IFCLOCALPLACEMENT", "$", self.axes()),
                            self.add("IFCPRODUCTDEFINITIONSHAPE", "$", "$", [body]), "$", *more)
        if material:
            self.root("IFCRELASSOCIATESMATERIAL", "", "$", [element], self.add("IFCMATERIAL", f"'{material}'"))
        return element

    def opening(self, host, solid):
        self.root("IFCRELVOIDSELEMENT", "", "$", host, self.element("IFCOPENINGELEMENT", "Opening", solid))

    def text(self):
        return "\n".join(["ISO-10303-21;", "HEADER;", "FILE_DESCRIPTION((''),'2;1');",
                          "FILE_NAME('','',(''),(''),'','','');", "FILE_SCHEMA(('IFC2X3'));", "ENDSEC;", "DATA;",
                          *self.lines, "ENDSEC;", "END-ISO-10303-21;", ""])


def polygon(sides, radius, centre=(0, 0)):
    return [(centre[0] + radius * math.cos(2 * math.pi * i / sides),
             centre[1] + radius * math.sin(2 * math.pi * i / sides)) for i in range(sides)]


def rectangle(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def i_section(depth, width, web, flange):
    half = [(width / 2, -depth / 2), (width / 2, flange - depth / 2), (web / 2, flange - depth / 2),
            (web / 2, depth / 2 - flange), (width / 2, depth / 2 - flange), (width / 2, depth / 2)]
    return half + [(-x, -y) for x, y in half]


class Written:
    """The instances of a Part 21 file that has each on one line."""

    def __init__(self, path):
        self.instances = dict(re.findall(r"^(#\d+) ?= ?(.*);$", path.read_text(encoding="utf-8"), re.M))
        self.counts = Counter(entity for text in self.instances.values()
                              for entity in re.findall(r"([A-Z][A-Z_0-9]+)\(", re.sub(r"'[^']*'", "", text)))

    def all(self, entity):
        """The attributes of each, with measures as their numbers."""
        found = (re.search(rf"\b{entity}\(((?:'[^']*'|[^()']|\([^()]*\))*)\)", text) for text in self.instances.values())
        return [[self.value(item) for item in re.findall(r"'[^']*'|\([^()]*\)|[^,]+", match[1])]
                for match in found if match]

    def value(self, item):
        measure = re.search(r"_MEASURE\(([^)]*)\)", self.instances.get(item, ""))
        return float(measure[1]) if measure else item.strip("'")


class ExchangeTest(CommandLineTest):
    def parts(self, path):
        return json.loads(self.gusset("info", path, "--json", "--parts").stdout)["parts"]

    def saved(self, ifc):
        path = self.folder / "drawn.ifc"
        path.write_text(ifc.text(), encoding="utf-8")
        return path

    def to_cis2(self, source, *options):
        """Converts, proves and validates."""
        self.output = self.convert(source, "out.stp", "--verify", "--report", "report.json", *options)
        self.codes = Counter(re.findall(r'"code": "([^"]*)"', (self.folder / "report.json").read_text(encoding="utf-8")))
        self.assertNotIn('"schema.', self.gusset("validate", self.output, "--json").stdout)
        return Written(self.output)
