"""buildingSMART's agreements: `gusset validate` finds each broken one, and Gusset's own IFC keeps them."""
import json
import math
import re
import time
import unittest

from building import Building, reals, rectangle
from command_line import CASES, EXAMPLE, CommandLineTest

SCHEMAS = ("ifc2x3", "ifc4", "ifc4x3")
CORNERS = [(0, 0, 0), (100, 0, 0), (0, 100, 0), (0, 0, 100)]
TETRAHEDRON = [(0, 2, 1), (0, 1, 3), (1, 2, 3), (0, 3, 2)]


class Shed(Building):
    """It breaks no agreement until a test makes it."""

    def __init__(self):
        super().__init__("Shed")
        self.project = next(f"#{i + 1}" for i, line in enumerate(self.lines) if line.startswith("IFCPROJECT("))
        self.add(f"IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,{self.context},$,.MODEL_VIEW.,$)")
        self.beam = self.prism("IFCBEAM", "B1", rectangle(0, 0, 100, 200), 5000, 3000)

    def edit(self, old, new):
        i, = (i for i, line in enumerate(self.lines) if old in line)
        self.lines[i] = self.lines[i].replace(old, new)

    def points(self, points):
        return [self.add(f"IFCCARTESIANPOINT({reals(*point)})") for point in points]

    def form(self, identifier, kind, *items):
        return self.add(f"IFCSHAPEREPRESENTATION({self.context},'{identifier}','{kind}',({','.join(items)}))")

    def product(self, entity, *forms, rest="$,$"):
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({','.join(forms)}))") if forms else "$"
        product = self.root(entity, "P", f"$,{self.storey_placement(0)},{shape},{rest}")
        if entity == "IFCSPACE":
            self.root("IFCRELAGGREGATES", "", f"{self.storey},({product})")
        else:
            self.root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", f"({product}),{self.storey}")
        return product

    def shell(self, entity, corners, faces):
        points = self.points(corners)
        loops = [self.add(f"IFCPOLYLOOP(({','.join(points[i] for i in face)}))") for face in faces]
        faces = [self.add(f"IFCFACE(({self.add(f'IFCFACEOUTERBOUND({loop},.T.)')}))") for loop in loops]
        return self.add(f"{entity}(({','.join(faces)}))")

    def brep(self, faces):
        return self.form("Body", "Brep", self.add(f"IFCFACETEDBREP({self.shell('IFCCLOSEDSHELL', CORNERS, faces)})"))

    def sheet(self, corners, faces):
        model = self.add(f"IFCSHELLBASEDSURFACEMODEL(({self.shell('IFCOPENSHELL', corners, faces)}))")
        self.product("IFCCOVERING", self.form("Body", "SurfaceModel", model))

    def triangles(self, indices):
        points = self.add(f"IFCCARTESIANPOINTLIST3D(({','.join(reals(*corner) for corner in CORNERS)}))")
        faces = self.add(f"IFCTRIANGULATEDFACESET({points},$,.T.,({indices}),$)")
        self.product("IFCWALL", self.form("Body", "Tessellation", faces))

    def line(self, *points):
        return self.add(f"IFCPOLYLINE(({','.join(self.points(points or [(0, 0), (9, 0)]))}))")

    def axis(self, curve):
        self.product("IFCWALL", self.form("Axis", "Curve2D", curve))

    def arc(self, rise):
        self.axis(self.add(f"IFCINDEXEDPOLYCURVE({self.add(f'IFCCARTESIANPOINTLIST2D(((0.,0.),(5.,{rise}),(9.,0.)))')},"
                           "(IFCARCINDEX((1,2,3))),$)"))

    def mapped(self, identifier):
        source = self.add(f"IFCREPRESENTATIONMAP({self.frame((0, 0, 0))},{self.form(identifier, 'Curve2D', self.line())})")
        target = self.add(f"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{self.points([(0, 0, 0)])[0]},$,$)")
        self.product("IFCWALL", self.form("Axis", "MappedRepresentation", self.add(f"IFCMAPPEDITEM({source},{target})")))

    def derived(self, y):
        turn = self.add(f"IFCCARTESIANTRANSFORMATIONOPERATOR2D({self.direction((-1, 0))},{self.direction((0, y))},"
                        f"{self.points([(0, 0)])[0]},$)")
        self.add(f"IFCDERIVEDPROFILEDEF(.AREA.,$,{self.add('IFCRECTANGLEPROFILEDEF(.AREA.,$,$,9.,9.)')},{turn},$)")

    def unit(self, name, metres):
        size = self.add(f"IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({metres}),{self.add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)')})")
        self.edit("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)",
                  f"IFCCONVERSIONBASEDUNIT({self.add('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)')},.LENGTHUNIT.,'{name}',{size})")

    def bolt(self, is_relative=True):
        """A part of the beam."""
        base = self.lines[int(self.beam[1:]) - 1].split(",")[5] if is_relative else self.placement
        bolt = self.root("IFCFASTENER", "F", f"$,{self.add(f'IFCLOCALPLACEMENT({base},{self.frame((0, 0, 0))})')},$,$,$")
        self.root("IFCRELAGGREGATES", "", f"{self.beam},({bolt})")
        return bolt

    def groups(self, *ties):
        groups = [self.root("IFCGROUP", name, "$") for name in "ABC"]
        for whole, member in ties:
            self.root("IFCRELASSIGNSTOGROUP", "", f"({groups[member]}),$,{groups[whole]}")

    def typed(self, own, of_type):
        kind = self.root("IFCBEAMTYPE", "T", f"$,$,$,$,$,{of_type}")
        self.root("IFCRELDEFINESBYTYPE", "", f"({self.product('IFCBEAM', rest=f'$,{own}')}),{kind}")

    def quantity(self, name, method):
        length = self.add(f"IFCQUANTITYLENGTH('{name}',$,$,3000.,$)")
        quantities = self.root("IFCELEMENTQUANTITY", "Qto_BeamBaseQuantities", f"{method},({length})")
        self.root("IFCRELDEFINESBYPROPERTIES", "", f"({self.beam}),{quantities}")


