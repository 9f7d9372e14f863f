"""Welds, bolts, sides, work points and bends. Expected figures are those of the solids that are built here."""
import math
import unittest

from ezdxf.math import Vec2

from command_line import CASES, EXAMPLE, REFERENCE
from fabrications import IPE300, X, Fabrication, truss, welded
from sheets import SheetTest

TEKLA = REFERENCE / "real/ifc/steel/tekla18-schependomlaan.ifc"


class Assemblies(SheetTest):
    def drawn(self, model, *options, which="assemblies"):
        return self.sheets(model.write(self.folder / "model.ifc"), "--sheets", which, *options)[0]

    def side_of(self, sheet, size):
        """1 where the size stands over its reference line, and -1 under it."""
        at = next(Vec2(text.dxf.align_point) for text in sheet.on("Weld symbols", "TEXT") if text.plain_text() == size)
        lines = [Vec2(line[0][:2]) for line in sheet.on("Weld symbols", "LWPOLYLINE")
                 if len(line) == 3 and line[0][1] == line[1][1]
                 and min(line[0][0], line[1][0]) < at.x < max(line[0][0], line[1][0])]
        return math.copysign(1, at.y - min(lines, key=lambda end: abs(end.y - at.y)).y)

    def test_iso_symbols(self):
        sheet = self.drawn(welded())
        # 400 holds three runs of 50 at a pitch of 150, which leaves gaps of 100.
        self.assertEqual(sorted(sheet.texts("Weld symbols")),
                         sorted(["a5", "z6", "240", "z6", "240", "4", "3 × 50 (100)", "10", "150"]))
        self.assertEqual(self.side_of(sheet, "a5"), 1)
        dashed = [line for line in sheet.on("Weld symbols", "LINE") if line.dxf.linetype.startswith("Dashes")]
        self.assertEqual(len(dashed), 3, "all but the symmetrical weld")
        self.assertEqual(len(sheet.on("Weld symbols", "CIRCLE")), 1, "all round")
        self.assertEqual(len(sheet.on("Weld symbols", "HATCH")), 4 + 1, "the arrows and one flag")

    def test_aws_symbols_give_the_leg_and_the_pitch(self):
        sheet = self.drawn(welded(), "--weld-symbols", "aws")
        self.assertHolds(sheet.texts("Weld symbols"), "7.1", "6", "50-150")
        self.assertEqual(self.side_of(sheet, "7.1"), -1)
        self.assertFalse([line for line in sheet.on("Weld symbols", "LINE") if line.dxf.linetype.startswith("Dashes")])

    def test_different_fittings_point_at_different_spots_and_name_their_side(self):
        sheet = self.drawn(welded())
        tips = dict(sheet.leaders("Piece marks"))
        self.assertEqual(sorted(tips), ["end", "far", "near", "pair"])
        self.assertGreater(tips["near"].distance(tips["far"]), 2 * sheet.scale)
        notes = sheet.on("Notes", "TEXT")
        for mark, side in (("near", "near side"), ("far", "far side"), ("pair", "near and far side")):
            at = next(Vec2(text.dxf.align_point) for text in sheet.on("Piece marks", "TEXT") if text.plain_text() == mark)
            self.assertEqual(min(notes, key=lambda note: at.distance(Vec2(note.dxf.align_point))).plain_text(), side)

    def test_fittings_that_are_turned_differently_share_no_section(self):
        for heights, sections in (((60, 60), 1), ((60, -60), 2)):
            model = Fabrication()
            model.member("beam", IPE300, (0, 0, 0), (3000, 0, 0))
            for x, z in zip((1000, 2000), heights):
                model.drill(model.plate("fin", 100, 200, (x, -53.55, 0), (x + 10, -53.55, 0)), 18, (x - 5, -70, z), X)
            titles = [text for text in self.drawn(model.assemble("B")).texts("Notes") if text.startswith("Section ")]
            self.assertEqual(len(titles), sections)

    def test_the_list_tells_both_sides_of_an_unequal_weld(self):
        model = Fabrication()
        model.member("beam", IPE300, (0, 0, 0), (3000, 0, 0))
        model.plate("end", 180, 340, (-15, 0, 0), (0, 0, 0))
        model.weld([(0, -75, 150), (0, 75, 150)], {"Type1": "Fillet", "Size1": 8, "Type2": "Fillet", "Size2": 5})
        self.assertIn("fillet weld 8, fillet weld 5 on the other side",
                      " ".join(self.drawn(model.assemble("B")).texts("Material list")))

    def test_every_corner_of_a_jagged_section_has_its_figures(self):
        model = Fabrication()
        points = [(0, 0), (900, 0), (900, 900), (600, 900), (560, 850), (590, 790), (530, 745), (575, 680), (0, 680)]
        listed = model.add("IFCCARTESIANPOINTLIST2D((" + ",".join(f"({x}.,{y}.)" for x, y in points + points[:1]) + "))")
        curve = model.add(f"IFCINDEXEDPOLYCURVE({listed},$,$)")
        model.member("J", f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})", (0, 0, 0), (600, 0, 0), entity="IFCPLATE")
        self.assertHolds(self.drawn(model.assemble("J"), which="parts").texts("Dimensions"), "50", "60", "45", "65")

    @unittest.skipUnless(REFERENCE.exists(), "needs the reference material")
    def test_a_weld_that_is_given_to_its_parts_alone_is_on_their_sheet(self):
        sheets = self.sheets(REFERENCE / "real/ifc/steel/tekla20-precast-stairs-welds.ifc", "--sheets", "assemblies")
        self.assertEqual(["fillet weld" in " ".join(sheet.texts("Material list")) for sheet in sheets], [True, True],
                         "the file has the marks H12 and Hs01")

    def test_a_truss_can_be_laid_out(self):
        texts = self.drawn(truss()).texts("Dimensions")
        self.assertHolds(texts, "1200", "2400", "3600", "900")
        self.assertEqual(texts.count("1500"), 4)
        self.assertEqual(texts.count("slope 36.9°, 750 in 1000"), 4)
        self.assertEqual(texts.count(str(round(math.hypot(3600, 900)))), 2)

    def test_a_bent_bar_has_its_straights_radii_and_developed_length(self):
        model, inset = Fabrication(), 50 * (1 - math.sqrt(0.5))
        model.bar("U", 20, (0, 0, 300), (0, 0, 50), ((inset, 0, inset), (50, 0, 0)), (550, 0, 0),
                  ((600 - inset, 0, inset), (600, 0, 50)), (600, 0, 200))
        sheet = self.drawn(model.assemble("U"), which="parts")
        self.assertEqual(sorted(sheet.texts("Dimensions")),
                         sorted(["250", "500", "150", "620", "310", "20", "20", *["bend 90°, R40 inside"] * 2]))
        self.assertIn(f"Developed length: {round(900 + 50 * math.pi)}.", " ".join(sheet.texts("Material list")))

    def test_a_bend_that_is_drawn_in_chords_has_one_radius(self):
        model = Fabrication()
        chords = [(40 - 40 * math.cos(i * math.pi / 8), 0, 40 - 40 * math.sin(i * math.pi / 8)) for i in range(5)]
        model.bar("L", 12, (0, 0, 300), *chords, (500, 0, 0))
        texts = self.drawn(model.assemble("L"), which="parts").texts("Dimensions")
        self.assertEqual([text for text in texts if "bend" in text], ["bend 90°, R34 inside"])

    def test_a_bent_plate_gets_its_flat_pattern(self):
        model = Fabrication()
        # Legs of 100 and 60 over the outside, 8 thick, and R10 inside.
        points = [(0, 100), (0, 18), (18 - 18 * math.sqrt(0.5),) * 2, (18, 0), (60, 0), (60, 8), (18, 8),
                  (18 - 10 * math.sqrt(0.5),) * 2, (8, 18), (8, 100)]
        listed = model.add("IFCCARTESIANPOINTLIST2D((" + ",".join(f"({x:.6f},{y:.6f})" for x, y in points) + "))")
        curve = model.add(f"IFCINDEXEDPOLYCURVE({listed},(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)),IFCLINEINDEX((4,5,6,7)),"
                          "IFCARCINDEX((7,8,9)),IFCLINEINDEX((9,10,1))),$)")
        model.member("B", f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})", (0, 0, 0), (400, 0, 0), entity="IFCPLATE")
        sheet = self.drawn(model.assemble("B"), "--rounding", "fine", which="parts")
        allowance = math.pi / 2 * (10 + 0.4 * 8)
        self.assertIn("Flat pattern", sheet.texts("Notes"))
        self.assertHolds(sheet.texts("Dimensions"), f"{82 + 42 + allowance:.1f}", f"{82 + allowance / 2:.1f}")
        self.assertRegex("\n".join(sheet.texts("Dimensions")), "bend 90° (up|down), R10 inside")

    def test_a_crowded_end_is_enlarged(self):
        model = Fabrication()
        model.member("beam", IPE300, (0, 0, 0), (3000, 0, 0))
        for x in (20, 35, 50, 65):
            model.plate(f"p{x}", 60, 100 + x, (x, -33.55, 0), (x + 6, -33.55, 0))
        sheet = self.drawn(model.assemble("C"), "--scale", "1:20")
        self.assertHolds(sheet.texts("Notes"), "Detail 1", "Detail 1, 1:10")
        self.assertEqual(sheet.texts("Dimensions").count("15"), 3)
        self.assertNotIn("Detail 1", self.drawn(welded(), "--scale", "1:20").texts("Notes"))

    def test_first_angle_has_the_top_view_below(self):
        for projection, way in (("third", 1), ("first", -1)):
            sheet = self.drawn(welded(), "--projection", projection)
            heights = {text.plain_text(): text.dxf.insert.y for text in sheet.on("Notes", "TEXT")}
            self.assertGreater(way * (heights["Top view"] - heights["Front view"]), 0)

    def test_an_assembly_says_where_it_goes_and_a_part_where_it_is_used(self):
        sheet = self.sheets(EXAMPLE, "--sheets", "mark:C1")[0]
        self.assertHolds(sheet.texts("Notes"), "Bottom end", "Top end")
        listed = " ".join(sheet.texts("Material list"))
        self.assertIn("Main part: C1.", listed)
        self.assertIn("A/1, from 0 to +4000", listed)
        listed = self.sheet(EXAMPLE, "mark:a3").texts("Material list")
        uses = " ".join(listed).split("Used in:")[1]
        self.assertEqual(listed[listed.index("a3") + 1], str(4 * uses.count("(4)")))
        self.assertNotIn("Make", " ".join(listed))

    def test_an_analysis_model_says_so(self):
        for source, is_stamped in ((CASES / "d-analysis.stp", True), (EXAMPLE, False)):
            for sheet in self.sheets(source, "--sheets", "plans,parts", "--equal-pieces", "together"):
                self.assertEqual("ANALYSIS MODEL" in " ".join(sheet.texts("Title block")), is_stamped)

    def test_dimensions_are_dxf_dimensions_that_measure_what_they_say(self):
        sheet = self.sheet(EXAMPLE, "mark:B1")
        dimensions = sheet.on("Dimensions", "DIMENSION")
        own = [dimension for dimension in dimensions if dimension.dxf.text == "<>"]
        self.assertGreater(len(own), 10)
        for dimension in own:
            self.assertEqual(str(round(dimension.get_measurement())), sheet.figures_of(dimension))
        self.assertIn("5619", [dimension.dxf.text for dimension in dimensions], "across a break")

    def test_the_language_is_the_option_and_not_the_user_s(self):
        sheet = self.sheet(EXAMPLE, "mark:B1", "--language", "de")
        self.assertHolds(sheet.texts("Notes"), "Vorderansicht", "Schnitt A-A")
        self.assertHolds(sheet.texts("Dimensions"), "R12.7")
        self.assertIn("usual proportions", self.messages)
        japanese = self.convert(EXAMPLE, "x.svg", "--sheets", "mark:B1", "--language", "ja")
        self.assertIn("正面図", japanese.read_text(encoding="utf-8"))

    @unittest.skipUnless(TEKLA.exists(), "needs the reference material")
    def test_tekla_s_plans_carry_shipping_marks_and_its_bolts_are_for_the_site(self):
        labels = {text for sheet in self.sheets(TEKLA, "--sheets", "plans,elevations") for text in sheet.texts("Piece marks")}
        # Its parts are P1 or Pr1 and so on, and its assemblies A1, K1 or L1.
        self.assertLessEqual({"A1", "K1", "L5"}, labels)
        self.assertEqual([label for label in labels if label.startswith("P")], [])
        sheet = self.sheet(TEKLA, "mark:L5")
        self.assertEqual(sorted(sheet.texts("Site bolts")), ["(4) M20 × 60, site", "(4) M20 × 65, site"])
        self.assertEqual(sheet.texts("Shop bolts"), [])

    @unittest.skipUnless(REFERENCE.exists(), "needs the reference material")
    def test_bought_hardware_gets_no_sheet(self):
        sheets = self.sheets(REFERENCE / "real/ifc/steel/hicad-balcony-railings.ifc", "--sheets", "assemblies")
        self.assertEqual([sheet.title for sheet in sheets], ["XA1", "XA2", "XA3", "XA4", "XA5"])


if __name__ == "__main__":
    unittest.main()
