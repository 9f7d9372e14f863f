"""Small bolted joints in IFC4, and what Gusset makes of them. Bolts stand along Z, with their heads on top."""
import json
import math

from building import Building, reals, rectangle, text
from command_line import CommandLineTest

SIDE = 200


def disc(diameter):
    return math.pi * diameter ** 2 / 4


def polygon(sides, radius, at=(0, 0)):
    turns = (2 * math.pi * i / sides for i in range(sides))
    return [(at[0] + radius * math.cos(turn), at[1] + radius * math.sin(turn)) for turn in turns]


class Joints(Building):
    def __init__(self, turn=0):
        super().__init__("Joints", turn)
        self.steel = self.add("IFCMATERIAL('S355',$,'Steel')")

    def extruded(self, profile, base, height, at=(0, 0)):
        return self.add(f"IFCEXTRUDEDAREASOLID({profile},{self.frame((*at, base))},{self.direction((0, 0, 1))},{height:f})")

    def rod(self, diameter, base, top, at=(0, 0)):
        return self.extruded(self.add(f"IFCCIRCLEPROFILEDEF(.AREA.,$,$,{diameter / 2:f})"), base, top - base, at)

    def faces(self, lower, upper, base, top):
        """A B-rep between two outlines with as many corners."""
        low, high = ([self.add(f"IFCCARTESIANPOINT({reals(x, y, z)})") for x, y in ring]
                     for ring, z in ((lower, base), (upper, top)))
        loops = [low[::-1], high] + [[low[i - 1], low[i], high[i], high[i - 1]] for i in range(len(low))]
        bounds = (self.add(f"IFCFACEOUTERBOUND({self.add('IFCPOLYLOOP((' + ','.join(loop) + '))')},.T.)") for loop in loops)
        shell = ",".join([self.add(f"IFCFACE(({bound}))") for bound in bounds])
        return self.add(f"IFCFACETEDBREP({self.add(f'IFCCLOSEDSHELL(({shell}))')})")

    def block(self, outline, base, top):
        return self.faces(outline, outline, base, top)

    def product(self, entity, name, solids, rest="$,$", frame=None):
        body = self.add(f"IFCSHAPEREPRESENTATION({self.context},'Body','SolidModel',({','.join(solids)}))")
        placement = self.add(f"IFCLOCALPLACEMENT({self.placement},{frame or self.frame((0, 0, 0))})")
        return self.root(entity, name, f"$,{placement},{self.add(f'IFCPRODUCTDEFINITIONSHAPE($,$,({body}))')},{rest}")

    def part(self, name, solid, entity="IFCPLATE", material=None, frame=None):
        part = self.product(entity, name, [solid], frame=frame)
        self.root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", f"({part}),{self.storey}")
        self.root("IFCRELASSOCIATESMATERIAL", "", f"({part}),{material or self.steel}")
        return part

    def plate(self, name, base, top, at=(0, 0), hole=0, **more):
        solid = self.block(rectangle(-SIDE / 2, -SIDE / 2, SIDE / 2, SIDE / 2), base, top)
        plate = self.part(name, solid, frame=self.frame((*at, 0)), **more)
        if hole:
            opening = self.product("IFCOPENINGELEMENT", "", [self.rod(hole, base - 1, top + 1, at)])
            self.root("IFCRELVOIDSELEMENT", "", f"{plate},{opening}")

    def lap(self):
        """Two plies, from z = 0 down to -22."""
        self.plate("upper", -10, 0)
        self.plate("lower", -22, -10)
        return self

    def bolt_solids(self, diameter, length, grip=None, at=(0, 0)):
        """With a nut, if a grip is given."""
        solids = [self.rod(diameter, -length, 0, at), self.block(polygon(6, 0.9 * diameter, at), 0, 0.6 * diameter)]
        if grip:
            solids.append(self.block(polygon(6, 0.9 * diameter, at), -grip - 0.8 * diameter, -grip))
        return solids

    def fastener(self, solids, diameter=None, name="Bolt assembly", frame=None, **stated):
        """The keywords are Tekla's properties, with underscores for spaces."""
        fastener = self.product("IFCMECHANICALFASTENER", name, solids, f"$,{f'{diameter:f}' if diameter else '$'},$,$", frame)
        self.root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", f"({fastener}),{self.storey}")
        properties = []
        for key, value in stated.items():
            typed = (f"IFCLABEL({text(value)})" if isinstance(value, str) else
                     f"IFCINTEGER({value})" if key.endswith("count") else f"IFCLENGTHMEASURE({value:f})")
            properties.append(self.add(f"IFCPROPERTYSINGLEVALUE('{key.replace('_', ' ')}',$,{typed},$)"))
        if properties:
            held = self.root("IFCPROPERTYSET", "Tekla Bolt", f"({','.join(properties)})")
            self.root("IFCRELDEFINESBYPROPERTIES", "", f"({fastener}),{held}")

    def bolt(self, diameter=20, length=60, grip=22, **more):
        self.fastener(self.bolt_solids(diameter, length, grip), diameter, **more)
        return self


class DrillTest(CommandLineTest):
    def saved(self, joints, name="joints.ifc"):
        joints.write(self.folder / name)
        return self.folder / name

    def info(self, path):
        return json.loads(self.gusset("info", path, "--json", "--parts").stdout)

    def run_convert(self, source, name, *options):
        """Keeps the text of the report."""
        self.convert(source, name, "--report", "report.json", *options)
        self.report = (self.folder / "report.json").read_text(encoding="utf-8")
        return self.folder / name

    def taken(self, source, *options, output="out.ifc"):
        """The volume that drilling takes from each steel part, by name. The conversion is proved."""
        source = self.saved(source) if isinstance(source, Joints) else source
        before = {part["guid"]: part["volume"] for part in self.info(source)["parts"]}
        after = self.info(self.run_convert(source, output, "--verify", *(options or ["--drill"])))["parts"]
        return {part["name"]: before[part["guid"]] - part["volume"] for part in after if "Fastener" not in part["class"]}

    def assert_taken(self, source, expected, *options, delta=1, **more):
        taken = self.taken(source, *options, **more)
        self.assertEqual(set(taken), set(expected))
        for name, volume in expected.items():
            self.assertAlmostEqual(taken[name], volume, delta=delta, msg=name)

    def assert_told(self, code, told=True):
        self.assertEqual(f'"{code}"' in self.report, told, self.report)
