"""The sheets of parts and assemblies. Expected figures are those in the input files, and AISC's."""
import math
import unittest

from command_line import CASES, EXAMPLE
from sheets import SheetTest

CUTOUTS = CASES / "c3-cutouts.stp"
HOLES = CASES / "c6-holes.stp"
# B1 of the example: a W21X44 of 5619, coped 110 x 38 with R12.7, and three holes 44.45 from each end, 90 from the top.
BEAM = ("5619", "110", "38", "R12.7", "44", "90", "76", "3 × Ø20.6")
FINE = ("--rounding", "fine")


class ShopSheets(SheetTest):
    def test_a_beam_has_its_length_copes_and_holes(self):
        sheet = self.sheet(EXAMPLE, "mark:B1")
        self.assertHolds(sheet.texts("Dimensions"), *BEAM)
        holes = sheet.on("Outlines", "CIRCLE")
        self.assertEqual([round(2 * hole.dxf.radius, 2) for hole in holes], [20.6] * 6)
        self.assertTrue(sheet.on("Hatching", "HATCH"))

    def test_a_b_rep_without_features_gets_the_same_dimensions(self):
        faceted = self.convert(EXAMPLE, "faceted.ifc", "--shapes", "brep", "--cutouts", "brep", "--only", "mark:B1")
        self.assertHolds(self.sheet(faceted, "mark:B1").texts("Dimensions"), *BEAM)

    def test_an_assembly_lists_its_material_and_marks_its_fittings(self):
        sheet = self.sheets(EXAMPLE, "--sheets", "mark:B1")[0]
        listed = sheet.texts("Material list")
        angles = listed.index("a3")
        self.assertEqual(listed[angles:angles + 3], ["a3", "4", "L4X3-1/2X5/16"])
        self.assertHolds(listed, "W21X44", "5619", "229", '3/4" × 2" A325N, shop')
        self.assertEqual(sheet.texts("Piece marks"), ["a3"] * 2)
        self.assertEqual(sheet.texts("Notes").count("near and far side"), 2)
        self.assertHolds(sheet.texts("Notes"), "Section A-A")
        # 44 lb/ft and 7.7 lb/ft.
        gross = 1.48816 * (44 * 5.619 + 4 * 7.7 * 0.2286)
        self.assertAlmostEqual(float(listed[listed.index("One assembly") + 1]), gross, delta=0.03 * gross)

    def test_feet_inches_and_fractions(self):
        sheet = self.sheet(EXAMPLE, "mark:B1", "--dimensions", "imperial")
        self.assertIn("18'-5 7/32\"", self.sheet(EXAMPLE, "mark:B1", "--dimensions", "imperial", *FINE).texts("Dimensions"))
        self.assertHolds(sheet.texts("Dimensions"), "18'-5 1/4\"", '3"', '1 3/4"', '3 × Ø13/16"')
        self.assertHolds(sheet.texts("Title block"), "ANSI B")

    def test_each_kind_of_cutout_is_dimensioned(self):
        for mark, figures in {"notch top start 5": ("150", "70"), "chamfer top start 5": ("150", "70"),
                              "flange_notch left top start 5": ("150", "55"),
                              "flange_chamfer right top end 5": ("150", "55"),
                              "skewed_end top start 5": (f"{400 * math.tan(0.3):.1f}", "17.2° off square")}.items():
            with self.subTest(mark):
                self.assertHolds(self.sheet(CUTOUTS, "mark:" + mark, *FINE).texts("Dimensions"), "900", *figures)

    def test_a_plate_shows_its_face_and_a_flange_its_own_holes(self):
        plate = self.sheet(HOLES, "mark:BP2", "--dimensions", "mm", *FINE)
        self.assertHolds(plate.texts("Dimensions"), "1117.6", "558.8", "25.4", "914.4", "457.2", "4 × Ø27")
        beam = self.sheet(HOLES, "mark:flange", "--dimensions", "mm")
        self.assertHolds(beam.texts("Dimensions"), "2 × Ø22, near side (top)", "300", "60")
        self.assertNotIn("Bottom view", beam.texts("Notes"))

    def test_an_angle_has_its_holes_in_the_view_that_shows_them(self):
        sheet = self.sheet(EXAMPLE, "mark:a3", *FINE)
        self.assertHolds(sheet.texts("Dimensions"), "228.6", "38.1", "76.2", "3 × Ø20.6")
        # 57.15 and 31.75 must add up to the leg's 88.9.
        self.assertRegex(" ".join(sorted(sheet.texts("Dimensions"))), "31.8.*57.1|31.7.*57.2")
        self.assertEqual(len(sheet.on("Outlines", "CIRCLE")), 3)

    def test_a_mark_on_different_pieces_gets_a_sheet_for_each_and_a_warning(self):
        clash = self.changed(HOLES, {"#46,'BP2-undrilled',$,$,$,.T.": "#46,'BP2',$,$,$,.T."})
        sheets = [sheet for sheet in self.sheets(clash, "--sheets", "mark:BP2") if sheet.number.startswith("M")]
        self.assertEqual(sorted(len(sheet.on("Outlines", "CIRCLE")) for sheet in sheets), [0, 4])
        self.assertIn("2 different pieces", " ".join(sheets[0].texts("Material list")))
        self.assertIn('the mark "BP2" is on 2 pieces', self.messages)

    def test_equal_pieces_share_a_sheet_but_mirror_images_do_not(self):
        # Turned end for end, a notch in the left flange at the start is one in the right flange at the end.
        marks = [f"flange_notch {side} top {end} 5" for side in ("left", "right") for end in ("start", "end")]
        sheets = self.sheets(CUTOUTS, "--sheets", "mark:" + ",".join(marks), "--equal-pieces", "together")
        listed = [" ".join(sheet.texts("Material list")) for sheet in sheets]
        self.assertEqual(sorted([mark for mark in marks if mark in text] for text in listed),
                         [[marks[1], marks[2]], [marks[0], marks[3]]])

    def test_no_label_overlaps_another(self):
        for sheet in self.sheets(EXAMPLE, "--sheets", "assemblies,parts", "--equal-pieces", "together"):
            self.assertEqual(sheet.overlapping_texts(), [], sheet.number)
        self.assertNotIn("no room", self.messages)


if __name__ == "__main__":
    unittest.main()
