"""Plans and elevations, on paper and as annotation."""
import unittest

from command_line import CASES, EXAMPLE
from sheets import SheetTest

HUT = CASES / "drawing/hut.ifc"


class PlansAndElevations(SheetTest):
    def test_a_plan_for_each_level_and_an_elevation_for_each_grid_line(self):
        sheets = self.sheets(EXAMPLE, "--sheets", "plans,elevations")
        titles = [f"Plan at {level}" for level in ("Ground", "First floor", "Roof")]
        titles += [f"Elevation on grid line {label}" for label in "ABC12"]
        self.assertEqual(len(sheets), len(titles))
        for sheet, title in zip(sheets, titles):
            self.assertHolds(sheet.texts("Title block"), title, f"1:{sheet.scale:.0f}")
            self.assertEqual(sheet.overlapping_texts(), [], title)
        self.assertNotIn("no room", self.messages)

    def test_a_plan_has_bubbles_marks_sections_and_hatched_columns(self):
        plan = self.sheet(EXAMPLE, "level:First floor")
        self.assertEqual(sorted(plan.texts("Grid")), list("12ABC"))
        self.assertEqual(len(plan.on("Grid", "CIRCLE")), 5)
        self.assertEqual(len([cut for cut in plan.on("Hatching", "HATCH") if not cut.dxf.solid_fill]), 6)
        self.assertHolds(plan.texts("Dimensions"), "6000")
        self.assertHolds(plan.texts("Piece marks"), "B1", "B2")
        self.assertHolds(plan.texts("Section names"), "W21X44")

    def test_an_elevation_has_levels_and_storey_heights(self):
        elevation = self.sheet(EXAMPLE, "grid:1")
        self.assertHolds(elevation.texts("Dimensions"), "4000", "8000")
        self.assertHolds(elevation.texts("Levels"), "First floor  +4000")

    def test_a_level_that_rounds_to_zero_has_no_plus_sign(self):
        raised = self.changed(HUT, {"#7,$,$,.ELEMENT.,0.);": "#9000,$,$,.ELEMENT.,0.3);\n"
                                    "#9000=IFCLOCALPLACEMENT($,#9001);\n#9001=IFCAXIS2PLACEMENT3D(#9002,$,$);\n"
                                    "#9002=IFCCARTESIANPOINT((0.,0.,0.3));"})
        self.assertHolds(self.sheet(raised, "grid:1").texts("Levels"), "Ground  ±0")

    def test_a_buildings_plan_dimensions_and_lists_its_walls_and_openings(self):
        plan, schedule = self.sheets(HUT, "--sheets", "level:Ground")
        self.assertHolds(plan.texts("Dimensions"), "5000", "4000", "200", "4600", "1000", "900", "1400", "1200")
        self.assertEqual(sorted(plan.texts("Piece marks")), ["O1", "O2", "W1", "W2", "W3", "W4"])
        self.assertHolds(plan.texts("Notes"), "Room", "16.6 m²")
        cells = schedule.texts("Material list")
        window = cells.index("W4: Window")
        self.assertEqual(cells[window + 3:window + 7], ["1200", "200", "1100", "900"])
        south = cells.index("South")
        self.assertEqual(cells[south + 1:south + 6], ["0, 0, 0", "5000, 200, 2600", "5000", "200", "2600"])

    def test_paper_and_scale_are_as_asked_or_reported(self):
        plan = self.sheet(EXAMPLE, "level:Roof", "--paper", "a1", "--scale", "1:25")
        self.assertAlmostEqual(plan.scale, 25)
        self.assertHolds(plan.texts("Title block"), "A1", "1:25")
        self.assertGreater(self.sheet(EXAMPLE, "level:Roof", "--paper", "a4", "--scale", "1:10").scale, 10)
        self.assertIn("do not fit their paper at 1:10", self.messages)

    def test_a_sheet_that_does_not_exist_is_refused_with_those_that_do(self):
        refusal = self.gusset("convert", EXAMPLE, "-o", "x.pdf", "--sheets", "grid:Z", status=2).stderr
        self.assertIn("A, B, C, 1, 2", refusal)
        self.assertFalse((self.folder / "x.pdf").exists())

    def test_sheets_without_annotate_are_said_to_have_no_effect(self):
        self.convert(HUT, "bare.ifc", "--sheets", "plans")
        self.assertIn("--sheets has no effect. No plans and elevations are added.", self.messages)
        self.convert(HUT, "annotated.ifc", "--sheets", "plans", "--annotate")
        self.assertNotIn("has no effect", self.messages)

    def test_annotate_adds_each_view_once_however_often_it_runs(self):
        once = self.convert(EXAMPLE, "once.ifc", "--annotate")
        twice = self.convert(once, "twice.ifc", "--annotate")
        for path in (once, twice):
            self.assertEqual(path.read_text(encoding="utf-8").count("=IFCANNOTATION("), 3 + 5)
            self.gusset("validate", path)


if __name__ == "__main__":
    unittest.main()
