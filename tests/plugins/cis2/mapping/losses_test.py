"""What a CIS/2 file states must survive, and so must a whole model on its way into CIS/2."""
import re
import unittest

from command_line import CASES, EXAMPLE
from exchange import ExchangeTest, Written

LOSSES = CASES / "losses"


class LossTest(ExchangeTest):
    def to_ifc(self, source, *options):
        written = self.convert(source, "out.ifc", "--report", "report.json", *options)
        self.report = (self.folder / "report.json").read_text(encoding="utf-8")
        return written.read_text(encoding="utf-8")

    def named(self, path):
        return {part["name"]: part for part in self.parts(path)}

    def assert_box(self, part, least, most):
        for found, expected in zip(part["box"][0] + part["box"][1], least + most):
            self.assertAlmostEqual(found, expected, delta=1)


class Reading(LossTest):
    def test_a_weld_without_a_path_keeps_its_size_and_costs_no_bolts(self):
        for name, bolts in (("weld-no-path.stp", 0), ("bolts-and-pathless-weld.stp", 2)):
            with self.subTest(name):
                text = self.to_ifc(LOSSES / name, "--strict")
                self.assertEqual((text.count("IFCFASTENER("), text.count("IFCMECHANICALFASTENER(")), (1, bolts))
                self.assertRegex(text, r"'Size',\$,IFC\w*LENGTHMEASURE\(8\.\)")
                self.assertNotIn("cis2.unsupported", self.gusset("validate", LOSSES / name, "--json").stdout)

    def test_a_part_without_a_shape_keeps_its_mark_and_weight(self):
        source = LOSSES / "bare-part.stp"
        text = self.to_ifc(source, "--strict")
        self.assertRegex(text, r"IFCMEMBER\('[^']*',[^,]*,'cl1',.*,\$,'cl1'\)")
        self.assertRegex(text, r"IFCQUANTITYWEIGHT\('GrossWeight',\$,\$,2\.")
        bill = self.convert(source, "bill.csv", "--table", "parts").read_text(encoding="utf-8-sig")
        (row,) = (line for line in bill.splitlines() if line.startswith("cl1"))
        self.assertRegex(row, r",2(\.0*)?(,|$)")
        self.assertNotIn("part.unreadable", self.gusset("validate", source, "--json", status=1).stdout)
        self.assertIn(row, self.convert(self.convert(source, "again.stp", "--strict"), "again.csv", "--table", "parts")
                      .read_text(encoding="utf-8-sig"))

    def test_a_located_structure_takes_its_steel_along(self):
        self.to_ifc(LOSSES / "located-structure.stp", "--verify", "--strict")
        # A W12X22 is 312 deep and 102 wide, and hangs from its top.
        self.assert_box(self.named("out.ifc")["p1"], [100000, 49949, 2688], [106000, 50051, 3000])

    def test_steel_that_is_placed_within_its_structure_is_not_moved_twice(self):
        child = ("(COORD_SYSTEM('Local','Assembly Coordinate System',$,3)COORD_SYSTEM_CARTESIAN_3D(#91003)"
                 "COORD_SYSTEM_CHILD(#11))")
        source = self.changed(LOSSES / "located-structure.stp",
                              {"COORD_SYSTEM_CARTESIAN_3D('Global','Assembly Coordinate System',$,3,#91003)": child})
        self.assert_box(self.named(source)["p1"], [100000, 49949, 2688], [106000, 50051, 3000])

    def test_an_offset_is_kept_and_reported(self):
        self.assertRegex(self.to_ifc(LOSSES / "x-offset.stp"), r"'XOffset',\$,IFC\w*LENGTHMEASURE\(250\.\)")
        self.assertIn("part.x-offset", self.report)

    def test_y_may_point_up(self):
        self.to_ifc(LOSSES / "y-up.stp", "--up", "y", "--verify")
        self.assertNotIn("model.y-up", self.report)
        parts = self.named("out.ifc")
        self.assertEqual((parts["column"]["class"], parts["beam"]["class"]), ("IfcColumn", "IfcBeam"))
        # A W27X194 is 28.1 by 14.0 inches.
        self.assert_box(parts["column"], [-357, -178, 0], [357, 178, 3810])
        self.assert_box(parts["beam"], [-178, -7620, 3810 - 357], [178, 0, 3810 + 357])

    def test_the_flag_is_suggested_only_for_a_model_on_its_side(self):
        self.to_ifc(LOSSES / "y-up.stp")
        self.assertIn("--up y", self.report)
        level = "#60=GRID('G',$,$);#61=AXIS2_PLACEMENT_3D('',#10,$,$);#62=GRID_LEVEL('L',#61,#60);#20="
        for upright in (EXAMPLE, CASES / "d-analysis.stp", self.changed(LOSSES / "y-up.stp", {"#20=": level})):
            self.to_ifc(upright)
            self.assertNotIn("model.y-up", self.report)

    def test_every_text_attribute_is_carried(self):
        source = LOSSES / "every-attribute.stp"
        texts = set(re.findall(r"Zq\d+qZ", source.read_text(encoding="utf-8")))
        text = self.to_ifc(source)
        self.assertRegex(text, r"'NutGrade',\$,IFC\w+\('Zq32qZ'\)")
        self.assertRegex(text, r"'WasherGrade',\$,IFC\w+\('Zq28qZ'\)")
        self.assertEqual(texts - set(re.findall(r"Zq\d+qZ", text)), set())
        (nut,) = self.to_cis2(self.folder / "out.ifc").all("FASTENER_SIMPLE_NUT_HEXAGONAL")
        self.assertEqual(nut[4], "Zq32qZ")


