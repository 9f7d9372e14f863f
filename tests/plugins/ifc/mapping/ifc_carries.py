"""What an IFC file states reaches the output, through IFC2x3 too. The values are those in the cases' own text."""

import re
import unittest

from command_line import CASES, EXAMPLE, REFERENCE, CommandLineTest

LOSSES = CASES / "losses"
MILLIMETRE = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"


def instances(text, entity):
    return re.findall(rf"^#\d+={entity}\((.*)\);$", text, re.M)


def value(text, name):
    return float(re.search(rf"IFCPROPERTYSINGLEVALUE\('{name}',[^,]*,\w+\((.*?)\)", text)[1])


class Carried(CommandLineTest):
    def outputs(self, name, schema, *options):
        """The file in that schema: written straight, and by way of IFC2x3."""
        older = self.convert(LOSSES / name, "older.ifc", *options)
        self.gusset("validate", older)
        for source in (LOSSES / name, older):
            yield self.convert(source, "out.ifc", "--schema", schema, *options).read_text(encoding="utf-8")

    def test_self_weight_and_the_parabolic_and_the_sine_load(self):
        for text in self.outputs("loads.ifc", "ifc4", "--verify", "--strict"):
            self.assertRegex(instances(text, "IFCSTRUCTURALLOADCASE")[0], r"\(0\.,0\.,-1\.\)$")
            self.assertNotIn("CIS2_Pset_SelfWeight", text)
            for name, shape, peak in (("parabola", "PARABOLA", -4), ("sine", "SINUS", -7)):
                load = re.search(rf"CURVEACTION\(.*'{name}'.*,(#\d+),\.GLOBAL_COORDS\..*\.{shape}\.\)", text)[1]
                self.assertIn(f"{load}=IFCSTRUCTURALLOADLINEARFORCE($,$,$,{peak}.,", text)

    def test_a_support_between_the_ends_of_a_member(self):
        for text in self.outputs("analysis-inner-support.ifc", "ifc4", "--verify", "--strict"):
            nodes = instances(text, "IFCSTRUCTURALPOINTCONNECTION")
            self.assertEqual([node.split(",")[-2][0] for node in nodes], ["#"] * 3)
            self.assertEqual(len(instances(text, "IFCRELCONNECTSSTRUCTURALMEMBER")), 3)

    def test_an_arch(self):
        for text in self.outputs("analysis-arch.ifc", "ifc4", "--verify", "--strict"):
            self.assertEqual(len(instances(text, "IFCEDGECURVE")), 1)
            self.assertEqual(instances(text, "IFCEDGE"), [], "its load follows it")
            self.assertRegex(instances(text, "IFCCIRCLE")[0], r",3000\.$")

    def test_the_section_of_a_member_that_has_only_an_axis(self):
        for text in self.outputs("profile-set.ifc", "ifc4"):
            beam = re.search(r"(#\d+)=IFCBEAM\(.*'axis only'", text)[1]
            found = re.search(rf"IFCRELASSOCIATESMATERIAL\(.*\({beam}\),(#\d+)\)", text)[1]
            for pattern in (r"IFCMATERIALPROFILESETUSAGE\((#\d+),8,", r"IFCMATERIALPROFILESET\(.*\((#\d+)\)",
                            r"IFCMATERIALPROFILE\(.*#\d+,(#\d+)", r"IFCISHAPEPROFILEDEF\(.AREA.,'MYI',[^,]*,(.*)"):
                found = re.search(f"{found}={pattern}", text)[1]
            self.assertTrue(found.startswith("150.,300.,7.,11."), found)

    def test_the_factors_of_a_map(self):
        for text in self.outputs("map-scaled.ifc", "ifc4x3", "--verify", "--strict"):
            self.assertRegex(instances(text, "IFCMAPCONVERSIONSCALED")[0], r",0\.001,0\.9996,0\.9996,1\.$")
        self.convert(LOSSES / "map-scaled.ifc", "out.ifc", "--schema", "ifc4", "--verify", "--strict")

    def test_a_rigid_operation(self):
        for text in self.outputs("map-rigid.ifc", "ifc4x3", "--verify", "--strict"):
            self.assertIn(",512000.,5403000.,310.,1.,0.,0.001", instances(text, "IFCMAPCONVERSION")[0])
            self.assertIn("'EPSG:25832'", instances(text, "IFCPROJECTEDCRS")[0])

    def test_values_without_a_unit_are_in_si(self):
        text = self.convert(LOSSES / "si-values-in-mm-file.ifc", "out.ifc", "--schema", "ifc4").read_text(encoding="utf-8")
        for name, expected in (("Paint", 3.48), ("Vol", 0.016), ("YieldStress", 355)):
            self.assertAlmostEqual(value(text, name), expected)
        for unit in ("AREAUNIT", "VOLUMEUNIT", "PRESSUREUNIT"):
            self.assertRegex(self.messages, f"assumed: .*{unit}")
        self.assertIn("'Cost','EUR'", text)
        self.assertIn("'CostUSD','USD'", text)

    def test_a_self_weight_case_without_loads(self):
        source = REFERENCE / "real/ifc/analysis/etabs-building.ifc"
        if not source.exists():
            self.skipTest("no files from other programs")
        older = self.convert(source, "older.ifc", "--verify", "--strict")
        text = self.convert(older, "out.ifc", "--schema", "ifc4").read_text(encoding="utf-8")
        self.assertRegex(text, r"IFCSTRUCTURALLOADCASE\(.*'Dead'.*\(0\.,0\.,-1\.\)\)")
        self.assertNotIn("No load", text)

    def test_two_drawings_of_one_part_that_ifc4_has_no_words_for(self):
        source = self.changed(LOSSES / "map-rigid.ifc", {"#37=IFCPRODUCTDEFINITIONSHAPE($,$,(#31));": """
            #90=IFCCARTESIANPOINT((0.,0.)); #91=IFCPOLYLINE((#90,#22)); #92=IFCPOLYLINE((#22,#90));
            #93=IFCSHAPEREPRESENTATION(#12,'Plan','Curve2D',(#91));
            #94=IFCSHAPEREPRESENTATION(#12,'WalkingLine','Curve2D',(#92));
            #37=IFCPRODUCTDEFINITIONSHAPE($,$,(#31,#93,#94));"""})
        written = self.convert(source, "out.ifc", "--schema", "ifc4", "--verify", "--strict")
        self.assertIn("'WalkingLine'", instances(written.read_text(encoding="utf-8"), "IFCANNOTATION")[0])
        self.gusset("validate", written)

    def test_the_proof_holds_with_assemblies_as_groups_and_on_a_map(self):
        self.convert(EXAMPLE, "out.ifc", "--verify", "--assemblies", "group", "--crs", "EPSG:25832",
                     "--origin", "512000m,5403000m,310m", "--rotate", "270")

    def test_what_a_schema_cannot_hold_fails_the_proof_and_names_one_that_can(self):
        empty_zone = self.changed(LOSSES / "map-rigid.ifc", {
            "#42=": "#99=IFCGROUP('1R8TzHakl40lRnVplcMxm0',#7,'Phase 2',$,'Zone');\n#42="})
        for source, schema in ((empty_zone, "ifc2x3"), (LOSSES / "loads.ifc", "ifc2x")):
            ran = self.gusset("convert", source, "-o", "out.ifc", "--schema", schema, "--verify", status=1)
            self.assertIn("this schema cannot hold it; IFC4 can", ran.stdout + ran.stderr)
            self.convert(source, "out.ifc", "--schema", "ifc4", "--verify", "--strict")


