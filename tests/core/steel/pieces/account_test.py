"""What is one piece, which way it lies, and what it measures. Expected figures are the inputs' own, or by formula."""
import math
import os
import signal
import subprocess
import time
import unittest

from building import Building, rectangle
from command_line import CASES, EXAMPLE, REFERENCE
from drafts import Cis2
from outputs import LOSSES, POUND, REAL, STEEL, OutputTest

ANGLE = [(0, 0), (100, 0), (100, 8), (8, 8), (8, 60), (0, 60)]
ANGLE_AREA = 100 * 8 + 52 * 8


def turned(outline, degrees):
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(x * cosine - y * sine, x * sine + y * cosine) for x, y in outline]


class Pieces(OutputTest):
    def model(self, building):
        return building.write(self.folder / "model.ifc")

    def quantities(self, building, element, **values):
        kinds = {"Length": "IFCQUANTITYLENGTH", "GrossWeight": "IFCQUANTITYWEIGHT", "NetWeight": "IFCQUANTITYWEIGHT"}
        # The file names no unit of mass, so its weights are in kilograms.
        members = ",".join(building.add(f"{kinds[name]}('{name}',$,$,{value:.4f},$)") for name, value in values.items())
        quantities = building.root("IFCELEMENTQUANTITY", "BaseQuantities", f"$,({members})")
        building.root("IFCRELDEFINESBYPROPERTIES", "", f"({element}),{quantities}")

    def test_one_mark_in_two_classes_is_one_row(self):
        rows = self.bill(LOSSES / "same-piece-two-classes.stp")["Parts"]
        self.assertEqual([(row["Mark"], row["Quantity"]) for row in rows], [("a27", "2"), ("w1", "1")])
        self.assertNotIn("a27", self.messages)

    def test_beams_that_differ_only_in_their_holes_are_told_apart(self):
        self.assertEqual([row["Quantity"] for row in self.bill(LOSSES / "same-length-100.stp")["Parts"]], ["1"] * 100)

    def test_sorting_ends_on_ctrl_c(self):
        building = Building("Flats")
        for place in range(1500):
            flat = building.prism("IFCPLATE", "Flat", rectangle(0, 0, 4000, 100), 0, 10)
            building.void(flat, "Notch", rectangle(20 + place, -5, 40 + place, 20), -5, 20)
        running = subprocess.Popen([os.environ["GUSSET"], "convert", self.model(building), "-o", self.folder / "x.xlsx"],
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        time.sleep(0.3)
        running.send_signal(signal.SIGINT)
        self.assertEqual(running.wait(timeout=30), 130)
        self.assertFalse((self.folder / "x.xlsx").exists())

    def test_the_ifc_has_the_weights_of_the_tables(self):
        # 10 ft each of W8x10, of HSS4x4x1/4 at 12.21 lb/ft, and of W12x22: by name alone, and with dimensions.
        source = LOSSES / "weights.stp"
        ifc, pieces = self.ifc(source), self.pieces(source)
        for piece, pounds in zip(pieces, (100, 100, 122.1, 122.1, 220, 220), strict=True):
            self.assertAlmostEqual(piece["grossWeight"] / POUND, pounds, delta=0.05)
            self.assertAlmostEqual(ifc.values[piece["parts"][0]]["GrossWeight"] / POUND, pounds, delta=0.05)

    def test_a_plate_is_measured_along_its_own_edges_however_it_is_drawn(self):
        building = Building("Gussets")
        gusset = [(0, 0), (400, 0), (400, 80), (120, 250), (0, 250)]
        for degrees in (0, 27, 115):
            building.prism("IFCPLATE", "Gusset", turned(gusset, degrees), 0, 12)
        for options in ((), ("--no-recognise",)):
            piece, = self.pieces(self.model(building), *options)
            self.assertEqual(piece["quantity"], 3)
            for key, size in (("length", 400), ("width", 250), ("thickness", 12)):
                self.assertAlmostEqual(piece[key], size, delta=0.01)
            area = 400 * 250 - 280 * 170 / 2
            self.assertAlmostEqual(piece["grossWeight"], area * 12 * STEEL, delta=0.001)
            girth = 400 + 80 + math.hypot(280, 170) + 120 + 250
            self.assertAlmostEqual(piece["paintArea"], (2 * area + 12 * girth) / 1e6, delta=1e-4)

    def test_a_cis2_plate_states_no_length_and_stays_a_plate(self):
        draft = Cis2()
        star = [(0, 0), (300, 120), (520, -40), (430, 260), (560, 480), (240, 390), (-30, 510), (90, 250)]
        draft.part("G", draft.plate(draft.polyline([(0, y, z) for y, z in turned(star, 20)]), 12), draft.system())
        source = draft.save(self.folder)
        account = self.account(source)
        self.assertEqual(self.entries(account, "piece.length"), [])
        back, = self.pieces(self.convert(self.convert(source, "there.ifc"), "back.stp"))
        self.assertEqual((back["stock"], back["cuts"]), ("plate", []))
        self.assertAlmostEqual(back["length"], account["pieces"][0]["length"], delta=0.01)

    def test_a_sections_stated_mass_weighs_a_member_without_a_solid(self):
        draft = Cis2()
        section = draft.add("SECTION_PROFILE(0,'NOBODYS-7',$,$,5,.F.)")
        unit = draft.add("MASS_PER_LENGTH_UNIT(({},{}))",
                         draft.add("DERIVED_UNIT_ELEMENT({},1.)", draft.add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))")),
                         draft.add("DERIVED_UNIT_ELEMENT({},-1.)", draft.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))")))
        mass = draft.add("MASS_PER_LENGTH_MEASURE_WITH_UNIT(MASS_PER_LENGTH_MEASURE(12.5),{})", unit)
        draft.add("SECTION_PROPERTIES({},$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,{},$)", section, mass)
        draft.part("B", draft.member(section, draft.length(4000)), draft.system())
        piece, = self.pieces(draft.save(self.folder))
        self.assertEqual((piece["grossWeight"], piece["grossFrom"]), (50, "file"))

    def test_a_stated_length_wins_where_the_solid_has_it(self):
        building = Building("End plate")
        self.quantities(building, building.prism("IFCPLATE", "Plate", rectangle(0, 0, 220, 210), 0, 15), Length=210)
        account = self.account(self.model(building))
        self.assertEqual([(piece["length"], piece["width"]) for piece in account["pieces"]], [(210, 220)])
        self.assertEqual(self.entries(account, "piece.length"), [])

    def test_a_length_and_a_weight_that_the_solid_belies_are_both_reported(self):
        building = Building("Angle")
        self.quantities(building, building.prism("IFCMEMBER", "Angle", ANGLE, 0, 2000), Length=2100, GrossWeight=30, NetWeight=10)
        source = self.model(building)
        account, weight = self.account(source), ANGLE_AREA * 2000 * STEEL
        piece, = account["pieces"]
        self.assertEqual(piece["length"], 2000)
        self.assertAlmostEqual(piece["grossWeight"], weight, delta=0.001)
        self.assertEqual(self.entries(account, "piece.length"), [["2100", "2000"]])
        self.assertEqual(self.entries(account, "piece.weight"), [["30", f"{weight:.1f}"]])
        self.assertEqual(self.entries(account, "piece.net-weight"), [["10", f"{weight:.1f}"]])
        written = self.ifc(source).values[piece["parts"][0]]
        self.assertEqual((written["Length"], written["StatedLength"], written["StatedGrossWeight"]), (2000, 2100, 30))

    def test_a_stated_weight_wins_where_the_solid_bears_it_out(self):
        building = Building("Angle")
        stated = round(ANGLE_AREA * 2000 * 8000e-9, 3)
        self.quantities(building, building.prism("IFCMEMBER", "Angle", ANGLE, 0, 2000), GrossWeight=stated)
        piece, = self.pieces(self.model(building))
        self.assertEqual((piece["grossWeight"], piece["grossFrom"]), (stated, "file"))

    def test_a_member_that_is_cut_back_has_the_length_that_is_left(self):
        building = Building("Angle")
        building.void(building.prism("IFCMEMBER", "Angle", ANGLE, 0, 2000), "Cut", rectangle(-50, -50, 150, 150), 1700, 500)
        for options in ((), ("--no-recognise",)):
            piece, = self.pieces(self.model(building), *options)
            self.assertEqual(piece["length"], 1700)
            self.assertAlmostEqual(piece["grossWeight"], ANGLE_AREA * 1700 * STEEL, delta=0.001)

    def test_hands_never_share_a_row_and_name_each_other(self):
        building = Building("Cleats")
        for x in (1, -1, 1):
            cleat = building.prism("IFCMEMBER", "Cleat", [(u * x, v) for u, v in ANGLE], 0, 200)
            building.void(cleat, "Hole", rectangle(50 * x, -20, 70 * x, 20), 20, 20)
        right, left = self.pieces(self.model(building))
        self.assertEqual([(piece["mark"], piece["quantity"], piece["hand"], piece["opposite"]) for piece in (right, left)],
                         [("X1", 2, "right", "X2"), ("X2", 1, "left", "X1")])

    def test_plates_that_differ_in_a_holes_size_are_no_hands(self):
        building = Building("Plates")
        for radius in (10.5, 11):
            hole = [(radius * math.cos(i * math.pi / 12), radius * math.sin(i * math.pi / 12)) for i in range(24)]
            building.void(building.prism("IFCPLATE", "Plate", rectangle(-100, -100, 100, 100), 0, 10), "Hole", hole, -5, 20)
        self.assertEqual([piece["hand"] for piece in self.pieces(self.model(building))], [None, None])

    def test_a_plate_is_one_piece_whichever_way_it_is_extruded(self):
        building = Building("Plates")
        for x, y, z in (200, 100, 10), (100, 10, 200), (200, 10, 100):
            building.prism("IFCPLATE", "Plate", rectangle(0, 0, x, y), 0, z, rest="'P1',$")
        self.assertEqual([(piece["quantity"], piece["length"]) for piece in self.pieces(self.model(building))], [(3, 200)])

    def test_a_plates_thickness_is_never_its_length(self):
        draft = Cis2()
        draft.part("P", draft.member(draft.rectangle(215, 165), draft.length(9.5)), draft.system())
        account = self.account(draft.save(self.folder))
        self.assertEqual([(piece["length"], piece["thickness"]) for piece in account["pieces"]], [(215, 9.5)])
        self.assertEqual(self.entries(account, "piece.length"), [])

    @unittest.skipUnless(REFERENCE.exists(), "no reference files")
    def test_pieces_keep_their_lengths_and_holes_through_cis2(self):
        def figures(source):
            return sorted((piece["mark"], piece["quantity"], round(piece["length"], 1), len(piece["holes"]))
                          for piece in self.pieces(source))
        for name in "steelvis-sculpture-param.ifc", "tekla18-schependomlaan.ifc":
            self.assertEqual(figures(self.convert(REAL / name, "steel.stp", "--drill")), figures(REAL / name))

    def test_made_up_marks_avoid_the_models_own_and_can_be_asked_for(self):
        building = Building("Flats")
        for length, tag in ((500, "$"), (600, "'x1'"), (700, "$")):
            building.prism("IFCPLATE", "Flat", rectangle(0, 0, length, 100), 0, 10, rest=f"{tag},$")
        source = self.model(building)
        self.assertEqual([(piece["mark"], piece["length"]) for piece in self.pieces(source)],
                         [("x1", 600), ("X2", 500), ("X3", 700)])
        self.assertEqual([row["Length, mm"] for row in self.bill(source, "--only", "mark:X3")["Parts"]], ["700"])
        cis2 = self.convert(source, "flats.stp", "--verify")
        self.assertEqual({piece["mark"]: piece["length"] for piece in self.pieces(cis2)}, {"x1": 600, "X2": 500, "X3": 700})

    def test_holes_and_cuts_are_given_by_face(self):
        # B1 is a W21X44 of 5619, 525.78 deep, coped 110 x 38 with R12.7, with holes 44.45 from each end and 90 from the top.
        piece, = (piece for piece in self.pieces(EXAMPLE) if piece["mark"] == "B1")
        self.assertEqual([(hole["face"], hole["diameter"], hole["derived"]) for hole in piece["holes"]],
                         [("front", 20.6, False)] * 6)
        self.assertEqual([(round(hole["at"][0], 2), round(525.78 / 2 - hole["at"][2], 1)) for hole in piece["holes"]],
                         [(x, down) for x in (44.45, 5574.55) for down in (242.4, 166.2, 90)])
        self.assertEqual([(cut["face"], cut["kind"], cut["sizes"]) for cut in piece["cuts"]],
                         [("top", "Notch", {"Length": 110, "Depth": 38, "Radius": 12.7})] * 2)
        flange, = (piece for piece in self.pieces(CASES / "c6-holes.stp") if piece["mark"] == "flange")
        self.assertEqual([hole["face"] for hole in flange["holes"]], ["top"] * 2)

    def test_the_inside_of_a_tube_is_not_painted(self):
        # The fourth is a square tube of 4 in with sharp corners and a wall of 1/4 in, 120 in long.
        tube = self.pieces(LOSSES / "weights.stp")[3]
        self.assertAlmostEqual(tube["paintArea"], (16 * 120 + 2 * (4**2 - 3.5**2)) * 0.0254**2, delta=1e-3)

    def test_what_is_not_steel_is_in_no_total_of_the_steel(self):
        building = Building("Mixed")
        building.prism("IFCMEMBER", "Angle", ANGLE, 0, 2000)
        building.layers(building.wall("Wall", (0, 0), (4000, 0)), ("Concrete", 100))
        bill = self.bill(self.model(building))
        self.assertEqual([row["Name"] for row in bill["Parts"]], ["Angle"])
        self.assertEqual([(row["Class"], row["Material"], row["Quantity"]) for row in bill["Other"]], [("Wall", "Concrete", "1")])

    def test_sheet_numbers_stay_under_any_filter(self):
        titles = {number: title for number, (title, _) in self.sheets(EXAMPLE).items()}
        for options in (("--only", "zone:Sequence 2"), ("--only", "mark:B3"), ("--sheets", "mark:C2,grid:B,level:First*")):
            some = {number: title for number, (title, _) in self.sheets(EXAMPLE, *options).items()}
            self.assertLess(len(some), len(titles))
            self.assertLessEqual(some.items(), titles.items())

    @unittest.skipUnless(REFERENCE.exists(), "no reference files")
    def test_teklas_own_marks_quantities_and_lengths(self):
        # The file's "Part mark" and "Length" of each element.
        account = self.account(REAL / "tekla18-schependomlaan.ifc")
        found = [(piece["mark"], piece["quantity"], round(piece["length"])) for piece in account["pieces"]]
        for wanted in (("P2", 4, 210), ("P6", 8, 478), ("P8", 1, 280), ("P11", 9, 210), ("P12", 1, 343), ("P13", 4, 220)):
            self.assertEqual([row for row in found if row[0] == wanted[0]], [wanted])
        plate, = (piece for piece in account["pieces"] if piece["mark"] == "P11")
        self.assertEqual([(hole["diameter"], hole["derived"]) for hole in plate["holes"]], [(22, True)] * 4)
        self.assertEqual(sum(item["quantity"] for item in account["bolts"]), 88)
        # It is cut 210 wide from this strip.
        self.assertEqual([piece["section"] for piece in account["pieces"] if piece["mark"] == "P12"], ["STRIP15*350"])

    @unittest.skipUnless(REFERENCE.exists(), "no reference files")
    def test_a_short_cut_beam_is_a_beam(self):
        piece, = self.pieces(REAL / "tekla2019-csg-cut-beam.ifc")
        self.assertEqual((piece["section"], piece["stock"], round(piece["length"])), ("H440*300*11*18", "member", 1204))
        self.assertAlmostEqual(piece["grossWeight"], (2 * 300 * 18 + 404 * 11) * 1204 * STEEL, delta=3)


if __name__ == "__main__":
    unittest.main()
