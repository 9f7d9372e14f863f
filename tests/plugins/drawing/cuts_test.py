"""What shop sheets say of unusual holes and cuts. Expected figures are those of the solids that are built here."""
import math
import re
import unittest

from building import Building
from command_line import CASES, EXAMPLE
from sheets import SheetTest

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
PLATE = "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,300.,200.)"
TUBE = "IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,200.,8.,8.,16.)"
PIPE = "IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,57.15,6.)"
LOOSE = "Not all cuts are dimensioned."


def circle(diameter):
    return f"IFCCIRCLEPROFILEDEF(.AREA.,$,$,{diameter / 2})"


def box(x, y):
    return f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{x}.,{y}.)"


def polygon(sides, radius):
    return [(radius * math.cos(2 * math.pi * i / sides), radius * math.sin(2 * math.pi * i / sides))
            for i in range(sides)]


class Cuts(SheetTest):
    def piece(self, profile, length, *cutters):
        """A cutter is a profile or an outline, a length, an origin, and perhaps its Z and X axes."""
        model = Building("Cuts")
        self.add(model, "Piece", profile, length, *cutters)
        sheet = self.sheet(model.write(self.folder / "piece.ifc"), "parts")
        self.listed = " ".join(sheet.texts("Material list"))
        return sheet.texts("Dimensions")

    def add(self, model, mark, profile, length, *cutters):
        def solid(shape, depth, *frame):
            if not isinstance(shape, str):
                corners = [model.add(f"IFCCARTESIANPOINT(({x:.6f},{y:.6f}))") for x, y in shape]
                curve = model.add(f"IFCPOLYLINE(({','.join(corners + corners[:1])}))")
                shape = f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})"
            return model.add(
                f"IFCEXTRUDEDAREASOLID({model.add(shape)},{model.frame(*frame)},{model.direction(Z)},{depth}.)")

        body = solid(profile, length, (0, 0, 0))
        for cutter in cutters:
            body = model.add(f"IFCBOOLEANRESULT(.DIFFERENCE.,{body},{solid(*cutter)})")
        body = model.add(f"IFCSHAPEREPRESENTATION({model.context},'Body','CSG',({body}))")
        shape = model.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        part = model.root("IFCPLATE" if profile == PLATE else "IFCMEMBER", mark, f"$,{model.placement},{shape},'{mark}',$")
        model.root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", f"({part}),{model.storey}")
        return part

    def plate(self, *cutters):
        return self.piece(PLATE, 20, *cutters)

    def test_only_a_round_hole_gets_a_diameter(self):
        for shape, wanted in ((box(50, 50), ["1 × opening 50 × 50"]), (box(120, 40), ["1 × opening 40 × 120"]),
                              (polygon(6, 30), ["1 × opening 52 × 60 overall"]),
                              (polygon(8, 60), ["1 × opening 120 × 120 overall"]), (polygon(12, 11), ["1 × Ø22"])):
            with self.subTest(wanted):
                self.assertHolds(self.plate((shape, 40, (30, 10, -5))), *wanted)

    def test_a_coarse_polygon_is_not_silently_called_round(self):
        # The sides of an octagon lie 20 (1 - cos 22.5°) = 1.5 mm within its circle.
        self.assertHolds(self.plate((polygon(8, 20), 40, (30, 10, -5))), "1 × Ø40, faceted in the model")
        self.assertIn("holes with flat sides", self.messages)

    def test_a_slanting_slot_has_its_angle(self):
        slot = "IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,60.,22.,11.)"
        self.assertHolds(self.plate((slot, 40, (30, 10, -5), Z, (math.sqrt(3), 1, 0))),
                         "1 × slot 22 × 60, 30° off level")

    def test_a_rectangle_has_its_corners_and_its_angle(self):
        rounded = "IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,90.,50.,10.)"
        self.assertHolds(self.plate((rounded, 40, (30, 10, -5), Z, (math.sqrt(3), 1, 0))),
                         "1 × opening 50 × 90, 30° off level, corners R10")

    def test_a_skew_hole_is_set_out_where_it_enters(self):
        # From x = 10 at z = -20 it moves by half of z, so it meets the faces at 20 and at 30, of -150 to 150.
        texts = self.plate((circle(22), 80, (10, 10, -20), (1, 0, 2), (2, 0, -1)))
        self.assertRegex("\n".join(texts), "1 × Ø22, enters here and runs 26.6° to the (left|right)")
        self.assertTrue({"170", "130"} <= set(texts) or {"180", "120"} <= set(texts), texts)

    def test_a_counterbore_has_its_depth(self):
        texts = self.plate((circle(22), 40, (30, 10, -5)), (circle(40), 13, (30, 10, -5)))
        self.assertRegex("\n".join(texts), "1 × Ø22, sunk to Ø40 × 8 deep in (near|far) face")

    def test_a_bevel_on_either_edge_has_its_size(self):
        wedge = [(0, 0), (-7, 0), (0, -12)]
        for frame in (((-200, 100, 20), X, Y), ((150, 200, 20), (0, -1, 0), X)):
            with self.subTest(frame):
                texts = self.plate((wedge, 400, *frame))
                self.assertHolds(texts, "7", "12")
                self.assertRegex("\n".join(texts), "bevel 30.3° off square, 12 deep, (near|far) face")
                self.assertNotIn(LOOSE, self.listed)

    def test_the_holes_of_a_tube_say_which_walls_have_them(self):
        holes = [(-60, 30, 200), (-60, 30, 300), (30, 30, 500), (-60, 130, 800)]
        texts = self.piece(TUBE, 1000, *((circle(18), depth, (x, 20, z), X, Y) for x, depth, z in holes))
        self.assertIn(sorted(text for text in texts if "Ø" in text),
                      [sorted(["1 × Ø18, both sides", f"2 × Ø18, {one} side", f"1 × Ø18, {other} side"])
                       for one, other in (("near", "far"), ("far", "near"))])

    def test_the_slot_of_a_round_brace_is_dimensioned(self):
        self.assertHolds(self.piece(PIPE, 1000, (box(12, 200), 160, (0, 0, -10))), "12", "150")
        self.assertNotIn(LOOSE, self.listed)

    def test_a_saddle_has_its_radius_and_spares_the_slot(self):
        texts = self.piece(PIPE, 1000, (box(12, 200), 160, (0, 0, -10)), (circle(160), 400, (-200, 0, 1040), X, Y))
        self.assertHolds(texts, "12", "150")
        self.assertEqual([round(float(text[1:])) for text in texts if text.startswith("R")], [80])
        # A cylinder of R80 whose axis is 1040 along, against the outside of a pipe of R57.15.
        reach = [1040 - math.sqrt(80 ** 2 - (57.15 * math.sin(i * math.pi / 8)) ** 2) for i in range(16)]
        figures = [float(figure) for figure in re.search(r"over the near side: ([\d, ]+)", self.listed)[1].split(",")]
        wanted = [max(reach) - own for own in reach]
        self.assertLess(min(max(abs(a - b) for a, b in zip(figures, wanted[turn:] + wanted[:turn], strict=True))
                            for turn in (0, 4)), 0.7)

    def test_a_small_chamfer_is_fixed_both_ways(self):
        texts = self.plate(([(150, 96), (150, 100), (147, 100)], 40, (0, 0, -5)))
        self.assertHolds(texts, "3", "297", "4", "196")
        self.assertNotIn(LOOSE, self.listed)

    def test_a_notch_in_a_pipe_has_its_depth_and_no_loose_lines(self):
        model = Building("Pipes")
        self.add(model, "end", PIPE, 600, (box(200, 60), 120, (0, 45, -10)))
        self.add(model, "skew", PIPE, 600, (circle(120), 600, (-200, 0, 400), (1, 0, 1), Y), (box(200, 60), 80, (0, 60, 200)))
        source = model.write(self.folder / "pipes.ifc")
        faceted = self.convert(source, "faceted.ifc", "--shapes", "brep", "--cutouts", "brep")
        for arguments in ((source,), (faceted,), (faceted, "--no-recognise")):
            sheets = self.sheets(*arguments, "--sheets", "parts", "--paper", "a0", "--scale", "1:1")
            self.assertEqual([sheet.loose_ends() for sheet in sheets], [[], []], arguments)
        # The cutters reach to 15 and to 30 from the axis of a pipe of R57.15.
        end, skew = (sheet.texts("Dimensions") for sheet in self.sheets(source, "--sheets", "parts"))
        self.assertHolds(end, "110", "42")
        self.assertHolds(skew, "200", "80", "27")

    def test_a_free_curve_without_dimensions_is_warned_of(self):
        self.piece(PIPE, 1000, (circle(120), 600, (-160, 60, 300), (1, 0, 1), Y))
        self.assertRegex(self.listed, "Not all (cuts|corners)")
        self.assertIn("Its sheet says so", self.messages)

    def test_sheets_that_may_lack_holes_forbid_fabrication(self):
        text = (CASES / "c6-holes.stp").read_text(encoding="utf-8")
        cut = self.folder / "cut.stp"
        cut.write_text(text[:text.rindex("ENDSEC") - 5], encoding="utf-8")
        for source, option, is_stamped in ((cut, "--salvage", True), (EXAMPLE, "--no-holes", True),
                                           (EXAMPLE, "--salvage", False)):
            with self.subTest(source=source.name, option=option):
                sheet = self.sheet(source, "mark:B1" if source == EXAMPLE else "parts", option)
                self.assertEqual("DO NOT FABRICATE" in " ".join(sheet.texts("Material list")), is_stamped)

    def test_holes_that_differ_by_over_half_a_millimetre_make_different_pieces(self):
        model = Building("Plates")
        for mark, diameter in (("P1", 20.6), ("P2", 21.4), ("P3", 21.42)):
            self.add(model, mark, PLATE, 20, (circle(diameter), 40, (30, 10, -5)))
        sheets = self.sheets(model.write(self.folder / "plates.ifc"), "--sheets", "parts", "--equal-pieces", "together")
        self.assertEqual([[text for text in sheet.texts("Dimensions") if "Ø" in text] for sheet in sheets],
                         [["1 × Ø20.6"], ["1 × Ø21.4"]])

    def test_an_assembly_names_the_sub_assembly_that_its_sheet_lacks(self):
        model = Building("Nested")
        outer, inner = (model.root("IFCELEMENTASSEMBLY", mark, f"$,{model.placement},$,'{mark}',$,$") for mark in ("A1", "S7"))
        model.root("IFCRELAGGREGATES", "", f"{outer},({self.add(model, 'M1', TUBE, 1000)},{inner})")
        model.root("IFCRELAGGREGATES", "", f"{inner},({self.add(model, 'P1', PLATE, 20)})")
        sheet = self.sheet(model.write(self.folder / "nested.ifc"), "mark:A1")
        self.assertIn("neither shows nor weighs: S7.", " ".join(sheet.texts("Material list")))
        self.assertIn("sub-assemblies: S7.", self.messages)

    def test_a_section_is_named_by_its_shape_as_in_the_bill(self):
        self.piece("IFCISHAPEPROFILEDEF(.AREA.,'IPE400',$,150.,300.,7.1,10.7,15.,$,$)", 2000)
        self.assertIn("IPE300", self.listed)


if __name__ == "__main__":
    unittest.main()
