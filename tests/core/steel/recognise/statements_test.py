"""What a file states of a part wins wherever its solid bears that out."""
import re
import unittest

from command_line import REFERENCE
from exchange import ExchangeTest, Ifc, Written, i_section, rectangle

STEEL = REFERENCE / "real/ifc/steel"


class Statements(ExchangeTest):
    def setUp(self):
        super().setUp()
        self.ifc = Ifc()

    def add(self, entity, solid, section="", length=0.0):
        ifc = self.ifc
        element = ifc.element(entity, "Part", solid, material="S235")
        if section:
            name = ifc.add("IFCPROPERTYSINGLEVALUE", "'PROFILE'", "$", f"IFCLABEL('{section}')", "$")
            ifc.root("IFCRELDEFINESBYPROPERTIES", "", "$", [element], ifc.root("IFCPROPERTYSET", "Data", "$", [name]))
        if length:
            size = ifc.add("IFCQUANTITYLENGTH", "'Length'", "$", "$", float(length))
            ifc.root("IFCRELDEFINESBYPROPERTIES", "", "$", [element], ifc.root("IFCELEMENTQUANTITY", "Sizes", "$", "$", [size]))

    def profile(self, entity, *sizes):
        return self.ifc.add(entity, ".AREA.", "$", self.ifc.add("IFCAXIS2PLACEMENT2D", self.ifc.point((0, 0)), "$"), *sizes)

    def lengths(self):
        self.written = self.to_cis2(self.saved(self.ifc))
        return [round(part[-3], 1) for part in self.written.all("PART_PRISMATIC_SIMPLE")]

    def test_a_name_or_a_length_tells_which_way_a_flat_bar_runs(self):
        for section, length, expected in (("FL15*100", 0, 210), ("PL15*210", 0, 100), ("", 100, 100), ("", 210, 210)):
            for form in ("faces", "along", "across", "through"):
                with self.subTest(section=section, length=length, form=form):
                    self.ifc = ifc = Ifc()
                    width, depth, run = {"across": (15., 210., 100.), "through": (100., 210., 15.)}.get(form, (15., 100., 210.))
                    solid = (ifc.prism(rectangle(0, 0, width, depth), 0, run) if form == "faces" else
                             ifc.extrusion(self.profile("IFCRECTANGLEPROFILEDEF", width, depth), run))
                    self.add("IFCBEAM", solid, section, length)
                    self.assertEqual(self.lengths(), [expected])

    def test_a_plates_y_runs_along_its_length(self):
        outline = [(0, 0), (150, 0), (150, 60), (120, 85), (0, 85)]
        for section, length, sizes in (("PL10*150", 0, [85, 150]), ("PL10*85", 0, [150, 85]), ("", 85, [85, 150])):
            with self.subTest(section=section, length=length):
                self.ifc = Ifc()
                self.add("IFCPLATE", self.ifc.prism(outline, 0, 10), section, length)
                self.assertEqual(self.lengths(), [])
                (corners,) = self.written.all("POLYLINE")
                points = [re.findall(r"-?\d+\.[\dE-]*", self.written.instances[point]) for point in corners[1][1:-1].split(",")]
                spans = [[float(point[axis]) for point in points] for axis in (1, 2)]
                self.assertEqual([round(max(span) - min(span)) for span in spans], sizes)

    def test_a_thin_slice_of_a_section_is_no_plate(self):
        self.add("IFCBEAM", self.ifc.extrusion(self.profile("IFCISHAPEPROFILEDEF", 300., 300., 11., 19., "$"), 12))
        self.add("IFCBEAM", self.ifc.prism(i_section(300, 300, 11, 19), 0, 14), "HEB300")
        self.assertEqual(sorted(self.lengths()), [12, 14])

    def test_a_member_with_odd_cuts_is_no_plate_and_is_as_long_as_its_steel(self):
        ifc = self.ifc
        body = ifc.extrusion(self.profile("IFCISHAPEPROFILEDEF", 300., 440., 11., 18., "$"), 1300)
        for corners in ([(202, -1), (202, 60), (180, 40), (180, -1)], [(-202, -1), (-180, -1), (-180, 40), (-202, 60)]):
            body = ifc.less(body, ifc.extrusion(ifc.outline(corners), 44, (-22, 0, 0), (1, 0, 0), (0, 1, 0)))
        self.add("IFCBEAM", ifc.clipped(body, (0, 220, 1204), (0, -0.03, 1), (1, 0, 0)))
        self.assertEqual(self.lengths(), [1204])
        self.assertEqual(self.written.all("SECTION_PROFILE_I_TYPE")[0][6:10], [440, 300, 11, 18])

    def test_an_opening_that_shortens_a_brep_shortens_its_stock(self):
        beam = self.ifc.element("IFCBEAM", "B", self.ifc.prism(i_section(300, 150, 7.1, 10.7), 0, 4000))
        self.ifc.opening(beam, self.ifc.extrusion(self.ifc.outline(rectangle(-200, -200, 200, 200)), 500, (0, 0, 3700)))
        self.assertEqual(self.lengths(), [3700])

    def test_bare_faces_in_cis2_are_recognised(self):
        self.add("IFCBEAM", self.ifc.prism(i_section(300, 150, 7.1, 10.7), 0, 4000))
        faces = self.convert(self.saved(self.ifc), "faces.stp", "--no-recognise")
        self.assertEqual(Written(faces).counts["PART_COMPLEX"], 1)
        self.assertRegex(self.convert(faces, "bill.csv", "--table", "parts").read_text(encoding="utf-8"), "IPE ?300")

    @unittest.skipUnless(STEEL.is_dir(), "needs the files from other programs")
    def test_teklas_cut_beam_keeps_its_profile(self):
        source = STEEL / "tekla2019-csg-cut-beam.ifc"
        written = Written(self.convert(source, "out.ifc", "--verify"))
        self.assertIn([300, 440, 11, 18], [list(map(float, profile[3:7])) for profile in written.all("IFCISHAPEPROFILEDEF")])
        self.assertAlmostEqual(self.to_cis2(source).all("PART_PRISMATIC_SIMPLE")[0][7], 1204, delta=1)

    @unittest.skipUnless(STEEL.is_dir(), "needs the files from other programs")
    def test_teklas_flat_bars_have_the_lengths_that_it_states(self):
        written = Written(self.convert(STEEL / "tekla18-schependomlaan.ifc", "out.stp"))
        pattern = r"PART_PRISMATIC_SIMPLE\(#\d+,(#\d+).*ITEM\(\d+,'(\w+)'"
        stocks = (re.search(pattern, text) for text in written.instances.values())
        lengths = {stock[2]: round(written.value(stock[1])) for stock in stocks if stock}
        self.assertEqual([lengths[mark] for mark in ("P2", "P8", "P11", "P12", "P13")], [210, 280, 210, 343, 220])


if __name__ == "__main__":
    unittest.main()
