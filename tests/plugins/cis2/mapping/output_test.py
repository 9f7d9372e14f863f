"""The options of the CIS/2 mapping, and what it does with things that CIS/2 has no word for."""
import json
import unittest

from command_line import CASES, EXAMPLE
from exchange import ExchangeTest, Ifc, Written, i_section, polygon, rectangle


def add_bolt(ifc, x, sides=24):
    """M20 x 60 as B-reps: a head of 13, a shank, and a nut of 16 after a grip of 30."""
    return [ifc.prism(polygon(6, 17.32, (x, 0)), -13, 0), ifc.prism(polygon(sides, 10, (x, 0)), 0, 60),
            ifc.prism(polygon(6, 17.32, (x, 0)), 30, 46)]


class Output(ExchangeTest):
    def kept_of(self, ifc):
        """The names that are written, and how many are stated not to be steel, guessed not to be, and guessed to be."""
        output = self.convert(self.saved(ifc), "out.stp", "--report", "report.json")
        report = (self.folder / "report.json").read_text(encoding="utf-8")
        counts = [report.count(f'"cis2.{code}"') for code in ("not-steel", "presumed-not-steel", "presumed-steel")]
        return [part["name"] for part in self.parts(output)], counts

    def test_a_design_model_has_the_same_steel_in_design_parts(self):
        written = self.to_cis2(EXAMPLE, "--model", "design")
        source = Written(EXAMPLE).counts
        self.assertEqual(written.counts["DESIGN_PART"], source["LOCATED_PART"] + source["LOCATED_PART_MARKED"])
        self.assertEqual([name for name in written.counts if name.startswith(("LOCATED_PART", "LOCATED_ASSEMBLY"))], [])

    def test_the_unit_changes_the_numbers_and_nothing_else(self):
        ifc = Ifc()
        ifc.element("IFCBEAM", "B1", ifc.extrusion(ifc.outline(i_section(300, 150, 7, 11)), 3048))
        for unit, length in {"mm": 3048, "m": 3.048, "inch": 120, "foot": 10}.items():
            with self.subTest(unit):
                (part,) = self.to_cis2(self.saved(ifc), "--units", unit).all("PART_PRISMATIC_SIMPLE")
                self.assertAlmostEqual(part[7], length, places=6)
                self.to_cis2(CASES / "d-analysis.stp", "--units", unit)

    def test_every_case_is_written_again_from_cis2_itself(self):
        for case in sorted(CASES.glob("*.stp")):
            with self.subTest(case.name):
                written = self.to_cis2(case)
                self.assertEqual(written.counts["PART_COMPLEX"] + written.counts["FEATURE_VOLUME_COMPLEX"], 0)

    def test_the_bytes_do_not_depend_on_the_threads(self):
        source = self.convert(EXAMPLE, "there.ifc", "--shapes", "brep", "--cutouts", "brep")
        one, four = (self.convert(source, "out.stp", "--threads", count).read_bytes() for count in (1, 4))
        self.assertEqual(one, four)

    def test_a_complex_property_keeps_its_members(self):
        ifc = Ifc()
        beam = ifc.element("IFCBEAM", "B1", ifc.extrusion(ifc.outline(i_section(300, 150, 7, 11)), 3000))
        depth = ifc.add("IFCPROPERTYSINGLEVALUE", "'Depth'", "$", "IFCLENGTHMEASURE(0.12)", "$")
        paint = ifc.root("IFCPROPERTYSET", "Paint", "$", [ifc.add("IFCCOMPLEXPROPERTY", "'Primer'", "$", "'Coat'", [depth])])
        ifc.root("IFCRELDEFINESBYPROPERTIES", "", "$", [beam], paint)
        values = {name: value for name, _, value in self.to_cis2(self.saved(ifc)).all("ITEM_PROPERTY")}
        self.assertEqual(values["Paint: Primer.Depth"], 0.12)

    def test_what_is_not_steel_is_left_out_and_counted(self):
        ifc = Ifc()
        ifc.element("IFCBEAM", "Steel", ifc.extrusion(ifc.outline(i_section(300, 150, 7, 11)), 3000), material="S355")
        ifc.element("IFCBEAM", "Lintel", ifc.extrusion(ifc.outline(rectangle(0, 0, 200, 400)), 3000), material="C30/37")
        ifc.element("IFCWALL", "Wall", ifc.extrusion(ifc.outline(rectangle(0, 0, 200, 4000)), 3000))
        ifc.element("IFCMEMBER", "Rafter", ifc.extrusion(ifc.outline(rectangle(0, 0, 80, 160)), 3000))
        ifc.element("IFCMEMBER", "Flat", ifc.extrusion(ifc.outline(rectangle(0, 0, 10, 160)), 3000))
        self.assertEqual(self.kept_of(ifc), (["Steel", "Flat"], [2, 1, 1]))
        self.gusset("convert", "drawn.ifc", "-o", "strict.stp", "--strict", status=1)

    def test_c45_is_steel_in_a_pin_and_concrete_in_a_beam(self):
        ifc = Ifc()
        for name, outline, grade in (("Pin", polygon(24, 30, (0, 0)), "C45"), ("Lintel", rectangle(0, 0, 200, 400), "C45"),
                                     ("Block", rectangle(0, 0, 200, 400), "C45E"), ("Batten", rectangle(0, 0, 40, 60), "C24")):
            ifc.element("IFCMEMBER", name, ifc.extrusion(ifc.outline(outline), 500), material=grade)
        self.assertEqual(self.kept_of(ifc), (["Pin", "Block"], [1, 1, 1]))

    def test_a_group_of_bolts_becomes_single_bolts_in_one_layout(self):
        ifc = Ifc()
        ifc.element("IFCMECHANICALFASTENER", "Group", *(solid for x in (0, 70, 140) for solid in add_bolt(ifc, x)),
                    more=("20.", "60."))
        written = self.to_cis2(self.saved(ifc))
        (bolt,) = written.all("FASTENER_SIMPLE_BOLT_HEXAGONAL_HEAD")
        self.assertEqual(bolt[5:7] + bolt[11:12], [20, 60, 13])
        self.assertAlmostEqual(bolt[13], 30, places=2)
        self.assertEqual(written.counts["FASTENER_SIMPLE_NUT_HEXAGONAL"], 1)
        self.assertEqual(written.counts["JOINT_SYSTEM_MECHANICAL"], 1)
        centres = sorted(round((part["box"][0][0] + part["box"][1][0]) / 2, 2) for part in self.parts(self.output))
        self.assertEqual(centres, [0, 70, 140])

    def test_a_derived_hole_does_not_pass_for_one_of_the_source(self):
        ifc = Ifc()
        plate = ifc.element("IFCPLATE", "P", ifc.extrusion(ifc.outline(rectangle(-50, -50, 150, 50)), 30), material="S355")
        ifc.opening(plate, ifc.extrusion(ifc.circle(22), 30, (0, 0, 30), (0, 0, -1)))
        for x in (0, 70):
            ifc.element("IFCMECHANICALFASTENER", "Bolt", *add_bolt(ifc, x), more=("20.", "60."))
        holes = self.to_cis2(self.saved(ifc), "--drill").all("LOCATED_FEATURE_FOR_LOCATED_PART")
        self.assertEqual([hole[2] for hole in holes], ["$", "Derived from bolts"])

    def test_a_bolt_that_is_drawn_too_coarsely_keeps_its_faces(self):
        ifc = Ifc()
        ifc.element("IFCMECHANICALFASTENER", "Group", *add_bolt(ifc, 0, 8), *add_bolt(ifc, 70, 8), more=("20.", "60."))
        written = self.to_cis2(self.saved(ifc))
        self.assertEqual((written.counts["FASTENER_SIMPLE_BOLT_HEXAGONAL_HEAD"], len(self.parts(self.output))), (0, 2))
        self.assertIn("cis2.bolt-faces", self.codes)

    def test_a_loose_part_is_in_an_assembly_for_other_programs_alone(self):
        written = self.to_cis2(CASES / "b1-design.stp")
        self.assertGreater(written.counts["LOCATED_ASSEMBLY_MARKED"], 0)
        before, after = ([part["assembly"] for part in self.parts(path)] for path in (CASES / "b1-design.stp", self.output))
        self.assertEqual(before, after)

    def test_names_stay_text(self):
        ifc = Ifc()
        ifc.element("IFCPLATE", r"It''s \X2\92FC\X0\ #1);", ifc.extrusion(ifc.outline(rectangle(0, 0, 200, 100)), 10))
        self.convert(self.saved(ifc), "out.stp", "--verify")
        listed = json.loads(self.gusset("info", "out.stp", "--json", "--parts").stdout)["parts"]
        self.assertEqual([part["name"] for part in listed], ["It's 鋼 #1);"])


if __name__ == "__main__":
    unittest.main()
