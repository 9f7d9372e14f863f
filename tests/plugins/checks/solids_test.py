"""Clashes, loose parts and marks, just either side of their limits."""
import unittest

from steel import CheckTest, Steel


def stacked(gap, turn=0):
    model = Steel(turn)
    model.box("below", (0, 0, -20), (300, 200, 0))
    model.box("above", (100, 50, gap), (500, 150, gap + 15))
    return model


class Solids(CheckTest):
    def test_an_overlap_past_the_tolerance_at_any_turn(self):
        for turn in (0, 37):
            self.assert_clean(stacked(-0.45, turn))
            self.assert_finds(stacked(-0.55, turn), "check.clash", "above", depth=0.55)
        self.assert_clean(stacked(-2), "--tolerance", "2.1")

    def test_a_preset_may_hold_the_tolerance(self):
        (self.folder / "loose.json").write_text('{"tolerance": 2.1, "schema": "ifc4"}')
        self.assert_clean(stacked(-2), "--preset", "loose.json")
        self.assert_finds(stacked(-2), "check.clash", "above", "--preset", "loose.json", "--tolerance", "1")

    def test_its_place_is_within_it(self):
        x, y, z = self.assert_finds(stacked(-4), "check.clash", "below", depth=4)["at"]
        self.assertTrue(100 < x < 300 and 50 < y < 150 and -4 < z < 0)

    def test_a_rod_in_a_hole_of_its_own_size(self):
        def pinned(diameter):
            model = Steel()
            model.box("plate", (-200, -200, 0), (200, 200, 20), holes=[model.rod(100, -1, 21)])
            model.piece("pin", model.rod(diameter, -300, 300), entity="IFCCOLUMN")
            return model
        self.assert_clean(pinned(100))
        self.assert_finds(pinned(104), "check.clash", "pin")

    def test_a_wall_that_is_pierced_however_thin(self):
        model = Steel()
        model.piece("tube", model.extruded(model.add("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,30.,1.5)"), -300, 600),
                    entity="IFCBEAM")
        model.box("plate", (-200, -200, 0), (200, 200, 20))
        self.assert_finds(model, "check.clash", "tube", "--tolerance", "3", depth=1.5)

    def test_a_duplicate_is_no_clash_as_well(self):
        model = stacked(0)
        model.box("again", (0, 0, -20), (300, 200, 0))
        self.assert_finds(model, "steel.duplicate", "again")

    def test_against_another_model(self):
        def duct(gap):
            other = Steel()
            other.box("duct", (0, 0, gap), (300, 300, gap + 400), entity="IFCWALL")
            other.box("lagging", (0, 0, gap + 200), (300, 300, gap + 500), entity="IFCWALL")
            return other.write(self.folder / "duct.ifc")
        beam = Steel()
        beam.box("beam", (-500, 100, -20), (500, 200, 0))
        self.assert_clean(beam, "--with", duct(0))
        self.assert_finds(beam, "check.clash", "duct", "--with", duct(-3), depth=3)
        self.assert_clean(beam, "--with", duct(25), "--clearance", "25")
        found = self.assert_finds(beam, "check.clash", "duct", "--with", duct(24.8), "--clearance", "25")
        self.assertIn("24.8 mm apart", found["message"])

    def test_a_loose_part_counts_in_a_detailed_model_only(self):
        def with_cleat(gap):
            model = Steel().joint()
            model.box("cleat", (50, 50, gap), (90, 110, gap + 8))
            return model
        self.assert_clean(with_cleat(3.2))
        self.assert_finds(with_cleat(3.4), "check.unconnected", "cleat")
        self.assert_clean(stacked(50))

    def test_an_assembly_that_falls_apart(self):
        def welded(gap):
            model = Steel()
            model.box("floor", (-500, -500, -20), (1500, 500, 0))
            model.assembly("A1", [model.box("main", (0, 0, 0), (1000, 200, 20)),
                                  model.box("tab", (1000 + gap, 0, 0), (1100, 100, 10))])
            return model
        self.assert_clean(welded(3.2))
        self.assertIn("A1", self.assert_finds(welded(3.4), "check.unconnected", "tab")["message"])

    def test_marks(self):
        def two(length, mark):
            model = Steel()
            model.box("first", (0, 0, 0), (300, 100, 10), mark="P1")
            model.box("second", (0, 200, 0), (length, 300, 10), mark=mark)
            return model
        self.assertEqual(self.findings(two(300.2, "P1"), status=0), [])
        self.assertIn("301.5", self.assert_finds(two(301.5, "P1"), "check.mark", "second")["message"])
        self.assertEqual(self.findings(two(301.5, "P2"), status=0), [])
        note, = self.findings(two(300, "P2"), status=0)
        self.assertEqual((note["code"], note["note"]), ("check.mark", True))

    def test_a_namesake_in_another_model_does_not_hide_a_shared_mark(self):
        own, other = Steel(), Steel()
        own.box("first", (0, 0, 0), (300, 100, 10), mark="P1")
        own.box("second", (0, 200, 0), (320, 300, 10), mark="P1")
        other.box("third", (-100, -100, 990), (250, 100, 1000), mark="P1")
        other.bolt(length=30, grip=10, frame=other.frame((0, 0, 1000)))
        found = self.findings(own, "--with", other.write(self.folder / "other.ifc"))
        self.assertEqual([(one["code"], {part["name"] for part in one["parts"]}) for one in found],
                         [("check.mark", {"first", "second"})])

    def test_like_findings_are_grouped_but_not_in_the_json(self):
        model = Steel()
        for row in range(3):
            model.box(f"below{row}", (0, 500 * row, -20), (300, 500 * row + 200, 0), mark="P1")
            model.box(f"above{row}", (100, 500 * row, -2), (500, 500 * row + 100, 13), mark="P2")
        self.assertEqual(len(self.findings(model)), 3)
        told = self.gusset("check", "model.ifc", status=1).stdout
        self.assertEqual(told.count("overlap"), 1)
        self.assertIn("P1, P2: they overlap by 2 mm. Places: 3", told)


if __name__ == "__main__":
    unittest.main()