class Writing(LossTest):
    def refused(self, source):
        """The proof's words for a model that CIS/2 cannot hold."""
        self.gusset("convert", source, "-o", "out.stp", "--verify", "--report", "report.json", status=1)
        report = (self.folder / "report.json").read_text(encoding="utf-8")
        self.assertNotRegex(report, r'"verdict": "(changed|missing|moved|reshaped|extra)"')
        return report

    def test_welds_come_back_from_ifc_as_the_same_mechanisms(self):
        source = Written(LOSSES / "welds.stp")
        back = self.to_cis2(self.convert(LOSSES / "welds.stp", "there.ifc"))
        for entity in ("WELD_MECHANISM_FILLET_INTERMITTENT", "WELD_MECHANISM_GROOVE_BEVELED"):
            ((before,), (after,)) = source.all(entity), back.all(entity)
            # The first is the item's number and the seventh its size, which the source leaves to the legs.
            self.assertEqual(before[4:6] + before[7:], after[4:6] + after[7:])

    def test_a_rich_model_is_proved_in_both_models(self):
        for model in ("detailed", "design"):
            with self.subTest(model):
                self.to_cis2(LOSSES / "rich.ifc", "--model", model)

    def test_the_map_position_comes_back(self):
        self.to_cis2(LOSSES / "rich.ifc")
        conversions = [re.search(r"IFCMAPCONVERSION\(#\d+,#\d+,(.*)\)", self.to_ifc(source, "--schema", "ifc4"))[1]
                       for source in (LOSSES / "rich.ifc", self.output)]
        for before, after in zip(*(text.split(",") for text in conversions)):
            self.assertAlmostEqual(float(before), float(after), places=6)

    def test_what_cis2_cannot_hold_names_the_schema_that_can(self):
        for name, code in (("loads.ifc", "cis2.no-load"), ("analysis-inner-support.ifc", "cis2.no-inner-joints")):
            with self.subTest(name):
                words = self.refused(LOSSES / name)
                self.assertIn("this schema cannot hold it; IFC4 can", words)
                self.assertIn(code, words)

    def test_self_weight_is_an_action_of_that_source(self):
        written = Written(self.convert(LOSSES / "loads.ifc", "out.stp"))
        self.assertIn(".SELF_WEIGHT.", [action[-1] for action in written.all("PHYSICAL_ACTION_PERMANENT")])
        self.assertIn("(0.,0.,-1.)", self.to_ifc(self.folder / "out.stp", "--schema", "ifc4"))

    def test_an_arch_stays_an_arc(self):
        self.assertGreater(self.to_cis2(LOSSES / "analysis-arch.ifc").counts["ELEMENT_CURVE_COMPLEX"], 0)


if __name__ == "__main__":
    unittest.main()