def circle(count):
    return [(1e5 * math.cos(2 * math.pi * i / count), 1e5 * math.sin(2 * math.pi * i / count)) for i in range(count)]


def swapped(points):
    return [points[1], points[0], *points[2:]]


# Each code, with a change that keeps its rule and a like one that breaks it.
RULES = [
    ("deprecated", lambda s, x: s.product(x), "IFCWALL", "IFCWALLSTANDARDCASE"),
    ("deprecated", lambda s, x: s.product("IFCWALL", rest=f"$,{x}"), ".SHEAR.", ".STANDARD."),
    ("deprecated", lambda s, x: s.product("IFCSTAIRFLIGHT", rest=f"$,{x},$,$,$,$"), "$", "12"),
    ("unit-name", lambda s, x: s.unit(x, 0.0254), "INCH", "Zoll"),
    ("unit-size", lambda s, x: s.unit("foot", x), 0.3048, 0.305),
    ("declared", lambda s, x: s.root("IFCRELDECLARES", "", f"{s.project},({s.beam if x else s.root('IFCGROUP', 'G', '$')})"),
     False, True),
    ("no-parent", lambda s, x: s.root("IFCWALL", "W", "$,$,$,$,$") if x else s.product("IFCWALL"), False, True),
    ("two-parents", lambda s, x: s.edit(f"({s.beam}),{s.storey}", f"({s.beam}{x.format(s.bolt())}),{s.storey}"), "", ",{}"),
    ("breakdown", lambda s, x: s.edit(f"{s.building},({s.storey})", f"{getattr(s, x)},({s.storey})"), "building", "project"),
    ("part-placement", Shed.bolt, True, False),
    ("cycle", lambda s, x: s.groups((0, 1), (1, 2), x), (0, 2), (2, 0)),
    ("user-defined", lambda s, x: s.product("IFCBEAM", rest=f"$,{x}"), ".JOIST.", ".USERDEFINED."),
    ("type-overridden", lambda s, x: s.typed(".JOIST.", x), ".NOTDEFINED.", ".JOIST."),
    ("representation", lambda s, x: s.product("IFCWALL", s.form(x, "Curve2D", s.line())), "FootPrint", "Plan"),
    ("representation", lambda s, x: s.product("IFCWALL", s.form("Axis", x, s.line())), "Curve2D", "Lines"),
    ("repeated-representation", lambda s, x: s.product("IFCWALL", *(s.form(name, "Curve2D", s.line()) for name in ("Axis", x))),
     "FootPrint", "Axis"),
    ("mapped", Shed.mapped, "Axis", "FootPrint"),
    ("space-shape", lambda s, x: s.product("IFCSPACE", s.brep(TETRAHEDRON), s.form(x, "Curve2D", s.line()), rest="$,$,$,$"),
     "FootPrint", "Axis"),
    ("mirrored-profile", Shed.derived, -1, 1),
    ("repeated-point", lambda s, x: s.axis(s.line((0, 0), (9, 0), (9, 9), (x, 0))), 0.00002, 0.000005),
    ("repeated-point", lambda s, x: s.axis(s.line(*circle(50), circle(x)[7])), 51, 50),
    ("straight-arc", Shed.arc, "1.", "0."),
    ("crossing-outline", lambda s, x: s.prism("IFCWALL", "W", x(circle(6)), 0, 9), list, swapped),
    ("crossing-outline", lambda s, x: s.prism("IFCWALL", "W", x(circle(60)), 0, 9), list, swapped),
    ("open-shell", lambda s, x: s.product("IFCWALL", s.brep([x, *TETRAHEDRON[1:]])), (0, 2, 1), (0, 1, 2)),
    ("open-shell", lambda s, x: s.triangles("(1,3,2),(1,2,4),(2,3,4)" + x), ",(1,4,3)", ""),
    ("index", lambda s, x: s.triangles(f"(1,3,2),(1,2,4),(2,3,4),(1,{x},3)"), 4, 5),
    ("split-shell", lambda s, x: s.sheet([*CORNERS, (9, 9, 9), (5, 0, 9)], [(0, 1, 2), (x, 4, 5)]), 0, 3),
    ("bent-face", lambda s, x: s.sheet([(0, 0, 0), (9, 0, 0), (9, 9, x), (0, 9, 0)], [(0, 1, 2, 3)]), 0.00002, 0.0001),
    ("set-name", lambda s, x: s.properties(s.beam, x, LoadBearing="IFCBOOLEAN(.T.)"), "Pset_BeamCommon", "Pset_Shop"),
    ("set-holder", lambda s, x: s.properties(s.beam, x, LoadBearing="IFCBOOLEAN(.T.)"), "Pset_BeamCommon", "Pset_WallCommon"),
    ("set-holder", lambda s, x: s.properties(s.product("IFCFASTENER", rest=f"$,{x}"), "Pset_FastenerWeld", Type1="IFCLABEL('V')"),
     ".WELD.", ".GLUE."),
    ("set-member", lambda s, x: s.properties(s.beam, "Pset_BeamCommon", LoadBearing=x), "IFCBOOLEAN(.T.)", "IFCLABEL('yes')"),
    ("set-member", lambda s, x: s.quantity(x, "'BaseQuantities'"), "Length", "CutLength"),
    ("quantity-method", lambda s, x: s.quantity("Length", x), "'BaseQuantities'", "$"),
]