class LengthUnit(CommandLineTest):
    def test_one_that_is_unknown_is_refused_until_it_is_named(self):
        faults = ({MILLIMETRE: "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.SECOND.)"},
                  {MILLIMETRE: "IFCCONTEXTDEPENDENTUNIT($,.LENGTHUNIT.,'span')"},
                  {"ASSIGNMENT((#1,#2))": "ASSIGNMENT((#2))"},
                  {"ASSIGNMENT((#1,#2))": "ASSIGNMENT((#1,#2,#39))"})
        for fault in faults:
            with self.subTest(fault):
                source = self.changed(LOSSES / "map-rigid.ifc", fault)
                refused = self.gusset("convert", source, "-o", "refused.ifc", status=3)
                self.assertRegex(refused.stderr, r"changed.ifc:\d+: .*--length-unit")
                self.assertFalse((self.folder / "refused.ifc").exists())
                text = self.convert(source, "out.ifc", "--length-unit", "inch", "--units", "mm").read_text(encoding="utf-8")
                self.assertRegex(instances(text, "IFCEXTRUDEDAREASOLID")[0], r",254\.$", "10 inches thick")

    def test_one_that_is_stated_is_kept(self):
        written = self.convert(LOSSES / "map-rigid.ifc", "out.ifc", "--length-unit", "m", "--units", "mm")
        self.assertRegex(instances(written.read_text(encoding="utf-8"), "IFCEXTRUDEDAREASOLID")[0], r",10\.$")


if __name__ == "__main__":
    unittest.main()
