"""Steel as other programs draw it. The sizes are those of the handbooks: IPE 300 is 300 x 150 x 7.1 x 10.7."""
import math
import re
import unittest

from command_line import REFERENCE
from exchange import ExchangeTest, Ifc, Written, i_section, polygon, rectangle

IPE300 = i_section(300, 150, 7.1, 10.7)
# The web of a beam that is extruded along z lies across x.
ACROSS = ((1, 0, 0), (0, 1, 0))


def askew(x, y, z):
    """A turn about all three axes, far from the origin."""
    point = [x, y, z]
    for first, second, angle in ((0, 1, 0.4), (1, 2, 1.1), (2, 0, -0.7)):
        a, b = point[first], point[second]
        point[first], point[second] = a * math.cos(angle) - b * math.sin(angle), a * math.sin(angle) + b * math.cos(angle)
    return [round(value + 250_000, 3) for value in point]


class Recognition(ExchangeTest):
    def setUp(self):
        super().setUp()
        self.ifc = Ifc()

    def recognised(self, *options):
        return self.to_cis2(self.saved(self.ifc), *options)

    def beam(self, length=4000, name=""):
        return self.ifc.extrusion(self.ifc.outline(IPE300, name=name), length)

    def assert_sizes(self, found, expected, delta=0.02):
        self.assertEqual(len(found), len(expected))
        for one, other in zip(found, expected):
            self.assertAlmostEqual(one, other, delta=delta, msg=found)

    def test_a_brep_anywhere_without_fillets_gets_its_name_and_keeps_its_sizes(self):
        self.ifc.element("IFCBEAM", "B", self.ifc.prism(IPE300, 0, 4000, askew))
        written = self.recognised()
        (section,) = written.all("SECTION_PROFILE_I_TYPE")
        self.assertEqual(section[1].replace(" ", ""), "IPE300")
        self.assert_sizes(section[6:10], [300, 150, 7.1, 10.7])
        self.assertEqual(section[12], "$")
        self.assert_sizes([written.all("PART_PRISMATIC_SIMPLE")[0][7]], [4000])

    def test_each_kind_of_section_is_told_from_its_outline(self):
        channel = [(0, 0), (80, 0), (80, 11), (6, 11), (6, 189), (80, 189), (80, 200), (0, 200)]
        tee = [(-4, 0), (4, 0), (4, 88), (60, 88), (60, 100), (-60, 100), (-60, 88), (-4, 88)]
        angle = [(0, 0), (75, 0), (75, 9), (9, 9), (9, 150), (0, 150)]
        girder = [(150, 0), (150, 20), (5, 20), (5, 585), (100, 585), (100, 600)]
        for entity, loops, sizes in (
                ("CHANNEL", [channel], [200, 80, 11, 6]), ("T_TYPE", [tee], [100, 120, 12, 8]),
                ("ANGLE", [angle], [150, 75, 9]), ("RECTANGLE", [rectangle(0, 0, 20, 100)], [100, 20]),
                ("I_TYPE_ASYMMETRIC", [girder + [(-x, y) for x, y in reversed(girder)]], [600, 300, 10, 15]),
                ("RECTANGLE_HOLLOW", [rectangle(0, 0, 60, 100), rectangle(4, 4, 56, 96)], [100, 60]),
                ("CIRCLE", [polygon(48, 15)], [15]), ("CIRCLE_HOLLOW", [polygon(64, 30), polygon(64, 26)], [30, 4])):
            with self.subTest(entity):
                self.ifc = Ifc()
                self.ifc.element("IFCMEMBER", "M", self.ifc.extrusion(self.ifc.outline(*loops), 2000))
                (section,) = self.recognised().all("SECTION_PROFILE_" + entity)
                self.assert_sizes(section[6:6 + len(sizes)], sizes)

    def test_the_axis_gives_the_cardinal_point_and_the_outline_the_mirroring(self):
        # Seen along the member, with y upwards, +x is on the left. So is the heel in a handbook.
        for side, mirrored in ((-1, ".F."), (1, ".T.")):
            self.ifc = Ifc()
            angle = [(side * x, y) for x, y in [(0, 0), (75, 0), (75, 9), (9, 9), (9, 150), (0, 150)]]
            self.ifc.element("IFCMEMBER", "M", self.ifc.extrusion(self.ifc.outline(angle), 2000))
            self.assertEqual(self.recognised().all("SECTION_PROFILE_ANGLE")[0][4:6], ["1", mirrored])

    def test_a_name_that_the_geometry_contradicts_is_not_trusted(self):
        self.ifc.element("IFCBEAM", "B", self.beam(name="IPE330"))
        written = Written(self.convert(self.saved(self.ifc), "out.stp"))
        self.assertEqual(written.all("SECTION_PROFILE_I_TYPE")[0][1].replace(" ", ""), "IPE300")
        self.assertIn('"IPE330"', self.messages)

    def test_a_name_that_is_kept_despite_thicker_steel_is_reported(self):
        self.ifc.element("IFCBEAM", "B", self.ifc.extrusion(self.ifc.outline(i_section(300, 150, 7.6, 11.4), name="IPE300"), 2000))
        self.convert(self.saved(self.ifc), "out.stp")
        drawn = 2 * 150 * 11.4 + (300 - 2 * 11.4) * 7.6
        self.assertIn(f'"IPE300", but is drawn with other sizes: {drawn:.0f} mm² where the tables have 5381 mm²', self.messages)

    def test_an_outline_does_not_keep_the_name_of_a_far_heavier_section(self):
        odd = [(0, 0), (150, 0), (150, 11), (79, 11), (79, 280), (135, 280), (135, 300), (0, 300), (0, 289), (71, 289), (71, 11), (0, 11)]
        self.ifc.element("IFCBEAM", "B", self.ifc.extrusion(self.ifc.outline(odd, name="HEB500"), 2000))
        self.convert(self.saved(self.ifc), "out.stp")
        self.assertIn('called "HEB500", but is drawn as "Outline', self.messages)

    def test_clipping_gives_the_cut_length_and_a_mitre(self):
        tilt = math.radians(20)
        body = self.ifc.clipped(self.beam(5000), (0, 0, 500), (0, 0, -1), (1, 0, 0))
        body = self.ifc.clipped(body, (0, 150, 4500), (0, -math.sin(tilt), math.cos(tilt)), (1, 0, 0))
        self.ifc.element("IFCBEAM", "B", body)
        written = self.recognised()
        self.assert_sizes([written.all("PART_PRISMATIC_SIMPLE")[0][7]], [4000])
        (mitre,) = written.all("FEATURE_VOLUME_PRISMATIC_SKEWED_END")
        self.assertEqual(mitre[3:5], [".TOP_EDGE.", ".END_FACE."])
        self.assert_sizes(mitre[6:8], [tilt, 0], 1e-6)
        self.assertEqual(written.counts["LOCATED_FEATURE_FOR_LOCATED_PART"], 1)

    def test_an_oversize_tool_is_a_notch_of_the_steel_that_it_takes(self):
        tool = self.ifc.extrusion(self.ifc.outline(rectangle(110, -300, 400, 120)), 600, (-300, 0, 0), *ACROSS)
        self.ifc.element("IFCBEAM", "B", self.ifc.less(self.beam(), tool))
        (notch,) = self.recognised().all("FEATURE_VOLUME_PRISMATIC_NOTCH")
        self.assertEqual(notch[3:], [".TOP_EDGE.", ".START_FACE.", ".T.", 120, 40, "$"])

    def test_openings_of_one_size_become_one_layout(self):
        beam = self.ifc.element("IFCBEAM", "B", self.beam())
        for y in (-70, 0, 70):
            self.ifc.opening(beam, self.ifc.extrusion(self.ifc.circle(22), 100, (-50, y, 60), *ACROSS))
        written = self.recognised()
        self.assertEqual(written.all("FEATURE_VOLUME_HOLE_CIRCULAR"), [[11]])
        self.assertEqual(written.all("FEATURE_VOLUME_WITH_LAYOUT")[0][0].count("#"), 3)

    def test_a_plate_is_told_from_a_member_whatever_its_class(self):
        slot = [(130 + x + (10 if x > -1e-9 else -10), 60 + y) for x, y in polygon(24, 11)]
        slot[7:7] = [(120, 71)]
        slot[19:19] = [(120, 49)]
        outline = self.ifc.outline([(0, 0), (200, 0), (200, 120), (40, 160), (0, 160)], polygon(24, 11, (50, 60)), slot)
        self.ifc.element("IFCBEAM", "Gusset", self.ifc.extrusion(outline, 12))
        written = self.recognised()
        self.assertEqual(written.all("PART_SHEET_BOUNDED_COMPLEX")[0][6], 12)
        self.assertEqual(written.all("FEATURE_VOLUME_HOLE_CIRCULAR"), [[11]])
        self.assertEqual(written.all("FEATURE_VOLUME_HOLE_SLOTTED"), [[22, 42]])

    def test_a_bent_plate_is_a_centre_line_with_a_thickness(self):
        # Two legs of 100 at 120°, 8 thick.
        along, across = (0.5, math.sqrt(3) / 2), (-math.sqrt(3) / 2, 0.5)
        end = (100 + 100 * along[0], 100 * along[1])
        inner = [(end[0] + 8 * across[0], end[1] + 8 * across[1]), (100 - 8 * math.tan(math.pi / 6), 8), (0, 8)]
        self.ifc.element("IFCPLATE", "Bent", self.ifc.prism([(0, 0), (100, 0), end] + inner, 0, 300))
        self.assert_sizes([self.recognised().all("SECTION_PROFILE_CENTRELINE")[0][7]], [8])

    def test_flanges_and_a_web_that_are_solids_of_their_own_are_one_section(self):
        plates = (rectangle(-75, -150, 75, -139.3), rectangle(-3.55, -139.3, 3.55, 139.3), rectangle(-75, 139.3, 75, 150))
        self.ifc.element("IFCBEAM", "B", *(self.ifc.prism(plate, 0, 4000) for plate in plates))
        self.assert_sizes(self.recognised().all("SECTION_PROFILE_I_TYPE")[0][6:10], [300, 150, 7.1, 10.7])

    def test_points_that_are_rounded_to_a_tenth_still_give_the_section(self):
        rounded = lambda *point: [round(value, 1) for value in askew(*point)]
        self.ifc.element("IFCBEAM", "B", self.ifc.prism(IPE300, 0, 4000, rounded))
        self.assert_sizes(self.recognised().all("SECTION_PROFILE_I_TYPE")[0][6:10], [300, 150, 7.1, 10.7], 0.2)

    def test_a_bent_bar_is_a_curved_member(self):
        # An anchor of 16: 200 straight, a quarter turn of radius 40, and 100 straight.
        turns = [math.pi / 12 * i for i in range(7)]
        stations = [(0, -200, 0)] + [(40 - 40 * math.cos(a), 40 * math.sin(a), a) for a in turns] + [(140, 40, turns[-1])]
        self.ifc.element("IFCMEMBER", "Anchor", self.ifc.brep(*(
            [(x + u * math.cos(a), v, z - u * math.sin(a)) for u, v in polygon(12, 8)] for x, z, a in stations)))
        written = self.recognised()
        self.assertEqual(written.all("SECTION_PROFILE_CIRCLE")[0][6], 8)
        self.assert_sizes([written.all("PART_PRISMATIC_SIMPLE_CURVED")[0][7]], [300 + 20 * math.pi])

    def test_a_solid_that_is_no_cut_prism_keeps_its_faces_and_says_so(self):
        self.ifc.element("IFCMEMBER", "Cone", self.ifc.brep([(x, y, 0) for x, y in polygon(24, 100)],
                                                            [(x, y, 900) for x, y in polygon(24, 40)]))
        self.assertEqual(self.recognised().counts["PART_COMPLEX"], 1)
        self.assertLessEqual({"recognise.kept", "cis2.faces"}, set(self.codes))

    def test_a_section_that_is_a_millimetre_off_is_no_standard_one(self):
        lopsided = [(x + 1.5 if abs(x) < 10 else x, y) for x, y in IPE300]
        self.ifc.element("IFCBEAM", "B", self.ifc.prism(lopsided, 0, 4000))
        counts = self.recognised().counts
        self.assertEqual((counts["SECTION_PROFILE_I_TYPE"], counts["SECTION_PROFILE_EDGE_DEFINED"]), (0, 1))

    def test_ifc_to_ifc_makes_steel_parametric_and_leaves_the_rest(self):
        beam = self.ifc.element("IFCBEAM", "B", self.ifc.prism(IPE300, 0, 4000))
        self.ifc.opening(beam, self.ifc.extrusion(self.ifc.circle(22), 100, (-50, 0, 60), *ACROSS))
        self.ifc.element("IFCWALL", "W", self.ifc.prism(rectangle(500, 0, 700, 3000), 0, 2500))
        guids = re.findall(r"IFC(?:BEAM|WALL|OPENINGELEMENT)\(('\d+')", self.ifc.text())
        for schema in ("ifc2x2", "ifc2x3", "ifc4", "ifc4x3"):
            with self.subTest(schema):
                light = self.convert(self.saved(self.ifc), "light.ifc", "--schema", schema, "--verify")
                counts = Written(light).counts
                self.assertEqual((counts["IFCISHAPEPROFILEDEF"], counts["IFCFACETEDBREP"]), (1, 1))
                self.assertEqual([guid in light.read_text() for guid in guids], [True] * 3)
        self.assertEqual(Written(self.convert("drawn.ifc", "heavy.ifc", "--no-recognise")).counts["IFCFACETEDBREP"], 2)

    @unittest.skipUnless((REFERENCE / "real/ifc/steel").is_dir(), "needs the files from other programs")
    def test_nists_breps_give_the_sections_and_lengths_of_its_parametric_twin(self):
        found = []
        for form in ("param", "brep"):
            written = Written(self.convert(REFERENCE / f"real/ifc/steel/steelvis-sculpture-{form}.ifc", "out.stp"))
            sections = {number: re.search(r"'([^']*)'", text)[1].upper() for number, text in written.instances.items()
                        if re.match("SECTION_PROFILE_(?!EDGE|CENTRE)", text)}
            found.append({(sections[part[-4]], round(part[-3] + 0.001, 2)) for part in written.all("PART_PRISMATIC_SIMPLE")
                          if part[-4] in sections})
        self.assertGreater(len(found[0]), 30)
        self.assertEqual(found[0], found[1])


if __name__ == "__main__":
    unittest.main()