class Validating(CommandLineTest):
    def codes(self, path, status, kind="findings"):
        return {entry["code"] for entry in json.loads(self.gusset("validate", path, "--json", status=status).stdout)[kind]}

    def shed(self, change, *arguments):
        shed = Shed()
        change(shed, *arguments)
        return shed.write(self.folder / "shed.ifc")


class Validate(Validating):
    def test_each_rule_tells_a_file_that_keeps_it_from_one_that_breaks_it(self):
        for code, change, good, bad in RULES:
            with self.subTest(code=code, bad=bad):
                self.assertEqual(self.codes(self.shed(change, good), 0), set())
                self.assertEqual(self.codes(self.shed(change, bad), 1), {"agreement." + code})

    def test_what_is_only_ill_advised_leaves_the_file_valid(self):
        for code, change in (("unused", lambda s: s.add("IFCMATERIAL('S355',$,$)")),
                             ("set-prefix", lambda s: s.properties(s.beam, "PSet_Shop", Bay="IFCINTEGER(2)")),
                             ("context", lambda s: s.edit("CONTEXT('Body'", "CONTEXT('Solid'")),
                             ("release", None)):
            path = self.shed(change) if change else self.changed(self.shed(id), {"'IFC4'": "'IFC4X1'"})
            self.assertEqual(self.codes(path, 0, "warnings") - {"agreement.no-map"}, {"agreement." + code})

    def test_ifc4x3_needs_a_known_map_system(self):
        path = self.convert(CASES / "building/two-buildings.ifc", "out.ifc", "--schema", "ifc4x3")
        self.assertEqual(self.codes(self.changed(path, {"EPSG:25832": "Works grid"}), 1), {"agreement.map"})

    def test_what_gusset_cannot_read_is_a_warning(self):
        def light(shed):
            source = shed.add(f"IFCLIGHTSOURCEAMBIENT($,{shed.add('IFCCOLOURRGB($,1.,1.,1.)')},$,$)")
            shed.product("IFCBEAM", shed.form("Body", "LightSource", source))

        self.assertLessEqual({"ifc.body.unreadable", "steel.no-body"}, self.codes(self.shed(light), 0, "warnings"))
        self.assertIn("Warnings, which do not", self.gusset("validate", "shed.ifc").stdout)

    def test_a_fault_in_steel_is_still_a_finding(self):
        path = self.convert(CASES / "a2-plate.stp", "out.ifc", "--with", CASES / "a2-plate.stp")
        self.assertEqual(self.codes(path, 1), {"steel.duplicate"})

    def test_a_finding_says_where_and_what_to_do(self):
        printed = self.gusset("validate", self.shed(Shed.bolt, False), status=1).stdout
        self.assertRegex(printed, r"shed.ifc:\d+: #\d+ F: the part is not placed relative.*\n  Make its placement")

    def test_a_long_polyline_takes_no_long_time(self):
        # Its 5 billion pairs of points would take a minute.
        path = self.shed(lambda s: s.axis(s.line(*circle(100_000))))
        start = time.monotonic()
        self.assertEqual(self.codes(path, 0), set())
        self.assertLess(time.monotonic() - start, 20)


class Written(Validating):
    def test_the_cases_keep_every_rule(self):
        for case in (EXAMPLE, *CASES.glob("*.stp"), *CASES.glob("building/*.ifc"), *CASES.glob("annotation/*.ifc"),
                     CASES / "losses/rich.ifc", CASES / "losses/loads.ifc"):
            for schema in SCHEMAS:
                with self.subTest(case=case.name, schema=schema):
                    self.assertEqual(self.codes(self.convert(case, "out.ifc", "--schema", schema), 0), set())

    def test_a_source_that_breaks_a_rule_of_form_is_mended(self):
        for code, change, _, bad in RULES:
            if code not in ("breakdown", "cycle", "crossing-outline", "open-shell", "index", "bent-face", "repeated-point"):
                with self.subTest(code=code, bad=bad):
                    self.assertEqual(self.codes(self.convert(self.shed(change, bad), "out.ifc", "--schema", "ifc4"), 0), set())

    def test_what_is_deprecated_takes_another_form_and_is_still_proved(self):
        def deprecated(shed):
            wall = shed.prism("IFCWALLSTANDARDCASE", "W", rectangle(0, 0, 900, 200), 0, 900)
            materials = ",".join(shed.add(f"IFCMATERIAL('{name}',$,$)") for name in ("Brick", "Mortar"))
            shed.root("IFCRELASSOCIATESMATERIAL", "", f"({wall}),{shed.add(f'IFCMATERIALLIST(({materials}))')}")

        for schema in SCHEMAS:
            self.assertEqual(self.codes(self.convert(self.shed(deprecated), "out.ifc", "--schema", schema, "--verify"), 0), set())

    def test_a_space_of_faces_gets_its_footprint(self):
        source = self.shed(lambda s: s.product("IFCSPACE", s.brep(TETRAHEDRON), rest="$,$,$,$"))
        text = self.convert(source, "out.ifc", "--schema", "ifc4").read_text()
        curve, = re.findall(r"'FootPrint','Curve2D',\((#\d+)\)", text)
        corners = re.search(rf"{curve}=IFCPOLYLINE\(\((.*)\)\)", text)[1].split(",")
        self.assertEqual({re.search(rf"{corner}=IFCCARTESIANPOINT\(\((.*)\)\)", text)[1] for corner in corners},
                         {"0.,0.", "100.,0.", "0.,100."})
        self.convert("out.ifc", "again.ifc", "--schema", "ifc4", "--strict")

    def test_what_a_standard_set_does_not_allow_stands_beside_it_and_comes_back(self):
        source = self.shed(lambda s: s.properties(s.beam, "Pset_BeamCommon", Reference="IFCLABEL('B-1')", Bay="IFCINTEGER(2)"))
        for schema in SCHEMAS:
            text = self.convert(source, "out.ifc", "--schema", schema, "--verify").read_text()
            self.assertIn("NonStandard_Pset_BeamCommon", self.messages)
            self.assertIn("'Reference',$,IFCIDENTIFIER('B-1')", text)
            # IFC2x2 has no table of sets, so the set is whole again there.
            whole = self.convert("out.ifc", "old.ifc", "--schema", "ifc2x2").read_text()
            self.assertRegex(whole, r"'Pset_BeamCommon',\$,\(#\d+,#\d+\)")
            self.assertNotIn("NonStandard", whole)


if __name__ == "__main__":
    unittest.main()
